"""The steps of a design, in order. The panel, Processing and the Python API all run these."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...findings import limit_findings
from ...findings.condensing import condensed
from ...findings.finding import ERROR, Finding
from ...network.build import build_network
from ...network.model import Network, Zone
from ...reading.inputs import Inputs
from ...settings import Settings
from ...site.advice import Advice, advise, shortlist
from ...site.conflicts import find_conflicts
from ...site.fittings import Fittings, all_fittings
from ...site.survey import SiteClasses, classify
from .checks import Verdict, check_zone
from .subnet_design import Basis, ZoneDesign, operate_zone, size_zone


@dataclass(frozen=True)
class Design:
    """`zones`, `verdicts` and `fittings` go together, one for each plant that feeds something."""

    inputs: Inputs
    basis: Basis
    network: Network
    zones: tuple[ZoneDesign, ...]
    verdicts: tuple[Verdict, ...]
    fittings: tuple[list[Fittings], ...]
    advice: tuple[Advice, ...]
    site: SiteClasses | None
    findings: tuple[Finding, ...]

    @property
    def feasible(self) -> bool:
        return all(finding.kind.severity != ERROR for finding in self.findings)

    def joined(self, values: Callable[[ZoneDesign], Array]) -> Array:
        """The zones' arrays as one, for the network's live pipes or nodes."""
        return np.concatenate([values(zone) for zone in self.zones])

    @property
    def dn(self) -> Array:
        """Of the live pipes."""
        return self.basis.catalogue.of("dn")[self.joined(lambda z: z.sized.product)]


def each_zone(network: Network, progress: Progress) -> Iterator[tuple[Zone, Progress]]:
    if not network.zones:
        raise network.scene.no_consumer_reached()
    total = sum(len(zone.node_z) for zone in network.zones)
    for zone in network.zones:
        start = zone.first_node / total
        yield zone, progress.part(start, start + len(zone.node_z) / total)


def design(inputs: Inputs, settings: Settings, progress: Progress) -> Design:
    progress.part(0, 0, "catalogue")
    basis = Basis.of(settings)
    network = build_network(inputs, settings, progress.part(0.01, 0.25, "network"))
    return design_network(inputs, network, basis, progress.part(0.25, 1))


def design_network(inputs: Inputs, network: Network, basis: Basis, progress: Progress) -> Design:
    scene, catalogue, settings = network.scene, basis.catalogue, basis.settings
    read_so_far = len(scene.lines.findings)

    zones, verdicts, fittings, advice = [], [], [], []
    for zone, part in each_zone(network, progress.part(0, 0.95)):
        sized = size_zone(network, zone, basis, part.part(0, 0.8, "options"))
        zones.append(operate_zone(sized, scene.loads, basis, part.part(0.8, 0.9, "temperatures")))
        part.part(0.9, 1, "checks")
        verdicts.append(check_zone(zones[-1], network, basis))
        advice += advise(zones[-1], network, basis)
        part.part(0.95, 1, "fittings")
        dn, steel = (catalogue.of(name)[sized.product] for name in ("dn", "is_steel"))
        fittings.append(all_fittings(zone, sized.layout, dn, steel, settings))

    site = None
    if inputs.survey is not None:
        depth = np.array([trench.depth for trench in catalogue.trenches])
        product = np.concatenate([zone.sized.product for zone in zones])
        site = classify(network, inputs.survey, depth[product])
        advice += site.advice
    for layer in progress.part(0.95, 1, "site").each(inputs.conflict_layers, every=1):
        advice += find_conflicts(network, layer, settings)

    findings = [*network.findings, *scene.lines.findings[read_so_far:], *shortlist(advice)]
    findings += [finding for verdict in verdicts for finding in verdict.findings]
    if catalogue.too_hot:
        names = ", ".join(product.name for product in catalogue.too_hot)
        at_plant = network.nodes.xy[0]
        findings.append(
            limit_findings.TOO_HOT.at(at_plant, value=settings.supply_temp_c, products=names)
        )
    return Design(
        inputs,
        basis,
        network,
        tuple(zones),
        tuple(verdicts),
        tuple(fittings),
        tuple(advice),
        site,
        tuple(condensed(findings)),
    )
