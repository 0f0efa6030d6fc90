"""The columns, geometry and numbers that the designs of all media have."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array, reversed_within
from ..base.units import BAR, FOOT, KPA, KW, MM, MWH, PERCENT
from ..findings import input_findings, rule_findings
from ..findings.condensing import tally
from ..findings.finding import first_cause
from ..findings.state_findings import NEEDS_PROTECTION
from ..operating.design import AnyDesign
from ..reading.spans import KEEP_Z_FIELD
from ..settings import Medium
from ..site.advice import Advice
from .common import (
    network_numbers,
    padded,
    pipe_columns,
    pipe_geometry,
    problems_table,
    profile_points,
)
from .marks import mark_columns
from .stations import station_nodes
from .table import Table


def _advice(design: AnyDesign, count: int, marked: Callable[[Advice], Array]) -> list[str | None]:
    codes = np.full(count, "", object)
    for kind in dict.fromkeys(each.kind for each in design.advice):
        rows = np.concatenate([marked(each) for each in design.advice if each.kind is kind])
        codes[np.unique(rows)] += kind.code + " "
    return [each.strip() or None for each in codes]


def by_pipe(design: AnyDesign, values: Callable[[Any], Array], fill: Any = 0.0) -> Array:
    """From each subnet's live pipes."""
    return padded(design.joined(values), len(design.network.pipes), fill)


def by_consumer(design: AnyDesign, values: Callable[[Any], Array], if_left_out: float) -> Array:
    """By row, from each subnet's consumers."""
    column = np.full(len(design.network.consumer_node), float(if_left_out))
    column[design.joined(lambda z: z.subnet.consumer_rows)] = design.joined(values)
    return column


def laid_pipes(design: AnyDesign) -> Table:
    """Each runs the way that its supply does."""
    network, catalogue, site = design.network, design.conditions.catalogue, design.site
    pipes, paths, count = network.pipes, network.pipes.paths, len(network.pipes)
    product = design.joined(lambda z: z.sized.product)
    expansion = design.joined(lambda z: z.sized.placed.expansion)
    status = [*(each.pipe_status for each in design.verdicts), pipes.state[len(product) :]]
    columns = {
        **pipe_columns(network, design.conditions.annual_heat(network.district.loads)),
        "flow_kg_s": by_pipe(design, lambda z: z.sized.flow),
        "dn": np.append(catalogue.of("dn")[product], pipes.fixed_dn[len(product) :]).round(),
        "product": padded(catalogue.of("name").astype(object)[product], count, None),
        "inner_mm": padded((catalogue.of("bore") / MM).round(6)[product], count),
        "vel_m_s": by_pipe(design, lambda z: z.sized.velocity),
        "grad_pa_m": by_pipe(design, lambda z: z.sized.gradient),
        "dp_s_kpa": by_pipe(design, lambda z: z.sized.supply_drop) / KPA,
        "cost": by_pipe(design, lambda z: z.investment),
        "expand_mm": padded(
            np.where(catalogue.of("is_steel")[product], expansion / MM, np.nan), count
        ),
        "site_class": padded(site.site_class if site else np.empty(0), count, None),
        "cathodic": padded(site.cathodic if site else np.empty(0), count),
        "advice": _advice(design, count, lambda each: each.pipes),
        "status": np.concatenate(status),
    }
    z, marks = None, mark_columns(network)
    if KEEP_Z_FIELD in marks:  # the lines then have Z values, which must agree with the DEM
        paths = replace(paths, drawn=profile_points(paths))
    if np.isfinite(paths.drawn_z).any():
        z = np.where(np.isnan(paths.drawn_z), paths.z, paths.drawn_z)
        z = z / (FOOT if design.conditions.settings.geometry.height_unit == "ft" else 1)
    points, start = pipe_geometry(paths, network.district.frame, design.inputs.lines.crs, z)
    points = points[reversed_within(start, by_pipe(design, lambda z: z.runs_back, False))]
    table = Table("pipes", columns, "lines", points, start, pipes.row, medium=medium_of(design))
    return table.with_more(marks)


