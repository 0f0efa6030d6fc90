"""The report's pages on money: the yearly cash flow, and what the answer hangs on."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...engine.base.text import N_
from ...engine.business.case import BusinessCase, Curve
from ...engine.business.cash_flow import CashFlow
from ...engine.business.labels import CURVES
from ...engine.business.ranges import Ranges
from .. import symbols as colours
from ..quoting import number_text
from ..rounding import Rounding
from ..translation import figure, tr
from .charts import WIDTH, money_scale
from .markup import note, section, table
from .ranges import ranges_section
from .svg import Axis, document, frame, legend, path, stroke

# The spreadsheet has every line; a sheet of A4 has room for these sums.
_COLUMNS = {
    N_("Investment and replacements"): ("investment", "replacements", "residual"),
    N_("Grants and fees"): ("grants", "fees"),
    N_("Income from heat"): ("sales", "standing"),
    N_("Running costs"): ("heat", "losses", "electricity", "upkeep"),
    N_("Staff, billing and insurance"): ("staff", "billing", "insurance"),
}
_AS_SHARE_OF_TODAY = ("demand", "pipe_price", "heat_price")
_LEFT, _PANEL_HEIGHT = 62, 190


def business_sections(case: BusinessCase, ranges: Ranges, numbers: dict[str, Any]) -> list[str]:
    flow, currency = case.cash_flow, case.settings.business.currency
    rate, years = numbers["BREAK_EVEN_RATE_PCT"], numbers["PAYBACK_YEARS"]
    break_even = (
        tr("The tariff does not break even at any connection rate.")
        if rate is None
        else tr("The tariff breaks even at a connection rate of {rate:.0f} %.", rate=rate)
    )
    payback = (
        tr("The investment is not paid back within the period.")
        if years is None
        else tr(
            "Without interest, the investment is paid back after {years} years.",
            years=Rounding.to_digits(years, 2, 1).text(years),
        )
    )
    method = tr(
        "Each curve changes one assumption and keeps the pipe sizes. The dots mark what is assumed "
        "now. The scheme pays where the heat cost is below the tariff."
    )
    scope = tr(
        "Amounts in {currency}. The last year includes the value that is left.", currency=currency
    )
    exact = tr("The table is not rounded, so that it adds up. Quote two digits of it.")
    return [
        section(
            tr("Cash flow"),
            note(payback),
            _cash_flow_chart(flow, currency),
            note(f"{scope} {exact}"),
            _cash_flow_table(flow),
            whole=False,
        ),
        section(
            tr("What the answer hangs on"), note(f"{break_even} {method}"), _sensitivity_chart(case)
        ),
        ranges_section(ranges, currency),
        *_choice_sections(numbers, currency),
    ]


def _choice_sections(numbers: dict[str, Any], currency: str) -> list[str]:
    if numbers.get("NEEDED_TARIFF_MWH") and numbers.get("NPV_BOUND") is None:
        found = tr(
            "As no network was found that pays, the buildings and streets were chosen for the "
            "least tariff."
        )
    elif numbers.get("NPV_BOUND") is not None:
        chosen = tr("The buildings and streets were chosen for the greatest net present value.")
        bound = tr(
            "By the estimate that guided the search, no network along these streets can be worth "
            "more than {bound}, which is {gap} of the investment above this one. That ceiling "
            "takes the mains to be cheaper than they are, so the distance is no measure of what "
            "another network would earn.",
            bound=number_text("NPV_BOUND", numbers["NPV_BOUND"], currency),
            gap=number_text("NPV_GAP_PCT", numbers["NPV_GAP_PCT"]),
        )
        found = f"{chosen} {bound}"
    else:
        return []
    among = tr(
        "Buildings outside a supply area or below a least heat density, if you gave one, were not "
        "considered."
    )
    return [section(tr("How the buildings were chosen"), note(f"{found} {among}"))]


def _cash_flow_table(flow: CashFlow) -> str:
    columns = {
        tr(name): np.sum(lines, axis=0)
        for name, own in _COLUMNS.items()
        if (lines := [flow.lines[line] for line in own if line in flow.lines])
    }
    columns[tr("Balance")] = flow.net
    columns[tr("Present value so far")] = np.cumsum(flow.discounted)
    rows = ([str(year), *map(figure, row)] for year, row in enumerate(zip(*columns.values())))
    return table(rows, [tr("Year"), *columns], "figures years")


def _cash_flow_chart(flow: CashFlow, currency: str) -> str:
    so_far = np.cumsum(flow.discounted)
    amounts = np.concatenate([(0,), flow.net, so_far])
    scale, unit = money_scale(abs(amounts).max(), currency)
    line = stroke(colours.INK, 2)
    entries = [(tr("Balance"), stroke(colours.SKY, 5)), (tr("Present value so far"), line)]
    parts, top = legend(entries, _LEFT, 4, WIDTH)
    years = np.arange(len(so_far))
    x, y = Axis(-0.6, len(years) - 0.4, _LEFT, WIDTH - 18), Axis.around(amounts / scale, 208, top)
    parts += frame(x, y, tr("Year"), unit)
    zero, width = float(y.pixel(0)), 0.7 * (x.end - x.start) / len(years)
    parts += [
        f'<rect x="{middle - width / 2:.1f}" y="{min(end, zero):.1f}" width="{width:.1f}" '
        f'height="{abs(end - zero):.1f}" fill="{colours.SKY}"/>'
        for middle, end in zip(x.pixel(years), y.pixel(flow.net / scale))
    ]
    parts.append(path((x.start, x.end), (zero, zero), stroke(colours.GREY, 1)))
    parts.append(path(x.pixel(years), y.pixel(so_far / scale), line))
    return document(WIDTH, 250, parts)


def _sensitivity_chart(case: BusinessCase) -> str:
    """The panels share one scale, so the steepest curve is the assumption that matters most."""
    curves, tariff = case.sensitivity(), case.settings.business.tariff_mwh
    costs = np.concatenate([(tariff,), *(curve.heat_cost for curve in curves.values())])
    cost_look, tariff_look = stroke(colours.BLUE, 2.5), stroke(colours.INK, 1.4, "7,3")
    parts, top = legend(
        [(tr("Heat cost"), cost_look), (tr("Tariff"), tariff_look)], _LEFT, 4, WIDTH
    )
    unit = f"{case.settings.business.currency} {tr('per MWh')}"
    for index, (name, curve) in enumerate(curves.items()):
        x = Axis(float(curve.x[0]), float(curve.x[-1]), _LEFT, WIDTH / 2 - 18)
        y = Axis.around(costs[np.isfinite(costs)], _PANEL_HEIGHT - 48, 6, least_span=1)
        share = tr("% of the assumed") if name in _AS_SHARE_OF_TODAY else "%"
        known = np.isfinite(curve.heat_cost)
        panel = [
            *frame(x, y, f"{tr(CURVES[name])} [{share}]", unit),
            path((x.start, x.end), y.pixel(np.full(2, tariff)), tariff_look),
            path(x.pixel(curve.x[known]), y.pixel(curve.heat_cost[known]), cost_look),
            *_present(curve, x, y),
        ]
        corner = f"{index % 2 * WIDTH / 2:.0f} {top + index // 2 * _PANEL_HEIGHT:.0f}"
        parts.append(f'<g transform="translate({corner})">{"".join(panel)}</g>')
    return document(WIDTH, top + (len(curves) + 1) // 2 * _PANEL_HEIGHT, parts)


def _present(curve: Curve, x: Axis, y: Axis) -> list[str]:
    """A dot at what is assumed now."""
    costs = curve.heat_cost[(curve.x == curve.present) & np.isfinite(curve.heat_cost)]
    return [
        f'<circle cx="{x.pixel(curve.present):.1f}" cy="{y.pixel(cost):.1f}" r="4.5" '
        f'fill="{colours.VERMILION}"/>'
        for cost in costs
    ]
