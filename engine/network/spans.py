"""Tunnels and bridges, which run straight from one portal or abutment to the next."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..reading.street_classes import BRIDGE, TUNNEL
from .height_gaps import interpolated
from .linework import Linework

# The length of the mean direction of the tubes at a vertex. Beyond it they are within 60° of each
# other, and so leave one portal side by side.
_SIDE_BY_SIDE = 0.87
_OFF_M = 0.5  # an end that is nearer to the ground is a portal


@dataclass(frozen=True)
class Spans:
    """The arrays are by vertex."""

    lines: Linework  # only the tunnels and bridges
    is_inner: Array  # the DEM says nothing of these
    side: Array  # 1 where a line on the ground meets a bridge, -1 a tunnel; else 0
    held: Array  # the elevation of an end that is no portal; else NaN

    @classmethod
    def of(cls, linework: Linework, span: Array, on_ground: Array) -> Spans:
        """`span` is by row. Several ways in a row are one tunnel, even where a branch leaves it.

        `on_ground` are the vertices of buildings, which the water must reach at the ground.
        """
        is_bridge, is_tunnel = (np.append(span == each, False) for each in (BRIDGE, TUNNEL))
        lines, count = linework.only((is_bridge | is_tunnel)[linework.row]), len(linework.xy)
        ends, along = np.append(lines.a, lines.b), (lines.xy[lines.b] - lines.xy[lines.a]) @ (1, 1j)
        heading = np.zeros(count, complex)
        np.add.at(heading, ends, np.exp(1j * np.angle(np.append(along, -along))))
        bridges = np.bincount(ends, np.tile(is_bridge[lines.row], 2), count)
        meets_ground = linework.degree > lines.degree

        is_end = (lines.degree == 1) | ((bridges > 0) & (bridges < lines.degree))
        is_end |= meets_ground & (abs(heading) > _SIDE_BY_SIDE * lines.degree)
        is_end[on_ground] |= lines.degree[on_ground] > 0
        is_inner = (lines.degree > 1) & ~is_end
        if is_inner.any():  # a closed ring has no portal to go by
            is_inner &= np.isin(lines.component, lines.component[is_end])
        side = np.where(bridges > 0, 1, -1) * (meets_ground & is_inner)
        return cls(lines, is_inner, side, np.full(count, np.nan))

    def cut_short(self, keeps_z: Array, z: Array, ground: Array, on_ground: Array) -> Spans:
        """The rows that `keeps_z` marks may end off the ground: the rest was not drawn."""
        marked = self.lines.only(np.append(keeps_z, False)[self.lines.row])
        is_held = (marked.degree == 1) & (self.lines.degree == 1) & (abs(z - ground) > _OFF_M)
        is_held[on_ground] = False
        return replace(self, is_inner=self.is_inner | is_held, held=np.where(is_held, z, np.nan))

    def straightened(self, z: Array, ground: Array) -> Array:
        """Two bridges that meet a street on a knoll have an abutment there; tunnels likewise."""
        if not self.is_inner.any():
            return z
        known = np.where(self.is_inner, self.held, z)
        straight = interpolated(self.lines, known)
        surfaces = self.side * (ground - straight) > 0
        if surfaces.any():
            straight = interpolated(self.lines, np.where(surfaces, ground, known))
        return straight
