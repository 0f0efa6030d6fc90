"""A design and its own simulation tell the same."""

import pytest
from pytest import approx

from helpers import column, house, line, point, problems
from mixed_networks import MEDIA, Mixed

from heatmains.engine import InputError

PLAIN = {"load_field": "kw", "dn_field": "dn", "design_rules": "none"}


def between_two_plants(medium, houses=(200, 800)):
    ends = (0, 200, 450, 451, 800, 1000)
    pipes = [line((a, 0), (b, 0), dn=None) for a, b in zip(ends, ends[1:])]
    consumers = [house(x, 0, kw=2 if medium == "air" else 100) for x in houses]
    return Mixed(medium, pipes, consumers, [point(0, 0), point(1000, 0)], [], dict(PLAIN))


@pytest.mark.parametrize("houses", [(200, 800), (200, 450, 451, 800), (200,)])
@pytest.mark.parametrize("medium", MEDIA)
def test_what_a_design_left_open_between_two_plants_stays_open(medium, houses):
    mixed = between_two_plants(medium, houses)
    design = mixed.designed()
    simulation = mixed.simulated(design)
    assert simulation.trench_m == approx(design.trench_m)
    assert len(problems(simulation, "open")) == len(design.plants) - 1
    flows = column(design.plants, "flow_kg_s")
    assert column(simulation.plants, "flow_kg_s") == approx(flows, rel=1e-3)


def test_a_pipe_that_was_never_built_does_not_stand_in_for_a_stopped_plant():
    mixed = between_two_plants("hot_water")
    design = mixed.designed()
    mixed.plants = [point(0, 0, flow=None), point(1000, 0, flow=0)]
    simulation = mixed.simulated(design, plant_flow_field="flow")
    assert (simulation.connected, simulation.feasible) == (1, False)


def test_a_new_consumer_at_an_idle_pipe_is_told_of_the_missing_size():
    mixed = between_two_plants("hot_water")
    design = mixed.designed()
    mixed.consumers.append(house(450, 0, kw=50))
    with pytest.raises(InputError, match="no size"):
        mixed.simulated(design)


def long_street(dn=None, **settings):
    pipes = [line((x, 0), (x + 500, 0), dn=dn) for x in range(0, 2000, 500)]
    houses = [house(x, 0, kw=100) for x in range(500, 2001, 500)]
    settings = {**PLAIN, "diversity": "none", **settings}
    return Mixed("hot_water", pipes, houses, [point(0, 0)], [], settings)


@pytest.mark.parametrize("holding", ["free", "return"])
@pytest.mark.parametrize("limit", ["max_pressure_bar", "max_pump_head_bar"])
@pytest.mark.parametrize("dn", [None, 50])
def test_cooled_water_breaks_no_limit_that_the_design_passed(dn, limit, holding):
    """New pipes are laid wider; with fixed ones the design fails as its simulation does."""
    mixed = long_street(dn, pressure_holding=holding, pump_inlet_bar=2)
    loose = mixed.designed()
    assert mixed.simulated(loose).pump_head_bar > loose.pump_head_bar + 2e-4
    mixed.settings[limit] = loose.pump_head_bar + 1e-4 + 2 * (limit == "max_pressure_bar")
    design = mixed.designed()
    assert design.feasible == mixed.simulated(design).feasible == (dn is None)


@pytest.mark.parametrize("control", ["worst_point", "constant_head"])
def test_both_pump_the_heat_that_is_sold(control):
    mixed = long_street(65, pump_control=control, full_load_hours=2000)
    design = mixed.designed()
    simulation = mixed.simulated(design)
    # The simulation's flows also make up for what the pipes lose.
    made = simulation.production_mwh_a / simulation.heat_sold_mwh_a
    assert 1 < simulation.pump_mwh_a / design.pump_mwh_a < 1.1 * made
    for row in simulation.states.rows:
        assert row["heat_kw"] - row["loss_kw"] == approx(row["load_pct"] / 100 * 400, rel=0.01)


def with_second_plant(pump, **settings):
    mixed = long_street(65)
    design = mixed.designed()
    mixed.plants = [point(0, 0, flow=None), point(2000, 0, flow=1.0, **pump)]
    return mixed.simulated(design, plant_flow_field="flow", **settings)


@pytest.mark.parametrize(("rated_bar", "warnings"), [(0.1, 1), (8, 0)])
def test_a_measured_flow_is_kept_and_held_against_the_curve(rated_bar, warnings):
    result = with_second_plant({"rated_m3h": 4, "rated_bar": rated_bar}, heat_field="kw")
    assert column(result.plants, "flow_kg_s")[1] == approx(1.0)
    assert len(problems(result, "pump_curve")) == warnings


def test_a_second_plant_says_that_its_control_is_not_used():
    pump = {"rated_m3h": 4, "rated_bar": 8}
    assert not problems(with_second_plant(pump), "no_effect")
    (warning,) = problems(with_second_plant({**pump, "set_ctrl": "constant_speed"}), "no_effect")
    assert "constant_speed" in warning["message"] and warning["src_fid"] == 1
