"""What kept scenarios read, so that the panel's tools can leave it as it is."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProject, QgsProviderRegistry

from ..engine.media import DECLARED
from .output.places import SERVERS
from .scenario import DESIGN_COPY, KEPT, SHUT_FIELD, Reference, Scenario, stored_scenarios

# Write back, pins and the what-if tools make these. No run reads one unless a setting names it.
_TOOL_FIELD = re.compile(r"hm_.*|pin_.*|(shut|ring)(_\d+)?|feed_kg_s|feed_kg?_+\d+")
_SHAPEFILE_LETTERS = 10


def named_fields(scenario: Scenario, reference: Reference) -> frozenset[str]:
    """The fields of one of its layers that its settings or the filter name, in lower case."""
    names = {
        scenario.settings[key.upper()]
        for key, setting in DECLARED.items()
        if setting.layer and reference["id"] in scenario.ids(setting.layer.upper())
    }
    if reference["id"] in scenario.ids(DESIGN_COPY.key):
        names.add(SHUT_FIELD)
    names.update(re.findall(r"\w+", reference.get("filter", "")))
    return frozenset(name.lower() for name in names if name)


def may_be_read(field: str, named: frozenset[str]) -> bool:
    """Runs find many fields by themselves, such as `dn`, so all of the user's count."""
    return field.lower() in named or not _TOOL_FIELD.fullmatch(field.lower())


def kept_readers(layer: Any, field: str | None = None) -> list[str]:
    """The names of the kept scenarios that an edit of the layer, or of one field, may change."""
    return [
        scenario.name
        for scenario in stored_scenarios(QgsProject.instance(), KEPT)
        if any(
            field is None or may_be_read(field, named_fields(scenario, reference))
            for references in scenario.layers.values()
            for reference in references
            if _stands_for(reference, layer)
        )
    ]


def _stands_for(reference: Reference, layer: Any) -> bool:
    """Also a layer that was added again under its name, or a second one on the same table."""
    project = QgsProject.instance()
    by_id = project.mapLayer(reference["id"])
    found = project.mapLayersByName(reference["name"]) if by_id is None else [by_id]
    return any(each is layer or _table_of(each) == _table_of(layer) for each in found)


def _table_of(layer: Any) -> Any:
    """What is equal for two layers on one table, whatever their filters and logins."""
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if parts.get("path") and provider != "memory":
        table = parts.get("layerName") or Path(parts["path"]).stem
        return os.path.realpath(parts["path"]).casefold(), str(table).casefold()
    if provider in SERVERS:  # one server has many names, so the host tells nothing
        uri = QgsDataSourceUri(layer.source())
        return provider, uri.database(), uri.schema(), uri.table()
    return layer.id()


def numbered_names(stem: str) -> Iterator[str]:
    """For a tool's field: `shut`, `shut_2` and so on."""
    yield stem
    for suffix in (f"_{number}" for number in count(2)):
        yield stem[: _SHAPEFILE_LETTERS - len(suffix)].rstrip("_") + suffix


def unused_name(layer: Any, stem: str) -> str:
    """One that a kept scenario misses is not free either: it would read the new values."""
    return next(
        name
        for name in numbered_names(stem)
        if layer.fields().lookupField(name) < 0 and not kept_readers(layer, name)
    )
