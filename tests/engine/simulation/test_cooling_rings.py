"""Chilled and condenser water in closed rings, against pandapipes and their own balances."""

import numpy as np
import pytest
from pytest import approx

from helpers import column, house, line, point, problems, simulate
from meshes import random_mesh
from towns import CRS

from heatmains import engine
from heatmains.engine.physics import water

BOTH = ["chilled", "condenser"]
PLANT = point(0, 0, 100)
TRIANGLE = [
    line((0, 0, 100), (400, 0, 100), dn=125),
    line((0, 0, 100), (200, 300, 120), dn=100),
    line((400, 0, 100), (200, 300, 120), dn=80),
]
HOUSES = [house(400, 0, 100, kw=900), house(200, 300, 120, kw=150)]


def designed(pipes, houses, plant=PLANT, **settings):
    given = {"load_field": "kw", "dn_field": "dn", "design_rules": "none", **settings}
    return engine.cooling(pipes, houses, plant, CRS, **given)


def chilled(pipes=TRIANGLE, houses=HOUSES, plant=PLANT, **settings):
    return simulate(pipes, houses, plant, **{"medium": "chilled", **settings})


def light_mesh(seed):
    pipes, houses, plants = random_mesh(seed)
    for each in houses:
        each["properties"]["kw"] /= 4
    return pipes, houses, plants


@pytest.mark.parametrize("job", [chilled, designed])
def test_a_ring_against_pandapipes(job):
    """The figures are those of pandapipes 0.16, with supply and return solved together."""
    result = job(TRIANGLE, HOUSES)
    lost = result.pump_head_bar - np.array(column(result.consumers, "dp_bar"))
    assert lost == approx([1.59971, 0.78611], rel=1e-3)
    assert column(result.consumers, "t_s_c") == approx([6.0302, 6.0325], abs=2e-4)
    assert not problems(result, "open")


def test_the_fouled_reference_pipe_under_a_tower():
    result = chilled(
        [line((0, 0, 100), (200, 0, 100), dn=200, m=200)],
        [house(200, 0, 100, kw=1250)],
        medium="condenser",
        catalogue="steel_bare",
        tower_lift_m=4,
        fittings_pct=0,
        length_field="m",
    )
    (pipe,) = result.pipes.rows
    found = [pipe["flow_kg_s"], pipe["dp_s_kpa"], pipe["dp_r_kpa"], result.pump_head_bar * 100]
    assert found == approx([53.42, 33.73, 33.45, 176.2], rel=2e-3)
    # Its flow is constant, so the head is the same all year, with the lift.
    assert column(result.states, "head_bar") == approx([1.762] * len(result.states.rows), rel=0.01)


def test_a_given_head_has_to_lift_into_the_tower_too():
    tower = {"medium": "condenser", "tower_lift_m": 25, "houses": [house(400, 0, 100, kw=300)]}
    least = chilled(**tower).pump_head_bar
    result = chilled(**tower, pump_head_bar=least + 0.3)
    assert result.pump_head_bar == approx(least + 0.3)
    assert result.consumers.rows[0]["valve_bar"] == approx(0.3)
    assert not chilled(**tower, pump_head_bar=least - 0.3).feasible


@pytest.mark.parametrize("medium", BOTH)
@pytest.mark.parametrize("seed", range(4))
def test_mass_and_heat_balance_with_two_plants_at_any_load(seed, medium):
    pipes, houses, plants = light_mesh(seed)
    supply_c = {"chilled": 4, "condenser": 28}[medium]
    plants[0]["properties"].update(supply=None, cap=None)
    plants[1]["properties"].update(supply=supply_c, cap=80)
    load = (100, 60, 25, 120)[seed]
    fields = {"plant_supply_field": "supply", "plant_capacity_field": "cap"}
    result = chilled(pipes, houses, plants, medium=medium, load_pct=load, **fields)

    surplus = dict.fromkeys(column(result.nodes, "node_id"), 0.0)
    for sign, table in ((1, result.plants), (-1, result.consumers)):
        for row in table.rows:
            surplus[row["node_id"]] += sign * row["flow_kg_s"]
    for row in result.pipes.rows:
        surplus[row["from_node"]] -= row["flow_kg_s"]
        surplus[row["to_node"]] += row["flow_kg_s"]
    assert list(surplus.values()) == approx([0] * len(surplus), abs=1e-8)

    drawn = sum(column(result.consumers, "draw_kw"))
    assert drawn == approx(sum(each["properties"]["kw"] for each in houses) * load / 100, rel=2e-3)
    fed = sum(
        row["flow_kg_s"] * (water.enthalpy(row["t_r_c"]) - water.enthalpy(row["t_s_c"])) / 1000
        for row in result.plants.rows
    )
    assert fed == approx(drawn + result.heat_loss_kw, rel=1e-3)
    work = sum(
        max(row["head_bar"], 0) * 100 * row["flow_kg_s"] / water.density(row["t_r_c"])
        for row in result.plants.rows
    )
    assert result.plant_heat_kw == approx(fed + work, rel=1e-3)

    second = result.plants.rows[1]
    assert second["t_s_c"] == supply_c and min(column(result.plants, "flow_kg_s")) >= 0
    gives_its_duty = second["heat_kw"] == approx(0.8 * min(load, 100), rel=1e-3)
    assert gives_its_duty != bool(problems(result, "plant_throttled"))
    assert gives_its_duty or (medium, load) == ("condenser", 25)  # the ground does its work
    assert not problems(result, "plant_capacity")
    shares = np.array([column(result.consumers, f"share_{n}") for n in (1, 2)])
    assert shares.sum(axis=0) == approx(100) and shares[1].max() > 50
    for row in result.states.rows:
        sold = drawn / load * row["load_pct"]
        assert row["heat_kw"] == approx(
            sold + row["loss_kw"] + 0.7 * row["pump_kw"], abs=0.02 * sold
        )


