"""The report's first page, for the council. Whatever the design, it fits one sheet of A4."""

from __future__ import annotations

from html import escape
from typing import Any

import numpy as np

from ...engine.base.text import excerpt
from ...engine.business.case import BusinessCase
from ...engine.business.labels import PARTS
from ...engine.business.ranges import Ranges
from ...engine.findings.estimate_findings import AFTER_RENOVATION
from ...engine.network.model import SHUT
from ...engine.operating.design import AnyDesign
from ...engine.results.left_out import by_an_earlier_route
from ...engine.results.presentation import presentation_of
from ..labels import keyword_label
from ..quoting import has_charges, number_label, quoted, range_text, telling
from ..translation import figure, tr
from ..verdicts import remark_on_part, verdict, verdict_severity
from .area_map import area_map
from .costs import investment_parts
from .first_page_lists import heat_by_plant, investment, left_out, who_joins
from .heading import Heading
from .households import households_section
from .markup import beside, note
from .paying import assumptions_in_words, whether_it_pays
from .tables import Tables

_MAP_SIZE = 400, 450  # pixels, beside the lists
_LARGE_MAP_SIZE = 680, 630  # above them
_FOR_THE_COUNCIL = ("TOTAL_INVESTMENT", "HEAT_COST_MWH", "CO2_T_A")
_MAIN_NUMBERS = (
    "PLANT_FLOW_M3_H",
    "PLANT_HEAT_KW",
    "PUMP_HEAD_BAR",
    "LEAST_PRESSURE_BAR",
    "HEAT_LOSS_MWH_A",
    "TOP_VELOCITY_M_S",
    "PLANT_FLOW_KG_S",
)


def first_page(
    case: BusinessCase, ranges: Ranges, numbers: dict[str, Any], heading: Heading
) -> str:
    design, settings = case.design, case.settings
    currency = settings.business.currency
    money = tr("Amounts in {currency}", currency=currency)
    spans = {name: range_text(name, numbers, currency) for name in _FOR_THE_COUNCIL}
    if has_charges(numbers):
        full = _text(numbers, "FULL_COST_MWH", currency)
        span = range_text("HEAT_COST_MWH", numbers, with_unit=False)
        with_charges = tr("with fees and standing charges {cost}", cost=full)
        spans["HEAT_COST_MWH"] = "; ".join(filter(None, (span, with_charges)))
    amounts = {tr(PARTS[part]): amount for part, amount in case.investment.items()}
    caution = tr(
        "Default prices, tariffs and CO₂ factors are indicative. Replace them with local ones."
    )
    return _page(
        _top(design, heading, money, numbers),
        whether_it_pays(numbers, settings, ranges.weightiest("npv")),
        _tiles(numbers, spans, currency),
        households_section(case, numbers),
        _map_beside(
            design,
            investment(amounts, settings.business),
            who_joins(settings.business, numbers),
            left_out(design, numbers),
        ),
        note(assumptions_in_words(case, ranges), "assumed"),
        note(" ".join((caution, *_cautions(design, numbers))), "small"),
    )


def state_page(design: AnyDesign, tables: Tables, numbers: dict[str, Any], heading: Heading) -> str:
    """Of a network that exists: the state that it was worked out in, in place of the money."""
    remarks = {
        "PLANT_HEAT_KW": tr("with {flow}", flow=_text(numbers, "PLANT_FLOW_KG_S")),
        "PUMP_HEAD_BAR": tr("from {inlet}", inlet=_text(numbers, "HOLDING_BAR")),
        "HEAT_LOSS_MWH_A": tr("{share} of production", share=_text(numbers, "LOSS_PCT")),
    }
    if not presentation_of(design).is_circuit:
        remarks = dict.fromkeys(telling(_MAIN_NUMBERS, numbers)[:3], "")
    caution = tr("These are steady states, worked out from the layers. Check them against meters.")
    return _page(
        _top(design, heading, tr("Simulation"), numbers),
        note(_state(design, numbers), "verdict plain"),
        _tiles(numbers, remarks),
        _map(design, _LARGE_MAP_SIZE),
        beside(heat_by_plant(design, tables("plants")), left_out(design, numbers)),
        note(" ".join((caution, *_cautions(design, numbers))), "small"),
    )


