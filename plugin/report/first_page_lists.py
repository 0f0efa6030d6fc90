"""The short lists beside the first page's map."""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np

from ...engine.base.text import N_, excerpt
from ...engine.base.units import KW
from ...engine.findings.input_findings import TOO_FAR
from ...engine.findings.titles import TITLES
from ...engine.operating.design import AnyDesign
from ...engine.reading.load_units import flow_units
from ...engine.results.left_out import by_an_earlier_route, left_out_rows
from ...engine.results.presentation import presentation_of
from ...engine.results.table import Table
from ...engine.settings.business import Business
from ..labels import EARLIER_REASONS
from ..names import consumer_names, plant_names_by_fid
from ..rounding import Rounding
from ..translation import figure, tr
from .markup import note, section, table

_MOST_NAMED = 5  # rows of a list; the page must still fit one sheet
_REASONS = {**TITLES, TOO_FAR.code: N_("Out of reach")}


def heat_by_plant(design: AnyDesign, plants: Table) -> str:
    """The greatest by name, so that the page still fits."""
    names, heat = plant_names_by_fid(design, plants.columns["src_fid"]), plants.columns["heat_kw"]
    order = np.argsort(-heat, kind="stable")
    amounts = [(names[row], heat[row]) for row in order[:_MOST_NAMED]]
    if len(order) > _MOST_NAMED:
        amounts.append((tr("Others"), heat[order[_MOST_NAMED:]].sum()))
    return section(tr("Heat fed"), _summed(amounts, Rounding(0), "kW"))


def _summed(parts: list[tuple[str, float]], rounding: Rounding, unit: str) -> str:
    amounts = [amount for _, amount in parts]
    texts = (*rounding.parts(amounts), rounding.text(sum(amounts)))
    names = (*(name for name, _ in parts), tr("Total"))
    return table(zip(names, (f"{each} {unit}" for each in texts)), look="figures sum")


def investment(parts: dict[str, float], business: Business) -> str:
    rounding = Rounding.of_estimate(sum(parts.values()))
    title = tr("Investment before grants") if business.subsidy_pct else tr("Investment")
    return section(title, _summed(list(parts.items()), rounding, business.currency))


def who_joins(business: Business, numbers: dict[str, Any]) -> str:
    """The verdict and the map are of all that are connected."""
    if business.connection_rate_pct == 100:
        return ""
    words = N_(
        "The pipes are sized for all {count:,}. Money and CO₂ are for the {rate:g} % that join."
    )
    return note(tr(words, count=numbers["CONNECTED"], rate=business.connection_rate_pct))


def left_out(design: AnyDesign, numbers: dict[str, Any]) -> str:
    rows, network = left_out_rows(design), design.network
    title = tr("Who is left out in the area") if numbers["OUTSIDE_AREA"] else tr("Who is left out")
    if design.inputs.consumers.part:
        title = tr("Who is left out of those that count")
    if not len(rows):
        nobody = tr("Nobody. Consumers connected: {count}.", count=figure(numbers["CONNECTED"]))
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
    largest = rows[:_MOST_NAMED]
    amounts = (
        "–" if np.isnan(each) else f"{Rounding.of_estimate(each).text(each)} {unit}"
        for each in peak[largest].tolist()
    )
    named = zip((excerpt(name, 60) for name in consumer_names(design, largest)), amounts)
    return section(title, note(summary), table(named))
