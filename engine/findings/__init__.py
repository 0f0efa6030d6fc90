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
)
