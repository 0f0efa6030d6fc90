"""The products on offer in one run, with their heat loss and price in this ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import MARKS
from ..base.text import Text
from ..base.units import BAR, PERCENT
from ..physics import friction
from ..physics.cross_section import Carrier, Casing, Trench
from ..physics.heat_loss import UValues, conductances, in_air
from ..physics.liquid import Liquid
from ..settings import Settings, groups
from .built_in import built_in, repriced
from .dimensions import bare_casing
from .losses import Buried
from .prices import prices_per_m
from .products import Product, read_products

_USUAL_OUTER_BORES = 1.15  # of a bare pipe that gives only its bore; it only sizes the trench
_FILMS_W_M2K = (25.0, 8.0)  # outdoors and indoors, as in EN ISO 6946
_PARALLEL_EXPONENT = 2.62  # flow goes with this power of the bore at equal friction


@dataclass(frozen=True)
class Catalogue:
    """Products from small to large; the arrays have a value for each."""

    products: tuple[Product, ...]
    for_mains: Array
    for_services: Array
    too_hot: tuple[Product, ...]  # left out for their temperature rating
    peak_u: UValues  # buried
    year_u: UValues
    cost_per_m: Array
    max_velocity: Array
    max_pressure: Array
    trenches: tuple[Trench, ...]
    other_sizes: str = ""  # what to tell the user of a size that it lacks, yet to be translated

    def __len__(self) -> int:
        return len(self.products)

    def of(self, attribute: str) -> Array:
        return np.array([getattr(product, attribute) for product in self.products])

    @property
    def supply_share(self) -> Array:
        """Of the flow, that a triple's second supply leaves to the first."""
        return 1 / (1 + (self.of("boost_bore") / self.of("bore")) ** _PARALLEL_EXPONENT)

    def exposed(self, buried: UValues, soil: groups.Soil, least_own: float = 0.5) -> UValues:
        """Tables by laying and product: buried, in the open air, and in a basement."""
        added_soil = soil.soil_w_mk * soil.surface_m2k_w
        rows = [[buried[index] for index in range(len(self))]]
        for film in _FILMS_W_M2K:
            rows.append(
                [
                    in_air(
                        u,
                        t.soil_resistances(soil.soil_w_mk, added_soil),
                        t.film_resistances(film),
                        least_own,
                    )
                    for u, t in zip(rows[0], self.trenches)
                ]
            )
        return UValues(
            *np.array([[(u.u11, u.u22, u.u12) for u in row] for row in rows]).transpose(2, 0, 1)
        )

    def gradients(
        self, liquid: Liquid, flow: Any, product: Any, design: groups.Temperatures, formula: str
    ) -> tuple[Array, Array, Array]:
        """The supply's and the return's Pa/m in straight pipe, and the higher of their m/s."""
        bore, back = self.of("bore")[product], self.of("return_bore")[product]
        rough, supply_flow = self.of("roughness")[product], flow * self.supply_share[product]
        hot, cold = design.supply_temp_c, design.return_temp_c
        return (
            friction.gradient(liquid, supply_flow, bore, rough, hot, formula),
            friction.gradient(liquid, flow, back, rough, cold, formula),
            np.maximum(
                friction.velocity(liquid, supply_flow, bore, hot),
                friction.velocity(liquid, flow, back, cold),
            ),
        )


def read_listed(
    keyword: str, path: str | None, settings: Settings, loses_heat: bool = True
) -> Sequence[Product]:
    """Those of the file if there is one, and otherwise of the built-in catalogue."""
    if path:
        return read_products(path, MARKS[settings.loads.decimal_mark], loses_heat)
    return repriced(built_in(keyword, settings.medium), settings)


def listed_products(settings: Settings) -> tuple[Sequence[Product], Sequence[Product]]:
    """Those for mains, and those for service pipes."""
    chosen = settings.products
    mains = read_listed(chosen.catalogue, chosen.catalogue_file, settings)
    if chosen.service_catalogue_file or chosen.service_catalogue != "same":
        return mains, read_listed(chosen.service_catalogue, chosen.service_catalogue_file, settings)
    return mains, mains


