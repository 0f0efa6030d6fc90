"""The settings of the plants, and of a network that exists."""

from __future__ import annotations

from dataclasses import dataclass

from .setting import column, number

# fmt: off


@dataclass(frozen=True)
class Plants:
    plant_capacity_field: str | None = column(
        "plant", "Plant capacity field",
        "In kW; 0 stops a plant. A design stays below it. In a simulation a plant feeds so much, "
        "unless it holds the pressure.")


@dataclass(frozen=True)
class Simulation:
    load_pct: float = number(
        100, 1, 300, "%", "Load shown",
        "The share of the peak for which the layers are worked out.")
    pump_head_bar: float | None = number(
        None, 0, 100, "bar", "Pump head",
        "Of the plant that holds the pressure. When empty, the least that will do.")
    heat_field: str | None = column(
        "consumers", "Measured heat field",
        "In kW, all at one time. With loads in kg/s, both flow and heat are then fixed.")
    plant_supply_field: str | None = column(
        "plant", "Plant supply temperature field", "In °C. Empty values use the general setting.")
    plant_flow_field: str | None = column(
        "plant", "Plant flow field",
        "The kg/s that a plant feeds; 0 stops it. The plant with neither a flow nor a capacity "
        "holds the pressure.")

    @property
    def is_at_peak(self) -> bool:
        return self.load_pct == 100 and not self.heat_field
