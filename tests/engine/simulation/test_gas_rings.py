"""Gas in closed rings, against pandapipes, hand calculations and the design of a tree."""

import json

import numpy as np
import pytest
from pytest import approx

from helpers import column, house, line, point, problems, simulate
from meshes import random_mesh
from towns import CRS

from heatmains import engine
from heatmains.engine.hydraulics import compressible
from heatmains.engine.media import MEDIA

GAS = {"medium": "gas", "fittings_pct": 0}
TRIANGLE = [
    line((0, 0), (300, 0), dn=50),
    line((0, 0), (150, 260), dn=50),
    line((300, 0), (150, 260), dn=80),
]


def low_pressure(pipes=TRIANGLE, plant=None, kw=500, **settings):
    houses = [house(300, 0, kw=kw, p=None), house(150, 260, kw=50, p=1.05825)]
    settings.update(plant_pressure_bar=1.06325, min_pressure_field="p")
    return simulate(pipes, houses, plant, **{**GAS, **settings})


def by_feature(result):
    return sorted(result.pipes.rows, key=lambda row: row["src_fid"])


def test_a_closed_ring_takes_pressure_from_a_consumer_that_an_open_one_would_pass():
    result = low_pressure()
    # pandapipes gives 42.3 mbar. With the ring opened there would be 49.7.
    assert result.consumers.rows[1]["gauge_bar"] * 1000 == approx(42.3, abs=0.1)
    assert not result.feasible and column(result.consumers, "status") == ["ok", "low_pressure"]
    (problem,) = problems(result, "low_pressure")
    assert "lay larger or further pipes" in problem["message"]
    assert "INVESTMENT" not in result.numbers and set(column(result.pipes, "cost")) == {None}


def test_pipes_run_with_their_flow_and_carry_their_share_of_the_loads():
    result = low_pressure()
    direct, round_about, across = by_feature(result)
    large, small = column(result.consumers, "node_id")
    assert (across["from_node"], across["to_node"]) == (small, large)
    assert direct["load_kw"] + across["load_kw"] == approx(500)
    assert round_about["load_kw"] - across["load_kw"] == approx(50)
    assert [each["consumers"] for each in (direct, round_about, across)] == [1, 2, 1]


def test_parallel_pipes_by_weymouth():
    pipes = [
        line((0, 0), (900, 0), dn=50, m=900),
        line((0, 0), (450, 300), (900, 0), dn=80, m=1500),
    ]
    result = simulate(
        pipes,
        [house(900, 0, kw=0.2)],
        **GAS,
        length_field="m",
        load_unit="kg/s",
        friction="weymouth",
        plant_pressure_bar=4,
    )
    rows = by_feature(result)
    bore, length = (np.array([row[name] for row in rows]) for name in ("inner_mm", "length_m"))
    bore = bore / 1000
    # p1² − p2² = k m², with k = f L R T / (D A²)
    k = (
        0.009407
        / np.cbrt(bore)
        * length
        * 287.05
        / 0.6
        * 288.15
        / bore
        / (np.pi / 4 * bore**2) ** 2
    )
    flow = 0.2 * k**-0.5 / (k**-0.5).sum()
    assert [row["flow_kg_s"] for row in rows] == approx(flow, rel=1e-6)
    assert result.least_pressure_bar * 1e5 == approx(np.sqrt(4e5**2 - k[0] * flow[0] ** 2))


@pytest.mark.parametrize("medium", ["gas", "air"])
@pytest.mark.parametrize("diversity", ["none", "winter"])
def test_a_tree_is_as_it_was_designed(medium, diversity):
    pipes, houses, plants = random_mesh(1)
    settings = {"medium": medium, "diversity": diversity, "load_unit": "m3/h"}
    designed = engine.gas(pipes, houses, plants[0], CRS, load_field="kw", **settings)
    laid = [
        each
        for each in designed.pipes.__geo_interface__["features"]
        if each["properties"]["status"] == "ok"
    ]
    simulated = simulate(laid, houses, plants[0], **settings)
    for name in ("p_s_bar", "gauge_bar", "margin_bar"):
        assert column(simulated.consumers, name) == approx(column(designed.consumers, name))
    assert simulated.numbers["TOP_VELOCITY_M_S"] == approx(designed.numbers["TOP_VELOCITY_M_S"])


