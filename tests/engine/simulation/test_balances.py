"""Mass and heat balance in every state, across rings, plants, stations and hills."""

import numpy as np
import pytest

from helpers import column, design, house, line, point, problems, simulate
from meshes import random_mesh
from towns import ORIGIN

from heatmains import engine
from heatmains.engine.hydraulics import circuit, substations

FAR = [line((0, 0), (1000, 0), dn=50)], [house(1000, 0, kw=200)]


def random_simulation(seed, load_pct):
    """A mesh with one or two plants, and a spur uphill that may have a station."""
    random = np.random.default_rng(seed)
    pipes, houses, plants = random_mesh(seed, side=3, relief=random.choice([0, 15, 40]))
    x, y, z = pipes[0]["geometry"]["coordinates"][0] - np.append(ORIGIN, 0)
    foot, top = (x - 100, y, z + 5), (x - random.uniform(300, 1500), y, z + 30)
    pipes += [line((x, y, z), foot, dn=65), line(foot, top, dn=50)]
    houses += [house(*foot, kw=40), house(*top, kw=random.uniform(5, 150))]
    kind = (None, "exchanger", "booster")[seed % 3]
    return simulate(
        pipes,
        houses,
        plants[: random.integers(1, 3)],
        stations=kind and [point(x - 150, y, kind=kind)],
        plant_supply_field="hot",
        plant_flow_field="feeds",
        diversity="none",
        load_pct=load_pct,
        flow_model=str(random.choice(["nominal", "delivered"])),
        design_rules=str(random.choice(["none", "practice"])),
    )


@pytest.mark.parametrize("seed", range(15))
def test_every_state_balances_and_whoever_lacks_heat_is_not_ok(seed):
    load = (0.05, 0.1, 0.3, 1, 1.3)[seed % 5]
    result = random_simulation(seed, load_pct=100 * load)
    consumers = result.consumers.rows
    for flow in ("flow_kg_s", "flow_r_kgs"):
        left = dict.fromkeys(column(result.nodes, "node_id"), 0.0)
        for rows, sign in ((consumers, -1), (result.plants.rows, 1)):
            for row in rows:
                left[row["node_id"]] += sign * row["flow_kg_s"]
        for pipe in result.pipes.rows:
            left[pipe["from_node"]] -= pipe[flow]
            left[pipe["to_node"]] += pipe[flow]
        assert max(map(abs, left.values())) < 1e-8
    taken = sum(column(result.consumers, "draw_kw")) + sum(column(result.pipes, "loss_kw"))
    assert sum(column(result.plants, "heat_kw")) == pytest.approx(taken, rel=1e-7)
    for row in consumers:
        if row["status"] == "ok":
            assert row["draw_kw"] == pytest.approx(row["load_kw"] * load, rel=0.01)
    for state in result.states.rows:
        wanted = sum(column(result.consumers, "load_kw")) * state["load_pct"] / 100
        assert state["heat_kw"] - state["loss_kw"] == pytest.approx(wanted, rel=0.01)


def test_at_part_load_a_consumer_draws_only_what_its_water_can_give():
    result = simulate(*FAR, load_pct=10)
    (row,) = result.consumers.rows
    assert row["draw_kw"] == pytest.approx(result.plant_heat_kw - result.heat_loss_kw)
    assert (row["draw_kw"], row["status"]) == (pytest.approx(8.4, abs=0.05), "low_temp")
    assert row["advice"].startswith("short_of_heat")
    assert "only 42 % of the heat" in problems(result, "short_of_heat")[0]["message"]
    (served,) = simulate(*FAR, load_pct=10, flow_model="delivered").consumers.rows
    assert served["draw_kw"] == pytest.approx(20, rel=1e-4)


def test_a_consumer_that_is_short_at_the_peak_is_not_ok():
    result = design([line((0, 0), (400, 0))], [house(400, 0, kw=15)])
    assert column(result.consumers, "status") == ["short_of_heat"]


def test_a_tree_that_runs_out_of_rounds_names_a_consumer(monkeypatch):
    monkeypatch.setattr(circuit, "_MOST_TREE_ROUNDS", 1)
    with pytest.raises(engine.InputError, match=r"feature 0.*no flow brings this consumer"):
        design(*FAR, flow_model="delivered")


def test_flows_that_still_change_on_a_tree_do_not_count_as_settled(monkeypatch):
    monkeypatch.setattr(substations, "MOST_ADJUSTMENTS", 0)
    monkeypatch.setattr(circuit, "_MOST_TREE_ROUNDS", 40)
    with pytest.raises(engine.InputError, match=r"feature 0.*no flow brings this consumer"):
        design(*FAR, flow_model="delivered")
