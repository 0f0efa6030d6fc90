"""A design's business case, and what each building and pipe adds to it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import KW, MWH, PERCENT
from ..designing.circuit import Design
from ..operating.circuit.subnet_design import SubnetDesign
from ..settings import Settings
from ..settings.households import HEAT_PUMP
from .cash_flow import Amounts, CashFlow, cash_flow, substation_size, unit_values
from .own_heating import OwnHeating, todays_co2
from .variants import Variant

_SHARES_PCT = np.linspace(50, 150, 11)  # the axis of the curves; it bears on no number
_TONNES_PER_MWH = 1e-3  # for 1 g/kWh


@dataclass(frozen=True)
class Items:
    """Consumers, pipes or pumps: their amounts, and the year in which each is built."""

    amounts: Amounts
    start: Array

    def of_year(self, year: int) -> Array:
        return np.array([np.sum(amount * (self.start == year)) for amount in self.amounts])

    def values(self, settings: Settings) -> Array:
        years, index = np.unique(self.start, return_inverse=True)
        units = np.array([unit_values(settings, year) for year in years.tolist()])
        return self.amounts.worth(Amounts(*units.reshape(-1, len(self.amounts))[index].T))


@dataclass(frozen=True)
class Curve:
    """The heat cost against one assumption, in %. The sizes stay as they are."""

    x: Array
    heat_cost: Array
    present: float


@dataclass(frozen=True)
class BusinessCase:
    design: Design
    consumers: Items  # the connected ones, subnet by subnet
    pipes: Items  # the live ones
    pumps: Items

    @classmethod
    def of(cls, design: Design) -> BusinessCase:
        loads, rows = design.network.district.loads, design.joined(lambda z: z.subnet.consumer_rows)
        heat, start = design.conditions.annual_heat(loads) / MWH, design.start_year

        def shared(total: Callable[[SubnetDesign], float], by: Array) -> Array:
            def shares(z: SubnetDesign) -> Array:
                own = by[z.subnet.consumer_rows]
                return total(z) * own / (own.sum() or 1)

            return design.joined(shares)

        def first_year(z: SubnetDesign) -> Array:
            at_nodes = z.subnet.greatest_at_nodes(-start[z.subnet.consumer_rows], -np.inf)
            first = -z.subnet.tree.greatest_below(at_nodes)
            return np.where(np.isfinite(first), first, first[0]).astype(int)  # as of a ring's end

        consumers = Amounts(
            plant_kw=shared(lambda z: z.peak.produced / KW, loads.peak),
            substations=design.joined(_substation_shares),
            substation_kw=loads.peak[rows] / KW,
            substation_size=design.joined(lambda z: _substation_sizes(z, loads.peak)),
            sold=heat[rows],
            service_loss=shared(lambda z: z.make_up_heat / MWH, heat),
            electricity=shared(lambda z: z.pump_energy / MWH, heat),
        )
        is_own = design.joined(lambda z: z.subnet.pipes.is_service)
        cost, loss = design.joined(lambda z: z.investment), design.joined(lambda z: z.annual_loss)
        pipes = Amounts(
            mains=cost * ~is_own,
            services=cost * is_own,
            mains_loss=loss / MWH * ~is_own,
            service_loss=loss / MWH * is_own,
            stations=design.joined(
                lambda z: np.bincount(z.subnet.stations.pipe, z.station_cost, len(z.investment))
            ),
        )
        years = [first_year(z) for z in design.subnets]
        pumps = Amounts(
            pump=np.array([z.costs.pump for z in design.subnets]), networks=np.ones(len(years))
        )
        return cls(
            design,
            Items(consumers, start[rows]),
            Items(pipes, np.concatenate([each[1:] for each in years])),
            Items(pumps, np.array([each[0] for each in years])),
        )

    @property
    def settings(self) -> Settings:
        return self.design.conditions.settings

    @cached_property
    def rows(self) -> Array:
        """Of the consumers, in their layer."""
        return self.design.joined(lambda z: z.subnet.consumer_rows)

    @cached_property
    def phases(self) -> dict[int, Amounts]:
        items = self.consumers, self.pipes, self.pumps
        years = np.unique(self.consumers.start).tolist()
        return {year: Amounts(*np.sum([each.of_year(year) for each in items], 0)) for year in years}

    @cached_property
    def cash_flow(self) -> CashFlow:
        return cash_flow(self.phases, self.settings)

    @property
    def investment(self) -> dict[str, float]:
        return self.cash_flow.investment

    @property
    def npv(self) -> float:
        return self.cash_flow.npv

    @cached_property
    def consumer_value(self) -> Array:
        """By row, without any pipe; NaN if it is not connected."""
        value = np.full(len(self.design.start_year), np.nan)
        value[self.rows] = self.consumers.values(self.settings)
        return value

    @cached_property
    def pipe_value(self) -> Array:
        """By live pipe, of that pipe alone."""
        return self.pipes.values(self.settings)

    def _own_pipes(self, z: SubnetDesign) -> Array:
        return self.pipe_value[z.subnet.first_pipe :][: len(z.subnet.tree)]

    @property
    def branch_value(self) -> Array:
        """By live pipe, of it and all beyond it."""

        def below(z: SubnetDesign) -> Array:
            at_nodes = z.subnet.at_nodes(self.consumer_value[z.subnet.consumer_rows])
            return z.subnet.tree.sum_below(at_nodes + np.append(0, self._own_pipes(z)))

        return self.design.joined(below)

    @property
    def building_value(self) -> Array:
        """By row, with its share of the service pipes that lead to it."""
        value = self.consumer_value.copy()
        for z in self.design.subnets:
            each = self._own_pipes(z) * z.subnet.pipes.is_service / z.subnet.consumers_fed.clip(1)
            value[z.subnet.consumer_rows] += z.subnet.tree.sum_along(each)[z.subnet.consumer_node]
        return value

    @property
    def break_even_rate(self) -> float | None:
        """The least connection rate in % at which the tariff pays, if any does."""
        nobody, all_join = (
            cash_flow(self.phases, self.settings.changed(connection_rate_pct=rate)).npv
            for rate in (0, 100)
        )
        if nobody >= 0:
            return 0.0
        return 100 * nobody / (nobody - all_join) if all_join >= 0 else None

    @property
    def full_cost(self) -> float | None:
        """Of a MWh, however it is shared among tariff, standing charge and connection fee."""
        return cash_flow(
            self.phases, self.settings.changed(connection_fee=0, standing_charge_kw=0)
        ).heat_cost

    @property
    def as_assumed(self) -> Variant:
        return Variant(self.phases, self.settings)

    @cached_property
    def _replaced_co2(self) -> float:
        each = todays_co2(self.design.heating[self.rows], self.settings)
        return float(np.average(each, weights=self.consumers.amounts.sold))

    def co2(self, variant: Variant) -> tuple[float, float]:
        """Tonnes a year before and after, once all phases are built and all who join have."""
        settings, total = variant.settings, Amounts(*np.sum(list(variant.phases.values()), axis=0))
        rate = settings.business.connection_rate_pct * PERCENT
        produced = rate * (total.sold + total.service_loss) + total.mains_loss
        after = (
            produced * settings.heat_co2 + rate * total.electricity * settings.business.power_co2
        )
        before = rate * total.sold * self._replaced_co2
        return float(before * _TONNES_PER_MWH), float(after * _TONNES_PER_MWH)

    @property
    def co2_of_heat_pumps(self) -> float:
        """Tonnes a year if those who join had their own heat pumps instead."""
        heat = self.consumers.amounts.sold.sum() * self.settings.business.connection_rate_pct
        return float(heat * PERCENT * OwnHeating.of(HEAT_PUMP, self.settings).co2 * _TONNES_PER_MWH)

    def sensitivity(self) -> dict[str, Curve]:
        settings = self.settings

        def cost(variant: Variant) -> float:
            found = variant.cash_flow.heat_cost
            return np.nan if found is None else found

        def by_setting(key: str, x: Array) -> Curve:
            def at(value: float) -> Variant:
                return Variant(self.phases, settings.changed(**{key: value}))

            return curve(x, settings.value(key), at)

        def by_share(name: str) -> Curve:
            return curve(_SHARES_PCT, 100, lambda x: self.as_assumed.times(name, x * PERCENT))

        def curve(x: Array, present: float, at: Callable[[float], Variant]) -> Curve:
            x = np.union1d(x, [present])
            return Curve(x, np.array([cost(at(each)) for each in x.tolist()]), present)

        return {
            "connection_rate": by_setting("connection_rate_pct", np.linspace(30, 100, 15)),
            "demand": by_share("demand"),
            "pipe_price": by_share("pipe_price"),
            "heat_price": by_share("heat_price"),
            "interest": by_setting("interest_pct", np.linspace(0, 10, 11)),
        }


def _substation_shares(z: SubnetDesign) -> Array:
    """The parts of a building that share a connection share its substation."""
    node = z.subnet.consumer_node
    return 1 / np.bincount(node)[node]


def _substation_sizes(z: SubnetDesign, peak: Array) -> Array:
    """A substation is priced for its whole load, and shared by the parts' loads."""
    node, kw = z.subnet.consumer_node, peak[z.subnet.consumer_rows] / KW
    whole = np.bincount(node, kw)[node]
    return substation_size(whole) * kw / np.where(whole > 0, whole, 1)
