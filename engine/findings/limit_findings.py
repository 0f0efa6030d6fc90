"""Broken limits, and what bears on them."""

from .finding import ERROR, INFO, OF_NO_STATE, WARNING, FindingKind
from .state_names import LOWEST_LOAD, PEAK, STANDSTILL

# fmt: off

STATIC_RANGE = FindingKind(
    "no_sizes", ERROR,
    "No pipe sizes can work: the heights from {low:.1f} to {high:.1f} m leave too little of the "
    "pressure range. Even the best need {value:.2f} bar(a), and {limit:.2f} is allowed. {shown}",
    "Set PLACE_STATIONS to auto, which parts the heights by exchangers. Or choose a higher "
    "pressure class or a lower supply temperature.", state=OF_NO_STATE)
NO_SIZES = FindingKind(
    "no_sizes", ERROR,
    "No sizes on offer can meet the pressure limits. Even the best need {value:.2f} bar(a), and "
    "{limit:.2f} is allowed. {shown}",
    "Set PLACE_STATIONS to auto, choose a higher pressure class, release fixed sizes, or widen the "
    "temperature difference.", state=OF_NO_STATE)
PUMP_TOO_WEAK = FindingKind(
    "no_sizes", ERROR,
    "No sizes on offer can do with a pump head of {limit:.2f} bar; even the largest need "
    "{value:.2f}.",
    "Allow a higher pump head, release fixed sizes, or widen the temperature difference.",
    state=OF_NO_STATE)
NONE_FOUND = FindingKind(
    "no_sizes_found", ERROR,
    "No sizes were found that stay within {limit:.2f} bar(a), though some may exist. {shown}",
    "Allow a little more pressure, or release fixed sizes.", state=OF_NO_STATE)
OVERPRESSURE = FindingKind(
    "overpressure", ERROR,
    "The pressure reaches {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is allowed. "
    "Pipes affected: {count}.",
    "Choose a higher pressure class or larger pipes, or separate the low part with a heat "
    "exchanger.")
BOILING = FindingKind(
    "boiling", ERROR,
    "The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed "
    "against boiling. Pipes affected: {count}.",
    "Raise the holding pressure or lower the supply temperature.")
AIR_INGRESS = FindingKind(
    "air_ingress", ERROR,
    "The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed to "
    "keep air out. Pipes affected: {count}.",
    "Raise the holding pressure.")
PUMP_INLET = FindingKind(
    "pump_inlet", ERROR,
    "The pump inlet has {value:.2f} bar(a) and needs {limit:.2f}.",
    "Raise the holding pressure.")
LOW_DP = FindingKind(
    "low_dp", ERROR,
    "The differential pressure is {value:.2f} bar; {limit:.2f} is needed.",
    "Allow a higher pump head or larger pipes.")
VELOCITY = FindingKind(
    "velocity", ERROR,
    "Water runs at {value:.2f} m/s in {product}; {limit:.2f} is allowed. Pipes affected: {count}.",
    "Release the fixed size, offer larger sizes, or split the flow.")
SHUT_OFF = FindingKind(
    "shut_off", ERROR,
    "Shut pipes or a stopped plant cut off this consumer of {value:,.0f} kW.",
    "Open a way to a running plant.", state=OF_NO_STATE)
LOW_TEMP = FindingKind(
    "low_temp", ERROR,
    "The supply arrives at {value:.1f} °C; {limit:.1f} is needed.",
    "Raise the supply temperature, insulate better or add a bypass.")
LOW_TEMP_SUMMER = FindingKind(
    "low_temp", WARNING,
    "At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is needed.",
    "Add a bypass that keeps the branch warm, or insulate better.",
    state=LOWEST_LOAD, says_its_state=True)
COLD_SUPPLY = FindingKind(
    "low_temp", WARNING,
    "The supply arrives at {value:.1f} °C, colder than the design return of "
    "{limit:.1f} °C.",
    "Check the load, add a bypass, or leave this consumer out.", state=PEAK)
STANDSTILL_UNSAFE = FindingKind(
    "standstill", WARNING,
    "No pressure is safe at standstill: the highest point needs {value:.2f} bar(a) at the plant, "
    "and the lowest allows {limit:.2f}.",
    "Keep the pump running while the water is hot, or choose a higher pressure class.",
    state=STANDSTILL, says_its_state=True)
STANDSTILL_RANGE = FindingKind(
    "standstill", INFO,
    "At standstill the plant must hold between {value:.2f} and {limit:.2f} bar(a).",
    "Set the pressure holding to follow the load.")
TOO_HOT = FindingKind(
    "product_rating", INFO,
    "Products not rated for {value:g} °C were not used: {products}.",
    "Lower the supply temperature to use them.")
