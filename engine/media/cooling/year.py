"""The cooling year: the supply keeps its temperature, and the flow or the return follows."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import PERCENT
from ...operating.circuit.year import hourly_curve
from ...physics.load_curves import LoadCurve, season_curve, sine_curve
from ...physics.year import OperatingYear
from ...settings import Settings, groups
from .settings import FULL_LOAD_HOURS, Cooling

# The season where none is given. It is longer where its mean load would else exceed this share of
# the peak
_USUAL_DAYS, _GREATEST_USUAL_MEAN = 180.0, 0.5


def cooling_year(settings: Settings) -> OperatingYear:
    design, year = settings.temperatures, settings.year
    if settings.own.cooling_limit_c >= year.design_outdoor_c:
        raise InputError(Text("COOLING_LIMIT_C must lie below DESIGN_OUTDOOR_C."))
    curve = _load_curve(year, settings.own, settings.loads)
    flow = np.ones(len(curve.load)) if year.regulation == "constant_flow" else curve.load
    supply = np.full(len(flow), design.supply_temp_c)
    warming = (design.return_temp_c - design.supply_temp_c) * curve.load / flow
    return OperatingYear(curve, supply, supply + warming, flow)


def _load_curve(year: groups.Year, own: Cooling, loads: groups.Loads) -> LoadCurve:
    base = year.min_load_pct * PERCENT

    def load_at(air_c: Array) -> Array:
        return np.interp(air_c, (own.cooling_limit_c, year.design_outdoor_c), (base, 1))

    if year.load_curve == "sine":
        return sine_curve(base)
    if year.load_curve == "hourly":
        return hourly_curve(year.hourly_file, loads.decimal_mark, load_at)
    full = loads.full_load_hours or FULL_LOAD_HOURS
    days = own.cooling_days or min(max(full / 24 / _GREATEST_USUAL_MEAN, _USUAL_DAYS), 365)
    if not round(base * 24 * days, 6) <= full <= 24 * days:
        raise InputError(
            Text(
                "A season of {days:.0f} days with a base load of {base:g} % has {low:.0f} to "
                "{high:.0f} full-load hours, not {hours:g}. Correct FULL_LOAD_HOURS, COOLING_DAYS "
                "or MIN_LOAD_PCT.",
                days=days,
                base=year.min_load_pct,
                low=base * 24 * days,
                high=24 * days,
                hours=full,
            )
        )
    return season_curve(base, full, 24 * days)
