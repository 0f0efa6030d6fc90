"""What existing pipes can carry."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import KW, PERCENT
from ..designing.hot_water.conditions import Conditions
from ..designing.hot_water.demand import Demand
from ..designing.hot_water.ring_sizing import closed_flows
from ..findings import route_findings
from ..findings.finding import Finding
from ..network.model import Network, Subnet
from ..physics import water
from ..physics.diversity import diversity
from ..reading.laying import read_laying
from .graph import Graph

_STEEPEST_PA_M = 300.0  # unless a greatest gradient is in force
_FOR_COOLING = 1.1  # delivered flows exceed the nominal ones, as the water cools on its way
_FLOWS = np.geomspace(1e-3, 1e4, 3000)  # kg/s
_BOTH_WAYS = 2.0  # the search opens each ring, whose other side would carry about as much again
_MOST_RELIEFS, _AS_BAD = 8, 0.85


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
    heat = heat * np.where(graph.stays_closed, _BOTH_WAYS, 1)
    return np.interp(heat, np.maximum.accumulate(together), summed)


def overloaded(
    network: Network, conditions: Conditions, progress: Progress
) -> tuple[Array, list[Finding]]:
    """Marks the existing pipes that are too small, with a finding for each stretch of them."""
    marked, findings = np.zeros(len(network.pipes), bool), []
    to_kw = _heat_per_kg(conditions) / KW
    for subnet in network.subnets:
        pipes = subnet.pipes
        if np.isnan(pipes.fixed_dn).all():
            continue
        most = greatest_flow(pipes.fixed_dn, conditions)
        # A size that the catalogue lacks is left for the design to refuse.
        if subnet.is_meshed and np.isfinite(most[np.isfinite(pipes.fixed_dn)]).all():
            flow = _flows_as_relieved(network, subnet, most, conditions, progress)
        else:
            flow = Demand.of(subnet, network.district.loads, conditions).together[1:]
            flow = np.where(subnet.undecided, 0, flow)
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


def _flows_as_relieved(
    network: Network, subnet: Subnet, most: Array, conditions: Conditions, progress: Progress
) -> Array:
    """The nominal flows of the closed rings; for a pipe that is replaced, the flow that it had.

    The worst pipes go first, since a wider one draws water away from the rest of its ring.
    """
    nominal = replace(conditions.settings, flow_model="nominal", load_reserve_pct=0)
    conditions = replace(conditions, settings=nominal)
    laying = read_laying(network.district.lines, None)
    flow, is_replaced, shared = np.zeros(len(most)), np.zeros(len(most), bool), subnet.undecided
    for turn in range(_MOST_RELIEFS):
        pipes = replace(subnet.pipes, fixed_dn=np.where(is_replaced, np.nan, subnet.pipes.fixed_dn))
        part = progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
        now = closed_flows(network, replace(subnet, pipes=pipes), laying, conditions, part)
        flow = np.where(is_replaced, flow, now)
        used = np.where(shared & ~is_replaced, flow / most, 0)
        if used.max() <= 1:
            break
        is_replaced |= used > max(1, _AS_BAD * used.max())
    return flow
