"""Broken rules of practice, and consumers that are cold. They never make a design infeasible."""

from .finding import WARNING, FindingKind
from .state_names import LOWEST_LOAD, PEAK

# fmt: off

SHORT_OF_HEAT = FindingKind(
    "short_of_heat", WARNING,
    "The supply arrives here at {value:.1f} °C, so the nominal flow gives only "
    "{share:.0f} % of the heat. Consumers affected on this branch: {count}.",
    "Choose the rules of practice or delivered flows, which size for the water as it arrives.",
    state=PEAK)
SHORT_OFF_PEAK = FindingKind(
    "short_of_heat", WARNING,
    "The supply arrives here at {value:.1f} °C, so the flow gives only "
    "{share:.0f} % of the heat. Consumers affected on this branch: {count}.",
    "Set FLOW_MODEL to delivered to see the flow that it needs.", state=PEAK)
COLD_IN_SUMMER = FindingKind(
    "cold_summer", WARNING,
    "At the lowest load the supply arrives here at {value:.1f} °C; hot water needs about "
    "{limit:.0f}. Consumers affected on this branch: {count}.",
    "Choose the rules of practice, which place bypasses, or set their temperature.",
    state=LOWEST_LOAD, says_its_state=True)
HIGH_DP = FindingKind(
    "high_dp", WARNING,
    "The differential pressure reaches {value:.1f} bar; house stations take {limit:g}. Consumers "
    "affected: {count}.",
    "Choose the rules of practice. If they cannot help, release fixed sizes or fit differential "
    "pressure controllers.", state=PEAK)
NO_RESERVE = FindingKind(
    "pressure_reserve", WARNING,
    "The pressure comes within {value:.2f} bar of its limit; {limit:g} should stay free for "
    "surges. Pipes affected: {count}.",
    "Choose the rules of practice. If they cannot help, choose a higher pressure class.",
    state=PEAK)
HIGH_GRADIENT = FindingKind(
    "high_gradient", WARNING,
    "This main loses {value:.0f} Pa/m; {limit:g} is usual at most. Pipes affected: {count}.",
    "Choose the rules of practice. If they cannot help, release fixed sizes or offer larger ones.",
    state=PEAK)
SMALL_MAIN = FindingKind(
    "small_main", WARNING,
    "This main is {DN} {value:g}; {DN} {limit:g} is usual at least. Pipes affected: {count}.",
    "Choose the rules of practice. If they cannot help, release fixed sizes or offer larger ones.")
SIZE_GROWS = FindingKind(
    "size_grows", WARNING,
    "The size grows here from {DN} {limit:g} to {DN} {value:g}. Pipes affected: {count}.",
    "Choose the rules of practice. If they cannot help, release the fixed size before it.")
HOT_FOR_TOO_LONG = FindingKind(
    "product_rating", WARNING,
    "The supply is above {limit:g} °C for {value:,.0f} hours a year. {product} stands that only as "
    "a peak. Pipes affected: {count}.",
    "Lower the supply temperature, let it fall with the load, or choose another pipe system.")
HOT_FOR_PLASTIC = FindingKind(
    "product_rating", WARNING,
    "This pipe is named as plastic, but was checked as the catalogue's metal pipe. It gets "
    "{value:.0f} °C, and plastic usually stands {limit:g}. Pipes affected: {count}.",
    "Lower the supply temperature, replace the pipe, or choose a catalogue with its real ratings.",
    casts_doubt=True)
PRESSED_PLASTIC = FindingKind(
    "product_rating", WARNING,
    "This pipe is named as plastic, but was checked as the catalogue's metal pipe. It gets "
    "{value:.1f} bar(a), and plastic usually stands {limit:.1f}. Pipes affected: {count}.",
    "Lower the pressure, replace the pipe, or choose a catalogue with its real ratings.",
    casts_doubt=True)
STEAM_IN_PLASTIC = FindingKind(
    "product_rating", WARNING,
    "This pipe is named as plastic, but was checked as the catalogue's metal pipe. Plastic does "
    "not stand steam. Pipes affected: {count}.",
    "Correct the text of its size, or replace the pipe.", casts_doubt=True)
CURVE_TOO_PEAKED = FindingKind(
    "load_curve", WARNING,
    "The annual heat is {value:,.0f} hours of the summed peaks, but the load curve has only "
    "{limit:,.0f} full-load hours.",
    "Check the peaks, or choose a load curve or a base load that fits these consumers.",
    casts_doubt=True)
CURVE_AGAINST_DIVERSITY = FindingKind(
    "load_curve", WARNING,
    "The load curve gives each consumer {limit:,.0f} full-load hours. With diversity, that is "
    "{value:,.0f} hours of the plant's peak, so the energy sold may be far too high.",
    "Set FULL_LOAD_HOURS to those of one consumer. If all follow the curve at the same time, set "
    "DIVERSITY to none.",
    casts_doubt=True)

OF_RULES = (HIGH_DP, NO_RESERVE, HIGH_GRADIENT, SMALL_MAIN, SIZE_GROWS, HOT_FOR_TOO_LONG)
