"""Lines as vertices and the straight segments between them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array, components, link_keys, norm, offsets, spread, starts_group
from ..reading.layer import Shapes
from .segments import TINY, SegmentIndex, between, pairs_within

ADDED = -1  # the row of a segment that nobody drew
Source = Callable[[int], tuple[Any, Any]]  # the layer and the feature of a row


@dataclass(frozen=True)
class Linework:
    """Segments stay in drawing order, and a vertex keeps its number through every change."""

    xy: Array
    z: Array  # as drawn; NaN where unknown
    a: Array
    b: Array
    row: Array  # each segment's feature
    part: Array
    sealed: Array  # segments of bridges and tunnels, which join others only at their ends

    @classmethod
    def of(cls, lines: Shapes, preferred: Array, sealed: Array) -> Linework:
        """Where lines overlap, the earlier segment survives; so `preferred` rows come first."""
        a, b = lines.segments()
        order = np.argsort(~preferred[lines.row[lines.part_of_vertex[a]]], kind="stable")
        a, b = a[order], b[order]
        part = lines.part_of_vertex[a]
        row = lines.row[part]
        return cls(lines.xyz[:, :2], lines.xyz[:, 2], a, b, row, part, sealed[row])

    @cached_property
    def length(self) -> Array:
        return norm(self.xy[self.b] - self.xy[self.a])

    @cached_property
    def degree(self) -> Array:
        return np.bincount(np.concatenate((self.a, self.b)), minlength=len(self.xy))

    @cached_property
    def component(self) -> Array:
        """In arrays: each step of the repair asks anew, of every vertex that was drawn."""
        return components(len(self.xy), self.a, self.b)

    @cached_property
    def index(self) -> SegmentIndex:
        return SegmentIndex(self.xy[self.a], self.xy[self.b])

    def chains(self, stop: Array | None = None) -> Array:
        """Offsets of the unbroken stretches of one part, also broken at `stop` vertices."""
        begins = starts_group(self.part)
        begins[1:] |= self.a[1:] != self.b[:-1]
        if stop is not None:
            begins |= stop[self.a]
        return np.append(np.flatnonzero(begins), len(self.a))

    @cached_property
    def ends(self) -> Array:
        """The vertices at which a line begins or ends."""
        start = self.chains()
        return np.union1d(self.a[start[:-1]], self.b[start[1:] - 1])

    @cached_property
    def row_at(self) -> Array:
        """For each vertex, the row of one of its segments."""
        row = np.full(len(self.xy), ADDED)
        row[self.a], row[self.b] = self.row, self.row
        return row

    def patches(self, marked: Array) -> Array:
        """A label for each vertex, shared by marked ones that hang together."""
        inner = marked[self.a] & marked[self.b]
        return components(len(self.xy), self.a[inner], self.b[inner])

    def at(self, segment: Array, share: Array) -> Array:
        return between(self.xy[self.a[segment]], self.xy[self.b[segment]], share)

    def only(self, keep: Array) -> Linework:
        if keep.dtype == bool and keep.all():
            return self
        return Linework(
            self.xy, self.z, *(v[keep] for v in (self.a, self.b, self.row, self.part, self.sealed))
        )

    def with_vertices(self, xy: Array) -> tuple[Linework, Array]:
        added = len(self.xy) + np.arange(len(xy))
        z = np.append(self.z, np.full(len(xy), np.nan))
        return replace(self, xy=np.vstack((self.xy, xy)), z=z), added

    def with_links(self, a: Array, b: Array) -> Linework:
        if not len(a):
            return self
        parts = self.part.max(initial=0) + 1 + np.arange(len(a))
        return replace(
            self,
            a=np.append(self.a, a),
            b=np.append(self.b, b),
            row=np.append(self.row, np.full(len(a), ADDED)),
            part=np.append(self.part, parts),
            sealed=np.append(self.sealed, np.zeros(len(a), bool)),
        )

    def split(self, segment: Array, share: Array) -> tuple[Linework, Array, Array]:
        """Cut segments. Also gives each cut's vertex, and the segment that follows it."""
        length = self.length[segment]
        at_b = (1 - share) * length <= TINY
        inner = np.flatnonzero((share * length > TINY) & ~at_b)
        vertex = np.where(at_b, self.b[segment], self.a[segment])
        if not len(inner):
            return self, vertex, segment + at_b
        inner = inner[np.lexsort((share[inner], segment[inner]))]
        fresh = starts_group(segment[inner])
        fresh[1:] |= np.diff(share[inner]) * length[inner[1:]] > TINY
        cut, cut_share = segment[inner[fresh]], share[inner[fresh]]
        added = len(self.xy) + np.arange(len(cut))

        pieces = 1 + np.bincount(cut, minlength=len(self.a))
        origin, rank = spread(pieces)
        after_cut = np.flatnonzero(rank)
        linework = self.only(origin)
        linework.a[after_cut] = linework.b[after_cut - 1] = added
        following = offsets(pieces)[segment + at_b]
        vertex[inner] = added[np.cumsum(fresh) - 1]
        following[inner] = after_cut[np.cumsum(fresh) - 1]
        z = self.z[self.a[cut]] * (1 - cut_share) + self.z[self.b[cut]] * cut_share
        xy = np.vstack((self.xy, self.at(cut, cut_share)))
        return replace(linework, xy=xy, z=np.append(self.z, z)), vertex, following

    def merged(self, target: Array) -> Linework:
        """Move each vertex onto its target. Segments that vanish or now repeat another go."""
        z = self.z.copy()
        donors = np.flatnonzero(np.isfinite(z) & np.isnan(z[target]))
        z[target[donors]] = z[donors]
        a, b = target[self.a], target[self.b]
        keep = np.zeros(len(a), bool)
        keep[np.unique(link_keys(a, b, len(z)), return_index=True)[1]] = True
        return replace(self, z=z, a=a, b=b).only(keep & (a != b))

    def moved_onto(self, movers: Array, targets: Array) -> Linework:
        """Like `merged`, for a few vertices."""
        target = np.arange(len(self.xy))
        target[movers] = targets
        return self.merged(target)

    def welded(self) -> Linework:
        """One vertex wherever several lie on the same spot."""
        free = self.degree > 0
        free[self.a[self.sealed]] = free[self.b[self.sealed]] = False
        free[self.ends] = True
        vertices = np.flatnonzero(free)
        spots, spot = np.unique(self.xy[vertices] @ (1, 1j), return_inverse=True)
        close = pairs_within(np.column_stack((spots.real, spots.imag)), TINY)
        group = components(len(spots), *close.T)[spot]
        return self.moved_onto(vertices, vertices[np.unique(group, return_index=True)[1]][group])
