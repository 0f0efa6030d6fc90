"""What the router asks of each medium."""

from __future__ import annotations

from typing import Any, Callable

from ...designing.circuit import design_network
from ...media.cooling.conditions import CoolingConditions
from ...media.cooling.pipeline import design_cooling
from ...media.gas.conditions import GasConditions, design_gas
from ...media.steam.conditions import SteamConditions
from ...media.steam.pipeline import design_steam
from ...operating.circuit.conditions import Conditions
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
