"""What kept scenarios read, so that the panel's tools can leave it as it is."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import count
from typing import Any

from qgis.core import QgsProject

from ..engine.settings import DECLARED
from .scenario import DESIGN_COPY, KEPT, SHUT_FIELD, Scenario, stored_scenarios

# Write back, pins and the what-if tools make these. No run reads one unless a setting names it.
_TOOL_FIELD = re.compile(r"hm_.*|pin_.*|(shut|ring)(_\d+)?|feed_kg_s|feed_kg?_\d+")
_SHAPEFILE_LETTERS = 10


def named_fields(scenario: Scenario, layer_id: str) -> frozenset[str]:
    """The layer's fields that the scenario's settings name, in lower case."""
    names = {
        scenario.settings[key.upper()]
        for key, setting in DECLARED.items()
        if setting.layer and layer_id in scenario.ids(setting.layer.upper())
    }
    if layer_id in scenario.ids(DESIGN_COPY.key):
        names.add(SHUT_FIELD)
    return frozenset(name.lower() for name in names if name)


def may_be_read(field: str, named: frozenset[str]) -> bool:
    """Runs find many fields by themselves, such as `dn`, so all of the user's count."""
    return field.lower() in named or not _TOOL_FIELD.fullmatch(field.lower())


def kept_readers(layer: Any, field: str | None = None) -> list[str]:
    """The names of the kept scenarios that an edit of the layer, or of one field, may change."""
    return [
        scenario.name
        for scenario in stored_scenarios(QgsProject.instance(), KEPT)
        if scenario.reads(layer)
        and (field is None or may_be_read(field, named_fields(scenario, layer.id())))
    ]


def numbered_names(stem: str) -> Iterator[str]:
    """For a tool's field: `shut`, `shut_2` and so on."""
    yield stem
    for suffix in (f"_{number}" for number in count(2)):
        yield stem[: _SHAPEFILE_LETTERS - len(suffix)] + suffix


def unused_name(layer: Any, stem: str) -> str:
    """One that a kept scenario misses is not free either: it would read the new values."""
    return next(
        name
        for name in numbered_names(stem)
        if layer.fields().lookupField(name) < 0 and not kept_readers(layer, name)
    )
