"""A bound that knows the taper and both heads: every limit gets a price (a Lagrangian relaxation).

At any prices the cheapest sizes that never grow are found exactly, and give a true bound. Good
prices come from a linear program in which runs may mix the sizes next to a guess.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix, diags, vstack

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from .interior import Program, solve_roughly
from .problem import FAR, Outcome, Problem
from .taper import Taper
from .windows import Levels

# Each of a run's `Bounds` says: sign × (bound - of_supply × supply - of_return × return) ≤ 0.
SIGN = np.array([1.0, -1, 1, -1, 1, -1])
OF_SUPPLY = np.array([1.0, 1, 0, 0, 1, 1])
OF_RETURN = np.array([0.0, 0, 1, 1, -1, -1])
LEAST_DIFFERENTIAL = 4  # its place among those

_PENALTY = 3.0  # of the guess's cost, for breaking a limit by the whole head
_PRECISION = 4e-4  # of the guess's cost


@dataclass(frozen=True)
class Mix:
    """Sizes in shares, the plant's heads for them, and what each limit costs."""

    share: Array  # by run and option
    supply: float
    back: float
    price: Array  # of a Pa, by kind of bound and run
    strain: Array  # by run and option, what it would save if so large a run needed no such feeder

    @property
    def head_scale(self) -> float:
        return max(self.supply - self.back, 0.1 * BAR)


