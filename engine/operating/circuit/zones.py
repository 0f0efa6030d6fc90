"""What stations do to a subnet's pressures: each section gets its own from its source."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...network.model import Subnet
from ...optimiser.chain import Needs, Sources
from .limits import Limits
from .pressures import Hydraulics
from .sized import SizedSubnet


def zoned_hydraulics(plain: Hydraulics, holding: float, lift: float | None = None) -> Hydraulics:
    """`plain` has the heads as friction alone leaves them, from any start.

    Without a `lift` between supply and return at the plant, it is the least that will do.
    """
    subnet, limits = plain.subnet, plain.limits
    needs, at = _needs(plain), subnet.section_start
    sources = limits.chain.settle(needs, holding, lift)
    if lift is None and sources.lift[0] > limits.max_head:
        sources = limits.chain.settle(needs, holding, limits.max_head)
    supply, back = (
        head + (pressure + side.weight * limits.node_rise[at] - head[at])[subnet.section]
        for head, pressure, side in (
            (plain.supply_head, sources.supply, limits.supply),
            (plain.return_head, sources.back, limits.back),
        )
    )
    return Hydraulics(subnet, limits, supply, back, sources)


def with_lifts(plain: Hydraulics, lift: Array, most: Array, holding: float) -> Hydraulics:
    """By section, its pump adds the `lift`. For NaN it adds what is needed, up to the `most`.

    `plain` has no lift at the plant. Only stations need the `holding`; without any, the return
    stays as it is.
    """
    limits, lift = plain.limits, lift.copy()
    given = None if np.isnan(lift[0]) else float(lift[0])
    if not len(plain.subnet.stations):
        needed = max((limits.head_needed - plain.supply_head + plain.return_head).max(), 0)
        added = min(needed, most[0]) if given is None else given
        return replace(plain, supply_head=plain.supply_head + added)
    while True:
        capped = replace(limits, max_head=most[0], chain=replace(limits.chain, set_lift=lift))
        found = zoned_hydraulics(replace(plain, limits=capped), holding, given)
        is_beyond = np.isnan(lift) & (cast(Sources, found.sources).lift > most)
        if not is_beyond[1:].any():
            return replace(found, limits=limits)
        last = np.flatnonzero(is_beyond)[-1]  # the pumps before it must make up for it
        lift[last] = most[last]


def tree_hydraulics(sized: SizedSubnet) -> Hydraulics:
    if sized.search is None:
        raise ValueError("only a search gives the plant's pressures")
    subnet, limits, drops = sized.subnet, sized.limits, (sized.supply_drop, sized.return_drop)
    if len(subnet.stations):
        return zoned_hydraulics(of_friction(subnet, limits, *drops), limits.holding)
    return Hydraulics.of(subnet, limits, sized.search.outcome, *drops)


def of_friction(
    subnet: Subnet, limits: Limits, supply_drop: Array, return_drop: Array
) -> Hydraulics:
    along = subnet.tree.sum_along
    return Hydraulics(subnet, limits, -along(supply_drop), along(return_drop))


def _needs(plain: Hydraulics) -> Needs:
    subnet, limits = plain.subnet, plain.limits
    at, section = subnet.section_start, subnet.section
    nodes, points = plain.at_nodes(slice(None), limits.node_rise), plain.along_pipes()
    tops = plain.at_nodes(slice(None), limits.top_rise)
    across, lack = nodes.supply - nodes.back, limits.supply.lowest
    difference, supply = np.zeros((2, len(at)))
    np.maximum.at(difference, section, limits.differential - across + across[at][section])
    for own, pressure in ((section, tops.supply), (subnet.point_section, points.supply)):
        np.maximum.at(supply, own, lack - pressure + nodes.supply[at][own])
    supply[0] -= max(limits.lowest_standstill - limits.holding, 0)  # no head mends that
    above = at[limits.chain.parent.clip(0)]
    return Needs(
        difference,
        supply,
        plain.supply_head[above] - plain.supply_head[at],
        plain.return_head[at] - plain.return_head[above],
    )
