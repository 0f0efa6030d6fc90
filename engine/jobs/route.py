"""Laying a network along streets."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..media import DEFAULT_MEDIUM, MEDIA
from ..results.common import network_numbers
from ..results.media import numbers_for
from ..results.route_tables import ROUTE_TABLES
from ..routing.pipeline import route
from ..routing.router import Route
from ..settings.shared import SHARED, keys_of
from .job import OF_EVERY_NETWORK, Job, only_in_area

OF_THE_STREETS = ("STREETS", "OBSTACLES", "EXISTING_PIPES")


def _numbers(laid: Route) -> dict[str, Any]:
    network = replace(laid.network, consumer_state=laid.consumer_state)
    medium = laid.settings.medium.key
    found = {**network_numbers(network, laid.annual_heat), "MEDIUM": medium}
    known = {field.name for field in numbers_for("route", medium)}
    return {name: value if name in known else None for name, value in found.items()}


ROUTE = Job(
    name="route",
    media=tuple(MEDIA.values()),
    layers=(*OF_THE_STREETS, *OF_EVERY_NETWORK),
    takes=frozenset(SHARED) - keys_of("estimate simulation drawn site stations"),
    steps=route,
    tables=lambda _: only_in_area(ROUTE_TABLES),
    numbers=_numbers,
    plain_defaults_for=(DEFAULT_MEDIUM,),
)
