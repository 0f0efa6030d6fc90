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
from ..reading.plausibility import check_lengths, checked_factors
from ..settings import Settings
from .attach import NOWHERE, attach
from .heights import find_heights
from .layout import LineValues, lay_out
from .mesh import Mesh
from .model import Network, line_source
from .outlets import other_outlets
from .repair import Lines, crossing_findings, gap_findings, repair
from .scene import Scene, no_lines, read_scene

# Fields that a route leaves on its pipes, and that are read wherever they are found
EXISTING_FIELD, COST_FACTOR_FIELD, ROLE_FIELD = "exist_dn", "lay_factor", "role"


def build_network(inputs: Inputs, settings: Settings, progress: Progress) -> Network:
    findings: list[Finding] = []
    scene = read_scene(inputs, settings, findings, obey_route=True)
    reader, source = scene.lines, partial(line_source, scene)
    existing = reader.sizes(reader.if_present(EXISTING_FIELD))
    fixed = reader.sizes(settings.dn_field)
    dn = np.where(np.isnan(fixed), existing, fixed)
    shapes = reader.layer.shapes.only(reader.layer.shapes.kind == LINE)
    # A route has one line for each trench, however close they run.
    is_route = all(map(reader.if_present, (EXISTING_FIELD, COST_FACTOR_FIELD, ROLE_FIELD)))
    sealed, may_pair = np.zeros(len(dn), bool), np.full(len(dn), not is_route)
    lines = Lines(scene.with_clean_z(shapes), dn, sealed, may_pair, reader.places, source)
    mesh, plan_length, repairs = repair(
        lines, settings, scene.consumer_sites, progress.part(0.05, 0.45)
    )
    if not len(mesh.a):
        raise no_lines(reader.layer)
    findings += repairs + crossing_findings(mesh, settings.snap_m, source)
    progress.at(0.5)

    mesh, plant_vertex = _attach_plants(mesh, scene, settings, findings)
    fed = mesh.component[plant_vertex[plant_vertex != NOWHERE]]
    reached = np.isin(mesh.component[mesh.a], fed)
    findings += gap_findings(mesh, reached, settings.snap_m, source)
    progress.at(0.55)
    mesh, consumer_vertex = _attach_consumers(mesh, scene, reached, settings, findings)

    vertex = np.append(plant_vertex, consumer_vertex)
    point_z = np.append(scene.plant_z, scene.consumer_z)
    points = (vertex[vertex != NOWHERE], point_z[vertex != NOWHERE])
    heights = find_heights(
        mesh, points, scene.dem, scene.frame, settings, source, findings, progress.part(0.65, 0.75)
    )
    factor = reader.numbers(reader.if_present(COST_FACTOR_FIELD), None, 0)
    factor = checked_factors(reader, COST_FACTOR_FIELD, factor, all_laid=True)
    length = reader.numbers(settings.length_field, METRES, 1e-3, 1e7)
    check_lengths(reader, length, plan_length)
    values = LineValues(
        dn,
        np.where(dn == existing, 0.0, np.nan_to_num(factor, nan=1.0)),
        length / np.maximum(plan_length, 1e-9),
        _drawn_roles(scene),
    )
    return lay_out(
        scene, heights, len(mesh.xy), values, plant_vertex, consumer_vertex, findings,
        progress.part(0.75, 1),
    )  # fmt: skip


def _drawn_roles(scene: Scene) -> Array:
    """1 for a service pipe, 0 for a main, NaN where the layer does not say."""
    cells = scene.lines.layer.find(ROLE_FIELD) or [None] * len(scene.lines.layer)
    role = {
        cell: {"service": 1.0, "main": 0.0}.get(plain(cell), np.nan) for cell in map(str, cells)
    }
    return np.array([role[str(cell)] for cell in cells])


def _attach_plants(
    mesh: Mesh, scene: Scene, settings: Settings, findings: list[Finding]
) -> tuple[Mesh, Array]:
    sites, anywhere = scene.plant_sites, np.ones(len(mesh.a), bool)
    mesh, plants = attach(
        mesh, sites, sites.has_shape, anywhere, settings.snap_m, settings.max_service_m
    )
    if (plants.vertex == NOWHERE).all():
        raise scene.no_plant_near(plants.distance)
    for row in np.flatnonzero((plants.vertex != NOWHERE) & np.isfinite(plants.distance)):
        place = mesh.xy[plants.vertex[row]]
        findings.append(
            input_findings.SERVICE_ADDED.at(place, scene.plants.source(row), plants.distance[row])
        )
    for row in np.flatnonzero((plants.vertex != NOWHERE) & sites.is_area):
        own = plants.vertex[row]
        mesh, outlets = other_outlets(mesh, sites, row, own, scene.consumer_sites, settings.snap_m)
        mesh = mesh.with_links(np.full(len(outlets), own), outlets)
        for xy in mesh.xy[outlets]:
            length = norm(xy - mesh.xy[own])
            findings.append(input_findings.PLANT_OUTLET.at(xy, scene.plants.source(row), length))
    return mesh, plants.vertex


def _attach_consumers(
    mesh: Mesh, scene: Scene, reached: Array, settings: Settings, findings: list[Finding]
) -> tuple[Mesh, Array]:
    sites, wanted, longest = scene.consumer_sites, scene.loads.wanted, settings.max_service_m
    fed_vertices = mesh.a[reached]
    mesh, consumers = attach(mesh, sites, wanted, reached, settings.snap_m, longest)
    placed = consumers.vertex != NOWHERE
    cut_off = placed & ~np.isin(mesh.component[consumers.vertex], mesh.component[fed_vertices])
    for kind, rows in (
        (input_findings.TOO_FAR, wanted & ~placed),
        (input_findings.CUT_OFF, cut_off),
        (input_findings.SERVICE_ADDED, placed & np.isfinite(consumers.distance)),
    ):
        for row in np.flatnonzero(rows):
            measure = () if kind is input_findings.CUT_OFF else (consumers.distance[row], longest)
            findings.append(kind.at(sites.centre[row], scene.consumers.source(row), *measure))
    return mesh, np.where(cut_off, NOWHERE, consumers.vertex)