def load_catalogue(
    settings: Settings,
    mean_water_c: float | None = None,
    priced: bool = True,
    listed: tuple[Sequence[Product], Sequence[Product]] | None = None,
) -> Catalogue:
    """`mean_water_c` is the year's mean of supply and return; without it, that at peak load."""
    mains, services = listed or listed_products(settings)
    design, soil = settings.temperatures, settings.soil
    for offered in (mains, services):
        _check_rated(offered, design.supply_temp_c)
    everything = sorted(dict.fromkeys((*mains, *services)), key=lambda product: product.bore)
    warmest_c = settings.medium.warmest_c(settings)
    products = tuple(product for product in everything if product.max_temp_c >= warmest_c)
    trenches = tuple(
        Trench(product.casings or _typical_casings(product), soil.cover_m, soil.pipe_gap_m)
        for product in products
    )
    buried = Buried(products, trenches, soil, design.ground_temp_c, settings.money.life_years)
    peak_water_c = (design.supply_temp_c + design.return_temp_c) / 2
    fastest, highest = settings.sizing.max_velocity_m_s, settings.pressures.max_pressure_bar * BAR
    return Catalogue(
        products=products,
        for_mains=np.array([product in mains for product in products]),
        for_services=np.array([product in services for product in products]),
        too_hot=tuple(product for product in everything if product not in products),
        peak_u=buried.u_table(peak_water_c, boost_share=1.0),
        year_u=buried.u_table(mean_water_c or peak_water_c, soil.triple_share_pct * PERCENT),
        cost_per_m=(
            prices_per_m(products, trenches, settings.investment)
            if priced
            else np.zeros(len(products))
        ),
        max_velocity=np.minimum([product.max_velocity for product in products], fastest),
        max_pressure=np.minimum([product.max_pressure for product in products], highest),
        trenches=trenches,
    )


def _check_rated(offered: Sequence[Product], supply_c: float) -> None:
    hottest = max(product.max_temp_c for product in offered)
    if hottest < supply_c:
        raise InputError(
            Text(
                "{product} and the rest of its catalogue are rated for {rating:g} °C at most. "
                "Lower SUPPLY_TEMP_C or choose another catalogue.",
                product=offered[0].name,
                rating=hottest,
            )
        )


def single_pipes(
    products: tuple[Product, ...], soil: groups.Soil, prices: groups.Investment, fastest: float
) -> Catalogue:
    """Each lies alone, and has only u11. `fastest` is a limit in m/s beside their own."""
    casings = (
        each.casings[:1] or (bare_casing(_USUAL_OUTER_BORES * each.bore, each.bore),)
        for each in products
    )
    trenches = tuple(Trench(each, soil.cover_m, 0) for each in casings)
    ground = soil.soil_w_mk, soil.surface_m2k_w
    u11 = [
        each.u.u11 if each.u else conductances(trench, each.foam_w_mk, *ground)[0, 0]
        for each, trench in zip(products, trenches)
    ]
    every, u = np.ones(len(products), bool), UValues(np.array(u11), *np.zeros((2, len(products))))
    return Catalogue(
        products=products,
        for_mains=every,
        for_services=every,
        too_hot=(),
        peak_u=u,
        year_u=u,
        cost_per_m=prices_per_m(products, trenches, prices),
        max_velocity=np.minimum([each.max_velocity for each in products], fastest),
        max_pressure=np.array([each.max_pressure for each in products]),
        trenches=trenches,
    )


def rated_for(listed: Sequence[Product], celsius: float, pressure: float) -> tuple[Product, ...]:
    """Those that stand both, from small to large; or a refusal."""
    rated = [p for p in listed if p.max_temp_c >= celsius and p.max_pressure >= pressure]
    if not rated:
        best = max(listed, key=lambda each: (each.max_temp_c >= celsius, each.max_pressure))
        raise InputError(
            Text(
                "No product of this catalogue is rated for {bar:g} bar(a) at {celsius:.0f} °C; "
                "{product} stands {its_bar:.4g} bar(a) and {its_c:g} °C. Choose another "
                "catalogue, or lower PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR.",
                bar=pressure / BAR,
                celsius=celsius,
                product=best.name,
                its_bar=best.max_pressure / BAR,
                its_c=best.max_temp_c,
            )
        )
    return tuple(sorted(rated, key=lambda each: each.bore))


def _typical_casings(product: Product) -> tuple[Casing, ...]:
    """A pair of singles like series 1, for the trench of a product that gives only U-values."""
    radius = (1.2 * product.bore + 0.065) / 2
    return (Casing(radius, radius, (Carrier(0j, product.bore / 2, "supply", product.bore),)),) * 2
