"""Simulations against designs, balances and formulas written out here."""

import numpy as np
import pytest
from iapws import IAPWS97
from scipy.optimize import brentq

import towns
from helpers import CATALOGUE, column, design, house, line, point, problems, simulate, written
from meshes import random_mesh

from heatmains import engine
from heatmains.engine.hydraulics import circuit
from heatmains.engine.physics import water

PLAIN = {"diversity": "none", "fittings_pct": 0}
TWO_PLANTS = {"plant_supply_field": "hot", "plant_flow_field": "feeds"}
SQUARE = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]


def ring(dn=65, **shut):
    sides = enumerate(zip(SQUARE, SQUARE[1:]))
    return [line(a, b, dn=dn, shut=shut.get(f"side{n}")) for n, (a, b) in sides]


def sorted_column(table, name):
    features = table.__geo_interface__["features"]
    features = sorted(
        features, key=lambda each: np.round(np.ravel(each["geometry"]["coordinates"]), 2).tolist()
    )
    return [each["properties"][name] for each in features]


@pytest.mark.parametrize("rules", ["none", "practice"])
@pytest.mark.parametrize("more", [{}, {"diversity": "none"}, {"pressure_holding": "free"}])
def test_on_a_tree_it_equals_a_design(rules, more):
    """But for the friction and weight of each pipe's own temperature."""
    pipes, houses, plant = vars(towns.piped_town(150, 25)).values()
    settings = {"design_rules": rules, "catalogue": "steel_any_series", **more}
    designed = design(pipes, houses, plant, **settings)
    result = simulate(designed.pipes, houses, plant, **settings)
    for name in ("PLANT_FLOW_KG_S", "PLANT_HEAT_KW", "HEAT_LOSS_KW", "CONNECTED"):
        assert result.numbers[name] == pytest.approx(designed.numbers[name], rel=1e-3)
    assert result.pump_head_bar == pytest.approx(designed.pump_head_bar, abs=0.02)
    assert sorted_column(result.pipes, "product") == sorted_column(designed.pipes, "product")
    for table, name, within in (
        ("pipes", "flow_kg_s", 2e-3),
        ("nodes", "t_s_c", 0.02),
        ("nodes", "t_r_c", 0.05),
        ("nodes", "p_s_bar", 0.02),
        ("nodes", "p_r_bar", 0.02),
    ):
        ours, theirs = (sorted_column(getattr(each, table), name) for each in (result, designed))
        assert ours == pytest.approx(theirs, abs=within), name
    if rules == "practice":
        assert result.heat_loss_mwh_a == pytest.approx(designed.heat_loss_mwh_a, rel=5e-3)


def test_without_heat_loss_a_tree_equals_a_design_exactly(tmp_path):
    rows = [row.split(",") for row in CATALOGUE.splitlines()]
    text = "\n".join(
        ",".join(row if row is rows[0] else [*row[:4], "0,0,0", row[7]]) for row in rows
    )
    pipes, houses, plant = vars(towns.piped_town(60, 25)).values()
    designed = design(pipes, houses, plant, catalogue_file=written(tmp_path, text))
    result = simulate(designed.pipes, houses, plant, catalogue_file=written(tmp_path, text))
    for name in ("p_s_bar", "p_r_bar", "margin_bar"):
        assert sorted_column(result.nodes, name) == pytest.approx(
            sorted_column(designed.nodes, name), abs=1e-6
        )


