"""The report's first page, for the council. Whatever the design, it fits one sheet of A4."""

from __future__ import annotations

from collections import Counter
from html import escape
from typing import Any

import numpy as np

from ...engine.base.text import N_, excerpt
from ...engine.base.units import KW
from ...engine.business.case import BusinessCase
from ...engine.business.labels import PARTS
from ...engine.findings.estimate_findings import AFTER_RENOVATION
from ...engine.findings.input_findings import TOO_FAR
from ...engine.findings.titles import TITLES
from ...engine.network.model import SHUT
from ...engine.operating.design import AnyDesign
from ...engine.reading.load_units import flow_units
from ...engine.results.left_out import by_an_earlier_route, left_out_rows
from ...engine.results.presentation import presentation_of
from ...engine.results.table import Table
from ...engine.settings.business import Business
from ..labels import (
    EARLIER_REASONS,
    keyword_label,
    number_label,
    number_text,
    remark_on_part,
    telling,
    verdict,
    verdict_severity,
)
from ..translation import figure, tr
from .costs import investment_parts
from .heading import Heading, consumer_name
from .markup import beside, note, section, table
from .network_map import network_map
from .tables import Tables

_MOST_NAMED = 5  # rows of a list; the page must still fit one sheet
_MAIN_NUMBERS = (
    "PLANT_FLOW_M3_H",
    "PLANT_HEAT_KW",
    "PUMP_HEAD_BAR",
    "LEAST_PRESSURE_BAR",
    "HEAT_LOSS_MWH_A",
    "TOP_VELOCITY_M_S",
    "PLANT_FLOW_KG_S",
)
_REASONS = {**TITLES, TOO_FAR.code: N_("Out of reach")}


def first_page(case: BusinessCase, numbers: dict[str, Any], heading: Heading) -> str:
    design, settings = case.design, case.settings
    money = tr("Amounts in {currency}", currency=settings.business.currency)
    amounts = {tr(PARTS[part]): amount for part, amount in case.investment.items()}
    caution = tr(
        "Default prices, tariffs and CO₂ factors are indicative. Replace them with local ones."
    )
    return _page(
        _top(design, heading, money, numbers),
        _whether_it_pays(numbers, settings.business, settings.money.life_years),
        _key_figures(numbers, settings.business),
        network_map(design),
        beside(_investment(amounts, settings.business), _left_out(design, numbers)),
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
        network_map(design),
        beside(_heat_by_plant(tables("plants")), _left_out(design, numbers)),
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
        network_map(design),
        beside(
            _investment(investment_parts(design, numbers), settings.business),
            _left_out(design, numbers),
        ),
        note(" ".join((caution, *_cautions(design, numbers))), "small"),
    )


def _page(*parts: str) -> str:
    return f'<div class="first">{"".join(parts)}</div>'


def _top(design: AnyDesign, heading: Heading, about: str, numbers: dict[str, Any]) -> str:
    """The title and the verdict."""
    byline = " · ".join(filter(None, (excerpt(heading.author, 60), heading.date, about)))
    top = f'<h1>{escape(excerpt(heading.title, 90))}</h1><div class="byline">{escape(byline)}</div>'
    words = verdict(numbers, on_parts=remark_on_part(design.inputs.consumers))
    return top + note(words, f"verdict {verdict_severity(numbers)}")


def _text(numbers: dict[str, Any], name: str, currency: str = "") -> str:
    return number_text(name, numbers.get(name), currency)


