"""A drawn route read just as a design will read it, and mended until the two agree."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, members, offsets
from ..base.cores import heeding_cancel
from ..base.progress import Progress
from ..base.units import FOOT
from ..catalogue.catalogue import Catalogue
from ..findings import area_findings, input_findings
from ..findings.finding import Finding
from ..network.build import COST_FACTOR_FIELD, EXISTING_FIELD, ROLE_FIELD, build_network
from ..network.linework import ADDED
from ..network.model import LIVE, Network
from ..network.opening import KEEP_FIELD, lay_out_for
from ..network.segments import SegmentIndex
from ..operating.products import offered_products
from ..reading.inputs import Inputs
from ..reading.layer import LINE, Layer, Shapes
from ..reading.loads import ROUTED_FIELD
from ..reading.plastic import PLASTIC_FIELD
from ..reading.spans import KEEP_Z_FIELD, SPAN_FIELD
from .capacity import overloaded
from .corridors import Corridors
from .costing.costing import Costing
from .drawing import Drawing, draw
from .earlier_ways import EarlierWays
from .joiners import Joiners
from .part_spans import with_cut_ends
from .trenches import NOBODY

_MOST_READINGS = 5  # ends the redrawing if the lines still read back otherwise than drawn
_IN_A_STREET_M = 15.0  # a replaced pipe that is farther from a street does not get its price
DISAGREEMENTS = (
    input_findings.IDLE,
    area_findings.LEADS_OUTSIDE,
    input_findings.OPEN,
    input_findings.DUPLICATE,
    input_findings.SNAPPED,
    input_findings.SERVICE_ADDED,
)


@dataclass(frozen=True)
class Reading:
    """The rows of the network's pipes are the lines of the drawing."""

    network: Network
    drawing: Drawing
    findings: list[Finding]  # of the existing pipes that were replaced
    sources: list[Any]  # by line: the street or the existing pipe that it follows

    @property
    def passed(self) -> Array:
        """For each pipe, the building that it runs through, or NOBODY."""
        return np.append(self.drawing.passed, NOBODY)[self.network.pipes.row]

    def check_sizes(self, catalogue: Catalogue) -> None:
        """Before any sizing, which knows only of one layer and would blame the streets."""
        for subnet in self.network.subnets:
            offered_products(subnet, catalogue, self.sources.__getitem__)


def read_back(
    inputs: Inputs,
    corridors: Corridors,
    costing: Costing,
    edges: Array,
    kept: Array,
    connect: Array,
    progress: Progress,
    earlier: EarlierWays | None = None,
    joiners: Joiners | None = None,
) -> Reading:
    district = corridors.district
    drawing = heeding_cancel(
        lambda part: draw(corridors, edges, kept, part, earlier, joiners),
        progress.part(0, 0.75, "services"),
    )
    connect = connect | np.isin(corridors.buildings, drawing.joined)
    consumers = district.consumers.layer
    routed = np.isin(np.arange(len(consumers)), corridors.rows_of(connect)).astype(float).tolist()
    consumers = replace(consumers, columns={**consumers.columns, ROUTED_FIELD: routed})
    findings: list[Finding] = []
    lay_out = lay_out_for(district.lines.settings.medium)
    for done in range(_MOST_READINGS):
        lines = _layer(drawing, corridors)
        drawn = Inputs(inputs.projections, lines, consumers, district.plants.layer, inputs.dem)
        part = progress.part(0.75, 1, "network").part(1 - 0.3**done, 1 - 0.3 ** (done + 1))
        network = build_network(
            drawn, district.lines.settings, part.part(0, 0.8), lay_out, district
        )
        if not network.subnets:
            raise district.no_consumer_reached()
        reading = Reading(
            network,
            drawing,
            findings,
            [corridors.streets.sources[row] for row in drawing.row.tolist()],
        )
        too_small, replaced = overloaded(network, costing, part.part(0.8, 1))
        disagrees = any(each.kind in DISAGREEMENTS for each in network.findings)
        if not (replaced or disagrees or _shared_services(network).any()):
            break
        findings = findings + replaced
        drawing = _as_read(reading, too_small, corridors)
    return reading


