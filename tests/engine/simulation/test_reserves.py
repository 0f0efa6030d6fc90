"""Spare loads and failures against whole simulations with that load, or with that pipe shut."""

import copy

import numpy as np
import pytest

import towns
from helpers import column, design, house, line, located, point, problems, simulate
from meshes import random_mesh

from heatmains.engine.checking import failures, spare

PLAIN = {"diversity": "none", "plant_supply_field": "hot", "plant_flow_field": "feeds"}
BROKEN = {"velocity": "velocity", "pressure": "low_dp", "gradient": "high_gradient"}


def mesh(seed):
    pipes, houses, plants = random_mesh(seed, side=5, relief=12)
    plants[1]["properties"]["hot"] = 80
    return pipes, houses, plants


def check_places(pipes, houses, plants, seed, count, **settings):
    def codes(result):
        mere_advice = set() if "design_rules" in settings else {"high_gradient"}
        return set(column(result.problems, "code")) & set(BROKEN.values()) - mere_advice

    result = simulate(pipes, houses, plants, **settings)
    assert not codes(result)
    places = [each for each in located(result.nodes) if each["kind"] != "plant"]
    for index in np.random.default_rng(seed).choice(len(places), count, replace=False):
        place = places[index]
        for factor, expected in ((0.94, set()), (1.06, {BROKEN[place["limit_by"]]})):
            new = house(*place["xy"], place["z_m"], kw=place["spare_kw"] * factor)
            found = codes(simulate(pipes, [*houses, new], plants, **settings))
            assert found >= expected if expected else not found, place


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("more_head", [0.3, 6])
def test_a_little_less_than_the_spare_load_fits_a_mesh_and_a_little_more_does_not(seed, more_head):
    pipes, houses, plants = mesh(seed)
    head = simulate(pipes, houses, plants, **PLAIN).pump_head_bar + more_head
    check_places(pipes, houses, plants, seed, 3, pump_head_bar=head, **PLAIN)


def test_the_same_holds_on_a_tree_under_the_rules():
    pipes, houses, plant = vars(towns.piped_town(60, 10)).values()
    settings = {"design_rules": "practice", "flow_model": "nominal", "diversity": "none"}
    houses, settings["plant_dp_bar"] = houses["features"], 0
    sized = design(pipes, houses, plant, load_reserve_pct=30, **settings)
    check_places(sized.pipes, houses, plant, 0, 6, pump_head_bar=sized.pump_head_bar, **settings)


def street(**settings):
    pipes = [line((0, 0), (100, 0), dn=100), line((100, 0), (900, 0), dn=40)]
    plant = point(0, 0, kw=settings.pop("capacity", None))
    houses = [house(100, 0), house(900, 0)]
    return simulate(pipes, houses, plant, diversity="none", plant_capacity_field="kw", **settings)


def test_the_limit_is_named():
    result = street(pump_head_bar=2)
    assert column(result.consumers, "limit_by") == ["velocity", "pressure"]
    assert column(result.consumers, "limit_pipe") == [1, 2]
    result = street(capacity=400, pump_head_bar=2)
    near = result.consumers.rows[0]
    assert (near["limit_by"], near["limit_pipe"]) == ("capacity", None)
    assert near["spare_kw"] == pytest.approx(400 - result.plant_heat_kw)


def test_a_pump_of_which_nothing_is_known_gives_no_more_than_it_does():
    result = street()
    (note,) = problems(result, "head_assumed")
    assert note["value"] == pytest.approx(result.pump_head_bar)
    assert column(result.consumers, "spare_kw") == pytest.approx([0, 0], abs=0.01)
    assert column(result.consumers, "limit_by") == ["pressure"] * 2


def test_a_pump_may_go_up_to_its_highest_head():
    rated, set_to_it = street(max_pump_head_bar=2), street(pump_head_bar=2)
    assert column(rated.consumers, "spare_kw") == pytest.approx(
        column(set_to_it.consumers, "spare_kw")
    )
    assert not problems(rated, "head_assumed") + problems(set_to_it, "head_assumed")


def test_a_strong_pump_may_go_up_to_the_pressure_limit():
    result = street(max_pressure_bar=6, max_pump_head_bar=10)
    spare_kw = result.consumers.rows[1]["spare_kw"]
    head = 6 - result.holding_bar
    assert spare_kw == pytest.approx(street(pump_head_bar=head).consumers.rows[1]["spare_kw"], 0.01)


