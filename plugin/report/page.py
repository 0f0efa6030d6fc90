"""The report: one printable HTML file that needs nothing else."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import astuple
from html import escape
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.base.progress import Progress
from ...engine.base.units import BAR
from ...engine.designing.hot_water.pipeline import Design
from ...engine.findings.titles import TITLES
from ...engine.optimiser.methods import cost_against_head
from ...engine.optimiser.problem import TOLERANCE
from ...engine.results.catalogue_table import catalogue_table
from ...engine.results.design_tables import critical_consumers
from ...engine.results.fields import JOB_NUMBERS
from ...engine.results.profile import Profiles
from ...engine.settings import GROUPS, settings_of
from ..labels import (
    SEVERITY_NAMES,
    label_of,
    number_label,
    number_text,
    setting_text,
    verdict,
    verdict_severity,
)
from ..translation import figure, language, say, tr
from . import charts
from .network_map import network_map
from .spreadsheet import MEASURES, quantity_rows

_LISTED_PER_CODE = {"error": 50, "warning": 15, "info": 3}
_PRODUCT_FIELDS = ("product", "inner_mm", "u11", "u22", "u12", "cost_per_m", "max_bar")
_IN_OTHER_WORDS = ("FEASIBLE", "DOUBTS", "COLD_CONSUMERS", "RULES_BROKEN", "THUMB_PA_M")
_ONLY_IF_ANY = (
    "BYPASSES",
    "BYPASS_KG_S",
    "MAKE_UP_M3_A",
    "MAKE_UP_MWH_A",
    "UNSERVED",
    "UNSERVED_MWH_A",
    "UNHEATED",
    "ESTIMATED",
)
_CSS = """
body { font: 10.5pt/1.4 sans-serif; color: #222; max-width: 190mm;
  margin: 1.5em auto; padding: 0 1em }
