"""Which pipes of a given size are plastic, whatever the catalogue offers in that size."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..base.arrays import Array
from ..base.numbers import read_flags
from .layer import Layer
from .sizes import names_plastic

PLASTIC_FIELD = "is_plastic"  # as results leave it on their pipes, whose sizes are bare numbers


def read_plastic(layer: Layer, *size_fields: str | None) -> Array:
    """For each row, by its mark or by the text of its size."""
    marks, is_named = layer.find(PLASTIC_FIELD), cache(names_plastic)
    is_plastic = read_flags(marks) if marks else np.zeros(len(layer), bool)
    for cells in (layer.find(field) for field in size_fields if field):
        if cells:
            is_plastic = is_plastic | [isinstance(c, str) and is_named(c) for c in cells]
    return is_plastic
