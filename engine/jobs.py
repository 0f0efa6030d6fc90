"""The jobs on layers, each with its tables and numbers, for the plugin and the API alike."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Callable

from .base.progress import Progress
from .designing.circuit import Design, design
from .estimating.pipeline import estimate
from .inspection import Inspection, inspect_pipes, inspect_streets
from .media.cooling.conditions import CoolingConditions
from .media.cooling.pipeline import design_cooling
from .media.gas.conditions import GasConditions, design_gas
from .media.steam.conditions import SteamConditions
from .media.steam.pipeline import design_steam
from .network.build import build_network
from .network.left_out import with_left_out_marked
from .network.opening import as_trees
from .planning import plan
from .reading.inputs import Inputs
from .results.common import network_numbers, problems_table
from .results.compressible_tables import GAS_TABLES, all_numbers
from .results.cooling_tables import COOLING_TABLES, cooling_numbers
from .results.design_numbers import design_numbers, operating_numbers
from .results.design_tables import DESIGN_TABLES
from .results.estimate_tables import ESTIMATE_TABLES, estimate_numbers
from .results.fields import JOB_NUMBERS
from .results.media import numbers_for
from .results.plan_tables import plan_tables
from .results.route_tables import ROUTE_TABLES
from .results.simulation_tables import SIMULATION_TABLES
from .results.steam_tables import STEAM_TABLES, steam_numbers
from .results.table import Table
from .routing.pipeline import Route, route
from .settings import PLANS, Settings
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


def _on_trees(conditions_of: Callable[[Settings], Any], work_out: Callable[..., Any]) -> Any:
    """For a medium whose rings are all opened."""

    def run(inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        progress.part(0, 0, "catalogue")
        inputs, conditions = with_left_out_marked(inputs, settings), conditions_of(settings)
        network = build_network(inputs, settings, progress.part(0.01, 0.25, "network"), as_trees)
        return work_out(inputs, network, conditions, progress.part(0.25, 1))

    return run


def _only(job: str, numbers: Callable[[Any], dict[str, Any]]) -> Callable[[Any], dict[str, Any]]:
    def chosen(outcome: Any) -> dict[str, Any]:
        found = numbers(outcome)
        return {name: found[name] for name in JOB_NUMBERS[job]}

    return chosen


def _route_numbers(laid: Route) -> dict[str, Any]:
    network = replace(laid.network, consumer_state=laid.consumer_state)
    medium = laid.settings.medium
    found = {**network_numbers(network, laid.annual_heat), "MEDIUM": medium}
    known = {field.name for field in numbers_for("route", medium)}
    return {name: value if name in known else None for name, value in found.items()}


def _inspection(run: Callable[[Inputs, Settings, Progress], Inspection]) -> Job:
    return Job(
        run,
        {"problems": lambda each: problems_table(each.findings, each.district, each.inputs)},
        Inspection.numbers,
    )


def _in_area(job: Job) -> Job:
    """The buildings outside lose their rows last, since each column is made for all of them."""

    def consumers(outcome: Any) -> Table:
        in_area = outcome.network.district.consumers.layer.in_area
        return job.tables["consumers"](outcome).only(in_area)

    return replace(job, tables={**job.tables, "consumers": consumers})


JOBS = {
    "design": Job(_design, DESIGN_TABLES, design_numbers),
    "plan": Job(plan, plan_tables(DESIGN_TABLES), design_numbers),
    "simulate": Job(_simulate, SIMULATION_TABLES, operating_numbers),
    "cooling": Job(
        _on_trees(CoolingConditions.of, design_cooling),
        COOLING_TABLES,
        _only("cooling", cooling_numbers),
    ),
    "steam": Job(
        _on_trees(SteamConditions.of, design_steam), STEAM_TABLES, _only("steam", steam_numbers)
    ),
    "gas": Job(_on_trees(GasConditions.of, design_gas), GAS_TABLES, _only("gas", all_numbers)),
    "route": Job(route, ROUTE_TABLES, _route_numbers),
    "loads": Job(estimate, ESTIMATE_TABLES, estimate_numbers),
    "inspect": _inspection(inspect_pipes),
    "inspect_streets": _inspection(inspect_streets),
}
JOBS |= {
    name: Job(plan, plan_tables(JOBS[job].tables), JOBS[job].numbers)
    for name, job in PLANS.items()
    if job in JOBS
}
JOBS |= {name: _in_area(job) for name, job in JOBS.items() if "pipes" in job.tables}
