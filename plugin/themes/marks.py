"""The looks of problems and fittings."""

from __future__ import annotations

from qgis.core import QgsExpression

from ...engine.findings.input_findings import GAP
from ...engine.findings.limit_findings import LOW_DP
from ...engine.findings.pump_findings import LACKS_FLOW
from ...engine.findings.titles import TITLES
from ...engine.media import DEFAULT_MEDIUM
from ...engine.results.table import Table
from ...engine.site.fittings import FITTING_NAMES
from .. import symbols as s
from ..labels import SEVERITY_NAMES
from ..translation import tr
from .look import LACKING, LIMIT_CODES, Look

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
    "drip_trap": ("triangle", s.BLUE, 2.6, "white", 180),
    "riser": ("arrow", s.GREEN, 3.2, s.INK, 0),
    "reducing_valve": ("diamond", s.VERMILION, 3.0, s.INK, 0),
    "safety_valve": ("cross_fill", s.YELLOW, 2.2, s.INK, 0),
}
_MINOR_FITTINGS = (
    "valve",
    "manhole",
    "bypass",
    "anchor",
    "loop",
    "tee",
    "bend",
    "reducer",
    "drip_trap",
    "riser",
    "reducing_valve",
    "safety_valve",
)


def problem_looks(table: Table) -> dict[str, Look]:
    look = _by_severity(table)
    if LACKS_FLOW.code not in table.columns["code"]:
        return {tr("Status"): look}
    # A mark on each short consumer would hide the colours that say by how much.
    others = f"\"code\" <> '{LOW_DP.code}'"
    rules = [(label, f"{where} AND {others}", symbol) for label, where, symbol in look.rules]
    return {tr("Status"): look, tr(LACKING): Look(rules, f"if({others}, {look.label}, NULL)")}


def _by_severity(table: Table) -> Look:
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
    titles = ", ".join(quoted(t) for code in LIMIT_CODES for t in (code, tr(TITLES[code])))
    limit = f'if("severity" = \'error\', map({titles})["code"], NULL)'
    return Look(rules, f"if({is_gap}, {quoted(tr('Gap in a line'))}, {limit})")


def fitting_look(table: Table) -> Look:
    kinds = (table.medium or DEFAULT_MEDIUM).presentation.fitting_kinds(table.columns["kind"])
    where = {kind: f"\"kind\" = '{kind}'" for kind in FITTING_NAMES}
    rules = [(tr(FITTING_NAMES[k]), where[k], s.marker(*_FITTING_SYMBOLS[k])) for k in kinds]
    return Look(rules, minor=tuple(where[kind] for kind in _MINOR_FITTINGS))
