"""Solving a meshed subnet whose pumps give too little head."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...hydraulics.circuit import Unsettled
from ...hydraulics.mixing import STILL
from ...physics.friction import FLOW_EXPONENT
from .limits import Limits
from .meshed import MeshedSubnet
from .meshed_flows import MeshedFlows
from .meshed_pressures import meshed_hydraulics
from .operation import Operation
from .pressures import Hydraulics
from .pumps import Pumps
from .shortage import Shares, Shortage
from .subnet_design import SubnetDesign
from .unsettled import located

# Pa by which a valve may be amiss: at given temperatures, and once those have followed the flows
_SETTLED, _SETTLED_IN_ALL = 2.0, 10.0
# Where friction jumps from laminar to turbulent, no flow may fit exactly. The search then ends
# after so many steps or rounds that bring nothing, and the best counts if it is within so many Pa.
_PATIENCE, _PATIENCE_IN_ROUNDS, _NEARLY_SETTLED = 8, 3, 2000.0
_MOST_STEPS, _MOST_ROUNDS = 80, 20
_LEAST_RELAXATION = 1 / 16


def with_real_flows(meshed: MeshedSubnet, full: SubnetDesign, progress: Progress) -> SubnetDesign:
    """`full` is the state in which each consumer draws all that it wants.

    The shares are found at fixed temperatures, which then follow, in turns.
    """
    network, subnet = meshed.network, full.subnet
    need = network.district.loads.differential[subnet.consumer_rows]
    shortage = Shortage.of(full.hydraulics, need)
    if not shortage.is_felt(full.hydraulics):
        return full
    search = _Search(meshed, full, shortage, progress.part(0, 0))
    design, opened, rounds = full, np.ones(len(shortage.node)), []
    wanted = Shares(full.peak.consumer_flow, full.plant_flow[1:])
    for number in progress.each(range(_MOST_ROUNDS), every=1):
        better = search.balanced(opened, design, wanted)
        opened = better if number < _MOST_ROUNDS // 3 else (opened + better) / 2
        opened = np.where(better == 1, 1, opened)
        shares = shortage.shares(opened)
        design = search.solved(shares, wanted, design.operation)
        wanted = _followed(wanted, shares, design)
        residual = abs(shortage.residual(opened, design.hydraulics))
        rounds.append((residual.max(), number, design))
        amiss, best_round, _ = min(rounds)
        is_stuck = amiss < _NEARLY_SETTLED and number >= best_round + _PATIENCE_IN_ROUNDS
        if amiss < _SETTLED_IN_ALL or is_stuck:
            break
    amiss, _, design = min(rounds)
    if amiss > _NEARLY_SETTLED:
        with located(network, subnet, full.operation.step.load):
            raise Unsettled(max(int(shortage.node[residual.argmax()]) - 1, 0))
    return design


def _followed(wanted: Shares, shares: Shares, design: SubnetDesign) -> Shares:
    """Those who are not short suit their flows to the temperatures."""
    is_free = (shares.plants == 1) & (design.plant_flow[0] > STILL)
    return Shares(
        np.where(shares.consumers == 1, design.peak.consumer_flow, wanted.consumers),
        np.where(is_free, design.plant_flow[1:], wanted.plants),
    )


@dataclass(frozen=True)
class _Search:
    meshed: MeshedSubnet
    full: SubnetDesign
    shortage: Shortage
    progress: Progress

    @property
    def _pumps(self) -> Pumps:
        return cast(Pumps, self.full.hydraulics.pumps)

    def _limits(self, flow: float) -> Limits:
        """The plant's own drop is that of the full flow, and falls with it."""
        limits, share = self.full.sized.limits, min(flow / self.full.sized.plant_flow, 1)
        return limits.with_plant_drop(limits.plant_drop * share**FLOW_EXPONENT)

    def balanced(self, opened: Array, like: SubnetDesign, wanted: Shares) -> Array:
        """Newton's steps at the temperatures of `like`, shortened while they make things worse."""
        flows, relaxation, earlier = cast(MeshedFlows, like.meshed), 1.0, np.inf
        least, best_step = np.inf, 0
        for number in self.progress.each(range(_MOST_STEPS), every=1):
            flows, hydraulics = self._tried(self.shortage.shares(opened), wanted, like, flows)
            residual = self.shortage.residual(opened, hydraulics)
            amiss = float(np.linalg.norm(residual))
            if amiss < least or number == 1:
                least, best_step = amiss, number
                best = np.where(self.shortage.has_enough(hydraulics), 1, opened)
            if number and (abs(residual).max() < _SETTLED or number > best_step + _PATIENCE):
                break
            relaxation *= 1.5 if amiss < earlier else 0.5
            relaxation, earlier = min(max(relaxation, _LEAST_RELAXATION), 1), amiss
            better = self.shortage.step(opened, flows, hydraulics, wanted)
            opened = better + (opened - better) * (1 - relaxation)
        return best

    def _tried(
        self, shares: Shares, wanted: Shares, like: SubnetDesign, near: MeshedFlows
    ) -> tuple[MeshedFlows, Hydraulics]:
        """The design flows keep their ratio to the sums of the consumers' own."""
        subnet, into = like.subnet, like.operation.duty.flow
        now, then = map(
            subnet.summed, (wanted.consumers * shares.consumers, like.peak.consumer_flow)
        )
        into, fed = into * now / np.where(then > 0, then, 1), wanted.plants * shares.plants
        fed = fed * min(1, into[0] / max(fed.sum(), STILL))
        plant_flow = np.append(max(into[0] - fed.sum(), 0), fed)
        flows = self.meshed.rebalanced(near, into, plant_flow, self.progress)
        rating = self.meshed.operator.conditions.catalogue.max_pressure[like.sized.product]
        return flows, meshed_hydraulics(flows, self._limits(into[0]), rating, self._pumps)

    def solved(self, shares: Shares, wanted: Shares, like: Operation) -> SubnetDesign:
        """The whole state. The year stays that of the full flows."""
        full, product = self.full, self.full.sized.product
        drawn, fed = (
            np.where(share < 1, share * flow, np.nan) for share, flow in zip(shares, wanted)
        )
        operator = self.meshed.feeding(np.append(np.nan, fed) / like.step.share)
        operation = operator.with_set_flows(product, like, drawn, self.progress)
        got = operation.peak.consumer_heat / np.maximum(full.peak.consumer_heat, STILL)
        got = np.where(shares.consumers < 1, np.clip(got, STILL, 1), 1)
        operation = replace(
            operation,
            lacking=(1 - got) * full.peak.consumer_heat,
            unfed=np.append(0, wanted.plants * (1 - shares.plants)),
        )
        limits = self._limits(operation.duty.flow[0])
        design = self.meshed.in_operation(product, operation, limits, self._pumps, self.progress)
        # What the head withholds has its own finding, so the supply is judged by the rest.
        demand = replace(full.sized.demand, at_peak=full.sized.demand.at_peak * got)
        return replace(design, sized=replace(design.sized, demand=demand))
