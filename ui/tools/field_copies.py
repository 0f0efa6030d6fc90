"""Reading a field that a tool goes on with under a new name."""

from __future__ import annotations

from typing import Any

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...plugin.compat import python_value
from ...plugin.layer_parts import under_filter


def filled_cells(layer: Any, field: str) -> dict[int, Any]:
    """By feature id. A layer without the field has none."""
    index = layer.fields().lookupField(field)
    features = layer.getFeatures() if index >= 0 else ()
    cells = ((feature.id(), python_value(feature[index])) for feature in features)
    return {fid: cell for fid, cell in cells if cell is not None}


def cells_to_copy(layer: Any, field: str) -> dict[int, Any]:
    """An edit cannot reach what a filter hides, so a copy would lack those values."""
    if layer.fields().lookupField(field) < 0:
        raise InputError(Text("It has no field “{name}”.", name=field), layer.name())
    if layer.subsetString():
        saved_whole, saved_part = under_filter(layer, ""), layer.clone()
        if len(filled_cells(saved_whole, field)) > len(filled_cells(saved_part, field)):
            raise InputError(
                Text(
                    "A kept scenario reads its field “{name}”, so the change needs a copy of that "
                    "field. The layer's filter hides some of its values. Clear the filter first.",
                    name=field,
                ),
                layer.name(),
            )
    return filled_cells(layer, field)
