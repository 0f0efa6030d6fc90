"""The bill of quantities."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..operating.design import AnyDesign
from ..reading.laying import BURIED
from ..settings import HOT_WATER
from ..site.fittings import FITTING_NAMES

_OF_HOT_WATER = "vent drain valve manhole anchor loop tee bend reducer bypass"


@dataclass(frozen=True)
class Quantity:
    """What has to be built of one product, as mains or as service pipes.

    A fitting counts once for supply and return, where there are both.
    """

    product: str
    dn: float
    length: float  # m of trench
    surface: float  # m²
    excavation: float  # m³
    gravel: float
    investment: float
    fittings: dict[str, int]
    is_service: bool
    unit_price: float  # per m

    @property
    def factor(self) -> float:
        """The mean of the pipes' cost factors, by length."""
        return self.investment / (self.length * self.unit_price) if self.unit_price else 1.0


def fitting_kinds(medium: str, present: Iterable[str]) -> list[str]:
    """Hot water always has the same, as scripts count its columns. Others have those present."""
    own = set(_OF_HOT_WATER.split() if medium == HOT_WATER else present)
    return [kind for kind in FITTING_NAMES if kind in own]


def billed_kinds(design: AnyDesign) -> list[str]:
    present = (each.kind for own in design.fittings for each in own if len(each.pipe))
    return fitting_kinds(design.conditions.settings.medium.key, present)


def bill_of_quantities(design: AnyDesign) -> list[Quantity]:
    """The mains, then the service pipes. Existing pipes and their fittings are left out."""
    return [*_quantities(design, is_service=False), *_quantities(design, is_service=True)]


def condensate_quantities(design: AnyDesign) -> list[Quantity]:
    """Beside the steam pipes, so with no digging and no fittings of their own."""
    if (catalogue := getattr(design.conditions, "returns", None)) is None:
        return []
    product = design.joined(lambda z: z.back.product)
    is_new = design.joined(lambda z: z.subnet.pipes.cost_factor > 0)
    length, investment = (
        np.bincount(product, design.joined(values) * is_new, len(catalogue)).tolist()
        for values in (lambda z: z.subnet.pipes.length, lambda z: z.back.investment)
    )
    rows = zip(catalogue.products, length, investment, catalogue.cost_per_m.tolist())
    return [
        Quantity(each.name, each.dn, metres, 0, 0, 0, cost, {}, False, price)
        for each, metres, cost, price in rows
        if metres
    ]


def drip_investment(design: AnyDesign) -> float:
    is_steam = design.conditions.settings.medium.key == "steam"
    return float(sum(each.costs.drips for each in design.subnets)) if is_steam else 0.0


def _quantities(design: AnyDesign, is_service: bool) -> list[Quantity]:
    catalogue = design.conditions.catalogue
    product = design.joined(lambda z: z.sized.product)
    is_new = design.joined(lambda z: z.subnet.pipes.cost_factor > 0)
    is_new &= design.joined(lambda z: z.subnet.pipes.is_service) == is_service
    length, investment = (
        np.bincount(product, design.joined(values) * is_new, len(catalogue))
        for values in (lambda z: z.subnet.pipes.length, lambda z: z.investment)
    )
    is_dug = is_new & (design.joined(lambda z: z.sized.laying) == BURIED)
    dug = np.bincount(
        product, design.joined(lambda z: z.subnet.pipes.length) * is_dug, len(catalogue)
    )
    kinds = billed_kinds(design)
    counts: Counter[tuple[int, str]] = Counter()
    for subnet, fittings in zip(design.subnets, design.fittings):
        for each in fittings:
            pipes = subnet.subnet.first_pipe + each.pipe
            counts.update((index, each.kind) for index in product[pipes[is_new[pipes]]].tolist())
    return [
        Quantity(
            catalogue.products[index].name,
            catalogue.products[index].dn,
            float(length[index]),
            float(dug[index] * trench.width),
            float(dug[index] * trench.width * trench.depth),
            float(dug[index] * trench.materials()["gravel"]),
            float(investment[index]),
            {kind: counts[index, kind] for kind in kinds},
            is_service,
            float(catalogue.cost_per_m[index]),
        )
        for index, trench in enumerate(catalogue.trenches)
        if length[index]
    ]
