"""Operations on ragged data that is stored as flat arrays."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

Array = NDArray[Any]

_SORTED_QUICKLY = 500  # items; affects no result


def offsets(counts: Array) -> Array:
    """Where each group starts, and where the last one ends.

    >>> offsets(np.array([2, 0, 3])).tolist()
    [0, 2, 2, 5]
    """
    return np.concatenate(([0], np.cumsum(counts))).astype(np.int64)


def spread(counts: Array) -> tuple[Array, Array]:
    """The group of each member, and its rank within that group.

    >>> [part.tolist() for part in spread(np.array([2, 0, 1]))]
    [[0, 0, 2], [0, 1, 0]]
    """
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - offsets(counts)[group]


def members(start: Array, groups: Array) -> tuple[Array, Array]:
    """For the chosen groups: each member's position in `groups`, and its flat index."""
    position, rank = spread(start[groups + 1] - start[groups])
    return position, start[groups][position] + rank


def reversed_within(start: Array, chosen: Array) -> Array:
    """The flat indices, with those of the chosen groups in reverse.

    >>> reversed_within(np.array([0, 2, 5]), np.array([False, True])).tolist()
    [0, 1, 4, 3, 2]
    """
    group, rank = spread(np.diff(start))
    return np.where(chosen[group], start[group + 1] - 1 - rank, start[group] + rank)


def starts_group(keys: Array) -> Array:
    """True where a key differs from the one before it."""
    return np.concatenate((np.ones(min(len(keys), 1), bool), keys[1:] != keys[:-1]))


def least_of_each(keys: Array, *scores: Array, count: int = 1) -> Array:
    """Indices of each key's `count` lowest scores. Later scores break ties.

    >>> least_of_each(np.array([7, 3, 7]), np.array([2.0, 5.0, 1.0])).tolist()
    [1, 2]
    """
    if count == 1 and len(keys) > _SORTED_QUICKLY:
        return _least_without_sorting(keys, scores)
    order = np.lexsort((*reversed(scores), keys))
    position = np.arange(len(order))
    first = np.maximum.accumulate(np.where(starts_group(keys[order]), position, 0))
    return order[position - first < count]


def _least_without_sorting(keys: Array, scores: tuple[Array, ...]) -> Array:
    """Each score keeps only its lowest. NaN comes last, as in a sort."""
    left = np.argsort(keys, kind="stable")  # which costs little, as keys mostly come in order
    for score in scores:
        first, own = np.flatnonzero(starts_group(keys[left])), score[left]
        least = np.repeat(np.fmin.reduceat(own, first), np.diff(first, append=len(left)))
        left = left[(own == least) | (least != least)]
    return left[starts_group(keys[left])]


def batches(work: Array, most: int) -> list[slice]:
    """Items in a row, with about the `most` work in each batch. There is at least one.

    >>> batches(np.array([3, 1, 4, 1]), 5)
    [slice(0, 2, None), slice(2, 4, None)]
    """
    cuts = (np.flatnonzero(np.diff(np.cumsum(work) // most)) + 1).tolist()
    return [slice(first, end) for first, end in zip([0, *cuts], [*cuts, len(work)])]


def components(count: int, a: Array, b: Array) -> Array:
    """A label for each of `count` items, equal wherever the links a-b connect them."""
    links = coo_matrix((np.ones(len(a), bool), (a, b)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def norm(vectors: Array) -> Array:
    """The length in plan of each vector."""
    return np.hypot(vectors[..., 0], vectors[..., 1])


def pair_keys(first: Array, second: Array, width: int) -> Array:
    """One number for each pair, where `second` is below `width`.

    In 64 bits: numpy 1 on Windows counts in 32, and so do scipy's labels everywhere.

    >>> pair_keys(np.array([70_000], np.int32), np.array([5], np.int32), 70_000).tolist()
    [4900000005]
    """
    return np.asarray(first, np.int64) * width + second


def link_keys(a: Array, b: Array, width: int) -> Array:
    """Like `pair_keys`, but the same for a-b and b-a."""
    return pair_keys(np.minimum(a, b), np.maximum(a, b), width)
