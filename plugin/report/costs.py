"""The report's sections on what a design costs, and on what has to be built."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

import numpy as np

from ...engine.base.text import N_
from ...engine.business.labels import PARTS
from ...engine.designing.circuit import Design
from ...engine.operating.design import AnyDesign
from ...engine.results.quantities import (
    bill_of_quantities,
    billed_kinds,
    condensate_quantities,
    drip_investment,
)
from ...engine.results.table import Table
from ...engine.settings import HOT_WATER
from ...engine.site.fittings import FITTING_NAMES
from ..labels import has_stations
from ..translation import figure, tr
from .charts import cost_split_chart
from .markup import note, section, table
from .stations import station_names

_MOST_KINDS = 10  # of fittings, side by side on a page
_OF_WATER = (N_("Pipes"), N_("Pump"), N_("Upkeep"), N_("Heat loss"), N_("Pumping"))
_OF_STEAM = {
    "pipes": N_("Steam pipes"),
    "condensate_line": N_("Condensate line"),
    "drips": N_("Drip legs"),
    "pump": N_("Feed pump"),
    "upkeep": N_("Upkeep"),
    "heat_loss": N_("Heat loss"),
    "pumping": N_("Pumping"),
    "water": N_("Make-up water"),
}


def investment_parts(design: AnyDesign, numbers: dict[str, Any]) -> dict[str, float]:
    """They add up to the investment."""
    amounts = dict.fromkeys((tr(PARTS["mains"]), tr(PARTS["services"])), 0.0)
    for each in bill_of_quantities(design):
        amounts[tr(PARTS["services" if each.is_service else "mains"])] += each.investment
    amounts[tr("Condensate line")] = sum(each.investment for each in condensate_quantities(design))
    amounts[tr("Drip legs")] = drip_investment(design)
    pump = tr("Pump") if isinstance(design, Design) else tr("Feed pump")
    amounts[pump] = numbers["INVESTMENT"] - sum(amounts.values())
    return {name: amount for name, amount in amounts.items() if round(amount)}


def cost_section(design: AnyDesign, numbers: dict[str, Any]) -> str:
    settings, years = design.conditions.settings, design.conditions.settings.money.life_years
    if isinstance(design, Design):
        scope, costs = _with_water(design, numbers)
    elif settings.medium.key == "steam":
        scope = tr(
            "Present values over {years:g} years, without the boiler and the consumers' own "
            "valves and pumps.",
            years=years,
        )
        costs = {
            tr(label): sum(getattr(each.costs, name) for each in design.subnets)
            for name, label in _OF_STEAM.items()
        }
    else:
        scope = tr("Present values over {years:g} years, of the pipes only.", years=years)
        built = numbers["INVESTMENT"]
        costs = {tr("Pipes"): built, tr("Upkeep"): numbers["LIFE_CYCLE_COST"] - built}
    if settings.medium.key != HOT_WATER:
        costs = {name: cost for name, cost in costs.items() if cost}
    chart = cost_split_chart(costs, settings.business.currency) if costs else ""
    return section(tr("Life-cycle cost"), note(scope), chart)


def _with_water(design: Design, numbers: dict[str, Any]) -> tuple[str, dict[str, float]]:
    names, years = [tr(name) for name in _OF_WATER], design.conditions.settings.money.life_years
    costs = np.sum([astuple(subnet.costs) for subnet in design.subnets], axis=0).tolist()
    scope = tr("Present values over {years:g} years, of the pipes and the pump only.", years=years)
    if has_stations(numbers):
        names.append(tr("Stations"))
        scope = tr(
            "Present values over {years:g} years, of the pipes, pumps, exchangers and boosters "
            "only. The stations' pumps count with the plant's.",
            years=years,
        )
    return scope, dict(zip(names, costs))


def quantities_sections(design: AnyDesign, stations: Table) -> str:
    bill, currency = bill_of_quantities(design), design.conditions.settings.business.currency
    measures = [tr("Trench [m]"), tr("Surface [m²]"), tr("Excavation [m³]"), tr("Gravel [m³]")]
    measures += [f"{tr('Investment')} [{currency}]"]
    kinds = [tr(FITTING_NAMES[kind]) for kind in billed_kinds(design)]

    def summed(header: list[str], rows: list[tuple[str, Any]], look: str = "") -> str:
        total = (tr("Total"), np.sum([values for _, values in rows], axis=0))
        cells = ([name, *map(figure, values)] for name, values in (*rows, total))
        return table(cells, header, f"figures sum {look}".strip())

    amounts, fittings = [], []
    for part, is_service in (("mains", False), ("services", True)):
        if own := [q for q in bill if q.is_service == is_service]:
            rows = [
                (q.product, (q.length, q.surface, q.excavation, q.gravel, q.investment))
                for q in own
            ]
            amounts.append(summed([tr(PARTS[part]), *measures], rows))
            for first in range(0, len(kinds), _MOST_KINDS):
                shown = slice(first, first + _MOST_KINDS)
                counts = [(q.product, list(q.fittings.values())[shown]) for q in own]
                fittings.append(summed([tr(PARTS[part]), *kinds[shown]], counts, "turned"))
    if len(stations):
        prices = [(name, [c]) for name, c in zip(station_names(stations), stations.columns["cost"])]
        amounts.append(summed([tr("Stations with their pumps"), measures[-1]], prices))
    scope = tr("New pipes only, with a service pipe for every connected consumer.")
    if back := condensate_quantities(design):
        lines = [(q.product, (q.length, q.investment)) for q in back]
        amounts.append(summed([tr("Condensate line"), f"{tr('Length')} [m]", measures[-1]], lines))
        scope += " " + tr("Surface, excavation and gravel are those of the steam pipe alone.")
    pairs = tr("Each fitting stands for one in the supply and one in the return.")
    if isinstance(design, Design):
        fittings.insert(0, note(pairs))
    listed = section(tr("Fittings"), *fittings) if kinds else ""
    return section(tr("Bill of quantities"), note(scope), *amounts) + listed
