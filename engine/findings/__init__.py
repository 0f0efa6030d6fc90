"""Findings: what was repaired, left out or found wrong, each at its place on the map."""

# Importing them declares their kinds, in the order in which findings are listed.
from . import (  # noqa: F401, I001
    limit_findings,
    pump_findings,
    state_findings,
    compressible_findings,
    rule_findings,
    input_findings,
    plant_findings,
    station_findings,
    setting_findings,
    area_findings,
    route_findings,
    site_findings,
    estimate_findings,
    heating_findings,
    business_findings,
)
from .finding import KINDS, WARNING, list_before

# A consumer that is left out matters more than a rule of practice.
_LEFT_OUT = (input_findings.GAP.code, input_findings.NO_LOAD.code, input_findings.BAD_GEOMETRY.code)
list_before(
    rule_findings.SHORT_OF_HEAT,
    *(kind for kind in KINDS if kind.code in _LEFT_OUT and kind.severity == WARNING),
)
