"""The cheapest sizes that keep each consumer's pressure and the velocity limit.

The scaled potential falls by friction alone, as a head does, and every limit is a least value of
it. So this is the optimiser's problem with a fixed head that costs nothing.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..hydraulics.mixing import STILL
from ..network.model import Network, Subnet
from ..operating.compressible.flow import Line, State
from ..operating.compressible.subnet_design import Sized
from ..operating.products import offered_products, within
from ..optimiser.optimal import optimise
from ..optimiser.problem import TOLERANCE, Problem
from ..physics.compressible import mass_flux
from .compressible_rings import settled_state, with_rings_decided
from .rules import with_taper, without_small_mains
from .runs import Runs

HEAD = 1e6  # what the whole range of the potential counts as, for the optimiser's tolerances
# On the flows where steam condenses, until the sizes stand their own flows. A greater margin is
# surer to stand, but buys wider pipes.
_MARGINS = (0, 0, 1e-3, 1e-2, 5e-2)
_CONDENSING_MARGIN = 10  # times that, on what condenses: only this part changes with the sizes
_SMALL_TREE = 200  # pipes; a larger one starts with a margin, and takes the first sizes that stand
_LARGE_TREE = 2_000  # pipes; beyond, a wider gap keeps the time down
_ENOUGH = (0.0, 5e-3, 1e-2)  # the gap at which the search ends, from a small tree to a large one
# Of the even fall along the longest way, for sizes to start from. The gentle one is the likeliest
# to keep the limits, and the steep one the cheapest.
_SLOPES = (0.3, 0.6, 0.9)
_LEEWAY = (
    0.02 * HEAD
)  # beyond a need that cannot be met, whose last bit would take the widest pipes


@dataclass(frozen=True)
class Task:
    problem: Problem
    runs: Runs


def size(line: Line, network: Network, progress: Progress) -> Sized:
    """Where the limits cannot be kept, they give way just there, so that the map shows where."""
    choices = _offered(line, network)
    offered = with_rings_decided(line, choices)
    state = settled_state(line, _first_guess(line, offered), network, progress.part(0, 0))
    is_small, tries = len(offered) <= _SMALL_TREE, []
    margins = _MARGINS[0 if is_small else 2 :] if state.condensed.any() else _MARGINS[:1]
    searching = 0.7 if len(margins) > 1 else 1.0  # of the progress
    for turn, margin in enumerate(margins):
        part = progress.part(0, searching).part(1 - 0.1**turn, 1 - 0.1 ** (turn + 1))
        task = _task(line, offered, state, margin)
        problem, is_possible = _within_reach(task.problem)
        seeds = [*_seeds(problem), problem.tapered(task.runs.choice_of(state.product))]
        found = optimise(problem, seeds, part, enough_for(offered)) if len(offered) else None
        choice = found.best.choice if found and found.best else seeds[-2]
        earlier, state = state.product, line.state(task.runs.products(choice), state)
        if len(margins) > 1:
            task = _task(line, offered, state, margin=0)
        own = task.problem.evaluate(choice)
        bound = (found.bound if found else 0.0) if is_possible else np.inf
        if (offered != choices).any():  # other sizes on a ring might be cheaper
            bound = np.nan
        tries.append(Sized(state, own.cost, bound, own.feasible))
        if not is_possible or (own.feasible and (margin or (earlier == state.product).all())):
            break
    best = min(tries, key=lambda each: (not each.meets_limits, each.cost))
    if len(margins) > 1 and np.isfinite(best.bound):
        return replace(best, bound=_bound(line, offered, best.state, progress.part(searching, 1)))
    return best


def _bound(line: Line, offered: Array, state: State, progress: Progress) -> float:
    """For what condenses in this state. The search had another state's, with a margin."""
    task = _task(line, offered, state, margin=0)
    seeds = [task.problem.tapered(task.runs.choice_of(state.product))]
    problem = _within_reach(task.problem)[0]
    return optimise(problem, seeds, progress, enough_for(offered)).bound


def first_flows(line: Line, network: Network, progress: Progress) -> Array:
    """Before the branches have their sizes, which hardly matter to the rings."""
    offered = with_rings_decided(line, _offered(line, network))
    return settled_state(line, _first_guess(line, offered), network, progress).midway


def enough_for(offered: Array) -> float:
    """The gap at which the search may end."""
    return _ENOUGH[(len(offered) > _SMALL_TREE) + (len(offered) > _LARGE_TREE)]


