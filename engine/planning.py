"""A route and its design in one run."""

from __future__ import annotations

from dataclasses import dataclass, replace

from .base.arrays import Array
from .base.progress import Progress
from .designing.hot_water.pipeline import Design, design_network
from .reading.inputs import Inputs
from .routing.pipeline import route
from .settings import Settings


@dataclass(frozen=True)
class Plan(Design):
    """Its `inputs` are the user's, with the streets as `lines`."""

    street_row: Array  # for each line of the route; -1 if it follows no street
    easement: Array  # for each pipe


def plan(inputs: Inputs, settings: Settings, progress: Progress) -> Plan:
    laid = route(inputs, settings, progress.part(0, 0.75))
    network = replace(laid.network, consumer_state=laid.consumer_state, findings=laid.findings)
    sized = design_network(inputs, network, laid.conditions, progress.part(0.75, 1))
    return Plan(**vars(sized), street_row=laid.street_row, easement=laid.easement)
