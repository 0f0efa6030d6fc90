"""What the attributes tell of each building."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.numbers import is_blank, plain
from ..reading import origins
from ..reading.building_parts import is_part
from ..reading.columns import Reader
from ..reading.layer import SHELL, Layer
from ..reading.measures import HEIGHT_UNITS, read_measures
from ..reading.off_ground import HEIGHT_KEYS, STOREY_KEYS
from ..reading.plausibility import check_building_heights
from ..reading.tags import Tags, with_column
from ..reading.uses import read_uses

_YEAR_KEYS = ("start_date", "building:start_date", "year_of_construction", "baujahr")
_GROUND_KEYS = ("landuse", "natural", "leisure", "amenity", "boundary", "highway", "place", "water")
_YEAR, _CENTURY = re.compile(r"(?<!\d)(1\d{3}|20\d\d)(?!\d)"), re.compile(r"\bc(1\d|2[01])\b")


@dataclass(frozen=True)
class Facts:
    """NaN where the layer does not say."""

    use: Array  # None where the word is not understood
    use_word: Array
    storeys: Array
    height: Array  # m
    year: Array
    floor: Array  # m²
    heat: Array  # MWh/a
    peak: Array  # kW


def is_ground(layer: Layer) -> Array:
    """Land use, lakes, squares and borders, which share a layer with OpenStreetMap's buildings."""
    tags = Tags(layer)
    building = np.array([plain(cell) for cell in tags.cells("building")], object)
    other = np.full(len(layer), layer.find("osm_way_id") is not None)  # GDAL's multipolygons
    if (building != "").any():
        for key in _GROUND_KEYS:
            other |= np.array([cell is not None for cell in tags.cells(key)], bool)
    is_area = np.isin(np.arange(len(layer)), layer.shapes.row[layer.shapes.kind == SHELL])
    return is_area & ~is_part(tags) & ((building == "no") | ((building == "") & other))


def read_facts(reader: Reader) -> Facts:
    settings, tags = reader.settings, Tags(reader.layer)

    def columns(field: str | None, keys: tuple[str, ...]) -> list[tuple[Reader, str]]:
        if field:
            return [(reader, field)]
        found = ((key, tags.cells(key)) for key in keys)
        return [(with_column(reader, key, cells), key) for key, cells in found if any(cells)]

    def first(values: list[Array]) -> Array:
        """A 0 is how many layers say that they do not know."""
        known = np.full(len(reader.layer), np.nan)
        for each in reversed(values):
            known = np.where(each > 0, each, known)
        return known

    heights = []
    for each, field in columns(settings.estimate.height_field, HEIGHT_KEYS):
        heights.append(read_measures(each, field, HEIGHT_UNITS, 1000))
        check_building_heights(
            each, np.where(each.layer.in_area, first(heights[-1:]), np.nan), field
        )
    storeys = columns(settings.estimate.storeys_field, STOREY_KEYS)
    return Facts(
        *read_uses(tags, settings.estimate.use_field),
        first([read_measures(each, field, None, 200) for each, field in storeys]),
        first(heights),
        first([_years(*column) for column in columns(settings.estimate.year_field, _YEAR_KEYS)]),
        first([_known(reader, settings.estimate.floor_field, origins.FLOOR)]),
        _known(reader, settings.estimate.known_heat_field, origins.HEAT),
        _known(reader, settings.estimate.known_peak_field, origins.PEAK),
    )


def year_of(cell: Any) -> float:
    """The year in a date, or the middle of a span or a century; NaN if there is none.

    >>> [year_of(cell) for cell in ("1923-05-01", "~1890s", "1949..1957", "late C19", 1975.0)]
    [1923.0, 1890.0, 1953.0, 1850.0, 1975.0]
    """
    text = plain(cell)
    if years := _YEAR.findall(text):
        return (int(years[0]) + int(years[-1])) / 2
    century = _CENTURY.search(text)
    return 100.0 * int(century[1]) - 50 if century else np.nan


def _years(reader: Reader, field: str) -> Array:
    cells = reader.layer.column(field)
    year = np.array([year_of(cell) for cell in cells], float)
    said = np.array([not (is_blank(cell) or cell in (0, "0")) for cell in cells], bool)
    reader.reject(field, said & np.isnan(year))
    return year


def _known(reader: Reader, field: str | None, own_name: str) -> Array:
    """What an earlier estimate left in a field is not known."""

    def values(name: str | None) -> Array:
        given = reader.numbers(name, origins.KNOWN_UNITS[own_name], 0, 1e9)
        earlier = origins.has_origin(reader.layer, name or "", origins.GUESSED)
        was_zero = origins.has_origin(reader.layer, name or "", origins.WITHOUT_LOAD)
        return np.where(earlier | (was_zero & (given == 0)), np.nan, given)

    if not field or plain(field) == own_name:
        return values(field or reader.if_present(own_name))
    chosen = values(field)
    is_result = reader.if_present(origins.ORIGIN_FIELDS[own_name]) and reader.if_present(own_name)
    return np.where(np.isnan(chosen), values(own_name), chosen) if is_result else chosen
