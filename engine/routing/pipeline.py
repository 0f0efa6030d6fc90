"""The steps of a route, in order."""

from __future__ import annotations

from ..base.progress import Progress
from ..reading.inputs import Inputs
from ..settings import Settings
from .plant_limits import within_capacities
from .router import Route, Router
from .value import most_valuable


def route(inputs: Inputs, settings: Settings, progress: Progress) -> Route:
    by_value = settings.route.connect == "value"
    first = progress.part(0, 0.4) if by_value else progress
    router = Router.of(inputs, settings, first)
    laid = within_capacities(router, Router.for_all, first)
    return most_valuable(router, laid, progress.part(0.4, 1)) if by_value else laid
