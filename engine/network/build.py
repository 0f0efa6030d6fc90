"""From layers to the network: repair the lines, attach the sites, find heights, grow trees."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..base.arrays import Array, norm
from ..base.numbers import plain
from ..base.progress import Progress
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading.columns import METRES
from ..reading.inputs import Inputs
from ..reading.layer import LINE
from ..reading.marks import SHUT_WORDS, read_marks
from ..reading.plastic import read_plastic
from ..reading.plausibility import check_lengths, checked_factors, odd_elevation
from ..reading.spans import read_kept_z, read_spans
from ..settings import Settings
from ..settings.groups import Geometry
from .assembly import LineValues, assemble
from .attach import NOWHERE, attach
from .boilers import with_boilers_joined
from .district import District, no_lines, read_district
from .doors import ends_at_consumers
from .gaps import find_gaps
from .heights import find_heights
from .layout import LayOut
from .linework import Linework
from .misplaced import mostly_unreached, shifted_consumers
from .model import Network, Pipes, line_source
from .opening import for_design
from .outlets import other_outlets
from .repair import Lines, crossing_findings, repair

# Fields that a route leaves on its pipes, and that are read wherever they are found
EXISTING_FIELD, COST_FACTOR_FIELD, ROLE_FIELD = "exist_dn", "lay_factor", "role"


def build_network(
    inputs: Inputs,
    settings: Settings,
    progress: Progress,
    lay_out: LayOut = for_design,
    earlier: District | None = None,
) -> Network:
    findings: list[Finding] = []
    district = read_district(inputs, settings, findings, obey_route=True, earlier=earlier)
    reader, source = district.lines, partial(line_source, district)
    existing = reader.sizes(reader.if_present(EXISTING_FIELD))
    fixed = reader.sizes(settings.drawn.dn_field)
    dn = np.where(np.isnan(fixed), existing, fixed)
    shapes = reader.layer.shapes.only(reader.layer.shapes.kind == LINE)
    # A route has one line for each trench, however close they run.
    is_route = _is_route(district)
    sealed, may_pair = np.zeros(len(dn), bool), np.full(len(dn), not is_route)
    lines = Lines(district.with_clean_z(shapes), dn, sealed, may_pair, reader.places, source)
    linework, plan_length, repairs = repair(
        lines, settings.geometry, district.consumer_sites, progress.part(0.05, 0.45)
    )
    if not len(linework.a):
        raise no_lines(reader.layer)
    findings += repairs + crossing_findings(linework, settings.geometry.snap_m, source)
    progress.at(0.5)

    district = with_boilers_joined(district, linework, dn)
    linework, plant_vertex = _attach_plants(
        linework, district, settings.geometry, is_route, findings
    )
    fed = linework.component[plant_vertex[plant_vertex != NOWHERE]]
    reached = np.isin(linework.component[linework.a], fed)
    for gap in find_gaps(linework, reached):
        findings.append(gap.finding(input_findings.GAP, source, settings.geometry.snap_m))
    progress.at(0.55)
    linework, consumer_vertex = _attach_consumers(
        linework, district, reached, settings.geometry, findings
    )
    progress.at(0.6)

    vertex = np.append(plant_vertex, consumer_vertex)
    point_z = np.append(district.plant_z, district.consumer_z)
    points = (vertex[vertex != NOWHERE], point_z[vertex != NOWHERE])
    heights = find_heights(
        linework,
        span=spans_of(district),
        keeps_z=read_kept_z(reader.layer),
        points=points,
        dem=district.dem,
        frame=district.frame,
        settings=settings.geometry,
        source=source,
        findings=findings,
        progress=progress.part(0.65, 0.75),
    )
    findings += odd_elevation(heights.linework.xy[points[0]], heights.z[points[0]])
    factor = reader.numbers(reader.if_present(COST_FACTOR_FIELD), None, 0)
    factor = checked_factors(reader, COST_FACTOR_FIELD, factor, all_laid=True)
    length = reader.numbers(settings.drawn.length_field, METRES, 1e-3, 1e7)
    check_lengths(reader, length, plan_length)
    values = LineValues(
        dn=dn,
        cost_factor=np.where(dn == existing, 0.0, np.nan_to_num(factor, nan=1.0)),
        stretch=length / np.maximum(plan_length, 1e-9),
        is_service=_drawn_roles(district),
        is_shut=read_marks(reader, settings.drawn.closed_field, SHUT_WORDS),
    )
    return assemble(
        district=district,
        heights=heights,
        drawn_vertices=len(linework.xy),
        values=values,
        sites=(plant_vertex, consumer_vertex),
        lay_out=lay_out,
        findings=findings,
        progress=progress.part(0.75, 1),
    )


def _is_route(district: District) -> bool:
    return all(map(district.lines.if_present, (EXISTING_FIELD, COST_FACTOR_FIELD, ROLE_FIELD)))


def spans_of(district: District) -> Array:
    """For each row of the pipes layer, whether it is a tunnel or a bridge."""
    return read_spans(district.lines.layer, _is_route(district))


def plastic_pipes(district: District, pipes: Pipes) -> Array:
    """Marks those whose size is given, and named as that of a plastic pipe."""
    lines = district.lines
    by_row = read_plastic(lines.layer, lines.settings.drawn.dn_field, EXISTING_FIELD)
    return np.append(by_row, False)[pipes.row] & np.isfinite(pipes.fixed_dn)


def _drawn_roles(district: District) -> Array:
    """1 for a service pipe, 0 for a main, NaN where the layer does not say."""
    cells = district.lines.layer.find(ROLE_FIELD) or [None] * len(district.lines.layer)
    words = list(map(str, cells))
    role = {word: {"service": 1.0, "main": 0.0}.get(plain(word), np.nan) for word in set(words)}
    return np.array([role[word] for word in words])


def _attach_plants(
    linework: Linework,
    district: District,
    geometry: Geometry,
    is_route: bool,
    findings: list[Finding],
) -> tuple[Linework, Array]:
    sites, anywhere = district.plant_sites, np.ones(len(linework.a), bool)
    doors = None
    if is_route and sites.is_area.any():  # a neighbour's service pipe may end in its outline
        doors = ends_at_consumers(linework, district.consumer_sites.walls, 0)
    running = sites.has_shape & ~district.plant_values.is_stopped
    wanted = running if is_route and running.any() else sites.has_shape  # it gave others no pipe
    linework, plants = attach(
        linework,
        sites,
        wanted & district.plant_values.is_lead,
        anywhere,
        geometry.snap_m,
        geometry.max_service_m,
        doors,
    )
    if (plants.vertex == NOWHERE).all():
        raise district.no_plant_near(plants.distance)
    for row in np.flatnonzero((plants.vertex != NOWHERE) & np.isfinite(plants.distance)):
        place = linework.xy[plants.vertex[row]]
        findings.append(
            input_findings.SERVICE_ADDED.at(
                place, district.plants.source(row), plants.distance[row]
            )
        )
    for row in np.flatnonzero((plants.vertex != NOWHERE) & sites.is_area):
        own = plants.vertex[row]
        linework, outlets = other_outlets(
            linework, sites, row, own, district.consumer_sites, geometry.snap_m
        )
        linework = linework.with_links(np.full(len(outlets), own), outlets)
        for xy in linework.xy[outlets]:
            length = norm(xy - linework.xy[own])
            findings.append(input_findings.PLANT_OUTLET.at(xy, district.plants.source(row), length))
    return linework, plants.vertex


def _attach_consumers(
    linework: Linework,
    district: District,
    reached: Array,
    geometry: Geometry,
    findings: list[Finding],
) -> tuple[Linework, Array]:
    sites, wanted, longest = district.consumer_sites, district.loads.wanted, geometry.max_service_m
    fed_vertices = linework.a[reached]
    linework, consumers = attach(linework, sites, wanted, reached, geometry.snap_m, longest)
    placed = consumers.vertex != NOWHERE
    cut_off = placed & ~np.isin(
        linework.component[consumers.vertex], linework.component[fed_vertices]
    )
    for kind, rows in (
        (input_findings.TOO_FAR, wanted & ~placed),
        (input_findings.CUT_OFF, cut_off),
        (input_findings.SERVICE_ADDED, placed & np.isfinite(consumers.distance)),
    ):
        for row in np.flatnonzero(rows):
            measure = () if kind is input_findings.CUT_OFF else (consumers.distance[row], longest)
            findings.append(kind.at(sites.centre[row], district.consumers.source(row), *measure))
    findings += mostly_unreached(district, cut_off | (wanted & ~placed))
    findings += shifted_consumers(district)
    return linework, np.where(cut_off, NOWHERE, consumers.vertex)
