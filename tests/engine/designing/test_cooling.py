"""Chilled and condenser water against the reference figures, iapws, fluids and brute force."""

from itertools import product

import fluids
import numpy as np
import pytest
from iapws import IAPWS97

import towns
from helpers import column, house, line, point, problems, written

from heatmains import engine
from heatmains.engine.findings import input_findings
from heatmains.engine.physics import water

FIXED = {"dn_field": "dn", "length_field": "m", "fittings_pct": 0, "design_rules": "none"}
STEEL_CONDENSER = {"medium": "condenser", "catalogue": "steel_bare"}
HEAD = "name,dn,inner_mm,roughness_mm,u11,u12,cost_per_m,material,max_temp_c,max_bar\n"
THREE_SIZES = (
    HEAD + "s,50,54.5,0.05,0.9,0.1,300,steel,,\nm,65,70.3,0.01,1.1,0.2,345,PVC,,\n"
    "l,100,107.1,0.05,0.3,0,420,steel,,\n"
)


def cooling(pipes, consumers, plant=None, **settings):
    plant = plant or point(0, 0, 100)
    return engine.cooling(pipes, consumers, plant, towns.CRS, load_field="kw", **settings)


def one_pipe(load, metres, dn, rise=0, **settings):
    pipes = [line((0, 0, 100), (metres, 0, 100 + rise), dn=dn, m=metres)]
    return cooling(pipes, [house(metres, 0, 100 + rise, kw=load)], **{**FIXED, **settings})


def liquid(celsius):
    return IAPWS97(T=celsius + 273.15, P=0.6)


@pytest.mark.parametrize("celsius", [1, 2, 3, 4, 5])
def test_the_water_fit_holds_down_to_one_degree(celsius):
    cold, warm = liquid(celsius), liquid(celsius + 8)
    assert water.density(celsius) == pytest.approx(cold.rho, rel=1e-4)
    assert water.viscosity(celsius) == pytest.approx(cold.mu, rel=3e-4)
    rise = water.enthalpy(celsius + 8) - water.enthalpy(celsius)
    assert rise == pytest.approx((warm.h - cold.h) * 1e3, rel=3e-4)


def test_chilled_reference_pipe():
    pipe = one_pipe(1000, 500, 150, return_temp_c=12).pipes.rows[0]
    found = [pipe[name] for name in ("flow_kg_s", "vel_m_s", "dp_s_kpa", "dp_r_kpa")]
    assert found == pytest.approx([39.73, 1.968, 106.6, 104.7], rel=1e-3)
    aged = one_pipe(1000, 500, 150, return_temp_c=12, aged_pipe_pct=41).pipes.rows[0]
    assert aged["dp_s_kpa"] == pytest.approx(150.4, rel=1e-3)


def test_chilled_reference_gain(tmp_path):
    own = written(tmp_path, HEAD + "a,150,160.3,0.05,0.45,0,900,,,\n")
    result = one_pipe(1000, 500, 150, return_temp_c=12, ground_temp_c=20, catalogue_file=own)
    assert result.pipes.rows[0]["loss_s_kw"] == pytest.approx(3.148, abs=1e-3)
    assert result.consumers.rows[0]["t_s_c"] == pytest.approx(6.019, abs=5e-4)
    assert result.heat_loss_mwh_a == pytest.approx(0.45 * 500 * (14 + 8) * 180 * 24 / 1e6)


def test_condenser_reference_pipe_and_tower():
    result = one_pipe(1250, 200, 200, tower_lift_m=4, **STEEL_CONDENSER)
    pipe, plant = result.pipes.rows[0], result.plants.rows[0]
    found = [pipe["flow_kg_s"], pipe["dp_s_kpa"], pipe["dp_r_kpa"], result.pump_head_bar * 100]
    assert found == pytest.approx([53.42, 33.73, 33.45, 176.2], rel=1e-3)
    assert result.feasible
    assert result.holding_bar == pytest.approx(1.01325)
    assert plant["p_r_bar"] == pytest.approx(1.01325 + 4 * 9.81 * 994.3 / 1e5, rel=1e-3)


