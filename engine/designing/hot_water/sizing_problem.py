"""From a subnet, its flows and the catalogue to the sizing problem."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array, starts_group
from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import Text
from ...base.tree import Tree
from ...base.units import PERCENT
from ...catalogue.catalogue import Catalogue
from ...network.model import Subnet
from ...optimiser.problem import Bounds, Problem
from ...settings import Settings
from ..economics import Economics
from .limits import Limits


@dataclass(frozen=True)
class Options:
    """What each product would do in each pipe: arrays by pipe and product."""

    allowed: Array
    gradient: Array  # Pa/m of straight supply pipe
    velocity: Array
    supply_drop: Array  # Pa, fittings included; 0 where not allowed
    return_drop: Array
    run: Array  # for each pipe. A run has no branch or consumer inside, and gets one size

    @property
    def first_of_run(self) -> Array:
        return np.flatnonzero(starts_group(self.run))


def list_options(
    subnet: Subnet,
    flow: Array,
    fitting_bores: Array,
    catalogue: Catalogue,
    settings: Settings,
    source: Callable[[int], tuple[Any, Any]],
) -> Options:
    """`fitting_bores` is the equivalent length of each pipe's fittings, in bores."""
    pipes = subnet.pipes
    distinct, same = np.unique(flow, return_inverse=True)
    supply, back, velocity = (
        table[same] for table in catalogue.hydraulics(distinct[:, None], slice(None), settings)
    )
    offered = _offered(subnet, catalogue, source)
    quiet = offered & (velocity <= catalogue.max_velocity)
    slowest = np.where(offered, velocity, np.inf)
    slowest = slowest == slowest.min(axis=1, keepdims=True)
    allowed = np.where(quiet.any(axis=1, keepdims=True), quiet, slowest)

    length = pipes.length[:, None]
    if settings.fittings_method == "percent":
        length = length * (1 + settings.fittings_pct * PERCENT)
    else:
        length = length + fitting_bores[:, None] * catalogue.of("bore")
    length = np.where(allowed, length * (1 + settings.aged_pipe_pct * PERCENT), 0)

    begins = ~subnet.continues | starts_group(pipes.is_service)
    begins[1:] |= (allowed[1:] != allowed[:-1]).any(axis=1)
    return Options(allowed, supply, velocity, supply * length, back * length, np.cumsum(begins) - 1)


def _offered(
    subnet: Subnet, catalogue: Catalogue, source: Callable[[int], tuple[Any, Any]]
) -> Array:
    pipes = subnet.pipes
    offered = np.where(pipes.is_service[:, None], catalogue.for_services, catalogue.for_mains)
    fixed = np.flatnonzero(np.isfinite(pipes.fixed_dn))
    of_size = pipes.fixed_dn[fixed, None] == catalogue.of("dn")
    for pipe in fixed[~of_size.any(axis=1)]:
        sizes = ", ".join(f"{dn:g}" for dn in np.unique(catalogue.of("dn")))
        raise InputError(
            Text(
                "The catalogue has no DN {dn:g} for this temperature. Use one of {sizes}, or add "
                "the size to a catalogue of your own.",
                dn=pipes.fixed_dn[pipe],
                sizes=sizes,
            ),
            *source(pipes.row[pipe]),
        )
    in_own_catalogue = of_size & offered[fixed]
    offered[fixed] = np.where(
        in_own_catalogue.any(axis=1, keepdims=True), in_own_catalogue, of_size
    )
    return offered


def formulate(
    subnet: Subnet,
    options: Options,
    limits: Limits,
    catalogue: Catalogue,
    economics: Economics,
    plant_flow: float,
    progress: Progress,
) -> Problem:
    pipes, first = subnet.pipes, options.first_of_run
    supply, back = limits.supply, limits.back
    tables = np.empty((5, len(first), len(catalogue)))
    for product in progress.each(range(len(catalogue)), every=1):
        tables[:, :, product] = _run_bounds(subnet, options, limits, product)
    tables[[1, 3]] += catalogue.max_pressure

    closed_max = np.broadcast_to(np.inf, tables[0].shape)
    top = limits.top_rise[0]
    plant = Bounds(
        supply.lowest + supply.weight * top,
        limits.highest,
        max(back.lowest + back.weight * top, limits.pump_inlet),
        limits.highest,
        max(limits.head_needed[0], 0.0),
    )
    if limits.holds_return:
        lowest = np.minimum.reduceat(limits.point_rise, pipes.paths.start[first])
        closed_max = catalogue.max_pressure + supply.weight * lowest[:, None]
        # No size mends a holding pressure that is too low; the check reports it.
        tables[[0, 2]] -= max(limits.lowest_standstill - limits.holding, 0)
        plant = Bounds(
            limits.holding, limits.highest, limits.holding, limits.holding, plant.difference_min
        )

    investment = pipes.cost_factor[:, None] * catalogue.cost_per_m
    cost = pipes.length[:, None] * economics.own_cost(investment, catalogue.year_u)
    cost, supply_drop, return_drop = (
        np.add.reduceat(table, first)
        for table in (
            np.where(options.allowed, cost, np.inf),
            options.supply_drop,
            options.return_drop,
        )
    )
    return Problem(
        Tree(np.append(0, options.run + 1)[subnet.tree.up[first]]),
        cost,
        supply_drop,
        return_drop,
        Bounds(*tables),
        closed_max,
        plant,
        limits.holds_return,
        limits.max_head,
        economics.head_price(plant_flow),
        (1 + economics.upkeep) * economics.pump_fixed,
    )


def _run_bounds(subnet: Subnet, options: Options, limits: Limits, product: int) -> list[Array]:
    """One product's bounds for each run, in the order of `Bounds`; the maxima lack its rating."""
    paths, first = subnet.pipes.paths, options.first_of_run
    last = np.append(first[1:], len(options.run))[: len(first)] - 1
    bounds, friction = [], 0
    for side, drop, sign in (
        (limits.supply, options.supply_drop[:, product], 1),
        (limits.back, options.return_drop[:, product], -1),
    ):
        before = np.cumsum(drop) - drop
        before -= before[first][options.run]
        lost = sign * (before[paths.pipe] + paths.share * drop[paths.pipe])
        lost += side.weight * limits.point_rise
        whole = (before + drop)[last]
        at_top = sign * whole + side.weight * limits.top_rise[last + 1]
        bounds += [
            side.lowest + np.maximum(np.maximum.reduceat(lost, paths.start[first]), at_top),
            np.minimum.reduceat(lost, paths.start[first]),
        ]
        friction = friction + whole
    return [*bounds, friction + limits.head_needed[last + 1]]