def medium_page(design: AnyDesign, numbers: dict[str, Any], heading: Heading) -> str:
    """Of a design without a business case."""
    settings = design.conditions.settings
    money = tr("Amounts in {currency}", currency=settings.business.currency)
    remarks = dict.fromkeys(telling(_MAIN_NUMBERS, numbers)[:3], "")
    caution = tr("Default prices are indicative. Replace them with local ones.")
    return _page(
        _top(design, heading, f"{keyword_label(settings.medium.key)} · {money}", numbers),
        _tiles(numbers, remarks, settings.business.currency),
        _map(design, _LARGE_MAP_SIZE),
        beside(
            investment(investment_parts(design, numbers), settings.business),
            left_out(design, numbers),
        ),
        note(" ".join((caution, *_cautions(design, numbers))), "small"),
    )


def _page(*parts: str) -> str:
    return f'<div class="first">{"".join(parts)}</div>'


def _map(design: AnyDesign, size: tuple[int, int]) -> str:
    """It gives way if the words need more room."""
    return f'<div class="map">{area_map(design, *size)}</div>'


def _map_beside(design: AnyDesign, *lists: str) -> str:
    return f'<div class="middle">{_map(design, _MAP_SIZE)}<div>{"".join(lists)}</div></div>'


def _top(design: AnyDesign, heading: Heading, about: str, numbers: dict[str, Any]) -> str:
    """The title and the verdict."""
    byline = " · ".join(filter(None, (excerpt(heading.author, 60), heading.date, about)))
    top = (
        f'<h1>{escape(excerpt(heading.title, 100))}</h1><div class="byline">{escape(byline)}</div>'
    )
    currency = design.conditions.settings.business.currency
    words = verdict(numbers, remark_on_part(design.inputs.consumers), currency)
    return top + note(words, f"verdict {verdict_severity(numbers)}")


def _text(numbers: dict[str, Any], name: str, currency: str = "") -> str:
    return quoted(name, numbers, currency)


def _tiles(numbers: dict[str, Any], remarks: dict[str, str], currency: str = "") -> str:
    def amount(name: str) -> str:
        text = _text(numbers, name, currency)
        return tr("about {amount}", amount=text) if range_text(name, numbers) else text

    tiles = (
        map(escape, (number_label(name, numbers), amount(name), remark))
        for name, remark in remarks.items()
        if name in numbers
    )
    return beside(*(f"<div>{label}<b>{value}</b>{remark}</div>" for label, value, remark in tiles))


def _state(design: AnyDesign, numbers: dict[str, Any]) -> str:
    settings, network = design.conditions.settings, design.network
    load = tr("At {load:g} % of the peak load.", load=settings.simulation.load_pct)
    if settings.simulation.heat_field:
        load = tr(
            "At {load:g} % of the heat that is given for each consumer.",
            load=settings.simulation.load_pct,
        )
    shut = np.unique(network.pipes.row[network.pipes.state == SHUT])
    counts = (
        (tr("Closed rings"), numbers.get("RINGS")),
        (tr("Shut pipes"), len(shut)),
        (tr("Stopped plants"), network.district.plant_values.is_stopped.sum()),
    )
    return " ".join((load, *(f"{label}: {figure(count)}." for label, count in counts if count)))


def _cautions(design: AnyDesign, numbers: dict[str, Any]) -> list[str]:
    cautions = [
        tr("This is planning-level work. It is no stress analysis and no construction plan."),
    ]
    if by_an_earlier_route(design).any():
        cautions.append(
            tr("Buildings that an earlier route left out were not judged by today's settings.")
        )
    if numbers["ESTIMATED"]:
        cautions.append(
            tr(
                "Estimated loads come from typical figures, not from meters, and can be far off "
                "for a single building. Confirm them before pipes are ordered."
            )
        )
    cautions += [
        tr(each.kind.problem, value=each.value, **each.details)
        for each in design.findings
        if each.kind.code == AFTER_RENOVATION.code
    ]
    if design.network.height_origin == "flat":
        cautions.append(tr("There were no elevations, so the ground is taken as flat."))
    return cautions
