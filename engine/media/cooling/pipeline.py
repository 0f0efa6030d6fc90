"""Hot water's design, with the checks and the words of cooling."""

from __future__ import annotations

from dataclasses import replace

from ...base.progress import Progress
from ...checking.rules import Checker
from ...designing.circuit import Design, design_network
from ...findings import cooling_findings, limit_findings
from ...findings.condensing import condensed
from ...findings.finding import Finding
from ...network.model import Network
from ...reading.inputs import Inputs
from ...site.advice import shortlist
from .checks import check_ratings, check_supply, short_of_cooling, warm_at_low_load
from .conditions import CoolingConditions


def design_cooling(
    inputs: Inputs, network: Network, conditions: CoolingConditions, progress: Progress
) -> Design:
    design = design_network(inputs, network, conditions, progress)
    findings, advice = list(design.findings), []
    for subnet, verdict in zip(design.subnets, design.verdicts):
        checker, known = Checker(subnet, design.network, conditions), len(verdict.findings)
        check_supply(checker, verdict)
        check_ratings(checker, verdict)
        findings += verdict.findings[known:]
        advice += short_of_cooling(checker) + warm_at_low_load(checker)
    is_open = conditions.settings.own.tower_lift_m is not None
    findings = [_reworded(each, is_open) for each in (*findings, *shortlist(advice))]
    return replace(design, advice=(*design.advice, *advice), findings=tuple(condensed(findings)))


def _reworded(finding: Finding, is_open: bool) -> Finding:
    kind = finding.kind
    if is_open and kind is limit_findings.AIR_INGRESS:
        return replace(finding, kind=cooling_findings.ABOVE_THE_SPRAYS)
    return replace(finding, kind=cooling_findings.IN_PLACE_OF.get(kind, kind))
