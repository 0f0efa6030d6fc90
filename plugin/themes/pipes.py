"""The themes of pipes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from qgis.core import QgsProperty, QgsSymbolLayer

from ...engine.base.arrays import Array
from ...engine.base.text import N_
from ...engine.network.model import SHUT
from ...engine.results.table import Table
from .. import symbols as s
from ..labels import size_prefix
from ..legends import Rule, classes_round_zero, inner_edges, value_classes
from ..translation import tr
from .look import (
    AREAS,
    BROKEN,
    LIMIT_CODES,
    SPARE,
    VALUE,
    Look,
    flow_field,
    has_one_pipe,
    known,
    plant_classes,
    pressure_classes,
    status_in,
    zone_classes,
)

Classes = Iterable[tuple[str, str, str]]  # label, filter, colour

_GRADED = {
    N_("Pressure"): "p_max_bar",
    N_("Gradient"): "grad_pa_m",
    N_("Velocity"): "vel_m_s",
    N_("Heat loss"): "loss_w_m",
    N_("Heat density"): "dens_mwh_m",
}
_UNUSED = {
    "idle": (N_("No flow"), s.GREY, 0.6, "dot"),
    "open": (N_("Loop opened"), s.INK, 0.4, "dash"),
    SHUT: (N_("Shut"), s.INK, 0.6, "dash"),
    "unconnected": (N_("Not connected"), s.ORANGE, 0.9, "dash"),
}
_IN_USE = f"NOT {status_in(*_UNUSED)}"
_WORTH_A_LABEL = f"{_IN_USE} AND (\"role\" = 'main' OR @map_scale < 1500)"
_BY_ROLE = "if(\"role\" = 'main', 1.3, 0.5)"
# Pipes that are short on the map take turns, so that a row of them has an arrow every 15 mm or so.
_ROOM_FOR_AN_ARROW = (
    '"length_m" * 1000 / @map_scale > '
    'if("role" = \'main\', min(7, 0.5 + 15 * ("pipe_id" * 0.618 % 1)), 12)'
)
_FAINT = "#b9b9b9"


def pipe_looks(table: Table) -> dict[str, Look]:
    if table.name == "route_pipes":
        if not len(known(table, "dens_mwh_m")) and len(known(table, "flow_m3_h")):
            return {tr("Flow"): _graded(table, "flow_m3_h")}
        return {tr("Heat density"): _graded(table, "dens_mwh_m"), **_by_value(table)}
    looks = {tr("Size"): _by_size(table)}
    if len(known(table, "dn_r")):
        looks[tr("Condensate line")] = _by_size(table, "dn_r")
    if len(known(table, "flow_kg_s")):
        looks[tr("Flow")] = _by_flow(table)
    for name, field in _GRADED.items():
        if len(known(table, field)):
            looks[tr(name)] = _graded(table, field)
    if has_one_pipe(table):  # its highest pressure is the plant's nearly everywhere
        classes = _and_the_missing(table, *pressure_classes(table, "p_min_bar"))
        looks[tr("Pressure")] = _in_classes(table, classes)
    if len(plants := plant_classes(table)) > 1:
        looks[tr(AREAS)] = _in_classes(table, plants)
    if len(zones := zone_classes(known(table, "zone"))) > 1:
        zoned = {tr("Pressure zones"): replace(_in_classes(table, zones), label=_size_label(table))}
        looks = {**zoned, **looks} if _has_exchanger(table) else {**looks, **zoned}
    if len(known(table, "cut_kw")):
        looks[tr(SPARE)] = _numbered(table)  # the places' fields come with this one
        looks[tr("Load cut off by a failure")] = _by_failure(table)
    return {**looks, **_by_value(table)}


def _size_label(table: Table) -> str:
    return f"if({_WORTH_A_LABEL}, '{size_prefix(table.has_outer_sizes)} ' || \"dn\", NULL)"


def _is_in_use(table: Table) -> Array:
    return ~np.isin(table.columns["status"], list(_UNUSED))


def _in_use(table: Table, name: str) -> Array:
    return np.asarray(table.columns[name], float)[_is_in_use(table)]


def _has_several_ways(table: Table) -> bool:
    """In a single tree the water's direction goes without saying."""
    ends = _in_use(table, "to_node")
    return len(np.unique(ends)) < len(ends) or len(np.unique(known(table, "plant_fid"))) > 1


