"""What a standby plant saves when a pipe's failure parts its side from the other plants."""

from __future__ import annotations

from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..hydraulics.ring_trials import RingTrials
from ..operating.circuit.pumps import PumpsAtWork
from ..operating.circuit.subnet_design import SubnetDesign
from .headroom import Headroom


def lost_despite(
    plant: int,
    capacity: float,
    design: SubnetDesign,
    room: Headroom,
    trials: RingTrials,
    slack: Array,
    peak: Array,
    progress: Progress,
) -> Array:
    """W by pipe, of the consumers' `peak`; infinite where this standby `plant` is no help.

    It feeds what came through the pipe. Lost are those whose differential then falls by more than
    their `slack`, or the share that its `capacity` cannot meet, if that is more.
    """
    subnet, law, at = design.subnet, room.law, design.subnet.plant_nodes[plant]
    tree, node, own = subnet.tree, subnet.consumer_node, np.arange(len(subnet.tree))
    on_its_way = (own < at) & (tree.stop >= at)
    pumps = cast(PumpsAtWork, design.hydraulics.pumps)
    heat_per_kg = design.plant_heat.sum() / design.plant_flow.sum()
    volume_per_kg = pumps.volume[: len(subnet.plant_rows)].sum() / design.plant_flow.sum()
    unused = max(capacity - design.plant_heat[plant], 0)
    in_plant = design.sized.limits.plant_drop + design.sized.limits.lift
    is_core, lost = np.isin(own, trials.pipes), np.full(len(tree), np.inf)
    only_ways = np.flatnonzero(on_its_way & ~subnet.on_ring & (law.flow > 0))
    for pipe in progress.each(only_ways.tolist(), every=20):
        more = -law.flow[pipe] * on_its_way
        drops = tree.sum_along(law.further_drop(more)[0] * ~is_core)
        if len(trials.pipes):
            drops = drops + trials.balanced(more[None, trials.pipes])[1][0, trials.entry]
        most = pumps.curves.head(pumps.volume[plant] + law.flow[pipe] * volume_per_kg)[plant]
        offered = most - in_plant if np.isfinite(most) else room.differential[0]
        falls = drops[node] - drops[at] + room.differential[at] - offered
        beyond = (node > pipe) & (node <= tree.stop[pipe])
        unmet = max(1 - unused / (law.flow[pipe] * heat_per_kg), 0)
        lost[pipe] = max(~(falls <= slack) @ (peak * beyond), unmet * (beyond @ peak))
    return lost
