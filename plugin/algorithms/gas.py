"""heatmains:gas"""

from __future__ import annotations

from ..translation import tr
from .medium import MediumAlgorithm


class GasAlgorithm(MediumAlgorithm):
    job = "gas"

    def displayName(self) -> str:
        return tr("Design a gas or compressed air network")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Chooses the cheapest pipe sizes that keep each consumer's least pressure and the "
            "velocity limit on the real terrain. Pressures are absolute unless they are named "
            "gauge. A setting that is left empty takes the medium's own default."
        )
        return self.with_streets_explained(purpose)
