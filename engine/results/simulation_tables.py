"""A simulation's tables: a design's without the money, its reserves, and the states of its year."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.text import N_
from ..base.units import BAR, KW, PERCENT
from ..simulation.pipeline import Simulation
from ..simulation.pumping import lacking_share
from ..simulation.year import Running
from .common import padded
from .design_tables import DESIGN_TABLES, nodes_table, unpriced_consumers, unpriced_pipes
from .laid import by_consumer
from .pumps import plants_with_pumps, stations_with_pumps
from .supply_areas import plant_fids
from .table import Table

_OFF_PEAK = (
    ("loss_w_m", N_("Heat loss")),
    ("loss_kw", N_("Heat loss")),
    ("draw_kw", N_("Load in this state")),
    ("flow_kg_s", N_("Flow")),
)


def states_table(simulation: Simulation) -> Table:
    def column(value: Callable[[Running], float]) -> Array:
        return np.array([value(each) for each in simulation.year])

    columns = {
        "load_pct": column(lambda each: each.load) / PERCENT,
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
    return Table("states", columns, medium=simulation.conditions.settings.medium)


def _spare_columns(simulation: Simulation, node: Array) -> dict[str, Array]:
    """Empty on pipes without a size, and for a `node` of -1."""
    count, spares = len(simulation.network.nodes.z) + 1, [r.spare for r in simulation.reserves]
    first = (subnet.first_pipe for subnet in simulation.network.subnets)
    pipe = [np.where(each.pipe < 0, np.nan, each.pipe + at + 1) for each, at in zip(spares, first)]
    return {
        "spare_kw": padded(np.concatenate([each.heat for each in spares]) / KW, count)[node],
        "limit_pipe": padded(np.concatenate(pipe), count)[node],
        "limit_by": padded(np.concatenate([each.limit for each in spares]), count, None)[node],
    }


def _of_its_state(table: Table, simulation: Simulation) -> Table:
    settings = simulation.conditions.settings
    is_peak = settings.simulation.is_at_peak
    return table if is_peak else replace(table, labels=_OFF_PEAK)


def _pipes(simulation: Simulation) -> Table:
    cut_off = np.concatenate([each.cut_off for each in simulation.reserves]) / KW
    table = _of_its_state(unpriced_pipes(simulation), simulation)
    return table.with_more({"cut_kw": padded(cut_off, len(table), 0.0)})


def _nodes(simulation: Simulation) -> Table:
    own = np.flatnonzero(simulation.network.nodes.is_own)
    return nodes_table(simulation).with_more(_spare_columns(simulation, own))


def _consumers(simulation: Simulation) -> Table:
    spare = _spare_columns(simulation, simulation.network.consumer_node)
    lacking = {"lack_pct": by_consumer(simulation, lacking_share, np.nan) / PERCENT}
    table = _of_its_state(unpriced_consumers(simulation), simulation)
    return table.with_more({**spare, **lacking})


SIMULATION_TABLES: dict[str, Callable[[Simulation], Table]] = {
    **DESIGN_TABLES,
    "pipes": _pipes,
    "nodes": _nodes,
    "consumers": _consumers,
    "plants": plants_with_pumps,
    "stations": stations_with_pumps,
    "states": states_table,
}
