"""Gauge pressures become absolute ones once the plants' altitudes are known.

Until then the air is that of sea level, which is near enough to read the loads and to lay a route.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np

from ...base.errors import InputError
from ...base.text import Text
from ...catalogue.catalogue import Catalogue
from ...network.model import Network, Subnet
from ...physics.gases import air_at_altitude
from ...reading.load_units import flow_units
from ...settings import Settings
from .conditions import Conditions

_ALTITUDES_M = (-500, 6000)  # from the Dead Sea to the highest mines; others are no altitudes


def at_its_plant(conditions: Conditions, subnet: Subnet, network: Network) -> Conditions:
    """All subnets keep the same catalogues, since results name products by their place there."""
    settings, z = conditions.settings, float(subnet.node_z[0])
    if not settings.compressible.has_gauge:
        return conditions
    if not _ALTITUDES_M[0] <= z <= _ALTITUDES_M[1]:
        raise InputError(
            Text(
                "Gauge pressures need the altitude above the sea, and this plant lies at "
                "{z:.0f} m. Check the elevations and HEIGHT_UNIT, or enter absolute pressures.",
                z=z,
            ),
            *network.district.plants.source(subnet.plant_row),
        )
    own: Conditions = settings.medium.conditions(settings.in_air(air_at_altitude(z)))
    shared = {field.name: getattr(conditions, field.name) for field in fields(conditions)}
    catalogues = {name: each for name, each in shared.items() if isinstance(each, Catalogue)}
    return replace(own, **catalogues)  # type: ignore[arg-type]


def with_loads_for(network: Network, read_with: Settings, own: Sequence[Conditions]) -> Network:
    """What a kg carries can depend on its plant's pressure. `own` go with the subnets."""
    loads, energy_per_kg = network.district.loads, read_with.medium.energy_per_kg
    factor = np.ones(len(loads.peak))
    for subnet, conditions in zip(network.subnets, own):
        factor[subnet.consumer_rows] = energy_per_kg(conditions.settings) / energy_per_kg(read_with)
    if (factor == 1).all():
        return network
    if read_with.loads.load_unit.lower() not in flow_units(read_with):
        loads = replace(loads, flow=loads.flow / factor)
    elif loads.annual is None or read_with.loads.annual_field:
        loads = replace(loads, peak=loads.peak * factor)
    else:
        loads = replace(loads, peak=loads.peak * factor, annual=loads.annual * factor)
    return replace(network, district=replace(network.district, loads=loads))
