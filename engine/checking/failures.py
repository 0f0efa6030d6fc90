"""The load that each pipe's failure cuts off."""

from __future__ import annotations

from collections.abc import Mapping
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..hydraulics.ring_trials import RingTrials
from ..operating.circuit.meshed_flows import MeshedFlows
from ..operating.circuit.subnet_design import SubnetDesign
from ..optimiser.problem import TOLERANCE
from .headroom import Headroom
from .standing_in import lost_despite

_WORK = 5e6  # pipes in all trials; more takes longer, less leaves more failures untried
_AT_ONCE = 2e5  # pipes in the trials that are solved together, which bounds the memory
# Of the differential that it needs, which a consumer that is short already must lose to count.
# With less, every pipe of its rings would cut it off; with more, real losses go unseen.
_FELT = 0.05


def load_cut_off(
    design: SubnetDesign,
    room: Headroom,
    trials: RingTrials,
    peak: Array,
    standby: Mapping[int, float],
    progress: Progress,
    *,
    is_head_assumed: bool,
) -> Array:
    """W by pipe, of the consumers' `peak`; NaN for ring pipes beyond what can be tried.

    `standby` has the capacity of each such plant, by its place among the subnet's.
    """
    subnet, node = design.subnet, design.subnet.consumer_node
    reached = cast(MeshedFlows, design.meshed).carried(subnet.at_nodes(peak))
    cut = np.maximum(reached, subnet.summed(peak)[1:])  # a plant beyond has no pressure held
    cut[subnet.on_ring] = np.nan
    needed = design.sized.limits.differential[node]
    slack = room.differential[node] - needed
    # An assumed head leaves the critical consumer no slack, so that a pascal would cut it off.
    has_none = (slack < -TOLERANCE) | is_head_assumed
    slack = np.maximum(slack, _FELT * needed * has_none) + TOLERANCE
    for plant, capacity in standby.items():
        left = lost_despite(plant, capacity, design, room, trials, slack, peak, progress.part(0, 0))
        cut = np.minimum(cut, left)

    busiest = np.flatnonzero(subnet.on_ring)
    busiest = busiest[np.argsort(-abs(room.law.flow[busiest]), kind="stable")]
    busiest, batch = busiest[: trials.affordable(_WORK)], max(trials.affordable(_AT_ONCE), 1)
    for first in progress.each(range(0, len(busiest), batch), every=1):
        pipes = busiest[first : first + batch]
        unchanged = np.zeros((len(pipes), len(trials.pipes)))
        lost = trials.balanced(unchanged, trials.number[pipes + 1] - 1)[1]
        short = (lost[:, trials.entry[node]] > slack) @ peak
        cut[pipes] = np.where(np.isnan(lost[:, -1]), np.nan, short)
    return cut
