"""Thousands of like findings as a few, and one that counts the rest."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

from . import input_findings, limit_findings, site_findings
from .finding import INFO, WARNING, Finding, FindingKind, worst_first

MOST_LISTED = {INFO: 20, WARNING: 100}  # of one kind
_FEW = 5  # of one kind are read at a glance; of more, people read only the first
# Each of these needs a decision at its own place, as does every error.
_ALL_LISTED = (
    input_findings.GAP,
    input_findings.STREET_GAP,
    site_findings.CONFLICT,
    limit_findings.LOW_TEMP_SUMMER,
    limit_findings.COLD_SUPPLY,
    site_findings.MORE_ADVICE,
    site_findings.MORE_FINDINGS,
)


def condensed(findings: Iterable[Finding], whole_codes: Collection[str] = ()) -> list[Finding]:
    """Worst first. Of a kind that has too many, the gravest stay."""
    by_kind: dict[FindingKind, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_kind[finding.kind].append(finding)
    listed = []
    for kind, like in by_kind.items():
        is_whole = kind in _ALL_LISTED or kind.code in whole_codes
        most = len(like) if is_whole else MOST_LISTED.get(kind.severity, len(like))
        if len(like) > most or (len(like) > _FEW and not _has_own_order(like[0])):
            like.sort(key=_gravity, reverse=True)
        if len(like) > most:
            rest = len(like) - most
            listed.append(
                site_findings.MORE_FINDINGS.at(like[most].xy, value=rest, code=kind.code, of=kind)
            )
        listed += like[:most]
    return worst_first(listed)


def _has_own_order(finding: Finding) -> bool:
    """Gaps come outwards from the plant, and findings that count a whole branch largest first."""
    is_gap = finding.kind is input_findings.GAP
    return is_gap or "count" in finding.details or finding.kind.severity == INFO


def _gravity(finding: Finding) -> float:
    """How far a value is beyond its limit. A note's limit only says why it was noted."""
    limit = None if finding.kind.severity == INFO else finding.limit
    return abs((finding.value or 0) - (limit or 0))


def tally(findings: Iterable[Finding]) -> Counter[FindingKind]:
    """How many findings of each kind there were before they were condensed."""
    counts: Counter[FindingKind] = Counter()
    for finding in findings:
        if finding.kind is site_findings.MORE_FINDINGS:
            counts[finding.details["of"]] += int(finding.value or 0)
        else:
            counts[finding.kind] += 1
    return counts
