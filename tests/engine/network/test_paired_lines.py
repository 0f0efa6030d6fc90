"""Supply and return drawn as two lines, and plants drawn as buildings."""

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import box, column, design, feature, house, line, problems, route

XS = range(40, 201, 40)
HOUSES = [house(x, 15 * (-1) ** n) for n, x in enumerate(XS)]


def mains(gap, **properties):
    return [line((0, y), (200, y), **properties) for y in (gap / 2, -gap / 2)]


@pytest.mark.parametrize("gap", [0.4, 0.8, 1.9])
@pytest.mark.parametrize("services", ["none", "single", "paired", "meeting"])
def test_two_lines_are_one_trench(gap, services):
    sides = {"none": (), "single": (1,)}.get(services, (1, -1))
    drawn = []
    for n, x in enumerate(XS):
        for side in sides:
            tee = (x if side == 1 else x - gap, side * gap / 2)
            drawn.append(line(tee, (tee[0] if services == "paired" else x, 15 * (-1) ** n)))
    result = design([*mains(gap), *drawn], HOUSES)
    assert (result.connected, result.trench_m) == (5, approx(275, abs=2 * gap))
    assert problems(result, "paired" if gap > 0.5 else "duplicate")
    assert problems(result, "crossing") == problems(result, "unconnected") == []


@pytest.mark.parametrize("shuffle", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_a_town_drawn_twice_side_by_side(seed, shuffle):
    town, random = towns.piped_town(90, seed=seed), np.random.default_rng(seed)
    supply = [np.array(each["geometry"]["coordinates"]) for each in town.lines["features"]]
    both = [*supply, *(each + np.array([0.7, 0.8, 0]) for each in supply)]
    order = random.permutation(len(both)) if shuffle else range(len(both))
    lines = [feature("LineString", both[index].tolist()) for index in order]
    clean, result = (design(each, town.consumers, town.plant) for each in (town.lines, lines))
    assert result.connected == clean.connected
    # If the return lines stay, each house and the plant may get a pipe across the gap. Snapping
    # moves a few ends by centimetres.
    across = 1.07 * (clean.connected + 1) if shuffle else 0
    assert result.trench_m == approx(clean.trench_m, abs=across + 0.1)


@pytest.mark.parametrize(
    ("lines", "settings"),
    [
        (mains(6), {}),
        (mains(0.8), {"pair_m": 0}),
        ([mains(0.8, dn=80)[0], mains(0.8, dn=50)[1]], {"dn_field": "dn"}),
    ],
)
def test_mains_of_their_own_stay_apart(lines, settings):
    result = design(lines, [house(100, 15), house(100, -15)], box(-10, -5, 0, 5), **settings)
    assert (result.trench_m > 220, problems(result, "paired")) == (True, [])


def test_service_pipes_side_by_side_to_two_houses_stay_apart():
    services = [line((x, 0), (x, y)) for x, y in ((100, 40), (101, 60))]
    result = design([line((0, 0), (101, 0)), *services], [house(100, 40), house(101, 60)])
    assert (result.trench_m, problems(result, "paired")) == (approx(201), [])


def test_existing_pipes_drawn_as_two_lines_are_reused_once():
    result = route([line((0, 5), (200, 5))], HOUSES, existing_pipes=mains(0.8, dn=50))
    assert sum(p["length_m"] for p in result.pipes.rows if p["exist_dn"]) == approx(200)
    assert [p["layer"] for p in problems(result, "paired")] == ["existing_pipes"]


HALL = box(-10, -10, 10, 10)
TWO_HALLS = feature(
    "MultiPolygon", [each["geometry"]["coordinates"] for each in (HALL, box(-40, -5, -30, 5))]
)


@pytest.mark.parametrize(
    ("plant", "west", "added"),
    [
        (HALL, line((-10, 0), (-200, 0)), 20),
        (HALL, line((-10.4, 0), (-200, 0)), 20.4),
        (HALL, line((-4, 0), (-200, 0)), 14),
        (HALL, line((0, 90), (0, 0), (-200, 0)), 10),
        (HALL, line((-10, 0), (-200, 0), (0, 90), (200, 0)), 20),
        (TWO_HALLS, line((-40, 0), (-200, 0)), 50),
    ],
)
def test_every_main_at_the_plants_building_is_fed(plant, west, added):
    result = design([line((10, 0), (200, 0)), west], [house(200, 0), house(-200, 0)], plant)
    assert (column(result.consumers, "status"), result.trench_m) == (["ok", "ok"], approx(400))
    assert [p["value"] for p in problems(result, "service_added")] == approx([added])


def test_a_main_that_passes_through_without_a_vertex_is_fed():
    lines = [line((10, 0), (200, 0)), line((0, -90), (0, 90))]
    assert design(lines, [house(200, 0), house(0, 90), house(0, -90)], HALL).connected == 3


def test_mains_that_are_joined_inside_get_no_further_pipe():
    lines = [line((0, 0), (0, 5)), line((0, 0), (0, -5)), line((-200, 0), (200, 0))]
    result = design(lines, [house(200, 0), house(-200, 0)], HALL)
    assert problems(result, "service_added") == problems(result, "open") == []
