"""The pressure limits of a subnet, as far as they do not depend on pipe sizes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, GRAVITY
from ...network.model import Subnet
from ...physics import water
from ...reading.loads import Loads
from ...settings import Settings


@dataclass(frozen=True)
class Side:
    """The supply or the return, with its water at design temperature."""

    weight: float  # Pa per metre of height
    boiling: float  # Pa, with the margin
    air: float

    @classmethod
    def at(cls, temperature_c: float, settings: Settings) -> Side:
        return cls(
            float(water.density(temperature_c)) * GRAVITY,
            float(water.vapour_pressure(temperature_c)) + settings.boiling_margin_bar * BAR,
            ATMOSPHERE + settings.air_margin_bar * BAR,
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
    differential: Array  # needed at each node; -inf without a consumer
    holds_return: bool
    chosen_holding: float | None

    @classmethod
    def of(cls, subnet: Subnet, loads: Loads, settings: Settings) -> Limits:
        rise, rows = subnet.node_z - subnet.node_z[0], subnet.consumer_rows
        plant_drop = (settings.plant_dp_bar or 0) * BAR
        if plant_drop >= (settings.max_pump_head_bar or np.inf) * BAR:
            raise InputError(
                Text("The plant's own drop takes the whole pump head. Check PLANT_DP_BAR.")
            )
        return cls(
            Side.at(settings.supply_temp_c, settings),
            Side.at(settings.return_temp_c, settings),
            settings.max_pressure_bar * BAR,
            settings.pump_inlet_bar * BAR,
            (settings.max_pump_head_bar or np.inf) * BAR - plant_drop,
            plant_drop,
            (settings.pressure_reserve_bar or 0) * BAR,
            (settings.max_consumer_dp_bar or np.inf) * BAR,
            subnet.pipes.paths.z - subnet.node_z[0],
            rise,
            rise + subnet.greatest_at_nodes(loads.building_height[rows], 0.0),
            subnet.greatest_at_nodes(loads.differential[rows], -np.inf),
            settings.pressure_holding == "return",
            settings.holding_pressure_bar and settings.holding_pressure_bar * BAR,
        )

    @property
    def height_range(self) -> tuple[float, float]:
        return self.point_rise.min(initial=0), self.point_rise.max(initial=self.top_rise.max())

    @property
    def lowest_standstill(self) -> float:
        """The plant pressure that keeps the highest point safe with hot, still water."""
        top = self.height_range[1]
        return max(self.pump_inlet, *(s.lowest + s.weight * top for s in (self.supply, self.back)))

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
