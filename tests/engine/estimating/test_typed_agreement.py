"""A design takes from a typed cell what the next estimate takes, whatever the outline is."""

import copy

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, line, problems
from towns import CRS

from heatmains import engine

STREET = [line((0, 0), (2000, 0))]
FIELDS = {"load_field": "peak_kw", "annual_field": "heat_mwh_a", "dwellings_field": "dwellings"}
NEWER_FIELDS = ("est_memo", "est_scale", "dwellings", "heat_low", "heat_high")
KEYS = ("building", "building:levels", "building:min_level", "building:part", "building:flats")


def outline(corners, *values, **more):
    tags = dict.fromkeys((*KEYS, "location", "building:levels:underground"))
    return box(*corners, **{**tags, **dict(zip(KEYS, values)), **more})


TOWN = {
    "podium": outline((0, 10, 80, 70), "office", 2),
    "tower": outline((10, 20, 30, 40), None, 20, None, "yes"),
    "block": outline((200, 10, 260, 50), "apartments", 5),
    "low wing": outline((200, 10, 220, 30), None, 2, None, "yes"),
    "untold wing": outline((240, 10, 260, 30), None, None, None, "yes"),
    "raised": outline((400, 10, 420, 30), "office", 6, 3),
    "cellar": outline(
        (600, 10, 620, 30), "office", location="underground", **{"building:levels:underground": 1}
    ),
    "counted flats": outline((800, 10, 820, 30), "apartments", 3, None, None, 40),
    "flats": outline((1000, 10, 1020, 30), "apartments", 3),
    "garage": outline((1200, 10, 1220, 30), "garage", 1),
    "shed": outline((1500, 10, 1506, 16), "yes"),
    "half a shed": outline((1900, 10, 1907, 16.2), "yes"),
}


def estimate(buildings, **settings):
    return engine.loads(buildings, CRS, **settings).consumers.__geo_interface__["features"]


def values(features, field):
    return [each["properties"][field] for each in features]


def typed(features, name, **cells):
    features = copy.deepcopy(features)
    features[list(TOWN).index(name)]["properties"].update(cells)
    return features


def designed(features, **settings):
    """The heats, the peaks, and the flow, which shows the dwellings."""
    result = design(STREET, features, **{**FIELDS, **settings})
    heat, peak = (
        [each or 0 for each in column(result.consumers, field)]
        for field in ("heat_mwh_a", "load_kw")
    )
    return heat, peak, result.plant_flow_kg_s


@pytest.fixture(scope="module")
def town():
    return estimate(list(TOWN.values()))


@pytest.mark.slow
@pytest.mark.parametrize("name", TOWN)
def test_after_any_one_cell_the_design_and_the_next_estimate_agree(name):
    dice, is_small = np.random.default_rng(list(TOWN).index(name)), "shed" in name
    settings = {"design_outdoor_c": -20, "renovation_pct": 2} if dice.random() < 0.5 else {}
    first = estimate(list(TOWN.values()), **settings)
    cells = {
        "heat_mwh_a": dice.uniform(20, 300),
        "peak_kw": dice.uniform(10, 150),
        "floor_m2": dice.uniform(100, 2000),
        # Only an estimate guesses an unknown use again from many storeys, or storeys from a use.
        "est_levels": dice.uniform(1, 3 if is_small else 9),
        "est_use": "garage" if is_small or name == "garage" else dice.choice(["hotel", "garage"]),
        "dwellings": dice.integers(1, 30),
    }
    for field, value in cells.items():
        features = typed(first, name, **{field: np.array(value).item()})
        after = estimate(features, **settings)
        heat, peak, flow = designed(features)
        assert heat == approx(values(after, "heat_mwh_a"), rel=1e-5), field
        assert peak == approx(values(after, "peak_kw"), rel=1e-5), field
        assert flow == approx(designed(after)[2], rel=1e-5), field
        assert values(estimate(after, **settings), "heat_mwh_a") == approx(heat, rel=1e-5), field


@pytest.mark.parametrize(
    ("name", "cells", "heats"),
    [
        ("podium", {"est_levels": 3}, {"podium": 1382.4}),
        ("raised", {"est_levels": 4}, {"raised": 153.6}),
        ("cellar", {"est_levels": 3}, {"cellar": 115.2}),
        ("tower", {"est_levels": 10}, {"podium": 1228.8, "tower": 0}),
        ("tower", {"heat_mwh_a": 300}, {"podium": 844.8, "tower": 300}),
        ("tower", {"est_use": "flats"}, {"podium": 844.8, "tower": 896}),
        ("shed", {"floor_m2": 100}, {"shed": 17}),
        ("shed", {"est_levels": 2}, {"shed": 9.792}),
        ("shed", {"est_levels": 1}, {"shed": 0}),
    ],
)
def test_the_heat_is_floor_times_demand(town, name, cells, heats):
    features = typed(town, name, **cells)
    for heat in (designed(features)[0], values(estimate(features), "heat_mwh_a")):
        assert {each: heat[list(TOWN).index(each)] for each in heats} == approx(heats)