def laid_nodes(design: AnyDesign, columns: dict[str, Array]) -> Table:
    """`columns` are the medium's own, for all nodes."""
    network, nodes, count = design.network, design.network.nodes, len(design.network.nodes.z)
    kind = np.where(np.isin(np.arange(count), network.consumer_node), "consumer", "junction")
    kind[station_nodes(design)] = "station"
    margin, status = zip(*((each.node_margin, each.node_status) for each in design.verdicts))
    columns = {
        "node_id": nodes.ids(np.arange(count)),
        "kind": np.where(nodes.is_plant, "plant", kind),
        "z_m": nodes.z,
        "margin_bar": padded(np.concatenate(margin) / BAR, count),
        "status": padded(np.concatenate(status), count, input_findings.IDLE.code),
        **columns,
    }
    points = network.district.frame.give(nodes.xy[nodes.is_own], design.inputs.lines.crs)
    columns = {name: each[nodes.is_own] for name, each in columns.items()}
    return Table("nodes", columns, "lines", points, medium=medium_of(design))


def served_consumers(design: AnyDesign) -> Table:
    network, loads = design.network, design.network.district.loads
    status, rows = network.consumer_state.copy(), np.arange(len(loads.peak))
    for subnet, verdict in zip(network.subnets, design.verdicts):
        status[subnet.consumer_rows] = verdict.consumer_status
    columns = {
        "src_fid": network.district.consumers.layer.fids,
        "node_id": network.nodes.ids(network.consumer_node),
        "load_kw": loads.peak / KW,
        "heat_mwh_a": design.conditions.annual_heat(loads) / MWH,
        "status": status,
        "advice": _advice(design, len(rows), lambda each: each.consumers),
    }
    return Table("consumers", columns, "consumers", input_row=rows, medium=medium_of(design))


def fittings_table(design: AnyDesign) -> Table:
    groups = [
        (subnet, each) for subnet, own in zip(design.subnets, design.fittings) for each in own
    ]
    pipe = np.concatenate([subnet.subnet.first_pipe + each.pipe for subnet, each in groups])
    xyz = np.concatenate([each.xyz for _, each in groups])

    def optional(name: str) -> Array:
        given = ((getattr(each, name), len(each.pipe)) for _, each in groups)
        return np.concatenate([np.full(n, np.nan) if own is None else own for own, n in given])

    columns = {
        "kind": [each.kind for _, each in groups for _ in each.pipe],
        "pipe_id": pipe + 1,
        "dn": design.dn[pipe].round(),
        "z_m": xyz[:, 2],
        "travel_mm": optional("travel") / MM,
        "bypass_kgs": optional("flow"),
    }
    points = design.network.district.frame.give(xyz[:, :2], design.inputs.lines.crs)
    return Table("fittings", columns, "lines", points, medium=medium_of(design))


def design_problems(design: AnyDesign) -> Table:
    return problems_table(design.findings, design.network.district, design.inputs)


def laid_numbers(design: AnyDesign) -> dict[str, Any]:
    network, found = design.network, tally(design.findings)
    rules = (*rule_findings.OF_RULES, *medium_of(design).own_rules)
    return {
        "MEDIUM": medium_of(design).key,
        "FEASIBLE": design.feasible,
        **network_numbers(network, design.conditions.annual_heat(network.district.loads)),
        "DOUBTS": sum(count for kind, count in found.items() if kind.casts_doubt),
        "CHECK_FIRST": first_cause(design.findings),
        "UNPROTECTED": sum(n for kind, n in found.items() if kind.code == NEEDS_PROTECTION),
        "HAS_ELEVATIONS": found.keys().isdisjoint((input_findings.FLAT, input_findings.ONE_HEIGHT)),
        "RULES_BROKEN": sum(kind in found for kind in rules),
    }


def gap_pct(cost: float, bound: float) -> float:
    return round(max(cost - bound, 0) / (cost or 1) / PERCENT, 9)


def medium_of(design: AnyDesign) -> Medium:
    medium: Medium = design.conditions.settings.medium
    return medium
