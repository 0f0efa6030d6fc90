"""Rings of fixed pipes stay closed in a design for gas or air."""

from itertools import product

import pytest
from pytest import approx

import towns
from helpers import column, house, line, point, problems, simulate
from meshes import random_mesh

from heatmains import engine

LOW = {"plant_pressure_bar": 1.06325, "fittings_pct": 0}
TRIANGLE = [
    line((0, 0), (300, 0), dn=50),
    line((0, 0), (150, 260), dn=50),
    line((300, 0), (150, 260), dn=80),
]


def gas(pipes, houses, plant=None, **settings):
    plant = plant or point(0, 0)
    return engine.gas(pipes, houses, plant, towns.CRS, load_field="kw", dn_field="dn", **settings)


def test_the_verdict_is_that_of_the_closed_ring():
    houses = [house(300, 0, kw=500, p=None), house(150, 260, kw=50, p=1.05825)]
    result = gas(TRIANGLE, houses, min_pressure_field="p", **LOW)
    # pandapipes gives 42.3 mbar. With the ring opened there would be 49.7.
    assert result.consumers.rows[1]["gauge_bar"] * 1000 == approx(42.3, abs=0.1)
    assert not result.feasible and column(result.consumers, "status") == ["ok", "low_pressure"]
    assert not problems(result, "open")
    direct, _, across = sorted(result.pipes.rows, key=lambda row: row["src_fid"])
    assert across["to_node"] == direct["to_node"]
    assert direct["load_kw"] + across["load_kw"] == approx(500)


@pytest.mark.parametrize("kw", [300, 500, 700])
def test_new_pipes_before_and_behind_a_ring_are_the_cheapest_that_will_do(kw):
    def designed(feeder, branch):
        new = [line((-200, 0), (0, 0), dn=feeder), line((150, 260), (150, 500), dn=branch)]
        houses = [house(300, 0, kw=kw), house(150, 500, kw=150)]
        return gas(TRIANGLE + new, houses, point(-200, 0), design_rules="none", **LOW)

    every = [designed(*dn) for dn in product((50, 65, 80, 100, 125), (32, 40, 50, 65))]
    chosen = designed(None, None)
    assert chosen.feasible and chosen.gap_pct == approx(0, abs=1e-6)
    assert chosen.investment == approx(min(each.investment for each in every if each.feasible))


@pytest.mark.parametrize("medium", ["gas", "air"])
@pytest.mark.parametrize("seed", range(3))
def test_a_hilly_mesh_is_as_its_simulation(seed, medium):
    pipes, houses, plants = random_mesh(seed)
    settings = {"catalogue": "coated_steel", "load_unit": "m3/h"}
    designed = gas(pipes, houses, plants[0], medium=medium, **settings)
    simulated = simulate(designed.pipes, houses, plants[0], medium=medium, **settings)
    assert not problems(designed, "open") and designed.feasible == simulated.feasible
    assert column(designed.consumers, "p_s_bar") == approx(column(simulated.consumers, "p_s_bar"))


def test_a_ring_with_a_new_pipe_is_opened():
    pipes = [*TRIANGLE[:2], line((300, 0), (150, 260), dn=None)]
    result = gas(pipes, [house(300, 0), house(150, 260)])
    assert len(problems(result, "open")) == 1


def test_a_ring_that_feeds_nobody_carries_nothing():
    result = gas([*TRIANGLE, line((0, 0), (-90, 0), dn=None)], [house(-90, 0)])
    assert result.feasible and sorted(column(result.pipes, "flow_kg_s"))[:3] == approx([0] * 3)


def test_each_plant_keeps_its_area_and_its_ring():
    pipes = [*TRIANGLE, line((300, 0), (1500, 0), dn=50), line((1500, 0), (1600, 0), dn=None)]
    houses = [house(300, 0, kw=70), house(1500, 0, kw=30)]
    result = gas(pipes, houses, [point(0, 0), point(1600, 0)])
    assert column(result.plants, "heat_kw") == approx([70, 30])
    assert column(result.pipes, "status").count("open") == 1
    (warning,) = problems(result, "taken_as_shut")
    assert "feature 3" in warning["message"] and result.doubts == 1
