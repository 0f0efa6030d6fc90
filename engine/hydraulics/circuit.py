"""The components of a liquid's circuit, put together: supply, substations, return and plants."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..physics.liquid import Liquid
from .mesh import Mesh, MeshState, Side
from .mesh_pipes import EquallyHeavyPipes, HeatedPipes, MeshPipes
from .pipework import FixedDraws, Pipework
from .plants import Feeds, Plants
from .ring_closure import RingClosure, SpreadingClosure
from .solver import Component, solve
from .substations import MOST_ADJUSTMENTS, Consumers, Substations, SubstationsOnMesh
from .temperatures import RETURN, SUPPLY, Heat, Temperatures, Trenches
from .tree_pipes import ReturnOnTree, SupplyOnTree

TOLERANCE = 2e-5  # the change of any flow, as a share, at which a mesh counts as steady
# A state with a looser tolerance only counts in sums, and takes the quickest way. Finer ones decide
# bypasses and sizes, whose stored figures would move if they stopped elsewhere within theirs.
_ROUGH = 0.01
_USUAL_DROP_J_KG = 2.5e5  # 60 K of water, of which the same share is the enthalpies' tolerance
_TREE_TOLERANCE_J_KG = 5.0  # about a thousandth of a kelvin
_MOST_MESH_ROUNDS = 500  # long after the last stage of the relaxation has begun
_MOST_TREE_ROUNDS = 40 * (MOST_ADJUSTMENTS + 1)  # so that the return has its turn 40 times


class Unsettled(Exception):
    """No steady state was found. Its worst place is a `pipe`, or else a `consumer`."""

    def __init__(self, pipe: int | None = None, consumer: int = 0) -> None:
        self.pipe, self.consumer = pipe, consumer


@dataclass(frozen=True)
class Start:
    """First guesses."""

    drawn: Array  # by consumer
    return_c: float
    like: MeshState | None = None  # whose flows divide in about the same way


def solve_tree(
    liquid: Liquid,
    trenches: Trenches,
    consumers: Consumers,
    supply_c: float,
    start: Start,
    progress: Progress,
) -> Temperatures:
    """With one plant, at the root."""
    tree, plant_c, supply = trenches.tree, (supply_c, start.return_c), liquid.enthalpy(supply_c)
    heat = Heat(
        liquid, trenches, plant_c=plant_c, first_mean_c=plant_c, tolerance=_TREE_TOLERANCE_J_KG
    )
    substations = Substations(consumers, start.drawn, heat, nodes=len(tree) + 1)
    components = (
        Pipework(tree, SupplyOnTree(tree, heat, supply), [substations]),
        substations,
        Pipework(tree, ReturnOnTree(tree, heat, substations), [substations]),
    )
    if not solve(components, _MOST_TREE_ROUNDS, progress):
        raise Unsettled(consumer=substations.least_settled)
    produced = float(substations.flow.sum() * (supply - heat.at_nodes[RETURN][0]))
    return heat.temperatures(
        liquid.temperature,
        arriving=substations.arriving,
        leaving=substations.leaving,
        flow=substations.flow,
        produced=produced,
    )


def solve_mesh(
    mesh: Mesh,
    trenches: Trenches,
    consumers: Consumers,
    feeds: Feeds,
    start: Start,
    progress: Progress,
    *,
    tolerance: float = TOLERANCE,
    has_buoyancy: bool = True,
) -> MeshState:
    """Supply and return each close their own rings."""
    liquid, tree, hottest_c = mesh.liquid, trenches.tree, float(feeds.supply_c.max())
    supply_c, supply_flow = _first_guess(mesh, SUPPLY, start, hottest_c)
    return_c, return_flow = _first_guess(mesh, RETURN, start, start.return_c)
    spreads = not has_buoyancy and tolerance > _ROUGH
    closure = SpreadingClosure if spreads else RingClosure
    supply_rings = closure(mesh.system, mesh.supply.narrowness, tolerance, supply_flow)
    return_rings = closure(
        mesh.system, mesh.back.narrowness, tolerance, None if spreads else return_flow
    )
    heat = Heat(
        liquid,
        trenches,
        plant_c=(hottest_c, start.return_c),
        first_mean_c=(supply_c, return_c),
        tolerance=tolerance * _USUAL_DROP_J_KG,
    )
    substations = SubstationsOnMesh(consumers, start.drawn, heat, nodes=len(tree) + 1)
    plants = Plants(feeds, substations, heat, start.return_c, tolerance)
    pipes = HeatedPipes if has_buoyancy else EquallyHeavyPipes
    supply = pipes(mesh, SUPPLY, supply_c, heat, source=plants)
    back = pipes(mesh, RETURN, return_c, heat, source=substations)
    followed = None if has_buoyancy or spreads else substations
    components = (
        Pipework(tree, supply, [substations, plants], supply_rings),
        substations,
        _ReturnLikeSupply(supply_rings, return_rings, followed),
        Pipework(tree, back, [substations, plants], return_rings),
        plants,
    )
    if not solve(components, _MOST_MESH_ROUNDS, progress):
        if supply_rings.is_closed and return_rings.is_closed:
            raise Unsettled(consumer=int(np.argmin(substations.arriving - substations.leaving)))
        raise Unsettled(int(np.argmax(np.maximum(supply_rings.residual, return_rings.residual))))

    produced = float(plants.produced.sum())
    temperatures = heat.temperatures(
        liquid.bounded_temperature,
        arriving=substations.arriving,
        leaving=substations.leaving,
        flow=substations.flow,
        produced=produced,
    )
    return MeshState(
        **vars(temperatures),
        supply=supply.state(),
        back=back.state(),
        plant_flow=plants.flow,
        plant_supply_c=feeds.supply_c,
        plant_heat=plants.produced,
    )


def rebalanced(mesh: Mesh, side: int, like: Side, drawn: Array, progress: Progress) -> Side:
    """With other draws, by node and negative where a plant feeds, at the same temperatures."""
    pipes = MeshPipes(mesh, side, like.mean_c)
    rings = RingClosure(mesh.system, mesh.bores(side).narrowness, TOLERANCE, like.flow)
    pipework = Pipework(mesh.rings.tree, pipes, [FixedDraws(drawn)], rings)
    if not solve([pipework], _MOST_MESH_ROUNDS, progress):
        raise Unsettled(int(np.argmax(rings.residual)))
    return pipes.state()


class _ReturnLikeSupply(Component):
    """Starts the return's rings from the supply's flows, where those are the better guess.

    That is at first. Without buoyancy the two divide alike, so it is also whenever the `followed`
    substations took a full step while the return waited.
    """

    def __init__(
        self, supply: RingClosure, back: RingClosure, followed: SubstationsOnMesh | None
    ) -> None:
        self._supply, self._back, self._followed, self._steps_seen = supply, back, followed, 0

    def update(self) -> bool:
        steps = self._followed.full_steps if self._followed else 0
        if self._back.closing_flow is None or steps > self._steps_seen:
            self._back.closing_flow, self._steps_seen = self._supply.closing_flow, steps
        return True


def _first_guess(mesh: Mesh, side: int, start: Start, plain_c: float) -> tuple[Array, Array | None]:
    """The pipes' mean temperatures and flows."""
    if start.like is None:
        return np.full(len(mesh.rise), plain_c), None
    like = start.like.supply if side == SUPPLY else start.like.back
    return like.mean_c, like.flow * (start.drawn.sum() / start.like.consumer_flow.sum())
