"""What became of estimated loads: typed over, scaled, renovated, or taken to another climate."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

MILDER = FindingKind(
    "other_climate", WARNING,
    "The loads were estimated for a colder climate, with {cold:g} °C and {days:,.0f} degree days. "
    "They are not lowered. Buildings: {value:.0f}.",
    "Set the same climate for the network, or estimate the loads again.")
SUM_UNIT = FindingKind(
    "implausible", WARNING,
    "The known sum is {value:,.6g} MWh/a, where its buildings suggest {limit:,.0f} MWh/a. That "
    "is too far off, so they are not scaled.",
    "Convert the sum to MWh/a, and check which buildings it is for.", casts_doubt=True)
SUM_TOO_SMALL = FindingKind(
    "sum_not_met", WARNING,
    "The known sum is {value:,.6g} MWh/a, but {limit:,.6g} MWh/a of it are already known. "
    "Nothing is left for the other buildings, so they are not scaled.",
    "Check the sum, the known loads, and any smaller sums within it.")
SUM_WITHOUT_ESTIMATES = FindingKind(
    "sum_not_met", WARNING,
    "The known sum is {value:,.6g} MWh/a, but its buildings take {limit:,.6g} MWh/a, and none "
    "has an estimate to scale.",
    "Check the sum, and which buildings it is for.")
SUM_OF_ZERO = FindingKind(
    "sum_not_met", WARNING,
    "A sum of 0 counts as unknown, so its buildings keep their {value:,.0f} MWh/a.",
    "If they are unheated, enter 0 as their heat.")
SUM_WITHOUT_SHAPE = FindingKind(
    "sum_not_met", WARNING,
    "This known sum has neither a polygon nor a line, so it is not used.",
    "Draw its block or street.")
SUM_OF_A_CUT_LAYER = FindingKind(
    "cut_sum", WARNING,
    "The known sum of {value:,.6g} MWh/a is taken for this layer's buildings alone. The earlier "
    "one of {limit:,.6g} MWh/a was also for buildings that the area left out.",
    "If the sum is for those too, estimate from the layer that has all buildings.")
ODD_FACTOR = FindingKind(
    "odd_factor", WARNING,
    "To meet the known sum, the estimates were multiplied by {value:.2f}.",
    "Check the sum, and the storeys and uses of its buildings.")
ODD_METER = FindingKind(
    "odd_factor", WARNING,
    "The known heat is {value:.3g} times the estimate. That is too far off to tell anything of "
    "the neighbours.",
    "Check its unit, and whether the meter serves other buildings too.")
NO_METERS = FindingKind(
    "not_scaled", WARNING,
    "No estimate has a building with a known heat nearby, so none follows a meter.",
    "Choose the known annual heat field.")
SCALED = FindingKind(
    "scaled", INFO,
    "Estimates were scaled to known sums, by {factor:.2f} on the whole. Buildings: {value:.0f}.",
    "Field est_scale has each building's factor.")
DRAWN_TO_METERS = FindingKind(
    "scaled", INFO,
    "Estimates follow the meters nearby, by {factor:.2f} on the whole. Buildings: {value:.0f}.",
    "Field est_scale has each building's factor.")
RENOVATED = FindingKind(
    "renovated", INFO,
    "Renovation until {year:.0f} lowers the estimated heat by {value:.0f} %. Known loads and all "
    "peaks are today's.",
    "For today's heat, set the renovation rate to 0.")
AFTER_RENOVATION = FindingKind(
    "renovated", INFO,
    "The estimated heat is that after years of renovation, {value:.0f} % below today's. It is "
    "taken for every year.",
    "For today's heat, estimate the loads with a renovation rate of 0.")
AT_RENOVATION_RATE = FindingKind(
    "renovated", INFO,
    "The estimated heat is that after years of renovation, at {rate:g} % of the buildings a year "
    "until {year:.0f}: {value:.0f} % below today's. It is taken for every year.",
    AFTER_RENOVATION.remedy)
COLDER = FindingKind(
    "colder_climate", INFO,
    "The loads were estimated for a milder climate, with {cold:g} °C and {days:,.0f} degree days. "
    "Estimated peaks follow the network's design temperature, and estimated heat its degree days. "
    "Known values stay. Buildings: {value:.0f}.",
    "Estimate the loads again to see them in the layer.")
FOLLOWS_TYPED = FindingKind(
    "typed", INFO,
    "With what was typed over the estimate, this building takes {value:,.1f} kW and "
    "{heat:,.1f} MWh/a.",
    "Estimate the loads again to see them in the layer.")
