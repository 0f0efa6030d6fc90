"""The named styles of each result table. The first is the default."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFields,
    QgsMapLayerStyle,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..engine.base.text import N_
from ..engine.findings.finding import ERROR, KINDS
from ..engine.findings.input_findings import GAP
from ..engine.findings.titles import TITLES
from ..engine.reading.uses import UNHEATED
from ..engine.results.table import Table
from ..engine.site.fittings import FITTING_NAMES
from . import symbols as s
from .labels import SEVERITY_NAMES, label_of
from .legends import (
    UNHEATED_COLOUR,
    Rule,
    building_symbol,
    classes_round_zero,
    rules_by_heat,
    rules_by_origin,
    value_classes,
)
from .translation import tr

Styles = dict[str, str]  # QML by name

PIPE_THEMES = {
    N_("Size"): "dn",
    N_("Pressure"): "p_max_bar",
    N_("Gradient"): "grad_pa_m",
    N_("Velocity"): "vel_m_s",
    N_("Heat loss"): "loss_w_m",
    N_("Heat density"): "dens_mwh_m",
}
_LIMIT_CODES = sorted({kind.code for kind in KINDS if kind.severity == ERROR})
_BROKEN = '"status" IN ({})'.format(", ".join(f"'{code}'" for code in _LIMIT_CODES))
_CARRIES = '"consumers" > 0'
_FITTING_SYMBOLS = {
    "vent": ("triangle", s.SKY, 3.8, s.INK, 0),
    "drain": ("triangle", s.INK, 3.8, "white", 180),
    "valve": ("diamond", s.YELLOW, 3.0, s.INK, 0),
    "manhole": ("square", s.PURPLE, 3.4, s.INK, 0),
    "anchor": ("cross2", s.INK, 1.8, s.INK, 0),
    "loop": ("hexagon", "white", 2.4, s.INK, 0),
    "tee": ("circle", s.GREY, 1.3, "white", 0),
    "bend": ("square", "white", 1.3, s.INK, 0),
    "reducer": ("pentagon", s.ORANGE, 2.0, s.INK, 0),
    "bypass": ("circle", s.VERMILION, 2.0, "white", 0),
}
_MINOR_FITTINGS = ("valve", "bypass", "anchor", "loop", "tee", "bend", "reducer")
_IN_TIPS = "kind product load_kw vel_m_s p_max_bar dp_bar message status peak_kw peak_from est_use"
_CLOSE_SCALE = 2_500  # minor things show from here inwards


@dataclass(frozen=True)
class Look:
    rules: list[Rule]
    label: str = ""  # an expression
    minor: tuple[str, ...] = ()  # filters of the rules that only show close up


def styles_of(table: Table, fields: QgsFields, wkb_type: Any) -> Styles:
    geometry = QgsWkbTypes.geometryType(wkb_type)
    # Not createMemoryLayer: PyQt learns too late that a layer made by C++ was deleted in a worker,
    # and then takes the next one at that address for dead.
    columns = "&".join(f"field={quote(name, safe='')}:string" for name in fields.names())
    layer = QgsVectorLayer(f"{QgsWkbTypes.displayString(wkb_type)}?{columns}", "style", "memory")
    for field in table.fields:
        layer.setFieldAlias(layer.fields().indexOf(field.name), label_of(field))
    layer.setMapTipTemplate(_map_tip(table))
    styles = {}
    for name, look in _looks(table, geometry == QgsWkbTypes.GeometryType.PolygonGeometry).items():
        dress(layer, look)
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        styles[name] = style.xmlData()
    return styles


def apply_styles(layer: QgsVectorLayer, styles: Styles) -> None:
    manager = layer.styleManager()
    manager.reset()
    for name in set(manager.styles()) - {manager.currentStyle()}:
        manager.removeStyle(name)  # newer QGIS has loaded them from the file already
    for index, (name, qml) in enumerate(styles.items()):
        if index:
            manager.addStyle(name, QgsMapLayerStyle(qml))
        else:
            QgsMapLayerStyle(qml).writeToLayer(layer)
            manager.renameStyle(manager.currentStyle(), name)


def dress(layer: QgsVectorLayer, look: Look) -> None:
    if not look.rules:
        return
    root = QgsRuleBasedRenderer.Rule(None)
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    for index, (label, where, symbol) in enumerate(look.rules):
        symbol.symbolLayer(0).setRenderingPass(index if is_line else len(look.rules) - index)
        rule = QgsRuleBasedRenderer.Rule(symbol, filterExp=where, label=label)
        if where in look.minor:
            rule.setMinimumScale(_CLOSE_SCALE)
        root.appendChild(rule)
    layer.setRenderer(QgsRuleBasedRenderer(root))
    layer.setLabeling(_labelling(look.label, is_line) if look.label else None)
    layer.setLabelsEnabled(bool(look.label))


def _labelling(expression: str, along_line: bool) -> Any:
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    text = settings.format()
    text.setSize(7.5 if along_line else 9)
    text.setColor(QColor(s.INK))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings.setFormat(text)
    settings.dist = 0.8 if along_line else 3.5
    settings.scaleVisibility, settings.minimumScale = along_line, 15_000
    if along_line:
        settings.placement = QgsPalLayerSettings.Placement.Line
        settings.lineSettings().setMergeLines(True)
        settings.thinningSettings().setMinimumFeatureSize(9)
    return QgsVectorLayerSimpleLabeling(settings)


def _map_tip(table: Table) -> str:
    """Users' text goes into the tip as text, never as markup."""
    lines = []
    for field in (field for field in table.fields if field.name in _IN_TIPS.split()):
        value = f"replace(\"{field.name}\", array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
        if field.type is float:
            value = f'round("{field.name}", {field.digits})'
        lines.append(f"{label_of(field)}: [% {value} %]")
    return "<br>".join(lines)


