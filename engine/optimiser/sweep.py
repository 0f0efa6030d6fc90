"""From the leaves up, the front of every subtree."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from .choices import Choices
from .fronts import FREE, Hull, NoWay, Steps
from .problem import Problem
from .windows import Windows

Front = Union[Steps, Hull]


@dataclass(frozen=True)
class Detail:
    most_steps: int  # a longer front is thinned
    most_thinnings: int  # in a row; each loses up to a bin, so then the convex hull takes over
    bins: float  # into which thinning cuts the range of heads
    negligible: float  # options that use less than this share of the head count as one


@dataclass(frozen=True)
class Sweep:
    fronts: list[Front]  # by node
    twigs: dict[int, Hull]  # at nodes with a convex front, the sum of the stepped branches
    work: float  # roughly microseconds, but counted, so that every machine stops alike

    def at(self, nodes: Array, differences: Array) -> Array:
        """Each node's front at its row of differences."""
        fronts = self.fronts
        return np.array([fronts[node].at(row) for node, row in zip(nodes.tolist(), differences)])

    def cheapest(self, problem: Problem, most: float = np.inf) -> tuple[float, float]:
        """The least life-cycle cost, and its pump head."""
        head, cost = self.fronts[0].corners()
        most = max(most, head[0])
        if most < head[-1]:
            head = np.append(head[head < most], most)
            cost = self.fronts[0].at(head)
        total = cost + problem.head_price * head + problem.fixed_cost
        return float(total.min()), float(head[total.argmin()])

    def least_head(self, problem: Problem, cutoff: float) -> float:
        """A pump head below which every design costs more than `cutoff`."""
        head, cost = self.fronts[0].corners()
        total = cost + problem.head_price * head + problem.fixed_cost
        return float(head[max(np.argmax(total < cutoff) - 1, 0)])


def sweep(
    problem: Problem,
    windows: Windows,
    detail: Detail,
    progress: Progress,
    wider: Sweep | None = None,
) -> Sweep:
    """A `wider` sweep, over windows that contain these, lends its stepped fronts unchanged."""
    progress.at(0)
    up = problem.tree.up.tolist()
    choices = Choices(problem, windows, detail.negligible)
    node_low, node_high = windows.node_low.tolist(), windows.node_high.tolist()
    width = max(node_high[0], 1.0) / detail.bins
    if wider and not wider.twigs:
        wider = None
    fronts: list[Front] = list(wider.fronts) if wider else [FREE] * (len(up) + 1)
    twigs = wider.twigs if wider else {}
    leaves = {} if wider else choices.leaf_fronts()
    steps: dict[int, Steps] = {}
    hulls: dict[int, Hull] = {}
    thinnings = [0] * (len(up) + 1)
    work = 3.0 * len(up)

    def front_at(node: int) -> Front:
        stepped, convex = steps.pop(node, None), hulls.pop(node, None)
        if stepped and not convex:
            if len(stepped.f) <= detail.most_steps:
                return stepped
            if thinnings[node] < detail.most_thinnings:
                thinnings[node] += 1
                return stepped.thinned(width)
        if stepped:
            twigs[node] = stepped.hull()
        if node in twigs:
            convex = convex.plus(twigs[node]) if convex else twigs[node]
        return convex.within(node_low[node], node_high[node]).thinned() if convex else FREE

    runs = [
        run for run in reversed(range(len(up))) if not wider or isinstance(fronts[run + 1], Hull)
    ]
    above: Front | None
    for run in progress.each(runs, every=32):
        node, count, above = up[run], choices.count(run), leaves.get(run)
        below = fronts[run + 1] = FREE if above else front_at(run + 1)
        if isinstance(below, Hull):
            above = below.through(choices.mixture(run))
        elif not above:
            above = below.through(*choices.of(run))
        searches = 1 if isinstance(above, Hull) or above.falling else count
        # A part for the calls, and a part for the steps that they go through
        work += 45 + 0.03 * len(below.x) * count * searches
        if isinstance(above, Hull):
            hulls[node] = hulls[node].plus(above) if node in hulls else above
        else:
            steps[node] = steps[node].plus(above) if node in steps else above
            thinnings[node] = max(thinnings[node], thinnings[run + 1])
    root = front_at(0)
    if isinstance(root, Steps):
        root = root.through(np.zeros(1), np.zeros(1), windows.node_low[:1], windows.node_high[:1])
    if not np.isfinite(root.f).any():
        raise NoWay
    fronts[0] = root
    return Sweep(fronts, twigs, work)
