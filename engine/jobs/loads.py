"""Estimating the loads of buildings from their outlines."""

from __future__ import annotations

from ..estimating.pipeline import estimate
from ..media import DEFAULT_MEDIUM
from ..results.estimate_tables import ESTIMATE_TABLES, estimate_numbers
from ..settings.shared import keys_of
from .job import Job

_NUMBERS = [
    "UNHEATED",
    "OUTSIDE_AREA",
    "ESTIMATED",
    "HEATED",
    "FLOOR_M2",
    "HEAT_MWH_A",
    "HEAT_LOW_MWH_A",
    "HEAT_HIGH_MWH_A",
    "GUESSED_PCT",
    "PEAK_KW",
    "WARNINGS",
]

LOADS = Job(
    name="loads",
    media=(DEFAULT_MEDIUM,),
    layers=("BUILDINGS", "AREA", "DEM", "SURFACE", "HEAT_SUMS"),
    takes=keys_of("estimate decimal_mark height_unit design_outdoor_c mean_outdoor_c heating_days"),
    steps=estimate,
    tables=lambda _: ESTIMATE_TABLES,
    numbers=estimate_numbers,
    number_names=lambda _: _NUMBERS,
    place=lambda loads: loads.first_place,
)
