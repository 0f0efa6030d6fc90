"""Which pipes lie in a tunnel or on a bridge, and so do not follow the ground."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain, read_flags
from .layer import Layer
from .levels import marked
from .street_classes import BRIDGE, TUNNEL
from .tags import Tags

SPAN_FIELD = "structure"  # as a route leaves it on its pipes
KEEP_Z_FIELD = "keep_z"  # likewise, where it uses only a part of a tunnel or a bridge


def read_spans(layer: Layer, is_route: bool) -> Array:
    """BRIDGE, TUNNEL or "" for each row.

    A route's pipes carry their streets' tags too, but its own field says what it made of them.
    """
    span, cells = np.full(len(layer), "", object), layer.find(SPAN_FIELD)
    if not (is_route and cells):
        tags = Tags(layer)
        for kind in (TUNNEL, BRIDGE):
            if any(marks := tags.cells(kind)):
                span[marked(marks, but="building_passage")] = kind
    if cells and any(cells):
        words = np.array([plain(cell) for cell in cells], object)
        span = np.where((words == BRIDGE) | (words == TUNNEL), words, span)
    return span


def read_kept_z(layer: Layer) -> Array:
    """Marks the rows whose Z counts where they end inside a tunnel or on a bridge."""
    cells = layer.find(KEEP_Z_FIELD)
    return read_flags(cells) if cells else np.zeros(len(layer), bool)
