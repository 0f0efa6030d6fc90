"""What a design is, whatever its medium, and the steps that all media share."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Callable, Generic, Protocol, TypeVar

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..catalogue.catalogue import Catalogue
from ..findings.finding import ERROR, Finding, FindingKind
from ..network.model import LIVE, Network, Subnet
from ..reading.inputs import Inputs
from ..reading.loads import Loads
from ..settings import Settings
from ..site.advice import Advice
from ..site.conflicts import find_conflicts
from ..site.fittings import Fittings
from ..site.survey import SiteClasses, classify


class Basis(Protocol):
    """What the subnets of one design share."""

    @property
    def settings(self) -> Settings: ...

    @property
    def catalogue(self) -> Catalogue: ...

    def annual_heat(self, loads: Loads) -> Array:
        """J a year that each consumer takes."""


class Part(Protocol):
    """A designed subnet. Its `sized` has each pipe's product, flow, velocity, gradient,
    supply_drop and laying, and the fittings that are `placed`."""

    @property
    def subnet(self) -> Subnet: ...

    @property
    def sized(self) -> Any: ...

    @property
    def investment(self) -> Array: ...

    @property
    def runs_back(self) -> Array: ...


B = TypeVar("B", bound=Basis)
P = TypeVar("P", bound=Part)


@dataclass(frozen=True)
class Verdict:
    """The findings, and the worst code of each pipe, node and consumer of the subnet."""

    pipe_status: Array
    node_status: Array
    consumer_status: Array
    node_margin: Array  # Pa to the nearest pressure limit
    findings: list[Finding] = field(default_factory=list)

    @classmethod
    def clear(cls, subnet: Subnet) -> Verdict:
        counts = (len(subnet.tree), len(subnet.node_z), len(subnet.consumer_rows))
        pipes, nodes, consumers = (np.full(count, LIVE, object) for count in counts)
        return cls(pipes, nodes, consumers, np.full(len(nodes), np.inf))


def mark(status: Array, where: Array, kind: FindingKind) -> None:
    """Checks run from the worst down, so the first code stays."""
    status[where & (status == LIVE)] = kind.code


@dataclass(frozen=True)
class NetworkDesign(Generic[B, P]):
    """`subnets`, `verdicts` and `fittings` go together, one for each of the network's subnets."""

    inputs: Inputs
    conditions: B
    network: Network
    subnets: tuple[P, ...]
    verdicts: tuple[Verdict, ...]
    fittings: tuple[list[Fittings], ...]
    advice: tuple[Advice, ...]
    site: SiteClasses | None
    findings: tuple[Finding, ...]

    @property
    def laid_its_route(self) -> bool:
        """Whether its lines are streets, and its pipes were found in this run."""
        return False

    @property
    def feasible(self) -> bool:
        return all(finding.kind.severity != ERROR for finding in self.findings)

    def joined(self, values: Callable[[P], Array]) -> Array:
        """The subnets' arrays as one, for the network's live pipes or nodes."""
        return np.concatenate([values(subnet) for subnet in self.subnets])

    @property
    def dn(self) -> Array:
        """Of the live pipes."""
        return self.conditions.catalogue.of("dn")[self.joined(lambda z: z.sized.product)]


AnyDesign = NetworkDesign[Any, Any]


def each_subnet(network: Network, progress: Progress) -> Iterator[tuple[Subnet, Progress]]:
    if not network.subnets:
        raise network.district.no_consumer_reached()
    total = sum(len(subnet.node_z) for subnet in network.subnets)
    for subnet in network.subnets:
        start = subnet.first_node / total
        yield subnet, progress.part(start, start + len(subnet.node_z) / total)


def check_site(
    inputs: Inputs, network: Network, product: Array, basis: Basis, progress: Progress
) -> tuple[SiteClasses | None, list[Advice]]:
    """The soil survey and the conflicts. `product` is by live pipe."""
    site, advice, settings = None, [], basis.settings
    if inputs.survey is not None:
        depth = np.array([trench.depth for trench in basis.catalogue.trenches])
        site = classify(network, inputs.survey, depth[product])
        advice += site.advice
    for layer in progress.each(inputs.conflict_layers, every=1):
        advice += find_conflicts(
            network, layer, settings.site.clearance_m, settings.geometry.snap_m
        )
    return site, advice
