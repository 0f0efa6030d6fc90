"""Drip legs with their traps, and the sawtooth that keeps the pipe falling with the flow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, spread
from ...site.chains import Chains

HIGHEST_RISER_M = 1.5  # on rising ground the drip legs come closer, so that no riser is higher
_CLOSEST_M = 15.0  # between drip legs; ground that would need them closer is warned of
_JOINT_M = 1e-3  # points that are closer are the two sides of one joint


@dataclass(frozen=True)
class Drips:
    """Arrays are by drip leg. Take-offs leave from the top, so a branch begins dry."""

    metres: Array  # along the chains
    pipe: Array
    xyz: Array
    load: Array  # kg/s that condensed since the one before
    riser: Array  # m by which the pipe has to rise here, to be at its usual depth again
    is_indoors: Array  # at a consumer, where it needs no manhole

    @classmethod
    def of(cls, chains: Chains, condensed: Array, pitch: float, spacing: float) -> Drips:
        """`condensed` is by pipe. `spacing` is the most metres between two drip legs."""
        if not len(chains.point):
            none = np.empty(0)
            return cls(none, np.empty(0, int), np.empty((0, 3)), none, none, none > 0)
        pipes, walked = chains.subnet.pipes, chains.walked
        step, is_end = chains.steps(walked), np.roll(chains.begins, -1)
        deeper = np.maximum(chains.steps(chains.z) + pitch * step, 0)
        spans = np.clip(deeper / HIGHEST_RISER_M, step / spacing, step / _CLOSEST_M)
        spans = np.cumsum(spans + 1e-12)

        is_service = pipes.is_service[chains.pipe]
        ends_main = ~is_service & np.roll(is_service, -1)
        is_foot = chains.feet(HIGHEST_RISER_M / _CLOSEST_M, HIGHEST_RISER_M)
        is_fixed = is_end | ends_main | chains.is_dip | is_foot
        marks = np.flatnonzero(is_fixed | chains.begins)
        marks = marks[chains.begins[marks] | is_end[marks] | _apart(walked[marks])]
        first, last = marks[:-1][~is_end[marks[:-1]]], marks[1:][~is_end[marks[:-1]]]
        count = np.maximum(np.ceil(spans[last] - spans[first] - 1e-6), 1).astype(int)
        stretch, rank = spread(count)
        each = ((spans[last] - spans[first]) / count)[stretch]
        since = np.interp(spans[first][stretch] + rank * each, spans, walked)
        metres = np.interp(spans[first][stretch] + (rank + 1) * each, spans, walked)
        is_last = rank + 1 == count[stretch]
        since[rank == 0], metres[is_last] = walked[first], walked[last]

        def gathered(total: Array) -> Array:
            return np.interp(metres, walked, total) - np.interp(since, walked, total)

        share = np.maximum(chains.steps(pipes.paths.share[chains.point]), 0)
        is_served = chains.subnet.consumers_fed[chains.pipe] > 0
        return cls(
            metres,
            chains.pipe_at(metres),
            chains.xyz_at(metres),
            gathered(np.cumsum(share * condensed[chains.pipe])),
            np.maximum(gathered(chains.z) + pitch * (metres - since), 0),
            is_last & (is_end & is_served)[last][stretch],
        )


def _apart(walked: Array) -> Array:
    """A joint has two points, and needs only one drip leg."""
    return np.diff(walked, prepend=-1) > _JOINT_M
