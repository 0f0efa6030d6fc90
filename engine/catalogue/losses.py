"""The U-values of products in the ground, with their foam as it is in service."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.units import PERCENT
from ..physics.cross_section import Trench
from ..physics.heat_loss import UValues, conductances, foam_temperature_factor, u_values
from ..settings import groups
from .products import Product


@dataclass(frozen=True)
class Buried:
    """Some products, each in its trench."""

    products: Sequence[Product]
    trenches: Sequence[Trench]
    soil: groups.Soil
    ground_c: float
    life_years: float

    def u_table(self, water_c: float, boost_share: float) -> UValues:
        """By product. A triple's second supply is warm for `boost_share` of the time."""
        each = [
            product.u or u_values(self._in_service(product, trench, water_c), boost_share)
            for product, trench in zip(self.products, self.trenches)
        ]
        return UValues(*np.array([(u.u11, u.u22, u.u12) for u in each]).T)

    def _in_service(self, product: Product, trench: Trench, water_c: float) -> Array:
        """The conductances at the middle of its life."""
        soil = self.soil
        foam = product.foam_w_mk * (1 + soil.foam_ageing_pct * PERCENT * self.life_years / 2)
        if soil.foam_model == "temperature":
            foam *= foam_temperature_factor(self._foam_c(trench, foam, water_c))
        return conductances(trench, foam, soil.soil_w_mk, soil.surface_m2k_w)

    def _foam_c(self, trench: Trench, foam: float, water_c: float) -> float:
        """Midway between the water and the casing, which the heat loss warms above the ground."""
        soil_w_mk, surface = self.soil.soil_w_mk, self.soil.surface_m2k_w
        matrix = conductances(trench, foam, soil_w_mk, surface)
        loss = matrix.sum() * (water_c - self.ground_c) / len(trench.casings)
        depth = -trench.centres(soil_w_mk * surface)[0].imag
        resistance = math.log(2 * depth / trench.casings[0].radius) / (2 * math.pi * soil_w_mk)
        return (water_c + self.ground_c + loss * resistance) / 2
