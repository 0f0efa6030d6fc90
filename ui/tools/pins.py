"""Which field a pinned size goes into. One that a kept scenario reads is never changed."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import islice
from typing import Any

from qgis.core import QgsRuleBasedRenderer

from ...engine.media import DECLARED
from ...plugin import write_back
from ...plugin.kept import kept_readers, numbered_names, unused_name
from ...plugin.translation import tr
from ..project.result_layers import ADOPTED, action_of
from .field_copies import cells_to_copy, filled_cells

_PINNED_RULE = re.compile(r'"pin_\w+" > 0')
_MOST_COPIES = 999  # beyond them Pin merely asks before it overwrites


def is_pin_field(name: str) -> bool:
    """One that the panel makes. Any other is the user's, also if it starts with pin_."""
    stems = map(write_back.pin_field, DECLARED["medium"].choices)
    return any(name.lower() in islice(numbered_names(stem), _MOST_COPIES) for stem in stems)


def overwrites_own_field(pipes: Any, chosen: str | None) -> bool:
    return bool(chosen) and not is_pin_field(str(chosen)) and not kept_readers(pipes, chosen)


def pin(pipes: Any, fids: Collection[int], dn: int | None, chosen: str | None, medium: str) -> str:
    """Gives the field that now holds the fixed sizes; `chosen` is the one that did so far."""
    usual = write_back.pin_field(medium)
    field = chosen or usual
    # Pins that the form does not name are no part of the design on show, and must not come back.
    has_old_pins = not chosen and bool(filled_cells(pipes, usual))
    if not (has_old_pins or kept_readers(pipes, field)):
        write_back.pin_size(pipes, field, fids, dn)
        return field

    sizes = {**(cells_to_copy(pipes, chosen) if chosen else {}), **dict.fromkeys(fids, dn)}
    field, like = unused_name(pipes, usual), "dn"
    if not all(size is None or isinstance(size, int) for size in sizes.values()):
        like = "product"  # a text field, for sizes such as “DN 100”
        sizes = {fid: None if size is None else str(size) for fid, size in sizes.items()}
    rows = {fid: [size] for fid, size in sizes.items()}
    write_back.edit_fields(pipes, tr("Pin a size"), {field: like}, rows)
    pipes.setFieldAlias(pipes.fields().lookupField(field), "")
    return field


def highlight_pins(pipes: Any | None, field: str | None) -> None:
    """An own route marks its pinned pipes, by the field that the form now names."""
    if pipes is None or not field or not is_pin_field(field) or action_of(pipes) != ADOPTED:
        return
    if isinstance(pipes.renderer(), QgsRuleBasedRenderer):
        for rule in pipes.renderer().rootRule().children():
            wanted = f'"{field}" > 0'
            if _PINNED_RULE.fullmatch(rule.filterExpression()) and _PINNED_RULE.fullmatch(wanted):
                rule.setFilterExpression(wanted)
                pipes.triggerRepaint()
