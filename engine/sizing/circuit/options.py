"""What each product would cost and do in each pipe, and where it is on offer."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ...base.arrays import Array
from ...base.cores import side_by_side
from ...base.progress import SILENT
from ...network.model import Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.operation import Duty
from ...operating.products import friction_length, offered_products, within
from ..rules import without_small_mains
from ..runs import Runs

_LEAST_FLOW = 1e-9  # kg/s; a ring may have still pipes
_PIPES_AT_ONCE = 2_000  # so that the many steps of the formulas stay in the cache


@dataclass(frozen=True)
class Options:
    """What each product would do in each pipe: arrays by pipe and product."""

    allowed: Array
    cost: Array  # of laying, upkeep and heat loss; infinite where not allowed
    gradient: Array  # Pa/m of straight supply pipe
    velocity: Array
    supply_drop: Array  # Pa, fittings included; 0 where not allowed
    return_drop: Array
    runs: Runs

    def only(self, pipes: Array, runs: Runs) -> Options:
        """For some pipes, which form these runs."""
        tables = {name: table[pipes] for name, table in vars(self).items() if name != "runs"}
        return Options(**tables, runs=runs)


class Settled(NamedTuple):
    """Pipes whose products and drops a meshed state has settled. A drop may be negative."""

    pipes: Array
    product: Array
    supply_drop: Array
    return_drop: Array


def list_options(
    subnet: Subnet,
    duty: Duty,
    laying: Array,
    fitting_bores: Array,
    conditions: Conditions,
    source: Callable[[int], tuple[Any, Any]],
    keep: Array | None = None,
    settled: Settled | None = None,
) -> Options:
    """`fitting_bores` is the equivalent length of each pipe's fittings, in bores.

    The products in `keep` stay on offer whatever they break.
    """
    pipes, catalogue, settings = subnet.pipes, conditions.catalogue, conditions.settings
    supply, back, velocity, cost, supply_drop, return_drop = (
        np.empty((len(subnet.tree), len(catalogue))) for _ in range(6)
    )

    def fill_gradients(some: slice) -> None:
        flow, same = np.unique(np.maximum(duty.flow[1:][some], _LEAST_FLOW), return_inverse=True)
        for table, own in zip((supply, back, velocity), conditions.gradients(flow[:, None])):
            table[some] = own[same]

    _in_chunks(fill_gradients, cost)
    offered = offered_products(subnet, catalogue, source)
    allowed = within(offered, velocity, catalogue.max_velocity)
    is_main = ~pipes.is_service[:, None]
    if settings.rules.max_main_pa_m:
        allowed = np.where(is_main, within(allowed, supply, settings.rules.max_main_pa_m), allowed)
    allowed = without_small_mains(allowed, pipes, catalogue.of("dn"), settings.rules)
    if keep is not None:
        allowed[np.arange(len(keep)), keep] = True
    if settled:
        allowed[settled.pipes] = settled.product[:, None] == np.arange(len(catalogue))

    def fill_costs_and_drops(some: slice) -> None:
        metres, bores = pipes.length[some, None], fitting_bores[some, None]
        investment = pipes.cost_factor[some, None] * catalogue.cost_per_m
        lost = year_u[laying[some] if is_exposed else 0].loss(*duty.degree_seconds[:, some, None])
        own_cost = metres * duty.economics.own_cost(investment, lost)
        cost[some] = np.where(allowed[some], own_cost, np.inf)
        length = friction_length(metres, bores, catalogue.of("bore"), settings.flow)
        length = np.where(allowed[some], length * conditions.fouling, 0)
        supply_drop[some], return_drop[some] = supply[some] * length, back[some] * length

    year_u, is_exposed = conditions.year_u, laying.any()
    _in_chunks(fill_costs_and_drops, cost)
    if settled:
        supply_drop[settled.pipes, settled.product] = settled.supply_drop
        return_drop[settled.pipes, settled.product] = settled.return_drop
    return Options(
        allowed=allowed,
        cost=cost,
        gradient=supply,
        velocity=velocity,
        supply_drop=supply_drop,
        return_drop=return_drop,
        runs=Runs.of(subnet, allowed),
    )


def _in_chunks(fill: Callable[[slice], None], table: Array) -> None:
    """For all rows of a table by pipe."""
    chunks = [np.s_[i : i + _PIPES_AT_ONCE] for i in range(0, len(table), _PIPES_AT_ONCE)]
    side_by_side(lambda some, _: fill(some), chunks, SILENT, table[:_PIPES_AT_ONCE].size)
