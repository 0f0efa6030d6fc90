"""The rules of practice that bear on the sizes of every medium."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..network.model import Pipes
from ..operating.products import within
from ..optimiser.problem import Problem
from ..settings.groups import Rules
from .runs import Runs


def without_small_mains(offered: Array, pipes: Pipes, dn: Array, rules: Rules) -> Array:
    """By pipe and product. A main that cannot have the least size keeps the largest on offer."""
    if not rules.min_main_dn:
        return offered
    large_enough = within(offered, -dn, -rules.min_main_dn)
    return np.where(pipes.is_service[:, None], offered, large_enough)


def with_taper(problem: Problem, runs: Runs, pipes: Pipes, dn: Array, rules: Rules) -> Problem:
    """With sizes that never grow along the flow, if the rules ask for that."""
    if rules.design_rules == "none" or not len(runs):
        return problem
    # An existing pipe that is larger than it need be does not force larger pipes before it.
    is_new = pipes.cost_factor[runs.first_pipe] > 0
    return problem.with_taper(dn, is_new)
