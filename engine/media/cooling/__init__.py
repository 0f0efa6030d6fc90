"""Chilled and condenser water."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...base.progress import Progress
from ...base.text import N_
from ...designing.circuit import Design
from ...physics.water import WATER
from ...reading.inputs import Inputs
from ...settings import Settings
from ...simulation.pipeline import Simulation, simulate
from ..kinds import CircuitMedium
from . import settings as own
from .conditions import CondenserConditions, CoolingConditions
from .pipeline import design_cooling
from .pipes import CATALOGUES
from .presentation import CondenserPresentation, CoolingPresentation
from .simulation import COOLING_SIMULATION_TABLES, OWN_FIELDS
from .tables import (
    COOLING_FIELDS,
    COOLING_NUMBERS,
    COOLING_TABLES,
    cooling_numbers,
    running_numbers,
)
from .words import CHILLED, CONDENSER

# A consumer's own return beyond these is taken for a slip: with no rise its flow has no bound.
_WARMEST_RETURN_C, _LEAST_RISE_K = 100, 1


class ChilledWater(CircuitMedium):
    key, label, job = "chilled", N_("Chilled water"), "cooling"
    liquid = WATER
    takes, own_group, changes = own.OF_CHILLED, own.GROUP, own.FOR_CHILLED
    idle: tuple[Any, ...] = own.IDLE
    usual_full_load_hours = own.FULL_LOAD_HOURS
    more_power_units = own.POWER_UNITS
    load_field_pattern = r"cool|cold|chill|k(ae|ä)lte|k(ue|ü)hl"
    catalogues = CATALOGUES
    loss_sign = -1
    keeps_fixed_rings = True
    simulation_tables, own_fields = COOLING_SIMULATION_TABLES, OWN_FIELDS
    tables, table_fields, number_names = COOLING_TABLES, COOLING_FIELDS, COOLING_NUMBERS
    words, presentation = CHILLED, CoolingPresentation()

    def density_of_volumes(self, settings: Settings) -> float:
        return float(self.liquid.density(settings.temperatures.supply_temp_c))

    def usable_returns_c(self, supply_c: float) -> tuple[float, float]:
        return supply_c + _LEAST_RISE_K, _WARMEST_RETURN_C

    def warmest_c(self, settings: Settings) -> float:
        return settings.temperatures.return_temp_c

    def expanding_to_c(self, settings: Settings) -> float:
        """Shrinking takes the same room."""
        mirrored = 2 * settings.fittings.install_temp_c - settings.temperatures.supply_temp_c
        return max(self.warmest_c(settings), mirrored)

    def conditions(self, settings: Settings) -> CoolingConditions:
        return CoolingConditions.of(settings)

    def conditions_as_built(self, settings: Settings) -> CoolingConditions:
        return CoolingConditions.of(settings, priced=False)

    def design_network(
        self, inputs: Inputs, network: Any, conditions: Any, progress: Progress
    ) -> Design:
        return design_cooling(inputs, network, conditions, progress)

    def numbers(self, design: Design) -> dict[str, Any]:
        return cooling_numbers(design)

    def simulate(self, inputs: Inputs, settings: Settings, progress: Progress) -> Simulation:
        return simulate(inputs, settings, progress, checked=design_cooling)

    @property
    def simulation_number_names(self) -> Sequence[str]:  # type: ignore[override]
        return [*super().simulation_number_names, "RINGS", "HAS_PEAK"]

    def simulation_numbers(self, simulation: Simulation) -> dict[str, Any]:
        return running_numbers(simulation)


class CondenserWater(ChilledWater):
    key, label = "condenser", N_("Condenser water")
    takes, changes = own.OF_CONDENSER, own.FOR_CONDENSER
    words, presentation = CONDENSER, CondenserPresentation()
    idle = (*own.IDLE, *own.IDLE_UNDER_A_TOWER)

    def puts_up_with(self, key: str) -> bool:
        return key in own.OF_CHILLED  # the two share a dialog

    def tower_lift_m(self, settings: Settings) -> float | None:
        lift: float | None = settings.own.tower_lift_m
        return lift

    def conditions(self, settings: Settings) -> CoolingConditions:
        # The tower rejects a little more or less at no cost.
        return CondenserConditions.of(settings.changed(heat_price_mwh=0))

    def conditions_as_built(self, settings: Settings) -> CoolingConditions:
        return CondenserConditions.of(settings, priced=False)