class PricedLimits:
    def __init__(self, levels: Levels, taper: Taper) -> None:
        self.problem = problem = levels.problem
        self.levels, self.taper = levels, taper
        self._plant = replace(levels.plant, difference_max=levels.max_head)
        tables = [np.broadcast_to(own, problem.cost.shape) for own in vars(problem.bounds).values()]
        self.limits = np.where(problem.allowed, np.clip(tables, -FAR, FAR), 0)

    def unmixed(self, outcome: Outcome) -> Mix:
        """A choice, with heads at the plant that share out its breaches."""
        own, plant, shape = outcome.plant, self._plant, self.problem.cost.shape
        head = min(outcome.head, plant.difference_max)
        back = max(own.return_min, own.supply_min - head) - max(outcome.excess, 0) / 2
        back = max(min(back, plant.return_max, plant.supply_max - head), plant.return_min)
        share = np.eye(shape[1])[outcome.choice]
        return Mix(share, back + head, back, np.zeros((len(SIGN), shape[0])), np.zeros(shape))

    def near(self, share: Array, permitted: Array, sizes: float) -> Array:
        """The options less than so many `sizes` from the mean, or from the nearest permitted."""
        size = self.taper.size
        away = np.where(permitted, np.abs(size - (share @ size)[:, None]), np.inf)
        nearest = away.min(axis=1, keepdims=True)
        return away < sizes + np.where(nearest > 0.5, nearest, 0)

    def cost(self, mix: Mix) -> float:
        problem = self.problem
        pipes = (mix.share * np.where(problem.allowed, problem.cost, 0)).sum()
        return float(pipes + problem.fixed_cost + problem.head_price * (mix.supply - mix.back))

    def heads(self, mix: Mix) -> tuple[Array, Array]:
        """At each node."""
        problem = self.problem
        fall, rise = (
            problem.tree.sum_along((mix.share * drop).sum(axis=1))
            for drop in (problem.supply_drop, problem.return_drop)
        )
        return mix.supply - fall, mix.back + rise

    def held(self, mix: Mix) -> Array:
        """By kind and run, the head or the differential that the limit is about."""
        supply, back = (head[self.problem.tree.up] for head in self.heads(mix))
        return np.outer(OF_SUPPLY, supply) + np.outer(OF_RETURN, back)

    def room(self, mix: Mix) -> Array:
        """By kind and run, the Pa by which each limit is kept."""
        return SIGN[:, None] * (self.held(mix) - np.einsum("kro,ro->kr", self.limits, mix.share))

    def plant_room(self, supply: Array, back: Array) -> Array:
        """The Pa by which these heads keep all the plant's own limits."""
        held = np.outer(supply, OF_SUPPLY) + np.outer(back, OF_RETURN)
        return (SIGN * (held - np.array(list(vars(self._plant).values())))).min(axis=1)

    def bound(self, price: Array, permitted: Array, progress: Progress) -> float:
        """On the designs of `permitted` options, for any prices that are not negative."""
        problem, tree = self.problem, self.problem.tree
        signed = SIGN[:, None] * price
        on_supply, on_return = (
            np.bincount(tree.up, part @ signed, len(tree) + 1) for part in (OF_SUPPLY, OF_RETURN)
        )
        cost = np.where(permitted, problem.cost, np.inf) + np.einsum(
            "kr,kro->ro", signed, self.limits
        )
        cost += tree.sum_below(on_supply)[:, None] * problem.supply_drop
        cost -= tree.sum_below(on_return)[:, None] * problem.return_drop
        least = self.taper.least_costs(cost[..., None], progress)[0][0]
        supply, back = self._corners()
        at_plant = problem.head_price * (supply - back)
        at_plant -= on_supply.sum() * supply + on_return.sum() * back
        return float(least + at_plant.min() + problem.fixed_cost)

    def _corners(self) -> tuple[Array, Array]:
        """Points that span all the heads which the plant can have."""
        plant, least, most = self._plant, self._plant.difference_min, self._plant.difference_max
        ends = np.array([plant.supply_min, plant.supply_max])
        back = np.concatenate(([plant.return_min, plant.return_max], ends - least, ends - most))
        lowest = max(plant.return_min, plant.supply_min - most)
        back = np.clip(back, lowest, min(plant.return_max, plant.supply_max - least))
        supply = np.maximum(back + least, ends[0]), np.minimum(back + most, ends[1])
        return np.concatenate(supply), np.tile(back, 2)

    def mix(self, around: Mix, offered: Array, heeded: Array, progress: Progress) -> Mix:
        """The cheapest mix of the options `offered` that keeps the limits `heeded`.

        Branches without such a limit stay out of the program, and get their cheapest sizes.
        """
        problem, tree, taper = self.problem, self.problem.tree, self.taper
        is_trunk = tree.sum_below(np.append(0, heeded.any(axis=0))) > 0
        total = taper.least_costs(problem.cost[..., None], progress.part(0, 0.1))[1]
        cost = taper.with_branches(problem.cost, total[..., 0], is_trunk)
        layout = _Layout(problem, taper, offered & is_trunk[:, None])
        supply, back = layout.supply[0], layout.back[0]
        objective = layout.sums(cost).sum(axis=0) + problem.head_price * BAR * (supply - back)
        tapering, tapered = layout.never_growing()
        rows = vstack((self._rows(layout, heeded), tapering, -layout.shares), format="csr")
        equal, count = self._friction(layout), int(heeded.sum())

        whole = max(abs(self.cost(around)), 1.0)
        unit = whole / len(tree) / 10  # about what a size more costs a run
        penalty = np.full(rows.shape[0], _PENALTY * whole / unit * BAR / around.head_scale)
        penalty[count:] *= 10  # the limits give way first
        program = Program(
            cost=np.asarray(objective).ravel()[:-1] / unit,
            equal=equal[:, :-1],
            equal_to=-equal[:, -1].toarray().ravel(),
            rows=rows[:, :-1],
            at_most=-rows[:, -1].toarray().ravel(),
            penalty=penalty,
        )
        start, tolerance = layout.start(*self.heads(around)), _PRECISION * whole / unit
        z, prices = solve_roughly(program, start, tolerance, progress.part(0.1, 1))

        z, prices = np.append(z, 1), prices * unit
        (share, strain), price = np.zeros((2, *cost.shape)), np.zeros(heeded.shape)
        share[layout.run, layout.option] = np.maximum(layout.shares @ z, 1e-12)
        total[is_trunk, :, 0] = np.where(share > 0, -share, np.inf)[is_trunk]
        share[~is_trunk, taper.cheapest(total)[~is_trunk, 0]] = 1
        share /= share.sum(axis=1, keepdims=True)
        price[heeded] = prices[:count] / BAR
        of_taper = prices[count + len(SIGN) :][: len(tapered)]
        strain[layout.run[tapered], layout.option[tapered]] = of_taper
        return Mix(share, (supply @ z).item() * BAR, (back @ z).item() * BAR, price, strain)

    def _rows(self, layout: _Layout, heeded: Array) -> Any:
        """The limits `heeded`, and then the plant's own."""
        tree, (kind, run) = self.problem.tree, np.nonzero(heeded)
        own = [layout.sums(table)[np.flatnonzero(each)] for table, each in zip(self.limits, heeded)]
        own += [float(end) * layout.one for end in vars(self._plant).values()]
        kind = np.append(kind, np.arange(len(SIGN)))
        node = np.append(tree.up[run], np.zeros(len(SIGN), int))
        held = diags(OF_SUPPLY[kind]) @ layout.supply[node]
        held += diags(OF_RETURN[kind]) @ layout.back[node]
        return diags(SIGN[kind]) @ (vstack(own) / BAR - held)

    def _friction(self, layout: _Layout) -> Any:
        """Rows that are zero: the supply falls along each run, and the return rises."""
        problem, inner = self.problem, np.flatnonzero(layout.has_heads[1:])
        lines = ((layout.supply, problem.supply_drop), (layout.back, -problem.return_drop))
        rows = [
            heads[inner + 1] - heads[problem.tree.up[inner]] + layout.sums(drop / BAR)[inner]
            for heads, drop in lines
        ]
        return vstack(rows, format="csr")


