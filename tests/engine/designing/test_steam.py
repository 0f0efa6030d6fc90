"""Steam and its condensate against the reference figures, iapws, fluids and brute force."""

from itertools import product

import fluids
import numpy as np
import pytest
from iapws import IAPWS97
from scipy.integrate import solve_ivp

import towns
from helpers import column, house, line, located, point, problems, written

from heatmains import engine
from heatmains.engine.media.steam import cheapest
from heatmains.engine.physics import condensate, steam

HEADER = "name,dn,inner_mm,roughness_mm,u11,cost_per_m,max_temp_c\n"
THREE_SIZES = (
    f"{HEADER}a,25,28.5,0.05,0.25,700,250\nb,40,43.1,0.05,0.3,790,250\nc,65,70.3,0.05,0.4,930,250"
)


def run(pipes, consumers, plant=None, **settings):
    plant = plant or point(0, 0, 100)
    return engine.steam(pipes, consumers, plant, towns.CRS, load_field="kw", **settings)


def only(folder, bore_mm, u=0.0, name="steam.csv"):
    return written(folder, f"{HEADER}only,100,{bore_mm},0.05,{u},1000,250", name)


def one_pipe(load, metres, rise=0, dn=None, **settings):
    pipes = [line((0, 0, 100), (metres, 0, 100 + rise), m=metres, dn=dn)]
    fixed = {"length_field": "m", "dn_field": "dn", "fittings_pct": 0, "ground_temp_c": 10}
    consumers = [house(metres, 0, 100 + rise, kw=load)]
    return run(pipes, consumers, **{**fixed, "load_unit": "kg/s", **settings})


def vapour(pa):
    return IAPWS97(P=pa / 1e6, x=1)


def liquid(pa):
    return IAPWS97(P=pa / 1e6, x=0)


@pytest.mark.parametrize("pa", np.geomspace(*steam.RANGE, 25))
def test_the_properties_against_iapws(pa):
    dry, wet = vapour(pa), liquid(pa)
    assert steam.temperature(pa) == pytest.approx(dry.T - 273.15, abs=0.02)
    ours = (steam.density, steam.viscosity, steam.enthalpy, steam.liquid_enthalpy)
    theirs = (dry.rho, dry.mu, dry.h * 1e3, wet.h * 1e3, (dry.h - wet.h) * 1e3)
    assert [each(pa) for each in (*ours, steam.latent_heat)] == pytest.approx(theirs, rel=2e-3)


@pytest.mark.parametrize(("rise", "bar"), [(0, 7.571), (40, 7.550)])
def test_the_reference_pipe(tmp_path, rise, bar):
    result = one_pipe(1.5, 500, rise, catalogue_file=only(tmp_path, 107.1, 0.4), condensate="none")
    assert 10 - result.least_pressure_bar == pytest.approx(10 - bar, rel=2e-3)
    assert result.top_velocity_m_s == pytest.approx(42.2, rel=5e-3)
    assert result.heat_loss_kw == pytest.approx(32.9, rel=3e-3)
    assert result.condensed_kg_h == pytest.approx(58.2, rel=3e-3)


def test_guyers_equations_1_and_2(tmp_path):
    result = one_pipe(1.26, 1, catalogue_file=only(tmp_path, 102.26), plant_pressure_bar=7.908)
    (pipe,) = result.pipes.rows
    assert (pipe["grad_pa_m"], pipe["vel_m_s"]) == pytest.approx((478, 37.3), rel=2e-3)
    darcy = pipe["grad_pa_m"] * 2 * 0.10226 / vapour(7.908e5).rho / pipe["vel_m_s"] ** 2
    assert darcy == pytest.approx(0.01710, rel=2e-3)


@pytest.mark.parametrize(("load", "unit"), [(1, "MW"), (1000, "kW"), (1.787, "t/h")])
def test_the_flow_of_a_load(load, unit):
    (consumer,) = one_pipe(load, 100, load_unit=unit).consumers.rows
    assert (consumer["flow_kg_s"], consumer["load_kw"]) == pytest.approx((0.4964, 1000), rel=3e-4)


