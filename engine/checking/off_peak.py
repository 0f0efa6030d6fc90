"""What breaks only off the peak, although the controls work."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR
from ..findings import state_findings
from ..findings.finding import ERROR, Finding
from ..findings.state_names import CLOSED_VALVES, LOWEST_LOAD, PART_LOAD, PEAK, STANDSTILL
from ..network.model import Network
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict, mark
from ..optimiser.problem import TOLERANCE
from ..site.advice import Advice
from .rules import Checker
from .states import CheckedState, finding_at

# Of the differential. A smaller lack costs a consumer under 5 % of its flow, as the thicker water
# of a network with constant flow does on any mild day.
_ENOUGH = 0.9
# Over this height, 40 K between a ring's arms drive with 400 Pa: about a summer's friction.
_LEVEL_M = 2.0
_SHOWN_BAR = 0.05  # a smaller excess of the differential does not show in its message


def check_off_peak(
    checked: list[CheckedState],
    design: SubnetDesign,
    network: Network,
    conditions: Conditions,
    verdict: Verdict,
) -> list[Advice]:
    """Where the states that the sizes are chosen for break a limit, that is said already.

    Only a booster's control is named even then, since it is the cause and has its own remedy.
    """
    by_key = {each.name.key: each for each in checked}
    off_peak = [by_key[key] for key in (PART_LOAD, LOWEST_LOAD) if key in by_key]
    has_errors = any(each.kind.severity == ERROR for each in verdict.findings)
    high, low = state_findings.TOO_HIGH_OFF_PEAK, state_findings.TOO_LOW_OFF_PEAK
    is_rigid = design.hydraulics.has_rigid_booster
    if is_rigid:
        high, low = state_findings.TOO_HIGH_BY_A_BOOSTER, state_findings.TOO_LOW_BY_A_BOOSTER
    limits = [(high, each.upper, each) for each in off_peak]
    limits += [(low, each.lower, each) for each in off_peak]
    if is_rigid:  # its upper limit is among those that the sizes are held against
        limits.append((low, by_key[CLOSED_VALVES].lower, by_key[CLOSED_VALVES]))
    if not has_errors or (is_rigid and by_key[PEAK].holds and by_key[STANDSTILL].holds):
        for kind, worst, state in limits:
            if worst.is_noticeable or (state.off_peak is None and worst.excess > TOLERANCE):
                verdict.findings.append(finding_at(kind, worst, state, design, network))
                mark(verdict.pipe_status, worst.broken_pipes, kind)
    advice = _high_differentials(by_key[PEAK], off_peak, Checker(design, network, conditions))
    if has_errors or not off_peak:
        return advice
    verdict.findings.extend(_sloping_rings(design, network))
    return advice + [each for state in off_peak for each in _short_of_head(state, design, network)]


def _differentials(state: CheckedState, design: SubnetDesign) -> Array:
    """Pa by consumer."""
    node = design.subnet.consumer_node
    pressures = state.hydraulics.at_nodes(node, design.sized.limits.node_rise[node])
    return np.asarray(pressures.supply - pressures.back)


def _high_differentials(
    peak: CheckedState, off_peak: list[CheckedState], checker: Checker
) -> list[Advice]:
    """In each state that hits consumers whom the peak and the states before it spare."""
    design, kind, advice = checker.design, state_findings.HIGH_DP_OFF_PEAK, []
    most = checker.conditions.settings.with_practice().rules.max_consumer_dp_bar or 0
    is_named = _differentials(peak, design) > most * BAR + TOLERANCE
    for state in off_peak if design.sized.meets_limits else ():
        bar = _differentials(state, design) / BAR
        if ((bar > most + _SHOWN_BAR) & ~is_named).any():
            is_named |= bar > most
            (found,) = checker.at_consumers(kind, bar - most, bar, most, np.zeros(len(bar), int))
            findings = [each.in_state(*state.name) for each in found.findings]
            advice.append(replace(found, findings=findings))
    return advice


def _sloping_rings(design: SubnetDesign, network: Network) -> list[Finding]:
    """Off the peak, rings are solved as if warm water did not rise."""
    subnet, pipes = design.subnet, np.flatnonzero(design.subnet.on_ring)
    z = np.append(subnet.node_z[pipes + 1], subnet.node_z[subnet.tree.up[pipes]])
    if not len(pipes) or np.ptp(z) < _LEVEL_M:
        return []
    lowest = pipes[z.argmin() % len(pipes)]
    source = network.source(subnet.pipes.row[lowest])
    return [state_findings.SLOPING_RING.at(subnet.node_xy[lowest + 1], source, np.ptp(z))]


def _short_of_head(state: CheckedState, design: SubnetDesign, network: Network) -> list[Advice]:
    subnet, node = design.subnet, design.subnet.consumer_node
    arriving = _differentials(state, design)
    needed = network.district.loads.differential[subnet.consumer_rows]
    is_short = arriving < _ENOUGH * needed - TOLERANCE
    if not is_short.any():
        return []
    worst, kind = int((needed - arriving).argmax()), state_findings.SHORT_OF_HEAD
    finding = kind.at(
        subnet.node_xy[node[worst]],
        network.district.consumers.source(subnet.consumer_rows[worst]),
        value=max(arriving[worst], 0) / BAR,
        limit=needed[worst] / BAR,
        count=int(is_short.sum()),
    )
    findings = [finding.in_state(*state.name)]
    return [Advice(kind, np.empty(0, int), findings, subnet.consumer_rows[is_short])]
