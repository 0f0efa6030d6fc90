"""A design of drawn pipes for a medium whose rings are all opened."""

from __future__ import annotations

from ..base.progress import Progress
from ..network.build import build_network
from ..network.opening import as_trees
from ..operating.design import AnyDesign
from ..reading.inputs import Inputs
from ..settings import Settings


def design(inputs: Inputs, settings: Settings, progress: Progress) -> AnyDesign:
    progress.part(0, 0, "catalogue")
    conditions = settings.medium.conditions(settings)
    network = build_network(inputs, settings, progress.part(0.01, 0.25, "network"), as_trees)
    designed: AnyDesign = settings.medium.design_network(
        inputs, network, conditions, progress.part(0.25, 1)
    )
    return designed