def _offered(line: Line, network: Network) -> Array:
    """But for those that are too fast even at the plant's pressure."""
    conditions, subnet = line.conditions, line.subnet
    catalogue, rules = conditions.catalogue, conditions.settings.rules
    offered = offered_products(subnet, catalogue, network.source)
    flux = mass_flux(line.drawn[1:, None], catalogue.of("bore"))
    fluid, at_plant = conditions.fluid, np.full(len(subnet.tree), conditions.plant_pressure)
    still = fluid.at_potential(fluid.potential(at_plant) / line.scales_along(at_plant)[0][1:])
    needed = conditions.least_pressure_for(flux, slice(None)) + flux * 1e-9  # the widest wins a tie
    offered = within(offered, needed, still[:, None])
    return without_small_mains(offered, subnet.pipes, catalogue.of("dn"), rules)


def _first_guess(line: Line, offered: Array) -> Array:
    """Two sizes above the least."""
    rank = np.cumsum(offered, axis=1)
    return (offered & (rank == np.minimum(rank[:, -1:], 3))).argmax(axis=1)


def _task(line: Line, offered: Array, like: State, margin: float) -> Task:
    """What condenses beyond each pipe, and the fluid's properties, are those of a `like` state."""
    conditions, subnet, fluid = line.conditions, line.subnet, line.conditions.fluid
    pipes, catalogue, every = subnet.pipes, conditions.catalogue, slice(None)
    mean, length = like.mean_pressure[:, None], pipes.length[:, None]
    passing = np.where(subnet.undecided, 0, like.delivered - line.drawn[1:])
    delivered = ((like.arriving + passing * _CONDENSING_MARGIN * margin) * (1 + margin))[:, None]
    delivered = np.maximum(delivered, STILL)  # on a ring it may stand still
    flow = delivered + length * conditions.condensing(mean, every) / 2
    fall = line.fall(flow, mean, every, (every, None))
    on_rings = like.fall[:, None] * (1 + margin) ** 2
    fall = np.where(subnet.undecided[:, None], on_rings, fall) * like.weight[:, None]

    flux = mass_flux(delivered, catalogue.of("bore"))
    at_ends = np.maximum(subnet.greatest_at_nodes(line.needed, 0.0), line.empty)
    quiet = fluid.potential(conditions.least_pressure_for(flux, every))
    # Where the flow runs up the tree, the outlet is at the near end, and lower by the fall.
    from_near_end = (quiet * like.scale[subnet.tree.up, None] - fall) / like.scale[1:, None]
    quiet = np.where(like.midway[:, None] < 0, from_near_end, quiet)
    needed = np.maximum(quiet, fluid.potential(at_ends[1:, None]))
    top, bottom = (
        fluid.potential(conditions.plant_pressure),
        (fluid.potential(at_ends) * like.scale).min(),
    )
    unit = HEAD / max(top - bottom, 1e-9 * top)
    drop = np.where(offered, fall * unit, 0)
    needed = (needed * like.scale[1:, None] - top) * unit + HEAD + TOLERANCE

    investment = pipes.cost_factor[:, None] * catalogue.cost_per_m
    cost = length * ((1 + conditions.upkeep) * investment + conditions.running_cost(mean, every))
    task = fixed_head_task(subnet, offered, cost, drop, needed)
    dn, rules = catalogue.of("dn"), conditions.settings.rules
    return Task(with_taper(task.problem, task.runs, pipes, dn, rules), task.runs)


def fixed_head_task(
    subnet: Subnet, offered: Array, cost: Array, drop: Array, needed: Array
) -> Task:
    """Tables are by pipe and product. So much of the HEAD is `needed` at each pipe's far end."""
    runs = Runs.of(subnet, offered)
    problem = Problem.with_fixed_head(
        runs.tree,
        cost=runs.summed(np.where(offered, cost, np.inf)),
        drop=runs.summed(drop),
        needed=runs.greatest(runs.summed_before(drop) + drop + needed),
        head=HEAD,
    )
    return Task(problem, runs)


def _within_reach(problem: Problem) -> tuple[Problem, bool]:
    """With each need cut to what the widest pipes give, and whether none had to be."""
    lack = problem.demands(problem.tapered(problem.widest)).difference_min - problem.max_head
    if (lack <= TOLERANCE).all():
        return problem, True
    eased = problem.bounds.difference_min - np.where(lack > 0, lack + _LEEWAY, 0)[:, None]
    return replace(problem, bounds=replace(problem.bounds, difference_min=eased)), False


def _seeds(problem: Problem) -> list[Array]:
    """Sizes for an even fall in each run, and last the widest."""
    depth = problem.tree.sum_along(np.ones(len(problem.tree))).max() or 1
    choices = []
    for share in _SLOPES:
        is_gentle = problem.allowed & (problem.drop <= share * HEAD / depth)
        cheapest = np.where(is_gentle, problem.cost, np.inf).argmin(axis=1)
        choices.append(np.where(is_gentle.any(axis=1), cheapest, problem.widest))
    return [problem.tapered(each) for each in (*choices, problem.widest)]
