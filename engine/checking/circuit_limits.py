"""A designed subnet held against every limit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import BAR, KW
from ..findings import limit_findings, plant_findings, station_findings
from ..findings.finding import INFO, Finding, FindingKind
from ..findings.state_names import CLOSED_VALVES, PEAK, STANDSTILL
from ..network.model import LIVE, Network
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.limits import Limits
from ..operating.circuit.pressures import Pressures
from ..operating.circuit.sized import Search, SizedSubnet
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict, mark
from ..optimiser.methods import least_excess
from ..optimiser.problem import TOLERANCE
from ..optimiser.sectioned import Sectioned
from .stations import check_stations

CAPACITY_ROUNDING = 1e-3  # a plant that is filled to its capacity must not fail by the last digits
_ALLOWANCE = 0.05 * BAR  # beyond the least pressure, which only the very largest pipes reach


def _breaches(
    pressures: Pressures, highest: Any, limits: Limits
) -> list[tuple[FindingKind, Array, Array]]:
    """For each kind of pressure limit: the pressure and the limit at each place."""
    supply, back = pressures.lowest_supply, pressures.lowest_back
    supply_is_worse = supply - limits.supply.boiling < back - limits.back.boiling
    breaches = [
        (limit_findings.OVERPRESSURE, pressures.highest, highest + np.zeros(len(supply))),
        (
            limit_findings.BOILING,
            np.where(supply_is_worse, supply, back),
            np.where(supply_is_worse, limits.supply.boiling, limits.back.boiling),
        ),
        (limit_findings.AIR_INGRESS, pressures.lowest, np.full(len(supply), limits.supply.air)),
    ]
    # An open system draws air long before it boils.
    return [each for each in breaches if not (limits.is_open and each[0] is limit_findings.BOILING)]


def _excess(kind: FindingKind, pressure: Array, limit: Array) -> Array:
    return pressure - limit if kind is limit_findings.OVERPRESSURE else limit - pressure


def _state_of(kind: FindingKind, pressure: float, pressures: Pressures, at: int) -> str:
    """In which the extreme `pressure` comes about at that place."""
    if min(abs(pressure - pressures.supply[at]), abs(pressure - pressures.back[at])) <= TOLERANCE:
        return PEAK
    return CLOSED_VALVES if kind is limit_findings.OVERPRESSURE else STANDSTILL


def check_subnet(
    design: SubnetDesign, network: Network, conditions: Conditions, progress: Progress
) -> Verdict:
    verdict = Verdict.clear(design.subnet)
    _check_pipes(design, network, conditions, verdict)
    _check_nodes(design, network, conditions, verdict)
    _check_differentials(design, network, verdict)
    conditions.check_supply(design, network, verdict)
    _check_plants(design, network, verdict)
    for node, finding in check_stations(design, conditions):
        verdict.findings.append(finding)
        if finding.kind.severity != INFO and verdict.node_status[node] == LIVE:
            verdict.node_status[node] = finding.kind.code
    _check_pressure_range(design, network, conditions, verdict, progress)
    return verdict


def _check_pipes(
    design: SubnetDesign, network: Network, conditions: Conditions, verdict: Verdict
) -> None:
    subnet, sized, catalogue = design.subnet, design.sized, conditions.catalogue
    paths, rows = subnet.pipes.paths, subnet.pipes.row
    rating = catalogue.max_pressure[sized.product][paths.pipe]
    pressures = design.hydraulics.along_pipes()
    for kind, pressure, limit in _breaches(pressures, rating, sized.limits):
        excess = _excess(kind, pressure, limit)
        if not (excess > TOLERANCE).any():
            continue
        worst_point = least_of_each(paths.pipe, -excess)
        broken = excess[worst_point] > TOLERANCE
        mark(verdict.pipe_status, broken, kind)
        for pipe, count in subnet.worst_of_stretches(broken, excess[worst_point]):
            at = worst_point[pipe]
            finding = kind.at(
                paths.xy[at], network.source(rows[pipe]), pressure[at] / BAR, limit[at] / BAR,
                z=paths.z[at], count=count,
            )  # fmt: skip
            verdict.findings.append(finding.in_state(_state_of(kind, pressure[at], pressures, at)))

    fastest = catalogue.max_velocity[sized.product]
    too_fast = sized.velocity > fastest
    mark(verdict.pipe_status, too_fast, limit_findings.VELOCITY)
    for pipe, count in subnet.worst_of_stretches(too_fast, sized.velocity / fastest):
        verdict.findings.append(
            limit_findings.VELOCITY.at(
                paths.place(pipe), network.source(rows[pipe]), sized.velocity[pipe], fastest[pipe],
                product=catalogue.products[sized.product[pipe]].name, count=count,
            )
        )  # fmt: skip


def _check_nodes(
    design: SubnetDesign, network: Network, conditions: Conditions, verdict: Verdict
) -> None:
    """The pipes' findings cover the nodes, but not the buildings above them."""
    subnet, limits = design.subnet, design.sized.limits
    rating = np.append(limits.highest, conditions.catalogue.max_pressure[design.sized.product])
    covered = {finding.kind for finding in verdict.findings}
    for rise in (limits.node_rise, limits.top_rise):
        pressures = design.hydraulics.at_nodes(slice(None), rise)
        for kind, pressure, limit in _breaches(pressures, rating, limits):
            excess = _excess(kind, pressure, limit)
            np.minimum(verdict.node_margin, -excess, out=verdict.node_margin)
            broken = excess > TOLERANCE
            new = broken & (verdict.node_status == LIVE)
            mark(verdict.node_status, broken, kind)
            mark(verdict.consumer_status, broken[subnet.consumer_node], kind)
            if rise is limits.node_rise and kind in covered:
                continue
            for node in np.flatnonzero(new):
                rows = subnet.consumer_rows[subnet.consumer_node == node]
                source = network.district.consumers.source(rows[0]) if len(rows) else (None, None)
                finding = kind.at(
                    subnet.node_xy[node], source, pressure[node] / BAR, limit[node] / BAR,
                    z=subnet.node_z[0] + rise[node], count=0,
                )  # fmt: skip
                key = _state_of(kind, pressure[node], pressures, int(node))
                verdict.findings.append(finding.in_state(key))


