"""The cheapest sizes whose friction stays within what each node can spare."""

from __future__ import annotations

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Subnet
from ...optimiser.optimal import optimise
from ...optimiser.problem import TOLERANCE
from ..compressible.sizing import HEAD, fixed_head_task, seeds_for


def cheapest_within(
    subnet: Subnet, offered: Array, cost: Array, drop: Array, spare: Array, progress: Progress
) -> Array:
    """Tables are by pipe and product; `spare` is Pa at each pipe's far end.

    A node that not even the widest pipes could serve asks for nothing, and is left to the checks.
    """
    tree, every = subnet.tree, np.arange(len(cost))
    least = tree.sum_along(np.where(offered, drop, np.inf).min(axis=1))[1:]
    spare = np.where(spare > least * 1.001 + TOLERANCE, spare, np.inf)
    cheapest = np.where(offered, cost, np.inf).argmin(axis=1)
    if (tree.sum_along(drop[every, cheapest])[1:] <= spare).all():
        return cheapest
    unit = HEAD / spare[np.isfinite(spare)].max()
    needed = np.maximum(HEAD + TOLERANCE - spare * unit, -HEAD * 100)[:, None]
    task = fixed_head_task(subnet, offered, cost, np.where(offered, drop * unit, 0), needed)
    seeds = seeds_for(task.problem)
    best = optimise(task.problem, [seeds[0], *seeds], progress).best
    return np.asarray((best.choice if best else task.problem.widest)[task.run])
