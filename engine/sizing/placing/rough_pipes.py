"""What a subnet's pipes lose and cost, before the stations are known that would settle that."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...operating.circuit.subnet_design import SubnetDesign
from ..circuit.options import Options

_SETS = 5  # of sizes; each one costs the proposals a table of its own
_LEAST_PRICE = 1e-12  # of a Pa; where pumping is free, it breaks ties towards less friction


@dataclass(frozen=True)
class RoughPipes:
    """Drops are Pa of supply and return together. Rings and shared mains keep the ones they have.

    A pipe's economic size is its cheapest if it alone paid for pumping its water through it.
    """

    options: Options
    drop: Array  # by pipe and product; infinite where that is not allowed
    economic: Array  # by pipe, the product

    @classmethod
    def of(cls, design: SubnetDesign, options: Options) -> RoughPipes:
        subnet, duty = design.subnet, design.sized.duty
        drop = np.where(options.allowed, options.supply_drop + options.return_drop, np.inf)
        differential = design.hydraulics.supply_head - design.hydraulics.return_head
        as_designed = differential[subnet.tree.up] - differential[1:]
        drop[subnet.undecided] = as_designed[subnet.undecided, None]
        price = duty.economics.head_price(duty.flow[1:]) + _LEAST_PRICE
        return cls(options, drop, (options.cost + price[:, None] * drop).argmin(axis=1))

    @property
    def economic_drop(self) -> Array:
        return self.drop[np.arange(len(self.drop)), self.economic]

    @property
    def least_drop(self) -> Array:
        return self.drop.min(axis=1)

    def sets_of_sizes(self) -> tuple[Array, Array]:
        """By set and pipe, the drop and the cost beyond that of its cheapest set.

        The sets go from one below each run's economic size upwards.
        """
        options, product = self.options, np.zeros((_SETS, len(self.drop)), int)
        for run, pipe in enumerate(options.runs.first_pipe):
            drop, economic = self.drop[pipe], self.economic[pipe]
            products = _worthwhile(drop, options.cost[pipe])
            if not len(products):
                products = np.array([economic])
            smaller = int((drop[products] > drop[economic]).sum())
            rank = np.minimum(max(smaller - 1, 0) + np.arange(_SETS), len(products) - 1)
            product[:, options.runs.of_pipe == run] = products[rank, None]
        pipes = np.arange(len(self.drop))
        cost = options.cost[pipes, product]
        return self.drop[pipes, product], cost - cost.min(axis=0)


def _worthwhile(drop: Array, cost: Array) -> Array:
    """From the narrowest to the widest, the products that are cheaper than any wider one.

    >>> _worthwhile(drop=np.array([1.0, 9, 4, 4, 2]), cost=np.array([7.0, 3, 6, 5, 8])).tolist()
    [1, 3, 0]
    """
    order = np.lexsort((cost, -drop))
    drop, cost = drop[order], cost[order]
    cheapest_wider = np.append(np.minimum.accumulate(cost[::-1])[::-1][1:], np.inf)
    is_first_of_its_drop = np.append(True, drop[1:] != drop[:-1])
    return order[(cost < cheapest_wider) & is_first_of_its_drop]
