"""The pressure limits of a subnet, as far as they do not depend on pipe sizes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, GRAVITY
from ...network.model import Subnet
from ...optimiser.chain import Chain
from ...physics.liquid import Liquid
from ...reading.loads import Loads
from ...reading.stations import RETURN, SUPPLY
from ...settings import Settings, groups
from .exchangers import StationModel


@dataclass(frozen=True)
class Side:
    """The supply or the return, with its liquid at design temperature."""

    weight: float  # Pa per metre of height
    boiling: float  # Pa, with the margin
    air: float

    @classmethod
    def at(cls, liquid: Liquid, temperature_c: float, pressures: groups.Pressures) -> Side:
        return cls(
            float(liquid.density(temperature_c)) * GRAVITY,
            float(liquid.vapour_pressure(temperature_c)) + pressures.boiling_margin_bar * BAR,
            ATMOSPHERE + pressures.air_margin_bar * BAR,
        )

    @property
    def lowest(self) -> float:
        return max(self.boiling, self.air)


@dataclass(frozen=True)
class Limits:
    """In Pa. Heights are metres above the plant."""

    supply: Side
    back: Side
    highest: float
    pump_inlet: float
    max_head: float  # between supply and return where they leave the plant
    plant_drop: float
    reserve: float
    max_differential: float
    point_rise: Array  # of each point of the pipes' paths
    node_rise: Array
    top_rise: Array  # of the highest water at each node, in its buildings
    differential: Array  # needed at each node; -inf without a consumer or a station
    holds_return: bool
    chosen_holding: float | None
    chain: Chain
    kept: Array  # by section, the differential that its pump's control keeps at any flow
    lift: float = 0.0  # of an open tower, whose basin the pump draws from
    is_open: bool = False
    control: str = groups.WORST_POINT  # of the pumps that have none of their own

    @classmethod
    def of(cls, subnet: Subnet, loads: Loads, settings: Settings) -> Limits:
        design, pressures, rules = settings.temperatures, settings.pressures, settings.rules
        rise, rows = subnet.node_z - subnet.node_z[0], subnet.consumer_rows
        liquid, tower_m = settings.medium.liquid, settings.medium.tower_lift_m(settings)
        lift = tower_lift(liquid, tower_m, design.return_temp_c)
        plant_drop = (rules.plant_dp_bar or 0) * BAR
        pump_head = (pressures.max_pump_head_bar or np.inf) * BAR
        _check_head_is_left(pump_head, plant_drop, lift)
        is_held = pressures.pressure_holding == "return"
        holding_bar = pressures.holding_pressure_bar if is_held else None
        limits = cls(
            supply=Side.at(liquid, design.supply_temp_c, pressures),
            back=Side.at(liquid, design.return_temp_c, pressures),
            highest=pressures.max_pressure_bar * BAR,
            pump_inlet=pressures.pump_inlet_bar * BAR,
            max_head=pump_head - plant_drop - lift,
            plant_drop=plant_drop,
            reserve=(rules.pressure_reserve_bar or 0) * BAR,
            max_differential=(rules.max_consumer_dp_bar or np.inf) * BAR,
            point_rise=subnet.pipes.paths.z - subnet.node_z[0],
            node_rise=rise,
            top_rise=rise + subnet.greatest_at_nodes(loads.building_height[rows], 0.0),
            differential=subnet.greatest_at_nodes(loads.differential[rows], -np.inf),
            holds_return=is_held or len(subnet.stations) > 0,
            chosen_holding=holding_bar * BAR if holding_bar else None,
            chain=Chain.alone(np.nan, plant_drop),
            kept=np.zeros(len(subnet.stations) + 1),
            control=settings.money.pump_control,
        )
        if tower_m is not None:
            limits = limits._under_tower(lift)
        chain = _chain(subnet, limits, StationModel(liquid, design, settings.stations).own_drops)
        limits.differential[subnet.section_start[1:]] = chain.own_drop[1:]
        if settings.money.pump_control == groups.WORST_POINT:  # at a low flow the boosters idle
            np.maximum.at(limits.kept, subnet.zone_start[subnet.section], limits.differential)
        return replace(limits, chain=chain)

    def with_plant_drop(self, drop: float) -> Limits:
        """For another flow through the plant. The highest pump head stays."""
        chain = replace(self.chain, own_drop=np.append(drop, self.chain.own_drop[1:]))
        max_head = self.max_head + self.plant_drop - drop
        return replace(self, plant_drop=drop, max_head=max_head, chain=chain)

    def _under_tower(self, lift: float) -> Limits:
        """The supply is a little heavier, and may still stand as high as the sprays."""
        air = ATMOSPHERE - lift * max(self.supply.weight / self.back.weight - 1, 0)
        supply, held = replace(self.supply, air=air), ATMOSPHERE + lift
        return replace(self, supply=supply, chosen_holding=held, lift=lift, is_open=True)

    def height_ranges(self, subnet: Subnet) -> tuple[Array, Array]:
        """By section, its lowest and its highest water."""
        low, top = (self.node_rise[subnet.section_start] for _ in range(2))
        if not len(subnet.stations):  # as below, but quick
            top[0] = self.point_rise.max(initial=self.top_rise.max())
            return np.array([self.point_rise.min(initial=0)]), top
        np.minimum.at(low, subnet.point_section, self.point_rise)
        np.maximum.at(top, subnet.point_section, self.point_rise)
        np.maximum.at(top, subnet.section, self.top_rise)
        return low, top

    @property
    def lowest_standstill(self) -> float:
        """The plant pressure that keeps the highest point safe with hot, still water."""
        return float(self.chain.least[0])

    @property
    def holding(self) -> float:
        """The pump inlet's pressure under `return` holding."""
        return self.chosen_holding or self.lowest_standstill

    @property
    def head_needed(self) -> Array:
        """Supply less return head at each node. The heavier return column helps on a hill."""
        return self.differential - (self.back.weight - self.supply.weight) * self.node_rise

    @property
    def head_allowed(self) -> Array:
        """The same at most; infinite without a consumer."""
        most = self.max_differential - (self.back.weight - self.supply.weight) * self.node_rise
        return np.where(np.isfinite(self.differential), most, np.inf)