def _layer(drawing: Drawing, corridors: Corridors) -> Layer:
    reader, count = corridors.district.lines, len(drawing.row)
    xyz, is_cut = with_cut_ends(drawing, corridors)
    xyz = xyz / (1, 1, FOOT if reader.settings.geometry.height_unit == "ft" else 1)
    columns = {
        ROLE_FIELD: np.where(drawing.is_service, "service", "main").tolist(),
        EXISTING_FIELD: drawing.existing_dn.tolist(),
        COST_FACTOR_FIELD: drawing.factor.tolist(),
        SPAN_FIELD: corridors.streets.span[drawing.row].tolist(),
        KEEP_Z_FIELD: is_cut.astype(int).tolist(),
        PLASTIC_FIELD: corridors.streets.is_plastic[drawing.row].astype(int).tolist(),
        KEEP_FIELD: (drawing.stays_closed & np.isnan(drawing.existing_dn)).astype(int).tolist(),
    }
    return replace(
        reader.layer,
        fids=[corridors.streets.sources[row][1] for row in drawing.row.tolist()],
        shapes=Shapes(xyz, drawing.start, np.arange(count), np.full(count, LINE)),
        columns=columns,
    )


def stays_closed(network: Network) -> Array:
    """Marks the pipes on closed rings, and on the ways between plants that share their water."""
    marked = np.concatenate([subnet.undecided for subnet in network.subnets])
    return np.pad(marked, (0, len(network.pipes) - len(marked)))


def _shared_services(network: Network) -> Array:
    """Marks the live service pipes that feed several buildings: these are sized as mains."""
    fed = [
        subnet.tree.sum_below(subnet.at_nodes(np.ones(len(subnet.consumer_node))) > 0)
        for subnet in network.subnets
    ]
    return np.concatenate([z.pipes.is_service & (n > 1) for z, n in zip(network.subnets, fed)])


def _as_read(reading: Reading, too_small: Array, corridors: Corridors) -> Drawing:
    """The pipes that carry water, with new ones in place of those that are `too_small`."""
    pipes, paths, drawing = reading.network.pipes, reading.network.pipes.paths, reading.drawing
    live = np.flatnonzero(pipes.state == LIVE)
    line, point = members(paths.start, live)
    drawn = paths.drawn[point]
    row = pipes.row[live]
    factor, replaced = np.append(drawing.factor, 1.0)[row], np.flatnonzero(too_small[live])
    if len(replaced):
        factor[replaced] = _factor_at(np.array([paths.place(p) for p in live[replaced]]), corridors)
    return Drawing(
        xyz=np.column_stack((paths.xy, paths.drawn_z))[point[drawn]],
        start=offsets(np.bincount(line[drawn])),
        row=np.append(drawing.row, ADDED)[row],
        is_service=pipes.is_service[live] & ~_shared_services(reading.network),
        existing_dn=np.where(too_small, np.nan, pipes.fixed_dn)[live],
        factor=factor,
        passed=reading.passed[live],
        stays_closed=stays_closed(reading.network)[live],
        ways=drawing.ways,
        joined=drawing.joined,
    )


def _factor_at(places: Array, corridors: Corridors) -> Array:
    """On the price of laying: that of the open street at each place, or else 1."""
    shapes, factor = corridors.district.lines.layer.shapes, corridors.streets.factor
    shapes = shapes.only((shapes.kind == LINE) & np.isfinite(factor[shapes.row]))
    first, last = shapes.segments()
    if not len(first):
        return np.ones(len(places))
    segment, _, distance = SegmentIndex(shapes.xyz[first, :2], shapes.xyz[last, :2]).nearest(places)
    row = shapes.row[shapes.part_of_vertex[first[segment]]]
    return np.where(distance <= _IN_A_STREET_M, factor[row], 1.0)
