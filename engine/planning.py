"""A route and its design in one run."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .base.arrays import Array
from .base.progress import Progress
from .designing.hot_water.pipeline import Design
from .reading.inputs import Inputs
from .routing.pipeline import route
from .settings import Settings


@dataclass(frozen=True)
class Plan(Design):
    """Its `inputs` are the user's, with the streets as `lines`."""

    street_row: Array  # for each line of the route; -1 if it follows no street
    easement: Array  # for each pipe
    forgone: Array  # for each consumer: the value that it would add, if that left it out


def plan(inputs: Inputs, settings: Settings, progress: Progress) -> Plan:
    routing = 1.0 if settings.connect == "value" else 0.75  # choosing by value designs as it goes
    laid = route(inputs, settings, progress.part(0, routing))
    sized = laid.designed(progress.part(routing, 1))
    easement = np.isin(sized.network.pipes.row, laid.network.pipes.row[laid.easement])
    return Plan(**vars(sized), street_row=laid.street_row, easement=easement, forgone=laid.forgone)
