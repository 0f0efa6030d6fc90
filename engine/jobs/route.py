"""Laying a network along streets."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..findings.finding import first_cause
from ..media import DEFAULT_MEDIUM, MEDIA
from ..results.common import network_numbers
from ..results.route_tables import ROUTE_TABLES
from ..results.value_numbers import VALUE_NUMBERS, value_numbers
from ..routing.pipeline import route
from ..routing.router import Route
from ..settings import Medium
from ..settings.shared import SHARED, keys_of
from .job import OF_EVERY_NETWORK, Job, only_in_area, own_keys

OF_THE_STREETS = ("STREETS", "OBSTACLES", "EXISTING_PIPES")
_NUMBERS = [
    "TRENCH_M",
    "CONNECTED",
    "UNCONNECTED",
    "HEAT_SOLD_MWH_A",
    "DENSITY_MWH_M",
    "UNSERVED",
    "UNSERVED_MWH_A",
    "UNHEATED",
    "OUTSIDE_AREA",
    "ESTIMATED",
    "HEAT_LOW_MWH_A",
    "HEAT_HIGH_MWH_A",
    "GUESSED_PCT",
    "MEDIUM",
    "CHECK_FIRST",
    *VALUE_NUMBERS,
]
_CHOOSING_BUILDINGS = keys_of(
    "connect min_density_mwh_m annual_field dwellings_field plant_capacity_field"
)


def _takes_of_medium(medium: Medium) -> frozenset[str]:
    return own_keys(medium) | keys_of("plants" * medium.heeds_plant_capacity)


def _numbers(laid: Route) -> dict[str, Any]:
    """Those that the medium's design lacks, such as annual heat for gas, are empty."""
    network = replace(laid.network, consumer_state=laid.consumer_state)
    medium, found = laid.settings.medium, network_numbers(network, laid.annual_heat)
    numbers = {name: each if name in medium.number_names else None for name, each in found.items()}
    numbers.update(value_numbers(laid.by_value))
    return {**numbers, "MEDIUM": medium.key, "CHECK_FIRST": first_cause(laid.findings)}


ROUTE = Job(
    name="route",
    media=tuple(MEDIA.values()),
    layers=(*OF_THE_STREETS, *OF_EVERY_NETWORK),
    takes=frozenset(SHARED) - keys_of("estimate simulation drawn site stations plants households"),
    takes_of_medium=_takes_of_medium,
    refuses=lambda _, key: key in _CHOOSING_BUILDINGS,
    steps=route,
    tables=lambda _: only_in_area(ROUTE_TABLES),
    numbers=_numbers,
    number_names=lambda _: _NUMBERS,
    plain_defaults_for=(DEFAULT_MEDIUM,),
    lays_a_route=True,
)
