"""Faults of the input from which other findings follow. The most far-reaching comes first."""

from ..base.text import N_

CRS, PLACE, LOAD_UNIT, LENGTH_UNIT = "crs", "place", "load_unit", "length_unit"
ELEVATIONS, BUILDING_HEIGHTS = "elevations", "building_heights"
PRESSURE_UNIT, COST_FACTORS = "pressure_unit", "cost_factors"
EURO_RATE, CURRENCY = "euro_rate", "currency"

# As a verdict names them
CAUSES = {
    CRS: N_("Check the layers' CRS first: one of them seems to be wrong."),
    LOAD_UNIT: N_("Check the loads first: a unit seems to be wrong."),
    LENGTH_UNIT: N_("Check the length field first: it seems to be in another unit."),
    PLACE: N_("Check the plant's place and the layers' CRS first: they do not seem to fit."),
    ELEVATIONS: N_("Check the elevations first: their unit or their source seems to be wrong."),
    BUILDING_HEIGHTS: N_("Check the buildings' heights first: they seem too great."),
    PRESSURE_UNIT: N_("Check the given pressures first: they seem to be in another unit."),
    COST_FACTORS: N_("Check the cost factors first: they seem to be prices or percentages."),
    EURO_RATE: N_(
        "The amounts mix prices in euros with your currency: check the exchange rate of the euro "
        "and the prices first."
    ),
    CURRENCY: N_("Check the currency first: it is the euro, but an exchange rate is given."),
}
