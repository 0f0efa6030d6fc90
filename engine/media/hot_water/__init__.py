"""Hot water. The shared settings are declared with its defaults and in its words."""

from __future__ import annotations

from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import N_, Text
from ...designing import circuit
from ...physics.water import WATER
from ...reading.inputs import Inputs
from ...settings import Settings
from ...settings.shared import SHARED, keys_of
from ..kinds import CircuitMedium
from .conditions import HeatingConditions
from .fields import DESIGN_NUMBERS
from .presentation import HotWaterPresentation

# A consumer's own return beyond these is taken for a slip: with no drop its flow has no bound.
_COLDEST_RETURN_C, _LEAST_DROP_K = 5, 2


class HotWater(CircuitMedium):
    key, label, job = "hot_water", N_("Hot water"), "design"
    liquid = WATER
    takes = frozenset(SHARED) - keys_of("compressible")
    takes_heat_loads = keeps_rings = heeds_plant_capacity = True
    number_names = DESIGN_NUMBERS
    presentation = HotWaterPresentation()

    def puts_up_with(self, key: str) -> bool:
        return True  # released scripts may pass any

    def check(self, settings: Settings) -> None:
        design = settings.temperatures
        if design.return_temp_c >= design.supply_temp_c:
            raise InputError(
                Text(
                    "The return ({back:g} °C) must be colder than the supply ({supply:g} °C). "
                    "Lower RETURN_TEMP_C or raise SUPPLY_TEMP_C.",
                    back=design.return_temp_c,
                    supply=design.supply_temp_c,
                )
            )
        if design.ground_temp_c >= design.supply_temp_c:
            raise InputError(
                Text("The supply must be warmer than the ground. Check GROUND_TEMP_C.")
            )

    def usable_returns_c(self, supply_c: float) -> tuple[float, float]:
        return _COLDEST_RETURN_C, supply_c - _LEAST_DROP_K

    def conditions(self, settings: Settings) -> HeatingConditions:
        return HeatingConditions.of(settings)

    def conditions_as_built(self, settings: Settings) -> HeatingConditions:
        return HeatingConditions.of(settings, priced=False)

    def design(self, inputs: Inputs, settings: Settings, progress: Progress) -> circuit.Design:
        return circuit.design(inputs, settings, progress)
