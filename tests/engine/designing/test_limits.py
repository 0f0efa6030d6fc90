"""Each limit, worked out by hand on one or two pipes."""

import numpy as np
import pytest
from pytest import approx

from helpers import CATALOGUE, column, dem, design, house, line, point, problems, written

from heatmains.engine import Cancelled, InputError
from heatmains.engine.physics import friction, water

HOT, COLD = (water.density(t) * 9.80665 / 1e5 for t in (80, 50))  # bar per metre
AIR = 1.01325 + 0.5
FLAT, HOUSE = [line((0, 0), (1000, 0))], [house(1000, 0, kw=400)]


def over(z, **properties):
    return [line((0, 0, 300), (400, 0, 300 + z), (1000, 0, 300), **properties)]


def test_holding_pressure_covers_a_crest_between_nodes():
    result = design(over(40), HOUSE)
    assert result.nodes.rows[0]["p_r_bar"] == approx(AIR + 40 * COLD)
    assert result.pipes.rows[0]["p_min_bar"] == approx(AIR)
    assert result.pipes.rows[0]["length_m"] == approx(np.hypot(400, 40) + np.hypot(600, 40))


def test_a_crest_that_only_the_dem_shows():
    result = design(FLAT, HOUSE, dem=dem(lambda x, y: 300 + np.maximum(40 - abs(x - 401) / 5, 0)))
    assert result.nodes.rows[0]["p_r_bar"] == approx(AIR + 40 * COLD, abs=0.005)
    assert len(result.pipes.__geo_interface__["features"][0]["geometry"]["coordinates"]) == 2


def test_hot_supply_at_standstill_sets_the_holding_pressure():
    result = design(over(40), HOUSE, supply_temp_c=130)
    expected = water.vapour_pressure(130) / 1e5 + 0.5 + 40 * water.density(130) * 9.80665 / 1e5
    assert result.nodes.rows[0]["p_r_bar"] == approx(expected)


def test_a_dip_caps_the_head_against_closed_valves():
    result = design(over(-30), HOUSE, max_pressure_bar=7)
    assert result.feasible
    assert result.pipes.rows[0]["p_max_bar"] == approx(2 + result.pump_head_bar + 30 * HOT)
    assert result.pump_head_bar <= 5 - 30 * HOT < design(over(-30), HOUSE).pump_head_bar


def test_friction_relieves_a_valley_only_with_free_holding():
    pipes = [line((0, 0, 300), (1000, 0, 255), dn=50)]
    held, free = (design(pipes, HOUSE, dn_field="dn", max_pressure_bar=12, pressure_holding=mode)
                  for mode in ("return", "free"))  # fmt: skip
    assert (held.feasible, free.feasible) == (False, True)
    assert free.pipes.rows[0]["p_max_bar"] == approx(12)
    (still,) = problems(free, "standstill")
    assert (still["value"], still["limit_val"]) == approx((2, 12 - 45 * COLD))


def test_too_high_a_hill_is_explained_and_marked():
    result = design(over(90), HOUSE, max_pressure_bar=10)
    (verdict,), (where,) = problems(result, "no_sizes"), problems(result, "overpressure")
    assert "from 300.0 to 390.0 m" in verdict["message"]
    assert verdict["value"] == approx(AIR + 90 * COLD + 0.7, abs=0.06)
    next_class = design(over(90), HOUSE, max_pressure_bar=16)
    assert "sizes for 16 bar(a)" in verdict["message"]
    assert (where["value"], where["limit_val"]) == approx(
        (next_class.pipes.rows[0]["p_max_bar"], 10)
    )
    assert result.investment == next_class.investment
    assert (result.feasible, column(result.pipes, "status")) == (False, ["overpressure"])


def test_a_holding_pressure_that_is_too_low():
    result = design(over(20), HOUSE, holding_pressure_bar=1.8, supply_temp_c=110)
    assert problems(result, "boiling")[0]["xy"] == approx((400, 0))
    assert problems(result, "air_ingress")[0]["value"] == approx(1.8 - 20 * COLD)
    assert problems(result, "pump_inlet")[0]["limit_val"] == 2
    assert (result.feasible, result.nodes.rows[0]["status"]) == (False, "pump_inlet")


def test_a_tall_building_needs_pressure_at_its_top():
    tower = [house(1000, 0, floors_m="30 m")]
    assert design(FLAT, tower, building_height_field="floors_m").nodes.rows[0]["p_r_bar"] == approx(
        AIR + 30 * COLD
    )
    result = design(FLAT, tower, building_height_field="floors_m", holding_pressure_bar=4)
    assert (column(result.consumers, "status"), column(result.pipes, "status")) == (
        ["air_ingress"],
        ["ok"],
    )
    assert problems(result, "air_ingress")[0]["layer"] == "consumers"


