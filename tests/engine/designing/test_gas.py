"""Natural gas and compressed air against the reference figures, fluids and brute force."""

from itertools import product

import fluids
import numpy as np
import pytest
from scipy.integrate import solve_ivp

import towns
from helpers import column, house, line, point, problems, simulate, written

from heatmains import engine

FIXED = {"dn_field": "dn", "length_field": "m", "catalogue": "coated_steel", "fittings_pct": 0}
THREE_SIZES = """name,dn,inner_mm,roughness_mm,cost_per_m
small,25,28.5,0.05,200
medium,40,43.1,0.05,240
large,65,70.3,0.05,300
"""


def gas(pipes, consumers, plant=None, **settings):
    return engine.gas(
        pipes, consumers, plant or point(0, 0, 100), towns.CRS, load_field="kw", **settings
    )


def one_pipe(load, metres, dn, rise=0, **settings):
    pipes = [line((0, 0, 100), (metres, 0, 100 + rise), dn=dn, m=metres)]
    return gas(pipes, [house(metres, 0, 100 + rise, kw=load)], **{**FIXED, **settings})


def at_60_f(m3_h, bar, metres, **settings):
    """The figures' standard m³ is at 288.71 K, and ours at 288.15."""
    settings.update(plant_pressure_bar=bar, gas_temp_c=15.56, load_unit="m3/h")
    return one_pipe(m3_h * 288.15 / 288.71, metres, 100, **settings).consumers.rows[0]


@pytest.mark.parametrize(("friction", "expected"), [("weymouth", 2.3555), ("colebrook", 2.5930)])
def test_gas_at_medium_pressure(friction, expected):
    arriving = at_60_f(2000, 4, 2000, friction=friction)["p_s_bar"]
    assert 4 - arriving == pytest.approx(4 - expected, rel=1e-3)


@pytest.mark.parametrize(
    ("friction", "rise", "mbar"),
    [("weymouth", 0, 46.92), ("colebrook", 0, 45.91), ("weymouth", 50, 49.13)],
)
def test_gas_at_low_pressure(friction, rise, mbar):
    arriving = at_60_f(100, 1.06325, 500, friction=friction, rise=rise)["gauge_bar"]
    assert arriving * 1000 == pytest.approx(mbar, abs=0.015)


@pytest.mark.parametrize(("rise", "expected"), [(0, 7.2196), (30, 7.1916)])
def test_compressed_air(rise, expected):
    result = one_pipe(20, 500, 65, rise, medium="air")
    assert result.plant_flow_kg_s == pytest.approx(0.3961, abs=1e-4)
    assert 8 - result.least_pressure_bar == pytest.approx(8 - expected, rel=2e-3)


@pytest.mark.parametrize("seed", range(8))
def test_random_pipes_against_fluids(seed):
    random = np.random.default_rng(seed)
    bar, metres, gravity = random.uniform((1.2, 100, 0.55), (16, 3000, 0.75))
    dn, bore = [(50, 0.0545), (100, 0.1071), (200, 0.2101)][seed % 3]
    m3_h = random.uniform(2, 8) * bore**2 * np.pi / 4 * bar * 3600 / (1 + metres / bore / 2e4)
    settings = {"plant_pressure_bar": bar, "gas_gravity": gravity, "load_unit": "m3/h"}

    ours = one_pipe(m3_h, metres, dn, friction="weymouth", **settings).least_pressure_bar
    given = {"SG": gravity, "Tavg": 288.15, "L": metres, "D": bore, "Ts": 288.15, "E": 1}
    theirs = fluids.Weymouth(P1=bar * 1e5, Q=m3_h / 3600, **given) / 1e5
    assert bar - ours == pytest.approx(bar - theirs, rel=2e-3)

    result, rise = one_pipe(m3_h, metres, dn, **settings), random.uniform(-0.1, 0.1) * metres
    flow, per_density = result.plant_flow_kg_s, 287.05 / gravity * 288.15
    factor = fluids.Colebrook(4 * flow / (np.pi * bore * 11e-6), 5e-5 / bore)
    passing = fluids.isothermal_gas(
        bar * 1e5 / per_density, factor, bar * 1e5, result.least_pressure_bar * 1e5, metres, bore
    )
    assert passing == pytest.approx(flow, rel=2e-3)

    def slope(_, p):
        density, flux = p / per_density, flow / (np.pi / 4 * bore**2)
        return -factor * flux**2 / (2 * density * bore) - density * 9.80665 * rise / metres

    stepped = solve_ivp(slope, (0, metres), [bar * 1e5], rtol=1e-10).y[0, -1] / 1e5
    on_a_slope = one_pipe(m3_h, metres, dn, rise, **settings).least_pressure_bar
    assert on_a_slope == pytest.approx(stepped, abs=2e-5)


