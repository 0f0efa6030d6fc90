"""The bill of quantities."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ..operating.design import AnyDesign
from ..reading.laying import BURIED
from .presentation import presentation_of


@dataclass(frozen=True)
class Quantity:
    """What has to be built of one product, as mains or as service pipes.

    A fitting counts once for supply and return, where there are both.
    """

    product: str
    dn: float
    length: float  # m of trench
    investment: float
    unit_price: float  # per m
    is_service: bool = False
    surface: float = 0  # m²
    excavation: float = 0  # m³
    gravel: float = 0
    fittings: dict[str, int] = field(default_factory=dict)

    @property
    def factor(self) -> float:
        """The mean of the pipes' cost factors, by length."""
        return self.investment / (self.length * self.unit_price) if self.unit_price else 1.0


def billed_kinds(design: AnyDesign) -> list[str]:
    present = (each.kind for own in design.fittings for each in own if len(each.pipe))
    return presentation_of(design).fitting_kinds(present)


def bill_of_quantities(design: AnyDesign) -> list[Quantity]:
    """The mains, then the service pipes. Existing pipes and their fittings are left out."""
    return [*_quantities(design, is_service=False), *_quantities(design, is_service=True)]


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
            product=catalogue.products[index].name,
            dn=catalogue.products[index].dn,
            length=float(length[index]),
            investment=float(investment[index]),
            unit_price=float(catalogue.cost_per_m[index]),
            is_service=is_service,
            surface=float(dug[index] * trench.width),
            excavation=float(dug[index] * trench.width * trench.depth),
            gravel=float(dug[index] * trench.materials()["gravel"]),
            fittings={kind: counts[index, kind] for kind in kinds},
        )
        for index, trench in enumerate(catalogue.trenches)
        if length[index]
    ]