def _check_differentials(design: SubnetDesign, network: Network, verdict: Verdict) -> None:
    subnet, district = design.subnet, network.district
    node = subnet.consumer_node
    pressures = design.hydraulics.at_nodes(node, design.sized.limits.node_rise[node])
    needed = district.loads.differential[subnet.consumer_rows] / BAR
    arriving = (pressures.supply - pressures.back) / BAR
    is_short = arriving < needed - TOLERANCE / BAR
    mark_consumers(limit_findings.LOW_DP, is_short, arriving, needed, design, network, verdict)


def mark_consumers(
    kind: FindingKind,
    where: Array,
    value: Array,
    limit: Array,
    design: SubnetDesign,
    network: Network,
    verdict: Verdict,
) -> None:
    subnet = design.subnet
    mark(verdict.consumer_status, where, kind)
    mark(verdict.node_status, subnet.at_nodes(where) > 0, kind)
    for index in np.flatnonzero(where):
        source = network.district.consumers.source(subnet.consumer_rows[index])
        place = subnet.node_xy[subnet.consumer_node[index]]
        verdict.findings.append(kind.at(place, source, value[index], limit[index]))


def _check_plants(design: SubnetDesign, network: Network, verdict: Verdict) -> None:
    subnet, limits, district = design.subnet, design.sized.limits, network.district
    each = zip(
        subnet.plant_rows, subnet.plant_nodes, design.plant_heat, *design.hydraulics.pump_pressures
    )
    for row, node, heat, inlet, outlet in each:
        where, found = (subnet.node_xy[node], district.plants.source(row)), []
        if inlet < limits.pump_inlet - TOLERANCE:
            found.append(limit_findings.PUMP_INLET.at(*where, inlet / BAR, limits.pump_inlet / BAR))
        elif outlet > limits.highest + TOLERANCE and verdict.node_status[node] == LIVE:
            found.append(
                limit_findings.OVERPRESSURE.at(
                    *where, outlet / BAR, limits.highest / BAR, z=subnet.node_z[node], count=0
                )
            )
        head, most = outlet - inlet, limits.max_head + limits.plant_drop + limits.lift
        if head > most + TOLERANCE:
            found.append(plant_findings.OVER_HEAD.at(*where, head / BAR, most / BAR))
        capacity = district.plant_values.capacity[row]
        if heat > capacity * (1 + CAPACITY_ROUNDING):
            found.append(plant_findings.OVER_CAPACITY.at(*where, heat / KW, capacity / KW))
        if found:
            verdict.node_status[node] = found[0].kind.code
        verdict.findings.extend(found)


