"""The looks of problems and fittings."""

from __future__ import annotations

import math
from collections import Counter
from numbers import Integral

from qgis.core import QgsExpression

from ...engine.findings.condensing import tally
from ...engine.findings.finding import ERROR, INFO, WARNING, Finding, FindingKind
from ...engine.findings.input_findings import GAP, STREET_GAP
from ...engine.findings.limit_findings import LOW_DP
from ...engine.findings.pump_findings import LACKS_FLOW
from ...engine.findings.titles import TITLES
from ...engine.media import DEFAULT_MEDIUM
from ...engine.results.table import Table
from ...engine.site.fittings import FITTING_NAMES
from .. import symbols as s
from ..labels import SEVERITY_NAMES
from ..translation import figure, tr
from .look import LACKING, Look

_MANY = 15  # marks of one severity; more would bury the network at their full size
_CLOSE_SCALE = 2_000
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
    minor = tuple(f"{where} AND {others}" for where in look.minor)
    return {
        tr("Status"): look,
        tr(LACKING): Look(rules, f"if({others}, {look.label}, NULL)", minor),
    }


def _by_severity(table: Table) -> Look:
    findings: list[Finding] = table.columns["message"]
    # A gap shares its code with the many consumers that it cuts off, and must stand out from them.
    gaps = [each for each in findings if each.kind in (GAP, STREET_GAP)]
    is_gap = f'("code" = \'{GAP.code}\' AND "limit_val" IS {gaps[0].limit})' if gaps else "FALSE"
    causes = [each for each in findings[:1] if each.kind.cause]
    is_cause = _is_this(causes[0]) if causes else "FALSE"
    counts = Counter(each.kind.severity for each in findings if each.kind not in (GAP, STREET_GAP))
    rules = [
        (
            tr(SEVERITY_NAMES[name]),
            f"\"severity\" = '{name}' AND NOT {is_gap} AND NOT {is_cause}",
            s.problem_marker(name, among_many if counts[name] > _MANY else size),
        )
        for name, size, among_many in ((ERROR, 6.0, 2.8), (WARNING, 4.5, 2.8), (INFO, 1.8, 1.8))
    ]
    if gaps:
        size = 2.8 if len(gaps) > _MANY else 4.5
        rules.insert(1, (tr("Gap in a line"), is_gap, s.marker("circle", s.YELLOW, size, s.INK)))
    if causes:
        rules.insert(0, (tr("Check first"), is_cause, s.problem_marker(WARNING, 10)))
    many_notes = (rules[-1][1],) if counts[INFO] > _MANY else ()
    return Look(rules, _problem_label(findings, is_gap), minor=many_notes)


def _is_this(finding: Finding) -> str:
    """An expression, which cannot use the feature's id: that depends on the output's format."""
    tests = [f"\"code\" = '{finding.kind.code}'", f"\"severity\" = '{finding.kind.severity}'"]
    if isinstance(finding.fid, Integral):
        tests.append(f'"src_fid" IS {finding.fid}')
    if finding.value is not None and math.isfinite(finding.value):
        tests.append(f'coalesce(abs("value" - ({finding.value:.6f})), 1) < 0.001')
    return "({})".format(" AND ".join(tests))


def _problem_label(findings: list[Finding], is_gap: str) -> str:
    """From afar only the worst of each sort, with their number; close up, every one."""
    worst: dict[tuple[str, str], Finding] = {}
    counts: Counter[tuple[str, str]] = Counter()
    for finding in findings:
        worst.setdefault(_sort_of(finding.kind), finding)
    for kind, count in tally(findings).items():
        counts[_sort_of(kind)] += count

    quoted, afar = QgsExpression.quotedString, []
    for (severity, title), finding in worst.items():
        if severity != INFO:
            count = counts[severity, title]
            words = f"{title} ({figure(count)})" if count > 1 else title
            afar.append(f"WHEN {_is_this(finding)} THEN {quoted(words)}")
    if not afar:
        return "NULL"
    codes = dict.fromkeys(each.kind.code for each in findings if each.kind.severity != INFO)
    titles = ", ".join(quoted(t) for code in codes for t in (code, tr(TITLES.get(code, code))))
    close_up = f'if({is_gap}, {quoted(tr("Gap in a line"))}, map({titles})["code"])'
    is_close = f"@map_scale < {_CLOSE_SCALE} AND \"severity\" <> '{INFO}'"
    return f"CASE WHEN {is_close} THEN {close_up} {' '.join(afar)} END"


def _sort_of(kind: FindingKind) -> tuple[str, str]:
    is_gap = kind in (GAP, STREET_GAP)
    return kind.severity, tr("Gap in a line") if is_gap else tr(TITLES.get(kind.code, kind.code))


def fitting_look(table: Table) -> Look:
    kinds = (table.medium or DEFAULT_MEDIUM).presentation.fitting_kinds(table.columns["kind"])
    where = {kind: f"\"kind\" = '{kind}'" for kind in FITTING_NAMES}
    rules = [(tr(FITTING_NAMES[k]), where[k], s.marker(*_FITTING_SYMBOLS[k])) for k in kinds]
    return Look(rules, minor=tuple(where[kind] for kind in _MINOR_FITTINGS))
