"""What breaks only at part load or at the lowest load, although the controls work."""

from __future__ import annotations

import numpy as np

from ..base.units import BAR
from ..findings import state_findings
from ..findings.finding import ERROR, Finding
from ..findings.state_names import LOWEST_LOAD, PART_LOAD
from ..network.model import Network
from ..operating.circuit.subnet_design import SubnetDesign
from ..operating.design import Verdict, mark
from ..optimiser.problem import TOLERANCE
from ..site.advice import Advice
from .states import CheckedState, finding_at

# Of the differential. A smaller lack costs a consumer under 5 % of its flow, as the thicker water
# of a network with constant flow does on any mild day.
_ENOUGH = 0.9
# Over this height, 40 K between a ring's arms drive with 400 Pa: about a summer's friction.
_LEVEL_M = 2.0


def check_off_peak(
    checked: list[CheckedState], design: SubnetDesign, network: Network, verdict: Verdict
) -> list[Advice]:
    """Where the states that the sizes are chosen for break a limit, that is said already."""
    off_peak = [each for each in checked if each.name.key in (PART_LOAD, LOWEST_LOAD)]
    if any(each.kind.severity == ERROR for each in verdict.findings):
        return []
    kinds = state_findings.TOO_HIGH_OFF_PEAK, state_findings.TOO_LOW_OFF_PEAK
    for state in off_peak:
        for kind, worst in zip(kinds, (state.upper, state.lower)):
            if worst.is_noticeable:
                verdict.findings.append(finding_at(kind, worst, state, design, network))
                mark(verdict.pipe_status, worst.broken_pipes, kind)
    if off_peak:
        verdict.findings.extend(_sloping_rings(design, network))
    return [each for state in off_peak for each in _short_of_head(state, design, network)]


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
    pressures = state.hydraulics.at_nodes(node, design.sized.limits.node_rise[node])
    arriving = pressures.supply - pressures.back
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
