"""Layers from anything with `__geo_interface__`: GeoJSON, a GeoDataFrame, a result table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import SILENT, Progress
from ..base.text import Text
from .layer import HOLE, LINE, POINT, SHELL, Layer, Shapes, check_feature_count, vertices

_FEATURES_PER_REPORT = 5000


def _mapping(source: Any) -> Any:
    return getattr(source, "__geo_interface__", source)


def _features(source: Any, name: str) -> list[Mapping[str, Any]]:
    source = _mapping(source)
    if isinstance(source, Mapping) and source.get("type") == "FeatureCollection":
        source = source.get("features") or []
    items = source if isinstance(source, (list, tuple)) else [source]
    check_feature_count(name, len(items))
    items = [_mapping(item) for item in items]
    if not all(isinstance(item, Mapping) and "type" in item for item in items):
        raise InputError(Text("Pass GeoJSON as a dict, or an object with __geo_interface__."), name)
    return [item if item["type"] == "Feature" else {"geometry": item} for item in items]


def _positions(coordinates: Any) -> Array:
    return vertices([(*position, None)[:3] for position in coordinates])


def _parts(geometry: Any) -> Iterator[tuple[int, Array]]:
    geometry = _mapping(geometry)
    if not geometry:
        return
    kind, coordinates = geometry["type"], geometry.get("coordinates")
    if kind == "GeometryCollection":
        for member in geometry["geometries"]:
            yield from _parts(member)
    elif coordinates is None or len(coordinates) == 0:
        return
    elif kind.startswith("Multi"):
        for member in coordinates:
            yield from _parts({"type": kind.removeprefix("Multi"), "coordinates": member})
    elif kind == "Point":
        yield POINT, _positions([coordinates])
    elif kind in ("LineString", "LinearRing"):
        yield LINE, _positions(coordinates)
    elif kind == "Polygon":
        for index, ring in enumerate(coordinates):
            yield (HOLE if index else SHELL), _positions([*ring, *ring[:1]])
    else:
        raise ValueError(kind)


def _own_crs(source: Any) -> Any:
    if not isinstance(source, Mapping):
        return getattr(source, "crs", None)
    crs = source.get("crs")
    return (crs.get("properties") or {}).get("name") if isinstance(crs, Mapping) else crs


def _fid(feature: Mapping[str, Any], row: int) -> int:
    fid = str(feature.get("id"))
    return int(fid) if fid.isdecimal() and len(fid) < 19 else row


def read_layer(
    source: Any, name: str, crs: Any, progress: Progress = SILENT
) -> tuple[Layer, list[Any]]:
    """The layer, and its geometries as given. A CRS that the source names wins over `crs`."""
    features = _features(source, name)
    if features and all(feature.get("geometry") is None for feature in features):
        raise InputError(
            Text("It is a table without geometry. Give its features points, lines or polygons."),
            name,
        )
    fids = [_fid(feature, row) for row, feature in enumerate(features)]
    parts = []
    for row, feature in enumerate(progress.each(features, _FEATURES_PER_REPORT)):
        try:
            parts += [(row, kind, xyz) for kind, xyz in _parts(feature.get("geometry"))]
        except (AttributeError, IndexError, KeyError, TypeError, ValueError):
            raise InputError(
                Text("The geometry is not valid GeoJSON. Repair it."), name, fids[row]
            ) from None
    properties = [feature.get("properties") or {} for feature in features]
    names = dict.fromkeys(key for row in properties for key in row)
    columns = {str(key): [row.get(key) for row in properties] for key in names}
    own = _own_crs(source)
    layer = Layer(name, crs if own is None else own, fids, Shapes.of(parts), columns)
    return layer, [_mapping(feature.get("geometry")) for feature in features]
