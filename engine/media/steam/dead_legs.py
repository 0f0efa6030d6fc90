"""Pipes of a given size that serve nobody. They are under steam all the same."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import KW
from ...findings import input_findings
from ...findings.finding import Finding
from ...network.layout import Graph, Layout
from ...network.model import Network, Subnet
from ...network.opening import with_fixed_rings
from ...network.topology import bodies
from ...operating.compressible.subnet_design import SubnetDesign
from ...site.advice import Advice
from . import findings


def with_dead_legs(graph: Graph, progress: Progress) -> Layout:
    """A dead end without a size is not built, so the steam reaches nothing beyond it."""
    layout = with_fixed_rings(graph, progress)
    forest, tree = layout.forest, layout.forest.tree
    consumers = graph.at_vertices(np.ones(len(graph.consumer_vertex)))[forest.order]
    serves = tree.sum_below(np.append(0, consumers)) > 0
    has_size = np.isfinite(np.append(graph.dn, np.nan)[forest.pipe[forest.order]])
    is_reached = tree.sum_along(1.0 * ~(serves | has_size))[1:] == 0
    ends = np.array((graph.a, graph.b))[:, layout.closing]
    closing = layout.closing[np.isin(ends, forest.order[is_reached]).any(axis=0)]
    return replace(layout, kept=forest.order[is_reached & ~serves], closing=closing)


def serving(subnet: Subnet) -> Array:
    """By pipe: whether a consumer lies beyond it, or it joins two places on the ways to them."""
    serves, tree = subnet.consumers_fed > 0, subnet.tree
    if not subnet.is_meshed:
        return serves
    rest, count = np.flatnonzero(subnet.on_ring & ~serves), len(subnet.node_z)
    ends = np.array((tree.up[rest], subnet.rings.end[rest]))
    is_on_a_way = np.append(True, serves)[ends]
    apart = np.where(is_on_a_way, count + np.arange(ends.size).reshape(ends.shape), ends)
    stretch = bodies(count + ends.size, *apart)[apart]
    joints = np.unique(np.column_stack((stretch[is_on_a_way], ends[is_on_a_way])), axis=0)
    serves[rest] = np.bincount(joints[:, 0], minlength=count + ends.size)[stretch[0]] > 1
    return serves


def dead_legs(design: SubnetDesign, loss: Array, network: Network) -> Advice:
    """One finding for each, where it begins, and the greatest first. `loss` is W by pipe."""
    subnet = design.subnet
    is_dead = ~serving(subnet)
    lost = subnet.tree.sum_below(np.append(0, loss))
    first = np.flatnonzero(is_dead & ~np.append(False, is_dead)[subnet.tree.up])
    found = [
        findings.DEAD_LEG.at(
            subnet.pipes.paths.place(pipe),
            network.source(subnet.pipes.row[pipe]),
            subnet.trench_fed[pipe],
            kw=lost[pipe] / KW,
        )
        for pipe in first[np.argsort(-lost[first], kind="stable")]
    ]
    return Advice(findings.DEAD_LEG, subnet.first_pipe + np.flatnonzero(is_dead), found)


def uncounted_pipes(network: Network) -> list[Finding]:
    """Those of a given size that the design leaves out, though no valve is known to shut them."""
    pipes = network.pipes
    is_left_out = np.isin(pipes.state, (input_findings.IDLE.code, input_findings.OPEN.code))
    left_out = np.flatnonzero(is_left_out & np.isfinite(pipes.fixed_dn))
    if not len(left_out):
        return []
    longest = left_out[pipes.length[left_out].argmax()]
    return [
        findings.NOT_COUNTED.at(
            pipes.paths.place(longest),
            network.source(pipes.row[longest]),
            pipes.length[left_out].sum(),
            count=len(left_out),
        )
    ]
