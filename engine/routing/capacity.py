"""What existing pipes can carry."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import KW, PERCENT
from ..designing.hot_water.conditions import Conditions
from ..designing.hot_water.demand import Demand
from ..findings import route_findings
from ..findings.finding import Finding
from ..network.model import Network
from ..physics import water
from ..physics.diversity import diversity
from .graph import Graph

_STEEPEST_PA_M = 300.0  # unless a greatest gradient is in force
_FOR_COOLING = 1.1  # delivered flows exceed the nominal ones, as the water cools on its way
_FLOWS = np.geomspace(1e-3, 1e4, 3000)  # kg/s


def _heat_per_kg(conditions: Conditions) -> float:
    settings = conditions.settings
    return float(water.enthalpy(settings.supply_temp_c) - water.enthalpy(settings.return_temp_c))


def greatest_flow(dn: Array, conditions: Conditions) -> Array:
    """The nominal kg/s that each size can carry; infinite for one that the catalogue lacks."""
    settings, catalogue = conditions.settings, conditions.catalogue
    most = np.full(len(dn), np.inf)
    margin = 1 + (settings.load_reserve_pct or 0) * PERCENT
    margin *= _FOR_COOLING if settings.flow_model == "delivered" else 1
    for size in np.intersect1d(dn, catalogue.of("dn")):
        of_size = catalogue.of("dn") == size
        for_mains = of_size & catalogue.for_mains
        product = np.flatnonzero(for_mains if for_mains.any() else of_size)
        gradient, _, velocity = catalogue.hydraulics(_FLOWS[:, None], product, settings)
        carries = velocity <= catalogue.max_velocity[product]
        carries &= gradient <= (settings.max_main_pa_m or _STEEPEST_PA_M)
        most[dn == size] = _FLOWS[carries.any(axis=1)].max(initial=_FLOWS[0]) / margin
    return most


def greatest_load(graph: Graph, conditions: Conditions) -> Array | None:
    """The summed peaks that each edge can carry, as estimated for the search."""
    if np.isnan(graph.existing_dn).all():
        return None
    summed = np.geomspace(1, graph.load.sum() + 1, 400)
    together = summed * diversity(summed / graph.load.mean(), conditions.settings.diversity)
    heat = greatest_flow(graph.existing_dn, conditions) * _heat_per_kg(conditions)
    return np.interp(heat, np.maximum.accumulate(together), summed)


def overloaded(network: Network, conditions: Conditions) -> tuple[Array, list[Finding]]:
    """Marks the existing pipes that are too small, with a finding for each stretch of them."""
    marked, findings = np.zeros(len(network.pipes), bool), []
    to_kw = _heat_per_kg(conditions) / KW
    for subnet in network.subnets:
        pipes = subnet.pipes
        if np.isnan(pipes.fixed_dn).all():
            continue
        flow = Demand.of(subnet, network.district.loads, conditions).together[1:]
        most = greatest_flow(pipes.fixed_dn, conditions)
        marked[subnet.first_pipe : subnet.first_pipe + len(pipes)] = flow > most
        stretch = subnet.tree.stretches(flow > most)
        for pipe, _ in subnet.worst_of_stretches(flow > most, flow / most):
            findings.append(
                route_findings.EXISTING_TOO_SMALL.at(
                    pipes.paths.place(pipe),
                    value=flow[pipe] * to_kw,
                    limit=most[pipe] * to_kw,
                    dn=float(pipes.fixed_dn[pipe]),
                    length=float(pipes.length[stretch == stretch[pipe]].sum()),
                )
            )
    return marked, findings
