"""Thousands of like findings as a few, and one that counts the rest."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable

from . import kinds
from .findings import INFO, WARNING, Finding, Kind, worst_first

MOST_LISTED = {INFO: 20, WARNING: 100}  # of one kind
# Each of these needs a decision at its own place, as does every error.
_ALL_LISTED = (
    kinds.GAP,
    kinds.CONFLICT,
    kinds.LOW_TEMP_SUMMER,
    kinds.COLD_SUPPLY,
    kinds.MORE_ADVICE,
    kinds.MORE_FINDINGS,
)


def condensed(findings: Iterable[Finding], whole_codes: Collection[str] = ()) -> list[Finding]:
    """Worst first. Of a kind that has too many, those with the greatest values stay."""
    by_kind: dict[Kind, list[Finding]] = defaultdict(list)
    for finding in findings:
        by_kind[finding.kind].append(finding)
    listed = []
    for kind, like in by_kind.items():
        is_whole = kind in _ALL_LISTED or kind.code in whole_codes
        most = len(like) if is_whole else MOST_LISTED.get(kind.severity, len(like))
        if len(like) > most:
            like.sort(key=lambda finding: -abs(finding.value or 0))
            rest = len(like) - most
            listed.append(
                kinds.MORE_FINDINGS.at(like[most].xy, value=rest, code=kind.code, of=kind)
            )
        listed += like[:most]
    return worst_first(listed)


def tally(findings: Iterable[Finding]) -> Counter[Kind]:
    """How many findings of each kind there were before they were condensed."""
    counts: Counter[Kind] = Counter()
    for finding in findings:
        if finding.kind is kinds.MORE_FINDINGS:
            counts[finding.details["of"]] += int(finding.value or 0)
        else:
            counts[finding.kind] += 1
    return counts
