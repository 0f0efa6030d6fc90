"""The built-in pipes for steam and condensate. Insulation, ratings and prices are our estimates."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...catalogue.dimensions import STEEL
from ...catalogue.products import Product, product

# DN, and the mm of mineral wool there
_WOOL_MM = ((20, 50, 100, 200, 400), (40, 50, 70, 90, 110))
_RATED = {"roughness_mm": 0.05, "max_bar": 30.0, "max_temp_c": 250.0}
_CASING_WALL_MM = 5
# keyword: name, share of that wool, its W/(m·K), and the price: fixed, by carrier and by casing mm
_KINDS = {
    "steam_steel": ("DN", 1.0, 0.055, (480, 2.6, 1.5)),
    "steam_steel_thick": ("DN", 1.6, 0.055, (480, 2.6, 1.5)),
    "condensate_steel": ("Condensate DN", 0.5, 0.042, (60, 1.4, 0.8)),
}


def steel_in_wool(keyword: str) -> tuple[Product, ...]:
    name, share, conductivity, prices = _KINDS[keyword]
    products = []
    for dn, (outer, wall, _) in STEEL.items():
        wool = 10 * round((outer + 2 * share * float(np.interp(dn, *_WOOL_MM))) / 10)
        casing = wool + 2 * _CASING_WALL_MM
        row = {
            "dn": dn,
            "inner_mm": round(outer - 2 * wall, 1),
            "outer_mm": outer,
            "foam_mm": wool,
            "casing_mm": casing,
            "foam_w_mk": conductivity,
            "cost_per_m": round(float(np.dot(prices, (1, outer, casing)))),
        }
        products.append(product(f"{name}{dn}/{casing}", "single", "steel", {**row, **_RATED}))
    return tuple(products)


CATALOGUES = {keyword: partial(steel_in_wool, keyword) for keyword in _KINDS}