@pytest.mark.parametrize(
    ("medium", "material", "factor"),
    [
        ("condenser", "steel", 1.85),
        ("condenser", "ductile iron", 1.85),
        ("condenser", "RTRP", 1),
        ("condenser", "PE 100", 1),
        ("chilled", "steel", 1),
    ],
)
def test_ageing_goes_by_medium_and_material(tmp_path, medium, material, factor):
    own = written(tmp_path, HEAD + f"a,150,160.3,0.05,0.45,0,900,{material},,\n")
    usual, clean, given = (
        one_pipe(500, 300, 150, medium=medium, catalogue_file=own, aged_pipe_pct=pct).pipes.rows[0]
        for pct in (None, 0, 20)
    )
    assert usual["dp_s_kpa"] == pytest.approx(factor * clean["dp_s_kpa"])
    assert given["dp_s_kpa"] == pytest.approx(1.2 * clean["dp_s_kpa"])


@pytest.mark.parametrize("seed", range(12))
def test_random_pipes_against_iapws_and_fluids(seed):
    random = np.random.default_rng(seed)
    supply, warming, metres, speed, rise = random.uniform(
        (1, 4, 50, 0.3, -20), (32, 12, 900, 1.5, 20)
    )
    dn, bore = [(50, 0.0545), (100, 0.1071), (200, 0.2101)][seed % 3]
    cold, warm = liquid(supply), liquid(supply + warming)
    flow = speed * 1000 * np.pi / 4 * bore**2
    result = one_pipe(
        flow * (warm.h - cold.h), metres, dn, rise,
        supply_temp_c=supply, return_temp_c=supply + warming,
    )  # fmt: skip
    pipe, (start, end) = result.pipes.rows[0], result.nodes.rows
    assert pipe["flow_kg_s"] == pytest.approx(flow, rel=5e-4)
    for state, drop, side, sign in (
        (cold, "dp_s_kpa", "p_s_bar", 1),
        (warm, "dp_r_kpa", "p_r_bar", -1),
    ):
        friction = fluids.one_phase_dP(flow, state.rho, state.mu, bore, 5e-5, metres)
        assert pipe[drop] * 1e3 == pytest.approx(friction, rel=2e-3)
        expected = sign * friction + state.rho * 9.80665 * rise
        assert (start[side] - end[side]) * 1e5 == pytest.approx(expected, abs=2e-3 * friction + 100)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_sizes_equal_brute_force(tmp_path, seed):
    random = np.random.default_rng(seed)
    xyz = np.array([(0, 0), (200, 0), (400, 0), (200, 150), (400, -250)]) * random.uniform(0.6, 2)
    xyz = np.c_[xyz, 100 + np.append(0, random.uniform(-6, 3, 4))]
    links = [(0, 1), (1, 2), (1, 3), (2, 4)]
    consumers = [house(*xyz[node], kw=random.uniform(30, 90)) for node in (2, 3, 4)]
    settings = {"catalogue_file": written(tmp_path, THREE_SIZES), "design_rules": "none"}
    settings |= [
        {"heat_price_mwh": 150},
        {"medium": "condenser", "tower_lift_m": 5, "max_pump_head_bar": 3},
        {"max_pressure_bar": 5, "ground_temp_c": 7},
    ][seed % 3]

    def with_sizes(sizes):
        pipes = [line(xyz[a], xyz[b], dn=dn) for (a, b), dn in zip(links, sizes)]
        return cooling(pipes, consumers, dn_field="dn", **settings)

    ours = with_sizes([None] * 4)
    tried = [with_sizes(sizes) for sizes in product((50, 65, 100), repeat=4)]
    best = min((each for each in tried if each.feasible), key=lambda each: each.life_cycle_cost)
    assert ours.feasible
    assert column(ours.pipes, "dn") == column(best.pipes, "dn")
    assert ours.life_cycle_cost == pytest.approx(best.life_cycle_cost)
    assert ours.gap_pct == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(
    "settings",
    [
        {},
        {"catalogue": "pe_bare", "service_catalogue": "pex_twin", "regulation": "constant_flow"},
        {"catalogue": "steel_bare", "ground_temp_c": 2, "supply_temp_c": 4, "min_load_pct": 0},
        {"medium": "condenser", "tower_lift_m": 30, "method": "gradient", "load_curve": "sine"},
        {"catalogue": "pe_bare", "max_pump_head_bar": 1.8, "fittings_method": "lengths"},
    ],
)
def test_a_town_balances_and_has_no_gaps(settings):
    town = towns.piped_town(120, relief=15)
    result = cooling(town.lines, town.consumers, town.plant, **settings)
    pipes, consumers, plant = result.pipes.rows, result.consumers.rows, result.plants.rows[0]
    balance = np.zeros(len(result.nodes) + 1)
    balance[plant["node_id"]] = plant["flow_kg_s"]
    for pipe in pipes:
        balance[[pipe["from_node"], pipe["to_node"]]] += -pipe["flow_kg_s"], pipe["flow_kg_s"]
    for each in consumers:
        balance[each["node_id"]] -= each["flow_kg_s"]
    assert abs(balance).max() < 1e-9
    taken = sum(column(result.consumers, "load_kw")) + sum(column(result.pipes, "loss_kw"))
    return_c = 35 if settings.get("medium") == "condenser" else 14
    work = plant["head_bar"] * 100 * plant["flow_kg_s"] / water.density(return_c)
    assert result.plant_heat_kw == pytest.approx(taken + work, rel=1e-9)
    warming = liquid(plant["t_r_c"]).h - liquid(plant["t_s_c"]).h
    assert plant["flow_kg_s"] * warming == pytest.approx(taken, rel=5e-4)
    numbers = {**result.numbers, "MEDIUM": 0, "CHECK_FIRST": 0, "GAP_PCT": result.gap_pct or 0}
    assert np.isfinite(list(numbers.values())).all()
    for table, names in (
        (result.nodes, "p_s_bar p_r_bar t_s_c t_r_c margin_bar"),
        (result.consumers, "dp_bar t_s_c t_r_c t_s_low_c"),
    ):
        live = [row for row in table.rows if row["status"] != input_findings.IDLE.code]
        assert all(row[name] is not None for row in live for name in names.split())


