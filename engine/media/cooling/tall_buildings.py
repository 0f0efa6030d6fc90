"""Buildings whose column of water leaves the pump too little of the pressure range."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.progress import Progress
from ...base.units import PERCENT
from ...checking.rules import Checker
from ...operating.circuit.limits import Limits
from ...operating.circuit.sized import SizedSubnet
from ...optimiser.problem import TOLERANCE, Outcome
from ...site.advice import Advice
from ...sizing.circuit.ring_sizing import size_with_rings
from ...sizing.circuit.sizer import Sizer
from . import findings as cooling_findings

# With so many times its head still free, the pressure limit has not widened a design: one size
# less about triples a pipe's friction. A greater number only costs the time of a second sizing.
_AMPLE_HEADS = 3.0
_WORTH_TELLING = 0.02  # of the life-cycle cost; an exchanger would use up a smaller saving


def too_tall(checker: Checker, progress: Progress) -> list[Advice]:
    """Found by sizing again, as if every building had an exchanger in its basement."""
    sized, limits = checker.design.sized, checker.design.sized.limits
    ground = limits.point_rise.max(initial=limits.node_rise.max())
    if limits.chosen_holding or limits.top_rise.max() <= ground or not sized.search:
        return []
    outcome = sized.search.outcome
    if _spare(limits, outcome) > _AMPLE_HEADS * outcome.head:
        return []
    low = _without_heights(checker, progress)
    if not (low.search and low.meets_limits):
        return []
    if not sized.meets_limits or low.search.outcome.excess <= TOLERANCE < outcome.excess:
        kind = cooling_findings.TOO_TALL
    elif sized.cost - low.cost > _WORTH_TELLING * sized.cost:
        kind = cooling_findings.TALL_AND_DEAR
    else:
        return []

    subnet = sized.subnet
    height = checker.network.district.loads.building_height[subnet.consumer_rows]
    top = limits.node_rise[subnet.consumer_node] + height
    beyond = top - max(_highest_water(low.limits, low.search.outcome), ground)
    saving = np.full(len(top), (1 - low.cost / sized.cost) / PERCENT)
    return checker.at_consumers(
        kind,
        excess=np.where(top == top.max(), np.inf, beyond),
        value=height,
        limit=None,
        branch=np.zeros(len(top), int),
        saving=saving,
    )


def _without_heights(checker: Checker, progress: Progress) -> SizedSubnet:
    district, sized = checker.network.district, checker.design.sized
    loads = replace(district.loads, building_height=np.zeros(len(district.loads.peak)))
    network = replace(checker.network, district=replace(district, loads=loads))
    laying = np.zeros(len(district.lines.layer) + 1, int)  # by row, and last for added pipes
    laying[sized.subnet.pipes.row] = sized.laying
    if sized.subnet.is_meshed:
        return size_with_rings(network, sized.subnet, laying, checker.conditions, progress).sized
    return Sizer(network, sized.subnet, laying, checker.conditions).roughly(progress)


def _spare(limits: Limits, outcome: Outcome) -> float:
    """Pa by which the holding pressure could rise; negative if the reserve is broken already."""
    return float(outcome.plant.supply_max - outcome.head - limits.holding)


def _highest_water(limits: Limits, outcome: Outcome) -> float:
    """The metres above the plant that these sizes could keep under pressure."""
    spare = _spare(limits, outcome) + (limits.reserve if outcome.excess > TOLERANCE else 0)
    return (limits.holding + spare - limits.back.lowest) / limits.back.weight
