"""heatmains:cooling"""

from __future__ import annotations

from ..translation import tr
from .medium import MediumAlgorithm


class CoolingAlgorithm(MediumAlgorithm):
    job = "cooling"

    def displayName(self) -> str:
        return tr("Design a cooling network")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Chooses the sizes for chilled or condenser water with the least life-cycle cost that "
            "keep every pressure within its limits, and gives pressures, temperatures and heat "
            "gains. A setting that is left empty takes the medium's own default."
        )
        return self.with_streets_explained(purpose)