def test_gains_and_friction_cost_cooling_but_a_condensers_are_free():
    free, priced = (one_pipe(1000, 500, 150, heat_price_mwh=price) for price in (0, 100))
    friction_mwh = free.pump_mwh_a * 0.75
    years = (1 - 1.04**-30) / 0.04
    more = 100 * years * (free.heat_loss_mwh_a + friction_mwh)
    assert priced.life_cycle_cost - free.life_cycle_cost == pytest.approx(more)
    cool, warm = (one_pipe(1000, 500, 200, medium="condenser", ground_temp_c=t) for t in (5, 25))
    assert cool.heat_loss_kw < warm.heat_loss_kw < 0
    assert cool.life_cycle_cost == warm.life_cycle_cost


@pytest.mark.parametrize(
    ("regulation", "hours"), [("constant_flow", 4320), ("constant_difference", 1200)]
)
def test_the_lift_does_not_fall_with_the_flow(regulation, hours):
    low, high = (
        one_pipe(1250, 200, 200, tower_lift_m=lift, regulation=regulation, **STEEL_CONDENSER)
        for lift in (0, 10)
    )
    lifting_mwh = 53.42 * 9.81 * 10 / 0.75 * hours / 1e6
    assert high.pump_mwh_a - low.pump_mwh_a == pytest.approx(lifting_mwh, rel=1e-3)


