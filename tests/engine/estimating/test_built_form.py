"""Storeys and uses that no attribute tells: made-up quarters, and three real towns."""

import numpy as np
import pytest
from pytest import approx
from scipy import ndimage

from checkout import CASES
from helpers import box, column, written
from towns import CRS

from heatmains import engine
from heatmains.engine.estimating.courtyards import open_lengths

needs_cases = pytest.mark.skipif(not CASES.exists(), reason="the real towns are not here")


def rows_of(buildings, **settings):
    return engine.loads(buildings, CRS, **settings).consumers.rows


def heat_of(buildings):
    return np.array([row["heat_mwh_a"] for row in rows_of(buildings)])


def block(x=0, y=0, gate=0.0, **told):
    """Town houses of 12 m × 12 m round a courtyard of 48 m. The second gives way to the gate."""
    corners = [(i, j) for j in range(6) for i in range(6) if {i, j} & {0, 5}]
    bounds = [[x + 12 * i, y + 12 * j, x + 12 * i + 12, y + 12 * j + 12] for i, j in corners]
    bounds[1][0] += gate
    return [box(*each, **told) for each in bounds]


def city(gate=0.0, **told):
    others = ((x, y) for x in (-86, 0, 86) for y in (-86, 0, 86) if x or y)
    return block(gate=gate, **told) + [each for xy in others for each in block(*xy, **told)]


def suburb():
    return [box(x, y, x + 12, y + 12) for x in range(0, 200, 25) for y in range(0, 200, 35)]


def test_the_same_outline_is_taller_in_a_closed_block():
    assert rows_of(city())[2]["est_levels"] > 4
    assert {(row["est_use"], row["est_levels"]) for row in rows_of(suburb())} == {("house", 1.5)}


@pytest.mark.parametrize("told", [{}, {"anzahlgs": 6}])
def test_what_stands_in_a_courtyard_stays_low(told):
    garages = [box(20 + 3 * n, 12, 23 + 3 * n, 18) for n in range(5)]
    yard = [box(12, 30, 19, 38), box(30, 30, 40, 40), box(25, 48, 45, 60)]
    *small, shed, house, wing = rows_of(city(**told) + garages + yard)[-8:]
    assert [row["heat_mwh_a"] for row in small] == [0] * 5
    assert shed["floor_m2"] < 56 / 2 and house["est_levels"] == 1.5
    assert 1.5 < wing["est_levels"] < 3.2


def test_a_garage_beside_a_house_takes_less_than_a_cottage_of_its_size():
    garage, cottage = heat_of([box(0, 0, 12, 12), box(15, 0, 22, 8), box(500, 0, 507, 8)])[1:]
    assert garage < cottage / 2 and cottage == approx(56 * 1.5 * 0.8 * 0.17)


def test_neither_halls_nor_doubled_outlines_make_a_city():
    halls = [box(x, y, x + 40, y + 30) for x in range(0, 300, 55) for y in range(0, 300, 45)]
    assert {row["est_levels"] for row in rows_of(halls)} == {2}
    assert heat_of(suburb() * 2).sum() == approx(heat_of(suburb()).sum())


def test_told_houses_halls_and_own_storeys_are_not_raised(tmp_path):
    assert rows_of(city(building="house"))[2]["est_levels"] == 1.5
    assert rows_of(city(building="industrial"))[2]["est_levels"] == 1
    own = written(tmp_path, "use,kwh_m2,storeys\nhouse,150,2\n")
    assert rows_of(city(), demand_file=own)[2]["est_levels"] == 2


@pytest.mark.parametrize(("use", "taken"), [("warehouse", "industry"), ("church", "unknown")])
def test_the_use_follows_neighbours_of_a_kind_that_comes_in_quarters(use, taken):
    told = [box(x, 0, x + 40, 30, building=use) for x in (0, 50, 100)]
    assert rows_of([*told, box(50, 40, 90, 70)])[-1]["est_use"] == taken


def test_one_odd_neighbour_tells_nothing():
    assert rows_of([box(0, 0, 12, 12, anzahlgs=20), box(20, 0, 32, 12)])[1]["est_levels"] == 1.5


@pytest.mark.parametrize(
    ("use", "storeys"), [("yes", 1.5), ("residential", 1.5), ("house", 1.5), ("apartments", 8)]
)
def test_a_house_does_not_follow_blocks_of_flats(use, storeys):
    blocks = [box(x, 0, x + 20, 16, building="apartments", anzahlgs=8) for x in (0, 40, 80)]
    assert rows_of([*blocks, box(40, 40, 55, 52, building=use)])[-1]["est_levels"] == storeys


def test_the_order_of_the_outlines_does_not_matter():
    buildings = [*city(gate=6.5), box(25, 25, 45, 40), box(-40, -40, -30, -30, anzahlgs=2)]
    assert heat_of(buildings[::-1])[::-1] == approx(heat_of(buildings), rel=1e-6)


def tagged():
    levels = np.random.default_rng(3).integers(1, 9, 40).tolist()
    return [
        box(x, y, x + 8 + n, y + 12, anzahlgs=n, building="office")
        for n, (x, y) in zip(
            levels, ((x, y) for x in range(0, 200, 25) for y in range(40, 190, 30))
        )
    ]


