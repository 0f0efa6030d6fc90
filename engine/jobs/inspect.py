"""The layers read as a design or a route would read them, and no more."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.progress import Progress
from ..findings import route_findings
from ..findings.condensing import condensed, tally
from ..findings.finding import WARNING, Finding, first_cause
from ..media import DEFAULT_MEDIUM, MEDIA
from ..network.build import build_network
from ..network.district import District, read_district
from ..network.left_out import with_left_out_marked
from ..network.model import LIVE
from ..network.opening import lay_out_for
from ..reading.inputs import Inputs
from ..reading.uses import UNHEATED
from ..results.common import problems_table
from ..routing.corridors import find_corridors
from ..routing.streets import read_streets
from ..settings import Settings
from ..settings.shared import keys_of
from .job import OF_EVERY_NETWORK, Job
from .route import OF_THE_STREETS

_NUMBERS = (
    "TRENCH_M",
    "CONNECTED",
    "UNCONNECTED",
    "OUTSIDE_AREA",
    "WARNINGS",
    "MEDIUM",
    "CHECK_FIRST",
)


@dataclass(frozen=True)
class Inspection:
    inputs: Inputs
    district: District
    length: float  # m of the pipes that carry water, or of the streets that a plant reaches
    reached: int
    findings: tuple[Finding, ...]

    def numbers(self) -> dict[str, Any]:
        unheated = int((self.district.loads.left_out == UNHEATED).sum())
        return {
            "TRENCH_M": self.length,
            "CONNECTED": self.reached,
            "UNCONNECTED": len(self.inputs.consumers) - self.reached - unheated,
            "OUTSIDE_AREA": int((~self.district.consumers.layer.in_area).sum()),
            "WARNINGS": sum(
                n for kind, n in tally(self.findings).items() if kind.severity == WARNING
            ),
            "MEDIUM": self.district.lines.settings.medium.key,
            "CHECK_FIRST": first_cause(self.findings),
        }


def inspect_pipes(inputs: Inputs, settings: Settings, progress: Progress) -> Inspection:
    lay_out = lay_out_for(settings.medium)
    network = build_network(
        with_left_out_marked(inputs, settings.geometry), settings, progress, lay_out
    )
    length = float(network.pipes.length[network.pipes.state == LIVE].sum())
    reached = int((network.consumer_node >= 0).sum())
    return Inspection(inputs, network.district, length, reached, _listed(network.findings))


def inspect_streets(inputs: Inputs, settings: Settings, progress: Progress) -> Inspection:
    findings: list[Finding] = []
    district = read_district(inputs, settings, findings, obey_route=False)
    streets = read_streets(inputs, district, findings, progress.part(0, 0.4, "streets"))
    corridors = find_corridors(district, streets, findings, progress.part(0.4, 1, "services"))
    linework = corridors.linework
    fed = np.isin(linework.component[linework.a], linework.component[corridors.tap_vertex])
    length = float(linework.length[fed].sum())
    return Inspection(inputs, district, length, len(corridors.rows_of()), _listed(findings))


def _listed(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """There is no layer of consumers here, so each one that is left out stays in the list."""
    return tuple(condensed(findings, {kind.code for kind in route_findings.LEFT_BY_ROUTE}))


INSPECT_STREETS = Job(
    name="inspect_streets",
    part_of="inspect",
    media=tuple(MEDIA.values()),
    layers=(*OF_THE_STREETS, *OF_EVERY_NETWORK),
    takes=keys_of(
        "loads -hot_water -storage_kw geometry street_class_field street_class_file cost_field "
        "bridge_field tunnel_field existing_dn_field"
    ),
    takes_of_medium=lambda medium: medium.converts_loads_by,
    steps=inspect_streets,
    tables=lambda _: {
        "problems": lambda each: problems_table(each.findings, each.district, each.inputs)
    },
    numbers=Inspection.numbers,
    number_names=lambda _: _NUMBERS,
    place=lambda each: each.district.lines.fallback_xy,
    plain_defaults_for=(DEFAULT_MEDIUM,),
    empty_by_default=DEFAULT_MEDIUM.converts_loads_by,
)
INSPECT = replace(
    INSPECT_STREETS,
    name="inspect",
    layers=("PIPES", *OF_EVERY_NETWORK, "LEFT_OUT"),
    takes=INSPECT_STREETS.takes | keys_of("dn_field length_field closed_field ring_field"),
    steps=inspect_pipes,
)