@pytest.mark.parametrize(("rise", "is_above"), [(3.99, False), (4.2, True), (25, True)])
def test_water_above_the_sprays_is_located(rise, is_above):
    result = one_pipe(1250, 200, 200, rise, tower_lift_m=4, **STEEL_CONDENSER)
    errors = [row for row in result.problems.rows if row["severity"] == "error"]
    assert len(errors) == is_above
    for found in problems(result, "air_ingress"):
        assert "sprays" in found["message"]
        assert found["xy"] == pytest.approx((200, 0))


def test_a_bare_pair_gains_what_line_sources_give():
    """PE 63 x 5.8, with its axis 0.8315 m deep and the surface's resistance as more soil."""
    depth, apart = 0.8315 + 1.5 * 0.0685, 0.063 + 0.15
    own = np.log(2 * depth / 0.0315) / 1.5 + np.log(63 / 51.4) / 0.4
    shared = np.log(np.hypot(2 * depth, apart) / apart) / 1.5
    expected = 2 * np.pi * (12 + 4) / (own + shared)
    pipe = one_pipe(80, 5, 50, catalogue="pe_bare").pipes.rows[0]
    assert pipe["loss_w_m"] == pytest.approx(expected, rel=0.01)


def test_a_bare_pipe_in_the_air_has_only_its_wall_and_film():
    pipes = [line((0, 0, 100), (5, 0, 100), dn=50, laid="above")]
    settings = {"catalogue": "pe_bare", "dn_field": "dn", "laying_field": "laid"}
    pipe = cooling(pipes, [house(5, 0, 100, kw=80)], **settings).pipes.rows[0]
    resistance = np.log(63 / 51.4) / (2 * np.pi * 0.4) + 1 / (np.pi * 0.063 * 25)
    assert pipe["loss_w_m"] == pytest.approx((26 + 18) / resistance, rel=0.03)


def test_a_small_consumer_on_a_bare_pipe_is_not_all_well():
    def far(kw, **settings):
        return one_pipe(kw, 200, 25, **{"catalogue": "pe_bare", **settings})

    short = far(10)
    assert short.cold_consumers == 1
    assert column(short.consumers, "status") == ["short_of_cooling"]
    assert problems(short, "short_of_cooling")[0]["xy"] == pytest.approx((200, 0))
    assert not far(0.5).feasible
    assert column(far(10, max_supply_temp_c=7).consumers, "status") == ["high_temp"]
    assert far(10, catalogue="steel_series3").cold_consumers == 0


@pytest.mark.parametrize(
    ("unit", "load"),
    [("W", 1e6), ("MW", 1), ("TR", 284.345), ("kg/s", 39.73), ("m3/h", 143.0), ("MWh/a", 1200)],
)
def test_load_units(unit, load):
    result = one_pipe(load, 500, 150, return_temp_c=12, load_unit=unit)
    assert result.plant_flow_kg_s == pytest.approx(39.73, rel=1e-3)
    assert result.heat_sold_mwh_a == pytest.approx(1200, rel=1e-3)


def test_the_year_from_hourly_temperatures(tmp_path):
    hours = written(tmp_path, "temperature\n" + "32\n" * 100 + "24\n" * 1000 + "5\n" * 7660)
    result = one_pipe(1000, 500, 150, load_curve="hourly", hourly_file=hours, min_load_pct=0)
    assert result.heat_sold_mwh_a == pytest.approx(100 + 1000 / 2)


@pytest.mark.parametrize("hours", [432, 900, 4000, 8760])
def test_the_season_has_its_full_load_hours(hours):
    result = one_pipe(1000, 500, 150, full_load_hours=hours)
    assert result.heat_sold_mwh_a == pytest.approx(hours)
    assert not problems(result, "load_curve")


