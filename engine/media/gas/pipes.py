"""The built-in single pipes for gas and air. docs/gas.md names the sources of the figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...base.units import ATMOSPHERE, BAR, MM
from ...catalogue.dimensions import PE100, STEEL, bare_casing, warm_pe_rating
from ...catalogue.products import Product, product

BY_BORE, BY_OUTER = "pe100", "pe100_od"  # the keywords of the two catalogues of polyethylene
# Outer diameter and wall of SDR 11 (mm), for the sizes that have no DN of their own
_MORE_PE_WALLS = {110: 10.0, 140: 12.7, 200: 18.2, 225: 20.5, 280: 25.4, 450: 40.9, 560: 50.8}
PE_WALLS = dict(sorted({**dict(PE100.values()), **_MORE_PE_WALLS}.items()))


def _single(name: str, material: str, dn: int, outer: float, wall: float, **row: float) -> Product:
    row = {"dn": dn, "inner_mm": round(outer - 2 * wall, 1), "u11": 0.0, **row}
    made = product(name, "", material, row)
    return replace(made, casings=(bare_casing(outer * MM, made.bore),))


def pe100() -> tuple[Product, ...]:
    return _polyethylene(PE100)


def pe100_by_outer() -> tuple[Product, ...]:
    """Plastic pipe is sold by its outer diameter, so here that is its size."""
    return _polyethylene({outer: (outer, wall) for outer, wall in PE_WALLS.items()})


def _polyethylene(sizes: Mapping[int, tuple[int, float]]) -> tuple[Product, ...]:
    rated = {"roughness_mm": 0.007, "max_bar": 10 + ATMOSPHERE / BAR, "max_temp_c": 40.0}
    return tuple(
        _single(
            f"PE {outer}x{wall:g}", "pe", dn, outer, wall,
            cost_per_m=round(130 + 0.5 * outer + 0.0017 * outer**2), **rated,
        )
        for dn, (outer, wall) in sizes.items()
    )  # fmt: skip


def coated_steel() -> tuple[Product, ...]:
    rated = {"roughness_mm": 0.05, "max_bar": 25 + ATMOSPHERE / BAR, "max_temp_c": 60.0}
    return tuple(
        _single(f"DN{dn}", "steel", dn, outer, wall, cost_per_m=round(160 + 1.5 * outer), **rated)
        for dn, (outer, wall, _) in STEEL.items()
    )


def derated(built_in: Product, celsius: float) -> Product:
    """Polyethylene stands less pressure when it is warm."""
    if built_in.is_steel:
        return built_in
    return replace(built_in, max_pressure=warm_pe_rating(built_in.max_pressure, celsius))


CATALOGUES = {BY_BORE: pe100, BY_OUTER: pe100_by_outer, "coated_steel": coated_steel}
