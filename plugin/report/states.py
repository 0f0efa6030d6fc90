"""The report's section on the states in which the pressures were checked."""

from __future__ import annotations

from ...engine.base.text import N_
from ...engine.base.units import BAR
from ...engine.designing.circuit import Design
from ...engine.findings.state_findings import NEEDS_PROTECTION
from ...engine.findings.titles import TITLES
from ...engine.network.model import LIVE
from ...engine.results.design_states import BROKEN, statuses
from ..labels import SEVERITY_NAMES
from ..translation import figure, say, tr
from .markup import note, section, table

_STATUS = {
    LIVE: N_("Limits hold"),
    BROKEN: SEVERITY_NAMES["error"],
    NEEDS_PROTECTION: TITLES[NEEDS_PROTECTION],
}


def states_sections(design: Design) -> list[str]:
    meaning = tr(
        "At full speed a pump is taken to keep its head, though a real one lifts more as its flow "
        "falls. Surges are not modelled."
    )
    header = (
        tr("State"),
        tr("Highest pressure") + " [bar(a)]",
        tr("Lowest pressure") + " [bar(a)]",
        tr("Status"),
    )
    sections, is_at_peak = [], design.conditions.settings.simulation.is_at_peak
    for index, (subnet, states) in enumerate(zip(design.network.subnets, design.states)):
        title = tr("States checked")
        if len(design.subnets) > 1:
            title += " – " + tr("plant {fid}", fid=design.inputs.plant.fids[subnet.plant_row])
        rows = [
            (
                _capitalised(say(each.name.as_shown(is_at_peak).text)),
                figure(each.highest / BAR, 2),
                figure(each.lowest / BAR, 2),
                tr(_STATUS.get(status) or TITLES[status]),
            )
            for each, status in zip(states, statuses(design, index))
        ]
        sections.append(section(title, note(meaning), table(rows, header, "figures fields")))
    return sections


def _capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]