def test_the_reference_pumped_line(tmp_path):
    files = {"catalogue_file": only(tmp_path, 200), "condensate_file": only(tmp_path, 54.5, 0, "c")}
    result = one_pipe(1.5, 500, **files)
    (pipe,), (consumer,) = result.pipes.rows, result.consumers.rows
    assert pipe["flow_r_kgs"] == pytest.approx(3)
    assert (pipe["vel_r_m_s"], pipe["dp_r_kpa"]) == pytest.approx((1.323, 299.2), rel=1e-3)
    assert consumer["head_bar"] == pytest.approx(2.992, rel=1e-3)


@pytest.mark.parametrize(
    ("before", "after", "share", "kg_h"),
    [
        (3.082, 1.013, 0.0649, 1469),
        (11.355, 1.013, 0.1633, 584),
        (11.355, 2.392, None, 1232),
        (7.908, 1.013, 0.1329, 717),
    ],
)
def test_the_reference_lines_from_traps(tmp_path, before, after, share, kg_h):
    files = {"catalogue_file": only(tmp_path, 200), "condensate_file": only(tmp_path, 52.5, 0, "c")}
    settings = {"plant_pressure_bar": before, "receiver_bar": after, "condensate": "traps"}
    (pipe,) = one_pipe(kg_h / 3600, 100, **files, **settings).pipes.rows
    assert pipe["dp_r_kpa"] * 10 == pytest.approx(56.55, rel=3e-3)
    if share:
        assert condensate.flash_share(before * 1e5, after * 1e5) == pytest.approx(share, abs=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_random_pipes_against_iapws_and_fluids(tmp_path, seed):
    random = np.random.default_rng(seed)
    bar, bore, u, slope = random.uniform((2, 0.04, 0.2, -0.1), (28, 0.3, 0.8, 0.1))
    metres, area = bore * random.uniform(1000, 4000), np.pi / 4 * bore**2
    taken = random.uniform(10, 35) * vapour(bar * 1e5).rho * area
    result = one_pipe(
        taken, metres, slope * metres, catalogue_file=only(tmp_path, bore * 1e3, u),
        plant_pressure_bar=bar, min_consumer_bar=1.1,
    )  # fmt: skip

    def change(_, state):
        pa, flow = state
        dry = vapour(pa)
        darcy = fluids.Colebrook(flow / area * bore / dry.mu, 5e-5 / bore)
        return (
            -darcy * (flow / area) ** 2 / (2 * dry.rho * bore) - dry.rho * 9.80665 * slope,
            -u * (dry.T - 283.15) / (dry.h - liquid(pa).h) / 1e3,
        )

    entering = (bar * 1e5, result.plant_flow_kg_s)
    pa, flow = solve_ivp(change, (0, metres), entering, rtol=1e-7).y[:, -1]
    assert bar - result.least_pressure_bar == pytest.approx(bar - pa / 1e5, rel=3e-3)
    assert entering[1] - flow == pytest.approx(result.condensed_kg_h / 3600, rel=5e-3)
    assert result.top_velocity_m_s == pytest.approx(taken / area / vapour(pa).rho, rel=2e-3)


def small_tree(seed, kw):
    random = np.random.default_rng(seed)
    nodes, ends = [np.array([0.0, 0.0, 100.0])], []
    for index in range(4):
        start, angle = nodes[random.integers(max(index - 1, 0), index + 1)], 0.7 * index - 1
        step = random.uniform(100, 400) * np.array([np.cos(angle), np.sin(angle), 0])
        nodes.append(start + step + (0, 0, random.uniform(-5, 5)))
        ends.append((start, nodes[-1]))
    return ends, [house(*at, kw=random.uniform(*kw)) for at in nodes[1:]]


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "bar"), [(0, 10), (1, 10), (2, 10), (3, 6), (4, 6), (5, 4)])
def test_the_steam_sizes_equal_brute_force(tmp_path, seed, bar):
    ends, houses = small_tree(seed, (4 * bar, 16 * bar))
    settings = {"catalogue_file": written(tmp_path, THREE_SIZES), "design_rules": "none"}
    settings.update(dn_field="dn", plant_pressure_bar=bar, condensate="none")
    costs = {}
    for sizes in product((25, 40, 65), repeat=len(ends)):
        tried = run([line(*each, dn=dn) for each, dn in zip(ends, sizes)], houses, **settings)
        costs[sizes] = tried.life_cycle_cost if tried.feasible else np.inf
    result = run([line(*each, dn=None) for each in ends], houses, **settings)
    assert costs[25, 25, 25, 25] == np.inf and result.feasible
    assert result.life_cycle_cost == pytest.approx(min(costs.values()))
    assert result.gap_pct < 1e-3


