"""What was assumed of the buildings' heating today."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

UNKNOWN = FindingKind(
    "unknown_heating", WARNING,
    "“{cell}” in field {field} names no known heating, or several, and counts as empty.",
    "Enter one of {choices}.")
UNTOLD = FindingKind(
    "usual_heating", INFO,
    "Field {field} gives no heating for {value:,.0f} of {limit:,.0f} consumers, so they count as "
    "“{usual}”.",
    "Enter theirs, or set USUAL_HEATING.")
NO_FIELD = FindingKind(
    "usual_heating", INFO,
    "No field gives today's heating, so all consumers count as “{usual}” in the households' costs "
    "and in the CO₂.",
    "Choose HEATING_FIELD, or set USUAL_HEATING.")
MOSTLY_UNKNOWN = FindingKind(
    "unknown_heating", WARNING,
    "Field {field} names no known heating for {value:,.0f} of {limit:,.0f} consumers, so the "
    "households' costs and the CO₂ rest on “{usual}”.",
    "Check HEATING_FIELD, and the words in that field.",
    casts_doubt=True)
