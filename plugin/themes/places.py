"""The themes of consumers, nodes, plants and stations."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsExpression

from ...engine.findings.limit_findings import SHUT_OFF
from ...engine.reading.uses import UNHEATED
from ...engine.results.table import Table
from .. import symbols as s
from ..labels import STATION_NAMES
from ..legends import (
    UNHEATED_COLOUR,
    Rule,
    building_symbol,
    classes_round_zero,
    value_classes,
)
from ..translation import tr
from .look import (
    AREAS,
    BROKEN,
    LACKING,
    LIMIT_CODES,
    SPARE,
    VALUE,
    Look,
    flow_field,
    has_one_pipe,
    known,
    plant_classes,
    plant_name,
    pressure_classes,
    status_in,
)

_UNMIXED_PCT = 95  # a consumer with less from its main plant is shown as fed by several
_SPARE_EDGES_KW = (10, 30, 100, 300, 1000)  # fixed, so that two states can be compared
_LACK_EDGES_PCT = (5, 20, 50)
_LABEL_SCALE = 5_000  # values are written at the places from here inwards
_IS_PLANT = "\"kind\" = 'plant'"
_CUT_OFF = status_in(SHUT_OFF.code)


def consumer_looks(table: Table, has_areas: bool) -> dict[str, Look]:
    looks = {tr("Status"): _by_status(table, has_areas)}
    if has_one_pipe(table) and len(known(table, "p_s_bar")):
        looks[tr("Pressure")] = Look(
            _buildings(table, *pressure_classes(table, "p_s_bar"), has_areas)
        )
    if len(known(table, "npv")):
        classes = classes_round_zero("npv", known(table, "npv"))
        looks[tr(VALUE)] = Look(_buildings(table, "npv", classes, has_areas))
    if table.name == "consumers" and (look := _by_plant(table, has_areas)):
        looks[tr(AREAS)] = look
    if len(known(table, "spare_kw")):
        rules = _buildings(table, "spare_kw", _spare_classes(), has_areas)
        looks[tr(SPARE)] = Look(rules, _spare_label())
    if known(table, "lack_pct").any():  # it is then what the user came for
        looks = {tr(LACKING): _by_shortage(table, has_areas), **looks}
    return looks


def node_looks(table: Table) -> dict[str, Look]:
    plant, others = (tr("Plant"), _IS_PLANT, s.marker("square", s.INK, 4.4)), f"NOT {_IS_PLANT}"
    node = (tr("Node"), others, s.marker("circle", "white", 1.0, s.INK))
    looks = {tr("Status"): Look([plant, node], minor=(others,))}
    if len(known(table, "spare_kw")):
        rules = [
            (label, f"\"kind\" = 'junction' AND {where}", s.marker("diamond", colour, 2.2))
            for label, where, colour in _spare_classes()
        ]
        looks[tr(SPARE)] = Look([plant, *rules])
    return looks


def plant_look(table: Table) -> Look:
    plants = plant_classes(table, "src_fid")
    several = len(plants) > 1
    rules = [
        (label, where, s.marker("square", colour if several else s.INK, 5, s.INK))
        for label, where, colour in plants
    ]
    if set(table.columns["status"]).intersection(LIMIT_CODES):
        rules.append((tr("Limit broken"), BROKEN, s.marker("square", s.ALARM, 7.5)))
    names = (f"WHEN {where} THEN {QgsExpression.quotedString(name)}" for name, where, _ in plants)
    duty = "'\\n' || format_number(\"heat_kw\", 0) || ' kW'"
    if flow_field(table) == "flow_m3_h":
        duty = "'\\n' || format_number(\"flow_m3_h\", 0) || ' m³/h'"
    if not known(table, "holds").all():
        holds = QgsExpression.quotedString("\n" + tr("Holds the pressure"))
        duty += f', if("holds" = 1, {holds}, NULL)'
    return Look(rules, f"concat(CASE {' '.join(names)} END, {duty})" if several else "")


def station_look(table: Table) -> Look:
    where = {kind: f"\"kind\" = '{kind}'" for kind in STATION_NAMES}
    rules = [(tr(name), where[k], s.station_marker(k)) for k, name in STATION_NAMES.items()]
    if set(table.columns["status"]).intersection(LIMIT_CODES):
        rules.append((tr("Limit broken"), BROKEN, s.marker("circle", s.ALARM, 9)))
    duty = "format_number(\"heat_kw\", 0) || ' kW'"
    head = "'\\n+' || format_number(\"head_bar\", 1) || ' bar'"
    return Look(rules, f"concat({duty}, {head})")


def _symbol(has_areas: bool, shape: str, colour: str, size: float) -> Any:
    if has_areas:
        return s.fill(colour, s.INK if size > 2 else "#9a9288", 0.4 if size > 2 else 0.1)
    return s.marker(shape, colour if size > 2 else "#6d655b", size)


def _cut_off(table: Table, has_areas: bool) -> list[Rule]:
    if SHUT_OFF.code not in set(table.columns["status"]):
        return []
    return [(tr("Cut off"), _CUT_OFF, _symbol(has_areas, "square", s.ALARM, 2.8))]


def _by_status(table: Table, has_areas: bool) -> Look:
    def rule(label: str, where: str, *look: Any) -> Rule:
        return label, where, _symbol(has_areas, *look)

    rules = _cut_off(table, has_areas)
    left_out = f'"node_id" IS NULL AND NOT {status_in(UNHEATED, SHUT_OFF.code)}'
    rules.append(rule(tr("Left out"), left_out, "square", s.ORANGE, 2.4))
    if table.name == "consumers":
        rules[:0] = [
            rule(tr("Critical consumer"), '"critical" = 1', "star", s.YELLOW, 5),
            rule(tr("Limit broken"), f"{BROKEN} AND NOT {_CUT_OFF}", "diamond", s.ALARM, 3),
        ]
        if any(table.columns["advice"]):
            advised = f'"advice" IS NOT NULL AND NOT {BROKEN}'
            rules.append(rule(tr("See its advice"), advised, "circle", s.SKY, 2.1))
    rules.append(rule(tr("Connected"), '"node_id" IS NOT NULL', "circle", "#d9d0c3", 1.3))
    if UNHEATED in set(table.columns["status"]):
        symbol = building_symbol(UNHEATED_COLOUR, has_areas, 1.0)
        rules.append((tr("Unheated"), status_in(UNHEATED), symbol))
    return Look(rules)


def _buildings(
    table: Table, name: str, classes: Iterable[tuple[str, str, str]], has_areas: bool
) -> list[Rule]:
    rules = [(text, where, building_symbol(colour, has_areas)) for text, where, colour in classes]
    missing = f'"{name}" IS NULL AND NOT {_CUT_OFF}'
    return [
        *_cut_off(table, has_areas),
        *rules,
        (tr("No value"), missing, building_symbol(UNHEATED_COLOUR, has_areas, 1.3)),
    ]


def _by_plant(table: Table, has_areas: bool) -> Look | None:
    """Mixed water is paler, and labelled with each plant's share of the heat."""
    plants = plant_classes(table)
    shares = [field for field in table.fields if field.name.startswith("share_")]
    if len(plants) < 2 and not shares:
        return None
    if not shares:
        return Look(_buildings(table, "plant_fid", plants, has_areas))
    mixed = "max({}) < {}".format(", ".join(f'"{each.name}"' for each in shares), _UNMIXED_PCT)
    classes = []
    for label, where, colour in plants:
        classes.append((label, f"{where} AND NOT ({mixed})", colour))
        classes.append((tr("{plant}, mixed", plant=label), f"{where} AND {mixed}", s.paler(colour)))
    names = (QgsExpression.quotedString(f"{plant_name(table, int(x.of))}: ") for x in shares)
    lines = ", ".join(
        f"if(\"{each.name}\" >= 0.5, {name} || round(\"{each.name}\") || ' %\\n', '')"
        for each, name in zip(shares, names)
    )
    label = f"if({mixed} AND @map_scale < {_LABEL_SCALE}, trim(concat({lines})), NULL)"
    return Look(_buildings(table, "plant_fid", classes, has_areas), label)