def _looks(table: Table, has_areas: bool) -> dict[str, Look]:
    if table.name == "pipes":
        themes = {
            tr(name): _by_size(table) if field == "dn" else _graded(table, field)
            for name, field in PIPE_THEMES.items()
        }
        return {**themes, **_by_value(table, has_areas)}
    if table.name == "route_pipes":
        return {tr("Heat density"): _graded(table, "dens_mwh_m"), **_by_value(table, has_areas)}
    if table.name == "buildings":
        return {
            tr("Annual heat"): Look(rules_by_heat(has_areas)),
            tr("Origin"): Look(rules_by_origin(has_areas)),
        }
    if table.name.endswith("consumers"):
        return {tr("Status"): _consumers(table, has_areas), **_by_value(table, has_areas)}
    makers = {"nodes": _nodes, "problems": lambda: _problems(table), "fittings": _fittings}
    return {tr("Status"): makers[table.name]() if table.name in makers else Look([])}


def _pipe_rules(table: Table, carrying: Iterable[Rule]) -> list[Rule]:
    """Only the states that occur get into the legend."""
    present = set(table.columns["status"])
    halo = s.line(s.ALARM, s.halo_width_mm(table.columns.get("dn", np.zeros(0))))
    broken = [(tr("Limit broken"), _BROKEN, halo)]
    unused = [
        (label, f"\"status\" = '{code}'", symbol)
        for code, label, symbol in (
            ("idle", tr("Dead end"), s.line(s.GREY, 0.4, "dot")),
            ("open", tr("Loop opened"), s.line(s.INK, 0.4, "dash")),
            ("unconnected", tr("Not connected"), s.line(s.ORANGE, 0.9, "dash")),
        )
        if code in present
    ]
    return [*(broken if present.intersection(_LIMIT_CODES) else ()), *carrying, *unused]


def _by_size(table: Table) -> Look:
    sizes = np.unique(table.columns["dn"][table.columns["consumers"] > 0])
    rules = [
        (f"DN {dn:g}", f'"dn" = {dn:g} AND {_CARRIES}', s.line(colour, s.pipe_width_mm(dn)))
        for dn, colour in zip(sizes, s.ramp(len(sizes)))
    ]
    label = f"if({_CARRIES} AND (\"role\" = 'main' OR @map_scale < 1500), 'DN ' || \"dn\", NULL)"
    return Look(_pipe_rules(table, rules), label)


def _graded(table: Table, name: str) -> Look:
    values = table.columns[name][table.columns["consumers"] > 0]
    inner = np.quantile(values, (0.2, 0.4, 0.6, 0.8, 0.95)) if len(values) else ()
    digits = 3 if name == "p_max_bar" else 2
    return _in_classes(
        table, value_classes(name, sorted({float(f"{e:.{digits}g}") for e in inner}))
    )


