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
_FLOWS_AT_ONCE = 2_000  # so that the many steps of a friction factor stay in the cache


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
    distinct, same = np.unique(np.maximum(duty.flow[1:], _LEAST_FLOW), return_inverse=True)
    supply, back, velocity = (table[same] for table in _gradients(distinct, conditions))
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

    investment = pipes.cost_factor[:, None] * catalogue.cost_per_m
    u = conditions.year_u[laying if laying.any() else 0]
    lost = u.loss(*duty.degree_seconds[:, :, None])
    cost = np.where(
        allowed, pipes.length[:, None] * duty.economics.own_cost(investment, lost), np.inf
    )

    length = friction_length(
        pipes.length[:, None], fitting_bores[:, None], catalogue.of("bore"), settings.flow
    )
    length = np.where(allowed, length * conditions.fouling, 0)

    supply_drop, return_drop = supply * length, back * length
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


def _gradients(flow: Array, conditions: Conditions) -> list[Array]:
    """Those of the conditions, by flow and product."""
    chunks = np.array_split(flow[:, None], len(flow) // _FLOWS_AT_ONCE + 1)
    array_size = len(chunks[0]) * len(conditions.catalogue)
    found = side_by_side(lambda some, _: conditions.gradients(some), chunks, SILENT, array_size)
    return [np.concatenate(tables) for tables in zip(*found)]
