"""The plant's own building and its neighbours, far from any street."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, design, house, line, point, problems, route

STREET, HOUSES = [line((0, 0), (300, 0))], [house(50, 0), house(150, 0)]
HALL = (-160, -10, -130, 10)


@pytest.mark.parametrize("mode", ["shared", "straight"])
@pytest.mark.parametrize(
    ("plant", "own", "metres"),
    [
        (box(*HALL), box(*HALL, kw=80), 280),
        (point(-145, 0), box(*HALL, kw=80), 295),
        (point(-145, 0), house(-145, 0), 295),
        (box(*HALL), house(-145, 0), 295),
    ],
)
def test_the_plants_own_building_is_served(mode, plant, own, metres):
    laid = route(STREET, [own, *HOUSES], plant, service_routing=mode)
    again = design(laid.pipes, [own, *HOUSES], plant)
    assert (laid.connected, again.connected) == (3, 3)
    assert (laid.trench_m, again.trench_m) == approx((metres, metres))
    assert len(problems(laid, "far_plant")) == 1


def test_a_house_beside_the_plants_pipe_is_served_from_it():
    result = route(STREET, [house(-300, 30), house(-300, 400), *HOUSES], point(-500, 0))
    assert (result.connected, result.unconnected, result.trench_m) == (3, 1, approx(680))


def test_a_house_behind_a_plant_near_the_street_is_served():
    result = route(STREET, [house(0, -130), *HOUSES], point(0, -80))
    assert (result.connected, result.trench_m) == (3, approx(280))


@pytest.mark.parametrize("seed", range(5))
def test_wherever_the_plant_stands_and_whatever_is_in_its_way(seed):
    x, y = np.random.default_rng(seed).uniform((20, 150), (250, 600))
    hall, barn = (x - 15, y, x + 15, y + 20), box(x - 30, 110, x + 30, 125, kw=0)
    buildings = [box(*hall, kw=80), barn, *HOUSES]
    laid = route(STREET, buildings, box(*hall))
    without = route(STREET, buildings[1:], box(*hall))
    assert (laid.connected, laid.trench_m) == (3, approx(without.trench_m, abs=2))
