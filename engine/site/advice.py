"""Advisory checks. They fill the pipes' field `advice` and leave `status` to the real limits."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.units import PERCENT
from ..designing.hot_water.checks import worst_of_stretches
from ..designing.hot_water.subnet_design import Conditions, SubnetDesign
from ..findings import site_findings
from ..findings.condensing import MOST_LISTED
from ..findings.finding import INFO, Finding, FindingKind
from ..network.model import Network, Subnet

_DRAPED_M = 0.1  # pipe Z that follows the DEM this closely is ground level, not depth


@dataclass(frozen=True)
class Advice:
    kind: FindingKind
    pipes: Array  # numbered as in the network
    findings: list[Finding]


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
    stretches = sorted(worst_of_stretches(subnet, low, -value), key=lambda stretch: -stretch[1])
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


def advise(design: SubnetDesign, network: Network, conditions: Conditions) -> list[Advice]:
    subnet, settings = design.subnet, conditions.settings
    paths, mains = subnet.pipes.paths, ~subnet.pipes.is_service
    if not settings.advice or not len(subnet.tree):
        return []
    velocity = np.where(mains, design.sized.velocity, np.inf)
    advice = [
        below_limit(
            site_findings.LOW_VELOCITY, network, subnet, velocity, settings.min_velocity_m_s
        )
    ]

    z = paths.z
    depth = paths.z - paths.drawn_z
    known = abs(depth[np.isfinite(depth)])
    if network.height_origin == "dem" and known.sum() > _DRAPED_M * len(known):
        z = np.where(np.isnan(depth), z, paths.drawn_z)
        above_axis = np.array([trench.pipe_height / 2 for trench in conditions.catalogue.trenches])
        cover = np.nan_to_num(depth - above_axis[design.sized.product][paths.pipe], nan=np.inf)
        worst = least_of_each(paths.pipe, cover)
        advice.append(
            below_limit(
                site_findings.LOW_COVER,
                network,
                subnet,
                cover[worst],
                settings.min_cover_m,
                paths.share[worst],
            )
        )
    if network.height_origin != "flat":
        first = paths.start[:-1]
        fall = np.maximum.reduceat(z, first) - np.minimum.reduceat(z, first)
        pitch = np.where(mains, fall / subnet.pipes.length / PERCENT, np.inf)
        advice.append(
            below_limit(site_findings.LOW_PITCH, network, subnet, pitch, settings.min_pitch_pct)
        )
    return advice


def shortlist(advice: Iterable[Advice]) -> list[Finding]:
    """The first few findings of each merely informative kind, and a count of the rest."""
    listed = []
    seen: Counter[FindingKind] = Counter()
    first_unlisted: dict[FindingKind, tuple[float, float]] = {}
    for finding in (finding for each in advice for finding in each.findings):
        seen[finding.kind] += 1
        if finding.kind.severity != INFO or seen[finding.kind] <= MOST_LISTED[INFO]:
            listed.append(finding)
        else:
            first_unlisted.setdefault(finding.kind, finding.xy)
    return listed + [
        site_findings.MORE_ADVICE.at(xy, value=seen[kind] - MOST_LISTED[INFO], code=kind.code)
        for kind, xy in first_unlisted.items()
    ]
