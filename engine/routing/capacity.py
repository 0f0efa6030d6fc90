"""What existing pipes can carry."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..findings.finding import Finding
from ..network.model import Network
from ..physics.diversity import diversity
from .costing.costing import Costing
from .graph import Graph

_BOTH_WAYS = 2.0  # the search opens each ring, whose other side would carry about as much again


def greatest_load(graph: Graph, costing: Costing, farthest: float) -> Array | None:
    """The summed peaks that each edge can carry, as estimated for the search."""
    if np.isnan(graph.existing_dn).all():
        return None
    settings = costing.conditions.settings
    summed = np.geomspace(1, graph.load.sum() + 1, 400)
    together = summed * diversity(summed / graph.load.mean(), settings.flow.diversity)
    load = costing.greatest_flow(graph.existing_dn, farthest) * settings.medium.energy_per_kg(
        settings
    )
    load = load * np.where(graph.stays_closed & settings.medium.keeps_existing_rings, _BOTH_WAYS, 1)
    return np.interp(load, np.maximum.accumulate(together), summed)


def overloaded(
    network: Network, costing: Costing, progress: Progress
) -> tuple[Array, list[Finding]]:
    """Marks the existing pipes that are too small, with a finding for each stretch of them."""
    marked, findings = np.zeros(len(network.pipes), bool), []
    settings = costing.conditions.settings
    kind, per_kg_s = settings.medium.overload(settings)
    for subnet in network.subnets:
        pipes = subnet.pipes
        if np.isnan(pipes.fixed_dn).all():
            continue
        flow, most = costing.strain(network, subnet, progress)
        marked[subnet.first_pipe : subnet.first_pipe + len(pipes)] = flow > most
        stretch = subnet.tree.stretches(flow > most)
        for pipe, _ in subnet.worst_of_stretches(flow > most, flow / most):
            findings.append(
                kind.at(
                    pipes.paths.place(pipe),
                    value=flow[pipe] * per_kg_s,
                    limit=most[pipe] * per_kg_s,
                    dn=float(pipes.fixed_dn[pipe]),
                    length=float(pipes.length[stretch == stretch[pipe]].sum()),
                )
            )
    return marked, findings
