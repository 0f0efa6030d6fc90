"""heatmains:plan"""

from __future__ import annotations

from ..translation import tr
from .design import DesignAlgorithm


class PlanAlgorithm(DesignAlgorithm):
    job = "plan"

    def displayName(self) -> str:
        return tr("Route and design a network")

    def shortHelpString(self) -> str:
        return tr(
            "Lays mains along the streets and a service pipe to each building, and then chooses "
            "the sizes and checks every limit as a design does."
        )
