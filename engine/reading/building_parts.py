"""Outlines that describe a piece of a building, such as a tower on its podium."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.numbers import plain
from .tags import Tags

_KEY = "building:part"
_TRIMMINGS = ("roof", "canopy", "balcony", "column", "steps", "chimney", "wall", "porch")
_UNHEATED = ("garage", "garages", "parking", "carport", "shed")
_ALKIS_PART = "31002_"


def is_part(tags: Tags) -> Array:
    """One that is tagged as a building too is a building."""
    part, building = (
        np.array([cell is not None and plain(cell) != "no" for cell in tags.cells(key)], bool)
        for key in (_KEY, "building")
    )
    part = (part & ~building) | tags.says("gebnutzbez", ("bauteil",))
    for key in ("gfk", "gfkzshh"):
        part |= np.array([str(cell).startswith(_ALKIS_PART) for cell in tags.cells(key)], bool)
    return part


def is_trimming(tags: Tags) -> Array:
    """A part that has no floors, and tells nothing of those under it."""
    return tags.says(_KEY, _TRIMMINGS)


def is_unheated_part(tags: Tags) -> Array:
    return tags.says(_KEY, _UNHEATED)
