"""What bare outlines tell of a building and its quarter. No figure jumps as an outline moves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array, norm
from ..network.segments import TINY, SegmentIndex, between, cross, projection
from ..network.sites import Sites
from .blending import ramp
from .courtyards import open_lengths
from .outlines import Cover

# Each pair is a ramp: a rule starts to hold at the first figure, and holds fully at the second.
_SHARED_GAP_M = (1.0, 0.3)  # between two walls that are one; maps are not drawn more exactly
_PARTNER_M2 = (20.0, 60.0)  # a wall shared with a garage makes no terrace
_ATTACHED = (0.03, 0.2)  # of the walls; the end of a terrace shares about a quarter
_REAR = (0.12, 0.02)  # of the walls lie in the open; a narrow town house has about a sixth
_DWARFED_TIMES, _DWARFED_M = (1.5, 2.5), (30.0, 15.0)  # the house that an outbuilding belongs to
_QUARTER_M = 150.0  # a smaller one is a single block, a larger one reaches into the parks
_BATCH = 5000  # buildings at a time, to bound the memory


@dataclass(frozen=True)
class BuiltForm:
    """For each building. All but the first three are shares from 0 to 1."""

    area: Array  # m²
    centre: Array
    depth: Array  # m: twice the area over the walls, which is the width of a long wing
    attached: Array  # how surely it is part of a row
    rear: Array  # how surely it stands in a courtyard
    dwarfed: Array  # how surely it stands free beside a much larger building
    built_share: Array  # of its quarter's ground, streets included
    shared_walls: Array  # of its quarter's walls

    @classmethod
    def of(cls, sites: Sites, cover: Cover, area: Array) -> BuiltForm:
        """Only outlines with an `area` count."""
        is_wall = (area[sites.site_of_wall] > 0) & (norm(sites.b - sites.a) > TINY)
        a, b, row = sites.a[is_wall], sites.b[is_wall], sites.site_of_wall[is_wall]
        length, count = norm(b - a), len(area)
        perimeter = np.maximum(np.bincount(row, length, count), TINY)

        sharers = np.bincount(cover.cell)[cover.cell]
        ground = np.bincount(cover.row, cover.cell_area / sharers, count)
        # An outline that is drawn twice shares no wall with its double.
        is_single = ramp(ground / np.maximum(area, TINY), 0.5, 1.0)
        wall, other, metres = _contacts(a, b, row)
        metres = metres * is_single[row[wall]] * is_single[row[other]]
        in_a_row = metres * ramp(area[row[other]], *_PARTNER_M2)
        shared = np.minimum(np.bincount(row[wall], in_a_row, count) / perimeter, 1)

        free = 1 - np.bincount(wall, metres, len(a)) / length
        shows = free > 1e-3
        in_the_open = open_lengths(a[shows], b[shows]) * free[shows]
        frontage = np.bincount(row[shows], in_the_open, count) / perimeter
        attached = ramp(shared, *_ATTACHED)
        built_share, shared_walls, dwarfed = _surroundings(sites.centre, area, ground, shared)
        return cls(
            area=area,
            centre=sites.centre,
            depth=2 * area / perimeter,
            attached=attached,
            rear=ramp(frontage, *_REAR) * (area > 0),
            dwarfed=dwarfed * (1 - attached),
            built_share=built_share,
            shared_walls=shared_walls,
        )


def _contacts(a: Array, b: Array, row: Array) -> tuple[Array, Array, Array]:
    """Pairs of a wall and another building's, and the metres for which they run together."""
    if not len(a):
        return np.empty(0, int), np.empty(0, int), np.empty(0)
    i, j = SegmentIndex(a, b).own_pairs(_SHARED_GAP_M[0])
    i, j = i[row[i] != row[j]], j[row[i] != row[j]]
    wall, other = np.append(i, j), np.append(j, i)
    start, end, other_start, other_end = a[wall], b[wall], a[other], b[other]
    shares = [np.clip(projection(each, start, end), 0, 1) for each in (other_start, other_end)]
    across = (other_end - other_start) / norm(other_end - other_start)[:, None]
    gaps = [abs(cross(across, between(start, end, each) - other_start)) for each in shares]
    together = abs(shares[1] - shares[0]) * norm(end - start)
    return wall, other, together * ramp(np.maximum(*gaps), *_SHARED_GAP_M)


def _surroundings(centre: Array, area: Array, ground: Array, shared: Array) -> Array:
    """The quarter's built share and shared walls, and whether a much larger building is near."""
    found, rows = np.zeros((3, len(area))), np.flatnonzero(area > 0)
    if not len(rows):
        return found
    everyone = cKDTree(centre[rows])
    for batch in np.split(rows, range(_BATCH, len(rows), _BATCH)):
        pairs = cKDTree(centre[batch]).sparse_distance_matrix(
            everyone, _QUARTER_M, output_type="ndarray"
        )
        own, other, distance = pairs["i"], rows[pairs["j"]], pairs["v"]
        weight = ground[other] * (1 - (distance / _QUARTER_M) ** 2)
        built = np.bincount(own, weight, len(batch))
        found[0, batch] = np.minimum(built / (np.pi * _QUARTER_M**2 / 2), 1)
        found[1, batch] = np.bincount(own, weight * shared[other], len(batch)) / built
        near = distance < _DWARFED_M[0]
        larger = ramp(area[other[near]] / area[batch[own[near]]], *_DWARFED_TIMES)
        np.maximum.at(found[2], batch[own[near]], larger * ramp(distance[near], *_DWARFED_M))
    return found
