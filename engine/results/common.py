"""Columns and tables that design, route and inspect have in common."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.arrays import Array, least_of_each, offsets
from ..base.units import KW, MWH
from ..findings import input_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.model import LIVE, Network, Paths
from ..reading.frame import Frame
from ..reading.inputs import Inputs
from ..reading.spread import SPREAD_NUMBERS
from ..reading.uses import UNHEATED
from .table import Table

_PROFILE_TOLERANCE_M = 0.05  # less gives the pipes more vertices; more flattens crests and dips


def padded(values: Array, count: int, fill: Any = np.nan) -> Array:
    """The live pipes' or nodes' values, and `fill` for the rest."""
    return np.append(values, np.full(count - len(values), fill))


def problems_table(findings: Iterable[Finding], district: District, inputs: Inputs) -> Table:
    table = findings_table(findings, district.frame, "lines", inputs.lines.crs)
    return replace(table, medium=district.lines.settings.medium)


def findings_table(findings: Iterable[Finding], frame: Frame, like: str, crs: Any) -> Table:
    listed = list(findings)
    xy = np.array([finding.xy for finding in listed]).reshape(-1, 2)
    columns = {
        "code": [finding.kind.code for finding in listed],
        "severity": [finding.kind.severity for finding in listed],
        "message": listed,
        "value": [finding.value for finding in listed],
        "limit_val": [finding.limit for finding in listed],
        "layer": [finding.layer for finding in listed],
        "src_fid": [finding.fid for finding in listed],
        "state": [finding.state.key if finding.state else None for finding in listed],
        "station": [finding.state.station if finding.state else None for finding in listed],
    }
    return Table("problems", columns, like, frame.give(xy, crs))


def pipe_columns(network: Network, annual_heat: Array) -> dict[str, Any]:
    """What is known of the pipes before they are sized. `annual_heat` is J for each consumer."""
    pipes, loads = network.pipes, network.district.loads

    def fed(per_consumer: Array) -> Array:
        sums = [
            z.tree.sum_below(z.at_nodes(per_consumer[z.consumer_rows])) for z in network.subnets
        ]
        return padded(np.concatenate(sums), len(pipes), 0)

    lengths = [subnet.trench_fed for subnet in network.subnets]
    heat = fed(annual_heat) / MWH
    fids = [*network.district.lines.layer.fids, None]
    return {
        "pipe_id": np.arange(len(pipes)) + 1,
        "src_fid": [fids[row] for row in pipes.row.tolist()],
        "from_node": network.nodes.ids(pipes.from_node),
        "to_node": network.nodes.ids(pipes.to_node),
        "role": np.where(pipes.is_service, "service", "main").tolist(),
        "length_m": pipes.length,
        "consumers": fed(np.ones(len(loads.peak))),
        "load_kw": fed(loads.peak) / KW,
        "heat_mwh_a": heat,
        "dens_mwh_m": heat / padded(np.concatenate(lengths), len(pipes), 1),
        "status": pipes.state,
    }


def profile_points(paths: Paths) -> Array:
    """The drawn vertices, and as many of the DEM's as it takes to follow the ground."""
    keep, walked = paths.drawn.copy(), np.cumsum(paths.step + 1e-9)
    while True:
        error = abs(np.interp(walked, walked[keep], paths.z[keep]) - paths.z)
        off = np.flatnonzero(error > _PROFILE_TOLERANCE_M)
        if not len(off):
            return keep
        keep[off[least_of_each(np.cumsum(keep)[off], -error[off])]] = True


def pipe_geometry(paths: Paths, frame: Frame, crs: Any, z: Array | None) -> tuple[Array, Array]:
    """The drawn vertices in a CRS, with `z` if given, and the offsets of each pipe's."""
    points = frame.give(paths.xy[paths.drawn], crs)
    if z is not None:
        points = np.column_stack((points, z[paths.drawn]))
    return points, offsets(np.bincount(paths.pipe[paths.drawn]))


def network_numbers(network: Network, annual_heat: Array | None = None) -> dict[str, Any]:
    connected = network.consumer_node >= 0
    trench = float(network.pipes.length[network.pipes.state == LIVE].sum())
    loads, counts = network.district.loads, network.district.consumers.layer.in_area
    unheated = network.consumer_state == UNHEATED
    unserved = ~connected & (network.consumer_state == input_findings.TOO_FAR.code)
    numbers: dict[str, Any] = {
        "TRENCH_M": trench,
        "CONNECTED": int(connected.sum()),
        "UNCONNECTED": int((~connected & ~unheated).sum()),
        "UNSERVED": int(unserved.sum()),
        "UNHEATED": int((unheated & counts).sum()),
        "OUTSIDE_AREA": int((~counts).sum()),
        "ESTIMATED": int((connected & loads.is_estimate).sum()),
    }
    if annual_heat is not None:
        sold = float(annual_heat[connected].sum() / MWH)
        numbers.update(HEAT_SOLD_MWH_A=sold, DENSITY_MWH_M=sold / trench if trench else None)
        numbers["UNSERVED_MWH_A"] = float(np.nansum(annual_heat[unserved]) / MWH)
        numbers.update(dict.fromkeys(SPREAD_NUMBERS))
        if loads.spread:
            numbers.update(loads.spread.numbers(annual_heat / MWH, connected))
    return numbers
