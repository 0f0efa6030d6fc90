"""The heated storeys of buildings that are drawn in parts, on each piece of their ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Array, members, offsets
from ..findings import map_findings
from ..reading.columns import Reader
from .outlines import Cover, first_filled

_AS_TALL_BY_HEIGHT = 2 / 3  # storeys from a height are rough, and a height may include the roof
_BESIDE_WINGS = 0.25  # of the ground; with less, the building's storeys have no place of their own
_PASSAGE_STOREYS, _PASSAGE_SHARE = 2, 0.5  # at most; under more there are storeys that nobody drew
_NOTABLE = 0.05  # of a building's storeys


class Spans(NamedTuple):
    """For each outline, in storeys from the ground."""

    bottom: Array
    top: Array
    is_told: Array
    is_by_height: Array
    host: Array
    is_cold: Array
    is_foreign: Array  # a part of another use than its building's, such as a shop or a garage


class Shaped(NamedTuple):
    """For each building. All but the share are storeys, as a mean over its area."""

    added: Array  # to its own
    share: Array  # of its ground, on which parts tell where it ends
    kept: Array  # that no part covers, though the parts suggest that they are missing
    missing: Array  # between its top and a part over it


def shaped_by_parts(buildings: Cover, parts: Cover, spans: Spans) -> Shaped:
    """A building keeps the storeys that no part covers, unless a part is a lower wing of it."""
    by_cell = np.argsort(parts.cell, kind="stable")
    start = offsets(np.bincount(parts.cell, minlength=buildings.cell.max(initial=0) + 1))
    piece, entry = members(start, buildings.cell)  # pairs of a piece of a building and a part on it
    part, row, count = parts.row[by_cell[entry]], buildings.row, len(buildings.row)
    bottom, top, usual, is_told = (
        spans.bottom[part],
        spans.top[part],
        spans.top[row],
        spans.is_told[row],
    )
    area = np.maximum(buildings.area, 1e-9)

    def mean(values: Array) -> Array:
        return np.bincount(row, values * buildings.cell_area, buildings.count) / area

    def on_piece(values: Array) -> Array:
        return np.bincount(piece, values, count)

    lowest, highest = np.full(count, np.inf), np.zeros(count)
    np.minimum.at(lowest, piece, bottom)
    np.maximum.at(highest, piece, top)
    has_part, is_alike = highest > 0, ~spans.is_foreign[part]

    # An outline carries the storeys of its highest part. If that is drawn, the others are lower.
    is_rough = spans.is_by_height[part] | spans.is_by_height[row[piece]]
    reaches = top >= np.where(is_rough, _AS_TALL_BY_HEIGHT * usual[piece], usual[piece] - 0.5)
    reaches = np.where(is_told[piece], reaches, is_alike | (top > usual[piece]))
    is_drawn = mean(on_piece(reaches & (spans.host[part] == row[piece]))) > 0
    has_room = (mean(~has_part) >= _BESIDE_WINGS)[row] | ~is_told
    ends = has_part & (is_drawn[row] | (has_room & (on_piece(is_alike) > 0)))
    ceiling = np.where(ends, np.where(is_told, np.minimum(usual, highest), highest), usual)

    # Under a raised part, a lower outline is its podium, and one as tall may have a passage.
    is_raised = ends & (lowest > 0) & (usual >= highest)
    is_passage = is_raised & (lowest <= _PASSAGE_STOREYS) & (mean(is_raised) <= _PASSAGE_SHARE)[row]

    # Where parts share a storey, a heated one has it. The building gets what they leave.
    order = np.argsort(spans.is_cold[part], kind="stable")
    filled = first_filled(
        np.append(piece[order], np.arange(count)),
        np.append(bottom[order], np.where(is_passage, lowest, 0)),
        np.append(top[order], ceiling),
    )
    of_parts, left = np.split(filled, [len(piece)])
    covered = np.bincount(piece[order], of_parts, count)
    heated = np.bincount(piece[order], of_parts * ~spans.is_cold[part[order]], count)
    return Shaped(
        added=mean(np.where(has_part, heated + left - usual, 0)),
        share=mean(ends),
        kept=mean(left * (has_part & is_told & (usual >= highest))),
        missing=mean(np.maximum(highest - covered - left, 0) * ~is_passage),
    )


def report_parts(reader: Reader, shaped: Shaped, spans: Spans, area: Array, matters: Array) -> None:
    """Where a building and its parts disagree, and where the parts take floor from it."""
    notable = np.where(matters, _NOTABLE * spans.top, np.inf)
    for finding, storeys in (
        (map_findings.LOW_PARTS, shaped.kept),
        (map_findings.FLOATING_PARTS, shaped.missing),
    ):
        for row in np.flatnonzero(storeys > notable):
            reader.report(finding, row, value=storeys[row] * area[row])
    for row in np.flatnonzero((-shaped.added > notable) & (shaped.kept <= notable)):
        less = -100 * shaped.added[row] / spans.top[row]
        reader.report(map_findings.LOWERED_BY_PARTS, row, value=less)
