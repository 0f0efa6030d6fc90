"""First guesses at layers and fields, from English, German and OpenStreetMap's names."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from ...engine.settings import HOT_WATER
from ...plugin.form_contents import HEATING, declarations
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
_COLD = r"cool|cold|chill|k(ae|ä)lte|k(ue|ü)hl"
_MEDIUM_WORDS = {
    "chilled": _COLD,
    "condenser": _COLD,
    "steam": r"steam|dampf",
    "gas": r"(^|[^a-z]|erd)gas",
    "air": r"(^|[^a-z])air|luft",
}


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
    return any(re.search(_MEDIUM_WORDS[m], name.lower()) for m in media if m in _MEDIUM_WORDS)


def guess_load(names: list[str], medium: str = HOT_WATER) -> tuple[str | None, str | None]:
    """The load field and, if its name tells, the unit. A peak load beats an annual one.

    One that names the medium comes first. Any other is heat, or a flow of hot water.
    """
    own = [name for name in names if is_named_for(name, [medium])]
    others = set(_MEDIUM_WORDS) - set(HEATING)
    heat = [name for name in names if medium in HEATING and not is_named_for(name, others)]
    units = declarations(medium)["LOAD_UNIT"].choices
    for candidates in (own, heat):
        for name, unit in _with_units(candidates):
            is_water = candidates is heat and medium != HOT_WATER and unit not in UNITS_OF_HEAT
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
