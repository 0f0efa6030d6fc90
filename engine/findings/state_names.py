"""The states in which a network is held against its limits, and what they are called."""

from __future__ import annotations

from typing import NamedTuple

from ..base.text import N_, Text
from ..base.units import PERCENT

PEAK, PART_LOAD, LOWEST_LOAD = "peak", "part_load", "lowest_load"
SIMULATED = "simulated"  # takes the peak's place in a simulation at another load, or as measured
STANDSTILL, CLOSED_VALVES, NO_FLOW = "standstill", "closed_valves", "no_flow"
FULL_SPEED_CLOSED, FULL_SPEED_PART_LOAD = "full_speed_closed", "full_speed_part_load"
PLANT_STOPPED, STATION_STOPPED = "plant_stopped", "station_stopped"

# Of the peak, as on a mild day. The friction is then a tenth, so the pressures at any other load
# lie between those of the peak, this state and the lowest load.
PART_LOAD_SHARE = 0.3

_WORDS = {
    PEAK: N_("peak load"),
    SIMULATED: N_("the simulated load"),
    PART_LOAD: N_("{share:.0f} % load"),
    LOWEST_LOAD: N_("the year's lowest load"),
    STANDSTILL: N_("standstill"),
    CLOSED_VALVES: N_("closed valves"),
    NO_FLOW: N_("no flow"),
    FULL_SPEED_CLOSED: N_("all pumps at full speed against closed valves"),
    FULL_SPEED_PART_LOAD: N_("all pumps at full speed, at {share:.0f} % load"),
    PLANT_STOPPED: N_("the plant's pumps have stopped"),
    STATION_STOPPED: N_("the pump of station {station} has stopped"),
}


class StateName(NamedTuple):
    key: str
    station: int | None = None  # whose pump has stopped; from 1, in the order of all the network's

    @property
    def text(self) -> Text:
        return Text(_WORDS[self.key], share=PART_LOAD_SHARE / PERCENT, station=self.station)

    def as_shown(self, is_at_peak: bool) -> StateName:
        """All checks speak of the peak, for which a simulation may have put another load."""
        return StateName(SIMULATED) if self.key == PEAK and not is_at_peak else self
