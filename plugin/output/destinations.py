"""Where Processing wants each output, and whether that is a safe place."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...engine.base.text import Text
from ..compat import python_value
from .database_table import DatabaseTable
from .failures import DATABASE, OTHER_NAME, blamed_on, cannot_write, like_another, over_an_input
from .folders import behind_link, check_writable
from .formats import GEOPACKAGE, Format, format_for_layer, format_of, is_sqlite
from .geopackage import Content, is_reserved, tables_of
from .neighbours import check_sidecars, check_tables, may_have_style
from .places import SERVERS, DatabaseSource, Place, Source, same_file
from .server_table import table_on_server
from .sqlite_table import SqliteTable

_PROVIDER = re.compile(r"(\w{3,}):(?://)?(.*)", re.DOTALL)
_CONNECTION = re.compile(r"\w{2,}:")  # of GDAL's, such as PG:; one letter is a drive
_USE_DIALOG = Text("Choose a file, or Save to Database Table.")
_Tables = Callable[[Path], Mapping[str, Content]]


@dataclass(frozen=True)
class Destination:
    """Without a place, it is a table of a database, or else Processing makes the sink."""

    place: Place | None
    format: Format | None = None  # of a layer in a file
    layer_name: str = ""
    is_named: bool = False  # the user named the table, and so may have it replaced
    has_style_file: bool = False
    is_new_file: bool = False  # known of a GeoPackage
    sink: Place | None = None  # the file that the table or Processing's sink goes into, if any
    table: DatabaseTable | None = None
    appends: bool = False
    project: Any = None  # into which to load it
    title: str = ""

    @property
    def uri(self) -> str:
        if self.place is None:
            return ""
        path, table = self.place.path, self.place.table
        return f"{path}|layername={table}" if table else str(path)


def _provider_and_source(text: str) -> tuple[str, str]:
    """Processing writes `postgres://…`, and still reads its older `postgis:…`."""
    found = _PROVIDER.fullmatch(text)
    if found is None:
        return "", text
    return "postgres" if found[1] == "postgis" else found[1], found[2]


def _destination(key: str, value: Any, suffix: str | None, context: Any) -> Destination | None:
    project, title, appends = None, "", False
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        project, title = value.destinationProject, value.destinationName
        appends, value = value.useRemapping(), value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    text = str(python_value(value) or "")
    if not text:
        return None
    if text == QgsProcessing.TEMPORARY_OUTPUT:
        if suffix is None:
            return Destination(None)
        text = QgsProcessingUtils.generateTempFilename(key + suffix)
    if text.startswith("memory:"):
        return Destination(None)
    provider, source = _provider_and_source(text)
    uri = QgsDataSourceUri(source if provider else "")
    name, _, table = source.partition("|layername=")
    if provider in ("ogr", "spatialite") and uri.database():
        name, table = uri.database(), uri.table()
    is_on_server = provider in SERVERS
    if not is_on_server and (provider not in ("", "ogr", "spatialite") or _CONNECTION.match(name)):
        raise cannot_write(key, Text("this kind of connection cannot hold a result"), _USE_DIALOG)
    if suffix and (is_on_server or provider == "spatialite"):
        raise cannot_write(key, Text("a database holds only layers"), OTHER_NAME)
    if is_on_server:
        on_server = table_on_server(provider, uri)
        return Destination(None, table=on_server, appends=appends, project=project, title=title)
    path = Path(
        name if Path(name).suffix or provider == "spatialite" else name + (suffix or ".gpkg")
    )
    path = path.absolute()
    found = format_of(path)
    if suffix:
        return Destination(Place(path))
    if found is not GEOPACKAGE and (provider == "spatialite" or (table and is_sqlite(path))):
        in_file = SqliteTable(path, table, uri, is_spatialite=provider == "spatialite")
        return Destination(
            None,
            sink=Place(path, table),
            table=in_file,
            appends=appends,
            project=project,
            title=title,
        )
    if appends:
        return Destination(None, sink=Place(path, table or None), appends=True)
    if found and found.companions:  # they are looked for beside the name that is opened
        path = behind_link(path)
    table = table if found and found.several_tables else ""
    place = Place(path, table or None)
    return Destination(place, found, table or path.stem, bool(table), project=project, title=title)


def plan_destinations(
    values: Mapping[str, tuple[Any, str | None]], sources: Sequence[Source], context: Any
) -> dict[str, Destination]:
    """`values` holds each output's parameter value and, unless it is a layer, its usual suffix.

    Skipped outputs are left out.
    """
    found = {key: _destination(key, *value, context) for key, value in values.items()}
    planned = {key: destination for key, destination in found.items() if destination}
    inputs = [each for each in sources if isinstance(each, Place)]
    taken: list[Place] = []
    tables_in = cache(tables_of)  # outputs often share a file
    for key, destination in planned.items():
        if place := destination.place or destination.sink:
            _check_spares_inputs(key, destination, place, inputs)
            check_writable(place.path)
            if destination.place:
                with blamed_on(place.path):
                    is_layer = values[key][1] is None
                    planned[key] = _settled(key, place, planned, inputs, is_layer, tables_in)
            if destination.format is GEOPACKAGE:
                place = Place(place.path, planned[key].layer_name)
            parts = [place, *_companions(destination, place)]
            if any(part.overlaps(other) for part in parts for other in taken):
                raise like_another(key, planned[key].uri or str(place.path))
            taken += parts
    _check_tables(planned, [each for each in sources if isinstance(each, DatabaseSource)])
    return planned


def _check_tables(planned: Mapping[str, Destination], inputs: Sequence[DatabaseSource]) -> None:
    taken = set()
    for key, destination in planned.items():
        if table := destination.table:
            with blamed_on(table.label, DATABASE):
                table.connect()
                if any(table.is_read_by(source) for source in inputs):
                    raise over_an_input(key, table.label)
                if table.identity in taken:
                    raise like_another(key, table.label)
                taken.add(table.identity)
                if not destination.appends:
                    table.check()


def _companions(destination: Destination, place: Place) -> list[Place]:
    suffixes = destination.format.companions if destination.format else ()
    return [Place(place.path.with_suffix(suffix)) for suffix in suffixes]


def _check_spares_inputs(
    key: str, destination: Destination, place: Place, inputs: Sequence[Place]
) -> None:
    # Only a database can take a table and leave the rest of its file alone.
    in_database = destination.sink or destination.format is GEOPACKAGE
    parts = [place if in_database else Place(place.path), *_companions(destination, place)]
    if any(part.overlaps(source) for part in parts for source in inputs):
        raise over_an_input(key, destination.uri or f"{place.path} {place.table or ''}".strip())


def _settled(
    key: str,
    place: Place,
    planned: Mapping[str, Destination],
    inputs: Sequence[Place],
    is_layer: bool,
    tables_in: _Tables,
) -> Destination:
    """With its table and its style file, once it is clear that nothing else gets hurt."""
    destination, path = planned[key], place.path
    files = [(each, each.place.path) for each in planned.values() if each.place]
    sharing = [each for each, file in files if same_file(file, path)]
    if is_layer and format_for_layer(path) is GEOPACKAGE:
        return _in_geopackage(key, destination, path, sharing, tables_in)
    if format_of(path) is GEOPACKAGE:
        raise cannot_write(path, Text("a GeoPackage holds only layers"), OTHER_NAME)
    check_sidecars(path)
    check_tables(path, [each.layer_name for each in sharing if each.is_named])
    layers = [each.path for each in inputs] + [file for each, file in files if each.format]
    documents = [file for each, file in files if not each.format]
    has_style_file = is_layer and len(sharing) == 1 and may_have_style(path, layers, documents)
    return replace(destination, has_style_file=has_style_file)


def _in_geopackage(
    key: str,
    destination: Destination,
    path: Path,
    sharing: Sequence[Destination],
    tables_in: _Tables,
) -> Destination:
    tables, destination = tables_in(path), replace(destination, is_new_file=not path.exists())
    if destination.is_named:
        there = tables.get(destination.layer_name.lower())
        if is_reserved(destination.layer_name) or (there and not there.has_rows):
            reason = Text("a raster, a view or the file itself needs that name")
            raise cannot_write(destination.uri, reason, OTHER_NAME)
        return destination
    name = next(
        name
        for name in _table_names(key, path.stem, len(sharing) > 1)
        if not is_reserved(name) and (name.lower() not in tables or tables[name.lower()].is_result)
    )
    is_alone = len(sharing) == 1 and set(tables) <= {name.lower()}
    return replace(destination, place=Place(path, None if is_alone else name), layer_name=name)


def _table_names(key: str, stem: str, is_shared: bool) -> Iterator[str]:
    """The usual name, and then those to take if the user has a table of that name."""
    output = key.removeprefix("OUTPUT_").lower()
    yield output if is_shared else stem
    yield f"heatmains_{output}"
    yield from (f"heatmains_{output}_{number}" for number in count(2))
