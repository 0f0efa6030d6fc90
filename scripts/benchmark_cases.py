"""The benchmark's whole runs: their layers and settings."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Callable

import towns
from aachen_copies import aachen_copies
from checkout import CASES

from heatmains.engine.jobs import settings_of

Parameters = dict[str, Any]
AGAIN = {"tariff of 160": {"TARIFF_MWH": 160}, "limit of 14 bar": {"MAX_PRESSURE_BAR": 14}}
_ESTIMATED = {"LOAD_FIELD": "peak_kw", "ANNUAL_FIELD": "heat_mwh_a"}
_PANEL = {each.key.upper(): each.suggested for each in settings_of("plan") if each.suggested}
_PANEL_AFTER_AN_ESTIMATE = {**_PANEL, "DWELLINGS_FIELD": "dwellings"}


@dataclass(frozen=True)
class Case:
    parameters: Callable[[Path], Parameters]  # may write layers into that folder
    since_the_release: Parameters = field(default_factory=dict)  # what only this version gets
    is_slow: bool = False  # then it runs once
    beside_the_release: bool = True


def _real(town: str, **given: Any) -> Callable[[Path], Parameters]:
    """A value that names a file is one of the town's."""
    named = {
        key: str(CASES / town / value) if str(value).endswith((".gpkg", ".geojson")) else value
        for key, value in given.items()
    }
    return lambda _: {**named, "DESIGN_RULES": "practice", "AS_THE_PANEL": True}


def _outlines(town: str, plant: str = "plant.gpkg", **more: Any) -> Callable[[Path], Parameters]:
    layers = {"STREETS": "streets.gpkg", "BUILDINGS": "buildings.gpkg", "PLANT": plant}
    return _real(town, **layers, **_ESTIMATED, **more)


def _generated(make: Callable[[], towns.Town], **settings: Any) -> Callable[[Path], Parameters]:
    usual = {"LOAD_FIELD": "kw", "FITTINGS_METHOD": "lengths", "DESIGN_RULES": "practice"}
    return lambda folder: {
        **dict(zip(("PIPES", "CONSUMERS", "PLANT"), towns.save(make(), folder))),
        **usual,
        **settings,
    }


def _hilly(pipes: int, **settings: Any) -> Callable[[Path], Parameters]:
    return _generated(lambda: towns.piped_town(pipes, 60), **settings)


_AACHEN = _outlines("aachen", "plant.geojson")
_KOTKA = _outlines("kotka", STREET_CLASS_FIELD="highway")
_SMALL = {"CONSUMERS": "consumers.gpkg", "PLANT": "plant.gpkg"}
_AND_AGAIN = {**_PANEL_AFTER_AN_ESTIMATE, "AGAIN": list(AGAIN.values())}

REAL_TOWNS = {
    "Aachen": Case(_AACHEN, _AND_AGAIN, is_slow=True),
    "Nine Aachens": Case(
        lambda folder: {**_AACHEN(folder), **aachen_copies(folder)},
        _PANEL_AFTER_AN_ESTIMATE,
        is_slow=True,
        beside_the_release=False,
    ),
    "Kotka": Case(_KOTKA, _AND_AGAIN),
    "Kotka by value": Case(
        _KOTKA, {**_AND_AGAIN, "CONNECT": "value", "TARIFF_MWH": 150}, True, False
    ),
    "Helsinki": Case(_outlines("helsinki", STREET_CLASS_FIELD="highway"), _PANEL_AFTER_AN_ESTIMATE),
    "Village": Case(
        _real("village", STREETS="streets.gpkg", **_SMALL, LOAD_FIELD="peak_kw"), _PANEL
    ),
    "Schutterwald": Case(
        _real(
            "schutterwald", PIPES="pipes.gpkg", **_SMALL, LOAD_FIELD="heat_kwh_a", LOAD_UNIT="kWh/a"
        ),
        {key: each for key, each in _PANEL.items() if key != "IF_NOTHING_PAYS"},
    ),
}

GENERATED_TOWNS = {
    "100,000 hilly": Case(_hilly(100_000), is_slow=True),
    "10,000 hilly, free, 10 bar": Case(
        _hilly(10_000, PRESSURE_HOLDING="free", MAX_PRESSURE_BAR=10), is_slow=True
    ),
    "10,000 hilly": Case(_hilly(10_000)),
    "10,000 hilly, untidy": Case(_generated(lambda: towns.untidy(towns.piped_town(10_000, 60)))),
    "10,000 steep, with stations": Case(
        _generated(
            lambda: towns.piped_town(10_000, 175), MAX_PRESSURE_BAR=10, PLACE_STATIONS="auto"
        ),
        is_slow=True,
    ),
    "10,000 hilly, chilled water": Case(_hilly(10_000, JOB="cooling")),
    "10,000 hilly, steam": Case(_hilly(10_000, JOB="steam")),
    "10,000 hilly, gas": Case(_hilly(10_000, JOB="gas")),
}