@pytest.mark.parametrize("seed", range(5))
def test_the_condensate_sizes_equal_brute_force(tmp_path, seed):
    ends, houses = small_tree(seed, (300, 900))
    sizes = THREE_SIZES.replace("0.25", "0").replace("0.3,", "0,").replace("0.4,", "0,")
    result = run(
        [line(*each) for each in ends], houses, condensate_file=written(tmp_path, sizes),
        design_rules="none", fittings_pct=0, condensate_pump_bar=2.5,
    )  # fmt: skip
    pipes, z = result.pipes.rows, {each["node_id"]: each["z_m"] for each in result.nodes.rows}
    hot, feasible = IAPWS97(P=0.6, T=353.15), []
    for chosen in product(((0.0285, 700), (0.0431, 790), (0.0703, 930)), repeat=len(pipes)):
        pa, fastest = {1: result.plants.rows[0]["p_r_bar"] * 1e5}, 0
        for pipe, (bore, _) in zip(pipes, chosen):
            speed = pipe["flow_r_kgs"] / hot.rho / (np.pi / 4 * bore**2)
            drop = fluids.one_phase_dP(
                pipe["flow_r_kgs"], hot.rho, hot.mu, bore, 5e-5, pipe["length_m"]
            )
            weight = hot.rho * 9.80665 * (z[pipe["to_node"]] - z[pipe["from_node"]])
            pa[pipe["to_node"]] = pa[pipe["from_node"]] + 1.85 * drop - weight
            fastest = max(fastest, speed)
        if fastest <= 1.83 and max(pa.values()) <= 3.51325e5:
            feasible.append(sum(p["length_m"] * price for p, (_, price) in zip(pipes, chosen)))
    assert result.feasible and 0 < len(feasible) < 81
    assert result.condensate_investment == pytest.approx(min(feasible))


@pytest.mark.parametrize("back", ["pumped", "traps", "none"])
def test_a_hilly_town_keeps_its_limits_and_balances(back):
    pipes, houses, plant = vars(towns.piped_town(400, 20)).values()
    for each in houses["features"]:
        each["properties"]["kw"] *= 8
    result = run(pipes, houses, plant, condensate=back)
    assert result.feasible and result.gap_pct < 0.5 and not result.doubts
    assert min(column(result.consumers, "margin_bar")) >= 0 and result.top_velocity_m_s <= 51
    taken = np.zeros(len(result.nodes) + 1)
    for consumer in result.consumers.rows:
        taken[consumer["node_id"]] += consumer["flow_kg_s"]
    for pipe in result.pipes.rows:
        taken[pipe["from_node"]] += pipe["flow_kg_s"]
        taken[pipe["to_node"]] -= pipe["flow_kg_s"] - pipe["cond_kg_h"] / 3600
    assert taken[1] == pytest.approx(result.plant_flow_kg_s) and abs(taken[2:]).max() < 1e-9
    traps = located(result.fittings, kind="drip_trap")
    assert sum(each["load_kg_h"] for each in traps) == pytest.approx(result.condensed_kg_h)
    assert sum(column(result.pipes, "loss_kw")) == pytest.approx(result.heat_loss_kw)
    assert sum(column(result.pipes, "loss_mwh_a")) == pytest.approx(result.heat_loss_mwh_a)
    assert result.production_mwh_a == pytest.approx(
        result.heat_sold_mwh_a + result.heat_loss_mwh_a + result.make_up_mwh_a
    )

    # The boiler's own balance: steam out, and condensate and fresh water in.
    arriving = liquid(1.013e5).h if back == "traps" else IAPWS97(P=0.2, T=353.15).h
    returned = result.steam_t_a - result.make_up_m3_a
    mwh = result.steam_t_a * vapour(1e6).h - returned * arriving
    mwh = (mwh - result.make_up_m3_a * IAPWS97(P=0.1, T=281.15).h) / 3600
    if back == "pumped":
        steam_loss = (
            sum(each["loss_s_kw"] for each in result.pipes.rows)
            * 8.76
            * 172
            / np.average([each["t_s_c"] - 8 for each in result.nodes.rows])
        )
        mwh += result.heat_loss_mwh_a - steam_loss  # the condensate cools on its way
    assert result.production_mwh_a == pytest.approx(mwh, rel=2e-3)


