"""Several plants, rings, and networks that exist."""

from .finding import ERROR, INFO, WARNING, FindingKind

# fmt: off

OVER_CAPACITY = FindingKind(
    "plant_capacity", ERROR,
    "This plant must give {value:,.0f} kW, and its capacity is {limit:,.0f}.",
    "Add capacity, connect fewer consumers, or join it to a plant that has some to spare by a "
    "pipe marked as a wanted ring.")
OVER_HEAD = FindingKind(
    "pump_head", ERROR,
    "This plant's pump must give a head of {value:.2f} bar; {limit:.2f} is allowed.",
    "Let this plant feed less, lay larger pipes from it, or allow a higher pump head.")
THROTTLED = FindingKind(
    "plant_throttled", WARNING,
    "The consumers take only {value:,.0f} of this plant's {limit:,.0f} kW, and the plant that "
    "holds the pressure feeds nothing.",
    "Enter what this plant really feeds.")
SHARE_ASSUMED = FindingKind(
    "plant_assumed", WARNING,
    "Only one plant can hold the pressure, so this one is taken to feed {value:.2f} kg/s: what the "
    "consumers nearest to it draw.",
    "Give its flow or its capacity in a field.", casts_doubt=True)
HOLDER_ASSUMED = FindingKind(
    "plant_assumed", INFO,
    "Every plant here has a flow or a capacity, so this one, with the greatest capacity, holds the "
    "pressure and feeds the rest.",
    "To choose another, leave that plant's fields empty.")
STOPPED = FindingKind(
    "plant_stopped", INFO,
    "This plant is stopped: its flow or its capacity is 0.",
    "To let it run, enter another value or none.")
ONE_SITE = FindingKind(
    "one_site", INFO,
    "This plant stands at one site with plant {other}. They feed through one connection, and their "
    "capacities add up.",
    "To keep them apart, draw a pipe with a size to each.")
SIZE_ASSUMED = FindingKind(
    "size_assumed", WARNING,
    "This connection has no size, so {DN} {value:g} is assumed.",
    "Draw it if it is missing, and enter its size.")
METER_FREEZES = FindingKind(
    "meter", WARNING,
    "The supply arrives here at {value:.1f} °C, and would freeze if it gave the measured heat.",
    "Check the meter, and whether a bypass keeps this pipe warmer.", casts_doubt=True)
AS_MEASURED = FindingKind(
    "as_measured", INFO,
    "The state is judged as it was measured. The supply temperatures in summer are not checked, "
    "and the year's figures take this state for the peak.",
    "To check the summer, simulate a summer's readings with that season's ground temperature.")
KEEP_APART = FindingKind(
    "keep_apart", WARNING,
    "Two plants' areas meet at this pipe, with {value:.2f} and {limit:.2f} bar(a) at standstill. "
    "Their water must be kept apart.",
    "Leave the pipe out or shut, or join them through a heat exchanger. To design them as one "
    "body of water, mark it as a wanted ring.")
SHARED_WATER = FindingKind(
    "shared_water", INFO,
    "This plant shares its water with plant {holder}, which holds the pressure for both. At "
    "standstill it has {value:.2f} bar(a).",
    "It must not hold a pressure of its own. To keep them apart, mark a pipe between them as shut.")
NO_BOUND = FindingKind(
    "no_bound", INFO,
    "This network has new rings or plants that share water, so nothing proves how near its cost is "
    "to the least.",
    "The branches are optimised. Try other sizes in the rings by fixing them.")
UNSTEADY = FindingKind(
    "unsteady", INFO,
    "The water here all but stands on a slope, and its own warmth may rock it to and fro. The "
    "pressures are uncertain by about {value:.0f} Pa. Pipes affected: {count}.",
    "Do not rely on the direction or the temperature of this flow.")
HEAD_ASSUMED = FindingKind(
    "head_assumed", INFO,
    "No pump head is given, so the spare loads and failures hold for the least that will do: "
    "{value:.2f} bar. That leaves the critical consumer nothing to spare.",
    "Enter the head of your pump as PUMP_HEAD_BAR, the most that it gives as MAX_PUMP_HEAD_BAR, or "
    "its curve in the plant's fields rated_m3h and rated_bar.")
SPARE_ROUGH = FindingKind(
    "many_rings", INFO,
    "This network has too many pipes on rings to try a new load at each place. Between the places "
    "that were tried, it is taken to come by the widest way alone.",
    "To be sure of a place's spare load, add a consumer there and simulate again.")
FAILURES_UNTRIED = FindingKind(
    "many_rings", INFO,
    "The failure of {value:,.0f} pipes on rings was not worked out, so their cut_kw is empty.",
    "To see what one of them does, mark it as shut.")
