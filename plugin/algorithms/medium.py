"""What the algorithms for cooling, steam and gas share."""

from __future__ import annotations

from typing import ClassVar

from ...engine.jobs.plan import PLANS
from ..translation import tr
from .design import DesignAlgorithm
from .pipes_or_streets import PipesOrStreetsAlgorithm


class MediumAlgorithm(PipesOrStreetsAlgorithm, DesignAlgorithm):
    sinks: ClassVar = {
        key: sink for key, sink in DesignAlgorithm.sinks.items() if key != "OUTPUT_STATIONS"
    }

    def with_streets_explained(self, purpose: str) -> str:
        return purpose + " " + tr("Without PIPES, it first lays a route along STREETS.")

    @property
    def on_streets(self) -> str:  # type: ignore[override]
        return PLANS[self.name()].name
