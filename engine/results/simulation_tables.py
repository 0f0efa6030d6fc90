"""A simulation's tables: a design's without the money, and the states of its year."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR, KW, PERCENT
from ..simulation.pipeline import Simulation
from ..simulation.year import Running
from .design_tables import DESIGN_TABLES, unpriced_consumers, unpriced_pipes
from .supply_areas import plant_fids
from .table import Table


def states_table(simulation: Simulation) -> Table:
    def column(value: Callable[[Running], float]) -> Array:
        return np.array([value(each) for each in simulation.year])

    columns = {
        "load_pct": column(lambda each: each.step.load) / PERCENT,
        "hours_a": column(lambda each: each.step.hours),
        "heat_kw": column(lambda each: each.heat) / KW,
        "flow_kg_s": column(lambda each: each.flow),
        "loss_kw": column(lambda each: each.loss) / KW,
        "head_bar": column(lambda each: each.pump_head) / BAR,
        "pump_kw": column(lambda each: each.electricity) / KW,
        "t_s_c": column(lambda each: each.supply_c),
        "t_r_c": column(lambda each: each.return_c),
        "coldest_c": column(lambda each: each.coldest_c),
        "plant_fid": plant_fids(simulation)[column(lambda each: each.plant_row)],
    }
    return Table("states", columns)


SIMULATION_TABLES: dict[str, Callable[[Simulation], Table]] = {
    **DESIGN_TABLES,
    "pipes": unpriced_pipes,
    "consumers": unpriced_consumers,
    "states": states_table,
}
