"""A scheme with one assumption changed by a factor, and without a new design."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..settings import Settings
from .cash_flow import CashFlow, Phases, cash_flow, substation_size

_MAINS_EXPONENT = 0.2  # the mains' price follows this power of the loads; see docs/ranges.md
_KEYS = {  # the settings that a factor bears on
    "plant_price": ("plant_cost_kw",),
    "station_price": ("station_cost", "station_cost_kw", "station_curve_cost"),
    "heat_price": ("heat_price_mwh",),
    "connection_rate": ("connection_rate_pct",),
}


@dataclass(frozen=True)
class Variant:
    phases: Phases
    settings: Settings

    @property
    def cash_flow(self) -> CashFlow:
        return cash_flow(self.phases, self.settings)

    def times(self, name: str, factor: float) -> Variant:
        if name == "demand":
            return self._amounts(sold=factor, electricity=factor)
        if name == "peaks":
            sized = dict.fromkeys(("plant_kw", "substation_kw"), factor)
            stations, mains = substation_size(factor), factor**_MAINS_EXPONENT
            return self._amounts(mains=mains, substation_size=stations, **sized)
        if name == "pipe_price":
            return self._amounts(mains=factor, services=factor)
        changed = {key: self.settings.value(key) * factor for key in _KEYS[name]}
        return replace(self, settings=self.settings.changed(**changed))

    def _amounts(self, **factors: float) -> Variant:
        phases = {
            year: each._replace(**{key: getattr(each, key) * by for key, by in factors.items()})
            for year, each in self.phases.items()
        }
        return replace(self, phases=phases)
