"""A rough interior-point method (Mehrotra's) for linear programs that have the shape of a tree.

Such a program's matrix factorises without fill, which scipy's solvers do not exploit: they take
many times as long, and cannot be cancelled. Nothing relies on the answer being exact.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import diags, vstack
from scipy.sparse.linalg import splu

from ..base.arrays import Array
from ..base.progress import Progress

_MOST_STEPS = 60
_USUAL_STEPS = 30
_STIFFNESS = 1e10  # of the equations, which enter as springs so that no pivoting is needed
_DAMPING = 1e-6  # keeps the matrix regular where no row holds a variable
_TO_THE_EDGE = 0.995


@dataclass(frozen=True)
class Program:
    """The least `cost` @ z with `equal` @ z = `equal_to` and `rows` @ z ≤ `at_most`.

    A row may be broken at its `penalty` for each unit, so there always is a solution. The variables
    are ordered from the leaves up.
    """

    cost: Array
    equal: Any
    equal_to: Array
    rows: Any
    at_most: Array
    penalty: Array


def solve_roughly(
    program: Program, start: Array, tolerance: float, progress: Progress
) -> tuple[Array, Array]:
    """The variables and the rows' prices, within about `tolerance` of the least cost."""
    count = len(program.at_most)
    matrix = vstack((program.rows, program.equal), format="csr")
    across, wanted = matrix.T.tocsr(), np.append(program.at_most, program.equal_to)
    stiff = np.full(len(program.equal_to), _STIFFNESS)
    z, price = start.copy(), np.zeros(len(wanted))
    room = program.at_most - program.rows @ z
    # Each row has a slack and a breach, whose prices add up to its penalty.
    slack = np.maximum(room, 0) + 0.3
    price[:count] = np.minimum(3 / slack, program.penalty / 2)
    dual = np.stack((price[:count], program.penalty - price[:count]))
    primal = np.stack((slack, 3 / dual[1]))

    for step in range(_MOST_STEPS):
        progress.at(step / _USUAL_STEPS)
        products = primal * dual
        if products.sum() < tolerance:
            break
        unpaid, beyond = program.cost + across @ price, matrix @ z - wanted
        beyond[:count] += primal[0] - primal[1]
        weight = np.append(1 / (primal / dual).sum(axis=0), stiff)
        normal = across @ diags(weight) @ matrix + diags(np.full(len(z), _DAMPING))
        try:
            factors = splu(normal.T, "NATURAL", diag_pivot_thresh=0, relax=1, panel_size=1)
        except RuntimeError:  # singular by rounding, which happens only close to the end
            break
        aim = -products
        for is_final in (False, True):
            pull = beyond.copy()
            pull[:count] += aim[0] / dual[0] - aim[1] / dual[1]
            move = factors.solve(-unpaid - across @ (weight * pull))
            price_move = weight * (matrix @ move + pull)
            dual_move = np.stack((price_move[:count], -price_move[:count]))
            primal_move = (aim - primal * dual_move) / dual
            reach, dual_reach = _reach(primal, primal_move), _reach(dual, dual_move)
            if not is_final:
                hoped = (primal + reach * primal_move) * (dual + dual_reach * dual_move)
                centre = products.mean() * (hoped.sum() / products.sum()) ** 2
                aim = centre - products - reach * dual_reach * primal_move * dual_move
        if not np.isfinite(price_move).all():
            break
        z, primal = z + reach * move, primal + reach * primal_move
        price, dual = price + dual_reach * price_move, dual + dual_reach * dual_move
    return z, dual[0]


def _reach(values: Array, move: Array) -> float:
    """The share of a move that leaves all values positive."""
    return _TO_THE_EDGE / max(float((-move / values).max()), _TO_THE_EDGE)