@pytest.mark.slow
@pytest.mark.parametrize("medium", ["gas", "air"])
@pytest.mark.parametrize("seed", range(4))
def test_the_sizes_equal_brute_force(tmp_path, medium, seed):
    random = np.random.default_rng(seed)
    nodes, ends = [np.array([0.0, 0.0, 100.0])], []
    for index in range(4):
        start, angle = nodes[random.integers(max(index - 1, 0), index + 1)], 0.7 * index - 1
        step = random.uniform(100, 500) * np.array([np.cos(angle), np.sin(angle), 0])
        nodes.append(start + step + (0, 0, random.uniform(-40, 40)))
        ends.append((start, nodes[-1]))
    houses = [house(*at, kw=random.uniform(3, 14)) for at in nodes[1:]]
    settings = {"catalogue_file": written(tmp_path, THREE_SIZES), "design_rules": "none"}
    settings.update(medium=medium, load_unit="m3/h", dn_field="dn")
    settings.update(plant_pressure_bar=1.045 if medium == "gas" else 2, min_consumer_bar=None)
    costs = {}
    for sizes in product((25, 40, 65), repeat=len(ends)):
        tried = gas([line(*each, dn=dn) for each, dn in zip(ends, sizes)], houses, **settings)
        costs[sizes] = tried.life_cycle_cost if tried.feasible else np.inf
    result = gas([line(*each, dn=None) for each in ends], houses, **settings)
    assert costs[25, 25, 25, 25] == np.inf and result.feasible
    assert result.life_cycle_cost == pytest.approx(min(costs.values()))
    assert result.gap_pct < 1e-3


@pytest.mark.parametrize("settings", [{}, {"plant_pressure_bar": 1.06}, {"medium": "air"}])
def test_a_hilly_town_keeps_its_limits_and_balances(settings):
    pipes, houses, plant = vars(towns.piped_town(400, 80)).values()
    result = gas(pipes, houses, plant, load_unit="m3/h", **settings)
    assert result.feasible and result.gap_pct < 0.5 and not result.doubts
    assert min(column(result.consumers, "margin_bar")) >= 0
    assert result.top_velocity_m_s <= (9 if "medium" in settings else 20)
    taken = np.zeros(len(result.nodes) + 1)
    for consumer in result.consumers.rows:
        taken[consumer["node_id"]] += consumer["flow_kg_s"]
    arriving = {pipe["to_node"]: pipe for pipe in result.pipes.rows}
    for pipe in result.pipes.rows:
        taken[[pipe["from_node"], pipe["to_node"]]] += pipe["flow_kg_s"], -pipe["flow_kg_s"]
        if pipe["consumers"] and pipe["from_node"] in arriving:
            assert pipe["dn"] <= arriving[pipe["from_node"]]["dn"]
    assert taken[1] == pytest.approx(result.plant_flow_kg_s)
    assert abs(taken[2:]).max() < 1e-12


def test_loads_in_any_unit_are_the_same_gas():
    in_kw = one_pipe(1100, 300, 50, gas_kwh_m3=11)
    assert in_kw.plant_flow_m3_h == pytest.approx(100)
    for load, unit in ((100, "m3/h"), ("100 m³/h", "kg/s"), (100 * 0.6 * 1.22501, "kg/h")):
        result = one_pipe(load, 300, 50, gas_kwh_m3=11, load_unit=unit)
        assert result.consumers.rows[0]["load_kw"] == pytest.approx(1100, rel=1e-4)


def test_a_consumer_may_need_its_own_pressure():
    pipes = [line((0, 0), (900, 0))]

    def run(bar):
        return gas(pipes, [house(900, 0, kw=3000, bar=bar)], point(0, 0), min_pressure_field="bar")

    assert run(None).least_pressure_bar < 1.98 <= run("1,98").least_pressure_bar
    assert problems(run(2.5), "low_pressure")[0]["limit_val"] == pytest.approx(2.5)
    with pytest.raises(engine.InputError, match=r"feature 0.*“high”"):
        run("high")


