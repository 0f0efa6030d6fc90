"""The limits of chilled and condenser water."""

from ...base.text import N_
from ...findings import station_findings
from ...findings.finding import ERROR, WARNING, FindingKind, list_before
from ...findings.state_names import LOWEST_LOAD, PEAK
from ...findings.titles import TITLES

# fmt: off

_INSULATE = N_("Choose insulated pipes for this branch, or lower the supply temperature.")

HIGH_TEMP = FindingKind(
    "high_temp", ERROR,
    "The supply arrives at {value:.1f} °C; {limit:.1f} is allowed.",
    _INSULATE)
NO_COOLING = FindingKind(
    "high_temp", ERROR,
    "The supply arrives at {value:.1f} °C, no colder than the design return of "
    "{limit:.1f} °C.",
    "Check the load, choose insulated pipes, or leave this consumer out.")
HIGH_TEMP_LOW_LOAD = FindingKind(
    "high_temp", WARNING,
    "At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is allowed.",
    _INSULATE, state=LOWEST_LOAD, says_its_state=True)
SHORT_OF_COOLING = FindingKind(
    "short_of_cooling", WARNING,
    "The supply arrives here at {value:.1f} °C, so the nominal flow gives only "
    "{share:.0f} % of the cooling. Consumers affected on this branch: {count}.",
    _INSULATE, state=PEAK)
WARM_AT_LOW_LOAD = FindingKind(
    "short_of_cooling", WARNING,
    "At the lowest load the supply arrives here at {value:.1f} °C, no colder than the design "
    "return. Consumers affected on this branch: {count}.",
    _INSULATE, state=LOWEST_LOAD, says_its_state=True)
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

_SEPARATE = N_(
    "Give each a heat exchanger in its basement and empty its height, or choose a higher pressure "
    "class. The field advice marks them.")

TOO_TALL = FindingKind(
    "tall_building", WARNING,
    "The water in this building of {value:.0f} m leaves the network too little of the pressure "
    "range. Buildings affected: {count}.",
    _SEPARATE)
TALL_AND_DEAR = FindingKind(
    "tall_building", WARNING,
    "The water in this building of {value:.0f} m leaves the pump so little head that the pipes "
    "must be wider. Without it the network would cost {saving:.0f} % less over its life. "
    "Buildings affected: {count}.",
    _SEPARATE)

# fmt: on

list_before(
    station_findings.NO_SIZES_IN_ZONE,
    HIGH_TEMP,
    NO_COOLING,
    HIGH_TEMP_LOW_LOAD,
    SHORT_OF_COOLING,
    WARM_AT_LOW_LOAD,
    ABOVE_THE_SPRAYS,
    TOO_TALL,
    TALL_AND_DEAR,
    WARM_RETURN,
)
TITLES.update(
    {
        "high_temp": N_("Supply too warm"),
        "short_of_cooling": N_("Short of cooling"),
        "tall_building": N_("Tall building"),
    }
)