@pytest.mark.parametrize("medium", BOTH)
@pytest.mark.parametrize("seed", range(3))
def test_a_design_with_rings_and_new_branches_is_as_its_simulation(seed, medium):
    pipes, houses, plants = light_mesh(seed)
    x, y, z = np.array(pipes[-1]["geometry"]["coordinates"][1]) - PLANT["geometry"]["coordinates"]
    pipes.append(line((x, y, z + 100), (x + 300, y + 200, 105), dn=None))
    houses.append(house(x + 300, y + 200, 105, kw=60))
    design = designed(pipes, houses, plants[0], medium=medium)
    result = chilled(design.pipes, houses, plants[0], medium=medium)
    assert not problems(design, "open") and design.feasible == result.feasible
    for name in ("dp_bar", "t_s_c"):
        assert column(result.consumers, name) == approx(column(design.consumers, name), abs=1e-3)
    for name in ("HOLDING_BAR", "PLANT_HEAT_KW"):
        assert result.numbers[name] == approx(design.numbers[name], rel=1e-4)


def test_the_spare_load_is_cooling_that_can_be_added():
    given = {"pump_head_bar": 2.6}
    spare = chilled(**given).consumers.rows[1]["spare_kw"]

    def with_more(kw):
        return chilled(houses=[HOUSES[0], house(200, 300, 120, kw=150 + kw)], **given).feasible

    assert with_more(0.9 * spare) and not with_more(1.1 * spare)


def test_meters_fix_flow_and_cooling():
    houses = [house(400, 0, 100, kw=20, read=400), house(200, 300, 120, kw=0.01, read=0)]
    result = chilled(houses=houses, load_unit="kg/s", heat_field="read")
    first = result.consumers.rows[0]
    assert (first["flow_kg_s"], first["draw_kw"]) == approx((20, 400))
    assert first["t_r_c"] - first["t_s_c"] == approx(400 / 20 / 4.2, rel=2e-3)
    assert result.feasible and result.cold_consumers == 0


def test_a_supply_that_warms_up_at_part_load_is_judged_in_that_state():
    far = [line((0, 0, 100), (2000, 0, 100), dn=50)], [house(2000, 0, 100, kw=30)]
    assert chilled(*far, max_supply_temp_c=12).feasible
    result = chilled(*far, max_supply_temp_c=12, load_pct=15)
    assert not result.feasible and "peak load" not in problems(result, "high_temp")[0]["message"]
    assert result.states.rows[-1]["warmest_c"] > result.states.rows[0]["warmest_c"] > 6


def test_a_fixed_pipe_between_two_plants_is_said_to_be_taken_as_shut():
    result = designed(TRIANGLE, HOUSES, [PLANT, point(400, 0, 100)])
    assert problems(result, "taken_as_shut") and result.doubts


def test_a_tall_building_on_a_ring_is_found():
    pipes = [*TRIANGLE, line((400, 0, 100), (2400, 0, 100), dn=None)]
    houses = [house(2400, 0, 100, kw=300, high=None), house(0, 0, 100, kw=50, high=128)]
    assert problems(designed(pipes, houses, building_height_field="high"), "tall_building")


TWO = [point(0, 0, 100, c=None), point(400, 0, 100, c=13.5)]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"plant": TWO, "medium": "condenser", "tower_lift_m": 30}, "each basin would fix"),
        ({"plant": TWO, "plant_supply_field": "c"}, "13.5 °C is not at least 1 K colder"),
        ({"stations": [point(100, 0, kind="booster")]}, "no boosters or exchangers"),
        ({"bypass_temp_c": 40}, "BYPASS_TEMP_C.*does not apply"),
        (
            {"houses": [house(400, 0, 100, kw=1, q=900)], "load_unit": "kg/s", "heat_field": "q"},
            "without boiling",
        ),
    ],
)
def test_what_cannot_be_solved_is_refused(given, message):
    with pytest.raises(engine.InputError, match=message):
        chilled(**given)


def test_a_price_has_no_effect():
    assert problems(chilled(heat_price_mwh=80), "no_effect")


@pytest.mark.parametrize("medium", BOTH)
def test_a_weak_pump_shows_its_duty_and_who_is_short(medium):
    weak = point(0, 0, 100, rated_m3h=100, rated_bar=1.5)
    result = chilled(plant=weak, medium=medium)
    short = [row for row in result.consumers.rows if row["lack_pct"] > 0]
    assert result.cold_consumers >= len(short) > 0
    (plant,) = result.plants.rows
    assert (plant["control"], plant["speed_pct"]) == ("worst_point", approx(100, abs=0.1))
