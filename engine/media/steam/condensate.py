"""The condensate line: the cheapest sizes that the pumps or the traps can drive.

On a ring the condensate retraces the steam's ways, and a place has the pressure of the worst one.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import ATMOSPHERE, BAR, GRAVITY
from ...catalogue.catalogue import Catalogue
from ...operating.compressible.subnet_design import SubnetDesign
from ...operating.products import friction_length, within
from ...physics import condensate, water
from ...site.chains import Chains
from ...sizing.rules import without_small_mains
from .cheapest import cheapest_within
from .conditions import SteamConditions
from .dead_legs import serving
from .drainage import Drips

_STEEPEST_PA_M = 226.0  # of a line from traps: Guyer's Table 7
_LEFT_TO_THE_TRAP = 0.2  # of the difference between its steam and the receiver
_WORTH_SIZING_FOR = 0.5 * BAR  # a drip trap with less to spare gets a pump, not a wider line
_SETTLED_PA = 1e-3
_NEARLY_STEEPEST = 0.7  # such pipes are widened together; with more it takes more turns


@dataclass(frozen=True)
class CondensateLine:
    """Arrays are by pipe, unless they say otherwise."""

    catalogue: Catalogue
    product: Array
    flow: Array  # kg/s that it is sized for
    velocity: Array  # of the water if pumped, and otherwise of the flash steam
    drop: Array  # Pa by friction
    pressure: Array  # by node
    along_pipes: Array  # by point of the paths
    highest: Array  # by consumer, the pressure that its pump or trap can work against
    investment: Array

    @property
    def u(self) -> Array:
        return np.asarray(self.catalogue.peak_u.u11[self.product])


def size_condensate(
    design: SubnetDesign,
    chains: Chains,
    drips: Drips,
    conditions: SteamConditions,
    given: Array | None,
    progress: Progress,
) -> CondensateLine | None:
    """`given` marks, by pipe and product, what lies there already. Other pipes have no mark."""
    if (catalogue := conditions.returns) is None:
        return None
    subnet, settings, line = design.subnet, conditions.settings, design.line
    tree, pipes, paths = subnet.tree, subnet.pipes, subnet.pipes.paths
    bore, roughness, length = catalogue.of("bore"), catalogue.of("roughness"), pipes.length[:, None]
    offered = np.where(pipes.is_service[:, None], catalogue.for_services, catalogue.for_mains)
    offered = without_small_mains(offered, pipes, catalogue.of("dn"), settings.rules)
    if given is not None:
        offered = np.where(given.any(axis=1, keepdims=True), given, offered)
    if settings.own.condensate == "pumped":
        pumped = np.where(subnet.on_ring, design.gathered(line.taken), line.drawn[1:])
        flow = design.state.flow + np.maximum(pumped, 0) * (settings.own.condensate_pump_factor - 1)
        velocity, gradient = condensate.pumped(
            flow[:, None], bore, roughness, conditions.condensate_c
        )
        offered = within(offered, velocity / catalogue.max_velocity, 1)
        at_nodes, at_points = _held(design, conditions)
        highest = np.full(
            len(line.needed), suction(conditions) + settings.own.condensate_pump_bar * BAR
        )
    else:
        flow = design.state.flow
        velocity, gradient = condensate.flashing(
            flow[:, None], bore, roughness, conditions.plant_pressure, conditions.receiver
        )
        offered = within(offered, velocity / catalogue.max_velocity, 1)
        offered = within(offered, gradient, _STEEPEST_PA_M)
        at_nodes, at_points = _lifted(chains, conditions)
        highest = against_traps(line.needed, conditions)

    drop = gradient * friction_length(
        length, line.placed.equivalent_bores[:, None], bore, settings.flow
    )
    investment = length * pipes.cost_factor[:, None] * catalogue.cost_per_m
    loss = (
        length
        * catalogue.peak_u.u11
        * (conditions.condensate_c - settings.temperatures.ground_temp_c)
    )
    cost = (1 + conditions.upkeep) * investment + conditions.heat_value * loss
    spare = -subnet.greatest_at_nodes(at_nodes[subnet.consumer_node] - highest, -np.inf)
    at_drips = chains.value_at(
        drips.metres, against_traps(design.along_pipes, conditions) - at_points
    )
    for_drips = np.full(len(tree), np.inf)
    np.minimum.at(for_drips, drips.pipe, np.where(at_drips > _WORTH_SIZING_FOR, at_drips, np.inf))
    limits = np.array([spare[1:], for_drips])
    product = cheapest_within(subnet, offered, cost, drop, limits, progress)
    if subnet.is_meshed:
        product = _with_rings_widened(design, product, offered, drop, at_nodes, limits)

    chosen = np.arange(len(tree)), product
    friction = _by_the_worst_way(design, drop[chosen], at_nodes)
    at_points = at_points + friction[tree.up][paths.pipe] + drop[chosen][paths.pipe] * paths.share
    return CondensateLine(
        catalogue=catalogue,
        product=product,
        flow=flow,
        velocity=velocity[chosen],
        drop=drop[chosen],
        pressure=(at_nodes + friction)[subnet.same],
        along_pipes=at_points,
        highest=highest,
        investment=investment[chosen],
    )


def _by_the_worst_way(design: SubnetDesign, drop: Array, still: Array) -> Array:
    """By node, the Pa above the `still` pressures, which are those of the tree's own ways."""
    subnet, closure = design.subnet, design.subnet.rings.closure_nodes
    tree, closure = subnet.tree, closure[(design.state.delivered[closure - 1] > 0)]
    above = tree.sum_along(drop)
    for _ in closure:  # each turn settles one more meeting of two flows, or more
        by_others = np.full(len(still), -np.inf)
        np.maximum.at(by_others, subnet.same[closure], (still + above)[closure])
        earlier, step = above, np.maximum(drop, (by_others - still)[1:] - above[tree.up])
        above = tree.sum_along(step)
        if abs(above - earlier).max() < _SETTLED_PA:
            break
    return above


