"""An existing network with every ring closed, as one tree for each body of water."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import plain
from ..base.progress import Progress
from ..base.text import Text
from ..findings import input_findings, plant_findings
from ..network.attach import NOWHERE
from ..network.layout import Graph, Layout
from ..network.linework import ADDED
from ..network.model import line_source
from ..network.topology import bodies
from ..reading.loads import STATUS_FIELD

_WITHOUT_SIZE = 1e3  # the weight of a metre, where one of DN 100 has 1


def no_size(source: tuple[str, object]) -> InputError:
    return InputError(
        Text("This pipe has no size. Enter its DN, mark it as shut, or let Design size it."),
        *source,
    )


def as_it_exists(graph: Graph, progress: Progress) -> Layout:
    """The trees follow the wide pipes, as most of the water does.

    What a design has left open or idle, and so without a size, was never built and joins nothing.
    """
    is_known = np.isfinite(graph.dn) | (graph.row == ADDED)
    is_open, is_idle = (
        ~is_known & _has_status(graph, kind.code)
        for kind in (input_findings.OPEN, input_findings.IDLE)
    )
    is_built = ~is_open & ~is_idle
    body = bodies(len(graph.xy), graph.a[is_built], graph.b[is_built])
    drawing = body[graph.consumer_vertex[graph.consumer_vertex != NOWHERE]]
    plants = graph.running_plants
    plants = plants[np.isin(body[graph.plant_vertex[plants]], drawing)]
    if not len(plants):
        raise graph.district.no_consumer_reached()
    of_plant = body[graph.plant_vertex[plants]]
    holders = np.sort([_holder(graph, plants[of_plant == each]) for each in np.unique(of_plant)])

    weight = graph.length * np.where(is_known, graph.narrowness, _WITHOUT_SIZE)
    # Only where nothing else leads, so that a new consumer there is told of the missing size
    weight[is_idle] += weight[is_built].sum()
    forest = graph.forest(holders, np.where(is_open, np.inf, weight), progress)
    is_filled = is_built & np.isin(body[graph.a], of_plant)
    closing = np.setdiff1d(np.flatnonzero(is_filled), forest.pipe)
    for pipe in closing[~is_known[closing]]:
        raise no_size(line_source(graph.district, graph.row[pipe]))
    holds_water = is_filled & np.isfinite(graph.dn)
    kept = np.append(graph.a[holds_water], graph.b[holds_water])
    return Layout(forest, holders, np.setdiff1d(plants, holders), closing, kept)


def _has_status(graph: Graph, code: str) -> Array:
    layer = graph.district.lines.layer
    if not (cells := layer.find(STATUS_FIELD)):
        return np.zeros(len(graph.row), bool)
    return np.array([plain(cell) == code for cell in (*cells, None)])[graph.row]


def _holder(graph: Graph, plants: Array) -> int:
    """Of the plants that share one body of water."""
    district, values = graph.district, graph.district.plant_values
    may_hold = plants[np.isnan(values.flow[plants])]
    if not len(may_hold):
        raise InputError(
            Text(
                "Every running plant of this network has a fixed flow, so none can make up what "
                "the consumers draw. Leave the flow empty for the plant that holds the pressure."
            ),
            *district.plants.source(plants[values.flow[plants].argmax()]),
        )
    if not values.is_standby[may_hold].all():
        may_hold = may_hold[~values.is_standby[may_hold]]
    holder = int(may_hold[np.nan_to_num(values.capacity[may_hold], nan=np.inf).argmax()])
    if (~values.is_standby[plants]).sum() > 1 and np.isfinite(values.capacity[holder]):
        place = graph.xy[graph.plant_vertex[holder]]
        graph.findings.append(
            plant_findings.HOLDER_ASSUMED.at(place, district.plants.source(holder))
        )
    return holder
