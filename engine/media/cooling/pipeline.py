"""Hot water's design, with the checks of cooling."""

from __future__ import annotations

from dataclasses import replace

from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import Text
from ...checking.compressible_limits import check_openings
from ...checking.rules import Checker
from ...designing.circuit import Design, Work, design_network
from ...findings import (
    input_findings,
    limit_findings,
    plant_findings,
    rule_findings,
)
from ...findings.condensing import condensed
from ...findings.finding import KINDS, Finding, worst_first
from ...network.model import Network
from ...reading.inputs import Inputs
from ...site.advice import shortlist
from . import findings as cooling_findings
from .checks import check_ratings, check_supply, mark_short, short_of_cooling, warm_at_low_load
from .conditions import CoolingConditions
from .pump_heat import SizingWithPumpHeat
from .tall_buildings import too_tall

# The problems of a cooling design were released with these after its own.
_LISTED_LATER = (
    limit_findings.STATIC_RANGE,
    limit_findings.NO_SIZES,
    limit_findings.BOILING,
    limit_findings.STANDSTILL_UNSAFE,
    limit_findings.TOO_HOT,
    plant_findings.KEEP_APART,
    input_findings.ODD_ANNUAL,
    input_findings.NO_ANNUAL,
    rule_findings.CURVE_TOO_PEAKED,
)


_SIZING = SizingWithPumpHeat()


def design_cooling(
    inputs: Inputs,
    network: Network,
    conditions: CoolingConditions,
    progress: Progress,
    work: Work = _SIZING,
) -> Design:
    _check_solvable(inputs, network, conditions)
    design = design_network(inputs, network, conditions, progress, work)
    findings, advice = [*design.findings, *check_openings(network)], []
    for subnet, verdict in zip(design.subnets, design.verdicts):
        checker, known = Checker(subnet, design.network, conditions), len(verdict.findings)
        check_supply(checker, verdict)
        check_ratings(checker, verdict)
        findings += verdict.findings[known:]
        short = short_of_cooling(checker) + warm_at_low_load(checker)
        mark_short(short, subnet.subnet, verdict)
        advice += short + too_tall(checker, progress.part(1, 1))
    findings += shortlist(advice)
    if conditions.settings.own.tower_lift_m is not None:
        findings = [_under_a_tower(each) for each in findings]
    return replace(design, advice=(*design.advice, *advice), findings=_listed(findings))


def _check_solvable(inputs: Inputs, network: Network, conditions: CoolingConditions) -> None:
    if inputs.stations is not None:
        raise InputError(
            Text("This medium has no boosters or exchangers. Leave out their layer."),
            inputs.stations.name,
        )
    for subnet in network.subnets:
        if len(subnet.plant_rows) > 1 and conditions.settings.own.tower_lift_m is not None:
            raise InputError(
                Text(
                    "This open tower shares its water with another, and each basin would fix the "
                    "pressure. Stop it with a flow of 0, or mark the pipes between them as shut."
                ),
                *network.district.plants.source(subnet.plant_rows[1]),
            )


def _under_a_tower(finding: Finding) -> Finding:
    """In an open circuit air gets in at the sprays, and no holding pressure can prevent it."""
    if finding.kind is limit_findings.AIR_INGRESS:
        return replace(finding, kind=cooling_findings.ABOVE_THE_SPRAYS)
    return finding


def _listed(findings: list[Finding]) -> tuple[Finding, ...]:
    order = [kind for kind in KINDS if kind not in _LISTED_LATER]
    after_its_own = order.index(cooling_findings.WARM_RETURN) + 1
    order[after_its_own:after_its_own] = _LISTED_LATER
    return tuple(worst_first(condensed(findings), order))
