"""What the plant layer says of each plant."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.units import KW
from .columns import Reader
from .load_units import KG_S
from .loads import CELSIUS, KILOWATTS
from .marks import Words, read_marks

STANDBY_WORDS = Words("standby reserve backup", "duty base grundlast")


@dataclass(frozen=True)
class PlantValues:
    """By row; NaN where nothing is given."""

    supply_c: Array
    flow: Array  # kg/s
    capacity: Array  # W, of all the boilers at its site
    is_standby: Array
    lead: Array  # the row that feeds for this one: itself, or another boiler at its site
    own_capacity: Array

    @property
    def is_lead(self) -> Array:
        return self.lead == np.arange(len(self.lead))

    def joined(self, lead: Array) -> PlantValues:
        """One boiler without a limit leaves its site without one."""
        summed = np.bincount(lead, self.own_capacity, len(lead))
        return replace(self, lead=lead, capacity=summed[lead])

    @property
    def is_stopped(self) -> Array:
        return (self.flow == 0) | (self.capacity == 0)


def read_plants(reader: Reader) -> PlantValues:
    settings = reader.settings
    coldest_c = min(5, settings.medium.declared["supply_temp_c"].low)
    capacity = reader.sure_numbers(settings.plants.plant_capacity_field, KILOWATTS, 0, 1e8) * KW
    return PlantValues(
        reader.sure_numbers(settings.simulation.plant_supply_field, CELSIUS, coldest_c, 200),
        reader.sure_numbers(settings.simulation.plant_flow_field, KG_S, 0, 1e5),
        capacity,
        read_marks(reader, settings.simulation.plant_standby_field, STANDBY_WORDS),
        lead=np.arange(len(capacity)),
        own_capacity=capacity,
    )