def _tiles(numbers: dict[str, Any], remarks: dict[str, str], currency: str = "") -> str:
    tiles = (
        map(escape, (number_label(name, numbers), _text(numbers, name, currency), remark))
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


def _heat_by_plant(plants: Table) -> str:
    """The greatest by name, so that the page still fits."""
    fids, heat = plants.columns["src_fid"], plants.columns["heat_kw"]
    order = np.argsort(-heat, kind="stable")
    amounts = [(tr("Plant {fid}", fid=int(fids[row])), heat[row]) for row in order[:_MOST_NAMED]]
    if len(order) > _MOST_NAMED:
        amounts.append((tr("Others"), heat[order[_MOST_NAMED:]].sum()))
    rows = [(name, f"{figure(kw)} kW") for name, kw in (*amounts, (tr("Total"), heat.sum()))]
    return section(tr("Heat fed"), table(rows, look="figures sum"))


def _whether_it_pays(numbers: dict[str, Any], business: Business, years: float) -> str:
    """Never in the colour of all is well: that is for the design's verdict to give."""
    values = {
        "tariff": number_text("HEAT_COST_MWH", business.tariff_mwh, business.currency),
        "npv": number_text("NPV", numbers["NPV"], business.currency),
        "years": years,
    }
    if round(numbers["NPV"]) < 0:
        words = tr(
            "At a tariff of {tariff} it does not pay: its net present value over "
            "{years:g} years is {npv}.",
            **values,
        )
        return note(words, "verdict warning")
    if not numbers["FEASIBLE"] or numbers["DOUBTS"]:
        words = tr(
            "Whether it pays is open until that is settled. As it stands, a tariff of {tariff} "
            "gives a net present value of {npv}.",
            **values,
        )
        return note(words, "verdict warning")
    words = tr(
        "At a tariff of {tariff} it would pay: its net present value over "
        "{years:g} years is {npv}.",
        **values,
    )
    return note(words, "verdict plain")


def _key_figures(numbers: dict[str, Any], business: Business) -> str:
    remarks = {
        "HEAT_COST_MWH": tr("if {rate:g} % join", rate=business.connection_rate_pct),
        "HOUSE_COST_A": tr("for {heat}", heat=_text(numbers, "HOUSE_MWH_A")),
        "CO2_T_A": tr("of {before} without it", before=_text(numbers, "CO2_BEFORE_T_A")),
    }
    return _tiles(numbers, remarks, business.currency)


def _investment(parts: dict[str, float], business: Business) -> str:
    amounts = {**parts, tr("Total"): sum(parts.values())}
    rows = [(name, f"{figure(each)} {business.currency}") for name, each in amounts.items()]
    title = tr("Investment before grants") if business.subsidy_pct else tr("Investment")
    return section(title, table(rows, look="figures sum"))


def _left_out(design: AnyDesign, numbers: dict[str, Any]) -> str:
    rows, network = left_out_rows(design), design.network
    title = tr("Who is left out in the area") if numbers["OUTSIDE_AREA"] else tr("Who is left out")
    if design.inputs.consumers.part:
        title = tr("Who is left out of those that count")
    if not len(rows):
        nobody = tr("Nobody. Consumers connected: {count}.", count=numbers["CONNECTED"])
        return section(title, note(nobody))
    counts = Counter(
        (EARLIER_REASONS if is_earlier else _REASONS).get(code, code)
        for code, is_earlier in zip(network.consumer_state[rows], by_an_earlier_route(design)[rows])
    )
    reasons = ", ".join(f"{tr(words)}: {figure(count)}" for words, count in counts.most_common(3))
    summary = tr(
        "{count} of {total} consumers ({reasons}). The largest:",
        count=figure(len(rows)),
        total=figure(len(rows) + numbers["CONNECTED"]),
        reasons=reasons,
    )
    loads, settings = network.district.loads, design.conditions.settings
    peak, unit = loads.peak / KW, "kW"
    if presentation_of(design).names_loads_by_volume:
        peak, unit = loads.flow / flow_units(settings)["m3/h"], "m³/h"
    named = [
        (
            excerpt(consumer_name(design, row), 36),
            "–" if np.isnan(peak[row]) else f"{figure(peak[row])} {unit}",
        )
        for row in rows[:_MOST_NAMED].tolist()
    ]
    return section(title, note(summary), table(named))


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
        tr(each.kind.problem, value=each.value)
        for each in design.findings
        if each.kind is AFTER_RENOVATION
    ]
    if design.network.height_origin == "flat":
        cautions.append(tr("There were no elevations, so the ground is taken as flat."))
    if design.findings:
        cautions.append(tr("The map marks only the worst problem in each place."))
    return cautions