class _Layout:
    """The program's variables, as rows that pick them. The last column is the constant 1.

    Each option on offer but a run's smallest has one: the share that is at least so large. Each
    node that feeds such runs has its two heads, in bar.
    """

    def __init__(self, problem: Problem, taper: Taper, offered: Array) -> None:
        self._tree = tree = problem.tree
        self._taper = taper
        by_size = np.argsort(taper.size, kind="stable")
        self.run, place = np.nonzero(offered[:, by_size])
        self.option, run = by_size[place], self.run
        self._is_step = is_step = np.diff(run, prepend=-1) == 0
        self.has_heads = np.bincount(tree.up[run], minlength=len(tree) + 1) > 0
        self.has_heads[0] = True
        nodes = np.flatnonzero(self.has_heads)
        owner = np.concatenate((nodes, nodes, run[is_step] + 1))
        column = np.argsort(np.argsort(-owner, kind="stable"))
        self._width = len(owner) + 1
        self.supply = self._picking(nodes, column[: len(nodes)], len(tree) + 1)
        self.back = self._picking(nodes, column[len(nodes) : 2 * len(nodes)], len(tree) + 1)
        self.one = self._picking(np.array([0]), np.array([len(owner)]), 1)
        at_least = np.full(len(run), len(owner))
        at_least[is_step] = column[2 * len(nodes) :]
        self._at_least = self._picking(np.arange(len(run)), at_least, len(run) + 1)
        larger = self._picking(np.flatnonzero(is_step) - 1, at_least[is_step], len(run))
        self.shares = self._at_least[:-1] - larger

    def _picking(self, row: Array, column: Array, height: int) -> Any:
        return coo_matrix((np.ones(len(row)), (row, column)), (height, self._width)).tocsr()

    def sums(self, table: Array) -> Any:
        """For each run, the mean of a table by run and option."""
        entries = table[self.run, self.option], (self.run, np.arange(len(self.run)))
        return coo_matrix(entries, (len(self._tree), len(self.run))).tocsr() @ self.shares

    def never_growing(self) -> tuple[Any, Array]:
        """A run has a size or more in no greater share than its feeder. Also gives whose row."""
        run, size, sizes = self.run, self._taper.size[self.option], len(self._taper.size)
        own = np.flatnonzero(self._taper.bound[run])
        feeder = self._tree.up[run[own]] - 1
        theirs = np.searchsorted(run * sizes + size, feeder * sizes + size[own])
        has_it = np.append(run, -1)[theirs] == feeder
        may_bind = ~has_it | np.append(self._is_step, False)[theirs]
        theirs = np.where(has_it, theirs, len(run))
        return self._at_least[own[may_bind]] - self._at_least[theirs[may_bind]], own[may_bind]

    def start(self, supply: Array, back: Array) -> Array:
        """Each run's options in equal shares."""
        first, stop = (np.searchsorted(self.run, self.run, side) for side in ("left", "right"))
        at_least = (stop - np.arange(len(self.run))) / (stop - first)
        heads = (self.supply.T @ supply + self.back.T @ back) / BAR
        return (heads + self._at_least[:-1].T @ at_least)[:-1]
