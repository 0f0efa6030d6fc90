"""A route becomes the user's own: a copy to edit and to pin sizes on."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFeature,
    QgsFields,
)
from qgis.PyQt.QtGui import QColor

from ...engine.findings import input_findings, route_findings
from ...engine.media import MEDIA
from ...engine.results.fields import FIELDS, fields_of
from ...engine.results.marks import MARK_FIELDS
from ...plugin import symbols
from ...plugin.compat import make_field
from ...plugin.labels import label_of
from ...plugin.output.staging import staged_file
from ...plugin.styles import Look, dress
from ...plugin.translation import tr
from ...plugin.write_back import pin_field
from . import result_layers as results
from .own_layers import add_own_layer, write_table
from .result_files import free_file, results_folder

_OF_A_ROUTE = ("role", "exist_dn", "lay_factor", "easement", "keep_ring", "structure", *MARK_FIELDS)
_OF_ONE_RUN = {"fid"} | {
    name
    for key, medium in MEDIA.items()
    for table in ("pipes", "route_pipes")
    for name in (pin_field(key), *(field.name for field in fields_of(table, medium)))
}
_FOR_GOOD = (
    input_findings.TOO_FAR.code,
    route_findings.LOW_DENSITY.code,
    route_findings.UNPROFITABLE.code,
)  # a mended load needs no new route


def adopt(pipes: Any, consumers: Any, pins: str) -> dict[str, Any]:
    """Copies a result's route with its selection. Gives what the form must hold to design it."""
    file, number = free_file(results_folder(), "route")
    lines, selected = list(pipes.getFeatures()), set(pipes.selectedFeatureIds())
    with staged_file(file) as path:
        write_copy(path, "pipes", pipes, lines, kept_fields(pipes), {pins: lambda _: None})
        has_left_out = write_left_out(path, consumers)

    name = tr("Route {number}", number=number)
    route = add_own_layer(file, "pipes", name, "OUTPUT_PIPES")
    dress(route, _look(pins))
    for field, like in (*zip(_OF_A_ROUTE, _OF_A_ROUTE), (pins, "dn")):
        route.setFieldAlias(route.fields().indexOf(field), label_of(FIELDS[like]))
    route.selectByIds([fid for fid, line in enumerate(lines, 1) if line.id() in selected])
    if has_left_out:
        add_left_out(file, route)
    of_other_pipes = dict.fromkeys(("LENGTH_FIELD", "CLOSED_FIELD", "RING_FIELD"))
    return {"PIPES": [route], "DN_FIELD": pins, **of_other_pipes}


def write_left_out(path: Path, consumers: Any) -> bool:
    """Whether the route left out any."""
    left_out = [
        feature
        for feature in consumers.getFeatures()
        if feature["status"] in _FOR_GOOD and not feature["routed"]
    ]
    if left_out:
        write_copy(path, "left_out", consumers, left_out, ["routed", "status"], {})
    return bool(left_out)


def add_left_out(file: Path, route: Any) -> Any:
    name = tr("Left out by {route}", route=route.name())
    rest = add_own_layer(file, "left_out", name, "OUTPUT_CONSUMERS", position=1)
    rest.renderer().symbol().setColor(QColor(symbols.ORANGE))
    results.mark(route, results.ADOPTED, results.output_of(route), rest.id())
    return rest


def kept_fields(pipes: Any) -> list[str]:
    """What a design reads, and the streets' own attributes."""
    names = pipes.fields().names()
    return [n for n in names if n in _OF_A_ROUTE or n.lower() not in _OF_ONE_RUN]


def write_copy(
    path: Path,
    table: str,
    like: Any,
    features: Iterable[Any],
    names: list[str],
    more: Mapping[str, Callable[[Any], int | None]],
) -> None:
    """`more` are new fields, each with its value for a feature."""
    fields = QgsFields()
    for field in (*map(like.fields().field, names), *(make_field(name, int) for name in more)):
        fields.append(field)

    def copy_of(feature: Any) -> QgsFeature:
        copy = QgsFeature(fields)
        copy.setGeometry(feature.geometry())
        new = (value(feature) for value in more.values())
        copy.setAttributes([*(feature[name] for name in names), *new])
        return copy

    write_table(path, table, fields, like.wkbType(), like.crs(), map(copy_of, features))


def _look(pins: str) -> Look:
    pinned, service = f'"{pins}" > 0', "\"role\" IS 'service'"
    return Look(
        [
            (tr("Main"), f"NOT {service}", symbols.line(symbols.BLUE, 0.8)),
            (tr("Service pipe"), service, symbols.line(symbols.SKY, 0.4)),
            (tr("Pinned size"), pinned, symbols.line(symbols.VERMILION, 1.2)),
        ]
    )
