"""Storeys from a surface model, on a slope with trees, gaps and outlines that are a little off."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, dem, problems
from towns import CRS

from heatmains import engine

EXTENT = {"west": -20, "south": -20, "east": 140, "north": 40}
OUTLINES = [box(0, 0, 20, 14), box(50, 0, 62, 10), box(100, 0, 120, 14)]


def ground(x, y):
    return 200 + x / 10 + y / 20


def roofs(x, y):
    """Flat roofs over five and three storeys, and between them a gabled house of one and a half."""
    block, low = (abs(x - 10) < 10) & (abs(y - 7) < 7), (abs(x - 110) < 10) & (abs(y - 7) < 7)
    house = (abs(x - 56) < 6) & (abs(y - 5) < 5)
    return block * 15.5 + house * (7 - 0.8 * abs(y - 5)) + low * 9.5


def crowns(x, y):
    return 20 + np.random.default_rng(1).normal(0, 2, x.shape)


def estimate(above=roofs, buildings=OUTLINES, cell=1.0, per_m=1.0, **settings):
    surface = dem(lambda x, y: per_m * (ground(x, y) + above(x, y)), cell=cell, **EXTENT)
    terrain = dem(lambda x, y: per_m * ground(x, y), cell=5.0, **EXTENT)
    return engine.loads(buildings, CRS, dem=terrain, surface=surface, **settings)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"cell": 0.5},
        {"cell": 2.0},
        {"per_m": 1 / 0.3048, "height_unit": "ft"},
        {"above": lambda x, y: roofs(x + 1.5, y - 1)},
        {"above": lambda x, y: np.where(x % 50 < 6, crowns(x, y), roofs(x, y))},
        {"above": lambda x, y: np.where(x % 50 < 4, np.nan, roofs(x, y))},
        {"above": lambda x, y: np.where(x % 50 < 4, -99_999, roofs(x, y))},
    ],
    ids=["plain", "fine", "coarse", "feet", "shifted", "trees", "gaps", "codes"],
)
def test_storeys_are_measured(changes):
    result = estimate(**changes)
    assert column(result.consumers, "floor_from") == ["surface"] * 3
    assert column(result.consumers, "est_levels") == approx([5, 1.5, 3], abs=0.25)
    assert not problems(result, "no_roof")


@pytest.mark.parametrize("hidden_by", [crowns, lambda x, y: np.nan, lambda x, y: 0])
def test_a_roof_that_does_not_show_is_guessed_and_named(hidden_by):
    result = estimate(lambda x, y: np.where(abs(x - 56) < 15, hidden_by(x, y), roofs(x, y)))
    assert column(result.consumers, "floor_from") == ["surface", "assumed", "surface"]
    assert [(p["src_fid"], p["value"]) for p in problems(result, "no_roof")] == [(1, 1)]


def test_told_storeys_win_and_neither_a_hall_nor_a_shed_gains_any():
    given = [box(0, 0, 20, 14, anzahlgs=2), box(100, 0, 112, 14, building="church")]
    result = estimate(buildings=[*given, box(114, 2, 119, 8)])
    assert column(result.consumers, "est_levels") == [2, 1, None]
    assert not problems(result, "no_roof")


def test_measuring_narrows_the_range_and_another_run_replaces_it():
    measured, guessed = estimate(), engine.loads(OUTLINES, CRS)
    spans = [each.heat_high_mwh_a / each.heat_low_mwh_a for each in (measured, guessed)]
    assert 1 < spans[0] < spans[1]
    assert engine.loads(measured.consumers).heat_mwh_a == approx(guessed.heat_mwh_a)


@pytest.mark.parametrize("offset", [46, 2, -2, -18])
def test_another_height_datum_is_refused(offset):
    with pytest.raises(engine.InputError, match=rf"SURFACE.*by \{offset:+.1f} m"):
        estimate(lambda x, y: roofs(x, y) + offset)


def test_woods_and_unmapped_halls_are_no_other_datum():
    def above(x, y):
        around = np.where(y > 7, crowns(x, y), 8.0 * (x < 60))
        return np.where(roofs(x, y) > 0, roofs(x, y), around)

    assert column(estimate(above).consumers, "est_levels") == approx([5, 1.5, 3], abs=0.25)


@pytest.mark.parametrize("tall_m", [6, 10, 22, 30, 46, 54])
def test_each_wing_of_a_stepped_building_counts_by_its_area(tall_m):
    def above(x, y):
        return ((x > 0) & (abs(y - 10) < 20)) * (3.5 * (x < 60) + 21 * (x < tall_m))

    (row,) = estimate(above, [box(0, -10, 60, 30)]).consumers.rows
    assert row["est_levels"] == approx(1 + 7 * tall_m / 60, abs=0.3)


def test_a_smooth_crown_is_no_wing():
    def above(x, y):
        squared = (x - 3) ** 2 + (y - 7) ** 2
        return np.where(squared < 36, 28 - squared / 8, roofs(x, y))

    assert estimate(above).consumers.rows[0]["est_levels"] == approx(5, abs=0.1)


def test_cells_of_five_metres_will_do():
    assert estimate(cell=5.0).consumers.rows[0]["est_levels"] == approx(5, abs=0.25)


def test_models_that_cannot_tell_are_refused():
    with pytest.raises(engine.InputError, match="cells of 10 m are too coarse"):
        estimate(cell=10.0)
    with pytest.raises(engine.InputError, match="not swapped"):
        estimate(lambda x, y: -roofs(x, y))
    with pytest.raises(engine.InputError, match="Choose an elevation model too"):
        engine.loads(OUTLINES, CRS, surface=dem(ground))
