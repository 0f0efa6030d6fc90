"""What each plant of an existing network feeds at the peak."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable, cast

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import N_, Text
from ..base.units import KW
from ..findings import plant_findings
from ..findings.finding import Finding
from ..hydraulics.plants import Feeds
from ..network.district import District
from ..network.model import Subnet
from ..network.topology import nearest_source
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.meshed_flows import MeshedFlows
from ..operating.circuit.steps import Step
from ..operating.circuit.subnet_design import SubnetDesign
from ..settings import groups
from .designed_feeds import designed_heat

_LEAST_DROP_K = 2.0  # a supply any closer to the return would need a flood for its heat
_ROUNDING = 1e-3  # well above the solver's tolerance, so that what is left of that is no finding
_LEAST_RISE_K = 1.0  # as `_LEAST_DROP_K`, for cooling and its smaller differences
_MOST_TRIES = 4  # the pumps' work is about 1 % of a duty, so each gains two digits


def given_feeds(
    district: District,
    subnet: Subnet,
    drawn: Array,
    design: groups.Temperatures,
    findings: list[Finding],
) -> Feeds:
    """`drawn` is each consumer's flow at the design temperatures."""
    rows, values = subnet.plant_rows, district.plant_values
    supply_c = np.nan_to_num(values.supply_c[rows], nan=design.supply_temp_c)
    _check_supplies(district, rows, design)

    flow, heat = values.flow[rows], _heat_to_feed(district, subnet)
    is_open = np.isnan(flow) & np.isnan(heat)
    if is_open[1:].any():
        nearest = nearest_source(
            subnet.tree.up, subnet.rings.end, subnet.pipes.length, subnet.plant_nodes[is_open]
        )
        rest = max(1 - np.nansum(flow) / drawn.sum(), 0)
        flow[is_open] = rest * np.bincount(nearest[subnet.consumer_node], drawn, is_open.sum())
        for index in np.flatnonzero(is_open)[1:]:
            place, source = (
                subnet.node_xy[subnet.plant_nodes[index]],
                district.plants.source(rows[index]),
            )
            findings.append(plant_findings.SHARE_ASSUMED.at(place, source, flow[index]))
    return Feeds(subnet.plant_nodes, supply_c, flow, heat)


def _heat_to_feed(district: District, subnet: Subnet) -> Array:
    capacity = district.plant_values.capacity[subnet.plant_rows]
    return np.fmin(capacity, designed_heat(district, subnet))


def _check_supplies(district: District, rows: Array, design: groups.Temperatures) -> None:
    supply_c, back_c = district.plant_values.supply_c[rows], design.return_temp_c
    if design.supply_temp_c > back_c:
        is_useless = supply_c < back_c + _LEAST_DROP_K
        problem = N_(
            "Its supply of {supply:g} °C is not warmer than the return of {back:g} °C. "
            "Correct it, or lower RETURN_TEMP_C."
        )
    else:
        is_useless = supply_c > back_c - _LEAST_RISE_K
        problem = N_(
            "Its supply of {supply:g} °C is not at least 1 K colder than the return of {back:g} "
            "°C. Correct it, or raise RETURN_TEMP_C."
        )
    for index in np.flatnonzero(is_useless):
        raise InputError(
            Text(problem, supply=supply_c[index], back=back_c),
            *district.plants.source(rows[index]),
        )


def with_room_for_pump_heat(
    at_work: Callable[[Feeds], SubnetDesign], feeds: Feeds, conditions: Conditions
) -> SubnetDesign:
    """Where a pump's work adds to its plant's duty, a given duty leaves less for the network."""
    is_given, taken = np.isnan(feeds.flow), np.zeros(len(feeds.node))
    is_given[0] = False  # that plant makes up the rest
    for _ in range(_MOST_TRIES):
        design: SubnetDesign = conditions.with_pump_heat(
            at_work(replace(feeds, heat=feeds.heat * (1 - taken)))
        )
        carried = cast(MeshedFlows, design.meshed).state.plant_heat
        work = (design.plant_heat - carried) * (is_given & (carried > 0))
        earlier, taken = taken, work / np.maximum(work + abs(carried), 1.0)
        if abs(taken - earlier).max() < _ROUNDING / 10:
            break
    return design


def check_feeds(district: District, design: SubnetDesign, step: Step) -> list[Finding]:
    """Whether the plants could feed what they were given."""
    subnet, values = design.subnet, district.plant_values
    rows, drawn = subnet.plant_rows[1:], design.peak.consumer_flow.sum()
    asked = np.nan_to_num(values.flow[rows]) * step.share
    if asked.sum() > drawn * (1 + _ROUNDING):
        raise InputError(
            Text(
                "The plants with a fixed flow feed {fed:.2f} kg/s, but the consumers draw only "
                "{drawn:.2f}. Lower this plant's flow, or check the loads and their unit.",
                fed=asked.sum(),
                drawn=drawn,
            ),
            *district.plants.source(rows[asked.argmax()]),
        )
    heat, given = design.plant_heat[1:], _heat_to_feed(district, subnet)[1:] * min(step.load, 1)
    return [
        plant_findings.THROTTLED.at(
            subnet.node_xy[subnet.plant_nodes[index + 1]],
            district.plants.source(rows[index]),
            heat[index] / KW,
            given[index] / KW,
        )
        for index in np.flatnonzero(np.isnan(values.flow[rows]) & (heat < given * (1 - _ROUNDING)))
    ]
