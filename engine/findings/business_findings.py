"""Settings of the business case that may not mean what was intended."""

from .finding import WARNING, FindingKind

# fmt: off

STATION_BY_LOAD_ALONE = FindingKind(
    "station_price", WARNING,
    "STATION_COST_KW replaces the built-in curve of prices, and has no fixed cost beside it. A "
    "house station of {kw:g} kW so costs {value:,.0f} {currency} instead of {limit:,.0f}.",
    "Enter STATION_COST too, even if it is 0, or clear STATION_COST_KW.",
    casts_doubt=True)
STATION_CURVE_UNUSED = FindingKind(
    "station_price", WARNING,
    "STATION_CURVE_COST has no effect, since house stations have a fixed cost or a cost by load.",
    "Enter 0 for STATION_COST and STATION_COST_KW, or clear STATION_CURVE_COST.")
BOILER_WITHOUT_COST = FindingKind(
    "boiler_assumed", WARNING,
    "The plant costs nothing, but a boiler with an efficiency of {value:g} % is still assumed: "
    "the price and the CO₂ count as those of its fuel.",
    "For an existing boiler, enter its efficiency (BOILER_EFFICIENCY_PCT). For bought heat, enter "
    "100, and your supplier's price and CO₂.")
LATE_JOINERS = FindingKind(
    "late_joiners", WARNING,
    "The connection rate is only reached after {value:g} years, but the service life ends after "
    "{limit:g}. The cash flow lacks those who join later, while the CO₂ counts them.",
    "Lower RAMP_YEARS, or raise LIFE_YEARS.")
EXISTING_PIPES_FREE = FindingKind(
    "existing_pipes_free", WARNING,
    "{value:,.0f} m of existing pipes count without upkeep, insurance or renewal, so the business "
    "case is that of the new parts alone.",
    "If the scheme must bear those costs, add them to STAFF_COST_A.")
