"""The public Python API. docs/python.md describes it."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any, Callable

import networkx as nx

from .base.errors import InputError
from .base.progress import SILENT, Callback, Progress
from .base.text import Text
from .jobs import JOBS
from .jobs.carried import carried_columns
from .jobs.plan import PLANS
from .reading.dem import Dem
from .reading.frame import Projections
from .reading.geo_interface import read_layer
from .reading.inputs import Buildings, Inputs
from .reading.layer import Layer
from .results.flow_graph import flow_graph
from .results.table import Table

_ROWS_PER_REPORT = 5000


@dataclass(frozen=True, repr=False)
class Features:
    """A result table, in the CRS of its input."""

    crs: Any
    _features: list[dict[str, Any]]

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": "FeatureCollection", "features": self._features}

    @property
    def rows(self) -> list[dict[str, Any]]:
        """The attributes, a dict for each feature."""
        return [feature["properties"] for feature in self._features]

    def __len__(self) -> int:
        return len(self._features)

    def __repr__(self) -> str:
        return f"<{len(self)} features>"


@dataclass(frozen=True)
class Result:
    """The tables that a job does not make are None. Numbers are also attributes, in lower case."""

    numbers: Mapping[str, Any]
    pipes: Features
    consumers: Features
    problems: Features
    nodes: Features | None = None
    fittings: Features | None = None
    plants: Features | None = None
    states: Features | None = None
    stations: Features | None = None

    def graph(self) -> nx.DiGraph:
        """The network along the flow. Nodes are `node_id`; nodes and edges have their rows' fields.

        Of parallel pipes the edge is that with most flow, and its `parallel_pipes` are the others.
        Pipes that are open, closed or unconnected are no edges, but `graph.graph["unused_pipes"]`.
        """
        return flow_graph(self.pipes.rows, self.nodes.rows if self.nodes else ())

    def __getattr__(self, name: str) -> Any:
        try:
            return vars(self)["numbers"][name.upper()]
        except KeyError:
            raise AttributeError(name) from None


def design(
    pipes: Any,
    consumers: Any,
    plant: Any,
    crs: Any = None,
    *,
    dem: Dem | None = None,
    survey: Any = None,
    conflict_layers: Sequence[Any] = (),
    left_out: Any = None,
    stations: Any = None,
    area: Any = None,
    progress: Callback | None = None,
    **settings: Any,
) -> Result:
    """Size and check a drawn network. Raises `InputError` if the input allows no design."""
    layers = {"pipes": pipes, "consumers": consumers, "plant": plant}
    layers.update(survey=survey, left_out=left_out, stations=stations, area=area)
    numbers, tables = run_job(
        "design", layers, settings, crs=crs, dem=dem, conflicts=conflict_layers, progress=progress
    )
    return Result(numbers, **tables)


def simulate(
    pipes: Any,
    consumers: Any,
    plant: Any,
    crs: Any = None,
    *,
    dem: Dem | None = None,
    left_out: Any = None,
    stations: Any = None,
    area: Any = None,
    progress: Callback | None = None,
    **settings: Any,
) -> Result:
    """Work out and check a network with given sizes, closed rings and several plants."""
    layers = {"pipes": pipes, "consumers": consumers, "plant": plant}
    layers.update(left_out=left_out, stations=stations, area=area)
    numbers, tables = run_job("simulate", layers, settings, crs=crs, dem=dem, progress=progress)
    return Result(numbers, **tables)


def _for_medium(job: str, purpose: str) -> Callable[..., Result]:
    def run(
        pipes: Any,
        consumers: Any,
        plant: Any,
        crs: Any = None,
        *,
        dem: Dem | None = None,
        survey: Any = None,
        conflict_layers: Sequence[Any] = (),
        left_out: Any = None,
        streets: Any = None,
        obstacles: Any = None,
        existing_pipes: Any = None,
        area: Any = None,
        progress: Callback | None = None,
        **settings: Any,
    ) -> Result:
        drawn = {"pipes": pipes, "left_out": left_out}
        routed = {"streets": streets, "obstacles": obstacles, "existing_pipes": existing_pipes}
        name, own, other = (
            (job, drawn, routed) if streets is None else (PLANS[job].name, routed, drawn)
        )
        if any(each is not None for each in other.values()):
            raise InputError(
                Text("Give either pipes, or streets with their obstacles and existing pipes.")
            )
        lines = {"pipes": pipes} if streets is None else {"streets": streets}
        layers = {**lines, "consumers": consumers, "plant": plant, **own, "survey": survey}
        layers.update(area=area)
        numbers, tables = run_job(
            name, layers, settings, crs=crs, dem=dem, conflicts=conflict_layers, progress=progress
        )
        return Result(numbers, **tables)

    run.__name__, run.__qualname__, run.__doc__ = job, job, purpose
    return run


cooling = _for_medium("cooling", "Size and check a drawn network for chilled or condenser water.")
steam = _for_medium("steam", "Size and check a drawn network for steam and its condensate.")
gas = _for_medium("gas", "Size and check a drawn network for natural gas or compressed air.")


def route(
    streets: Any,
    consumers: Any,
    plant: Any,
    crs: Any = None,
    *,
    dem: Dem | None = None,
    obstacles: Any = None,
    existing_pipes: Any = None,
    area: Any = None,
    progress: Callback | None = None,
    **settings: Any,
) -> Result:
    """Lay a network along streets. Its `pipes` and `consumers` go into `design` as they are."""
    layers = {"streets": streets, "consumers": consumers, "plant": plant}
    layers.update(obstacles=obstacles, existing_pipes=existing_pipes, area=area)
    numbers, tables = run_job("route", layers, settings, crs=crs, dem=dem, progress=progress)
    return Result(numbers, **tables)


def plan(
    streets: Any,
    consumers: Any,
    plant: Any,
    crs: Any = None,
    *,
    dem: Dem | None = None,
    obstacles: Any = None,
    existing_pipes: Any = None,
    survey: Any = None,
    conflict_layers: Sequence[Any] = (),
    stations: Any = None,
    area: Any = None,
    progress: Callback | None = None,
    **settings: Any,
) -> Result:
    """Lay a network along streets and design it, in one run."""
    layers = {"streets": streets, "consumers": consumers, "plant": plant}
    layers.update(obstacles=obstacles, existing_pipes=existing_pipes)
    layers.update(survey=survey, stations=stations, area=area)
    numbers, tables = run_job(
        "plan", layers, settings, crs=crs, dem=dem, conflicts=conflict_layers, progress=progress
    )
    return Result(numbers, **tables)


def loads(
    buildings: Any,
    crs: Any = None,
    *,
    area: Any = None,
    dem: Dem | None = None,
    surface: Dem | None = None,
    heat_sums: Any = None,
    progress: Callback | None = None,
    **settings: Any,
) -> Result:
    """Estimate heat loads from outlines. The buildings are its `consumers`; it has no pipes."""
    job = JOBS["loads"]
    checked = job.read_settings(settings)
    layer, geometries = read_layer(buildings, "buildings", crs)
    polygons = None if area is None else read_layer(area, "area", crs)[0]
    sums = None if heat_sums is None else read_layer(heat_sums, "heat_sums", crs)[0]
    dem, surface = (_with_crs(each, layer.crs if crs is None else crs) for each in (dem, surface))
    if surface is not None and surface.name == Dem.name:
        surface = replace(surface, name="SURFACE")
    inputs = Buildings(_projections(), layer, polygons, dem, surface, sums)
    outcome = job.run(inputs, checked, Progress(progress))
    tables = {
        n: _features(make(outcome), layer, geometries)
        for n, make in job.tables(checked.medium).items()
    }
    return Result(job.numbers(outcome), Features(layer.crs, []), **tables)


def _with_crs(raster: Dem | None, crs: Any) -> Dem | None:
    return replace(raster, crs=crs) if raster is not None and raster.crs is None else raster


def _projections() -> Projections:
    # Imported here: the plugin shares this package, and must not load pyproj into QGIS.
    from .reading.pyproj_projections import PyprojProjections

    return PyprojProjections()


def run_job(
    job: str,
    sources: Mapping[str, Any],
    values: Mapping[str, Any],
    *,
    crs: Any = None,
    dem: Dem | None = None,
    conflicts: Sequence[Any] = (),
    progress: Callback | None = None,
) -> tuple[dict[str, Any], dict[str, Features]]:
    """Its numbers and tables. The `sources` start with the lines, the consumers and the plant."""
    settings = JOBS[job].read_settings(values)
    layers: dict[str, Any] = {}
    geometries, whole = {}, Progress(progress)
    reading = whole.part(0, 0, "reading")
    for index, (name, source) in enumerate(sources.items()):
        if source is not None or index < 3:
            role = name if index else "lines"
            layers[role], geometries[role] = read_layer(source, name, crs, reading)
    others = [
        read_layer(each, f"conflict layer {n + 1}", crs)[0] for n, each in enumerate(conflicts)
    ]
    dem = _with_crs(dem, layers["lines"].crs if crs is None else crs)
    inputs = Inputs(_projections(), dem=dem, conflict_layers=tuple(others), **layers)

    outcome = JOBS[job].run(inputs, settings, whole)
    writing, makers = whole.part(1, 1, "writing"), list(JOBS[job].tables(settings.medium).items())
    tables = {name: make(outcome) for name, make in writing.each(makers, every=1)}
    with _without_garbage_collection():
        features = {
            n: _features(t, layers[t.like or "lines"], geometries[t.like or "lines"], writing)
            for n, t in tables.items()
        }
    return JOBS[job].numbers(outcome), features


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Features hold no cycles, yet the search for some takes longer than making them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _features(
    table: Table, layer: Layer, given: list[Any], progress: Progress = SILENT
) -> Features:
    columns = {field.name: table.cells(field) for field in progress.each(table.fields, every=1)}
    rows = [] if table.input_row is None else table.input_row.tolist()
    for name, new_name in carried_columns(table, layer.columns).items():
        cells = [*layer.columns[name], None]
        columns[new_name] = [cells[row] for row in rows]
    if table.points is None:
        geometries = [given[row] for row in rows] or [None] * len(table)
    elif table.start is None:
        geometries = [{"type": "Point", "coordinates": xy} for xy in table.points.tolist()]
    else:
        points, start = table.points.tolist(), table.start.tolist()
        geometries = [
            {"type": "LineString", "coordinates": points[a:b]} for a, b in zip(start, start[1:])
        ]
    return Features(
        layer.crs,
        [
            {"type": "Feature", "geometry": geometry, "properties": dict(zip(columns, cells))}
            for geometry, cells in zip(
                progress.each(geometries, _ROWS_PER_REPORT), zip(*columns.values())
            )
        ],
    )
