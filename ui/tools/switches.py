"""Shutting a pipe, stopping a plant and wanting a ring, each as an edit of the input's field."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QVariant

from ...engine.base.errors import InputError
from ...engine.base.numbers import plain, read_number
from ...engine.base.text import N_, Text
from ...engine.media import DECLARED
from ...engine.reading.marks import RING_WORDS, SHUT_WORDS, Words, meaning
from ...plugin.kept import kept_readers, unused_name
from ...plugin.keys import lasting_ids
from ...plugin.scenario import SCOPE, SHUT_FIELD, entry_for
from ...plugin.translation import tr
from ...plugin.write_back import edit_fields
from .field_copies import cells_to_copy, filled_cells


@dataclass(frozen=True)
class Switch:
    label: str
    prompt: str
    action: str  # what is run afterwards
    setting: str  # that names its field
    new_field: str
    words: Words | None  # of a mark; without them it is a flow, which 0 stops
    turned_on: str
    turned_off: str

    @property
    def layer_key(self) -> str:
        return DECLARED[self.setting.lower()].layer.upper()

    def is_on(self, cell: Any) -> bool:
        if self.words is None:
            return cell is not None and read_number(cell) == 0
        return meaning(plain(cell), self.words) > 0


# fmt: off
SWITCHES = {
    "shut": Switch(
        N_("Shut or open a pipe"), N_("Click on the pipe to shut or to open."),
        "simulate", "CLOSED_FIELD", SHUT_FIELD, SHUT_WORDS,
        N_("Pipe {fid} of “{layer}” is shut."), N_("Pipe {fid} of “{layer}” is open.")),
    "stop": Switch(
        N_("Stop or start a plant"), N_("Click on the plant to stop or to start."),
        "simulate", "PLANT_FLOW_FIELD", "feed_kg_s", None,
        N_("Plant {fid} of “{layer}” is stopped."), N_("Plant {fid} of “{layer}” runs again.")),
    "ring": Switch(
        N_("Mark or unmark a wanted ring"), N_("Click on the drawn pipe that closes the ring."),
        "design", "RING_FIELD", "ring", RING_WORDS,
        N_("Pipe {fid} of “{layer}” is built even if it closes a ring."),
        N_("Pipe {fid} of “{layer}” is no longer marked as a ring.")),
}
# fmt: on


def flip(switch: Switch, layer: Any, fid: int, field: str | None) -> tuple[str, bool]:
    """Gives the field that now holds the state, and that state.

    Where a kept scenario reads `field`, the edit goes into a copy of it.
    """
    fields = layer.fields()
    if field and fields.lookupField(field) < 0:
        raise InputError(Text("It has no field “{name}”.", name=field), layer.name())
    anew = bool(kept_readers(layer, field))
    cells = (cells_to_copy if anew else filled_cells)(layer, field) if field else {}
    is_on = not switch.is_on(cells.get(fid))
    value = _flow(layer, fid, cells.get(fid), is_on) if switch.words is None else int(is_on) or None
    if field and not anew:
        old = fields.field(fields.lookupField(field))
        if value is not None and old.type() in (QVariant.String, QVariant.Bool):
            value = str(value) if old.type() == QVariant.String else bool(value)
        edit_fields(layer, tr(switch.label), {field: "dn"}, {fid: [value]})
        return field, is_on

    values = {**cells, fid: value}
    rows = {key: [_plain_value(switch, layer, key, cell)] for key, cell in values.items()}
    field = unused_name(layer, switch.new_field)
    edit_fields(layer, tr(switch.label), {field: "dn" if switch.words else "flow_kg_s"}, rows)
    layer.setFieldAlias(layer.fields().lookupField(field), "")
    return field, is_on


def _plain_value(switch: Switch, layer: Any, fid: int, cell: Any) -> float | None:
    if not plain(cell):
        return None
    number = meaning(plain(cell), switch.words) if switch.words else read_number(cell)
    if number != number:
        raise InputError(
            Text("“{cell}” cannot be copied into a new field. Correct it first.", cell=plain(cell)),
            layer.name(),
            fid,
        )
    return (int(number > 0) or None) if switch.words else number


def _flow(layer: Any, fid: int, cell: Any, is_stopped: bool) -> Any:
    """A plant that starts again gets the flow that it had."""
    project, entry = QgsProject.instance(), entry_for("flows", layer)
    earlier = json.loads(project.readEntry(SCOPE, entry, "{}")[0])
    plant = lasting_ids(layer)[fid]
    if not is_stopped:
        return earlier.get(plant)
    project.writeEntry(SCOPE, entry, json.dumps({**earlier, plant: cell}, default=str))
    return 0
