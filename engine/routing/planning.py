"""A route and its design in one run."""

from __future__ import annotations

from dataclasses import dataclass, fields, make_dataclass
from functools import cache
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..operating.design import NetworkDesign
from ..reading.inputs import Inputs
from ..settings import Settings
from .pipeline import route
from .router import ByValue


@dataclass(frozen=True)
class Plan(NetworkDesign[Any, Any]):
    """A design of any medium. Its `inputs` are the user's, with the streets as `lines`."""

    street_row: Array  # for each line of the route; -1 if it follows no street
    easement: Array  # for each pipe
    forgone: Array  # for each consumer: the value that it would add, if that left it out
    by_value: ByValue | None

    @property
    def laid_its_route(self) -> bool:
        return True


@cache
def _plan_class(design: type) -> type[Plan]:
    if design is NetworkDesign:
        return Plan
    return make_dataclass("Plan", (), bases=(design, Plan), frozen=True)


def plan(inputs: Inputs, settings: Settings, progress: Progress) -> Plan:
    # Choosing by value designs as it goes.
    routing = 1.0 if settings.route.connect == "value" else 0.8
    laid = route(inputs, settings, progress.part(0, routing))
    sized = laid.designed(progress.part(routing, 1))
    easement = np.isin(sized.network.pipes.row, laid.network.pipes.row[laid.easement])
    own = {field.name: getattr(sized, field.name) for field in fields(sized)}
    kind = _plan_class(sized.__class__)
    return kind(
        **own,
        street_row=laid.street_row,
        easement=easement,
        forgone=laid.forgone,
        by_value=laid.by_value,
    )
