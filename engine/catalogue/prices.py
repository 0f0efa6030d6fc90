"""What a metre of a product costs, laid in its trench."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..physics.cross_section import Trench
from ..settings import groups
from .products import Product

_COST_EXPONENT = 0.8  # Kristjansson and Bøhm (2006), eq 12 and 13


def prices_per_m(
    products: Sequence[Product], trenches: Sequence[Trench], prices: groups.Investment
) -> Array:
    return np.array([_price(*pair, prices) for pair in zip(products, trenches)])


def _price(product: Product, trench: Trench, prices: groups.Investment) -> float:
    if prices.cost_model == "per_metre":
        if math.isnan(product.cost_per_m):
            raise InputError(Text("{product} has no cost_per_m. Fill it in.", product=product.name))
        return product.cost_per_m
    if not product.casings:
        raise InputError(
            Text(
                "The materials cost model needs the geometry of {product}. Add it to the "
                "catalogue, or use prices per metre.",
                product=product.name,
            )
        )
    amount = {name: max(m3, 0) ** _COST_EXPONENT for name, m3 in trench.materials().items()}
    pipe = (
        prices.price_carrier * amount["carrier"]
        + prices.price_foam * amount["foam"]
        + prices.price_casing * amount["casing"]
    )
    digging = prices.price_surface * trench.width**_COST_EXPONENT
    digging += prices.price_gravel * amount["gravel"]
    if not pipe + digging:
        raise InputError(
            Text("The materials cost model needs your price factors. Enter at least one.")
        )
    return pipe * prices.component_factor + digging + prices.price_trench_m
