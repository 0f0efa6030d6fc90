"""The report's list of problems."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ...engine.findings.finding import Finding
from ...engine.operating.design import AnyDesign
from ..labels import SEVERITY_NAMES, finding_title
from ..names import consumer_names
from ..translation import say, tr
from .markup import note, table

_LISTED_PER_CODE = {"error": 50, "warning": 15, "info": 3}


def _with_names(design: AnyDesign) -> list[Finding]:
    """The findings, in which a consumer without an address is described."""
    layer = design.inputs.consumers
    if layer.name in (design.inputs.lines.name, design.inputs.plant.name):  # whose id is it, then?
        return list(design.findings)
    row_of = {fid: row for row, fid in enumerate(layer.fids)}
    has_shape = design.network.district.consumer_sites.has_shape
    rows = {
        index: row_of[each.fid]
        for index, each in enumerate(design.findings)
        if each.layer == layer.name and each.fid in row_of and not each.name
        if has_shape[row_of[each.fid]]
    }
    names = dict(zip(rows, consumer_names(design, rows.values())))
    return [
        replace(each, name=names[index]) if index in names else each
        for index, each in enumerate(design.findings)
    ]


def problems_table(design: AnyDesign) -> str:
    if not design.findings:
        return note(tr("Nothing was found."))
    total = Counter((f.kind.severity, f.kind.code) for f in design.findings)
    seen: Counter[tuple[str, str]] = Counter()
    rows = []
    for finding in _with_names(design):
        severity, code = key = finding.kind.severity, finding.kind.code
        seen[key] += 1
        most = _LISTED_PER_CODE[severity]
        if seen[key] <= most + 1:
            more = tr("And {count} more in the problems layer.", count=total[key] - most)
            rows.append(
                (
                    tr(SEVERITY_NAMES[severity]),
                    finding_title(code, has_routed=design.laid_its_route),
                    more if seen[key] > most else say(finding.text),
                )
            )
    return table(rows, (tr("Severity"), tr("Kind"), tr("Message")), "words")
