"""The report's sections on what a design costs, and on what has to be built."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.business.labels import PARTS
from ...engine.operating.design import AnyDesign
from ...engine.results.presentation import presentation_of
from ...engine.results.quantities import bill_of_quantities, billed_kinds
from ...engine.results.table import Table
from ...engine.site.fittings import FITTING_NAMES
from ..translation import figure, tr
from .charts import cost_split_chart
from .markup import note, section, table
from .stations import station_names

_MOST_KINDS = 10  # of fittings, side by side on a page


def investment_parts(design: AnyDesign, numbers: dict[str, Any]) -> dict[str, float]:
    """They add up to the investment."""
    amounts = dict.fromkeys((tr(PARTS["mains"]), tr(PARTS["services"])), 0.0)
    for each in bill_of_quantities(design):
        amounts[tr(PARTS["services" if each.is_service else "mains"])] += each.investment
    presentation = presentation_of(design)
    condensate = presentation.condensate_quantities(design)
    amounts[tr("Condensate line")] = sum(each.investment for each in condensate)
    amounts.update({tr(name): cost for name, cost in presentation.priced_fittings(design).items()})
    amounts[tr(presentation.pump_label)] = numbers["INVESTMENT"] - sum(amounts.values())
    return {name: amount for name, amount in amounts.items() if round(amount)}


def cost_section(design: AnyDesign, numbers: dict[str, Any]) -> str:
    settings, presentation = design.conditions.settings, presentation_of(design)
    split = presentation.cost_split(design, numbers)
    costs = {
        tr(name): cost
        for name, cost in split.amounts.items()
        if cost or presentation.shows_costs_of_zero
    }
    scope = tr(split.scope, years=settings.money.life_years)
    chart = cost_split_chart(costs, settings.business.currency) if costs else ""
    return section(tr("Life-cycle cost"), note(scope), chart)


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
    if back := presentation_of(design).condensate_quantities(design):
        lines = [(q.product, (q.length, q.investment)) for q in back]
        amounts.append(summed([tr("Condensate line"), f"{tr('Length')} [m]", measures[-1]], lines))
        scope += " " + tr("Surface, excavation and gravel are those of the steam pipe alone.")
    pairs = tr("Each fitting stands for one in the supply and one in the return.")
    if presentation_of(design).is_circuit:
        fittings.insert(0, note(pairs))
    listed = section(tr("Fittings"), *fittings) if kinds else ""
    return section(tr("Bill of quantities"), note(scope), *amounts) + listed
