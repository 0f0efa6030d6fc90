"""heatmains:route"""

from __future__ import annotations

from typing import ClassVar

from ...engine.base.text import N_
from ..translation import tr
from .any_medium import AnyMediumAlgorithm, with_defaults_explained


class RouteAlgorithm(AnyMediumAlgorithm):
    job = "route"
    sinks: ClassVar = {
        "OUTPUT_PIPES": (N_("Routed pipes"), "line"),
        "OUTPUT_CONSUMERS": (N_("Routed consumers"), "any"),
        "OUTPUT_PROBLEMS": (N_("Problems of the route"), "point"),
    }

    def displayName(self) -> str:
        return tr("Route along streets")

    def shortHelpString(self) -> str:
        purpose = tr(
            "Lays mains along the streets and a service pipe to each building. Edit the result if "
            "you like, then design it. If buildings were left out, give the design the routed "
            "consumers as the buildings left out."
        )
        return with_defaults_explained(purpose)
