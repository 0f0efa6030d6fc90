"""Several gas plants on the same pipes."""

from collections import Counter

import pytest
from pytest import approx

from helpers import CRS, column, house, line, point, problems, simulate
from meshes import random_mesh

from heatmains import engine

GAS = {"medium": "gas", "fittings_pct": 0, "plant_gauge_bar": 0.05}


def with_plants(seed, count):
    pipes, houses, plants = random_mesh(seed)
    ends = [pipe["geometry"] for pipe in pipes[7::9]]
    more = [
        {**plants[1], "geometry": {"type": "Point", "coordinates": end["coordinates"][0]}}
        for end in ends
    ]
    return pipes, houses, [*plants, *more][:count]


def test_two_plants_share_by_the_root_of_their_distances():
    """With Weymouth's constant friction factor, the fall goes with length times flow squared."""
    pipes = [line((0, 0), (100, 0), dn=50), line((100, 0), (1000, 0), dn=50)]
    plants = [point(0, 0), point(1000, 0)]
    result = simulate(pipes, [house(100, 0, kw=400)], plants, friction="weymouth", **GAS)
    assert column(result.plants, "heat_kw") == approx([300, 100], rel=1e-5)
    assert sorted(column(result.pipes, "load_kw")) == approx([100, 300], rel=1e-5)


@pytest.mark.parametrize("order", [1, -1])
def test_a_regulator_lets_nothing_back(order):
    """Gas gains on its way up, so the valley's plant holds the one on the hill shut."""
    pipes = [line((0, 0, 100), (300, 0, 150), dn=100), line((300, 0, 150), (600, 0, 200), dn=100)]
    houses, plants = [house(300, 0, 150, kw=20)], [point(0, 0, 100), point(600, 0, 200)]
    both, alone = (simulate(pipes, houses, each, **GAS) for each in (plants[::order], plants[0]))
    assert sorted(column(both.plants, "heat_kw")) == approx([0, 20])
    assert both.least_gauge_mbar == approx(alone.least_gauge_mbar, abs=0.01)


@pytest.mark.parametrize("count", [2, 5])
@pytest.mark.parametrize("seed", range(3))
def test_in_a_hilly_mesh_each_plant_feeds_at_its_pressure_or_is_shut(seed, count):
    pipes, houses, plants = with_plants(seed, count)
    result = simulate(pipes, houses, plants, catalogue="coated_steel", **GAS)
    gauge, surplus = {row["node_id"]: row["gauge_bar"] for row in result.nodes.rows}, Counter()
    assert len(result.plants.rows) == count
    for row in result.plants.rows:
        surplus[row["node_id"]] += row["flow_kg_s"]
        if row["flow_kg_s"] > 0:
            assert gauge[row["node_id"]] == approx(0.05, abs=1e-6)
        else:
            assert row["flow_kg_s"] == 0 and gauge[row["node_id"]] > 0.05 - 1e-6
    for row in result.consumers.rows:
        surplus[row["node_id"]] -= row["flow_kg_s"]
    for row in result.pipes.rows:
        surplus[row["from_node"]] -= row["flow_kg_s"]
        surplus[row["to_node"]] += row["flow_kg_s"]
    assert list(surplus.values()) == approx([0] * len(surplus), abs=1e-9)
    turned = simulate(pipes, houses, plants[::-1], catalogue="coated_steel", **GAS)
    assert column(turned.consumers, "gauge_bar") == approx(
        column(result.consumers, "gauge_bar"), abs=1e-5
    )


@pytest.mark.parametrize("kw", [100, 400, 900])
def test_a_design_counts_on_both_plants_and_is_as_its_simulation(kw):
    pipes = [
        line((0, 0), (300, 0), dn=65),
        line((300, 0), (700, 0), dn=65),
        line((300, 0), (300, 400), dn=None),
    ]
    houses, plants = [house(300, 400, kw=kw)], [point(0, 0), point(700, 0)]
    designed = engine.gas(
        pipes, houses, plants, CRS, load_field="kw", dn_field="dn", design_rules="none", **GAS
    )
    simulated = simulate(designed.pipes, houses, plants, **GAS)
    assert designed.feasible and not problems(designed, "taken_as_shut")
    assert min(column(designed.plants, "heat_kw")) > 0.4 * kw
    assert simulated.least_gauge_mbar == approx(designed.least_gauge_mbar)
    (new,) = (row["dn"] for row in designed.pipes.rows if row["load_kw"] == approx(kw))
    sizes = [20, 25, 32, 40, 50, 65, 80, 100, 125, 150]
    smaller = [*pipes[:2], line((300, 0), (300, 400), dn=sizes[sizes.index(new) - 1])]
    assert not simulate(smaller, houses, plants, **GAS).feasible


@pytest.mark.parametrize("step", [1, -1])
def test_a_plant_that_feeds_nothing_is_idle_in_either_order(step):
    pipes = [line((0, 0, 5), (100, 0, 5), dn=100), line((100, 0, 5), (200, 0, 25), dn=100)]
    plants = [point(0, 0), point(200, 0)][::step]
    given = {"medium": "gas", "load_field": "kw", "plant_gauge_bar": 0.05}
    result = engine.simulate(pipes, [house(100, 0)], plants, CRS, **given)
    by_flow = sorted(result.plants.rows, key=lambda row: row["flow_kg_s"])
    assert [row["status"] for row in by_flow] == ["idle", "ok"]


def test_a_lack_of_pressure_is_told_in_gauge():
    given = {"medium": "gas", "load_field": "kw", "plant_gauge_bar": 0.05}
    pipes = [line((0, 0), (900, 0), dn=25)]
    result = engine.simulate(pipes, [house(900, 0, kw=900)], point(0, 0), CRS, **given)
    assert "The 0.05 bar(g) that arrive" in problems(result, "no_pressure")[0]["message"]
    assert "The pressure is 0 bar(g)" in problems(result, "low_pressure")[0]["message"]
