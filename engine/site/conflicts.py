"""Crossings with other layers, and whatever lies within the clearance corridor."""

from __future__ import annotations

import numpy as np

from ..base.arrays import least_of_each
from ..findings import site_findings
from ..network.model import LIVE, Network
from ..network.segments import TINY
from ..network.sites import Sites
from ..network.snapping import reach_of
from ..reading.layer import HOLE, LINE, POINT, SHELL, Layer
from .advice import Advice
from .proximity import find_nearby


def find_conflicts(network: Network, layer: Layer, clearance: float, snap: float) -> list[Advice]:
    pipes, nodes = network.pipes, network.nodes
    others = Sites.of(network.district.frame.take(layer), (POINT, LINE, SHELL, HOLE))
    near = find_nearby(pipes[0 : int((pipes.state == LIVE).sum())].paths, others, clearance)

    # A building is in no conflict with the pipe that serves it.
    served = np.isin(np.arange(len(nodes.z)), network.consumer_node) | nodes.is_plant
    own = np.zeros(len(near.pipe), bool)
    for node in (pipes.from_node[near.pipe], pipes.to_node[near.pipe]):
        xy = nodes.xy[node]
        at_wall = others.approach(near.row, xy, xy)[2] <= reach_of(snap)
        own |= served[node] & others.is_area[near.row] & (at_wall | others.contain(near.row, xy))

    crosses = ~own & (near.distance <= TINY)
    close = ~own & ~crosses
    listed_close = np.flatnonzero(close & ~np.isin(near.row, near.row[crosses]))
    listed_close = listed_close[least_of_each(near.row[listed_close], near.distance[listed_close])]
    listed_close = listed_close[np.argsort(near.distance[listed_close], kind="stable")]
    return [
        Advice(
            kind,
            near.pipe[affected],
            [
                kind.at(
                    near.xy[pair],
                    network.source(pipes.row[near.pipe[pair]]),
                    near.distance[pair],
                    clearance,
                    other=layer.fids[near.row[pair]],
                    other_layer=layer.name,
                )
                for pair in listed
            ],
        )
        for kind, affected, listed in (
            (site_findings.CONFLICT, crosses, np.flatnonzero(crosses)),
            (site_findings.CLEARANCE, close, listed_close),
        )
    ]