def test_rings_are_opened_and_plants_feed_their_own():
    corners = [(0, 0, 100), (300, 0, 100), (300, 200, 100), (0, 200, 100)]
    pipes = [line(a, b, dn=100) for a, b in zip(corners, corners[1:] + corners[:1])]
    consumers = [house(*corners[1], kw=100), house(*corners[3], kw=200)]
    result = cooling(pipes, consumers, [point(*corners[0]), point(*corners[2])], dn_field="dn")
    assert result.feasible
    fed = np.array(column(result.plants, "heat_kw"))
    assert fed == pytest.approx([200, 100], rel=0.02)
    assert sum(flow > 0 for flow in column(result.pipes, "flow_kg_s")) == 2


def test_a_consumers_own_return_is_held_against_the_rating():
    pipes, consumers = [line((0, 0, 100), (50, 0, 100))], [house(50, 0, 100, kw=900, back=48)]
    result = cooling(pipes, consumers, medium="condenser", return_temp_field="back")
    assert not result.feasible
    assert problems(result, "product_rating")[0]["limit_val"] == 40


def test_polyethylene_stands_less_pressure_when_warm():
    settings = {"catalogue": "pe_bare", "holding_pressure_bar": 13.5}
    assert one_pipe(500, 100, 200, **settings).feasible
    with pytest.raises(engine.InputError, match=r"13\.9 bar"):
        one_pipe(500, 100, 200, medium="condenser", **settings)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"supply_temp_c": 14}, "colder than the return"),
        ({"supply_temp_c": 0}, "from 1 to"),
        ({"medium": "condenser", "return_temp_c": 45}, "rated for the return of 45"),
        ({"catalogue": "pex_twin", "holding_pressure_bar": 8}, "rated for"),
        ({"medium": "condenser", "tower_lift_m": 4, "holding_pressure_bar": 3}, "basin"),
        ({"medium": "condenser", "tower_lift_m": 20, "max_pump_head_bar": 1}, "TOWER_LIFT_M"),
        ({"cooling_days": 30}, "COOLING_DAYS"),
    ],
)
def test_refusals(settings, words):
    with pytest.raises(engine.InputError, match=words):
        one_pipe(50, 100, 50, **settings)


def test_no_finding_speaks_of_heating():
    result = one_pipe(3000, 3000, 100, 60, holding_pressure_bar=2)
    said = " ".join(column(result.problems, "message"))
    assert problems(result, "no_sizes")
    assert not any(word in said for word in ("PLACE_STATIONS", "supply temperature", "hot"))


def test_a_tower_rejects_the_pumps_work_too():
    result = one_pipe(1250, 200, 200, tower_lift_m=4, **STEEL_CONDENSER)
    work_kw = 176.2 * 53.42 / liquid(35).rho
    assert result.plant_heat_kw - 1250 - result.heat_loss_kw == pytest.approx(work_kw, rel=1e-3)
    in_a_year = result.production_mwh_a - result.heat_sold_mwh_a - result.heat_loss_mwh_a
    assert in_a_year == pytest.approx(work_kw * 180 * 24 / 1e3, rel=1e-3)


@pytest.mark.parametrize("holding", ["return", "free"])
@pytest.mark.parametrize(
    ("heights", "marked"),
    [((100, 30, 0), []), ((30, 121, 119), [1, 2]), ((150, 30, 90), [0])],
)
def test_the_buildings_that_use_up_the_pressure_range_are_marked(holding, heights, marked):
    consumers = [house(400 - 10 * i, 0, 100, kw=700, h=each) for i, each in enumerate(heights)]
    settings = {"design_rules": "practice", "pressure_holding": holding}
    pipes = [line((0, 0, 100), (400, 0, 100))]
    result = cooling(pipes, consumers, building_height_field="h", **settings)
    advice = column(result.consumers, "advice")
    assert [row for row, each in enumerate(advice) if each == "tall_building"] == marked
    named = [each["value"] for each in problems(result, "tall_building")]
    assert named == [max(heights)] * bool(marked)