SWEEPS = {  # the buildings for a number from 0 to 1
    "grows": lambda t: [box(0, 0, 3 + 57 * t, 10)],
    "a dwelling grows": lambda t: [box(0, 0, 3 + 57 * t, 10, building="residential", anzahlgs=2)],
    "grows beside a house": lambda t: [box(0, 0, 12, 12), box(15, 0, 19 + 10 * t, 8)],
    "grows among tagged ones": lambda t: [*tagged(), box(60, 0, 63 + 57 * t, 10)],
    "leaves tagged ones": lambda t: [*tagged(), box(60, -300 * t, 85, 12 - 300 * t)],
    "leaves its row": lambda t: [*block(), *block(86), box(60, -12 - 3 * t, 72, -3 * t)],
    "grows in a courtyard": lambda t: [*block(), box(20, 20, 23 + 30 * t, 32)],
    "a gate opens": lambda t: [*block(gate=10 * t), box(20, 12, 35, 24), box(30, 35, 37, 43)],
}


@pytest.mark.parametrize("name", SWEEPS)
def test_no_heat_jumps_with_an_outlines_size_or_place(name):
    """Halving a step towards its steeper half ends at a jump, if it holds one."""

    def at(t):
        return heat_of(SWEEPS[name](t))

    steps = np.linspace(0, 1, 41)
    changes = abs(np.diff([at(t) for t in steps], axis=0)).max(axis=1)
    assert changes.max() > 0.1
    for step in np.argsort(changes)[-3:]:
        low, high = steps[step : step + 2]
        first, last = at(low), at(high)
        for _ in range(10):
            middle = at((low + high) / 2)
            if abs(middle - first).max() > abs(last - middle).max():
                high, last = (low + high) / 2, middle
            else:
                low, first = (low + high) / 2, middle
        assert abs(last - first).max() < 0.1  # MWh/a


@pytest.mark.parametrize(("below", "above"), [(24.9, 25.1), (3.99, 4.01)])
def test_a_square_metre_changes_little(below, above):
    small, large = (heat_of([box(0, 0, width, 10)])[0] for width in (below, above))
    assert 0 <= large - small < 1


@pytest.mark.parametrize("gate", [0.0, 4.0, 9.0, 11.0])
def test_courtyards_agree_with_a_disc_that_rolls_over_a_grid(gate):
    bounds = [(0, 0, 20, 10), (20 + gate, 0, 60, 10), (0, 10, 10, 50), (50, 10, 60, 50)]
    bounds += [(0, 50, 60, 60), (25, 25, 35, 35)]
    x, y = np.mgrid[-20:80:0.25, -20:80:0.25]
    built = np.any([(w <= x) & (x <= e) & (s <= y) & (y <= n) for w, s, e, n in bounds], axis=0)
    spaces = ndimage.label(ndimage.distance_transform_edt(~built, 0.25) > 6.5 / 2)[0]
    is_open = spaces[0, 0] == spaces[200, 150]
    rings = np.array([[(w, s), (e, s), (e, n), (w, n)] for w, s, e, n in bounds], float)
    lengths = open_lengths(rings.reshape(-1, 2), np.roll(rings, 1, axis=1).reshape(-1, 2))
    assert lengths[-4:].sum() == approx(40 * is_open)


def test_the_range_closes_as_more_is_told():
    told = [{}, {"anzahlgs": 2}, {"anzahlgs": 2, "baujahr": 1960}, {"heat_mwh_a": 20}]
    rows = rows_of([box(900 * n, 0, 900 * n + 10, 10, **each) for n, each in enumerate(told)])
    assert [row["heat_low"] / row["heat_mwh_a"] for row in rows] == approx([0.8 / 1.5, 0.8, 1, 1])
    assert [row["heat_high"] / row["heat_mwh_a"] for row in rows] == approx([1.725, 1.15, 1, 1])


def test_the_table_of_2026_gives_its_sources_heat():
    told = [("house", 1960), ("apartments", 1985), ("school", None)]
    buildings = [
        box(20 * n, 0, 20 * n + 10, 10, building=use, baujahr=year, anzahlgs=2)
        for n, (use, year) in enumerate(told)
    ]
    result = engine.loads(buildings, CRS, demand_table="iwu_2026")
    assert column(result.consumers, "heat_mwh_a") == approx([140 * 0.151, 140 * 0.1265, 160 * 0.12])


@needs_cases
@pytest.mark.slow
def test_aachens_centre_gets_about_the_states_heat():
    from check_loads import aachen_against_the_state

    low, total, high, _ = aachen_against_the_state()
    assert 0.7 < total < 1.2 and low < 1 < high


@needs_cases
def test_kotkas_houses_stay_low():
    from check_loads import kotkas_houses

    storeys = kotkas_houses()
    assert len(storeys) > 800 and storeys.max() <= 2 and storeys.mean() < 1.55


@needs_cases
def test_helsinkis_told_heat_lies_in_the_range_without_its_tags():
    from check_loads import errors, with_tags_hidden

    found = errors(*with_tags_hidden("helsinki", 1))
    assert found["low"] < 1 < found["high"] and found["total"] > 2 / 3
