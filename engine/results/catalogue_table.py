"""A catalogue's heat loss, capacity and cost at given temperatures, without a network."""

from __future__ import annotations

import numpy as np

from ..base.units import BAR, KW, MM
from ..catalogue.catalogue import Catalogue
from ..settings import Medium, Settings
from .table import Table


def catalogue_table(settings: Settings, catalogue: Catalogue) -> Table:
    """The capacity is the flow at which the gradient or the velocity limit is reached."""
    liquid = settings.medium.liquid
    low, high = np.full(len(catalogue), 1e-6), np.full(len(catalogue), 1e6)
    for _ in range(50):
        flow = np.sqrt(low * high)
        gradient, _, velocity = catalogue.gradients(
            liquid, flow, slice(None), settings.temperatures, settings.flow.friction
        )
        fits = (gradient <= settings.sizing.max_gradient_pa_m) & (
            velocity <= catalogue.max_velocity
        )
        low, high = np.where(fits, flow, low), np.where(fits, high, flow)
    hot, cold, ground = (
        settings.temperatures.supply_temp_c,
        settings.temperatures.return_temp_c,
        settings.temperatures.ground_temp_c,
    )
    return products_table(catalogue, settings.medium).with_values(
        loss_w_m=catalogue.year_u.loss(hot - ground, cold - ground),
        cap_kg_s=low,
        cap_kw=low * (liquid.enthalpy(hot) - liquid.enthalpy(cold)) / KW,
    )


def products_table(catalogue: Catalogue, medium: Medium) -> Table:
    """The columns that do not depend on what flows."""
    columns = {
        "product": [product.name for product in catalogue.products],
        "dn": catalogue.of("dn").round(),
        "layout": [product.layout for product in catalogue.products],
        "inner_mm": (catalogue.of("bore") / MM).round(6),
        **vars(catalogue.year_u),
        "cost_per_m": catalogue.cost_per_m,
        "max_bar": catalogue.of("max_pressure") / BAR,
        "cont_c": np.minimum(catalogue.of("continuous_temp_c"), catalogue.of("max_temp_c")),
        "max_temp_c": catalogue.of("max_temp_c"),
    }
    return Table("catalogue", columns, medium=medium)
