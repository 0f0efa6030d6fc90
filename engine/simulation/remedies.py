"""A design's remedies speak of sizes and rules. These fit a network that exists."""

from __future__ import annotations

from dataclasses import replace

from ..base.text import N_
from ..findings import compressible_findings, limit_findings, rule_findings
from ..findings.finding import Finding

_RELIEVE = N_("Lay a larger pipe here, close a ring, or lower the return temperatures.")
_LOWER = N_("Lower the holding pressure or the pump head.")
_RELIEVE_GAS = N_("Raise PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, or lay larger or further pipes.")
_REMEDIES = {
    compressible_findings.CHOKED: _RELIEVE_GAS,
    compressible_findings.SPENT: _RELIEVE_GAS,
    compressible_findings.LOW_PRESSURE: _RELIEVE_GAS,
    compressible_findings.VELOCITY: _RELIEVE_GAS,
    limit_findings.VELOCITY: _RELIEVE,
    limit_findings.LOW_DP: N_(
        "Raise the pump head, or relieve the pipes with the steepest gradient."
    ),
    rule_findings.HIGH_GRADIENT: _RELIEVE,
    rule_findings.NO_RESERVE: _LOWER,
    rule_findings.HIGH_DP: N_("Lower the pump head, or fit differential pressure controllers."),
    rule_findings.SHORT_OF_HEAT: N_("Set FLOW_MODEL to delivered to see the flow that it needs."),
    rule_findings.COLD_IN_SUMMER: N_("Check for a bypass. The rules of practice assume them."),
}


def for_what_exists(finding: Finding) -> Finding:
    remedy = _REMEDIES.get(finding.kind)
    return replace(finding, remedy=remedy) if remedy else finding