h1 { font-size: 20pt; margin: 0 } h2 { font-size: 13pt; margin: 1.4em 0 .4em; break-after: avoid }
h3 { font-size: 10.5pt; margin: .8em 0 .2em } p { margin: .4em 0 }
svg { width: 100%; display: block }
table { border-collapse: collapse; width: 100%; font-size: 9pt } tr, .whole { break-inside: avoid }
td, th { border-bottom: 1px solid #ddd; padding: 2px 5px; text-align: left; vertical-align: top }
td { overflow-wrap: anywhere } td:first-child, .words td:nth-child(2) { overflow-wrap: normal }
.figures td + td, .figures th + th { text-align: right } .sum tr:last-child { font-weight: bold }
.sum th { font-size: 7.5pt } .sum th + th { padding-left: 0 }
.columns { columns: 2; column-gap: 2em } .columns .figures td + td { min-width: 6em }
.verdict { font-size: 13pt; font-weight: bold; padding: .5em .8em; margin: .8em 0;
  border-left: 8px solid #0072b2; background: #e6f1f8 }
.verdict.warning { border-color: #e69f00; background: #fcf1d9 }
.verdict.error { border-color: #e4003a; background: #fde7ec }
@page { size: A4; margin: 16mm } @media print { body { margin: 0; padding: 0 } }
"""


def _table(rows: Iterable[Sequence[str]], header: Sequence[str] = (), look: str = "figures") -> str:
    """Every cell is escaped here, so users' text stays text."""

    def row(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    head = f"<thead>{row(header, 'th')}</thead>" if header else ""
    return (
        f'<table class="{look}">{head}<tbody>{"".join(row(r, "td") for r in rows)}</tbody></table>'
    )


def _note(words: str) -> str:
    return f"<p>{escape(words)}</p>"


def _section(title: str, *parts: str, whole: bool = True) -> str:
    return f'<section class="{"whole" * whole}"><h2>{escape(title)}</h2>{"".join(parts)}</section>'


def _block(title: str, table: str) -> str:
    return f'<div class="whole"><h3>{escape(title)}</h3>{table}</div>'


def report_html(design: Design, job: str, numbers: dict[str, Any], progress: Progress) -> str:
    title = tr("District heating network design")
    figures = [
        (number_label(name, numbers), number_text(name, numbers[name]))
        for name in JOB_NUMBERS[job]
        if name not in _IN_OTHER_WORDS and (numbers[name] or name not in _ONLY_IF_ANY)
    ]
    body = [
        f"<h1>{title}</h1>",
        f'<p class="verdict {verdict_severity(numbers)}">{escape(verdict(numbers))}</p>',
        f'<div class="columns">{_table(figures)}</div>',
        *map(_note, _cautions(design, numbers)),
        _section(tr("Map"), network_map(design)),
        *_subnets(design, progress.part(0.2, 0.9)),
        _section(tr("Life-cycle cost"), _cost_split(design)),
        _section(tr("Load duration"), charts.load_duration_chart(design.conditions.year)),
        _quantities(design),
        _section(tr("Problems"), _problems(design), whole=False),
        _section(tr("Assumptions"), _assumptions(design, job), whole=False),
    ]
    return (
        f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">'
        f"<title>{title}</title><style>{_CSS}</style></head><body>\n"
        + "\n".join(body)
        + "\n</body></html>\n"
    )


def _cautions(design: Design, numbers: dict[str, Any]) -> list[str]:
    settings = design.conditions.settings
    cautions = [
        tr("This is planning-level work. It is no stress analysis and no construction plan.")
    ]
    if numbers["ESTIMATED"]:
        cautions.append(
            tr(
                "Estimated loads come from typical figures, not from meters, and can be far off "
                "for a single building. Confirm them before pipes are ordered."
            )
        )
    if design.network.height_origin == "flat":
        cautions.append(tr("There were no elevations, so the ground is taken as flat."))
    if not settings.catalogue_file and settings.cost_model == "per_metre":
        cautions.append(tr("The built-in prices are indicative. Replace them with local ones."))
    if not all(subnet.sized.rule_of_thumb.excess <= TOLERANCE for subnet in design.subnets):
        cautions.append(tr("The rule of thumb's sizes would break the pressure limits here."))
    return cautions


def _subnets(design: Design, progress: Progress) -> list[str]:
    sections, profiles = [], Profiles.of(design)
    for index, (subnet, critical) in enumerate(zip(design.subnets, critical_consumers(design))):
        plant = design.inputs.plant.fids[subnet.subnet.plant_row]
        suffix = " – " + tr("plant {fid}", fid=plant) if len(design.subnets) > 1 else ""
        if profile := profiles.to(critical):
            heads = subnet.hydraulics
            duty = tr(
                "From the plant to the critical consumer (feature {fid}). The pump lifts "
                "{flow:.1f} kg/s from {inlet:.2f} to {outlet:.2f} bar(a).",
                fid=profile.consumer_fid,
                flow=subnet.sized.plant_flow,
                inlet=heads.return_head[0] / BAR,
                outlet=(heads.return_head[0] + heads.pump_head) / BAR,
            )
            chart = charts.profile_chart(profile).svg
            sections.append(_section(tr("Pressure profile") + suffix, _note(duty), chart))
        problem, outcome = subnet.sized.problem, subnet.sized.outcome
        part = progress.part(index / len(design.subnets), (index + 1) / len(design.subnets))
        head, cost = cost_against_head(problem, outcome, part)
        in_plant = subnet.sized.limits.plant_drop
        meaning = tr(
            "The least cost at each pump head, if the pressure class and the house stations "
            "allowed it. Where the curve still falls to the right of this design, a higher limit "
            "saves the difference."
        )
        chart = charts.cost_against_head_chart(
            head + in_plant, cost, (outcome.head + in_plant, outcome.cost)
        )
        sections.append(_section(tr("Cost against pump head") + suffix, _note(meaning), chart))
    return sections


def _cost_split(design: Design) -> str:
    names = (tr("Pipes"), tr("Pump"), tr("Upkeep"), tr("Heat loss"), tr("Pumping"))
    costs = np.sum([astuple(subnet.costs) for subnet in design.subnets], axis=0).tolist()
    note = tr("Present values over {years:g} years.", years=design.conditions.settings.life_years)
    return _note(note) + charts.cost_split_chart(dict(zip(names, costs)))


def _quantities(design: Design) -> str:
    header, rows = quantity_rows(design)
    tables = [
        _table(
            ([row[0], *map(figure, row[columns])] for row in rows),
            [header[0], *header[columns]],
            "figures sum",
        )
        for columns in (slice(2, MEASURES), slice(MEASURES, None))
    ]
    note = tr("Each fitting stands for one in the supply and one in the return.")
    return _section(tr("Bill of quantities"), tables[0]) + _section(
        tr("Fittings"), _note(note), tables[1]
    )


def _problems(design: Design) -> str:
    if not design.findings:
        return _note(tr("Nothing was found."))
    total = Counter((f.kind.severity, f.kind.code) for f in design.findings)
    seen: Counter[tuple[str, str]] = Counter()
    rows = []
    for finding in design.findings:
        severity, code = key = finding.kind.severity, finding.kind.code
        seen[key] += 1
        most = _LISTED_PER_CODE[severity]
        if seen[key] <= most + 1:
            more = tr("And {count} more in the problems layer.", count=total[key] - most)
            rows.append(
                (
                    tr(SEVERITY_NAMES[severity]),
                    tr(TITLES[code]),
                    more if seen[key] > most else say(finding.text),
                )
            )
    return _table(rows, (tr("Severity"), tr("Kind"), tr("Message")), "words")


def _assumptions(design: Design, job: str) -> str:
    inputs = design.inputs
    origin = {
        "dem": inputs.dem.name if inputs.dem else "",
        "lines": tr("Z values of the pipes"),
        "points": tr("Plant and consumers"),
        "flat": tr("None"),
    }[design.network.height_origin]
    others = [layer.name for layer in (inputs.survey, *inputs.conflict_layers) if layer is not None]
    groups = {
        tr("Layers"): [
            (tr("Streets") if job == "plan" else tr("Pipes"), inputs.lines.name),
            (tr("Consumers"), inputs.consumers.name),
            (tr("Plant"), inputs.plant.name),
            (tr("Elevation"), origin),
            (tr("Site checks"), ", ".join(others) or "–"),
        ]
    }
    for setting in settings_of(job):
        value = getattr(design.conditions.settings, setting.key)
        if setting.kind == "file" and value:
            value = Path(value).name
        row = (tr(setting.label), setting_text(setting, value))
        groups.setdefault(tr(GROUPS[setting.group][1]), []).append(row)
    blocks = (_block(name, _table(rows)) for name, rows in groups.items())
    return f'<div class="columns">{"".join(blocks)}</div>{_products(design)}'


def _products(design: Design) -> str:
    """The catalogue's figures for the products that were used."""
    table = catalogue_table(design.conditions.settings, design.conditions.catalogue)
    fields = [f for f in table.fields if f.name in _PRODUCT_FIELDS]
    columns = [(field, table.cells(field)) for field in fields]
    rows = (
        [
            cells[row] if field.type is str else figure(cells[row], field.digits)
            for field, cells in columns
        ]
        for row in np.unique(design.joined(lambda z: z.sized.product))
    )
    return _block(tr("Catalogue"), _table(rows, [label_of(field) for field in fields]))
