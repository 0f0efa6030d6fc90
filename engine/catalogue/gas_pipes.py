"""The built-in single pipes for gas and air. docs/gas.md names the sources of the figures."""

from __future__ import annotations

from dataclasses import replace

from ..base.units import ATMOSPHERE, BAR, MM
from ..physics.cross_section import Carrier, Casing
from .products import Product, product

# fmt: off
# DN: outer diameter and wall of SDR 11 (mm)
PE100 = {
    20: (25, 2.3), 25: (32, 3.0), 32: (40, 3.7), 40: (50, 4.6), 50: (63, 5.8), 65: (75, 6.8),
    80: (90, 8.2), 100: (125, 11.4), 125: (160, 14.6), 150: (180, 16.4), 200: (250, 22.7),
    250: (315, 28.6), 300: (355, 32.2), 350: (400, 36.3), 400: (500, 45.4), 500: (630, 57.2),
}
# fmt: on


def bare_casing(outer: float, bore: float) -> Casing:
    """What a pipe without insulation takes of the trench. In metres."""
    return Casing(outer / 2, outer / 2, (Carrier(0j, outer / 2, "supply", bore),))


def _single(name: str, material: str, dn: int, outer: float, wall: float, **row: float) -> Product:
    row = {"dn": dn, "inner_mm": round(outer - 2 * wall, 1), "u11": 0.0, **row}
    made = product(name, "", material, row)
    return replace(made, casings=(bare_casing(outer * MM, made.bore),))


def pe100() -> tuple[Product, ...]:
    rated = {"roughness_mm": 0.007, "max_bar": 10 + ATMOSPHERE / BAR, "max_temp_c": 40.0}
    return tuple(
        _single(
            f"PE {outer}x{wall:g}", "pe", dn, outer, wall,
            cost_per_m=round(130 + 0.5 * outer + 0.0017 * outer**2), **rated,
        )
        for dn, (outer, wall) in PE100.items()
    )  # fmt: skip


def coated_steel(sizes: dict[int, tuple[float, float, int]]) -> tuple[Product, ...]:
    """`sizes` has each DN's outer diameter and wall first."""
    rated = {"roughness_mm": 0.05, "max_bar": 25 + ATMOSPHERE / BAR, "max_temp_c": 60.0}
    return tuple(
        _single(f"DN{dn}", "steel", dn, outer, wall, cost_per_m=round(160 + 1.5 * outer), **rated)
        for dn, (outer, wall, _) in sizes.items()
    )
