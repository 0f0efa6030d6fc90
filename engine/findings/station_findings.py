"""Exchangers, boosters and pressure zones."""

from .finding import ERROR, INFO, OF_NO_STATE, WARNING, FindingKind
from .state_names import PEAK

# fmt: off

NO_SIZES_IN_ZONE = FindingKind(
    "no_sizes", ERROR,
    "With these stations no pipe sizes can work from here on, where the heights go from {low:.1f} "
    "to {high:.1f} m. Even the best need {value:.2f} bar(a), and {limit:.2f} is allowed. {shown}",
    "Move or add a station, set PLACE_STATIONS to auto, or choose a higher pressure class.",
    state=OF_NO_STATE)
TOO_COLD = FindingKind(
    "station_cold", ERROR,
    "This exchanger leaves a supply of {value:.1f} °C, too cold for consumers beyond it that need "
    "{limit:.1f}.",
    "Raise the supply temperature, choose a larger exchanger, or put fewer in a row.")
COOL = FindingKind(
    "station_cold", WARNING,
    "This exchanger leaves a supply of only {value:.1f} °C. Hot water, the radiators or the "
    "cooling of the water beyond it call for {limit:.1f}.",
    "Raise the supply temperature, choose a larger exchanger, or put fewer in a row.", state=PEAK)
OFF_THE_PIPES = FindingKind(
    "station_off_pipe", WARNING,
    "This station is left out: it is {value:,.0f} m from the nearest pipe that carries water, and "
    "may be {limit:.0f}.",
    "Move it onto a pipe, or check the layer's CRS.", casts_doubt=True)
IDLE_BOOSTER = FindingKind(
    "station_idle", WARNING,
    "This booster has nothing to lift: {value:.2f} bar arrive, which is enough for all beyond it.",
    "Leave it out, or move it farther from the plant.")
NONE_FOUND = FindingKind(
    "no_stations_found", WARNING,
    "No exchangers or boosters were found with which this network meets its limits.",
    "Choose a higher pressure class or supply temperature, or place some stations yourself.")
HOLDS_RETURN = FindingKind(
    "station_holding", INFO,
    "With stations, each zone keeps one pressure at its pump inlet, although the pressure holding "
    "is set to follow the load.",
    "Nothing needs doing.")
PLACED = FindingKind(
    "stations_placed", INFO,
    "Exchangers placed: {exchangers}. Boosters placed: {boosters}. GAP_PCT bounds the cost of "
    "other sizes with these stations; other places may be cheaper.",
    "To move them, copy the stations into a layer of your own and choose that as STATIONS.")
NONE_PAYS = FindingKind(
    "stations_placed", INFO,
    "No station was found that pays: each must save {share:.0f} % of the life-cycle cost, and more "
    "if it needs protection. GAP_PCT bounds the cost of other sizes without further stations.",
    "Nothing needs doing.")
WITHOUT = FindingKind(
    "alternative", INFO,
    "Without these stations the life-cycle cost would be {value:,.0f}, against {limit:,.0f}.",
    "To have that design, set PLACE_STATIONS to none.")
WITH = FindingKind(
    "alternative", INFO,
    "With stations, the first of them here, the life-cycle cost would be {value:,.0f}, against "
    "{limit:,.0f}. Exchangers: {exchangers}. Boosters: {boosters}.",
    "To have them, draw them in a layer and choose that as STATIONS.")
HIGHER_CLASS = FindingKind(
    "alternative", INFO,
    "At {bar:.3g} bar(a) and without further stations, the life-cycle cost would be {value:,.0f}, "
    "against {limit:,.0f}. That counts no higher prices for pipes, valves and house stations.",
    "Raise MAX_PRESSURE_BAR if that class costs less than the difference.")
