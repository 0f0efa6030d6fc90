"""Where features meet, mass and heat balance, and a design that passes can be simulated so."""

import pytest

from helpers import column, problems
from mixed_networks import MEDIA, mixed_network

CIRCUITS = ("hot_water", "chilled", "condenser")


def unbalanced_flow(result):
    """The most kg/s that any node gains or loses, over the plants' flow."""
    left = dict.fromkeys(column(result.nodes, "node_id"), 0.0)
    for row in result.plants.rows:
        left[row["node_id"]] += row["flow_kg_s"]
    for row in result.consumers.rows:
        left[row["node_id"]] -= row["flow_kg_s"]
    for pipe in result.pipes.rows:
        if pipe["flow_kg_s"]:
            left[pipe["from_node"]] -= pipe["flow_kg_s"]
            left[pipe["to_node"]] += pipe["flow_kg_s"] - (pipe.get("cond_kg_h") or 0) / 3600
    return max(map(abs, left.values())) / result.plant_flow_kg_s


def assert_balanced(mixed, result):
    # Under diversity a fork passes on more than it gets.
    if mixed.settings.get("diversity") != "winter":
        assert unbalanced_flow(result) < 1e-6
    if mixed.medium == "hot_water":
        taken = sum(column(result.consumers, "draw_kw")) + result.heat_loss_kw
        assert sum(column(result.plants, "heat_kw")) == pytest.approx(taken, rel=1e-6)


def assert_each_state_balances(design):
    solved = [row for row in design.states.rows if row.get("heat_kw")]
    assert {row["state"] for row in solved} >= {"peak", "part_load", "lowest_load"}
    for row in solved:
        assert row["flow_kg_s"] == pytest.approx(row["drawn_kgs"], rel=1e-6)
        assert row["heat_kw"] == pytest.approx(row["draw_kw"] + row["loss_kw"], rel=1e-6)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("medium", MEDIA)
def test_a_design_balances_and_its_verdict_holds_when_it_is_simulated(medium, seed):
    mixed = mixed_network(medium, seed)
    design = mixed.designed()
    simulation = mixed.simulated(design)
    assert_balanced(mixed, design)
    assert_balanced(mixed, simulation)
    assert simulation.feasible or not design.feasible
    assert simulation.plant_flow_kg_s == pytest.approx(design.plant_flow_kg_s, rel=0.005)
    if medium in CIRCUITS:
        assert_each_state_balances(design)
        assert_balanced(mixed, mixed.simulated(design, load_pct=30))
        weak = mixed.simulated(design, pump_head_bar=0.6 * simulation.pump_head_bar)
        assert_balanced(mixed, weak)
        assert not weak.feasible
        assert weak.plant_flow_kg_s < simulation.plant_flow_kg_s


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("limit", ["max_pressure_bar", "max_pump_head_bar"])
@pytest.mark.parametrize("medium", ["hot_water", "chilled"])
def test_a_design_at_its_very_limit_holds_when_it_is_simulated(medium, limit, seed):
    """The limit is 10 Pa above what the sizes need that are chosen without it."""
    mixed = mixed_network(medium, seed)
    mixed.settings.update(pressure_holding="return", design_rules="none")
    free = mixed.designed()
    needed = column(free.plants, "head_bar")
    if limit == "max_pressure_bar":
        needed = filter(None, column(free.pipes, "p_max_bar"))
    mixed.settings[limit] = max(needed) + 1e-4
    design = mixed.designed()
    simulation = mixed.simulated(design)
    assert simulation.feasible or not design.feasible


def test_plants_that_share_water_are_simulated_with_the_shares_of_the_design():
    mixed = mixed_network("hot_water", 44)
    design = mixed.designed()
    simulation = mixed.simulated(design)
    assert problems(design, "shared_water")
    assert not problems(simulation, "plant_assumed")
    designed = column(design.plants, "heat_kw")
    assert column(simulation.plants, "heat_kw") == pytest.approx(designed, rel=1e-4)
    assert (design.feasible, simulation.feasible) == (True, True)
