"""The built-in preinsulated pairs. docs/catalogues.md names the sources and explains the prices.

A medium may bring more catalogues, in its own folder.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from operator import attrgetter
from typing import Callable

import numpy as np

from ..settings import Medium, Settings
from ..settings.setting import DE_2026
from .dimensions import STEEL, quiet_m_s
from .products import Product, product

# fmt: off
_CASINGS = (90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500, 560, 630,
            710, 800, 900, 1000, 1100, 1200, 1300, 1400)
# DN: casing, gap between the carriers (mm)
_STEEL_TWIN = {
    20: (125, 19), 25: (140, 19), 32: (160, 19), 40: (160, 19), 50: (200, 20), 65: (225, 20),
    80: (250, 25), 100: (315, 25), 125: (400, 30), 150: (450, 40), 200: (560, 45),
}
# DN: carrier's outer diameter and wall, casing (mm)
_PEX_TWIN = {
    20: (25, 2.3, 91), 25: (32, 2.9, 111), 32: (40, 3.7, 126), 40: (50, 4.6, 162),
    50: (63, 5.8, 182),
}
# fmt: on
# The curve through the German catalogue's table: its first DN, the price there, and the exponent
_FIRST_DN, _FIRST_PRICE, _PRICE_EXPONENT = 25, 395.0, 0.9214

_STEEL_COMMON = {"roughness_mm": 0.05, "foam_w_mk": 0.027, "max_bar": 26.0, "max_temp_c": 140.0}
_PEX_COMMON = {"roughness_mm": 0.007, "foam_w_mk": 0.023, "max_bar": 7.0, "max_temp_c": 95.0}


def _row(
    dn: int, outer: float, wall: float, casing: int, base: float, count: int
) -> dict[str, float]:
    return {
        "dn": dn,
        "inner_mm": round(outer - 2 * wall, 1),
        "outer_mm": outer,
        "foam_mm": casing - 2 * max(3.0, round(1.7 + 0.0078 * casing, 1)),
        "casing_mm": casing,
        "cost_per_m": round(base + 2.2 * outer + count * casing),
        "max_m_s": quiet_m_s(dn),
    }


def _steel_single(dn: int, series: int) -> Product:
    outer, wall, thinnest = STEEL[dn]
    casing = [thinnest, *(size for size in _CASINGS if size > thinnest)][series - 1]
    row = {**_row(dn, outer, wall, casing, 280, 2), **_STEEL_COMMON}
    return product(f"DN{dn}/{casing}", "single", "steel", row)


def _steel_twin(dn: int) -> Product:
    casing, gap = _STEEL_TWIN[dn]
    row = {**_row(dn, *STEEL[dn][:2], casing, 280, 1), **_STEEL_COMMON, "gap_mm": gap}
    return product(f"DN{dn}+{dn}/{casing}", "twin", "steel", row)


def _pex_twin(dn: int) -> Product:
    outer, wall, casing = _PEX_TWIN[dn]
    row = {**_row(dn, outer, wall, casing, 220, 1), **_PEX_COMMON, "gap_mm": 12}
    return product(f"PEX {outer}+{outer}/{casing}", "twin", "pex", row)


def _steel_singles(*series: int) -> tuple[Product, ...]:
    return tuple(_steel_single(dn, each) for dn in STEEL for each in series)


CATALOGUES: dict[str, Callable[[], tuple[Product, ...]]] = {
    "steel_series1": lambda: _steel_singles(1),
    "steel_series2": lambda: _steel_singles(2),
    "steel_series3": lambda: _steel_singles(3),
    "steel_any_series": lambda: _steel_singles(1, 2, 3),
    "steel_twin": lambda: tuple(map(_steel_twin, _STEEL_TWIN)),
    "pex_twin": lambda: tuple(map(_pex_twin, _PEX_TWIN)),
}


def built_in(keyword: str, medium: Medium) -> tuple[Product, ...]:
    """One of these, or of the medium's own."""
    return _made({**CATALOGUES, **medium.catalogues}[keyword])


def repriced(products: Iterable[Product], settings: Settings) -> tuple[Product, ...]:
    """Built-in products at the prices of the chosen assumptions, and in the user's currency."""
    euros = _price_de_2026 if settings.money.assumptions == DE_2026 else attrgetter("cost_per_m")
    return tuple(replace(each, cost_per_m=euros(each) * settings.euro) for each in products)


def _price_de_2026(product: Product) -> float:
    """Series 1 lies on the curve. Any other product keeps its ratio to series 1 of its bore."""
    return round(product.cost_per_m * float(np.interp(product.bore, *_factors_de_2026())))


@cache
def _factors_de_2026() -> tuple[list[float], list[float]]:
    """The bores of series 1, and the curve's price over the basic one for each."""
    series = [each for each in _steel_singles(1) if each.dn >= _FIRST_DN]
    return [each.bore for each in series], [
        _FIRST_PRICE * (each.dn / _FIRST_DN) ** _PRICE_EXPONENT / each.cost_per_m for each in series
    ]


@cache
def _made(make: Callable[[], Iterable[Product]]) -> tuple[Product, ...]:
    return tuple(make())
