"""A simulation's plants and stations, with each pump's control, duty point and curve."""

from __future__ import annotations

from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR, HOUR, KW, PERCENT
from ..operating.circuit.pumps import STANDBY, PumpsAtWork
from ..operating.circuit.subnet_design import SubnetDesign
from ..simulation.pipeline import Simulation
from ..simulation.year import electricity
from .stations import stations_table
from .supply_areas import plants_table
from .table import Table


def _of_pumps(simulation: Simulation, design: SubnetDesign) -> dict[str, Array]:
    pumps, heads = cast(PumpsAtWork, design.hydraulics.pumps), design.hydraulics.heads
    curves, control = pumps.curves, pumps.control.copy()
    is_standby = simulation.network.district.plant_values.is_standby[design.subnet.plant_rows]
    control[np.flatnonzero(is_standby & (design.plant_flow == 0))] = STANDBY
    speed = np.minimum(curves.speed(pumps.volume, heads), 1) * (control != STANDBY)
    money, flow_share = simulation.conditions.settings.money, design.operation.step.share
    return {
        "control": control,
        "pump_m3h": pumps.volume * HOUR,
        "speed_pct": np.where(curves.is_given, speed / PERCENT, np.nan),
        "rated_m3h": curves.rated_volume * HOUR,
        "rated_bar": curves.rated_head / BAR,
        "shut_bar": curves.shut_off / BAR,
        "pump_kw": electricity(pumps, heads, money, flow_share) / KW,
    }


def _columns(simulation: Simulation) -> tuple[dict[str, Array], dict[str, Array]]:
    """Of the plants, and of the stations."""
    each = [_of_pumps(simulation, design) for design in simulation.subnets]
    joined = {name: np.concatenate([own[name] for own in each]) for name in each[0]}
    at_plant = simulation.joined(
        lambda z: np.arange(len(z.hydraulics.heads)) < len(z.subnet.plant_rows)
    )
    plants, stations = (
        {name: column[rows] for name, column in joined.items()} for rows in (at_plant, ~at_plant)
    )
    return plants, stations


def plant_pump_columns(simulation: Simulation) -> dict[str, Array]:
    return _columns(simulation)[0]


def plants_with_pumps(simulation: Simulation) -> Table:
    return plants_table(simulation).with_more(plant_pump_columns(simulation))


def stations_with_pumps(simulation: Simulation) -> Table:
    """Without a curve, their electricity stays that of the best efficiency."""
    table, columns = stations_table(simulation, is_priced=False), _columns(simulation)[1]
    has_curve = np.isfinite(columns["rated_bar"])
    pump_kw = np.where(has_curve, columns.pop("pump_kw"), table.columns["pump_kw"])
    return table.with_values(pump_kw=pump_kw).with_more(columns)
