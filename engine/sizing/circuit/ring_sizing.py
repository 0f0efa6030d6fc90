"""Sizes in a subnet with closed rings or several plants.

How the water divides does not depend on the branches' sizes. So the rings are solved first, and
the optimiser takes their drops as given.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Network, Subnet
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.limits import Limits
from ...operating.circuit.meshed import MeshedSubnet
from ...operating.circuit.meshed_pressures import room_above
from ...operating.circuit.operation import Duty
from ...operating.circuit.shared_plants import shared_feeds
from ...operating.circuit.sized import Search
from ...operating.circuit.subnet_design import SubnetDesign
from ...optimiser.problem import TOLERANCE
from .options import Settled
from .sizer import Sizer

# Of all that a wanted ring feeds, which each of its pipes can carry. More keeps more consumers
# supplied when one arm fails, and costs wider pipes.
_RESERVE_SHARE = 0.5
_WIDER = (1.0, 2.0, 4.0, 8.0)  # on that flow, for as long as the limits are broken
_MARGINS = (0.004, 0.015, 0.05)  # on the flows, for what the optimiser's temperatures leave out
_LEAST_FLOW = 1e-6  # kg/s; in a still pipe friction would have no price


def has_bound(subnet: Subnet) -> bool:
    """Whether the optimiser's bound holds: it chooses no ring's sizes, and prices only one pump."""
    return len(subnet.plant_rows) == 1 and not np.isnan(subnet.pipes.fixed_dn[subnet.on_ring]).any()


def size_with_rings(
    network: Network, subnet: Subnet, laying: Array, conditions: Conditions, progress: Progress
) -> SubnetDesign:
    sizer, meshed = _solvers(network, subnet, laying, conditions)
    shared, tries = subnet.undecided, []
    for turn, wider in enumerate(_WIDER if np.isnan(subnet.pipes.fixed_dn[shared]).any() else [1]):
        part = progress.part(0, 0.8).part(1 - 0.2**turn, 1 - 0.2 ** (turn + 1))
        worked = _with_guessed_sizes(sizer, meshed, wider, part.part(0, 0.2, "temperatures"))
        tries.append(_with_branches_sized(sizer, meshed, worked, shared, part.part(0.2, 1)))
        if _lack(tries[-1], conditions) <= TOLERANCE:
            break
    best = min(tries, key=lambda each: round(max(_lack(each, conditions), 0), -4))
    return _with_bound(sizer, meshed, best, progress.part(0.8, 1))


def closed_flows(
    network: Network, subnet: Subnet, laying: Array, conditions: Conditions, progress: Progress
) -> Array:
    """The design flow of each pipe, without sizing the branches."""
    sizer, meshed = _solvers(network, subnet, laying, conditions)
    return _with_guessed_sizes(sizer, meshed, 1, progress).sized.flow


def keeps_limits(design: SubnetDesign, conditions: Conditions) -> bool:
    return _lack(design, conditions) <= TOLERANCE


def _solvers(
    network: Network, subnet: Subnet, laying: Array, conditions: Conditions
) -> tuple[Sizer, MeshedSubnet]:
    sizer = Sizer(network, subnet, laying, conditions)
    feeds = shared_feeds(network.district, subnet, sizer.demand, conditions.settings.temperatures)
    return sizer, MeshedSubnet(network, subnet, sizer.demand, laying, feeds, conditions)


def _with_guessed_sizes(
    sizer: Sizer, meshed: MeshedSubnet, wider: float, progress: Progress
) -> SubnetDesign:
    subnet, duty = meshed.operator.subnet, meshed.operator.nominal_duty()
    shared = subnet.undecided
    is_new = shared & np.isnan(subnet.pipes.fixed_dn)
    reserve = _reserve_flows(subnet, duty.flow, is_new)

    def guess(flow: Array) -> Array:
        flow = np.maximum(np.where(shared, np.maximum(flow, reserve) * wider, flow), _LEAST_FLOW)
        return sizer.guess(replace(duty, flow=np.append(duty.flow[0], flow)))

    worked = meshed.at_work(guess(duty.flow[1:]), progress.part(0, 0.5))
    if is_new.any():  # their sizes follow the flows of the closed rings, not of the tree
        worked = meshed.at_work(guess(worked.sized.flow), progress.part(0.5, 1))
    return worked


def _reserve_flows(subnet: Subnet, into: Array, is_new: Array) -> Array:
    """By pipe: the flow that lets a ring, or a plant, stand in for a part that has failed."""
    tree, reserve = subnet.tree, np.zeros(len(subnet.tree))
    if not is_new.any():
        return reserve
    for closure in subnet.rings.closure_nodes:
        one, other = tree.path_to(closure), tree.path_to(subnet.same[closure])
        arms = np.setdiff1d(one, other), np.setdiff1d(other, one)
        ring, fed = np.concatenate(arms), sum(into[arm[0] + 1] for arm in arms if len(arm))
        reserve[ring] = np.maximum(reserve[ring], _RESERVE_SHARE * fed)
    for node in subnet.plant_nodes[1:]:
        way = tree.path_to(node)
        reserve[way] = np.maximum(reserve[way], _RESERVE_SHARE * into[0] / len(subnet.plant_nodes))
    return reserve


def _with_branches_sized(
    sizer: Sizer, meshed: MeshedSubnet, worked: SubnetDesign, shared: Array, progress: Progress
) -> SubnetDesign:
    conditions, pipes = meshed.operator.conditions, np.flatnonzero(shared)
    tries = []
    for turn, margin in enumerate(_MARGINS):
        part = progress.part(1 - 0.2**turn, 1 - 0.2 ** (turn + 1))
        settled, duty, limits = _for_the_optimiser(worked, meshed, pipes, margin)
        sized = sizer.around(settled, duty, limits, part.part(0, 0.7))
        worked = meshed.at_work(
            sized.product, part.part(0.7, 1, "temperatures"), like=worked.operation
        )
        tries.append(_with_search(worked, sized.search, conditions))
        if _lack(worked, conditions) <= TOLERANCE or not (
            sized.search and sized.search.outcome.feasible
        ):
            break
    return min(tries, key=lambda each: round(max(_lack(each, conditions), 0), -2))


def _for_the_optimiser(
    worked: SubnetDesign, meshed: MeshedSubnet, pipes: Array, margin: float
) -> tuple[Settled, Duty, Limits]:
    """With the drops that these `pipes` have, and a `margin` on the flows."""
    heads, duty, more = worked.hydraulics, worked.sized.duty, (1 + margin) ** 2
    up, limits = worked.subnet.tree.up, meshed.limits
    settled = Settled(
        pipes,
        worked.sized.product[pipes],
        more * (heads.supply_head[up] - heads.supply_head[1:])[pipes],
        more * (heads.return_head[1:] - heads.return_head[up])[pipes],
    )
    if limits.holds_return:  # a second pump may need more than the standstill does
        limits = replace(limits, chosen_holding=float(heads.return_head[0]))
    return settled, replace(duty, flow=np.maximum(duty.flow, _LEAST_FLOW)).raised(margin), limits


def _with_bound(
    sizer: Sizer, meshed: MeshedSubnet, design: SubnetDesign, progress: Progress
) -> SubnetDesign:
    """For the design's own flows, in place of the search's, which had a margin."""
    search, subnet = design.sized.search, design.subnet
    if search is None or not np.isfinite(search.bound):
        return design
    given = _for_the_optimiser(design, meshed, np.flatnonzero(subnet.undecided), margin=0)
    bound = design.costs.total * sizer.share_proved(*given, design.sized.product, progress)
    return replace(design, sized=replace(design.sized, search=replace(search, bound=bound)))


def _lack(design: SubnetDesign, conditions: Conditions) -> float:
    """Pa by which the worst pressure limit or rule is broken. A pipe too fast counts too."""
    sized, catalogue, limits = design.sized, conditions.catalogue, design.sized.limits
    at_nodes = design.hydraulics.at_nodes(slice(None), limits.node_rise)
    differential = (at_nodes.supply - at_nodes.back)[design.subnet.consumer_node]
    is_new = np.isnan(design.subnet.pipes.fixed_dn)
    too_fast = (sized.velocity > catalogue.max_velocity[sized.product]) & is_new
    return max(
        limits.reserve - room_above(design.hydraulics, catalogue.max_pressure[sized.product]),
        float(design.hydraulics.pump_heads.max() - limits.plant_drop - limits.max_head),
        float(differential.max() - limits.max_differential),
        float((limits.differential[design.subnet.consumer_node] - differential).max()),
        float(sized.supply_drop[too_fast].sum()),
    )


def _with_search(
    design: SubnetDesign, search: Search | None, conditions: Conditions
) -> SubnetDesign:
    """The search's costs on the scale of the closed network, which also has the last word."""
    if search is None:
        return design
    scale = design.costs.total / search.outcome.cost
    outcome = replace(search.outcome, cost=design.costs.total)
    thumb = replace(search.rule_of_thumb, cost=search.rule_of_thumb.cost * scale)
    search = replace(search, outcome=outcome, rule_of_thumb=thumb)
    if _lack(design, conditions) <= TOLERANCE and not outcome.feasible:
        outcome = replace(outcome, excess=0.0, excess_head=0.0, excess_difference=0.0)
        search = replace(search, outcome=outcome, bound=np.nan, shown_for=None)
    if not has_bound(design.subnet):
        search = replace(search, bound=np.nan)
    return replace(design, sized=replace(design.sized, search=search))
