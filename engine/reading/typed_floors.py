"""Estimated floor areas after what was typed, in a building or in one of its parts."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..base.arrays import Array
from .memo import Memo
from .typed import EarlierEstimate


def floors_after_typing(
    estimate: EarlierEstimate, is_known: dict[str, Array], is_new_use: Array
) -> tuple[Array, Array]:
    """Heated m², and where they were worked out anew."""
    memo, now, is_changed = estimate.memo, estimate.now, estimate.is_changed
    has_load = (is_known["heat"] & (now["heat"] > 0)) | (is_known["peak"] & (now["peak"] > 0))
    levels = np.where(is_changed["levels"], now["levels"], memo.levels)
    # As in the estimate, a second storey shows that a small outline is no shed.
    heated = np.where(is_new_use | has_load, 1, np.clip(levels - 1, memo.heated_by_size, 1))
    gets_load = has_load & (is_changed["heat"] | is_changed["peak"]) & (memo.floor == 0)
    is_part = memo.part_of != ""
    is_apart = is_new_use | gets_load | (is_known["floor"] & (now["floor"] > 0))
    is_new = is_new_use | gets_load | is_changed["levels"]
    by_levels = np.where(is_part & ~is_apart, 0, memo.storey_m2 * levels * heated)
    floor = np.where(is_new & np.isfinite(by_levels), by_levels, memo.floor)

    in_its_building = np.where(is_apart, 0, levels)
    added = _of_its_parts(memo, memo.storey_m2 * (in_its_building - memo.levels))
    follows_parts = (added != 0) & (floor > 0) & ~estimate.is_typed["levels"] & ~is_known["floor"]
    floor = np.where(follows_parts, np.maximum(floor + added, 0), floor)
    is_new |= follows_parts | is_changed["floor"]
    return np.where(is_known["floor"], now["floor"], floor), is_new


def _of_its_parts(memo: Memo, values: Array) -> Array:
    """For each building, their sum."""
    sums: dict[str, float] = defaultdict(float)
    for row in np.flatnonzero((memo.part_of != "") & np.isfinite(values)):
        sums[memo.part_of[row]] += values[row]
    return np.array([sums.get(key, 0.0) for key in memo.key])
