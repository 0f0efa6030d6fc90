"""The built-in catalogues. docs/catalogues.md names the sources and explains the prices."""

from __future__ import annotations

from functools import cache

import numpy as np

from . import bare_pipes, gas_pipes, steam_pipes
from .products import Product, product

# fmt: off
# DN: carrier's outer diameter and wall, casing of series 1 (mm)
_STEEL = {
    20: (26.9, 2.6, 90), 25: (33.7, 2.6, 90), 32: (42.4, 2.6, 110), 40: (48.3, 2.6, 110),
    50: (60.3, 2.9, 125), 65: (76.1, 2.9, 140), 80: (88.9, 3.2, 160), 100: (114.3, 3.6, 200),
    125: (139.7, 3.6, 225), 150: (168.3, 4.0, 250), 200: (219.1, 4.5, 315),
    250: (273.0, 5.0, 400), 300: (323.9, 5.6, 450), 350: (355.6, 5.6, 500),
    400: (406.4, 6.3, 560), 450: (457.2, 6.3, 630), 500: (508.0, 6.3, 670),
    600: (610.0, 7.1, 800), 700: (711.0, 8.0, 900), 800: (813.0, 8.8, 1000),
    900: (914.0, 10.0, 1100), 1000: (1016.0, 11.0, 1200),
}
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
# DN, and the highest quiet velocity there in m/s
_QUIET = ((25, 50, 100, 200, 400), (1.0, 1.5, 2.1, 2.8, 3.5))
# fmt: on

_STEEL_COMMON = {"roughness_mm": 0.05, "foam_w_mk": 0.027, "max_bar": 26.0, "max_temp_c": 140.0}
_PEX_COMMON = {"roughness_mm": 0.007, "foam_w_mk": 0.023, "max_bar": 7.0, "max_temp_c": 95.0}


def _quiet(dn: int) -> float:
    return round(float(np.interp(dn, *_QUIET)), 1)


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
        "max_m_s": _quiet(dn),
    }


def _steel_single(dn: int, series: int) -> Product:
    outer, wall, thinnest = _STEEL[dn]
    casing = [thinnest, *(size for size in _CASINGS if size > thinnest)][series - 1]
    row = {**_row(dn, outer, wall, casing, 280, 2), **_STEEL_COMMON}
    return product(f"DN{dn}/{casing}", "single", "steel", row)


def _steel_twin(dn: int) -> Product:
    casing, gap = _STEEL_TWIN[dn]
    row = {**_row(dn, *_STEEL[dn][:2], casing, 280, 1), **_STEEL_COMMON, "gap_mm": gap}
    return product(f"DN{dn}+{dn}/{casing}", "twin", "steel", row)


def _pex_twin(dn: int) -> Product:
    outer, wall, casing = _PEX_TWIN[dn]
    row = {**_row(dn, outer, wall, casing, 220, 1), **_PEX_COMMON, "gap_mm": 12}
    return product(f"PEX {outer}+{outer}/{casing}", "twin", "pex", row)


@cache
def built_in(keyword: str) -> tuple[Product, ...]:
    if keyword == "pe100":
        return gas_pipes.pe100()
    if keyword == "coated_steel":
        return gas_pipes.coated_steel(_STEEL)
    if keyword == "pe_bare":
        return bare_pipes.pe_pairs(_quiet)
    if keyword == "steel_bare":
        return bare_pipes.steel_pairs(_STEEL, _quiet)
    if keyword in steam_pipes.KINDS:
        return steam_pipes.steel_in_wool(keyword, _STEEL)
    if keyword == "steel_twin":
        return tuple(map(_steel_twin, _STEEL_TWIN))
    if keyword == "pex_twin":
        return tuple(map(_pex_twin, _PEX_TWIN))
    if keyword == "steel_any_series":
        return tuple(_steel_single(dn, series) for dn in _STEEL for series in (1, 2, 3))
    return tuple(_steel_single(dn, int(keyword[-1])) for dn in _STEEL)
