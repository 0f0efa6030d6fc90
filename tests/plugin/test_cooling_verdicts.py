"""Small cooling networks that once got a wrong verdict."""

import pytest
from published_verdicts import cells, found, run_case

from heatmains.plugin.verdicts import verdict


def test_a_consumer_with_a_part_of_its_cooling_is_not_ok(cases):
    results = run_case(cases, "cooling-arrives-warm", "cooling")
    assert cells(results, "CONSUMERS", "status") == ["short_of_cooling"]
    assert cells(results, "NODES", "status") == ["ok", "short_of_cooling"]
    assert "short of cooling: 1" in verdict(results)
    assert "All limits are met" not in verdict(results)


def test_the_pumps_work_counts_against_the_chillers_capacity(cases):
    results = run_case(cases, "chiller-pump-heat", "cooling", DESIGN_RULES="practice")
    assert results["PLANT_HEAT_KW"] == pytest.approx(10_207, abs=1)
    assert cells(results, "PLANTS", "heat_kw") == pytest.approx([results["PLANT_HEAT_KW"]])
    assert not results["FEASIBLE"]
    assert [row["limit_val"] for row in found(results, "plant_capacity")] == [10_100]


def test_a_tall_building_that_widens_the_pipes_is_named(cases):
    results = run_case(cases, "cooling-tall-building", "cooling", DESIGN_RULES="practice")
    (warning,) = found(results, "tall_building")
    assert (warning["layer"], warning["value"]) == ("consumers", 120)
    assert "46 % less" in warning["message"]
    assert "heat exchanger" in warning["message"]
