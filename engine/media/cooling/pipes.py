"""The built-in pairs without insulation. docs/cooling.md names the sources of the figures."""

from __future__ import annotations

from dataclasses import replace

from ...base.units import ATMOSPHERE, BAR, MM
from ...catalogue.dimensions import PE100, PE_DERATING, STEEL, quiet_m_s, warm_pe_rating
from ...catalogue.products import Product, product
from ...physics.cross_section import CASING_W_MK, Carrier, Casing

_COATING_MM = 3.0  # of polyethylene, on steel
_PE_NAME, _PE_GAUGE_BAR = "PE100 SDR11", 16.0


def _pair(name: str, material: str, within: float, outer: float, **row: float) -> Product:
    """The polyethylene between the diameters `within` and `outer` takes the foam's place."""
    made = product(name, "", material, {**row, "u11": 0.0})
    radius = outer * MM / 2
    casings = tuple(
        Casing(radius, radius, (Carrier(0j, within * MM / 2, role, made.bore),))
        for role in ("supply", "return")
    )
    return replace(made, u=None, layout="single", casings=casings, foam_w_mk=CASING_W_MK)


def pe_pairs() -> tuple[Product, ...]:
    return tuple(
        _pair(
            f"{_PE_NAME} {outer}", "pe", outer - 2 * wall, outer,
            dn=dn, inner_mm=round(outer - 2 * wall, 1), roughness_mm=0.007, max_m_s=quiet_m_s(dn),
            cost_per_m=round(220 + 1.2 * outer + 0.0034 * outer**2),
            max_bar=_PE_GAUGE_BAR + ATMOSPHERE / BAR, max_temp_c=PE_DERATING[0][-1],
        )
        for dn, (outer, wall) in PE100.items()
    )  # fmt: skip


def steel_pairs() -> tuple[Product, ...]:
    return tuple(
        _pair(
            f"DN{dn}", "steel", outer, outer + 2 * _COATING_MM,
            dn=dn, inner_mm=round(outer - 2 * wall, 1), roughness_mm=0.05, max_m_s=quiet_m_s(dn),
            cost_per_m=round(270 + 3.2 * outer), max_bar=26.0, max_temp_c=60.0,
        )
        for dn, (outer, wall, _) in STEEL.items()
    )  # fmt: skip


CATALOGUES = {"pe_bare": pe_pairs, "steel_bare": steel_pairs}


def derated(listed: Product, celsius: float) -> Product:
    """The built-in polyethylene stands less pressure in warm water. Others are as listed."""
    if not listed.name.startswith(_PE_NAME) or listed.foam_w_mk != CASING_W_MK:
        return listed
    return replace(listed, max_pressure=warm_pe_rating(listed.max_pressure, celsius))
