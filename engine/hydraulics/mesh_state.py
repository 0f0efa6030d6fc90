"""The steady flows and temperatures of a network with rings and several plants.

Supply and return are solved apart, each pipe at its own temperature.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..physics import water
from .mesh import RETURN, SUPPLY, Line, Mesh, Side, temperature
from .mixing import STILL
from .temperatures import Consumers, Temperatures, Trenches

TOLERANCE = 2e-5  # the change of any flow, as a share, at which a state counts as steady
_MOST_ROUNDS = 500
_HASTY_ROUNDS = 40  # then consumers and plants follow slowly, so as not to rock the rings
_SLOWLY = 0.25
_PATIENT_ROUNDS, _DEAD_BAND = 120, 0.02
_EASING, _HASTY_EASING = (80, 0.88), (10, 0.6)  # rounds before it, and its factor in each
_LARGE = 30_000  # nodes
_RETURN_EVERY = 6  # rounds, while the consumers' flows still change
_USUAL_DROP_J_KG = 2.5e5


class Unsettled(Exception):
    """No steady state was found. Its worst place is a `pipe`, or else a `consumer`."""

    def __init__(self, pipe: int | None = None, consumer: int = 0) -> None:
        self.pipe, self.consumer = pipe, consumer


@dataclass(frozen=True)
class Feeds:
    """By plant. The first makes up the rest; each other feeds a flow, or else so much heat."""

    node: Array
    supply_c: Array
    flow: Array  # kg/s, or NaN
    heat: Array  # W

    def flows(self, drawn: float, back: Array) -> Array:
        """`back` is the return's enthalpy at each. Those that feed heat give way first."""
        warming = np.maximum(water.enthalpy(self.supply_c) - back, 1.0)
        by_flow = np.nan_to_num(self.flow[1:])
        by_heat = np.where(np.isnan(self.flow), self.heat / warming, 0)[1:]
        by_flow = by_flow * min(1, drawn / max(by_flow.sum(), STILL))
        by_heat = by_heat * np.clip((drawn - by_flow.sum()) / max(by_heat.sum(), STILL), 0, 1)
        return np.append(max(drawn - by_flow.sum() - by_heat.sum(), 0), by_flow + by_heat)


@dataclass(frozen=True)
class MeshState(Temperatures):
    supply: Side
    back: Side
    plant_flow: Array
    plant_supply_c: Array
    plant_heat: Array


@dataclass(frozen=True)
class Start:
    """First guesses."""

    drawn: Array  # by consumer
    return_c: float
    like: MeshState | None = None  # whose flows divide in about the same way


