"""First guesses at layers and fields, from English, German and OpenStreetMap's names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from .editors import GEOMETRIES

_LAYER_WORDS = {
    "PLANT": r"plant|source|boiler|heizwerk|zentrale|erzeug|quelle",
    "PIPES": r"pipe|trench|network|rohr|leitung|trasse|netz",
    "STREETS": r"street|road|highway|stra(ss|ß)e|wege",
    "CONSUMERS": r"consumer|building|house|customer|demand|geb(ae|ä)ude|abnehm|verbrauch|h[aä]us",
    "DEM": r"dem|dtm|dgm|elevation|terrain|height|h(oe|ö)he|gel(ae|ä)nde",
}
_MAP_FIELDS = {"STREETS": ("highway",), "CONSUMERS": ("building",)}
_CLASS_FIELDS = ("highway", "fclass")
_OTHER_NETWORK = re.compile(r"gas|sewer|water|wasser|kanal|strom|power")
_LOAD_WORDS = (
    ("kW", r"(^|[^a-z])kw($|[^a-z])"),
    ("MW", r"(^|[^a-z])mw($|[^a-z])"),
    ("kg/s", r"kg_?s"),
    ("MWh/a", r"mwh"),
    ("kWh/a", r"kwh"),
    (None, r"peak|load|leistung|last($|_)|demand|heat|bedarf|flow"),
)


def guess_layer(key: str, offered: list[Any]) -> Any | None:
    """Of the layers of the right geometry, the first whose name fits, or else whose fields do."""
    pattern = _LAYER_WORDS.get(key)
    if key == "STREETS":  # polygons may be chosen, but are more often land parcels than squares
        offered = [layer for layer in offered if layer.geometryType() == GEOMETRIES["line"]]
    for layer in offered if pattern else ():
        name = layer.name().lower()
        is_other_network = key == "PIPES" and (
            _OTHER_NETWORK.search(name) or _field(layer, _MAP_FIELDS["STREETS"])
        )
        if re.search(str(pattern), name) and not is_other_network:
            return layer
    return next((each for each in offered if _field(each, _MAP_FIELDS.get(key, ()))), None)


def _field(layer: Any, names: Iterable[str]) -> str | None:
    found = (layer.fields().lookupField(name) for name in names)
    return next((layer.fields()[index].name() for index in found if index >= 0), None)


def guess_street_class(layer: Any) -> str | None:
    return _field(layer, _CLASS_FIELDS)


def guess_load(names: list[str]) -> tuple[str | None, str | None]:
    """The load field and, if its name tells, the unit. A peak load beats an annual one."""
    for unit, pattern in _LOAD_WORDS:
        for name in names:
            if re.search(pattern, name.lower()):
                return name, unit
    return None, None