def test_a_part_with_a_heat_keeps_its_buildings_use(town):
    tower = estimate(typed(town, "tower", heat_mwh_a=300))[1]["properties"]
    assert (tower["est_use"], tower["dwellings"]) == ("office", 0)


def scaled(rows, **factors):
    """Five blocks of 960 m², 134.4 MWh/a and 67.2 kW, as an earlier release stored them."""
    blocks = [outline((40 * n, 10, 40 * n + 20, 30), "apartments", 3) for n in range(5)]
    features = estimate(blocks)
    for row, each in enumerate(features):
        cells = {k: v for k, v in each["properties"].items() if k not in NEWER_FIELDS}
        each["properties"] = {k: v * factors[k] if k in factors and row in rows else v
                              for k, v in cells.items()}  # fmt: skip
    return features


@pytest.mark.parametrize("rows", [[0], [0, 1, 2, 3], range(5)])
@pytest.mark.parametrize(
    ("factors", "heat", "peak"),
    [
        ({"heat_mwh_a": 1.5}, 201.6, 100.8),
        ({"heat_mwh_a": 2, "peak_kw": 2}, 268.8, 134.4),
        ({"heat_mwh_a": 2, "peak_kw": 3}, 268.8, 201.6),
        ({"floor_m2": 2}, 268.8, 134.4),
        ({"floor_m2": 2, "heat_mwh_a": 3, "peak_kw": 3}, 403.2, 201.6),
    ],
)
def test_edits_in_a_layer_of_an_earlier_release_are_kept(rows, factors, heat, peak):
    features = scaled(rows, **factors)
    after = estimate(features)
    for heats, peaks in (
        designed(features, dwellings_field=None)[:2],
        (values(after, "heat_mwh_a"), values(after, "peak_kw")),
    ):
        assert heats == approx([heat if row in rows else 134.4 for row in range(5)])
        assert peaks == approx([peak if row in rows else 67.2 for row in range(5)])


@pytest.mark.parametrize(
    ("rows", "factors"),
    [
        ([0], {"floor_m2": 2, "heat_mwh_a": 2}),
        ([0], {"est_levels": 2, "floor_m2": 2, "heat_mwh_a": 2}),
        ([0], {"est_levels": 2, "heat_mwh_a": 2, "peak_kw": 2}),
        (range(5), {"peak_kw": 1.5}),
    ],
)
def test_where_it_is_unclear_what_was_typed_a_design_takes_the_cells(rows, factors):
    features = scaled(rows, **factors)
    heats, peaks, _ = designed(features, dwellings_field=None)
    assert heats == approx(values(features, "heat_mwh_a"))
    assert peaks == approx(values(features, "peak_kw"))


HOUSES = [
    box(40 * n + 10, 10, 40 * n + 20, 20, building="house", anzahlgs=2, q=30 if n == 3 else None)
    for n in range(4)
]
CUT = {"area": [box(0, 0, 80, 40)], "known_heat_field": "q"}


@pytest.mark.parametrize(
    "known",
    [
        {"total_heat_mwh_a": 120},
        {"heat_sums": [box(0, 0, 200, 40, mwh=120)], "sum_field": "mwh"},
        {"heat_sums": [line((0, 0), (200, 0), mwh=120)], "sum_field": "mwh"},
    ],
)
def test_a_sum_still_counts_the_buildings_that_the_area_left_out(known):
    features = HOUSES
    for _ in range(3):
        features = estimate(features, **CUT, **known)
        assert values(features, "heat_mwh_a") == approx([30, 30])
    features[0]["properties"]["heat_mwh_a"] = 40
    assert values(estimate(features, **CUT, **known), "heat_mwh_a") == approx([40, 25])


def test_another_sum_is_for_the_layer_alone_and_says_so():
    result = engine.loads(estimate(HOUSES, **CUT, total_heat_mwh_a=120), CRS, total_heat_mwh_a=70)
    assert column(result.consumers, "heat_mwh_a") == approx([35, 35])
    assert problems(result, "cut_sum")
