"""A subnet with its sizes, whether they were searched for or given."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...network.model import Subnet
from ...optimiser.problem import Outcome
from ...optimiser.sectioned import AnyProblem
from ...site.fittings import PlacedFittings
from .demand import Demand
from .limits import Limits
from .operation import Duty


@dataclass(frozen=True)
class Search:
    problem: AnyProblem  # with every rule in force
    outcome: Outcome
    bound: float  # under the rules that could be kept; infinite if the limits are proved too tight
    shown_for: float | None  # where no sizes meet the limits, the pressure class of these
    rule_of_thumb: Outcome


@dataclass(frozen=True)
class SizedSubnet:
    """Arrays are by pipe, and without a sign."""

    subnet: Subnet
    limits: Limits
    placed: PlacedFittings
    laying: Array
    demand: Demand
    duty: Duty
    product: Array
    gradient: Array
    velocity: Array
    supply_drop: Array
    return_drop: Array
    search: Search | None

    @property
    def plant_flow(self) -> float:
        """Of all its plants."""
        return float(self.duty.flow[0])

    @property
    def flow(self) -> Array:
        return self.duty.flow[1:]

    @property
    def cost(self) -> float:
        """As the search saw it."""
        return self.search.outcome.cost if self.search else np.nan

    @property
    def meets_limits(self) -> bool:
        """Whether the search found sizes for the hard ones, without the rules of practice."""
        if self.search is None:
            return True
        outcome = self.search.outcome
        hard = replace(outcome, excess=outcome.excess - self.limits.reserve, excess_difference=0)
        return replace(hard, is_allowed=True).feasible
