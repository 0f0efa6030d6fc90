"""The report's sections on the states in which a design was checked."""

from __future__ import annotations

from functools import cache, partial
from typing import Any, Callable

import numpy as np

from ...engine.base.field import Field
from ...engine.base.text import N_
from ...engine.designing.circuit import Design
from ...engine.findings.finding import ERROR, Finding
from ...engine.findings.state_findings import NEEDS_PROTECTION
from ...engine.findings.state_names import PEAK, StateName
from ...engine.findings.titles import TITLES
from ...engine.network.model import LIVE
from ...engine.operating.design import AnyDesign
from ...engine.results.design_states import BROKEN
from ...engine.results.fields import fields_of
from ...engine.results.presentation import presentation_of
from ...engine.results.profile import Profiles
from ...engine.results.states_table import AT_ANY_LOAD
from ..labels import SEVERITY_NAMES
from ..names import consumer_name, plant_names
from ..translation import figure, say, tr
from .markup import note, section, table
from .profile_chart import profile_chart

_STATUS = {LIVE: N_("Limits hold"), BROKEN: SEVERITY_NAMES[ERROR]}
_PRESSURES = ("g_max_bar", "g_min_bar", "p_max_bar", "p_min_bar")
_BALANCE = ("load_pct", "flow_kg_s", "heat_kw", "draw_kw", "loss_kw", "head_bar", "t_r_c")
_MOST_PROFILES = 8  # for a subnet; a chain of boosters would else fill pages with like charts

Row = dict[str, Any]


def state_title(name: StateName) -> str:
    words = say(name.text)
    return words[:1].upper() + words[1:]


def status_title(status: str) -> str:
    return tr(_STATUS.get(status) or TITLES[status])


def states_sections(design: AnyDesign) -> list[str]:
    profiles = cache(partial(Profiles.of, design))  # only a state that fails needs them
    presentation, sections = presentation_of(design), []
    is_at_peak = design.conditions.settings.simulation.is_at_peak
    declared = fields_of(presentation.states_table, design.conditions.settings.medium)
    fields = {each.name: each for each in declared}
    for index, subnet in enumerate(design.network.subnets):
        suffix = ""
        if len(design.subnets) > 1:
            suffix = " – " + plant_names(design)[subnet.plant_row]
        rows = {
            StateName(row["state"], row.get("station")): row
            for row in presentation.state_rows(design, index)
        }
        titled = {state_title(name.as_shown(is_at_peak)): row for name, row in rows.items()}
        parts = [
            note(tr(presentation.states_note)),
            _pressures(titled, fields),
            _balances(titled, fields),
        ]
        sections.append(section(tr("States checked") + suffix, *parts))
        if isinstance(design, Design):
            sections += _profiles(design, index, profiles, suffix)
    return sections


def _pressures(rows: dict[str, Row], fields: dict[str, Field]) -> str:
    statuses = [status_title(row["status"]) for row in rows.values()]
    header, cells = _figures(rows, [fields[name] for name in _PRESSURES if name in fields])
    cells = [[*own, status] for own, status in zip(cells, statuses)]
    return table(cells, [*header, tr("Status")], "figures fields")


def _balances(rows: dict[str, Row], fields: dict[str, Field]) -> str:
    """Of the states that the solver has worked out under control."""
    solved = {title: row for title, row in rows.items() if "heat_kw" in row and row["controlled"]}
    if len(solved) < 2:
        return ""
    header, cells = _figures(solved, [fields[name] for name in _BALANCE])
    return table(cells, header, "figures fields")


def _figures(rows: dict[str, Row], fields: list[Field]) -> tuple[list[str], list[list[str]]]:
    """The header and the cells, with the states' titles first."""
    labels = dict(AT_ANY_LOAD)
    header = [f"{tr(labels.get(each.name, each.label))} [{each.unit}]" for each in fields]
    cells = [
        [title, *(figure(row[each.name], each.digits) for each in fields)]
        for title, row in rows.items()
    ]
    return [tr("State"), *header], cells


def _profiles(
    design: Design, index: int, profiles: Callable[[], Profiles], suffix: str
) -> list[str]:
    """The way through the worst place of each state that breaks a limit or needs protection."""
    worst: dict[StateName, Finding] = {}
    for finding in sorted(design.verdicts[index].findings, key=_badness, reverse=True):
        is_about_a_limit = finding.kind.severity == ERROR or finding.kind.code == NEEDS_PROTECTION
        if is_about_a_limit and finding.state and finding.state.key != PEAK:
            worst.setdefault(finding.state, finding)
    sections = []
    for name, finding in list(worst.items())[:_MOST_PROFILES]:
        consumer = profiles().consumer_beyond(np.array(finding.xy))
        profile = profiles().to(consumer, name)
        if profile and profile.state:
            way = tr(
                "The chart follows the way through that place to a consumer ({name}).",
                name=consumer_name(design, consumer),
            )
            title = f"{tr('Pressure profile')}: {say(name.text)}{suffix}"
            sections.append(
                section(
                    title,
                    note(f"{say(finding.text)} {way}"),
                    profile_chart(profile, height=330).svg,
                )
            )
    return sections


def _badness(finding: Finding) -> tuple[bool, float]:
    return finding.kind.severity == ERROR, abs((finding.value or 0) - (finding.limit or 0))
