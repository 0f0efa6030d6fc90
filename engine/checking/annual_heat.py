"""Whether the consumers' annual heat fits the load curve and the peak."""

from __future__ import annotations

from ..base.units import HOUR
from ..findings import rule_findings
from ..findings.finding import Finding
from ..network.model import Network
from ..operating.circuit.year import annual_heat
from ..physics.diversity import coincident_parts
from ..physics.load_curves import LoadCurve
from ..settings import Settings

_NOTABLY_MORE = 1.1  # than the curve's hours; the diversity of a few consumers stays below it


def check_load_curve(network: Network, curve: LoadCurve) -> list[Finding]:
    loads, served = network.district.loads, network.consumer_node >= 0
    hours = annual_heat(loads, curve)[served].sum() / loads.peak[served].sum() / HOUR
    possible = curve.full_load_hours
    if hours <= possible * 1.01:
        return []
    return [rule_findings.CURVE_TOO_PEAKED.at(network.nodes.xy[0], value=hours, limit=possible)]


def check_derived_heat(network: Network, curve: LoadCurve, settings: Settings) -> list[Finding]:
    """The user's own curve may be a whole network's, and a year has only so many hours."""
    loads = network.district.loads
    if loads.annual is not None:
        return []
    is_users = settings.year.load_curve in ("sine", "hourly") and curve.consumer_share == 1
    most = curve.full_load_hours * _NOTABLY_MORE if is_users else float("inf")
    most = min(most, float(curve.hours.sum()) * (1 + 1e-9))
    findings = []
    for subnet in network.subnets:
        peak = loads.peak[subnet.consumer_rows]
        together = coincident_parts(peak, peak, settings.flow.diversity).sum()
        if curve.consumer_hours * peak.sum() > most * together:
            hours = curve.consumer_hours * peak.sum() / together
            findings.append(
                rule_findings.CURVE_AGAINST_DIVERSITY.at(
                    subnet.node_xy[0], value=hours, limit=curve.consumer_hours
                )
            )
    return findings
