"""Absolute pressures that were probably meant as gauge. Few steam networks run under vacuum."""

from __future__ import annotations

import numpy as np

from ...base.units import ATMOSPHERE, BAR
from ...findings.finding import Finding
from ...network.model import Network
from ...reading.loads import read_least_pressures
from . import findings
from .conditions import SteamConditions

# Just below the air's pressure: 1 bar may well be gauge, and whoever enters 1.013 knows it is not.
_VACUUM = 1.01 * BAR


def doubted_pressures(network: Network, conditions: SteamConditions) -> list[Finding]:
    """Under a plant in vacuum all consumers are too, so one finding says it all."""
    district, first = network.district, network.subnets[0]
    plant, least = conditions.plant_pressure, conditions.least_pressure
    at_plant = first.node_xy[0], district.plants.source(first.plant_row)
    if plant < _VACUUM:
        return [
            findings.PLANT_IN_VACUUM.at(
                *at_plant, plant / BAR, (plant + ATMOSPHERE) / BAR, celsius=conditions.steam_c
            )
        ]
    found = []
    if least < _VACUUM:
        found.append(
            findings.LEAST_IN_VACUUM.at(*at_plant, least / BAR, (least + ATMOSPHERE) / BAR)
        )
    own = read_least_pressures(district.consumers, usual=np.inf)
    rows = np.flatnonzero((own < _VACUUM) & (network.consumer_node >= 0))
    found += [
        findings.OWN_IN_VACUUM.at(
            network.nodes.xy[network.consumer_node[row]],
            district.consumers.source(row),
            own[row] / BAR,
            (own[row] + ATMOSPHERE) / BAR,
            field=conditions.settings.compressible.min_pressure_field,
            count=len(rows),
        )
        for row in rows[:1]
    ]
    return found
