"""What the plant layer says of each plant."""

from __future__ import annotations

from dataclasses import dataclass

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
    capacity: Array  # W
    is_standby: Array

    @property
    def is_stopped(self) -> Array:
        return (self.flow == 0) | (self.capacity == 0)


def read_plants(reader: Reader) -> PlantValues:
    settings = reader.settings
    coldest_c = min(5, settings.medium.declared["supply_temp_c"].low)
    return PlantValues(
        reader.sure_numbers(settings.simulation.plant_supply_field, CELSIUS, coldest_c, 200),
        reader.sure_numbers(settings.simulation.plant_flow_field, KG_S, 0, 1e5),
        reader.sure_numbers(settings.plants.plant_capacity_field, KILOWATTS, 0, 1e8) * KW,
        read_marks(reader, settings.simulation.plant_standby_field, STANDBY_WORDS),
    )
