"""Several boilers at one site act as one plant."""

import numpy as np
import pytest
from pytest import approx

from helpers import CRS, box, column, design, house, line, point, problems, route, simulate

from heatmains import engine

STREET = [line((0, 0), (400, 0))]
HOUSES = [house(x, 0, kw=300) for x in (100, 250, 400)]
BY_CAPACITY = {"plant_capacity_field": "cap", "diversity": "none"}


def plan(plants, houses=HOUSES):
    return engine.plan(STREET, houses, plants, CRS, load_field="kw", **BY_CAPACITY)


def boilers(*capacities, y=20, **more):
    return [point(3 * at, y, cap=each, **more) for at, each in enumerate(capacities)]


def check_one_plant(result, alone, capacities):
    assert (result.feasible, result.trench_m) == (True, approx(alone.trench_m))
    assert column(result.plants, "cap_kw") == list(capacities)
    (heat,) = column(alone.plants, "heat_kw")
    shares = np.array(capacities) / sum(capacities)
    assert column(result.plants, "heat_kw") == approx(heat * shares)
    assert sum(column(result.plants, "holds")) == 1
    codes = column(result.problems, "code")
    assert [each for each in codes if each != "one_site"] == column(alone.problems, "code")
    assert codes.count("one_site") == len(capacities) - 1


def test_they_are_one_plant_in_every_job():
    two, one = boilers(700, 500), boilers(1200)
    planned, laid = plan(two), route(STREET, HOUSES, two, **BY_CAPACITY)
    check_one_plant(planned, plan(one), (700, 500))
    assert problems(laid, "plant_capacity") == []
    designs = [design(laid.pipes, HOUSES, each, **BY_CAPACITY) for each in (two, one)]
    check_one_plant(*designs, (700, 500))
    runs = (
        simulate(planned.pipes, HOUSES, each, dn_field="dn", **BY_CAPACITY) for each in (two, one)
    )
    check_one_plant(*runs, (700, 500))


@pytest.mark.parametrize("job", [design, simulate])
@pytest.mark.parametrize("second", [(0, 0), (3, 0), (0, 4)])
def test_on_drawn_pipes(job, second):
    pipes, given = [line((0, 0), (400, 0), dn=80)], {"dn_field": "dn", **BY_CAPACITY}
    alone = job(pipes, HOUSES, point(0, 0, cap=1400), **given)
    result = job(pipes, HOUSES, [point(*second, cap=700), point(0, 0, cap=700)], **given)
    check_one_plant(result, alone, (700, 700))


def test_a_site_that_is_too_small_is_reported_once_with_its_sum():
    (finding,) = problems(plan(boilers(400, 300)), "plant_capacity")
    assert finding["limit_val"] == 700


def test_a_stopped_boiler_adds_nothing():
    result = plan(boilers(0, 700))
    assert (len(result.plants.rows), len(problems(result, "plant_stopped"))) == (1, 1)
    assert not result.feasible


def test_a_boiler_without_a_limit_gives_what_the_other_cannot():
    result = plan(boilers(100, None))
    assert result.feasible
    assert column(result.plants, "heat_kw")[0] == approx(100)


def test_boilers_in_one_building_are_one_plant_though_far_apart():
    plants, hall = [point(0, 20, cap=700), point(0, 50, cap=700)], box(-10, 10, 10, 60, kw=0)
    assert len(problems(plan(plants, [*HOUSES, hall]), "one_site")) == 1
    assert problems(plan(plants), "one_site") == []


def test_each_keeps_a_network_that_was_drawn_to_it():
    pipes = [line((0, 0), (-100, 0)), line((5, 0), (100, 0))]
    result = design(pipes, [house(-100, 0), house(100, 0)], [point(0, 0), point(5, 0)])
    assert (result.connected, column(result.plants, "holds")) == (2, [1, 1])


def test_each_keeps_its_own_existing_pipe():
    pipes = [line((0, 0), (400, 0), dn=80), *(line((x, 20), (x, 0), dn=65) for x in (0, 3))]
    result = simulate(pipes, HOUSES, boilers(700, 700), dn_field="dn", **BY_CAPACITY)
    assert problems(result, "one_site") == []
    assert min(column(result.pipes, "flow_kg_s")) > 0


def test_a_standby_boiler_still_waits():
    plants = [point(0, 0, cap=2000, wait=0), point(3, 0, cap=700, wait=1)]
    pipes, given = [line((0, 0), (400, 0), dn=80)], {"dn_field": "dn", **BY_CAPACITY}
    result = simulate(pipes, HOUSES, plants, plant_standby_field="wait", **given)
    assert column(result.plants, "heat_kw")[1] == 0


@pytest.mark.parametrize("job", [engine.cooling, engine.steam, engine.gas])
def test_every_medium_gives_each_its_row(job):
    two, one = (
        job(None, HOUSES, each, streets=STREET, crs=CRS, load_field="kw")
        for each in (boilers(1, 1), boilers(1))
    )
    assert column(two.plants, "flow_kg_s") == approx([one.plant_flow_kg_s / 2] * 2)


@pytest.mark.parametrize("seed", range(4))
def test_any_cluster_beside_another_plant_equals_its_nearest_boiler_with_the_sum(seed):
    random = np.random.default_rng(seed)
    places, capacities = random.uniform(20, 27, (3, 2)), random.integers(220, 280, 3).tolist()
    far = point(400, 20, cap=400)
    result = plan([*(point(*at, cap=each) for at, each in zip(places, capacities)), far])
    alone = plan([point(*places[places[:, 1].argmin()], cap=sum(capacities)), far])
    assert (result.feasible, len(result.plants.rows)) == (True, 4)
    assert result.life_cycle_cost == approx(alone.life_cycle_cost)


def test_each_keeps_the_network_that_ends_beside_it():
    pipes = [line((0, 0), (-100, 0)), line((10, 0), (100, 0))]
    houses = [house(x, 0, kw=300) for x in (-100, 100)]
    result = design(pipes, houses, [point(x, 0, cap=400) for x in (2, 8)], **BY_CAPACITY)
    assert (result.connected, problems(result, "one_site")) == (2, [])
