"""First guesses at layers and fields, from English, German and OpenStreetMap's names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ...engine.media import MEDIA
from ...plugin.form_contents import declarations, takes_heat_loads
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
    ("kg/h", r"kg_?h"),
    ("t/h", r"(^|_)t_h$"),
    ("m3/min", r"m3_?min"),
    ("m3/h", r"m3_?h"),
    ("MWh/a", r"mwh"),
    ("kWh/a", r"kwh"),
    (None, r"peak|load|leistung|last($|_)|demand|heat|bedarf|flow"),
)
UNITS_OF_HEAT = ("kW", "W", "MW", "MWh/a", "kWh/a")  # a flow is of one medium only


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


def is_named_for(name: str, media: Iterable[str]) -> bool:
    patterns = (MEDIA[each].load_field_pattern for each in media)
    return any(re.search(pattern, name.lower()) for pattern in patterns if pattern)


def guess_load(names: list[str], medium: str) -> tuple[str | None, str | None]:
    """The load field and, if its name tells, the unit. A peak load beats an annual one.

    One that names the medium comes first. Any other is heat, or a flow of hot water.
    """
    own = [name for name in names if is_named_for(name, [medium])]
    others = [each for each in MEDIA if not takes_heat_loads(each)]
    heat = [name for name in names if takes_heat_loads(medium) and not is_named_for(name, others)]
    has_a_word = bool(MEDIA[medium].load_field_pattern)
    units = declarations(medium)["LOAD_UNIT"].choices
    for candidates in (own, heat):
        for name, unit in _with_units(candidates):
            # A medium whose fields have a word of their own takes no flow without that word.
            is_water = name not in own and has_a_word and unit not in UNITS_OF_HEAT
            if unit in (None, *units) and not is_water:
                return name, unit
    return None, None


def _with_units(names: list[str]) -> Iterable[tuple[str, str | None]]:
    """Those that look like loads, the likeliest first."""
    found: dict[str, str | None] = {}
    for unit, pattern in _LOAD_WORDS:
        for name in names:
            if re.search(pattern, name.lower()):
                found.setdefault(name, unit)
    return found.items()
