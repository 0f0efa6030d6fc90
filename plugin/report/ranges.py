"""The report's account of how the ranges were made."""

from __future__ import annotations

from ...engine.base.units import PERCENT
from ...engine.business.labels import BASES, UNCERTAINTIES
from ...engine.business.ranges import Ranges
from ..rounding import Rounding
from ..translation import tr
from .markup import note, section, table


def ranges_section(ranges: Ranges, currency: str) -> str:
    effects = [ranges.figures[name].changes for name in ("heat_cost", "npv")]
    roundings = [
        Rounding.to_digits(abs(effects[0]).max(), 2),
        Rounding.of_estimate(abs(effects[1]).max()),
    ]

    def both(ends: list[float], rounding: Rounding) -> str:
        return " / ".join("+" * (rounding(each) > 0) + rounding.digits(each) for each in ends)

    rows = [
        (
            f"{tr(UNCERTAINTIES[varied.name])} ({tr(BASES[varied.basis])})",
            both([(end - 1) / PERCENT for end in (varied.low, varied.high)], Rounding(0)),
            *(both(each[row].tolist(), own) for each, own in zip(effects, roundings)),
        )
        for row, varied in enumerate(ranges.uncertainties)
    ]
    unit = tr("million {currency}", currency=currency) if roundings[1].in_millions else currency
    header = (
        tr("What may be off"),
        f"{tr('Low and high end')} [%]",
        f"{tr('Heat cost')} [{currency} {tr('per MWh')}]",
        f"{tr('Net present value')} [{unit}]",
    )
    method = tr(
        "Each of these is moved to its ends alone, with the same route and pipe sizes. The changes "
        "are added in squares, since not everything goes wrong at once. The ends are HeatMains's "
        "own estimates, so a result outside the range is possible. The costs of a heat pump and of "
        "today's heating are not varied."
    )
    return section(tr("How the ranges were made"), note(method), table(rows, header))
