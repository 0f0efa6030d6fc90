"""The report's sections on exchangers and boosters, and on what else would do."""

from __future__ import annotations

import math

from ...engine.base.units import BAR
from ...engine.designing.circuit import Design
from ...engine.results.table import Table
from ...engine.sizing.placing.pipeline import Alternative
from ..labels import station_name
from ..names import plant_names
from ..quoting import number_text
from ..rounding import estimate
from ..translation import figure, tr
from .markup import note, section, table
from .tables import field_table

_DUTY = ("node_id", "zone", "z_m", "heat_kw", "flow_kg_s", "head_bar", "pump_kw", "cost")
_STATE = ("in_s_bar", "in_r_bar", "p_s_bar", "p_r_bar", "t_s_c", "t_r_c")


def station_names(stations: Table) -> list[str]:
    return [station_name(kind, row) for row, kind in enumerate(stations.columns["kind"], 1)]


def stations_section(stations: Table) -> str:
    if not len(stations):
        return ""
    names = {tr("Station"): station_names(stations)}
    meaning = tr(
        "The numbers are those on the map. The zone, the temperatures and the last two pressures "
        "are those beyond the station. An exchanger's head is that of its zone's pump."
    )
    parts = (field_table(stations, fields, before=names) for fields in (_DUTY, _STATE))
    return section(tr("Stations"), note(meaning), f'<div class="stations">{"".join(parts)}</div>')


def alternatives_sections(design: Design) -> list[str]:
    sections = []
    for row in dict.fromkeys(each.plant_row for each in design.alternatives):
        title = tr("Alternatives")
        if len(design.subnets) > 1:
            title += " – " + plant_names(design)[row]
        own = [each for each in design.alternatives if each.plant_row == row]
        sections.append(
            section(title, _compared(own, design.conditions.settings.business.currency))
        )
    return sections


def _compared(alternatives: list[Alternative], currency: str) -> str:
    chosen = next(each for each in alternatives if each.is_chosen)
    header = (
        tr("Highest allowed") + " [bar(a)]",
        tr("Exchangers placed"),
        tr("Boosters placed"),
        f"{tr('Life-cycle cost')} [{currency}]",
        tr("Against the chosen one"),
    )

    def cost_cells(each: Alternative) -> tuple[str, str]:
        if math.isnan(each.cost):
            return tr("Cannot work"), "–"
        more = each.cost - chosen.cost
        difference = tr("Chosen") if each.is_chosen else "+" * (more > 0) + estimate(more)
        return estimate(each.cost), difference

    rows = [
        (figure(each.highest / BAR, 1), str(each.exchangers), str(each.boosters), *cost_cells(each))
        for each in alternatives
    ]
    higher = (each for each in alternatives if each.highest > chosen.highest)
    remarks = (note(_margin(each, chosen, currency)) for each in higher)
    return table(rows, header, "figures fields") + "".join(remarks)


def _margin(higher: Alternative, chosen: Alternative, currency: str) -> str:
    bar, saving = round(higher.highest / BAR, 1), chosen.cost - higher.cost
    if saving <= 0:
        return tr("The class of {bar:g} bar(a) does not pay, even at the same prices.", bar=bar)
    return tr(
        "The class of {bar:g} bar(a) is counted at the same prices. It pays if its pipes, valves "
        "and house stations cost less than {amount} more over their life.",
        bar=bar,
        amount=number_text("LIFE_CYCLE_COST", saving, currency),
    )