@pytest.mark.parametrize("load", [100, 10])
@pytest.mark.parametrize("seed", range(8))
def test_mass_loop_pressures_and_energy_balance_on_random_meshes(seed, load):
    model = ("nominal", "delivered")[seed % 2]
    result = simulate(*random_mesh(seed), **PLAIN, **TWO_PLANTS, load_pct=load, flow_model=model)
    nodes = {row["node_id"]: row for row in result.nodes.rows}
    rocking = sum(note["value"] for note in problems(result, "unsteady"))
    assert result.rings >= 3
    for flow, drop, pressure, temperature, sign in (
        ("flow_kg_s", "dp_s_kpa", "p_s_bar", "t_s_c", 1),
        ("flow_r_kgs", "dp_r_kpa", "p_r_bar", "t_r_c", -1),
    ):
        balance = dict.fromkeys(nodes, 0.0)
        for row in result.consumers.rows:
            balance[row["node_id"]] -= row["flow_kg_s"]
        for row in result.plants.rows:
            balance[row["node_id"]] += row["flow_kg_s"]
        for pipe in result.pipes.rows:
            start, end = nodes[pipe["from_node"]], nodes[pipe["to_node"]]
            balance[pipe["from_node"]] -= pipe[flow]
            balance[pipe["to_node"]] += pipe[flow]
            # What friction leaves of the fall in pressure is a column of water between the coldest
            # and the hottest that the pipe can hold.
            friction = sign * np.sign(pipe[flow]) * pipe[drop] * 1e3
            column_pa = (start[pressure] - end[pressure]) * 1e5 - friction
            weights = water.density(np.array([8, max(start[temperature], end[temperature]) + 2]))
            low, high = sorted(weights * 9.80665 * (end["z_m"] - start["z_m"]))
            assert low - 1 - rocking <= column_pa <= high + 1 + rocking
        assert max(map(abs, balance.values())) < 1e-8
    taken = sum(
        row["flow_kg_s"] * (water.enthalpy(row["t_s_c"]) - water.enthalpy(row["t_r_c"]))
        for row in result.consumers.rows
    )
    assert result.plant_heat_kw == pytest.approx(taken / 1e3 + result.heat_loss_kw, rel=1e-7)
    for row in result.consumers.rows:
        assert row["share_1"] + row["share_2"] == pytest.approx(100)


@pytest.mark.parametrize("seed", range(4))
def test_on_flat_ground_the_friction_round_every_ring_is_nothing(seed):
    result = simulate(*random_mesh(seed, relief=0), **TWO_PLANTS)
    nodes = {row["node_id"]: row for row in result.nodes.rows}
    for pipe in result.pipes.rows:
        fall = nodes[pipe["from_node"]]["p_s_bar"] - nodes[pipe["to_node"]]["p_s_bar"]
        assert fall * 1e5 == pytest.approx(pipe["dp_s_kpa"] * 1e3, abs=1)


@pytest.mark.parametrize("flow", [0.01, 8])
def test_two_ways_share_the_flow_as_laminar_or_turbulent_friction_says(flow, tmp_path):
    hot = IAPWS97(T=353.15, P=0.6)

    def drop(kg_s, bore, length):
        reynolds = 4 * kg_s / (np.pi * bore * hot.mu)
        root = brentq(lambda x: x + 2 * np.log10(5e-5 / bore / 3.7 + 2.51 * x / reynolds), 1e-3, 50)
        factor = 64 / reynolds if reynolds < 2000 else root**-2
        return factor * length / bore * 8 * kg_s**2 / (np.pi**2 * bore**4 * hot.rho)

    short = brentq(lambda m: drop(m, 0.0431, 300) - drop(flow - m, 0.0703, 700), 1e-5, flow - 1e-5)
    lossless = "dn,inner_mm,roughness_mm,u11\n40,43.1,0.05,0\n65,70.3,0.05,0\n"
    pipes = [line(*SQUARE[:2], dn=40, m=300), line(*SQUARE[1:], dn=65, m=700)]
    result = simulate(
        pipes, [house(300, 0, kw=flow)], load_unit="kg/s", length_field="m", **PLAIN,
        catalogue_file=written(tmp_path, lossless),
    )  # fmt: skip
    flows = {row["dn"]: row["flow_kg_s"] for row in result.pipes.rows}
    assert flows[40] == pytest.approx(short, rel=2e-3)


def test_a_dead_ring_and_a_balanced_link_carry_nothing_and_are_checked():
    hill = [(0, 0, 5), (-80, 0, 30), (-80, 80, 45), (0, 0, 5)]
    corners = [(0, 0, 5), (100, 100, 5), (200, 0, 5), (100, -100, 5), (0, 0, 5)]
    pipes = [line(a, b, dn=50) for a, b in zip(corners, corners[1:])]
    pipes += [
        line(corners[1], corners[3], dn=25),
        *(line(a, b, dn=50) for a, b in zip(hill, hill[1:])),
    ]
    result = simulate(pipes, [house(200, 0, kw=300)], **PLAIN)
    flows = {row["src_fid"]: row["flow_kg_s"] for row in result.pipes.rows}
    assert [flows[fid] for fid in (4, 5, 6, 7)] == pytest.approx([0] * 4, abs=1e-6)
    assert {row["status"] for row in result.pipes.rows if row["src_fid"] > 4} == {"idle"}
    assert result.holding_bar > 1.5 + 40 * 0.097
    low = simulate(pipes, [house(200, 0, kw=300)], holding_pressure_bar=3, **PLAIN)
    assert (low.feasible, problems(low, "air_ingress")[0]["src_fid"] > 4) == (False, True)


