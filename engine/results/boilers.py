"""A row for each boiler of a plant, with its part of the heat."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import KW
from ..operating.design import AnyDesign
from .table import Table

Tables = Mapping[str, Callable[[Any], Table]]

_SHARED_OUT = ("heat_kw", "flow_kg_s", "flow_m3_h")
_OF_THE_ONE_PUMP = ("pump_m3h", "pump_kw", "speed_pct", "rated_m3h", "rated_bar", "shut_bar")


def with_each_boiler(tables: Tables) -> Tables:
    if "plants" not in tables:
        return tables
    return {**tables, "plants": lambda design: _by_boiler(tables["plants"](design), design)}


def _by_boiler(plants: Table, design: AnyDesign) -> Table:
    district = design.network.district
    values, feeding = district.plant_values, design.joined(lambda z: z.subnet.plant_rows)
    if values.is_lead.all():
        return plants
    plant, row = np.nonzero(feeding[:, None] == values.lead)
    columns = {name: np.asarray(cells)[plant] for name, cells in plants.columns.items()}
    heat, capacity = columns["heat_kw"] * KW, values.own_capacity[row]
    share = np.concatenate(
        [_shares(capacity[plant == each], heat[plant == each][0]) for each in range(len(feeding))]
    )
    is_lead = values.is_lead[row]
    for name in columns.keys() & _SHARED_OUT:
        columns[name] = columns[name] * share
    for name in columns.keys() & _OF_THE_ONE_PUMP:
        columns[name] = np.where(is_lead, columns[name], np.nan)
    if "holds" in columns:
        columns["holds"] = columns["holds"] * is_lead
    columns["src_fid"] = np.array(district.plants.layer.fids, float)[row]
    columns["cap_kw"] = capacity / KW
    own_place = district.frame.give(district.plant_sites.centre[row], design.inputs.lines.crs)
    points = np.where(is_lead[:, None], np.asarray(plants.points)[plant], own_place)
    return replace(plants, columns=columns, points=points)


def _shares(capacity: Array, heat: float) -> Array:
    """By capacity. If some have no limit, equal parts as far as the others' capacities allow.

    >>> _shares(np.array([100.0, 300.0]), 200).tolist()
    [0.25, 0.75]
    >>> _shares(np.array([100.0, np.nan]), 400).tolist()
    [0.25, 0.75]
    """
    is_limited = np.isfinite(capacity)
    if is_limited.all():
        return capacity / capacity.sum()
    limited = np.minimum(capacity / max(heat, 1.0), 1 / len(capacity))
    return np.where(is_limited, limited, (1 - np.nansum(limited)) / (~is_limited).sum())