def test_the_quick_rule_for_large_trees_is_near_the_least_cost(monkeypatch):
    def designed():
        layers = vars(towns.piped_town(400)).values()
        return run(*layers, condensate_pump_bar=0.3, design_rules="none")

    searched = designed()
    monkeypatch.setattr(cheapest, "_SEARCHED_RUNS", 0)
    quick = designed()
    assert quick.feasible and 0.2 < max(column(quick.consumers, "head_bar")) <= 0.3
    assert 1 <= quick.condensate_investment / searched.condensate_investment < 1.02


def test_the_year_is_that_of_hot_water():
    layers = [line((0, 0), (500, 0))], [house(500, 0, kw=2000)], point(0, 0)
    ours, theirs = run(*layers), engine.design(*layers, towns.CRS, load_field="kw")
    assert ours.heat_sold_mwh_a == pytest.approx(theirs.heat_sold_mwh_a, rel=0.05)
    same = run(*layers, diversity="winter")
    assert same.heat_sold_mwh_a == pytest.approx(theirs.heat_sold_mwh_a)
    assert ours.heat_loss_mwh_a > 2 * theirs.heat_loss_mwh_a


def test_the_life_cycle_cost_by_hand(tmp_path):
    result = one_pipe(
        1, 300, catalogue_file=only(tmp_path, 107.1, 0.4), condensate="none", full_load_hours=2000
    )
    assert result.heat_loss_mwh_a == pytest.approx(0.4 * 300 * 169.88 * 8760e-6, rel=1e-4)
    assert result.make_up_m3_a == pytest.approx(result.steam_t_a)
    feed_kw = result.plant_flow_kg_s * 8.987e5 / 971.9 / 1e3
    assert result.investment == pytest.approx(300e3 + 3 * 5000 + 10e3 + 500 * feed_kw, rel=1e-5)
    yearly = 0.01 * result.investment + 3 * result.make_up_m3_a + 200 * result.pump_mwh_a
    yearly += 60 * (result.production_mwh_a - result.heat_sold_mwh_a)
    assert result.life_cycle_cost == pytest.approx(result.investment + 17.292 * yearly, rel=1e-5)


@pytest.mark.parametrize(("bar", "least", "limit"), [(10, 5, 51), (2.5, 1.1, 30), (0.8, 0.3, 91)])
def test_the_velocity_limit_follows_the_pressure(tmp_path, bar, least, limit):
    settings = {"plant_pressure_bar": bar, "min_consumer_bar": least, "condensate": "none"}
    at_limit = limit * vapour(bar * 1e5).rho * np.pi / 4 * 0.2**2
    settings["catalogue_file"] = only(tmp_path, 200)
    assert one_pipe(0.98 * at_limit, 2, **settings).feasible
    (found,) = problems(one_pipe(1.02 * at_limit, 2, **settings), "velocity")
    assert found["limit_val"] == limit
    assert one_pipe(1.02 * at_limit, 2, max_velocity_m_s=100, **settings).feasible


def test_a_pipe_that_falls_to_low_pressure_gets_the_lower_limit():
    settings = {"plant_pressure_bar": 3, "min_consumer_bar": 1.2}
    (found,) = problems(one_pipe(0.5, 250, dn=100, **settings), "velocity")
    assert found["limit_val"] == 30 < found["value"] < 51
    assert one_pipe(0.5, 250, **settings).feasible


def all_finite(result):
    cells = [*result.numbers.values()]
    for table in (result.pipes, result.nodes, result.consumers):
        cells += [row[n] for row in table.rows for n in row if n[:2] in ("p_", "ve", "lo", "t_")]
    cells = [np.nan if cell is None else cell for cell in cells[len(result.numbers) :]] + cells
    return all(np.isfinite(cell) for cell in cells if isinstance(cell, float))


def test_a_load_that_the_pressure_cannot_deliver_is_shown_where_it_fails():
    pipes = [line((0, 0), (200, 0), dn=None), line((200, 0), (2200, 0), dn=25)]
    pipes.append(line((200, 0), (200, 300), dn=None))
    houses = [house(2200, 0, kw=900), house(200, 300, kw=200)]
    result = run(pipes, houses, point(0, 0), dn_field="dn")
    assert not result.feasible and result.gap_pct is None and all_finite(result)
    assert column(result.consumers, "status") == ["low_pressure", "ok"]
    assert problems(result, "no_pressure")[0]["xy"] == pytest.approx((1200, 0))


