"""The jobs on layers, each with its tables and numbers, for the plugin and the API alike."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable

from .base.progress import Progress
from .designing.hot_water.pipeline import Design, design
from .estimating.pipeline import estimate
from .inspection import Inspection, inspect_pipes, inspect_streets
from .network.left_out import with_left_out_marked
from .planning import plan
from .reading.inputs import Inputs
from .results.common import network_numbers, problems_table
from .results.design_numbers import design_numbers, operating_numbers
from .results.design_tables import DESIGN_TABLES
from .results.estimate_tables import ESTIMATE_TABLES, estimate_numbers
from .results.plan_tables import PLAN_TABLES
from .results.route_tables import ROUTE_TABLES
from .results.simulation_tables import SIMULATION_TABLES
from .results.table import Table
from .routing.pipeline import Route, route
from .settings import Settings
from .simulation.pipeline import Simulation, simulate


@dataclass(frozen=True)
class Job:
    run: Callable[[Any, Settings, Progress], Any]  # its outcome has `findings`
    tables: Mapping[str, Callable[[Any], Table]]
    numbers: Callable[[Any], dict[str, Any]]


def _design(inputs: Inputs, settings: Settings, progress: Progress) -> Design:
    return design(with_left_out_marked(inputs, settings), settings, progress)


def _simulate(inputs: Inputs, settings: Settings, progress: Progress) -> Simulation:
    return simulate(with_left_out_marked(inputs, settings), settings, progress)


def _route_numbers(laid: Route) -> dict[str, Any]:
    network = replace(laid.network, consumer_state=laid.consumer_state)
    return network_numbers(network, laid.annual_heat)


def _inspection(run: Callable[[Inputs, Settings, Progress], Inspection]) -> Job:
    return Job(
        run,
        {"problems": lambda each: problems_table(each.findings, each.district, each.inputs)},
        Inspection.numbers,
    )


JOBS = {
    "design": Job(_design, DESIGN_TABLES, design_numbers),
    "plan": Job(plan, PLAN_TABLES, design_numbers),
    "simulate": Job(_simulate, SIMULATION_TABLES, operating_numbers),
    "route": Job(route, ROUTE_TABLES, _route_numbers),
    "loads": Job(estimate, ESTIMATE_TABLES, estimate_numbers),
    "inspect": _inspection(inspect_pipes),
    "inspect_streets": _inspection(inspect_streets),
}
