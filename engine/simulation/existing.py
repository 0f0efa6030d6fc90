"""What the simulations of all media share: the network as it lies, with nothing to build."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..findings import input_findings
from ..network.build import EXISTING_FIELD, build_network
from ..network.model import LIVE, Network, Pipes, Subnet
from ..operating.design import Verdict
from ..reading.inputs import Inputs
from ..reading.layer import Layer
from ..settings import Settings
from .layout import as_it_exists

_SIZE_FIELD = "dn"


def for_given_sizes(settings: Settings, lines: Layer) -> Settings:
    """With the field of the sizes, and without advice on how to lay pipes."""
    names = (name for name in (_SIZE_FIELD, EXISTING_FIELD) if lines.find(name) is not None)
    if field := settings.drawn.dn_field or next(names, None):
        return settings.changed(dn_field=field, advice=False)
    raise InputError(
        Text("A simulation needs the pipes' sizes. Choose their field as DN_FIELD."), lines.name
    )


def existing_network(inputs: Inputs, settings: Settings, progress: Progress) -> Network:
    """Every ring is closed, and no pipe has a price."""
    network = build_network(inputs, settings, progress, as_it_exists)
    subnets = tuple(replace(each, pipes=_laid(each.pipes)) for each in network.subnets)
    return replace(network, pipes=_laid(network.pipes), subnets=subnets)


def _laid(pipes: Pipes) -> Pipes:
    return replace(pipes, cost_factor=np.zeros(len(pipes)))


def with_idle_marked(verdict: Verdict, subnet: Subnet, moves: Array) -> Verdict:
    """Dead ends and dead rings are checked like the rest; if they pass, they are idle."""
    idle, is_passed = input_findings.IDLE.code, np.zeros(len(subnet.node_z), bool)
    at_plants = np.intersect1d(subnet.plant_nodes, subnet.consumer_node)
    is_passed[np.concatenate((at_plants, subnet.tree.up[moves], subnet.rings.end[moves]))] = True
    return replace(
        verdict,
        pipe_status=np.where(~moves & (verdict.pipe_status == LIVE), idle, verdict.pipe_status),
        node_status=np.where(~is_passed & (verdict.node_status == LIVE), idle, verdict.node_status),
    )
