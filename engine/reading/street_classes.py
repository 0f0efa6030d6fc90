"""OpenStreetMap's road classes as factors on the price of laying."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import MARKS, plain
from ..base.text import Text, excerpt
from ..findings import map_findings
from .columns import Reader
from .csv_table import CsvTable, read_csv
from .tags import Tags, entries

CLOSED_WORDS = ("closed", "gesperrt")
BRIDGE, TUNNEL, INDOOR = "bridge", "tunnel", "indoor"  # their factors multiply the class's
_GREATEST_FACTOR = 100.0  # a street that is to be avoided at any price is `closed` instead
# fmt: off
_BUILT_IN = {
    0.8: "track",
    1.0: "residential living_street unclassified service road cycleway",
    1.1: "footway path bridleway",
    1.2: "tertiary tertiary_link pedestrian",
    1.4: "secondary secondary_link busway",
    1.6: "primary primary_link",
    2.0: f"trunk trunk_link steps {BRIDGE} {TUNNEL}",
    3.0: INDOOR,
    np.nan: "motorway motorway_link construction proposed planned abandoned razed no raceway "
            "bus_guideway escape platform bus_stop corridor elevator via_ferrata services "
            "rest_area rail railway light_rail subway tram narrow_gauge waterway river canal "
            "stream ditch drain",
}
_UNCROSSABLE = {
    "highway": ("motorway", "motorway_link"),
    "railway": ("rail", "light_rail", "subway", "narrow_gauge"),
    "waterway": ("river", "canal"),
}
# fmt: on


def read_classes(reader: Reader, tags: Tags) -> Array:
    """Each street's class, or "". GDAL packs that of a square into `other_tags`."""
    field = reader.settings.route.street_class_field or ""
    cells = tags.cells(field)
    if not any(cells):
        reader.layer.column(field)  # refuses a field that is not there
        raise InputError(
            Text("Field {field} gives no street a class. Choose another, or none.", field=field),
            reader.layer.name,
        )
    return np.array([_word(cell) for cell in cells], object)


def _word(cell: object) -> str:
    """A list is spelt in one way, whatever its order and its brackets."""
    return ";".join(sorted(set(entries(cell))))


def class_factors(reader: Reader, classes: Array, structure: Array) -> Array:
    """NaN where closed. `structure` is BRIDGE, TUNNEL, INDOOR or "" for each street.

    A street of several classes has a stretch of each, so it is closed or priced by the worst.
    """
    factors = {word: factor for factor, words in _BUILT_IN.items() for word in words.split()}
    if path := reader.settings.route.street_class_file:
        own = _read_factors(path, MARKS[reader.settings.loads.decimal_mark])
        reader.report_unused(own, factors, classes, *map(entries, set(classes)))
        factors.update(own)
    parts = {word: [word] if word in factors else entries(word) for word in set(classes)}
    is_unknown = np.array([any(p not in factors for p in parts[word]) for word in classes], bool)
    for kind, marked in (
        (map_findings.UNKNOWN_CLASS, is_unknown),
        (map_findings.NO_CLASS, classes == ""),
    ):
        if marked.any():
            words = excerpt(", ".join(dict.fromkeys(classes[marked])), 200)
            reader.report(kind, int(marked.argmax()), value=marked.sum(), words=words)
    worst = {word: np.max([factors.get(p, 1) for p in parts[word]], initial=0) for word in parts}
    factor = [worst[word] * factors.get(on, 1) for word, on in zip(classes, structure)]
    return np.where(classes == "", np.nan, factor)


def is_uncrossable(tags: Tags, classes: Array) -> Array:
    """Motorways, railways and rivers, under which nobody takes a service pipe."""
    barriers = set(sum(_UNCROSSABLE.values(), ()))
    marked = np.array([not barriers.isdisjoint(word.split(";")) for word in classes], bool)
    for key, words in _UNCROSSABLE.items():
        marked |= tags.says(key, words)
    return marked


def _read_factors(path: str, mark: str | None) -> dict[str, float]:
    table = read_csv(path, ("class", "factor"), "class, factor", mark, CLOSED_WORDS)
    if len(table.columns) < 2 or not table.lines:
        raise InputError(
            Text("File “{name}” needs the columns class and factor, and a row.", name=table.name)
        )
    cells = ["0" if plain(cell) in CLOSED_WORDS else cell for cell in table.texts("factor")]
    given = CsvTable(table.name, table.lines, {"factor": cells}, table.mark).numbers("factor")
    factors: dict[str, float] = {}
    for row, (word, factor) in enumerate(zip(map(_word, table.texts("class")), given)):
        if not (word and factor <= _GREATEST_FACTOR):
            text = Text(
                "Enter a class, and a factor up to {high:g} or the word closed.",
                high=_GREATEST_FACTOR,
            )
            raise table.refusal(row, text)
        if word in factors:
            raise table.refusal(row, Text("This class occurs twice. Remove one."))
        factors[word] = factor if factor > 0 else np.nan
    return factors