def tower_lift(liquid: Liquid, metres: float | None, return_c: float) -> float:
    """Pa of the return's column from an open tower's basin to its sprays."""
    return (metres or 0) * GRAVITY * float(liquid.density(return_c))


def _check_head_is_left(pump_head: float, plant_drop: float, lift: float) -> None:
    if lift and plant_drop + lift >= pump_head:
        raise InputError(
            Text(
                "The tower's lift and the plant's own drop take the whole pump head. Check "
                "TOWER_LIFT_M and MAX_PUMP_HEAD_BAR."
            )
        )
    if plant_drop >= pump_head:
        raise InputError(
            Text("The plant's own drop takes the whole pump head. Check PLANT_DP_BAR.")
        )


def _chain(subnet: Subnet, limits: Limits, station_drops: tuple[float, float]) -> Chain:
    stations, sides = subnet.stations, (limits.supply, limits.back)
    level, parent = limits.node_rise[subnet.section_start], subnet.section[subnet.section_start]
    above = limits.height_ranges(subnet)[1] - level
    least = np.max([side.lowest + side.weight * above for side in sides], axis=0)
    columns = np.outer(level - level[parent], [side.weight for side in sides])
    least, is_booster = np.maximum(least, limits.pump_inlet), ~stations.is_exchanger
    for own in np.flatnonzero(is_booster)[::-1] + 1:
        least[parent[own]] = max(least[parent[own]], least[own] + columns[own].max())
    drop = np.where(stations.is_exchanger, *station_drops)
    may_raise = [~is_booster | (stations.side != other) for other in (RETURN, SUPPLY)]
    return Chain(
        parent=np.append(-1, parent[1:]),
        shares_water=np.append(False, is_booster),
        may_raise=np.vstack(([True, True], np.column_stack(may_raise))),
        columns=columns,
        least=least,
        own_drop=np.append(limits.plant_drop, drop),
        set_lift=np.append(np.nan, np.maximum(stations.head - drop, 0)),
        set_holding=np.append(np.nan, stations.holding),
    )
