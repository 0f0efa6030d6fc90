"""What the router asks of each medium."""

from __future__ import annotations

from typing import Any, Callable

from ...designing.cooling.conditions import CoolingConditions
from ...designing.cooling.pipeline import design_cooling
from ...designing.gas import GasConditions, design_gas
from ...designing.hot_water.conditions import Conditions
from ...designing.hot_water.pipeline import design_network
from ...designing.steam.conditions import SteamConditions
from ...designing.steam.pipeline import design_steam
from ...settings import MEDIA, Settings
from .compressible import CompressibleEstimate
from .estimate import Estimate
from .water import WaterEstimate

# By the job that designs the medium: its kind of estimate, its conditions and its design
ESTIMATES: dict[str, tuple[Callable[[Any, Any], Estimate], Callable[[Settings], Any], Any]] = {
    "design": (WaterEstimate, Conditions.of, design_network),
    "cooling": (WaterEstimate, CoolingConditions.of, design_cooling),
    "steam": (CompressibleEstimate, SteamConditions.of, design_steam),
    "gas": (CompressibleEstimate, GasConditions.of, design_gas),
}


def estimate_of(settings: Settings) -> Estimate:
    job = MEDIA[settings.medium].job if settings.medium in MEDIA else "design"
    kind, conditions_of, work_out = ESTIMATES[job]
    return kind(conditions_of(settings), work_out)