def _in_classes(table: Table, classes: Iterable[tuple[str, str, str]]) -> Look:
    rules = []
    for label, where, colour in classes:
        symbol = s.line(colour, 1.0)
        width = QgsProperty.fromExpression("if(\"role\" = 'main', 1.3, 0.5)")
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyStrokeWidth, width
        )
        rules.append((label, f"{where} AND {_CARRIES}", symbol))
    return Look(_pipe_rules(table, rules))


def _by_value(table: Table, has_areas: bool) -> dict[str, Look]:
    """Pipes and consumers share the theme's name, so that they can be switched together."""
    if not np.isfinite(table.columns["npv"]).any():
        return {}
    name, classes = tr("Net present value"), classes_round_zero("npv", table.columns["npv"])
    if table.name.endswith("pipes"):
        return {name: _in_classes(table, classes)}
    rules = [(text, where, building_symbol(colour, has_areas)) for text, where, colour in classes]
    rules.append(
        (tr("No value"), '"npv" IS NULL', building_symbol(UNHEATED_COLOUR, has_areas, 1.3))
    )
    return {name: Look(rules)}


def _consumers(table: Table, has_areas: bool) -> Look:
    def symbol(shape: str, colour: str, size: float) -> Any:
        if has_areas:
            return s.fill(colour, s.INK if size > 2 else "#9a9288", 0.4 if size > 2 else 0.1)
        return s.marker(shape, colour if size > 2 else "#6d655b", size)

    unheated = f"\"status\" = '{UNHEATED}'"
    left_out = f'"node_id" IS NULL AND NOT {unheated}'
    rules = [(tr("Left out"), left_out, symbol("square", s.ORANGE, 2.4))]
    if table.name == "consumers":
        rules.insert(0, (tr("Critical consumer"), '"critical" = 1', symbol("star", s.YELLOW, 5)))
        rules.insert(1, (tr("Limit broken"), _BROKEN, symbol("diamond", s.ALARM, 3)))
        if any(table.columns["advice"]):
            broken_rule = f'"advice" IS NOT NULL AND NOT {_BROKEN}'
            rules.append((tr("See its advice"), broken_rule, symbol("circle", s.SKY, 2.1)))
    rules.append((tr("Connected"), '"node_id" IS NOT NULL', symbol("circle", "#d9d0c3", 1.3)))
    if UNHEATED in set(table.columns["status"]):
        rules.append((tr("Unheated"), unheated, building_symbol(UNHEATED_COLOUR, has_areas, 1.0)))
    return Look(rules)


def _nodes() -> Look:
    others = "\"kind\" <> 'plant'"
    rules = [
        (tr("Plant"), "\"kind\" = 'plant'", s.marker("square", s.INK, 4.4)),
        (tr("Node"), others, s.marker("circle", "white", 1.0, s.INK)),
    ]
    return Look(rules, minor=(others,))


def _problems(table: Table) -> Look:
    # A gap shares its code with the many consumers that it cuts off, and must stand out from them.
    gap = next((each for each in table.columns["message"] if each.kind is GAP), None)
    is_gap = f'("code" = \'{GAP.code}\' AND "limit_val" IS {gap.limit})' if gap else "FALSE"
    rules = [
        (
            tr(SEVERITY_NAMES[name]),
            f"\"severity\" = '{name}' AND NOT {is_gap}",
            s.problem_marker(name, size),
        )
        for name, size in (("error", 6.0), ("warning", 4.5), ("info", 1.8))
    ]
    if gap:
        rules.insert(1, (tr("Gap in a line"), is_gap, s.marker("circle", s.YELLOW, 4.5, s.INK)))
    quoted = QgsExpression.quotedString
    titles = ", ".join(quoted(t) for code in _LIMIT_CODES for t in (code, tr(TITLES[code])))
    limit = f'if("severity" = \'error\', map({titles})["code"], NULL)'
    return Look(rules, f"if({is_gap}, {quoted(tr('Gap in a line'))}, {limit})")


def _fittings() -> Look:
    where = {kind: f"\"kind\" = '{kind}'" for kind in FITTING_NAMES}
    rules = [
        (tr(FITTING_NAMES[k]), where[k], s.marker(*look)) for k, look in _FITTING_SYMBOLS.items()
    ]
    return Look(rules, minor=tuple(where[kind] for kind in _MINOR_FITTINGS))