@pytest.mark.parametrize("friction", ["colebrook", "weymouth"])
@pytest.mark.parametrize("seed", range(4))
def test_in_a_hilly_mesh_each_node_and_each_pipe_balances(seed, friction):
    pipes, houses, plants = random_mesh(seed)
    settings = {"catalogue": "coated_steel", "plant_pressure_bar": 1.06, "friction": friction}
    result = simulate(pipes, houses, plants[0], **GAS, **settings)
    nodes = {row["node_id"]: row for row in result.nodes.rows}
    surplus = dict.fromkeys(nodes, 0.0)
    surplus[result.plants.rows[0]["node_id"]] = result.plant_flow_kg_s
    for row in result.consumers.rows:
        surplus[row["node_id"]] -= row["flow_kg_s"]
    for row in result.pipes.rows:
        surplus[row["from_node"]] -= row["flow_kg_s"]
        surplus[row["to_node"]] += row["flow_kg_s"]
        start, end = nodes[row["from_node"]], nodes[row["to_node"]]
        density = (start["p_s_bar"] + end["p_s_bar"]) / 2 * 1e5 * 0.6 / (287.05 * 288.15)
        weight = density * 9.80665 * (end["z_m"] - start["z_m"])
        lost = (start["p_s_bar"] - end["p_s_bar"]) * 1e5
        assert lost == approx(row["dp_s_kpa"] * 1000 + weight, abs=0.05)
    assert list(surplus.values()) == approx([0] * len(nodes), abs=1e-9)


def test_dead_ends_and_dead_rings_are_idle():
    dead = [
        line((0, 0), (-50, 0), dn=50),
        line((-50, 0), (-90, 40), (-90, 0), dn=50),
        line((-50, 0), (-90, 0), dn=50),
    ]
    result = low_pressure(TRIANGLE + dead)
    assert [row["status"] for row in by_feature(result)[3:]] == ["idle"] * 3
    assert result.least_gauge_mbar == approx(low_pressure().least_gauge_mbar)


def test_an_overloaded_ring_is_a_result():
    result = low_pressure(kw=20_000)
    assert not result.feasible and problems(result, "no_pressure")
    assert result.least_gauge_mbar == approx(0, abs=1e-6)


def test_a_connection_without_a_size_does_not_decide_the_verdict():
    result = simulate(TRIANGLE, [house(320, 0, kw=500)], **GAS, plant_pressure_bar=1.06325)
    assert result.feasible and len(problems(result, "size_assumed")) == 1
    (link,) = (row for row in result.pipes.rows if row["src_fid"] is None)
    assert 0 < link["dp_s_kpa"] * 10 < 0.1 * (50 - 21)


def test_plants_whose_pipes_are_apart_each_feed_their_own():
    pipes = [line((0, 0), (100, 0), dn=50), line((0, 200), (100, 200), dn=50)]
    houses = [house(100, 0, kw=50), house(100, 200, kw=80)]
    result = simulate(pipes, houses, [point(0, 0), point(0, 200)], **GAS)
    assert column(result.plants, "heat_kw") == approx([50, 80])


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (
            {"plant": [point(0, 0), point(300, 0)], "medium": "steam"},
            "feeds the same pipes as another",
        ),
        ({"load_pct": 50}, "LOAD_PCT.*does not apply"),
        ({"stations": [point(100, 0, kind="booster")]}, "no boosters or exchangers"),
        ({"pipes": [*TRIANGLE[:2], line((300, 0), (150, 260), dn=None)]}, "has no size"),
    ],
)
def test_what_cannot_be_solved_is_refused(given, message):
    arguments = {"pipes": TRIANGLE, "consumers": [house(300, 0)], **GAS, **given}
    with pytest.raises(engine.InputError, match=message):
        simulate(**arguments)


def test_rings_that_do_not_close_are_refused(monkeypatch):
    monkeypatch.setattr(compressible, "_MOST_MESH_ROUNDS", 1)
    with pytest.raises(engine.InputError, match="do not settle"):
        low_pressure()


def test_a_built_in_medium_that_a_job_does_not_offer_is_refused():
    with pytest.raises(engine.InputError, match=r"“hot_water”. Enter one of gas, air"):
        engine.gas(TRIANGLE, [house(300, 0)], point(0, 0), CRS, medium=MEDIA["hot_water"])


def test_an_overloaded_mesh_blames_no_still_pipe(cases):
    pipes, houses, plants = (
        json.loads((cases / "ring" / f"{name}.geojson").read_text(encoding="utf-8"))["features"]
        for name in ("pipes", "consumers", "plant")
    )
    for each in houses:
        each["properties"]["kw"] = each["properties"]["flow"] * 300
    given = {"catalogue": "coated_steel", "plant_pressure_bar": 1.06, "dn_field": "size"}
    named = problems(simulate(pipes, houses, plants[0], medium="gas", **given), "no_pressure")
    assert named and not any("drive 0 kg/s" in row["message"] for row in named)
