"""A route's pipes and consumers as tables."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.units import FOOT, HOUR, KW, MWH
from ..network.build import spans_of
from ..network.model import Network, Pipes
from ..network.opening import KEEP_FIELD
from ..reading.spans import SPAN_FIELD
from ..routing.pipeline import Route
from ..routing.read_back import stays_closed
from ..settings import Medium
from .common import padded, pipe_columns, pipe_geometry, problems_table, profile_points
from .marks import mark_columns
from .table import Table


def laying_columns(pipes: Pipes) -> dict[str, Array]:
    """What a design must know of a route's pipes."""
    return {
        "exist_dn": pipes.fixed_dn,
        "lay_factor": np.where(np.isnan(pipes.fixed_dn), pipes.cost_factor, 1.0),
    }


def ring_column(network: Network, medium: Medium) -> dict[str, Array]:
    """The new pipes that a design must not open."""
    if not medium.keeps_existing_rings:
        return {}
    return {KEEP_FIELD: (stays_closed(network) & np.isnan(network.pipes.fixed_dn)).astype(int)}


def span_column(network: Network) -> dict[str, list[str | None]]:
    """The pipes that a design must not lay along the DEM."""
    span = np.append(spans_of(network.district), "")[network.pipes.row]
    return {SPAN_FIELD: [word or None for word in span.tolist()]}


def _of_medium(table: Table, route: Route) -> Table:
    """With the loads as volumes too, for the media that have that field."""
    settings = route.settings
    flow = table.columns["load_kw"] * KW / settings.medium.energy_per_kg(settings)
    volume = flow * HOUR / (settings.medium.density_of_volumes(settings) or np.nan)
    return replace(table, medium=settings.medium).with_values(flow_m3_h=volume)


def pipes_table(route: Route) -> Table:
    network = route.network
    pipes, paths = network.pipes, network.pipes.paths
    z = None
    if network.height_origin != "flat":
        z = paths.z / (FOOT if network.district.lines.settings.geometry.height_unit == "ft" else 1)
        paths = replace(paths, drawn=profile_points(paths))
    columns = {
        **pipe_columns(network, route.annual_heat),
        "dn": pipes.fixed_dn,
        **laying_columns(pipes),
        "npv": padded(route.case.branch_value if route.case else np.empty(0), len(pipes)),
    }
    points, start = pipe_geometry(paths, network.district.frame, route.inputs.lines.crs, z)
    street_row = np.append(route.street_row, -1)[pipes.row]
    table = _of_medium(Table("route_pipes", columns, "lines", points, start, street_row), route)
    return table.with_more(
        {"easement": route.easement.astype(int), **ring_column(network, route.settings.medium)}
    ).with_more({**span_column(network), **mark_columns(network)})


def consumers_table(route: Route) -> Table:
    node = route.network.consumer_node
    columns = {
        "src_fid": route.inputs.consumers.fids,
        "node_id": route.network.nodes.ids(node),
        "load_kw": route.district.loads.peak / KW,
        "heat_mwh_a": route.annual_heat / MWH,
        "routed": (node >= 0).astype(int),
        "status": route.consumer_state,
        "npv": np.where(
            node >= 0, route.case.building_value if route.case else np.nan, route.forgone
        ),
    }
    table = Table("route_consumers", columns, "consumers", input_row=np.arange(len(node)))
    return _of_medium(table, route)


ROUTE_TABLES: dict[str, Callable[[Route], Table]] = {
    "pipes": pipes_table,
    "consumers": consumers_table,
    "problems": lambda route: problems_table(route.findings, route.district, route.inputs),
}
