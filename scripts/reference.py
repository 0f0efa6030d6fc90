"""Writes the reference pages in docs/ from the declarations in the engine."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from checkout import ROOT

from heatmains.engine.base.field import Field
from heatmains.engine.findings.finding import KINDS
from heatmains.engine.jobs import JOBS, settings_of
from heatmains.engine.jobs.plan import PLANS
from heatmains.engine.media import DECLARED, DECLARED_FIELDS, DEFAULT_MEDIUM, GROUP_TITLES, MEDIA
from heatmains.engine.results.fields import field_of, fields_of
from heatmains.engine.settings import Medium
from heatmains.engine.settings.setting import Setting

_NOTICE = "<!-- Written by scripts/reference.py. Change the declarations in engine/ instead. -->\n"
_OTHER_MEDIA = {key: medium for key, medium in MEDIA.items() if medium is not DEFAULT_MEDIUM}
_JOBS = (
    "plan",
    "design",
    "simulate",
    "cooling",
    "steam",
    "gas",
    "route",
    "loads",
    "inspect",
    "catalogue",
)
_TABLES = {
    "pipes": "`plan`, `design`, `simulate`: `OUTPUT_PIPES`",
    "nodes": "`plan`, `design`, `simulate`: `OUTPUT_NODES`",
    "consumers": "`plan`, `design`, `simulate`: `OUTPUT_CONSUMERS`",
    "fittings": "`plan`, `design`, `simulate`: `OUTPUT_FITTINGS`",
    "plants": "`plan`, `design`, `simulate`: `OUTPUT_PLANTS`",
    "stations": "`plan`, `design`, `simulate`: `OUTPUT_STATIONS`",
    "states": "`simulate`: `OUTPUT_STATES`",
    "checked_states": "`plan`, `design`, `cooling`: `OUTPUT_STATES`",
    "one_pipe_states": "`steam`, `gas`: `OUTPUT_STATES`",
    "households": "`plan`, `design`: also in `OUTPUT_CONSUMERS`",
    "spare": "`simulate`: also in `OUTPUT_NODES` and `OUTPUT_CONSUMERS`",
    "shortage": "`simulate`: also in `OUTPUT_CONSUMERS`",
    "pumps": "`simulate`: also in `OUTPUT_PLANTS`, with `pump_kw`, and in `OUTPUT_STATIONS`",
    "failures": "`simulate`: also in `OUTPUT_PIPES`",
    "problems": "All algorithms on layers: `OUTPUT_PROBLEMS`",
    "route_pipes": "`route`: `OUTPUT_PIPES`",
    "route_consumers": "`route`: `OUTPUT_CONSUMERS`",
    "buildings": "`loads`: `OUTPUT`",
    "catalogue": "`catalogue`: `OUTPUT`",
}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in lines)


def _values(setting: Setting) -> tuple[str, str]:
    """The default, and what is allowed."""
    if setting.kind == "number":
        default = "empty" if setting.default is None else f"{setting.default:g}"
        default += "" if setting.practice is None else f"; with `practice` {setting.practice:g}"
        default += f"; in dialogs and the panel {setting.suggested:g}" if setting.suggested else ""
        default += "" if setting.de_2026 is None else f"; with `de_2026` {setting.de_2026:g}"
        default += "; in euros" * setting.in_euros
        return default, f"{setting.low:g} to {setting.high:g} {setting.unit}".strip()
    if setting.kind == "choice":
        default = f"`{setting.default or setting.choices[0]}`"
        default += f"; with `practice` `{setting.practice}`" if setting.practice else ""
        default += (
            f"; in `plan`, `cooling`, `steam`, `gas`, dialogs and the panel `{setting.newcomer}`"
            * bool(setting.newcomer)
        )
        default += f"; in dialogs and the panel `{setting.suggested}`" * bool(setting.suggested)
        return default, ", ".join(f"`{choice}`" for choice in setting.choices)
    if setting.kind == "text":
        return setting.default, "any text"
    if setting.kind == "flag":
        return str(setting.default).lower(), "true, false"
    return "empty", f"a field of `{setting.layer.upper()}`" if setting.layer else "a CSV file"


def settings_page() -> str:
    parts = [
        "# Settings\n",
        "These are the Processing parameters besides the [layers](input.md#layers). In the Python "
        "API the names are in lower case.\nPressures are absolute unless their name says gauge; "
        "money is in `CURRENCY`.\nA default in euros is multiplied by `EURO_RATE`; one that you "
        "give [never is](currency.md).\n",
    ]
    used = {job: {each.key for each in settings_of(job)} for job in _JOBS}
    for job, plan in PLANS.items():
        if plan.name in used:
            continue
        used[job] |= {each.key for each in plan.settings()}
    for group, title in GROUP_TITLES.items():
        rows = [
            (
                f"`{setting.key.upper()}`",
                f"{setting.label}. {setting.help}".strip(),
                *_values(setting),
                ", ".join(job for job in _JOBS if setting.key in used[job]),
            )
            for setting in DECLARED.values()
            if setting.group == group
        ]
        parts += [
            f"## {title}\n",
            _table(("Name", "Meaning", "Default", "Values", "Used by"), rows),
        ]
    for name, medium in _OTHER_MEDIA.items():
        changed = [
            (f"`{each.key.upper()}`", f"{each.label}. {each.help}".strip(), *_values(each))
            for each in settings_of(medium.job, name)
            if each != DECLARED[each.key]
        ]
        parts += [
            f"## What differs for {medium.label.lower()}\n",
            _table(("Name", "Meaning", "Default", "Values"), changed),
        ]
    return "\n".join(parts)


def fields_page() -> str:
    parts = [
        "# Result fields\n",
        "[Results](results.md) explains how to read them.\n",
        "## Numbers\n",
    ]
    rows = [
        (
            f"`{name}`",
            field.label,
            field.unit,
            ", ".join(job for job in _JOBS if name in JOBS[job].returned),
        )
        for name, field in DECLARED_FIELDS.items()
        if name.isupper()
    ]
    parts.append(_table(("Name", "Meaning", "Unit", "Returned by"), rows))
    for table, title in _TABLES.items():
        fields = fields_of(table, DEFAULT_MEDIUM)
        listed = [(f"`{field.name}`", field.label, field.unit) for field in fields]
        parts += [f"## {title}\n", _table(("Field", "Meaning", "Unit"), listed)]
    for medium in _OTHER_MEDIA.values():
        parts += [f"## {medium.label}\n", _of_medium(medium)]
    return "\n".join(parts)


def _of_medium(medium: Medium) -> str:
    """Each field once, with the tables that have it."""
    tables: dict[Field, list[str]] = {}
    for table in medium.tables:
        for field in fields_of(table, medium) if table != "problems" else ():
            tables.setdefault(field, []).append(table)
    tables.update({field_of(name, medium): ["returned"] for name in medium.number_names})
    rows = [(f"`{f.name}`", f.label, f.unit, ", ".join(names)) for f, names in tables.items()]
    return _table(("Name", "Meaning", "Unit", "In"), rows)


def _reworded_findings() -> dict[tuple[str, ...], list[str]]:
    """The media that use each code, problem and remedy."""
    found: dict[tuple[str, ...], list[str]] = {}
    for kind in KINDS:
        for key, medium in _OTHER_MEDIA.items():
            own = [medium.words.get(text, text) for text in (kind.problem, kind.remedy)]
            if own != [kind.problem, kind.remedy]:
                found.setdefault((kind.code, *own), []).append(key)
    return found


def findings_page() -> str:
    def shown(template: str) -> str:
        return re.sub(r"\{(\w+)[^}]*\}", r"*\1*", template)

    rows = [(f"`{k.code}`", k.severity, shown(k.problem), shown(k.remedy)) for k in KINDS]
    reworded = [
        (f"`{code}`", ", ".join(media), shown(problem), shown(remedy))
        for (code, problem, remedy), media in _reworded_findings().items()
    ]
    return "\n".join(
        (
            "# Findings\n",
            "Each finding is a point in the problems layer, with *value* in the field `value` and "
            "*limit* in `limit_val`.\nAn error is a broken limit, and makes `FEASIBLE` false. A "
            "warning changes the design or needs a decision.\nAn info is a repair or advice. Codes "
            "are never translated.\n",
            _table(("Code", "Severity", "What is wrong", "Remedy"), rows),
            "## In the words of other media\n",
            _table(("Code", "Media", "What is wrong", "Remedy"), reworded),
        )
    )


def pages() -> dict[str, str]:
    written = {"settings.md": settings_page, "fields.md": fields_page, "findings.md": findings_page}
    return {name: _NOTICE + page() for name, page in written.items()}


if __name__ == "__main__":
    for name, text in pages().items():
        (ROOT / "docs" / name).write_text(text, encoding="utf-8")