def test_choked_flow_is_named():
    result = one_pipe(1.2, 1, dn=25, plant_pressure_bar=5)
    assert problems(result, "choked")[0]["xy"] == pytest.approx((0.5, 0))
    assert not result.feasible and all_finite(result)


def over(*heights, metres=100, **settings):
    """One main through these heights."""
    points = [(metres * index, 0, z) for index, z in enumerate(heights)]
    consumers = [house(*points[-1], kw=1000)]
    return run([line(*points)], consumers, point(*points[0]), **settings)


def test_crests_of_a_pumped_line_stay_above_boiling():
    result = over(100, 130, 100, metres=400, condensate_temp_c=95)
    hot = IAPWS97(T=368.15, x=0)
    (found,) = problems(result, "condensate_holding")
    assert found["value"] == pytest.approx(hot.P * 10 + 0.5 + hot.rho * 9.80665 * 30e-5, rel=1e-3)
    assert result.feasible and result.consumers.rows[0]["p_r_bar"] > found["value"]
    (stalled,) = problems(over(100, 170, 100, metres=400), "back_pressure")
    assert stalled["xy"] == pytest.approx((800, 0)) and "PUMP_BAR" in stalled["message"]


def test_traps_must_make_every_lift_and_get_nothing_back_from_a_fall():
    fine = over(100, 90, 100, 90, 100, condensate="traps")
    lifts = fine.consumers.rows[0]["p_r_bar"] - 1.013 - fine.pipes.rows[0]["dp_r_kpa"] / 100
    assert fine.feasible and lifts == pytest.approx(958.4 * 9.80665 * 20e-5, rel=1e-3)
    result = over(100, 90, 100, 90, 100, condensate="traps", min_consumer_bar=3)
    assert column(result.consumers, "status") == ["back_pressure"] and not result.feasible
    assert problems(result, "back_pressure")[0]["xy"] == pytest.approx((400, 0))


def test_a_drip_trap_must_beat_the_pumped_line():
    result = over(100, 80, 100, metres=300, plant_pressure_bar=2.5)
    assert problems(result, "drip_back_pressure")[0]["xy"] == pytest.approx((300, 0))


def test_the_condensate_line_is_wide_enough_for_the_drip_traps():
    result = one_pipe(0.6, 3000, plant_pressure_bar=4, condensate_pump_bar=20)
    (consumer,) = result.consumers.rows
    assert consumer["p_r_bar"] < consumer["p_s_bar"] and not problems(result, "drip_back_pressure")
    assert result.pipes.rows[0]["dn_r"] > 32  # which the velocity alone would allow


def places(result, kind):
    return sorted(round(each["xy"][0], 1) for each in located(result.fittings, kind=kind))


def test_level_ground_gets_a_sawtooth():
    result = over(100, 100, metres=360)
    assert places(result, "drip_trap") == [90, 180, 270, 360]
    assert places(result, "riser") == places(result, "manhole") == [90, 180, 270]
    assert located(result.fittings, kind="riser")[0]["rise_m"] == pytest.approx(90 * 0.0021)
    for trap in located(result.fittings, kind="drip_trap"):
        assert trap["cap_kg_h"] == 2 * trap["load_kg_h"] == pytest.approx(result.condensed_kg_h / 2)


def test_dips_and_the_feet_of_climbs_get_drip_legs():
    result = over(100, 97, 103, 103, 123, 120)
    assert {100, 300} <= set(places(result, "drip_trap"))
    assert max(np.diff([0, *places(result, "drip_trap")])) <= 91
    rising = [r for r in located(result.fittings, kind="riser") if 100 < r["xy"][0] < 299]
    assert len(rising) >= 4 and max(each["rise_m"] for each in rising) <= 1.5
    (steep,) = problems(result, "counterflow")
    assert 300 < steep["xy"][0] <= 400 and result.feasible


def test_a_branch_that_leaves_from_the_top_does_not_drain_a_dip():
    pipes = [line((0, 0, 100), (50, 0, 98), (120, 0, 100)), line((50, 0, 98), (50, 60, 90))]
    houses = [house(120, 0, 100), house(120, 0, 100), house(50, 60, 90)]
    traps = located(run(pipes, houses).fittings, kind="drip_trap")
    assert any(each["xy"] == pytest.approx((50, 0)) for each in traps)


