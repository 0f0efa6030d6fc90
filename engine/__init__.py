"""District heating design without QGIS. These names are the public API; the rest may change."""

from .api import Features, Result, cooling, design, gas, loads, plan, route, simulate, steam
from .base.errors import Cancelled, InputError
from .reading.dem import Dem

__all__ = [
    "Cancelled",
    "Dem",
    "Features",
    "InputError",
    "Result",
    "cooling",
    "design",
    "gas",
    "loads",
    "plan",
    "route",
    "simulate",
    "steam",
]