def all_finite(result):
    cells = [*result.numbers.values()]
    for table in (result.pipes, result.nodes, result.consumers):
        cells += [
            row[name] for row in table.rows for name in row if "_bar" in name or "vel" in name
        ]
    return all(np.isfinite(cell) for cell in cells if isinstance(cell, float))


def test_a_load_that_the_pressure_cannot_deliver_is_shown_where_it_fails():
    pipes = [line((0, 0), (200, 0), dn=None), line((200, 0), (2200, 0), dn=25)]
    pipes.append(line((200, 0), (200, 300), dn=None))
    houses = [house(2200, 0, kw=900), house(200, 300, kw=200)]
    result = gas(pipes, houses, point(0, 0), dn_field="dn")
    assert not result.feasible and result.gap_pct is None and all_finite(result)
    assert column(result.consumers, "status") == ["low_pressure", "ok"]
    assert problems(result, "no_pressure")[0]["xy"] == pytest.approx((1200, 0))
    assert problems(result, "no_sizes")


def test_choked_flow_is_named():
    result = one_pipe(0.9, 1, 25, medium="air", load_unit="kg/s", plant_pressure_bar=5)
    (found,) = problems(result, "choked")
    assert found["limit_val"] == pytest.approx((287.05 * 293.15) ** 0.5)
    assert not result.feasible and all_finite(result)


def test_too_fast_a_fixed_pipe_is_an_error():
    result = one_pipe(20, 5, 65, medium="air")
    assert problems(result, "velocity")[0]["limit_val"] == pytest.approx(9)


def test_a_ring_of_new_pipes_is_opened():
    square = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]
    pipes = [line(a, b, dn=None) for a, b in zip(square, square[1:])]
    result = gas(pipes, [house(300, 0), house(0, 200)], point(0, 0), dn_field="dn")
    assert result.feasible and problems(result, "open")


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"plant_pressure_bar": 13}, "rated for 13 bar.*PE"),
        ({"gas_temp_c": 70}, "rated for 2 bar.*70 °C"),
        ({"plant_pressure_bar": 0.05}, "PLANT_PRESSURE_BAR.*from 1.015"),
        ({"plant_pressure_bar": 1.02}, "both are absolute"),
        ({"medium": "air", "load_unit": "kW"}, "m3/min"),
        ({"medium": "steam"}, "one of gas, air"),
        ({"catalogue": "pex_twin"}, "one of pe100"),
    ],
)
def test_what_cannot_work_is_refused(settings, message):
    with pytest.raises(engine.InputError, match=message):
        gas([line((0, 0), (100, 0))], [house(100, 0)], **settings)


def test_a_network_of_just_100_mbar_is_one_of_low_pressure():
    result = one_pipe(3000, 900, 25, plant_pressure_bar=1.11325)
    assert problems(result, "low_pressure")[0]["limit_val"] == pytest.approx(1.03425, abs=1e-3)


def test_a_gauge_pressure_in_the_field_does_not_pass_for_no_need():
    pipes, houses = [line((0, 0), (900, 0))], [house(900, 0, bar=0.5)]
    with pytest.raises(engine.InputError, match=r"“0.5”.*from 1.014"):
        gas(pipes, houses, point(0, 0), min_pressure_field="bar")


@pytest.mark.parametrize("medium", ["gas", "air"])
@pytest.mark.parametrize(("celsius", "stands"), [(20, 10), (30, 8.7), (40, 7.4)])
def test_warm_polyethylene_stands_less(medium, celsius, stands):
    given = {"medium": medium, "catalogue": "pe100", "gas_temp_c": celsius}
    assert one_pipe(1, 500, 80, plant_pressure_bar=stands + 1, **given).feasible
    with pytest.raises(engine.InputError, match=f"stands {stands + 1.01325:.4g} bar"):
        one_pipe(1, 500, 80, plant_pressure_bar=stands + 1.1, **given)


def test_warm_steel_keeps_its_rating():
    assert one_pipe(10, 500, 80, medium="air", gas_temp_c=60, plant_pressure_bar=26).feasible