def test_take_offs_are_anchored_with_a_loop_between_any_two_anchors():
    pipes = [line((0, 0), (500, 0)), line((130, 0), (130, 120)), line((170, 0), (170, -120))]
    result = run(pipes, [house(500, 0), house(130, 120), house(170, -120)], point(0, 0))
    on_main = [f for f in located(result.fittings) if abs(f["xy"][1]) < 1e-6]
    row = sorted((f["xy"][0], f["kind"]) for f in on_main if f["kind"] in ("anchor", "loop"))
    assert [kind for _, kind in row] == ["anchor", "loop"] * (len(row) // 2) + ["anchor"]
    anchors = [round(x, 6) for x, _ in row[::2]]
    assert {130, 170} <= set(anchors) and max(np.diff(anchors)) <= 61
    assert max(f["travel_mm"] for f in on_main if f["kind"] == "loop") <= 150


def test_reducing_and_safety_valves():
    def valves(kg_s, **settings):
        rows = one_pipe(kg_s, 50, **settings).fittings.rows
        return [
            (row["kind"], round(row["load_kg_h"]), row["detail"])
            for row in rows
            if row["kind"].endswith("_valve")
        ]

    assert valves(0.1, plant_pressure_bar=8) == [
        ("reducing_valve", 360, None), ("safety_valve", 360, None)
    ]  # fmt: skip
    marks = "pair double_ported wide_outlet"
    assert valves(1, plant_pressure_bar=20, min_consumer_bar=1.2, consumer_max_bar=26) == [
        ("reducing_valve", 2520, marks), ("reducing_valve", 1080, marks)
    ]  # fmt: skip
    assert valves(0.1, min_consumer_bar=9.5) == []


@pytest.mark.parametrize(("rated_c", "bar"), [(140, 10), (140, 3), (170, 10)])
def test_a_catalogue_that_is_not_rated_for_steam_is_refused(tmp_path, rated_c, bar):
    foam = written(tmp_path, THREE_SIZES.replace(",250", f",{rated_c}"))
    with pytest.raises(engine.InputError, match=f"rated for {bar} bar"):
        one_pipe(0.1, 100, catalogue_file=foam, plant_pressure_bar=bar)


def test_a_catalogue_without_ratings_is_warned_of(tmp_path):
    result = one_pipe(0.1, 100, catalogue_file=written(tmp_path, THREE_SIZES.replace(",250", ",")))
    assert len(problems(result, "unrated")) == 1


def test_resin_pipe_takes_pumped_condensate_but_no_live_steam(tmp_path):
    resin = written(tmp_path, THREE_SIZES.replace(",250", ",121"))
    assert problems(one_pipe(0.1, 100, condensate_file=resin), "hot_drips")
    with pytest.raises(engine.InputError, match="CONDENSATE_FILE"):
        one_pipe(0.1, 100, condensate_file=resin, condensate="traps")


@pytest.mark.parametrize("back", ["pumped", "traps", "none"])
def test_two_plants_of_which_one_has_no_pipes(back):
    houses, plants = [house(300, 0), house(0, 500)], [point(0, 0), point(0, 500)]
    pipes = [line((0, 0), (300, 0)), line((0, 500), (200, 500))]
    result = run(pipes, houses, plants, condensate=back)
    assert result.feasible and result.connected == 2 and len(result.fittings)
    assert sum(column(result.plants, "heat_kw")) == pytest.approx(result.plant_heat_kw)


def test_no_reducing_valve_is_set_above_what_the_consumers_stand():
    with pytest.raises(engine.InputError, match=r"get 5\.5.*CONSUMER_MAX_BAR is only 3"):
        one_pipe(500, 100, consumer_max_bar=3)
    assert one_pipe(500, 100, consumer_max_bar=3, min_consumer_bar=3).connected == 1


@pytest.mark.parametrize(
    ("plant", "least", "own", "named"),
    [
        (1, None, 0.5, "PLANT_PRESSURE_BAR"),
        (4, 0.5, None, "MIN_CONSUMER_BAR"),
        (4, None, 0.5, "Field bar"),
        (4, 1.013, 1.013, None),
        (1.1, None, None, None),
    ],
)
def test_a_pressure_below_the_airs_casts_doubt(plant, least, own, named):
    pipes, consumers = [line((0, 0, 100), (50, 0, 100))], [house(50, 0, 100, kw=300, bar=own)]
    pressures = {"plant_pressure_bar": plant, "min_consumer_bar": least}
    result = run(pipes, consumers, min_pressure_field="bar", **pressures)
    messages = [each["message"] for each in problems(result, "vacuum")]
    assert result.doubts == len(messages) == bool(named)
    assert all(named in each and "gauge" in each for each in messages)


def with_a_branch(*sizes, more=(), plant=None, shut=None, **settings):
    """A main to one consumer, and from its middle a branch of 300 m for each size."""
    pipes = [line((0, 0, 100), (100, 0, 100), (200, 0, 100), dn=100, shut=None)]
    pipes += [
        line((100, 300 * i, 100), (100, 300 * (i + 1), 100), dn=dn, shut=shut)
        for i, dn in enumerate(sizes)
    ]
    consumers = [house(200, 0, 100, kw=500), *more]
    return run(pipes, consumers, plant, dn_field="dn", closed_field="shut", **settings)


@pytest.mark.parametrize("back", ["pumped", "traps", "none"])
def test_a_dead_leg_is_as_with_a_token_load(back):
    settings = {"condensate": back, "design_rules": "none"}
    dead = with_a_branch(80, 50, **settings)
    token = with_a_branch(80, 50, more=[house(100, 600, 100, kw=0.01)], **settings)
    for name in ("CONDENSED_KG_H", "DRIP_TRAPS", "HEAT_LOSS_MWH_A", "PLANT_FLOW_KG_S"):
        assert dead.numbers[name] == pytest.approx(token.numbers[name], rel=1e-3)
    assert dead.feasible
    assert [each["value"] for each in problems(dead, "dead_leg")] == pytest.approx([600])
    assert (100, 600) in [each["xy"] for each in located(dead.fittings, kind="manhole")]


def test_the_steam_passes_neither_a_valve_nor_a_pipe_that_is_not_built():
    shut, beyond = with_a_branch(80, shut=1), with_a_branch(None, 50)
    assert shut.trench_m == beyond.trench_m == pytest.approx(200)
    assert not problems(shut, "dead_leg")
    (left_out,) = problems(beyond, "dead_leg")
    assert "300 m of pipe with a given size" in left_out["message"]


def test_the_pipes_of_a_plant_that_feeds_nobody_are_named():
    result = with_a_branch(80, 80, plant=[point(0, 0, 100), point(100, 600, 100)])
    assert len(result.plants) == 1
    assert any("are left out" in each["message"] for each in problems(result, "dead_leg"))


@pytest.mark.parametrize(
    ("settings", "fixed", "sizes"),
    [
        ({}, None, (50, 50)),
        ({}, 25, (25, 50)),
        ({"min_service_dn": 0}, None, (20, 20)),
        ({"min_main_dn": 32}, None, (32, 32)),
        ({"design_rules": "none"}, None, (20, 20)),
    ],
)
def test_a_buried_service_pipe_keeps_guyers_least_size(settings, fixed, sizes):
    pipes = [
        line((0, 0, 100), (50, 0, 100), role="main", dn=None),
        line((50, 0, 100), (50, 20, 100), role="service", dn=fixed),
    ]
    settings = {"design_rules": "practice", "dn_field": "dn", **settings}
    service = run(pipes, [house(50, 20, 100, kw=20)], **settings).pipes.rows[1]
    assert (service["dn"], service["dn_r"]) == sizes


def test_a_high_share_of_losses_is_warned_of():
    sparse, dense = (one_pipe(kw, 500, load_unit="kW") for kw in (50, 2000))
    (warning,) = problems(sparse, "high_loss")
    assert warning["value"] == pytest.approx(sparse.loss_pct)
    assert (sparse.feasible, sparse.rules_broken, dense.rules_broken) == (True, 1, 0)


def test_a_dead_leg_up_a_hill_puts_no_back_pressure_on_a_consumer():
    main, stub = (
        line((0, 0, 100), (500, 0, 100), dn=100),
        line((500, 0, 100), (500, 1500, 170), dn=50),
    )
    given = [house(500, 0, kw=2000)], point(0, 0), towns.CRS
    result = engine.steam([main, stub], *given, load_field="kw", dn_field="dn")
    assert result.feasible and min(node["p_r_bar"] for node in result.nodes.rows) > 0
