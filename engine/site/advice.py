"""Advisory checks. They fill the pipes' field `advice` and leave `status` to the real limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Array
from ..findings import site_findings
from ..findings.condensing import MOST_LISTED
from ..findings.finding import INFO, Finding, FindingKind
from ..network.model import Network, Subnet

_WORST_BRANCHES = 10  # listed for each kind of warning; more would bury the other findings


@dataclass(frozen=True)
class Advice:
    kind: FindingKind
    pipes: Array  # numbered as in the network
    findings: list[Finding]
    consumers: Array = field(default_factory=lambda: np.empty(0, int))  # rows of their layer


def below_limit(
    kind: FindingKind,
    network: Network,
    subnet: Subnet,
    value: Array,
    limit: float,
    share: Array | None = None,
) -> Advice:
    """One finding for each stretch of pipes whose value is too low, the longest stretch first."""
    low = value < limit
    stretches = sorted(subnet.worst_of_stretches(low, -value), key=lambda stretch: -stretch[1])
    findings = [
        kind.at(
            subnet.pipes.paths.place(pipe, 0.5 if share is None else share[pipe]),
            network.source(subnet.pipes.row[pipe]),
            value[pipe],
            limit,
            count=count,
        )
        for pipe, count in stretches
    ]
    return Advice(kind, subnet.first_pipe + np.flatnonzero(low), findings)


def _most_listed(kind: FindingKind) -> float:
    if kind is site_findings.CONFLICT:
        return np.inf
    return MOST_LISTED[INFO] if kind.severity == INFO else _WORST_BRANCHES


def as_one_note(advice: Advice) -> Advice:
    """For a threshold that most sound networks miss somewhere: its longest stretch, for all."""
    notes = [replace(each, details={"count": len(advice.pipes)}) for each in advice.findings[:1]]
    return replace(advice, findings=notes)


def shortlist(advice: Iterable[Advice]) -> list[Finding]:
    """The first few findings of each kind but conflicts, and a count of the rest."""
    listed = []
    seen: Counter[FindingKind] = Counter()
    first_unlisted: dict[FindingKind, tuple[float, float]] = {}
    for finding in (finding for each in advice for finding in each.findings):
        seen[finding.kind] += 1
        if seen[finding.kind] <= _most_listed(finding.kind):
            listed.append(finding)
        else:
            first_unlisted.setdefault(finding.kind, finding.xy)
    return listed + [
        site_findings.MORE_ADVICE.at(xy, value=seen[kind] - _most_listed(kind), code=kind.code)
        for kind, xy in first_unlisted.items()
    ]
