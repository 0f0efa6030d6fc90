"""Prices of the plant and of house stations that do more, or less, than they seem to."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any

from ..base.text import excerpt
from ..business.cash_flow import substation_size
from ..findings import business_findings as kinds
from ..findings.finding import Finding
from ..settings import Settings

_HOUSE_KW = 12  # of the example in the message


def equipment_findings(xy: Any, settings: Settings, used: Collection[str]) -> Iterator[Finding]:
    """`used` are the keys of the settings that the job reads."""
    if "station_cost" in used:
        yield from _of_substations(xy, settings)
    is_free = "plant_cost_kw" in used and not settings.equipment.plant_cost_kw
    if is_free and "boiler_efficiency_pct" in settings.unset:
        yield kinds.BOILER_WITHOUT_COST.at(xy, value=settings.money.boiler_efficiency_pct)


def _of_substations(xy: Any, settings: Settings) -> Iterator[Finding]:
    equipment, unset = settings.equipment, settings.unset
    if equipment.station_curve_cost and (equipment.station_cost or equipment.station_cost_kw):
        yield kinds.STATION_CURVE_UNUSED.at(xy)
    curve = settings.medium.declared["station_curve_cost"]
    built_in = curve.assumed(settings.money.assumptions, settings.euro).default
    is_alone = "station_cost" in unset and "station_cost_kw" not in unset
    if built_in and is_alone and not equipment.station_curve_cost:
        yield kinds.STATION_BY_LOAD_ALONE.at(
            xy,
            value=equipment.station_cost_kw * _HOUSE_KW,
            limit=built_in * substation_size(_HOUSE_KW),
            kw=_HOUSE_KW,
            currency=excerpt(settings.business.currency),
        )