def solve_mesh(
    mesh: Mesh,
    trenches: Trenches,
    consumers: Consumers,
    feeds: Feeds,
    start: Start,
    progress: Progress,
    tolerance: float = TOLERANCE,
    has_weight: bool = True,
) -> MeshState:
    u, node, count, drawn = trenches.u, consumers.node, len(mesh.node_z), start.drawn
    hottest, hot = float(feeds.supply_c.max()), water.enthalpy(feeds.supply_c)
    around, per_kelvin = trenches.enthalpy_scale(hottest)
    idle, metres = float(np.min(around)), trenches.length / per_kelvin
    to_supply, to_return = (u.u12 / np.maximum(own, 1e-12) for own in (u.u11, u.u22))
    supply, back = _lines(mesh, start, hottest, has_weight)
    at_plants, follows = np.full(len(hot), water.enthalpy(start.return_c)), start.like is None
    for turn in progress.each(range(_MOST_ROUNDS), every=1):
        supply.agility = back.agility = _agility(turn, count)
        pace = 1 if turn < _HASTY_ROUNDS else _SLOWLY
        fed = feeds.flows(drawn.sum(), at_plants)
        at_nodes, from_plants = np.bincount(node, drawn, count), np.bincount(feeds.node, fed, count)
        supply.route(at_nodes - from_plants)
        goal, earlier = around + to_supply * (back.mean - around), back.mean
        brought = np.bincount(feeds.node, fed * hot, count)
        supply.cool(u.u11 * metres, goal, trenches.exchanged, from_plants, brought, idle)
        supply.rub()
        unrest = supply.correct()
        leaving = consumers.leaving(supply.enthalpy[node], drawn)
        better = consumers.adjusted(supply.enthalpy[node], drawn)
        if (
            better is not None
            and turn > _PATIENT_ROUNDS
            and abs(better / drawn - 1).max() < _DEAD_BAND
        ):
            better = None  # bypasses that warm each other would trade their flows for ever
        taken = drawn
        if better is not None:  # the return hardly matters to this, and can wait
            drawn = drawn + (better - drawn) * pace
            follows |= not has_weight and turn < _HASTY_ROUNDS
            if (turn + 1) % _RETURN_EVERY and turn < _HASTY_ROUNDS:
                continue

        if follows:
            back.closing_flow, follows = supply.closing_flow, False
        back.route(at_nodes - from_plants)
        goal = around + to_return * (supply.mean - around)
        brought = np.bincount(node, taken * leaving, count)
        back.cool(u.u22 * metres, goal, trenches.exchanged, at_nodes, brought, idle)
        back.rub()
        unrest, returning = max(unrest, back.correct()), back.enthalpy[feeds.node]
        at_plants = at_plants + (returning - at_plants) * pace
        refed = abs(feeds.flows(drawn.sum(), returning) - fed).max() / drawn.sum()
        coupled = (to_supply * abs(back.mean - earlier)).max(initial=0) / _USUAL_DROP_J_KG
        if better is None and max(unrest, refed, coupled) < tolerance:
            heat = fed * (hot - returning)
            return MeshState(
                temperature(supply.enthalpy), temperature(back.enthalpy), temperature(leaving),
                drawn, supply.loss, back.loss,
                (supply.mean - around) / per_kelvin, (back.mean - around) / per_kelvin,
                float(heat.sum()), supply.side(), back.side(), fed, feeds.supply_c, heat,
            )  # fmt: skip
    if unrest >= tolerance:
        raise Unsettled(int(np.argmax(np.maximum(supply.unrest, back.unrest))))
    raise Unsettled(consumer=int(np.argmin(supply.enthalpy[node] - leaving)))


def _agility(turn: int, nodes: int) -> float:
    """On a slope a nearly still pipe may warm up, start to flow, cool and stop, over and over.

    So in the end the pipes' temperatures are eased to their means, for which the rings balance.
    """
    agile, easing = _EASING if nodes < _LARGE else _HASTY_EASING
    return 1.0 if turn < agile else 0.5 * easing ** (turn - agile)


def _lines(mesh: Mesh, start: Start, supply_c: float, has_weight: bool) -> tuple[Line, Line]:
    like, closing = start.like, mesh.rings.closure_nodes - 1

    def line(sign: int, plain_c: float) -> Line:
        if like is None:
            return Line(mesh, sign, np.full(len(mesh.rise), plain_c), None, has_weight)
        side = like.supply if sign == SUPPLY else like.back
        scale = start.drawn.sum() / like.consumer_flow.sum()
        return Line(mesh, sign, side.mean_c, side.flow[closing] * scale, has_weight)

    return line(SUPPLY, supply_c), line(RETURN, start.return_c)


def rebalanced(mesh: Mesh, sign: int, like: Side, drawn: Array, progress: Progress) -> Side:
    """With other draws, by node and negative where a plant feeds, at the same temperatures."""
    line = Line(mesh, sign, like.mean_c, like.flow[mesh.rings.closure_nodes - 1], True)
    for _ in progress.each(range(_MOST_ROUNDS), every=1):
        line.route(drawn)
        line.rub()
        if line.correct() < TOLERANCE:
            return line.side()
    raise Unsettled(int(np.argmax(line.unrest)))
