"""Existing pipes have no price, and so none of the running costs that are shares of it."""

from __future__ import annotations

from ..findings import business_findings
from ..network.model import Network
from ..settings import Settings
from ..settings.setting import BASIC


def report_free_pipes(network: Network, settings: Settings) -> None:
    """A script that keeps the basic assumptions keeps its list of problems too."""
    if "tariff_mwh" not in settings.medium.takes or settings.money.assumptions == BASIC:
        return
    lines = network.district.lines
    fed = (subnet.pipes for subnet in network.subnets)
    if length := sum(pipes.length[pipes.cost_factor == 0].sum() for pipes in fed):
        free = business_findings.EXISTING_PIPES_FREE.at(lines.fallback_xy, value=length)
        lines.findings.append(free)
