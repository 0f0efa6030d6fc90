"""The named styles of each result table. The first is the default."""

from __future__ import annotations

import re
from typing import Any
from urllib.parse import quote

from qgis.core import (
    QgsFields,
    QgsMapLayerStyle,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..engine.results.table import Table
from . import symbols as s
from .labels import label_of
from .legends import rules_by_heat, rules_by_origin
from .themes.look import Look, has_one_pipe
from .themes.marks import fitting_look, problem_looks
from .themes.pipes import pipe_looks
from .themes.places import consumer_looks, node_looks, plant_look, station_look
from .translation import tr

Styles = dict[str, str]  # QML by name

_IN_TIPS = re.compile(
    "kind|product|load_kw|flow_kg_s|vel_m_s|p_max_bar|dp_bar|message|status|peak_kw|peak_from|"
    r"est_use|heat_kw|head_bar|share_\d+|spare_kw|limit_pipe|limit_by|cut_kw|"
    "lack_pct|control|speed_pct"
)
_IN_STATION_TIPS = re.compile(f"{_IN_TIPS.pattern}|zone|pump_kw|(in|p)_[sr]_bar|t_s_c")
_IN_ONE_PIPE_TIPS = re.compile(
    f"{_IN_TIPS.pattern}|flow_m3_h|p_min_bar|(p_s|gauge|need)_bar|product_r|load_kg_h|detail"
)
_CLOSE_SCALE = 2_500  # minor things show from here inwards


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
    for index, (label, where, given) in enumerate(look.rules):
        symbol = given.clone()  # a rule owns its symbol, and themes may share one
        for part in range(symbol.symbolLayerCount()):
            symbol.symbolLayer(part).setRenderingPass(index if is_line else len(look.rules) - index)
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
    lines, wanted = [], _IN_STATION_TIPS if table.name == "stations" else _IN_TIPS
    if has_one_pipe(table):
        wanted = _IN_ONE_PIPE_TIPS
    for field in (field for field in table.fields if wanted.fullmatch(field.name)):
        value = f"replace(\"{field.name}\", array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
        if field.type is float:
            value = f'round("{field.name}", {field.digits})'
        elif field.type is int:
            value = f'"{field.name}"'
        lines.append(f"{label_of(field)}: [% {value} %]")
    return "<br>".join(lines)


def _looks(table: Table, has_areas: bool) -> dict[str, Look]:
    if table.name.endswith("pipes"):
        return pipe_looks(table)
    if table.name.endswith("consumers"):
        return consumer_looks(table, has_areas)
    if table.name == "problems":
        return problem_looks(table)
    if table.name == "nodes":
        return node_looks(table)
    if table.name == "buildings":
        return {
            tr("Annual heat"): Look(rules_by_heat(has_areas)),
            tr("Origin"): Look(rules_by_origin(has_areas)),
        }
    makers = {
        "plants": plant_look,
        "stations": station_look,
        "fittings": fitting_look,
    }
    return {tr("Status"): makers[table.name](table) if table.name in makers else Look([])}
