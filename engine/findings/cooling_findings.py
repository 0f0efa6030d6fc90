"""The limits of chilled and condenser water, and hot water's findings in the words of cooling."""

from dataclasses import replace

from ..base.text import N_
from . import input_findings, limit_findings, plant_findings, rule_findings
from .finding import ERROR, WARNING, FindingKind

# fmt: off

_INSULATE = N_("Choose insulated pipes for this branch, or lower the supply temperature.")

HIGH_TEMP = FindingKind(
    "high_temp", ERROR,
    "At peak load the supply arrives at {value:.1f} °C; {limit:.1f} is allowed.",
    _INSULATE)
NO_COOLING = FindingKind(
    "high_temp", ERROR,
    "At peak load the supply arrives at {value:.1f} °C, no colder than the design return of "
    "{limit:.1f} °C.",
    "Check the load, choose insulated pipes, or leave this consumer out.")
HIGH_TEMP_LOW_LOAD = FindingKind(
    "high_temp", WARNING,
    "At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is allowed.",
    _INSULATE)
SHORT_OF_COOLING = FindingKind(
    "short_of_cooling", WARNING,
    "At peak load the supply arrives here at {value:.1f} °C, so the nominal flow gives only "
    "{share:.0f} % of the cooling. Consumers affected on this branch: {count}.",
    _INSULATE)
WARM_AT_LOW_LOAD = FindingKind(
    "short_of_cooling", WARNING,
    "At the lowest load the supply arrives here at {value:.1f} °C, no colder than the design "
    "return. Consumers affected on this branch: {count}.",
    _INSULATE)
ABOVE_THE_SPRAYS = FindingKind(
    "air_ingress", ERROR,
    "At a height of {z:.1f} m the water stands above the tower's sprays. When the pump stops, it "
    "draws air and drains into the basin. Pipes affected: {count}.",
    "Raise the tower, lay this part lower, or close the circuit.")
WARM_RETURN = FindingKind(
    "product_rating", ERROR,
    "The return reaches {value:.1f} °C, and {product} is rated for {limit:g}. Pipes affected: "
    "{count}.",
    "Check the consumers' return temperatures, or choose another catalogue.")

IN_PLACE_OF = {
    **{kind: replace(kind, remedy=remedy) for kind, remedy in (
        (limit_findings.STATIC_RANGE, N_(
            "Choose a higher pressure class, or give the high part a network of its own.")),
        (limit_findings.NO_SIZES, N_(
            "Choose a higher pressure class, release fixed sizes, or widen the temperature "
            "difference.")),
        (limit_findings.BOILING, N_("Raise the holding pressure.")),
        (limit_findings.STANDSTILL_UNSAFE, N_("Choose a higher pressure class.")),
        (limit_findings.TOO_HOT, N_("Lower the return temperature to use them.")),
        (plant_findings.KEEP_APART, N_("Leave the pipe out or shut.")),
    )},
    input_findings.ODD_ANNUAL: FindingKind(
        "implausible", WARNING,
        "The annual cooling in field {field} is {value:,.0f} hours of this consumer's peak load.",
        "Check that the annual cooling is in MWh, and the peak in the load unit.",
        casts_doubt=True),
    input_findings.NO_ANNUAL: replace(input_findings.NO_ANNUAL, problem=N_(
        "Field {field} gives no annual cooling, so the peak load counts for {value:,.0f} hours.")),
    rule_findings.CURVE_TOO_PEAKED: FindingKind(
        "load_curve", WARNING,
        "The annual cooling is {value:,.0f} hours of the summed peaks, but the load curve has only "
        "{limit:,.0f} full-load hours.",
        "Check the peaks, or set FULL_LOAD_HOURS or a load curve that fits these consumers.",
        casts_doubt=True),
}
