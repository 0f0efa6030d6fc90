"""Outlines below and above the ground."""

import pytest

from helpers import box
from towns import CRS

from heatmains.engine.reading.geo_interface import read_layer
from heatmains.engine.reading.off_ground import is_off_ground, read_off_ground
from heatmains.engine.reading.tags import Tags

PLACES = {
    (True, False): [
        {"location": "underground", "building:levels": 2},
        {"other_tags": '"parking"=>"underground"'},
        {"layer": -1},
        {"layer": "-2", "building:levels": 2},
        {"level": "-2;-1"},
        {"level": "-3--1"},
        {"building:levels": "0", "building:levels:underground": "3"},
        {"rellage": "Unter der Erdoberfläche"},
        {"lagezurerdoberflaeche": 1200.0},
        {"funktion": "Tiefgarage"},
    ],
    (False, True): [
        {"building:min_level": "5"},
        {"min_height": "12'"},
        {"building": "bridge"},
        {"building": "roof", "layer": 1},
        {"level": 2, "layer": 1},
        {"location": "rooftop"},
        {"rellage": "Aufgeständert"},
    ],
    (False, False): [
        {},
        {"layer": 1},
        {"layer": "buildings-1"},
        {"layer": -1, "building": "house"},
        {"layer": -1, "height": "9 m"},
        {"layer": -2, "location": "surface"},
        {"level": 3},
        {"level": "-1;0;1"},
        {"building:levels:underground": 2},
        {"building:min_level": -1},
        {"min_height": 0.5},
        {"funktion": "Bürogebäude mit Tiefgarage"},
    ],
}


@pytest.mark.parametrize("place", PLACES)
def test_below_above_or_on_the_ground(place):
    layer, _ = read_layer([box(0, 0, 10, 10, **tags) for tags in PLACES[place]], "buildings", CRS)
    off = read_off_ground(Tags(layer))
    found = zip(PLACES[place], zip(off.below, off.above))
    assert [tags for tags, each in found if each != place] == []
    assert set(is_off_ground(layer)) == {any(place)}
