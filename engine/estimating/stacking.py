"""Which storeys each outline fills, where it is off the ground or is drawn in parts."""

from __future__ import annotations

import zlib
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, least_of_each
from ..reading import origins
from ..reading.building_parts import is_part, is_trimming, is_unheated_part
from ..reading.columns import Reader
from ..reading.off_ground import STOREY_KEYS, OffGround, read_off_ground
from ..reading.tags import Tags
from ..reading.uses import DWELLING, UNHEATED, UNKNOWN, is_state
from .facts import Facts
from .outlines import Cover
from .shaping import Spans, report_parts, shaped_by_parts
from .storeys import STOREY_M, Storeys

_APART = 1000.0  # storeys; so far off, an outline shares no floor with those on the ground
_MOSTLY = 0.5
_LOWEST_ROOM_M = 2.0  # a lower part is a plinth or a parapet
_TOLD = (origins.STOREYS, origins.HEIGHT)


@dataclass(frozen=True)
class Stacking:
    """For each outline. A part shapes the building that it lies in, and its floors count there."""

    cover: Cover
    off: OffGround
    skipped: Array  # storeys under it
    counts_skipped: bool  # whether the storeys that are told begin at the ground
    is_part: Array
    is_apart: Array  # a part with values of its own, which takes its floors out of its building
    host: Array  # the row of a part's building; else its own
    is_trimming: Array
    is_cold: Array
    is_foreign: Array  # a part of another use than its building's
    is_heated: Array  # by its use

    @classmethod
    def of(cls, reader: Reader, facts: Facts, cover: Cover, has_typed_use: Array) -> Stacking:
        """A part that lies in no building is a building itself, as is a heated one in a shed."""
        tags, field = Tags(reader.layer), reader.settings.estimate.storeys_field
        off, tagged = read_off_ground(tags), is_part(tags)
        host = _hosts(cover, tagged, ~tagged & ~off.below)
        is_known = (facts.floor > 0) | (facts.heat > 0) | (facts.peak > 0)
        use = np.array(
            [{"house": DWELLING, "flats": DWELLING}.get(u, u or UNKNOWN) for u in facts.use], object
        )
        is_heated = use != UNHEATED
        names_a_use = is_heated & (use != UNKNOWN) & ~has_typed_use
        is_shed = ~is_heated & ~is_known & ~has_typed_use
        is_shed[is_shed] = [not is_state(word) for word in facts.use_word[is_shed]]
        host = np.where(names_a_use & is_shed[host], np.arange(len(host)), host)
        is_hosted = host != np.arange(len(host))
        by_height = np.floor(off.skipped_m / STOREY_M + 1e-6)
        skipped = np.where(np.isnan(off.skipped_storeys), by_height, off.skipped_storeys)
        is_flat = np.isnan(facts.storeys) & (
            facts.height - np.nan_to_num(off.skipped_m) < _LOWEST_ROOM_M
        )
        is_cold = tagged & is_unheated_part(tags)
        return cls(
            cover=cover,
            off=off,
            skipped=np.where(off.above, np.fmax(skipped, 0), 0),
            counts_skipped=not field or field.replace("_", ":") in STOREY_KEYS,
            is_part=is_hosted,
            is_apart=is_hosted & (is_known | has_typed_use),
            host=host,
            is_trimming=tagged & (is_trimming(tags) | is_flat),
            is_cold=is_cold,
            is_foreign=is_cold | (names_a_use & (use != use[host]) & (use[host] != UNKNOWN)),
            is_heated=is_heated,
        )

    @property
    def in_townscape(self) -> Array:
        """Those that tell of their quarter's built form."""
        return ~self.is_part & ~self.off.below

    @property
    def ground(self) -> Array:
        """m²; of a part, those within its building."""
        cover = self.cover
        if not self.is_part.any():
            return cover.area
        entry = cover.cell * cover.count
        is_within = np.isin(entry + self.host[cover.row], entry + cover.row)
        return np.bincount(cover.row, cover.cell_area * is_within, cover.count)

    def keys(self, centre: Array) -> tuple[Array, Array]:
        """Of the buildings with parts, and for each part that of the building it counts for.

        They come from the place, so they stay apart when the layers of two estimates are merged.
        """
        key, counts = np.full(len(self.host), "", object), self.is_part & ~self.is_apart
        for row in np.unique(self.host[counts]):
            key[row] = f"{zlib.crc32(np.append(centre[row], row).tobytes()):x}"
        return key, np.where(counts, key[self.host], "")

    def with_uses(self, facts: Facts) -> Facts:
        """A part has the use of its building, unless it names a heated one of its own."""
        use = np.where(self.is_trimming | self.is_cold, UNHEATED, facts.use)
        has_own = np.array([each not in (None, UNKNOWN, UNHEATED) for each in use], bool)
        row = np.where(has_own, np.arange(len(use)), self.host)
        return replace(facts, use=use[row], use_word=facts.use_word[row])

    def filled(self, reader: Reader, from_the_ground: Storeys, typed: Array) -> Storeys:
        """The storeys that each outline holds, as a mean over its area. `typed` ones are that too.

        Those of a part are also its building's, unless it is apart.
        """
        is_typed, own = np.isfinite(typed), self._own(from_the_ground)
        own = Storeys(
            number=np.where(is_typed, typed, own.number),
            origin=np.where(is_typed, origins.STOREYS, own.origin),
            doubt=np.where(is_typed, 1, own.doubt),
        )
        if not self.is_part.any():
            return own
        cover, area = self.cover, np.maximum(self.cover.area, 1e-9)
        shapes = self.is_part & np.isin(own.origin, _TOLD) & ~self.is_trimming & ~self.off.below
        spans = Spans(
            bottom=self.skipped,
            top=self.skipped + own.number,
            is_told=np.isin(own.origin, _TOLD),
            is_by_height=own.origin == origins.HEIGHT,
            host=self.host,
            is_cold=self.is_cold,
            is_foreign=self.is_foreign,
        )
        buildings = cover.only(self.in_townscape & ~self.off.above)
        by_parts = shaped_by_parts(buildings, cover.only(shapes), spans)
        report_parts(reader, by_parts, spans, area, self.is_heated & ~is_typed)
        added, shaped = by_parts.added, by_parts.share
        is_told_by_parts = (shaped > _MOSTLY) & ~np.isin(own.origin, _TOLD)
        like = np.where(shapes, np.arange(cover.count), self.host)  # untold, as its building
        has_floors = ~self.is_trimming & ~self.is_cold & ~self.off.below
        held = np.where(has_floors, own.number[like], 0)
        taken = np.bincount(self.host, self.is_apart * held * self.ground, cover.count) / area
        of_buildings = np.where(is_typed, typed, np.maximum(own.number + added - taken, 0))
        return Storeys(
            number=np.where(self.is_part, held, of_buildings).round(9),
            origin=np.where(is_told_by_parts, origins.STOREYS, own.origin[like]),
            doubt=1 + (own.doubt[like] - 1) * (1 - shaped),
        )

    def _own(self, given: Storeys) -> Storeys:
        """Without those that it skips. The built form tells nothing of what is off the ground."""
        off, is_counted = self.off, given.origin == origins.STOREYS
        # Fewer storeys than it skips were counted from its underside.
        is_own = is_counted & ((given.number < self.skipped) | (not self.counts_skipped))
        is_raised = (self.skipped > 0) & ~is_own
        number = np.where(is_raised, np.maximum(given.number - self.skipped, 1), given.number)
        is_adrift = (off.below | (off.above & (self.skipped == 0))) & ~np.isin(given.origin, _TOLD)
        has_cellars = off.below & (off.storeys_below > 0) & (self.counts_skipped | ~is_counted)
        ways = (has_cellars, is_adrift)
        return Storeys(
            number=np.select(ways, (off.storeys_below, 1), number),
            origin=np.select(ways, (origins.STOREYS, origins.ASSUMED), given.origin),
            doubt=np.where(has_cellars, 1, given.doubt),
        )

    def bases(self, is_told: Array) -> Array:
        """The storey at which each outline begins."""
        off, cover = self.off, self.cover
        layer = np.nan_to_num(off.layer)[cover.row]
        lowest = np.full(cover.cell.max(initial=0) + 1, np.inf)
        np.minimum.at(lowest, cover.cell, layer)
        is_over = np.bincount(cover.row, layer > np.maximum(lowest[cover.cell], 0), cover.count) > 0
        is_on_top = off.above | (is_over & ~is_told)  # told storeys count from the ground
        ways = (self.skipped > 0, off.below | (off.layer < 0), is_on_top)
        return np.select(ways, (self.skipped, -_APART, _APART), 0.0)


def _hosts(cover: Cover, is_part: Array, may_host: Array) -> Array:
    """For a part that lies mostly in buildings, the one that holds most of it. Else its own row."""
    host = np.arange(cover.count)
    if not (is_part[cover.row].any() and may_host[cover.row].any()):
        return host
    parts, hosts, area = cover.only(is_part), cover.only(may_host), cover.area
    smallest = least_of_each(hosts.cell, area[hosts.row])
    of_cell = np.full(cover.cell.max() + 1, -1)
    of_cell[hosts.cell[smallest]] = hosts.row[smallest]
    inside = of_cell[parts.cell] >= 0
    row, around, m2 = parts.row[inside], of_cell[parts.cell[inside]], parts.cell_area[inside]
    pairs, pair = np.unique(row * cover.count + around, return_inverse=True)
    best = least_of_each(pairs // cover.count, -np.bincount(pair, m2))
    part, building = np.divmod(pairs[best], cover.count)
    host[part] = building
    is_held = np.bincount(row, m2, cover.count) > _MOSTLY * area
    return np.where(is_held, host, np.arange(cover.count))
