"""How much more load each place can take, and what limits it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..hydraulics.ring_trials import RingTrials
from ..operating.circuit.subnet_design import SubnetDesign
from ..physics.liquid import Liquid
from .headroom import Headroom

VELOCITY, GRADIENT, PRESSURE, CAPACITY = "velocity", "gradient", "pressure", "capacity"
# The further flows that are tried: the first is half a kW at a drop of 30 K. A limit is
# interpolated between two of them, so a greater ratio is quicker and less exact.
_LEAST_KG_S, _RATIO = 0.004, 2**0.75
_WORK = 2e5  # pipes in all trials of one such flow; more takes longer, less leaves places rough
_BEYOND = 1e12  # any limit
_NO_PIPE = -1


@dataclass(frozen=True)
class Spare:
    """By node."""

    heat: Array  # W
    pipe: Array  # or -1, where the plant sets the limit
    limit: Array  # VELOCITY, GRADIENT, PRESSURE or CAPACITY
    is_rough: bool  # whether some places on rings had no trial of their own


class _Crossings:
    """For each place, the flow at which a limit is used up, from trials of rising flows."""

    def __init__(self, count: int) -> None:
        self.flow, self._last = np.full(count, np.inf), np.zeros(count)

    def note(self, flow: float, used: Array) -> Array:
        """`used` is the share of the room that `flow` takes. Gives where it first passes 1."""
        new = np.flatnonzero((used > 1) & np.isinf(self.flow))
        now, last = used[new], np.maximum(self._last[new], 1e-9)
        between = flow * _RATIO ** (-np.log(now) / np.log(now / last))
        self.flow[new] = between if flow > _LEAST_KG_S else np.where(now < 1e3, flow / now, 0)
        self._last = used
        return new


def _share(taken: Array, room: Array) -> Array:
    """A limit that is already broken has no room, but stops only what makes it worse."""
    return np.where(taken > 1e-9, taken / np.maximum(room, 1e-9), 0)


class _Search:
    """A load at an anchor is solved with the rings. From there on it follows the tree."""

    def __init__(self, design: SubnetDesign, room: Headroom, trials: RingTrials, needed: float):
        subnet, self._room, self._trials = design.subnet, room, trials
        self._design, self._tree, count = design, subnet.tree, len(subnet.node_z)
        on_ring = np.unique(subnet.rings.end[subnet.on_ring])
        chosen = np.linspace(0, len(on_ring) - 1, min(trials.affordable(_WORK), len(on_ring)))
        self.anchors = on_ring[chosen.round().astype(int)]
        self.anchors = self.anchors[self.anchors > 0]
        self.is_rough = len(chosen) < len(on_ring)
        self._is_anchor = np.isin(np.arange(count), self.anchors)
        self._from = self._tree.last_marked(self._is_anchor[1:])
        self._more = trials.ways_to(trials.number[self.anchors]) * _LEAST_KG_S / _RATIO

        slack = room.differential - design.sized.limits.differential
        self._own_slack = np.minimum(room.differential - needed, slack)
        self._slack_beyond = -self._tree.greatest_below(-slack[subnet.same])
        self._core_slack = np.full(len(trials.pipes) + 1, np.inf)
        np.minimum.at(self._core_slack, trials.entry, slack)
        self.for_all, self.for_itself = _Crossings(count), _Crossings(count)
        self.pipes = np.full((2, count), _NO_PIPE)
        self.is_flow_limit = np.zeros(count, bool)  # of anchors

    def attempt(self, flow: float) -> None:
        tree, design = self._tree, self._design
        drop = self._room.law.further_drop(flow)[0]
        falls = self._room.head_lost(flow)[design.subnet.section_pump]
        stations = design.subnet.stations.pipe
        drop[stations] += falls[1:]
        along = tree.sum_along(drop)
        in_plant = design.sized.limits.plant_drop * ((1 + flow / design.sized.plant_flow) ** 2 - 1)
        in_plant += falls[0]
        # The trials know no pumps, so one before a ring counts against all rings, which errs low.
        before_rings = in_plant + falls[1:] @ np.isin(stations, self._trials.pipes)
        at_anchor, used, pipe, is_flow = self._at_anchors(flow, before_rings)
        start = np.full(len(along), in_plant)
        start[self.anchors] = at_anchor
        lost = start[self._from] + along - along[self._from]
        for_all = _share(lost, self._slack_beyond)
        for_all[self.anchors] = used
        new = (
            self.for_all.note(flow, for_all),
            self.for_itself.note(flow, _share(lost, self._own_slack)),
        )
        if any(map(len, new)):
            worst = tree.least_along(np.append(-in_plant, -drop)) - 1
            for pipes, nodes in zip(self.pipes, new):
                pipes[nodes] = worst[nodes]
        is_new = np.isin(self.anchors, new[0]) & is_flow
        self.pipes[0, self.anchors[is_new]] = pipe[is_new]
        self.is_flow_limit[self.anchors[is_new]] = True

    def _at_anchors(self, flow: float, in_plant: float) -> tuple[Array, Array, Array, Array]:
        """Pa lost, the share used of the tightest limit, the fullest pipe, and if that is it."""
        trials, rows = self._trials, np.flatnonzero(np.isinf(self.for_all.flow[self.anchors]))
        lost, used = np.full((2, len(self.anchors)), _BEYOND)
        pipe, is_flow = np.zeros(len(lost), int), np.zeros(len(lost), bool)
        if len(rows):
            self._more[rows], at_nodes = trials.balanced(self._more[rows] * _RATIO)
            now, at_nodes = abs(trials.law.flow), at_nodes + in_plant
            taken = abs(trials.law.flow + self._more[rows]) - now
            full = _share(taken, self._room.most_flow[trials.pipes] - now)
            low = _share(at_nodes, self._core_slack).max(axis=1)
            lost[rows] = at_nodes[np.arange(len(rows)), trials.number[self.anchors[rows]]]
            used[rows], is_flow[rows] = np.maximum(full.max(axis=1), low), full.max(axis=1) > low
            pipe[rows] = trials.pipes[full.argmax(axis=1)]
        unsettled = np.isnan(lost)
        lost[unsettled] = used[unsettled] = _BEYOND
        return lost, used, pipe, is_flow

    def result(self) -> tuple[Array, Array, Array]:
        """By node: the kg/s, the pipe, and whether it is that pipe's flow that limits."""
        room, own = self._room, np.arange(len(self._from))
        through = np.append(np.inf, np.maximum(room.most_flow - room.law.flow, 0))
        is_full = (through < self.for_all.flow) & ~self._is_anchor
        flow = np.where(is_full, through, self.for_all.flow)
        tightest = self._tree.least_along(flow, self._is_anchor)
        pipe = np.where(is_full, own - 1, self.pipes[0])[tightest]
        is_own = self.for_itself.flow < flow[tightest]
        return (
            np.minimum(self.for_itself.flow, flow[tightest]),
            np.where(is_own, self.pipes[1], pipe),
            (is_full | self.is_flow_limit)[tightest] & ~is_own,
        )


