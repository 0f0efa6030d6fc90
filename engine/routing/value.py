"""The buildings and branches of a designed network that lower its net present value."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from ..base.arrays import Array
from ..base.tree import Tree
from ..business.case import BusinessCase

_START_SHARES = (1.0, 0.3, 0.05)  # of the loads, since a much smaller network has a thinner trunk
_MOST_PASSES = 6  # of pruning with the loads that are left, which need not settle
_PRICE_POWERS = np.array([0, 0.5, 1])  # of the load, so that the price of a metre is concave


@dataclass(frozen=True)
class Losses:
    """By building; NaN for one that stays. A branch's loss is shared by its buildings' loads."""

    share: Array
    branch: Array
    buildings: Array  # in that branch

    @classmethod
    def none(cls, count: int) -> Losses:
        return cls(*np.full((3, count), np.nan))

    @property
    def stays(self) -> Array:
        return np.isnan(self.share)

    def plus(self, later: Losses) -> Losses:
        pairs = zip(vars(later).values(), vars(self).values())
        return Losses(*(np.where(self.stays, new, old) for new, old in pairs))


def unprofitable(case: BusinessCase, building_of_row: Array, mandatory: Array) -> Losses:
    """`mandatory` is by building. If nothing pays, only those stay."""
    values = _Values.of(case, building_of_row, mandatory)
    tried = []
    for share in _START_SHARES:
        load, before = values.load * share, None
        for _ in range(_MOST_PASSES):
            losses = values.pruned(load)
            if before is not None and (losses.stays == before).all():
                break
            before, now = losses.stays, values.load_with(losses.stays)
            tried.append((values.total(losses.stays), losses))
            load = np.where(now > 0, now, load)
    return max(tried, key=lambda each: each[0])[1]


@dataclass(frozen=True)
class _Values:
    """All subnets as one tree, in which a plant is a pipe from the root that costs its pump."""

    tree: Tree
    pipe_value: Array
    is_sized: Array  # by pipe: whether its price follows its load
    price_terms: Array
    node: Array  # by building, like the rest; 0 if it is not connected
    value: Array
    peak: Array  # as a share of all
    mandatory: Array

    @classmethod
    def of(cls, case: BusinessCase, building_of_row: Array, mandatory: Array) -> _Values:
        design, count = case.design, len(mandatory)
        rows = design.joined(lambda z: z.subnet.consumer_rows)
        building, peak = building_of_row[rows], design.network.district.loads.peak[rows]
        node = np.zeros(count, int)
        node[building] = design.joined(lambda z: z.subnet.consumer_node + z.subnet.first_node + 1)
        up = design.joined(lambda z: np.append(0, z.subnet.tree.up + z.subnet.first_node + 1))
        pipe_value = np.empty(len(up))
        pipe_value[up == 0], pipe_value[up > 0] = case.pumps.values(case.settings), case.pipe_value
        stays = design.joined(lambda z: np.append(False, z.subnet.undecided))
        pipe_value[stays] = 0  # leaving buildings out does not save a ring

        tree, peak = Tree(up), np.bincount(building, peak / peak.sum(), count)
        load = _below(tree, node, peak)
        is_sized = design.joined(lambda z: np.append(False, np.isnan(z.subnet.pipes.fixed_dn)))
        is_sized &= ~stays
        prices = design.conditions.catalogue.cost_per_m
        price = design.joined(lambda z: np.append(0, prices[z.sized.product]))
        terms = np.zeros(len(_PRICE_POWERS))
        if is_sized.any():
            terms = nnls(load[is_sized, None] ** _PRICE_POWERS, price[is_sized])[0]
        terms[0] += 1e-9  # pipes may cost nothing
        value = np.bincount(building, case.consumer_value[rows], count)
        return cls(
            tree=tree,
            pipe_value=pipe_value,
            is_sized=is_sized,
            price_terms=terms,
            node=node,
            value=value,
            peak=peak,
            mandatory=mandatory & (node > 0),
        )

    @property
    def load(self) -> Array:
        return self.load_with(self.node > 0)

    def load_with(self, stays: Array) -> Array:
        return _below(self.tree, self.node, self.peak * stays)

    def _pipes_at(self, load: Array) -> tuple[Array, Array]:
        """Each pipe's value if it were sized for `load`, and the change with more load."""
        terms = self.price_terms * load[:, None] ** _PRICE_POWERS
        scale = self.pipe_value / (self.load[:, None] ** _PRICE_POWERS @ self.price_terms)
        slope = scale * (terms @ _PRICE_POWERS) / np.maximum(load, 1e-12)
        value = np.where(self.is_sized, scale * terms.sum(axis=1), self.pipe_value)
        return value, slope * self.is_sized

    def total(self, stays: Array) -> float:
        load = self.load_with(stays)
        return float(self.value[stays].sum() + self._pipes_at(load)[0][load > 0].sum())

    def pruned(self, load: Array) -> Losses:
        """One pass from the leaves up. A building pays for the width that it adds on its way."""
        tree, connected = self.tree, np.flatnonzero(self.node > 0)
        value, slope = self._pipes_at(load)
        own = self.value + self.peak * tree.sum_along(slope)[self.node]
        # The buildings follow the tree's nodes, as its leaves.
        first = len(tree) + 1
        parent = np.concatenate(([0], tree.up, self.node[connected]))
        fed = _below(tree, self.node, (self.node > 0).astype(float))
        fed = np.concatenate(([np.inf], fed, np.ones(len(connected))))
        starts_branch = (fed < fed[parent]).tolist()
        worth = [0.0, *(value - slope * load).tolist(), *own[connected].tolist()]
        needed = [False] * first + self.mandatory[connected].tolist()
        above, cut_at = parent.tolist(), [0] * len(parent)
        for node in range(len(above) - 1, 0, -1):
            if starts_branch[node] and worth[node] < 0 and not needed[node]:
                cut_at[node] = node
            else:
                worth[above[node]] += worth[node]
                needed[above[node]] |= needed[node]
        for node in range(1, len(above)):
            cut_at[node] = cut_at[node] or cut_at[above[node]]

        cut = np.array(cut_at[first:])
        out, cut = connected[cut > 0], cut[cut > 0]
        losses, peak = Losses.none(len(self.node)), self.peak[out]
        losses.branch[out] = np.array(worth)[cut]
        losses.share[out] = losses.branch[out] * peak / np.bincount(cut, peak)[cut]
        losses.buildings[out] = np.bincount(cut)[cut]
        return losses


def _below(tree: Tree, node: Array, per_building: Array) -> Array:
    return tree.sum_below(np.bincount(node, per_building, len(tree) + 1))
