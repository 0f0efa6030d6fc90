"""Stations that HeatMains places, against trying them everywhere."""

import numpy as np
import pytest

import towns
from helpers import CATALOGUE, column, design, house, line, point, problems, simulate, written
from hills import cheapest_by_trial, hilly_tree, weighed_cost

from heatmains import engine

AUTO = {"place_stations": "auto"}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(3))
def test_within_half_a_percent_of_trying_all_places(tmp_path, seed):
    ends, layers = hilly_tree(seed)
    settings = {"catalogue_file": written(tmp_path, CATALOGUE), "max_pressure_bar": 10}
    least = cheapest_by_trial(ends, layers, (0.002, 0.5, 0.998), 2, **settings)
    result = design(*layers, **AUTO, **settings)
    assert result.feasible and np.isfinite(least)
    assert weighed_cost(result) <= least * 1.005


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4, 10))
def test_never_dearer_than_without(seed):
    layers = hilly_tree(seed, 4)[1]
    settings = {"max_pressure_bar": 25, "design_rules": ("none", "practice")[seed % 2]}
    without, result = design(*layers, **settings), design(*layers, **AUTO, **settings)
    assert without.feasible and result.feasible
    assert result.life_cycle_cost <= without.life_cycle_cost
    assert "GAP_PCT bounds" in problems(result, "stations_placed")[0]["message"]


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["none", "practice"])
def test_a_town_with_170_m_of_relief_works_at_10_bar(rules):
    pipes, houses, plant = vars(towns.piped_town(400, 178)).values()
    settings = {"max_pressure_bar": 10, "design_rules": rules}
    without = design(pipes, houses, plant, **settings)
    assert "PLACE_STATIONS" in problems(without, "no_sizes")[0]["message"]

    result = design(pipes, houses, plant, **AUTO, **settings)
    heights = column(result.nodes, "z_m")
    assert np.ptp(heights) >= 170 and result.feasible and result.gap_pct < 0.3
    live = [pipe for pipe in result.pipes.rows if pipe["consumers"]]
    assert all(1.513 <= pipe["p_min_bar"] < pipe["p_max_bar"] <= 10 for pipe in live)
    assert min(column(result.consumers, "dp_bar")) >= 0.7 - 1e-5
    at_stations = column(result.stations, "z_m")
    assert min(at_stations) < heights[0] < max(at_stations)
    (higher,) = problems(result, "alternative")
    assert (higher["value"], higher["limit_val"]) == pytest.approx(
        (without.life_cycle_cost, result.life_cycle_cost)
    )

    settings["max_pressure_bar"] += 0.1  # for each pipe's own temperature
    again = simulate(result.pipes, houses, plant, stations=result.stations, **settings)
    assert again.feasible and again.zones == result.zones


@pytest.mark.slow
def test_a_long_level_main_gets_a_booster_where_that_pays():
    layers = [line((0, 0), (9000, 0))], [house(x, 0, kw=1500) for x in (300, 9000)]
    without = design(*layers, max_pressure_bar=8)
    result = design(*layers, max_pressure_bar=8, **AUTO)
    assert without.feasible and result.boosters and not result.exchangers
    costs = [each["value"] for each in problems(result, "alternative")]
    at_16_bar = design(*layers, max_pressure_bar=16).life_cycle_cost
    assert costs == pytest.approx([without.life_cycle_cost, at_16_bar])
    assert (
        design(*layers, max_pressure_bar=8, booster_cost=1e7, exchanger_cost=1e7, **AUTO).zones == 1
    )


@pytest.mark.slow
def test_a_booster_must_save_more_than_a_little_since_it_needs_protection():
    layers = [line((0, 0), (9000, 0))], [house(x, 0, kw=1500) for x in (300, 9000)]
    settings = {"max_pressure_bar": 8, "exchanger_cost": 1e8}
    without = design(*layers, **settings).life_cycle_cost
    cheap = design(*layers, booster_cost=150_000, **AUTO, **settings)
    assert cheap.boosters == 1 and cheap.unprotected and cheap.life_cycle_cost < 0.93 * without

    drawn = design(*layers, stations=cheap.stations, booster_cost=600_000, **settings)
    assert 0.94 * without < drawn.life_cycle_cost < 0.97 * without
    dear = design(*layers, booster_cost=600_000, **AUTO, **settings)
    assert not dear.boosters and not dear.unprotected


@pytest.mark.slow
def test_the_users_stations_stay_and_others_are_added():
    layers = [line((0, 0, 0), (3000, 0, 170))], [house(3000, 0, 170, kw=800)], point(0, 0, 0)
    mine = [point(500, 0, kind="exchanger")]
    assert (
        problems(design(*layers, stations=mine, max_pressure_bar=10), "no_sizes")[0]["src_fid"] == 0
    )
    result = design(*layers, stations=mine, max_pressure_bar=10, **AUTO)
    assert result.feasible and result.exchangers >= 3
    assert column(result.stations, "src_fid").count(0) == 1


def test_where_no_stations_help_that_is_said():
    layers = [line((0, 0), (300, 0))], [house(300, 0, tall=120)]
    result = design(*layers, building_height_field="tall", max_pressure_bar=10, **AUTO)
    assert not result.feasible and problems(result, "no_stations_found")


@pytest.mark.slow
def test_each_plants_area_gets_its_own():
    pipes = [line((0, y, 0), (900, y, sign * 90)) for y, sign in ((0, 1), (500, -1))]
    houses = [house(900, 0, 90, kw=400), house(900, 500, -90, kw=400)]
    result = design(pipes, houses, [point(0, 0, 0), point(0, 500, 0)], max_pressure_bar=10, **AUTO)
    assert (result.feasible, result.exchangers, result.zones) == (True, 2, 4)
    assert column(result.pipes, "zone") == [1, 2, 3, 4]
    assert column(result.stations, "zone") == column(result.stations, "pipe_id") == [2, 4]


@pytest.mark.slow
def test_a_plan_places_them_on_its_route():
    given = *vars(towns.street_town(30, 110)).values(), towns.CRS
    result = engine.plan(*given, load_field="kw", max_pressure_bar=10, **AUTO)
    assert result.feasible and result.exchangers
    assert result.trench_m == pytest.approx(engine.route(*given, load_field="kw").trench_m)