def spare_load(
    design: SubnetDesign,
    room: Headroom,
    trials: RingTrials,
    needed: float,
    capacity: float,
    liquid: Liquid,
    progress: Progress,
) -> Spare:
    """A new consumer has `needed` Pa. `capacity` is in W, of the plant that holds the pressure."""
    search = _Search(design, room, trials, needed)
    leaving = room.most_flow[design.subnet.tree.up == 0].sum() + design.sized.plant_flow
    levels = int(np.log(leaving / _LEAST_KG_S) / np.log(_RATIO)) + 2
    for level in progress.each(range(levels), every=1):
        search.attempt(_LEAST_KG_S * _RATIO**level)
    flow, pipe, is_full = search.result()
    limit = np.where(np.append(room.by_gradient, False)[pipe], GRADIENT, VELOCITY).astype(object)
    limit[~is_full] = PRESSURE

    step, subnet = design.operation.step, design.subnet
    sign = np.sign(step.supply_c - step.return_c)  # -1 for cooling
    poorest_c = (
        sign * (sign * np.append(design.peak.supply_c[subnet.plant_nodes], step.supply_c)).min()
    )
    offered_c = poorest_c - subnet.exchangers_passed * design.exchanger_loss_k
    enthalpy_drop = sign * (liquid.enthalpy(offered_c) - liquid.enthalpy(step.return_c))
    heat, unused = flow * np.maximum(enthalpy_drop, 1.0), max(capacity - design.plant_heat[0], 0)
    by_plant = heat > unused
    heat[by_plant], pipe[by_plant], limit[by_plant] = unused, _NO_PIPE, CAPACITY
    limit[np.isinf(heat)] = None
    return Spare(heat, pipe, limit, search.is_rough)
