"""A design of drawn pipes for a medium whose new pipes form trees."""

from __future__ import annotations

from ..base.progress import Progress
from ..network.build import build_network
from ..network.opening import lay_out_for
from ..operating.design import AnyDesign
from ..reading.inputs import Inputs
from ..settings import Settings


def design(inputs: Inputs, settings: Settings, progress: Progress) -> AnyDesign:
    progress.part(0, 0, "catalogue")
    conditions = settings.medium.conditions(settings)
    lay_out = lay_out_for(settings.medium)
    network = build_network(inputs, settings, progress.part(0.01, 0.25, "network"), lay_out)
    designed: AnyDesign = settings.medium.design_network(
        inputs, network, conditions, progress.part(0.25, 1)
    )
    return designed