def test_a_given_pump_limits_the_sizes_or_starves_a_consumer():
    assert design(FLAT, HOUSE, max_pump_head_bar=1.5).pump_head_bar <= 1.5
    result = design([line((0, 0), (1000, 0), dn=50)], HOUSE, dn_field="dn", max_pump_head_bar=1.5)
    (short,) = problems(result, "low_dp")
    friction_bar = sum(result.pipes.rows[0][name] for name in ("dp_s_kpa", "dp_r_kpa")) / 100
    assert (short["value"], result.feasible) == (approx(1.5 - friction_bar), False)


def test_more_flow_than_the_largest_size_carries(tmp_path):
    result = design(
        [line((0, 0), (20, 0))],
        [house(20, 0, kw=6000)],
        catalogue_file=written(tmp_path, CATALOGUE),
    )
    (pipe,) = result.pipes.rows
    assert (pipe["dn"], pipe["status"], result.feasible) == (100, "velocity", False)
    assert pipe["flow_kg_s"] == approx(6000 / 4.185 / 30, rel=1e-3)


def test_the_rule_of_thumb_takes_the_smallest_size_within_the_gradient():
    pipe = design(FLAT, HOUSE, method="gradient").pipes.rows[0]
    assert (
        pipe["dn"],
        friction.gradient(water.WATER, pipe["flow_kg_s"], 0.0545, 5e-5, 80) > 100,
    ) == (65, True)
    assert pipe["grad_pa_m"] <= 100
    assert pipe["dp_s_kpa"] == approx(pipe["grad_pa_m"] * 1.1)


@pytest.mark.parametrize(
    ("unit", "load"),
    [("W", 5e4), ("MW", 0.05), ("kWh/a", 1e5), ("MWh/a", 100), ("kg/s", 50 / 4.186 / 30)],
)
def test_load_units(unit, load):
    assert design(FLAT, [house(1000, 0, kw=load)], load_unit=unit).consumers.rows[0][
        "load_kw"
    ] == approx(50, rel=1e-3)


def test_equal_loads_get_winters_factor():
    pipes = [line((0, 0), (100, 0)), line((100, 0), (200, 0))]
    small = [house(100, 0, kw=5)] * 99
    flows = column(design(pipes, [*small, house(200, 0, kw=5)]).pipes, "flow_kg_s")
    assert flows[0] / flows[1] == approx(
        100 * (0.449678 + 0.551235 / (1 + (100 / 53.8438) ** 1.762743))
    )


def test_service_pipes_have_their_own_catalogue_and_its_rating():
    houses = [house(1000, 30, kw=60), house(500, 30, kw=500 / 4)]
    result = design(FLAT, houses, service_catalogue="pex_twin")
    assert {(p["role"], p["product"][:2]) for p in result.pipes.rows} == {
        ("main", "DN"),
        ("service", "PE"),
    }
    assert (
        max(column(result.pipes, "p_max_bar"))
        <= 7
        < max(column(design(FLAT, houses).pipes, "p_max_bar"))
    )
    with pytest.raises(InputError, match="rated for 95 °C"):
        design(FLAT, houses, service_catalogue="pex_twin", supply_temp_c=110)


def test_a_product_is_not_used_beyond_its_rating(tmp_path):
    text = "name,dn,inner_mm,roughness_mm,u11,cost_per_m,max_bar,max_temp_c\n"
    text += "weak,80,82,0.05,0.2,100,6,90\nstrong,80,82,0.05,0.2,900,,"
    path = written(tmp_path, text)
    pipes = [line((0, 0, 300), (500, 0, 300)), line((500, 0, 300), (1000, 0, 260))]
    houses = [house(500, 0), house(1000, 0)]
    assert column(design(pipes, houses, catalogue_file=path).pipes, "product") == ["weak", "strong"]
    hot = design(pipes, houses, catalogue_file=path, supply_temp_c=100)
    assert column(hot.pipes, "product") == ["strong"] * 2
    assert "weak" in problems(hot, "product_rating")[0]["message"]


def test_a_double_pipe_has_two_bores(tmp_path):
    text = (
        "name,dn,inner_mm,return_inner_mm,roughness_mm,u11,cost_per_m\nD,65,70.3,82.5,0.05,0.2,900"
    )
    pipe = design(FLAT, HOUSE, catalogue_file=written(tmp_path, text), fittings_pct=0).pipes.rows[0]
    expected = [
        friction.gradient(water.WATER, pipe["flow_kg_s"], bore, 5e-5, t)
        for bore, t in ((0.0703, 80), (0.0825, 50))
    ]
    assert [pipe["dp_s_kpa"], pipe["dp_r_kpa"]] == approx(expected)


def test_a_consumer_at_the_plant_needs_no_pipe():
    result = design(FLAT, [house(0, 0)], point(0, 0))
    assert (result.feasible, result.trench_m, result.pump_head_bar) == (True, 0, approx(0.7))


def test_progress_rises_and_cancels():
    shares = []
    design(FLAT, HOUSE, progress=lambda share, stage: shares.append(share))
    assert np.diff(shares).min() >= -1e-12
    assert shares[-1] > 0.9
    with pytest.raises(Cancelled):
        design(FLAT, HOUSE, progress=lambda share, stage: stage == "sizing")
