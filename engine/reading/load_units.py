"""The units in which a flow may be given."""

from __future__ import annotations

from ..base.units import HOUR
from ..settings import Settings

KG_S = {"kg/s": 1.0, "kg/h": 1 / HOUR, "t/h": 1e3 / HOUR}
_M3_S = {"m3/h": 1 / HOUR, "m3/min": 1 / 60, "l/s": 1e-3}


def flow_units(settings: Settings) -> dict[str, float]:
    """The kg/s of each."""
    if (density := settings.medium.density_of_volumes(settings)) is None:
        return KG_S
    volumes = {unit: m3_s * density for unit, m3_s in _M3_S.items()}
    return {**KG_S, **volumes, **{unit.replace("3", "³"): each for unit, each in volumes.items()}}
