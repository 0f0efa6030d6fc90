"""heatmains:steam"""

from __future__ import annotations

from ..translation import tr
from .medium import MediumAlgorithm


class SteamAlgorithm(MediumAlgorithm):
    job = "steam"

    def displayName(self) -> str:
        return tr("Design a steam network")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Sizes the pipes for saturated steam and for its condensate on the real terrain, and "
            "places drip legs, traps and valves. Annual losses and costs are on the same basis as "
            "those of hot water. Pressures are absolute unless they are named gauge."
        )
        return self.with_streets_explained(purpose)
