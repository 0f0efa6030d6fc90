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

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ..compat import python_value
from .failures import OTHER_NAME, blamed_on, cannot_write
from .folders import behind_link, check_writable
from .formats import GEOPACKAGE, SQLITE, Format, format_for_layer, format_of
from .geopackage import Content, is_reserved, tables_of
from .neighbours import check_sidecars, check_tables, may_have_style
from .places import Place, place_on_server, same_file

_PROVIDER_PREFIX = re.compile(r"\w{3,}:")
_Tables = Callable[[Path], Mapping[str, Content]]


@dataclass(frozen=True)
class Destination:
    """Without a place, it is a memory layer or a database, and Processing makes the sink."""

    place: Place | None
    format: Format | None = None  # of a layer in a file
    layer_name: str = ""
    is_named: bool = False  # the user named the table, and so may have it replaced
    has_style_file: bool = False
    is_new_file: bool = False  # known of a GeoPackage
    sink: Place | None = None  # the file that Processing's sink goes into, if any
    sink_value: str = ""  # what to give Processing instead of the parameter's value
    project: Any = None  # into which to load it
    title: str = ""

    @property
    def uri(self) -> str:
        if self.place is None:
            return ""
        path, table = self.place.path, self.place.table
        return f"{path}|layername={table}" if table else str(path)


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
    name, _, table = text.removeprefix("ogr:").partition("|layername=")
    if text.startswith(("ogr:", "spatialite:")):
        uri = QgsDataSourceUri(text.partition(":")[2])
        name, table = (uri.database(), uri.table()) if uri.database() else (name, table)
    if _PROVIDER_PREFIX.match(name):
        return Destination(None, sink=place_on_server(*name.split(":", 1)))
    path = Path(name if Path(name).suffix else name + (suffix or ".gpkg")).absolute()
    found = format_of(path)
    if appends or text.startswith("spatialite:"):
        return Destination(None, sink=Place(path, table or None))
    if suffix:
        return Destination(Place(path))
    if table and (found is SQLITE or path.suffix.lower() == ".db"):
        uri = QgsDataSourceUri()
        uri.setDatabase(str(path))
        uri.setDataSource("", table, "geom")
        sink, given = Place(path, table), f"ogr:{uri.uri()}"
        return Destination(None, sink=sink, sink_value=given, project=project, title=title)
    if found and found.companions:  # they are looked for beside the name that is opened
        path = behind_link(path)
    table = table if found and found.several_tables else ""
    place = Place(path, table or None)
    return Destination(place, found, table or path.stem, bool(table), project=project, title=title)


def plan_destinations(
    values: Mapping[str, tuple[Any, str | None]], inputs: Sequence[Place], context: Any
) -> dict[str, Destination]:
    """`values` holds each output's parameter value and, unless it is a layer, its usual suffix.

    Skipped outputs are left out.
    """
    found = {key: _destination(key, *value, context) for key, value in values.items()}
    planned = {key: destination for key, destination in found.items() if destination}
    taken: list[Place] = []
    tables_in = cache(tables_of)  # outputs often share a file
    for key, destination in planned.items():
        if place := destination.place or destination.sink:
            _check_spares_inputs(key, destination, place, inputs)
            if place.path.is_absolute():  # not on a database server
                check_writable(place.path)
            if destination.place:
                with blamed_on(place.path):
                    is_layer = values[key][1] is None
                    planned[key] = _settled(key, place, planned, inputs, is_layer, tables_in)
            if destination.format is GEOPACKAGE:
                place = Place(place.path, planned[key].layer_name)
            parts = [place, *_companions(destination, place)]
            if any(part.overlaps(other) for part in parts for other in taken):
                raise InputError(
                    Text(
                        "{key} goes to “{path}” like another output. Choose another name.",
                        key=key,
                        path=planned[key].uri or str(place.path),
                    )
                )
            taken += parts
    return planned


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
        raise InputError(
            Text(
                "{key} would overwrite the input “{path}”. Choose another name.",
                key=key,
                path=destination.uri or f"{place.path} {place.table or ''}".strip(),
            )
        )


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