def _has_exchanger(table: Table) -> bool:
    """Zones meet only there. Those of separate plants need no theme to tell them apart."""
    nodes = np.append(_in_use(table, "from_node"), _in_use(table, "to_node"))
    in_zones = np.column_stack((nodes, np.tile(_in_use(table, "zone"), 2)))
    return len(np.unique(in_zones, axis=0)) > len(np.unique(nodes))


def _pipe_rules(table: Table, in_use: Iterable[Rule], with_arrows: bool = False) -> list[Rule]:
    """Only the states that occur get into the legend."""
    present, rules = set(table.columns["status"]), list(in_use)
    if present.intersection(LIMIT_CODES):
        halo = s.line(s.ALARM, s.halo_width_mm(known(table, "dn")))
        rules.insert(0, (tr("Limit broken"), BROKEN, halo))
    for code, (label, colour, width, style) in _UNUSED.items():
        if code in present:
            symbol = s.line(colour, width, style)
            if code == SHUT:
                symbol.appendSymbolLayer(s.midway(s.marker("cross_fill", s.INK, 4, angle=45)))
            rules.append((tr(label), status_in(code), symbol))
    if len(known(table, "flow_kg_s")) and (with_arrows or _has_several_ways(table)):
        flows = f'{_IN_USE} AND "flow_kg_s" > 0'
        rules.append((tr("Direction of the supply"), flows, s.arrows(_ROOM_FOR_AN_ARROW)))
    return rules


def _in_classes(
    table: Table, classes: Classes, width: str = _BY_ROLE, with_arrows: bool = False
) -> Look:
    rules = []
    for label, where, colour in classes:
        symbol = s.line(colour, 1.0)
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyStrokeWidth, QgsProperty.fromExpression(width)
        )
        rules.append((label, f"{where} AND {_IN_USE}", symbol))
    return Look(_pipe_rules(table, rules, with_arrows))


def _and_the_missing(table: Table, name: str, classes: Classes) -> Classes:
    """No pipe may vanish from the map for want of a value."""
    if np.isfinite(_in_use(table, name)).all():
        return classes
    return [(tr("No value"), f'"{name}" IS NULL', _FAINT), *classes]


def _by_size(table: Table, name: str = "dn") -> Look:
    sizes, prefix = np.unique(_in_use(table, name)), size_prefix(table.has_outer_sizes)
    rules = [
        (
            f"{prefix} {dn:g}",
            f'"{name}" = {dn:g} AND {_IN_USE}',
            s.line(colour, s.pipe_width_mm(dn)),
        )
        for dn, colour in zip(sizes, s.ramp(len(sizes)))
    ]
    return Look(_pipe_rules(table, rules), _size_label(table).replace('"dn"', f'"{name}"'))


def _graded(table: Table, name: str) -> Look:
    edges = inner_edges(_in_use(table, name), 3 if name == "p_max_bar" else 2)
    return _in_classes(table, _and_the_missing(table, name, value_classes(name, edges)))


def _by_flow(table: Table) -> Look:
    name = flow_field(table)
    flows = _in_use(table, name)
    width = f'0.35 + 2.2 * sqrt("{name}" / {flows.max(initial=1e-9):.3g})'
    look = _in_classes(table, value_classes(name, inner_edges(flows)), width, True)
    amount = f'format_number("{name}", if("{name}" < 1, 2, 1))'
    return replace(look, label=f"if({_WORTH_A_LABEL}, {amount}, NULL)")


def _numbered(table: Table) -> Look:
    """A quiet ground for the places' spare load, on which the limiting pipe can be found."""
    look = _in_classes(table, [(tr("Pipe, with its number"), "TRUE", _FAINT)])
    return replace(look, label='"pipe_id"')


def _by_failure(table: Table) -> Look:
    cut = _in_use(table, "cut_kw")
    edges = inner_edges(cut[cut > 0])
    graded = value_classes("cut_kw", edges, s.ramp(len(edges) + 1, s.MILD_TO_GRAVE))
    classes = [(text, f'"cut_kw" > 0 AND {where}', colour) for text, where, colour in graded]
    if (cut <= 0).any():
        classes.insert(0, (tr("Nobody is cut off"), '"cut_kw" <= 0', s.BLUE))
    return _in_classes(table, _and_the_missing(table, "cut_kw", classes))


def _by_value(table: Table) -> dict[str, Look]:
    if not len(values := known(table, "npv")):
        return {}
    classes = _and_the_missing(table, "npv", classes_round_zero("npv", values))
    return {tr(VALUE): _in_classes(table, classes)}