def _with_rings_widened(
    design: SubnetDesign, product: Array, offered: Array, drop: Array, still: Array, spare: Array
) -> Array:
    """The search knows one way to each place. Where another is too narrow, the steepest give way.

    `spare` is Pa by limit and pipe. One that not even the widest pipes keep is left to the checks.
    """
    subnet, every, product = design.subnet, np.arange(len(product)), product.copy()
    least = _by_the_worst_way(design, np.where(offered, drop, np.inf).min(axis=1), still)[1:]
    spare = np.where(spare >= least, spare, np.inf).min(axis=0)
    while True:
        own = drop[every, product]
        is_broken = _by_the_worst_way(design, own, still)[1:] > spare + _SETTLED_PA
        wider = np.where(offered & (drop < own[:, None]), drop, -np.inf)
        leads_there = design.gathered(np.append(0.0, is_broken)) > 0
        gradient = own / subnet.pipes.length * (leads_there & (wider.max(axis=1) >= 0))
        if not gradient.any():
            return product
        steep = gradient >= _NEARLY_STEEPEST * gradient.max()
        product[steep] = wider.argmax(axis=1)[steep]


def against_traps(steam_pressure: Any, conditions: SteamConditions) -> Any:
    """The highest back pressure."""
    return steam_pressure - _LEFT_TO_THE_TRAP * np.maximum(steam_pressure - conditions.receiver, 0)


def suction(conditions: SteamConditions) -> float:
    """Pa in a consumer's own receiver, which is vented unless the condensate would boil."""
    return max(ATMOSPHERE, float(water.vapour_pressure(conditions.condensate_c)))


def _held(design: SubnetDesign, conditions: SteamConditions) -> tuple[Array, Array]:
    """By node and by point, while the pumps rest. A valve at the plant stops any boiling."""
    settings, weight = conditions.settings, conditions.condensate_density * GRAVITY
    rise = design.subnet.pipes.paths.z - design.subnet.node_z[0]
    least = (
        water.vapour_pressure(conditions.condensate_c) + settings.pressures.boiling_margin_bar * BAR
    )
    # No pump lifts into a dead leg: its traps' condensate runs down by itself.
    is_pumped = serving(design.subnet)[design.subnet.pipes.paths.pipe]
    holding = max(conditions.receiver, least + weight * rise[is_pumped].max(initial=0))
    at_nodes, at_points = (holding - weight * each for each in (design.line.rise, rise))
    return np.maximum(at_nodes, least), np.maximum(at_points, least)


def _lifted(chains: Chains, conditions: SteamConditions) -> tuple[Array, Array]:
    """Likewise. Each climb fills with water; a fall is full of steam, and gives nothing back."""
    tree, paths = chains.subnet.tree, chains.subnet.pipes.paths
    climbs = np.maximum(-chains.steps(chains.z), 0) * conditions.condensate_density * GRAVITY
    in_pipe = chains.summed_in_pipes(climbs)
    at_nodes = conditions.receiver + tree.sum_along(in_pipe[paths.start[1:] - 1])
    return at_nodes, at_nodes[tree.up][paths.pipe] + in_pipe
