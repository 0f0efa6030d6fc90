"""Sizes in a tree, which keep the pressure limits when it is simulated too.

The optimiser has all water at the design temperatures. On its way the water cools, grows thicker
and heavier, and needs about a thousandth more head: enough to break a limit that binds.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.meshed import MeshedSubnet
from ...operating.circuit.meshed_pressures import room_above, room_below
from ...operating.circuit.shared_plants import shared_feeds
from ...operating.circuit.subnet_design import SubnetDesign
from ...optimiser.problem import TOLERANCE
from .sizer import Sizer

_NEAR = 0.03  # of the highest pressure; with more room than that, no temperature uses it up
_MOST_TRIES = 4
_MORE = 1.5  # on what the temperatures took, since other sizes have other worst consumers


def size_tree(
    network: Network, subnet: Subnet, laying: Array, conditions: Conditions, progress: Progress
) -> SubnetDesign:
    sizer = Sizer(network, subnet, laying, conditions, progress.part(0, 0.03, "options"))
    first = SubnetDesign.of_tree(*sizer.size(progress.part(0.03, 1, "options")), conditions)
    rest = progress.part(1, 1)
    if not (first.sized.meets_limits and is_near_a_limit(first, conditions)):
        return first

    feeds = shared_feeds(network.district, subnet, sizer.demand, conditions.settings.temperatures)
    meshed = MeshedSubnet(network, subnet, sizer.demand, laying, feeds, conditions)
    limits, design, spare = meshed.limits, first, 0.0
    meshed.limits = replace(limits, max_head=np.inf)  # so that the head shows what is needed
    for _ in range(_MOST_TRIES):
        simulated = meshed.at_peak(design.sized.product, design.operation, rest)
        room = _room(replace(design, hydraulics=simulated.hydraulics), conditions)
        if room >= -TOLERANCE:
            return design
        spare = _MORE * max(_room(design, conditions) - room, spare)
        design = SubnetDesign.of_tree(*sizer.size_with_spare(spare, rest), conditions)
        if not design.sized.meets_limits:
            break
    # No sizes have that to spare, so the checks get the pressures that break the limit.
    meshed.limits = limits
    simulated = meshed.at_work(first.sized.product, rest)
    return replace(first, hydraulics=simulated.hydraulics)


def is_near_a_limit(design: SubnetDesign, conditions: Conditions) -> bool:
    return -TOLERANCE <= _room(design, conditions) < _NEAR * design.sized.limits.highest


def _room(design: SubnetDesign, conditions: Conditions) -> float:
    """Pa by which the pump's head could rise."""
    hydraulics, limits = design.hydraulics, design.sized.limits
    room = room_above(hydraulics, conditions.catalogue.max_pressure[design.sized.product])
    if not limits.holds_return:
        room += room_below(hydraulics)
    return min(room, limits.max_head + limits.plant_drop + limits.lift - hydraulics.pump_head)
