"""Settings that were given in vain, or that do not fit together."""

from . import causes
from .finding import WARNING, FindingKind

# fmt: off

NO_EFFECT = FindingKind(
    "no_effect", WARNING,
    "{key} ({label}) has no effect: it does not belong to this job or to this medium.",
    "Leave it out, or run a job that takes it.")
DEFAULT_REPLACED = FindingKind(
    "default_replaced", WARNING,
    "A dialog or a model sends hot water's defaults even if nobody chose them, so this medium's "
    "own were taken: {changes}.",
    "If you meant such a value, enter it in the panel, or name it in a script that gives only the "
    "settings you chose.")
NO_EURO_RATE = FindingKind(
    "euro_rate", WARNING,
    "The currency is {currency}, but these built-in prices are in euros and were not converted: "
    "{prices}.",
    "Enter the exchange rate of the euro (EURO_RATE), or your own prices.",
    casts_doubt=True, cause=causes.EURO_RATE)
RATE_FOR_THE_EURO = FindingKind(
    "euro_rate", WARNING,
    "The currency is {currency}, but every built-in price was multiplied by the exchange rate of "
    "{value:g}.",
    "Enter your currency (CURRENCY), or clear EURO_RATE.",
    casts_doubt=True, cause=causes.CURRENCY)
UNCONVERTED_PRICES = FindingKind(
    "basic_values", WARNING,
    "These prices were given as the figures that are built in for euros, so they count as "
    "{currency} and were not converted: {keys}.",
    "Clear those that you did not choose. A model or a copied command may hold them unasked.",
    casts_doubt=True, cause=causes.EURO_RATE)
OWN_PRICES_IN_EUROS = FindingKind(
    "euro_rate", WARNING,
    "These prices of your own count as {currency}, but look like figures in euros: {keys}.",
    "Multiply those that are in euros by {value:g}. Only built-in prices are converted.",
    casts_doubt=True, cause=causes.EURO_RATE)
FAR_ABOVE_THE_RATE = FindingKind(
    "euro_rate", WARNING,
    "At 1 EUR = {value:g} {currency}, these prices of your own are many times the built-in ones: "
    "{keys}.",
    "Check EURO_RATE: it is what one euro costs in your currency, and not the other way round.",
    casts_doubt=True, cause=causes.EURO_RATE)
TINY_PRICES = FindingKind(
    "odd_price", WARNING,
    "These prices of your own are a tiny fraction of the built-in ones: {keys}.",
    "Check their units, and whether a mark for thousands was read as a decimal mark. For what "
    "costs nothing, enter 0.",
    casts_doubt=True)
BASIC_VALUES = FindingKind(
    "basic_values", WARNING,
    "These settings were given their basic values, so ASSUMPTIONS does not change them: {keys}.",
    "Clear those that you did not choose. A model or a copied command may hold them unasked.")