def _check_pressure_range(
    design: SubnetDesign,
    network: Network,
    conditions: Conditions,
    verdict: Verdict,
    progress: Progress,
) -> None:
    subnet, sized, limits = design.subnet, design.sized, design.sized.limits
    place, source = subnet.node_xy[0], network.district.plants.source(subnet.plant_row)
    paths = subnet.pipes.paths
    rating = conditions.catalogue.max_pressure[sized.product][paths.pipe]
    lowest = limits.lowest_standstill
    highest = (rating + limits.back.weight * limits.point_rise).min(initial=limits.highest)
    if not limits.holds_return:
        kind = (
            limit_findings.STANDSTILL_RANGE
            if lowest <= highest
            else limit_findings.STANDSTILL_UNSAFE
        )
        verdict.findings.append(kind.at(place, source, lowest / BAR, highest / BAR))

    search = sized.search
    if search and not sized.meets_limits and (np.isinf(search.bound) or search.shown_for):
        allowed = rating.min(initial=limits.highest)
        verdict.findings.append(
            _why_no_sizes(sized, search, (place, source), allowed, highest, progress)
        )


def _why_no_sizes(
    sized: SizedSubnet,
    search: Search,
    where: tuple[Any, Any],
    allowed: float,
    at_standstill: float,
    progress: Progress,
) -> Finding:
    """`at_standstill` is the highest pressure that the plant may hold."""
    limits, problem, z = sized.limits, search.problem, sized.subnet.node_z[0]
    eased, section = problem.relaxed(limits.reserve, np.inf, np.inf), 0
    if isinstance(eased, Sectioned):
        excesses = eased.excesses(*eased.at_work(eased.tapered(eased.widest)))
        excess, section = max(excesses.max(), 0), int(excesses.argmax())
    else:
        excess = least_excess(eased, progress)
    head = problem.evaluate(problem.widest).head
    if excess <= TOLERANCE and head > limits.max_head:
        needed, allowed = (
            (each + limits.plant_drop + limits.lift) / BAR for each in (head, limits.max_head)
        )
        return limit_findings.PUMP_TOO_WEAK.at(*where, value=needed, limit=allowed)
    subnet, (lows, highs) = sized.subnet, limits.height_ranges(sized.subnet)
    in_zone = subnet.zone_start == subnet.zone_start[section]
    low, high = lows[in_zone].min(), highs[in_zone].max()
    least = limits.lowest_standstill + limits.head_needed.max() + limits.plant_drop
    by_height = limits.back.weight * (high - low) > excess and least > at_standstill
    kind = limit_findings.STATIC_RANGE if by_height else limit_findings.NO_SIZES
    if len(subnet.stations):
        kind = station_findings.NO_SIZES_IN_ZONE
    if section:
        place = subnet.node_xy[subnet.section_start[section]]
        where = place, tuple(subnet.stations.source[section - 1])
    shown = Text("The map shows this method's sizes.")
    if search.shown_for:
        shown = Text("The map shows the sizes for {bar:.3g} bar(a).", bar=search.shown_for / BAR)
    return (kind if np.isinf(search.bound) else limit_findings.NONE_FOUND).at(
        *where, (allowed + excess + _ALLOWANCE) / BAR, allowed / BAR,
        low=z + low, high=z + high, shown=shown,
    )  # fmt: skip
