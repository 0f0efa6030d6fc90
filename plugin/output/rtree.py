"""SQLite's R-tree, packed at once. Adding its entries one by one takes twenty times as long.

The layout of its three tables is part of SQLite's file format. GDAL fills them too, from 3.8 on.
"""

from __future__ import annotations

import math
import sqlite3
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from ...engine.base.arrays import Array, offsets, spread

_ROOT = 1
_HEAD = np.dtype([("depth", ">u2"), ("count", ">u2")])
_CELL = np.dtype([("id", ">i8"), ("low_and_high", ">f4", (2, 2))])


@dataclass(frozen=True)
class RTree:
    """The two columns of each of the tables whose names end like this."""

    rowid: list[list[int]]
    node: list[list[Any]]
    parent: list[list[int]]


@cache
def may_pack() -> bool:
    """False where SQLite was built without R-trees, or guards their tables."""
    with closing(sqlite3.connect(":memory:")) as database:
        try:
            database.execute("CREATE VIRTUAL TABLE probe USING rtree(id, low, high)")
            database.execute("DELETE FROM probe_node")
        except sqlite3.Error:
            return False
    return True


def pack(ids: Array, low: Array, high: Array, node_bytes: int) -> RTree:
    """The tree of one or more boxes, which reach from the points `low` to `high`."""
    capacity = (node_bytes - _HEAD.itemsize) // _CELL.itemsize
    low, high = _rounded(low, -np.inf), _rounded(high, np.inf)
    tree, depth = RTree([[], []], [[], []], [[], []]), 0
    while True:
        count = math.ceil(len(ids) / capacity)
        order, sizes = _tiles(low / 2 + high / 2, count)
        node, rank = spread(sizes)
        numbers = _ROOT + np.arange(count) + (0 if count == 1 else 1 + len(tree.node[0]))
        holder = np.empty_like(numbers, shape=len(ids))
        holder[order] = numbers[node]
        held = tree.parent if depth else tree.rowid
        held[0] += ids.tolist()
        held[1] += holder.tolist()

        ids, low, high = ids[order], low[order], high[order]
        nodes = np.zeros(count, [("head", _HEAD), ("cells", _CELL, (capacity,))])
        nodes["head"]["depth"], nodes["head"]["count"] = depth if count == 1 else 0, sizes
        nodes["cells"]["id"][node, rank] = ids
        nodes["cells"]["low_and_high"][node, rank] = np.stack((low, high), axis=2)
        tree.node[0] += numbers.tolist()
        tree.node[1] += [each.tobytes().ljust(node_bytes, b"\0") for each in nodes]
        if count == 1:
            return tree
        first = offsets(sizes)[:-1]
        low, high = np.minimum.reduceat(low, first), np.maximum.reduceat(high, first)
        ids, depth = numbers, depth + 1


def _rounded(values: Array, towards: float) -> Array:
    """In single precision, so that each box still holds its geometry."""
    single = values.astype(np.float32)
    inside = single > values if towards < 0 else single < values
    return np.where(inside, np.nextafter(single, np.float32(towards)), single)


def _tiles(centre: Array, count: int) -> tuple[Array, Array]:
    """An order that keeps neighbours together, strip by strip, and the sizes of its tiles."""
    tile = np.arange(len(centre), dtype=np.int64) * count // len(centre)
    by_x = np.argsort(centre[:, 0], kind="stable")
    strip = tile // math.ceil(math.sqrt(count))
    return by_x[np.lexsort((centre[by_x, 1], strip))], np.bincount(tile)
