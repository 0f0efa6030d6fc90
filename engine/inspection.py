"""The layers read as a design or a route would read them, and no more."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .base.progress import Progress
from .findings import route_findings
from .findings.condensing import condensed, tally
from .findings.finding import WARNING, Finding
from .network.build import build_network
from .network.model import LIVE
from .network.scene import Scene, read_scene
from .planning import with_left_out_marked
from .reading.inputs import Inputs
from .routing.ground import survey_ground
from .routing.streets import read_streets
from .settings import Settings


@dataclass(frozen=True)
class Inspection:
    inputs: Inputs
    scene: Scene
    length: float  # m of the pipes that carry water, or of the streets that a plant reaches
    reached: int
    findings: tuple[Finding, ...]

    def numbers(self) -> dict[str, Any]:
        return {
            "TRENCH_M": self.length,
            "CONNECTED": self.reached,
            "UNCONNECTED": len(self.inputs.consumers) - self.reached,
            "WARNINGS": sum(
                n for kind, n in tally(self.findings).items() if kind.severity == WARNING
            ),
        }


def inspect_pipes(inputs: Inputs, settings: Settings, progress: Progress) -> Inspection:
    network = build_network(with_left_out_marked(inputs, settings), settings, progress)
    length = float(network.pipes.length[network.pipes.state == LIVE].sum())
    reached = int((network.consumer_node >= 0).sum())
    return Inspection(inputs, network.scene, length, reached, _listed(network.findings))


def inspect_streets(inputs: Inputs, settings: Settings, progress: Progress) -> Inspection:
    findings: list[Finding] = []
    scene = read_scene(inputs, settings, findings, obey_route=False)
    streets = read_streets(inputs, scene, findings, progress.part(0, 0.4, "streets"))
    ground = survey_ground(scene, streets, findings, progress.part(0.4, 1, "services"))
    mesh = ground.mesh
    fed = np.isin(mesh.component[mesh.a], mesh.component[ground.tap_vertex])
    length = float(mesh.length[fed].sum())
    return Inspection(inputs, scene, length, len(ground.buildings), _listed(findings))


def _listed(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """There is no layer of consumers here, so each one that is left out stays in the list."""
    return tuple(condensed(findings, {kind.code for kind in route_findings.LEFT_BY_ROUTE}))