def test_a_broken_limit_leaves_nothing_to_spare():
    assert column(street(pump_head_bar=0.8).consumers, "spare_kw") == [0, 0]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_a_failure_cuts_off_what_a_simulation_with_that_pipe_shut_leaves_short(seed):
    pipes, houses, plants = mesh(seed)
    settings = {"diversity": "none", "closed_field": "shut"}
    for each in pipes:
        each["properties"]["shut"] = 0
    head = simulate(pipes, houses, plants[:1], **settings).pump_head_bar + 0.05
    rows = simulate(pipes, houses, plants[:1], pump_head_bar=head, **settings).pipes.rows
    for row in sorted(rows, key=lambda each: -each["flow_kg_s"])[1:9]:
        changed = copy.deepcopy(pipes)
        changed[row["src_fid"]]["properties"]["shut"] = 1
        left, eased = (  # a measured state keeps its flows, as the failures do
            simulate(changed, houses, plants[:1], pump_head_bar=head, **settings, **more).consumers
            for more in ({"heat_field": "kw"}, {})
        )
        surely, perhaps = (
            sum(each["load_kw"] for each in left.rows if (each["dp_bar"] or 0) < 0.7 + margin)
            for margin in (-0.03, 0.03)
        )
        assert surely - 1e-6 <= row["cut_kw"] <= perhaps + 1e-6
        short = sum(each["load_kw"] for each in eased.rows if (each["dp_bar"] or 0) < 0.67)
        assert short <= row["cut_kw"] + 1e-6


def test_a_ring_that_is_too_narrow_is_no_way_round():
    def cut_kw(dn):
        pipes = [line((0, 0), (300, 0), dn=100), line((0, 0), (150, 90), (300, 0), dn=dn)]
        rows = simulate(pipes, [house(300, 0, kw=900)], pump_head_bar=3).pipes.rows
        return [row["cut_kw"] for row in sorted(rows, key=lambda each: each["src_fid"])]

    assert cut_kw(80) == [0, 0]
    assert cut_kw(25) == [900, 0]


@pytest.mark.parametrize("head", [0.9, 1.4, 1.5])
def test_a_consumer_that_is_short_already_is_still_lost_with_its_main(head):
    way_round = line((0, 0), (0, 100), (500, 100), (500, 0), dn=20)
    pipes = [line((0, 0), (500, 0), dn=100), way_round]
    result = simulate(pipes, [house(500, 0, kw=1000)], pump_head_bar=head)
    assert result.feasible == (head == 1.5)
    assert {row["dn"]: row["cut_kw"] for row in result.pipes.rows} == {100: 1000, 20: 0}


def test_a_second_plant_does_not_go_on_without_the_one_that_holds_the_pressure():
    pipes = [line((0, 0), (300, 0), dn=80), line((300, 0), (600, 0), dn=80)]
    plants = [point(0, 0, hot=80, feeds=None), point(600, 0, hot=80, feeds=1)]
    result = simulate(pipes, [house(300, 0, kw=500)], plants, **PLAIN)
    assert column(result.pipes, "cut_kw") == pytest.approx([500, 500 / result.plant_flow_kg_s])


def test_with_too_many_rings_the_figures_are_rough_and_say_so(monkeypatch):
    pipes, houses, plants = mesh(1)
    exact = simulate(pipes, houses, plants, max_pump_head_bar=16, **PLAIN)
    monkeypatch.setattr(spare, "_WORK", 150)
    monkeypatch.setattr(failures, "_WORK", 150)
    rough = simulate(pipes, houses, plants, max_pump_head_bar=16, **PLAIN)
    assert (len(problems(exact, "many_rings")), len(problems(rough, "many_rings"))) == (0, 2)
    assert None in column(rough.pipes, "cut_kw")
    ratio = np.divide(*(column(each.consumers, "spare_kw") for each in (rough, exact)))
    assert 0.3 < ratio.min() <= ratio.max() < 1.05


def test_a_wide_ring_is_a_way_round_without_a_given_head():
    corners = [(0, 0), (300, 0), (300, 300), (0, 300)]
    ring = [line(a, b, dn=150) for a, b in zip(corners, [*corners[1:], corners[0]])]
    result = simulate(ring, [house(*at, kw=100) for at in corners[1:]])
    assert [pipe["cut_kw"] for pipe in result.pipes.rows] == [0] * 4