def test_water_that_rocks_on_a_slope_gets_its_mean_state_and_a_note():
    result = simulate(*random_mesh(4), **PLAIN, **TWO_PLANTS)
    (note,) = problems(result, "unsteady")
    marked = [row for row in result.pipes.rows if "unsteady" in (row["advice"] or "")]
    assert note["value"] < 100
    assert max(min(row["flow_kg_s"], abs(row["flow_r_kgs"])) for row in marked) < 0.1


def test_a_second_plant_turns_the_flow_and_has_its_share():
    pipes = [line((100 * n, 0), (100 * n + 100, 0), dn=65) for n in range(3)]
    houses = [house(100, 0, kw=2), house(200, 0, kw=2)]
    plants = [point(0, 0, hot=80, feeds=None), point(300, 0, hot=80, feeds=3)]
    result = simulate(pipes, houses, plants, load_unit="kg/s", **PLAIN, **TWO_PLANTS)
    runs = {
        row["properties"]["src_fid"]: (
            np.sign(np.diff(row["geometry"]["coordinates"], axis=0)[0, 0]),
            row["properties"]["flow_kg_s"],
        )
        for row in result.pipes.__geo_interface__["features"]
    }
    assert runs == {0: (1, pytest.approx(1)), 1: (-1, pytest.approx(1)), 2: (-1, pytest.approx(3))}
    assert column(result.consumers, "share_2") == pytest.approx([50, 100])
    assert sorted(column(result.pipes, "load_kw")) == pytest.approx(
        np.array([0.5, 0.5, 1.5]) * result.consumers.rows[0]["load_kw"]
    )


def two_plants(first=None, second=None, **settings):
    plants = [point(0, 0, given=first), point(300, 200, given=second)]
    houses = [house(300, 0, kw=300), house(0, 200, kw=200)]
    return simulate(ring(), houses, plants, **PLAIN, **settings)


def test_a_plant_feeds_its_capacity_and_the_other_the_rest():
    result = two_plants(None, 150, plant_capacity_field="given")
    assert column(result.plants, "heat_kw") == pytest.approx(
        [result.plant_heat_kw - 150, 150], rel=1e-4
    )
    weak = two_plants(200, 150, plant_capacity_field="given")
    assert (
        weak.feasible,
        len(problems(weak, "plant_capacity")),
        len(problems(weak, "plant_assumed")),
    ) == (False, 1, 1)
    assert (
        len(problems(two_plants(None, 900, plant_capacity_field="given"), "plant_throttled")) == 1
    )


def test_plants_without_values_are_not_guessed_in_silence():
    result = two_plants()
    assert (result.doubts, problems(result, "plant_assumed")[0]["src_fid"]) == (1, 1)


def test_a_stopped_plant_leaves_all_to_the_other():
    result = two_plants(0, None, plant_flow_field="given")
    assert (column(result.plants, "src_fid"), problems(result, "plant_stopped")[0]["xy"]) == (
        [1],
        (0, 0),
    )
    assert (result.connected, result.feasible) == (2, True)


@pytest.mark.parametrize(
    ("given", "field", "words"),
    [
        ((None, 9), "plant_flow_field", "feature 1.*draw only 3.9"),
        ((1, 2), "plant_flow_field", "feature 1.*Leave the flow empty"),
        ((0, 0), "plant_flow_field", "Let one of them run"),
        ((None, "lots"), "plant_flow_field", "feature 1.*“lots”"),
        ((80, 45), "plant_supply_field", "feature 1.*not warmer than the return"),
        ((80, 170), "plant_supply_field", "feature 1.*too hot"),
    ],
)
def test_a_state_that_cannot_exist_is_refused_at_its_plant(given, field, words):
    with pytest.raises(engine.InputError, match=words):
        two_plants(*given, **{field: "given"})


def test_a_state_that_does_not_settle_names_a_pipe(monkeypatch):
    monkeypatch.setattr(circuit, "_MOST_MESH_ROUNDS", 1)
    with pytest.raises(engine.InputError, match=r"“pipes”, feature \d+.*do not settle"):
        simulate(*random_mesh(0), **TWO_PLANTS)


