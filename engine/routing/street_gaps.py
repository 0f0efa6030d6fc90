"""The gaps in streets that leave buildings out. Maps are full of others, which cost nothing."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..base.arrays import Array
from ..findings import input_findings, route_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.gaps import REACHED, Gap
from ..network.linework import Linework
from .streets import Streets


def gap_findings(
    gaps: list[Gap], streets: Streets, usable: Linework, district: District, unserved: Array
) -> list[Finding]:
    """`usable` is without the closed streets. `unserved` are the consumers' rows out of reach."""
    whole, snap = streets.linework, district.lines.settings.geometry.snap_m
    source = streets.sources.__getitem__
    waiting = _buildings_at(gaps, whole, usable, district, unserved)
    for gap in reversed(gaps):  # they also wait for each gap nearer to the plant
        waiting[gap.part_before] += waiting[gap.part]
    with_pipes = set(whole.component[whole.a[np.isfinite(streets.existing_dn[whole.row])]].tolist())

    findings, harmless = [], []
    for gap in gaps:
        if count := waiting[gap.part]:
            findings.append(gap.finding(input_findings.STREET_GAP, source, snap, count=count))
        elif gap.part in with_pipes:
            findings.append(gap.finding(input_findings.GAP, source, snap))
        else:
            harmless.append(gap)
    if harmless:
        longest, total = max(harmless, key=lambda gap: gap.length), sum(g.length for g in harmless)
        findings.append(
            route_findings.STRAY_STREETS.at(
                longest.far, source(longest.row), total, count=len(harmless)
            )
        )
    return findings


def _buildings_at(
    gaps: list[Gap], whole: Linework, usable: Linework, district: District, unserved: Array
) -> Counter[int]:
    """By part, the unserved consumers that a service pipe could reach from it."""
    if not (gaps and len(unserved)):
        return Counter()
    part = parts_of(gaps, whole, usable)
    offered = (part != REACHED) & ~usable.sealed
    if not offered.any():
        return Counter()
    segment, _, _, distance = district.consumer_sites.nearest(unserved, usable.only(offered).index)
    in_reach = distance <= district.lines.settings.geometry.max_service_m
    return Counter(part[offered][segment[in_reach]].tolist())


def parts_of(gaps: list[Gap], whole: Linework, usable: Linework) -> Array:
    """For each usable segment, the cut-off part of the whole that it belongs to, or REACHED."""
    part = np.full(len(usable.xy), REACHED)
    part[: len(whole.xy)] = whole.component
    # Vertices that were added since take the part of the drawn ones that they hang on.
    of_piece = np.full(usable.component.max() + 1, REACHED)
    np.maximum.at(of_piece, usable.component, part)
    part = of_piece[usable.component[usable.a]]
    return np.where(np.isin(part, [gap.part for gap in gaps]), part, REACHED)


def with_one_repair_note(
    findings: list[Finding], streets: Streets, district: District
) -> list[Finding]:
    """Nobody mends a town's map for a route, so several repairs to its streets are one note."""
    of_streets = {source[:2] for source in streets.sources[: len(district.lines.layer)]}
    kinds = input_findings.SNAPPED, input_findings.DUPLICATE
    repairs: list[Finding] = []
    others: list[Finding] = []
    for each in findings:
        is_repair = each.kind in kinds and (each.layer, each.fid) in of_streets
        (repairs if is_repair else others).append(each)
    if len(repairs) < 2:
        return findings
    joined = sum(each.kind is input_findings.SNAPPED for each in repairs)
    note = route_findings.STREETS_REPAIRED.at(
        repairs[0].xy,
        (repairs[0].layer, None),
        len(repairs),
        ends=joined,
        copies=len(repairs) - joined,
    )
    return [*others, note]
