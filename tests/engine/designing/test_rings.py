"""Designs with closed rings and several plants."""

import itertools

import numpy as np
import pytest

from cases import arguments_of
from helpers import CATALOGUE, column, design, house, line, point, problems, simulate, written

from heatmains import engine

PLAIN = {"diversity": "none", "dn_field": "size"}
CORNERS = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]


def ring(sizes, **more):
    return [line(a, b, size=dn, **more) for a, b, dn in zip(CORNERS, CORNERS[1:], sizes)]


def by_feature(result, name):
    return {row["src_fid"]: row[name] for row in result.pipes.rows}


def test_verbier_is_designed_with_its_rings_closed(cases):
    result = engine.design(**arguments_of("verbier"))
    assert (result.feasible, result.rings, result.gap_pct) == (True, 6, None)
    assert result.pump_head_bar < 1.5
    assert len(problems(result, "shared_water")) == len(problems(result, "no_bound")) == 1


def test_a_ring_of_fixed_pipes_stays_closed_and_keeps_the_bound():
    pipes = [*ring([50, 50, 50, 50]), line((300, 200), (500, 200), size=None)]
    houses = [house(500, 200, kw=500)]
    result = design(pipes, houses, **PLAIN)
    flows = by_feature(result, "flow_kg_s")
    assert (result.rings, result.feasible, problems(result, "open")) == (1, True, [])
    assert [flows[side] for side in range(4)] == pytest.approx([flows[4] / 2] * 4, rel=2e-3)
    assert result.gap_pct < 0.01
    checked = simulate(result.pipes, houses, diversity="none")
    assert checked.pump_head_bar == pytest.approx(result.pump_head_bar, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_branches_on_a_fixed_mesh_equal_brute_force(seed, tmp_path):
    random = np.random.default_rng(seed)
    z = {corner: random.uniform(1, 25) for corner in CORNERS}
    sides = [*zip(CORNERS, CORNERS[1:]), (CORNERS[1], CORNERS[3])]
    mesh = [line((*a, z[a]), (*b, z[b]), size=random.choice([40, 65, 100])) for a, b in sides]
    ends = {(300, 200): (600, 300, 30), (300, 0): (500, -200, 8)}
    houses = [house(*end, kw=random.uniform(60, 200)) for end in ends.values()]
    settings = {**PLAIN, "catalogue_file": written(tmp_path, CATALOGUE), "max_pressure_bar": 8.5}

    def designed(sizes):
        branches = [line((*a, z[a]), b, size=dn) for (a, b), dn in zip(ends.items(), sizes)]
        return design([*mesh, *branches], houses, point(0, 0, z[0, 0]), **settings)

    every = map(designed, itertools.product((25, 40, 65), repeat=2))
    least, found = (
        min(each.life_cycle_cost for each in every if each.feasible),
        designed([None] * 2),
    )
    assert (found.feasible, found.life_cycle_cost) == (True, pytest.approx(least, rel=1e-4))


def test_a_small_fixed_link_does_not_carry_the_town():
    pipes = [line((0, 0), (60, 0), size=25), line((0, 0), (0, 90), (60, 90), (60, 0), size=None)]
    result = design(pipes, [house(60, 0, kw=700)], **PLAIN)
    assert (by_feature(result, "status"), result.feasible) == ({0: "open", 1: "ok"}, True)


def test_a_ring_is_opened_at_the_new_pipe_beside_a_fixed_one_that_will_do():
    pipes = [line((0, 0), (60, 0), size=None), line((0, 0), (0, 90), (60, 90), (60, 0), size=100)]
    result = design(pipes, [house(60, 0, kw=700)], **PLAIN)
    assert by_feature(result, "status") == {0: "open", 1: "ok"}


@pytest.mark.parametrize("marked", [[1, 1, 1, 1], [0, 1, 0, 0], [0, 0, "yes", 0]])
@pytest.mark.parametrize("rules", ["none", "practice"])
def test_a_wanted_ring_is_priced_and_survives_any_failure_at_half_load(marked, rules):
    pipes = [line(a, b, ring=mark) for a, b, mark in zip(CORNERS, CORNERS[1:], marked)]
    houses = [house(*corner, kw=400) for corner in CORNERS[1:4]]
    opened = design(pipes, houses, design_rules=rules)
    result = design(pipes, houses, ring_field="ring", design_rules=rules)
    assert (result.rings, result.feasible, set(column(result.pipes, "status"))) == (1, True, {"ok"})
    assert (result.trench_m, result.gap_pct) == (pytest.approx(1000, rel=1e-3), None)
    assert min(column(result.pipes, "cost")) > 0
    assert result.investment > opened.investment
    assert len(problems(result, "no_bound")) == 1
    sizes = by_feature(result, "dn")
    for failed in range(4):
        sides = enumerate(zip(CORNERS, CORNERS[1:]))
        built = [line(a, b, dn=sizes[n], shut=n == failed) for n, (a, b) in sides]
        assert simulate(built, houses, closed_field="shut", load_pct=50).feasible


STREET = [line((100 * n, 0), (100 * n + 100, 0)) for n in range(10)]
ROW = [house(100 * n, 0, kw=100) for n in range(1, 10)]


@pytest.mark.parametrize("size", [None, 100])
@pytest.mark.parametrize("capacities", [(250, None), (None, 250), (750, 320), (320, 750)])
def test_the_plants_stay_within_their_capacities(capacities, size):
    plants = [point(x, 0, most=kw) for x, kw in zip((0, 1000), capacities)]
    street = [{**each, "properties": {"size": size}} for each in STREET]
    result = design(street, ROW, plants, plant_capacity_field="most", **PLAIN)
    assert (result.feasible, result.connected, len(result.plants)) == (True, 9, 2)
    for row in result.plants.rows:
        assert 0 < row["heat_kw"] <= (capacities[row["src_fid"]] or np.inf) * 1.001
    assert sum(column(result.plants, "holds")) == (1 if size else 2)


def test_too_little_capacity_is_an_error_at_the_plant():
    result = design(
        STREET, ROW, point(0, 0, most=500), plant_capacity_field="most", diversity="none"
    )
    (found,) = problems(result, "plant_capacity")
    assert (result.feasible, found["xy"], found["limit_val"]) == (False, (0, 0), 500)
    assert found["value"] == pytest.approx(result.plant_heat_kw)


def hillside(**middle):
    pipes = [
        line((100 * n, 0, 10 + 4 * n), (100 * n + 100, 0, 14 + 4 * n), **(middle if n == 4 else {}))
        for n in range(9)
    ]
    return pipes, ROW[:8], [point(0, 0, 10), point(900, 0, 46)]


def test_areas_with_different_static_pressures_must_be_kept_apart():
    (found,) = problems(design(*hillside()), "keep_apart")
    assert found["src_fid"] == 4
    assert found["value"] > found["limit_val"] + 1
    assert problems(design(STREET, ROW, [point(0, 0), point(1000, 0)]), "keep_apart") == []


def test_a_wanted_link_gives_two_plants_one_static_pressure():
    result = design(*hillside(ring=1), ring_field="ring")
    assert (result.feasible, problems(result, "keep_apart")) == (True, [])
    low, high = sorted(result.plants.rows, key=lambda row: row["src_fid"])
    (shared,) = problems(result, "shared_water")
    assert (low["holds"], high["holds"], high["heat_kw"] > 300) == (1, 0, True)
    assert shared["value"] == pytest.approx(low["p_r_bar"] - 988 * 9.81 * 36 / 1e5, abs=0.01)
    assert high["p_r_bar"] >= 2 - 1e-6