def test_a_meter_fixes_flow_and_heat_unless_that_cannot_be():
    metered = {"load_unit": "kg/s", "heat_field": "heat"}
    (row,) = simulate(ring(), [house(300, 0, kw=2, heat=100)], **metered).consumers.rows
    assert (row["flow_kg_s"], row["t_s_c"] - row["t_r_c"]) == pytest.approx(
        (2, 100 / 2 / 4.19), rel=2e-3
    )
    assert simulate(
        ring(), [house(300, 0, kw=2, heat=0)], **metered
    ).plant_flow_kg_s == pytest.approx(2)
    with pytest.raises(engine.InputError, match=r"feature 0.*freezing"):
        simulate(ring(), [house(300, 0, kw=2, heat=100_000)], **metered)


@pytest.mark.parametrize(
    ("unit", "load", "heat"), [("kg/s", 0.2, 1), ("kg/s", 0.2, 25), ("kW", 50, 25), ("kW", 50, 0)]
)
def test_a_consumer_that_gets_its_measured_heat_is_not_cold(unit, load, heat):
    houses = [house(300, 0, kw=load, heat=heat), house(0, 200, kw=load, heat=25)]
    pipes = [line((0, 0), (300, 0), dn=25), line((0, 0), (0, 200), dn=25)]
    result = simulate(pipes, houses, load_unit=unit, heat_field="heat")
    assert result.consumers.rows[0]["draw_kw"] == pytest.approx(heat, abs=1e-5)
    assert (result.cold_consumers, column(result.consumers, "status")) == (0, ["ok", "ok"])


def test_shut_pipes_send_the_water_round_or_cut_consumers_off():
    houses = [house(300, 0, kw=400), house(0, 200, kw=20)]
    whole, round_about, apart = (
        simulate(ring(**shut), houses, closed_field="shut", **PLAIN)
        for shut in ({"side0": "open"}, {"side0": "geschlossen"}, {"side0": 1, "side2": True})
    )
    assert (whole.rings, round_about.rings, round_about.feasible) == (1, 0, True)
    assert round_about.pump_head_bar > whole.pump_head_bar + 0.5
    assert sorted(column(apart.pipes, "status")) == ["closed", "closed", "ok", "unconnected"]
    assert (apart.feasible, column(apart.consumers, "status")) == (
        False,
        ["shut_off", "short_of_heat"],
    )
    assert problems(apart, "shut_off")[0]["value"] == 400


def test_a_head_that_is_too_low_is_shown_at_the_consumer():
    result = simulate(ring(40), [house(300, 200, kw=400)], pump_head_bar=2, plant_dp_bar=0.5)
    assert (result.feasible, result.pump_head_bar) == (False, pytest.approx(2))
    assert problems(result, "low_dp")[0]["xy"] == (300, 200)


def test_sizes_must_be_given_but_for_connections():
    houses = [house(300, 230, kw=40)]
    (assumed,) = problems(simulate(ring(), houses), "size_assumed")
    assert (assumed["value"], assumed["xy"]) == (32, pytest.approx((300, 215)))
    with pytest.raises(engine.InputError, match=r"feature 4.*has no size"):
        simulate([*ring(), line((0, 0), (300, 200), dn=None)], houses)
    with pytest.raises(engine.InputError, match="DN_FIELD"):
        simulate([line((0, 0), (300, 200))], houses)


def test_the_year_is_the_sum_of_its_states():
    houses = [house(300, 200, kw=600)]
    result = simulate(ring(), houses, design_rules="practice")
    states = result.states.rows
    assert sum(row["hours_a"] for row in states) == pytest.approx(8760)
    for total, power in (
        ("HEAT_LOSS_MWH_A", "loss_kw"),
        ("PUMP_MWH_A", "pump_kw"),
        ("PRODUCTION_MWH_A", "heat_kw"),
    ):
        summed = sum(row[power] * row["hours_a"] for row in states) / 1e3
        assert result.numbers[total] == pytest.approx(summed, rel=3e-3)
    shown = simulate(ring(), houses, design_rules="practice", load_pct=states[1]["load_pct"])
    assert shown.plant_heat_kw == pytest.approx(states[1]["heat_kw"], rel=5e-3)
    assert shown.pump_mwh_a == pytest.approx(result.pump_mwh_a, rel=5e-3)
