"""All that the router knows of a medium."""

from __future__ import annotations

from typing import Any, Protocol

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...catalogue.catalogue import Catalogue
from ...network.model import Network, Subnet
from ...reading.inputs import Inputs


class Costing(Protocol):
    """Flows are nominal kg/s. `farthest` is the way to the farthest building, in metres."""

    @property
    def conditions(self) -> Any:
        """Those of the medium's design, which are a `Basis`."""

    @property
    def upkeep(self) -> float:
        """Its present value, for each unit of investment."""

    def costs(self, flow: Array, farthest: float) -> Array:
        """Of a metre of main over its life, by flow and product, with a price on friction."""

    def greatest_flow(self, dn: Array, farthest: float) -> Array:
        """Roughly what each size can carry; infinite for one that the catalogue lacks."""

    def strain(self, network: Network, subnet: Subnet, progress: Progress) -> tuple[Array, Array]:
        """By pipe: its flow, and what it can carry if it exists."""

    def rank(self, inputs: Inputs, network: Network, progress: Progress) -> tuple[bool, float]:
        """Whether it can be sized within the limits, and its cost then."""

    def design(self, inputs: Inputs, network: Network, progress: Progress) -> Any:
        """A `NetworkDesign`."""


def with_friction(
    own: Array, gradient: Array, prices: Array, farthest: float, spare: float
) -> Array:
    """Costs at the first of the `prices` by flow that keeps the loss on the way within `spare`."""
    for price in prices:
        total = own + price[:, None] * gradient
        if gradient[np.arange(len(own)), total.argmin(axis=1)].mean() * farthest <= spare:
            break
    return np.asarray(total)


def only_where(usable: Array, cost: Array) -> Array:
    """The others become so dear that they are a last resort."""
    return np.where(usable, cost, 2 * cost.max() + 1)


def products_of(dn: float, catalogue: Catalogue) -> Array:
    """Those for mains, if it has any of this size."""
    of_size = catalogue.of("dn") == dn
    for_mains = of_size & catalogue.for_mains
    return np.flatnonzero(for_mains if for_mains.any() else of_size)