def _by_shortage(table: Table, has_areas: bool) -> Look:
    colours = s.ramp(len(_LACK_EDGES_PCT) + 1, s.MILD_TO_GRAVE)
    classes = [
        (label, f'"lack_pct" > 0 AND {where}', colour)
        for label, where, colour in value_classes("lack_pct", _LACK_EDGES_PCT, colours)
    ]
    served = (tr("Lacks nothing"), '"lack_pct" = 0', s.SKY)
    words = "'−' || format_number(\"lack_pct\", if(\"lack_pct\" < 1, 1, 0)) || ' %'"
    label = f'if("lack_pct" > 0 AND @map_scale < {_LABEL_SCALE}, {words}, NULL)'
    return Look(_buildings(table, "lack_pct", [served, *classes], has_areas), label)


def _spare_classes() -> list[tuple[str, str, str]]:
    """The classes are fixed, so that consumers and nodes, and two states, can be compared."""
    return list(value_classes("spare_kw", _SPARE_EDGES_KW, s.LOSS_TO_GAIN))


def _spare_label() -> str:
    pipe = QgsExpression.quotedString("\n" + tr("Pipe") + " ")
    words = f'concat(format_number("spare_kw", 0) || \' kW\', {pipe} || "limit_pipe")'
    return f'if("spare_kw" IS NOT NULL AND @map_scale < {_LABEL_SCALE}, {words}, NULL)'
