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
        "Of the plant that holds the pressure. When empty, its control decides. A pump's curve "
        "goes into the fields rated_m3h, rated_bar and shut_bar of its plant or station.")
    heat_field: str | None = column(
        "consumers", "Measured heat field",
        "In kW, all at one time. With loads in kg/s, both flow and heat are then fixed.")
    plant_supply_field: str | None = column(
        "plant", "Plant supply temperature field", "In °C. Empty values use the general setting.")
    plant_flow_field: str | None = column(
        "plant", "Plant flow field",
        "The kg/s that a plant feeds; 0 stops it. The plant with neither a flow nor a capacity "
        "holds the pressure.")
    plant_standby_field: str | None = column(
        "plant", "Standby plants field",
        "A marked plant feeds only what the others cannot, and steps in when a pipe fails.")

    @property
    def reaches_the_peak(self) -> bool:
        """At a lower load the heads are lower too, and say little about pumps at full speed."""
        return self.load_pct >= 100 and not self.heat_field

    @property
    def is_at_peak(self) -> bool:
        return self.load_pct == 100 and not self.heat_field