@pytest.mark.parametrize(
    ("unit", "use"), [("kWh/a", 36_000), ("MWh/a", 36), ("m3/a", 3600), ("kWh/a", "3600 m³")]
)
@pytest.mark.parametrize(("hours", "kw"), [(None, 18), (1500, 24)])
def test_annual_use_gives_a_peak(unit, use, hours, kw):
    result = one_pipe(use, 100, 25, load_unit=unit, full_load_hours=hours)
    assert column(result.consumers, "load_kw") == pytest.approx([kw])
    assert result.plant_flow_m3_h == pytest.approx(kw / 10)


@pytest.mark.parametrize(
    ("catalogue", "cell", "expected"),
    [
        ("pe100", 32, "PE 40x3.7"),
        ("pe100", "PE 32", "PE 32x3"),
        ("pe100", "PE 160", "PE 160x14.6"),
        ("pe100", "da 250", "PE 250x22.7"),
        ("pe100", "DN 250", "PE 315x28.6"),
        ("pe100_od", 32, "PE 32x3"),
        ("pe100_od", "PE 32", "PE 32x3"),
        ("pe100_od", "da 110", "PE 110x10"),
        ("pe100_od", "PE 100 SDR 11 225x20,5", "PE 225x20.5"),
    ],
)
def test_a_size_is_read_as_its_catalogue_has_them(catalogue, cell, expected):
    assert column(one_pipe(10, 100, cell, catalogue=catalogue).pipes, "product") == [expected]


@pytest.mark.parametrize(
    ("catalogue", "cell", "remedy"),
    [
        *(("pe100", cell, "pe100_od") for cell in (63, 110, 225)),
        ("pe100_od", 100, "pe100 or coated_steel"),
    ],
)
def test_a_size_of_the_other_catalogue_is_refused_with_its_name(catalogue, cell, remedy):
    with pytest.raises(engine.InputError, match=f"et CATALOGUE to {remedy}"):
        one_pipe(10, 100, cell, catalogue=catalogue)


@pytest.mark.parametrize(("cell", "outer"), [("PE 110", 90), ("da 200", 180), ("225x20,5", 180)])
def test_an_outer_diameter_that_pe100_lacks_is_the_next_narrower_pipe_and_in_doubt(cell, outer):
    result = one_pipe(10, 100, cell, catalogue="pe100")
    assert result.pipes.rows[0]["product"].startswith(f"PE {outer}x")
    assert len(problems(result, "other_catalogue")) == result.doubts == 1


@pytest.mark.parametrize(
    ("made", "read"), list(product(["pe100", "pe100_od", "coated_steel"], repeat=2))
)
def test_a_design_that_is_simulated_with_another_catalogue_is_in_doubt(made, read):
    pipes = one_pipe(10, 100, 32, catalogue=made).pipes
    result = simulate(pipes, [house(100, 0, 100)], point(0, 0, 100), medium="gas", catalogue=read)
    found = problems(result, "other_catalogue")
    assert len(found) == result.doubts == (made != read)
    assert all(f"Set CATALOGUE to {made}," in each["message"] for each in found)


def test_the_meter_takes_its_margin_from_every_least_pressure():
    pipes = [line((0, 0), (300, 0)), line((0, 0), (0, 300))]
    houses = [house(300, 0, kw=200, p=None), house(0, 300, kw=200, p=0.03)]
    given = {"plant": point(0, 0), "plant_gauge_bar": 0.05, "min_gauge_field": "p"}
    for loss in (0, 4, 15):
        rows = gas(pipes, houses, meter_loss_mbar=loss, **given).consumers.rows
        needs = [1000 * (row["gauge_bar"] - row["margin_bar"]) for row in rows]
        assert needs == pytest.approx([21 + loss, 30 + loss])
        assert min(row["margin_bar"] for row in rows) >= 0
    with pytest.raises(engine.InputError, match=r"only 29 mbar more .* lose 30"):
        gas(pipes, houses, meter_loss_mbar=30, **given)


@pytest.mark.parametrize(
    ("given", "main"),
    [
        ({}, 63),
        ({"design_rules": "none"}, 25),
        ({"min_main_dn": 110}, 110),
        ({"medium": "air", "load_unit": "m3/h"}, 32),
    ],
)
def test_the_least_main_by_outer_diameter(given, main):
    pipes = [line((0, 0), (50, 0), role="main"), line((50, 0), (50, 9), role="service")]
    result = gas(pipes, [house(50, 9, kw=5)], point(0, 0), catalogue="pe100_od", **given)
    assert column(result.pipes, "dn") == [main, 25]
