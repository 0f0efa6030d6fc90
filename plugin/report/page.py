"""The report: one printable HTML file that needs nothing else."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any, cast

import numpy as np

from ...engine.base.arrays import norm
from ...engine.base.progress import Progress
from ...engine.base.units import BAR
from ...engine.business.case import BusinessCase
from ...engine.business.ranges import Ranges
from ...engine.designing.circuit import Design
from ...engine.findings.plant_findings import NO_BOUND
from ...engine.jobs import JOBS
from ...engine.media import GROUP_TITLES
from ...engine.operating.circuit.subnet_design import SubnetDesign
from ...engine.operating.design import AnyDesign
from ...engine.optimiser.methods import cost_against_head
from ...engine.optimiser.problem import TOLERANCE, Problem
from ...engine.results.business_numbers import RANGES
from ...engine.results.catalogue_table import products_table
from ...engine.results.presentation import presentation_of
from ...engine.results.profile import Profile, Profiles
from ..labels import layer_label, setting_text
from ..names import consumer_name, plant_names
from ..quoting import has_stations, is_priced, number_label, quoted, telling
from ..translation import language, tr
from . import charts
from .business import business_sections
from .costs import cost_section, quantities_sections
from .first_page import first_page, medium_page, state_page
from .heading import Heading, parts_of_layers
from .markup import CSS, block, note, section, table
from .network_map import network_map
from .operation import (
    failures_section,
    least_margins_section,
    plants_section,
    spare_section,
    year_section,
)
from .problems import problems_table
from .profile_chart import pressures_in_words, profile_chart
from .pumps import pumps_section, shortage_section
from .states import states_sections
from .stations import alternatives_sections, stations_section
from .tables import field_table, settings_used, tables_of

_PRODUCT_FIELDS = ("product", "inner_mm", "u11", "u22", "u12", "cost_per_m", "max_bar")
_IN_OTHER_WORDS = (
    "MEDIUM",
    "FEASIBLE",
    "HAS_ELEVATIONS",
    "HAS_HOT_WATER",
    "HAS_PEAK",
    "HAS_FAILED_CONTROL",
    "DOUBTS",
    "CHECK_FIRST",
    "COLD_CONSUMERS",
    "RULES_BROKEN",
    "THUMB_PA_M",
)
_OF_GAUGE = ("LEAST_GAUGE_BAR", "LEAST_GAUGE_MBAR")
_ONLY_IF_ANY = (
    "NPV_BOUND",
    "NPV_GAP_PCT",
    "NEEDED_TARIFF_MWH",
    "UNPROTECTED",
    "RINGS",
    "EXCHANGERS",
    "BOOSTERS",
    "BYPASSES",
    "BYPASS_KG_S",
    "MAKE_UP_M3_A",
    "MAKE_UP_MWH_A",
    "UNSERVED",
    "UNSERVED_MWH_A",
    "UNHEATED",
    "OUTSIDE_AREA",
    "ESTIMATED",
    "HEAT_LOW_MWH_A",
    "HEAT_HIGH_MWH_A",
    "GUESSED_PCT",
)


def report_html(
    design: AnyDesign, job: str, numbers: dict[str, Any], heading: Heading, progress: Progress
) -> str:
    body = []
    for each in _sections(design, job, numbers, heading, progress):
        body.append(each)
        progress.at(0)  # any of them may take a while in a city
    return (
        f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">'
        f"<title>{escape(heading.title)}</title><style>{CSS}</style></head><body>\n"
        + "\n".join(filter(None, body))
        + "\n</body></html>\n"
    )


def _sections(
    design: AnyDesign, job: str, numbers: dict[str, Any], heading: Heading, progress: Progress
) -> Iterator[str]:
    """Each section is there if the result has the numbers or the fields for it."""
    water = cast(Design, design) if presentation_of(design).is_circuit else None
    case = BusinessCase.of(water) if water and "NPV" in numbers else None
    currency = design.conditions.settings.business.currency
    tables = tables_of(design, job)
    hidden = set(_IN_OTHER_WORDS if has_stations(numbers) else (*_IN_OTHER_WORDS, "ZONES"))
    hidden.update(*RANGES.values())  # the first page has them
    if "LEAST_GAUGE_MBAR" in numbers:  # one unit will do
        hidden |= set(_OF_GAUGE) - set(telling(["LEAST_PRESSURE_BAR"], numbers))
    figures = [
        (number_label(name, numbers), quoted(name, numbers, currency))
        for name in JOBS[job].number_names(design.conditions.settings.medium)
        if name not in hidden and (numbers[name] or name not in _ONLY_IF_ANY)
    ]
    if case:
        ranges = Ranges.of(case)
        progress.at(0.1)
        yield first_page(case, ranges, numbers, heading)
        yield from business_sections(case, ranges, numbers)
    elif is_priced(numbers):
        yield medium_page(design, numbers, heading)
    else:
        yield state_page(design, tables, numbers, heading)
    progress.at(0.2)
    yield _map_section(design)
    progress.at(0.3)
    yield section(
        tr("Key figures"),
        f'<div class="columns">{table(figures)}</div>',
        _for_whom(case) if case else "",
        *map(note, _cautions(water, numbers) if water else ()),
    )
    if not case or len(design.network.district.plants.layer) > 1:
        yield plants_section(design, tables)
    yield stations_section(tables("stations"))
    yield pumps_section(design, tables)
    yield shortage_section(design, tables)
    yield from states_sections(design)
    if water:
        yield from alternatives_sections(water)
    yield from _subnets(design, progress.part(0.35, 0.9))
    yield least_margins_section(design, tables)
    yield spare_section(design, tables)
    yield failures_section(tables)
    yield cost_section(design, numbers) if is_priced(numbers) else year_section(design, tables)
    if water:
        yield _load_duration(water)
    if is_priced(numbers):
        yield quantities_sections(design, tables("stations"))
    yield section(tr("Problems"), problems_table(design), whole=False)
    yield section(tr("Assumptions"), _assumptions(design, job, is_priced(numbers)), whole=False)


def _for_whom(case: BusinessCase) -> str:
    rate = case.settings.business.connection_rate_pct
    words = tr(
        "Loads, heat, losses, pumping and the life-cycle cost are those of the network if all "
        "join. The business case and CO₂ are for the {rate:g} % that do; the losses are then a "
        "greater share.",
        rate=rate,
    )
    return note(words) if rate < 100 else ""


def _map_section(design: AnyDesign) -> str:
    meaning = note(tr("The map marks only the worst problem in each place."), "small")
    return section(tr("Sizes and problems"), network_map(design), meaning * bool(design.findings))


def _cautions(design: Design, numbers: dict[str, Any]) -> list[str]:
    cautions, searches = [], (subnet.sized.search for subnet in design.subnets)
    if any(each.rule_of_thumb.excess > TOLERANCE for each in searches if each):
        cautions.append(tr("The rule of thumb's sizes would break the pressure limits here."))
    if any(finding.kind is NO_BOUND for finding in design.findings):
        cautions.append(
            tr(
                "There is no lower bound: with new rings or plants that share water, nothing "
                "proves how near the cost is to the least."
            )
        )
    if has_stations(numbers):
        cautions.append(tr("The pump head is the plant's; the electricity is that of all pumps."))
    if has_stations(numbers) and numbers.get("GAP_PCT") is not None:
        cautions.append(
            tr(
                "The gap to the lower bound holds for other sizes with these stations. Stations "
                "in other places may be cheaper."
            )
        )
    if len(design.joined(lambda z: z.subnet.plant_rows)) > 1:
        cautions.append(
            tr(
                "Flow and heat are sums over the plants. The pump head and the inlet pressure are "
                "those of the plant that holds the pressure; of several, the one that lifts most."
            )
        )
    return cautions


def _way_in_words(design: AnyDesign, subnet: SubnetDesign, profile: Profile, consumer: int) -> str:
    own, name = subnet.subnet, consumer_name(design, consumer)
    if profile.needed is not None:
        return tr(
            "From the plant, at {start}, to the critical consumer ({name}). It gets {end} and "
            "needs {least}.",
            name=name,
            **pressures_in_words(profile),
        )
    plant = int(norm(own.node_xy[own.plant_nodes] - profile.xy[0]).argmin())
    inlet, outlet = (each[plant] / BAR for each in subnet.hydraulics.pump_pressures)
    values = {"flow": subnet.plant_flow[plant], "inlet": inlet, "outlet": outlet}
    if own.is_meshed:
        return tr(
            "From {plant} to the critical consumer ({name}), the way that most of its water "
            "takes. The pump lifts {flow:.1f} kg/s from {inlet:.2f} to {outlet:.2f} bar(a).",
            plant=plant_names(design)[own.plant_rows[plant]],
            name=name,
            **values,
        )
    return tr(
        "From the plant to the critical consumer ({name}). The pump lifts "
        "{flow:.1f} kg/s from {inlet:.2f} to {outlet:.2f} bar(a).",
        name=name,
        **values,
    )


def _load_duration(design: Design) -> str:
    """Of the plant with the greatest peak, since diversity gives each its own curve."""
    greatest = max(design.subnets, key=lambda subnet: subnet.peak.produced)
    return section(tr("Load duration"), charts.load_duration_chart(greatest.sized.demand.year))


def _subnets(design: AnyDesign, progress: Progress) -> list[str]:
    sections, profiles, presentation = [], Profiles.of(design), presentation_of(design)
    critical_rows, plants = presentation.critical_consumers(design), plant_names(design)
    for index, (subnet, critical) in enumerate(zip(design.subnets, critical_rows)):
        suffix = f" – {plants[subnet.subnet.plant_row]}" if len(design.subnets) > 1 else ""
        if profile := profiles.to(critical):
            duty = _way_in_words(design, subnet, profile, critical)
            chart = profile_chart(profile).svg
            sections.append(section(tr("Pressure profile") + suffix, note(duty), chart))
        search = subnet.sized.search if presentation.is_circuit else None
        if search is None or subnet.meshed or not isinstance(search.problem, Problem):
            continue
        problem, outcome = search.problem, search.outcome
        part = progress.part(index / len(design.subnets), (index + 1) / len(design.subnets))
        head, cost = cost_against_head(problem, outcome, part)
        in_plant = subnet.sized.limits.plant_drop
        meaning = tr(
            "The least cost at each pump head, if the pressure class and the house stations "
            "allowed it. Where the curve still falls to the right of this design, a higher limit "
            "saves the difference."
        )
        chart = charts.cost_against_head_chart(
            head + in_plant,
            cost,
            (outcome.head + in_plant, outcome.cost),
            design.conditions.settings.business.currency,
        )
        sections.append(section(tr("Cost against pump head") + suffix, note(meaning), chart))
    return sections


def _assumptions(design: AnyDesign, job: str, has_prices: bool) -> str:
    inputs = design.inputs
    origin = {
        "dem": inputs.dem.name if inputs.dem else "",
        "lines": tr("Z values of the pipes"),
        "points": tr("Plant and consumers"),
        "flat": tr("None"),
    }[design.network.height_origin]
    others = [
        layer_label(layer)
        for layer in (inputs.survey, *inputs.conflict_layers)
        if layer is not None
    ]
    groups = {
        tr("Layers"): [
            (tr("Streets") if design.laid_its_route else tr("Pipes"), layer_label(inputs.lines)),
            (tr("Consumers"), layer_label(inputs.consumers)),
            (tr("Plant"), layer_label(inputs.plant)),
            (tr("Elevation"), origin),
            (tr("Site checks"), ", ".join(others) or "–"),
        ]
    }
    if inputs.area is not None:
        groups[tr("Layers")].append((tr("Area"), layer_label(inputs.area)))
    if inputs.left_out is not None:
        groups[tr("Layers")].append(
            (tr("Buildings left out by the route"), layer_label(inputs.left_out))
        )
    named = dict(groups[tr("Layers")])
    groups[tr("Layers")] += [each for each in parts_of_layers(design) if each[0] not in named]
    for setting, value in settings_used(design, job):
        if setting.kind == "file" and value:
            value = Path(value).name
        shown = setting_text(setting, value)
        if setting.key in design.conditions.settings.unset:
            shown = tr("{value} (built in)", value=shown)
        row = (tr(setting.label), shown)
        groups.setdefault(tr(GROUP_TITLES[setting.group]), []).append(row)
    blocks = (block(name, table(rows)) for name, rows in groups.items())
    money = note(tr("Amounts in {currency}", currency=design.conditions.settings.business.currency))
    columns = f'<div class="columns">{"".join(blocks)}</div>'
    return money * has_prices + columns + _products(design, has_prices)


def _products(design: AnyDesign, has_prices: bool) -> str:
    """The catalogue's figures for the products that were used."""
    products = products_table(design.conditions.catalogue, design.conditions.settings.medium)
    names = [name for name in _PRODUCT_FIELDS if has_prices or name != "cost_per_m"]
    if not presentation_of(design).is_circuit:
        lacking = ("u22", "u12") if products.columns["u11"].any() else ("u11", "u22", "u12")
        names = [name for name in names if name not in lacking]
    used = np.unique(design.joined(lambda z: z.sized.product))
    return block(tr("Catalogue"), field_table(products, names, used))
