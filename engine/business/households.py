"""What each connected building pays a year: on the network, with a heat pump, and as today."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Array
from ..base.units import KW, PERCENT
from ..costs.accounting import Accounting
from ..reading.heating import UNTOLD
from ..settings import Settings
from ..settings.business import Equipment
from .case import BusinessCase
from .cash_flow import Amounts, CashFlow, substation_price, substation_size
from .own_heating import OwnHeating, own_heat_pump_cost

_SUBSTATION_PRICES = ("station_cost", "station_cost_kw", "station_curve_cost")


@dataclass(frozen=True)
class HouseholdCosts:
    """Arrays are by building, whose parts share one connection, one fee and one heat pump."""

    case: BusinessCase
    building: Array  # of each of the case's consumers

    @classmethod
    def of(cls, case: BusinessCase) -> HouseholdCosts:
        node = case.design.network.consumer_node[case.rows]
        _, first, building = np.unique(node, return_index=True, return_inverse=True)
        return cls(case, first.argsort().argsort()[building])

    @property
    def _settings(self) -> Settings:
        return self.case.settings

    @cached_property
    def _part_heat(self) -> Array:
        return np.asarray(self.case.consumers.amounts.sold)

    @cached_property
    def _part_peak(self) -> Array:
        return self.case.design.network.district.loads.peak[self.case.rows] / KW

    @cached_property
    def heat(self) -> Array:
        """MWh a year."""
        return np.bincount(self.building, self._part_heat)

    @cached_property
    def peak(self) -> Array:
        """kW."""
        return np.bincount(self.building, self._part_peak)

    @cached_property
    def typical(self) -> int:
        """The building with the median heat."""
        return int(np.argsort(self.heat, kind="stable")[(len(self.heat) - 1) // 2])

    def on_network(self, price_mwh: float, flow: CashFlow) -> Array:
        """The heat at this price, the standing charge, and what it buys once as an annuity."""
        business = self._settings.business
        fixed = self.peak * business.standing_charge_kw + business.connection_fee * _fee_annuity(
            flow
        )
        return self.heat * price_mwh + fixed + self._own_substation

    @cached_property
    def _own_substation(self) -> Array:
        """One that the operator does not pay for is the building's, at the built-in price."""
        settings = self._settings
        if not are_substations_free(settings.equipment):
            return np.zeros(len(self.heat))
        assumed = settings.money.assumptions, settings.euro
        declared = settings.medium.declared
        built_in = {key: declared[key].assumed(*assumed).default for key in _SUBSTATION_PRICES}
        one_each = Amounts(
            substations=1, substation_kw=self.peak, substation_size=substation_size(self.peak)
        )
        price = substation_price(one_each, settings.changed(**built_in).equipment)
        accounting = Accounting.by_vdi_2067(settings.money, settings.equipment)
        period = accounting.period
        paid = accounting.substations.payments(np.sign(period.year).astype(float), period)
        net: Array = paid.bought + paid.replaced + paid.upkeep - paid.left
        return np.asarray(price * (net @ period.discounts) / period.present_value())

    @cached_property
    def at_cost(self) -> Array:
        """At the price at which the operator neither gains nor loses; NaN if nothing is sold."""
        flow = self.case.cash_flow
        return self.on_network(np.nan if flow.heat_cost is None else flow.heat_cost, flow)

    @cached_property
    def at_tariff(self) -> Array:
        return self.on_network(self._settings.business.tariff_mwh, self.case.cash_flow)

    @cached_property
    def own(self) -> Array:
        return own_heat_pump_cost(self.peak, self.heat, self._settings)

    @cached_property
    def part_heating(self) -> Array:
        told = self.case.design.heating[self.case.rows]
        return np.where(told == UNTOLD, self._settings.households.usual_heating, told)

    @cached_property
    def today(self) -> Array:
        """The parts of a building that heat alike share one boiler."""
        cost = np.zeros(len(self.heat))
        for kind in sorted(set(self.part_heating)):
            peak, heat = (
                np.bincount(self.building, amount * (self.part_heating == kind))
                for amount in (self._part_peak, self._part_heat)
            )
            cost += OwnHeating.of(kind, self._settings).yearly_cost(peak, heat)
        return cost

    @property
    def typical_heating(self) -> str:
        """That of the most buildings, since the typical one's own is mere chance."""

        def votes(kind: str) -> tuple[int, float]:
            heat = np.bincount(self.building, self._part_heat * (self.part_heating == kind))
            return np.count_nonzero(heat), heat[self.typical]

        return str(max(sorted(set(self.part_heating)), key=votes))

    @property
    def typical_today(self) -> float:
        heating = OwnHeating.of(self.typical_heating, self._settings)
        return float(heating.yearly_cost(self.peak, self.heat)[self.typical])

    def by_row(self, cost: Array) -> Array:
        """A building's cost, shared among its parts by their heat; NaN if it is not connected."""
        found = np.full(len(self.case.design.heating), np.nan)
        found[self.case.rows] = (cost / self.heat)[self.building] * self._part_heat
        return found


def are_substations_free(equipment: Equipment) -> bool:
    """To the operator."""
    return not any(getattr(equipment, key) for key in _SUBSTATION_PRICES)


def _fee_annuity(flow: CashFlow) -> float:
    """For a fee of 1, over the years in which those who paid it get heat.

    So the houses bear just what the operator gains, also where they join late.
    """
    paid = flow.lines["fees"]
    connected = float((np.cumsum(paid) - paid) @ flow.discounts)
    return float(paid @ flow.discounts) / connected if connected else 0.0


def cheaper_pct(cost: Array, other: Array) -> float | None:
    """The share of the buildings."""
    return float(np.mean(cost < other) / PERCENT) if np.isfinite(cost).all() else None
