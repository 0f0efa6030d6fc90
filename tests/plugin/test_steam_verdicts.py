"""Small steam networks that once got a wrong verdict."""

import pytest
from published_verdicts import cells, found, run_case

from heatmains.plugin.verdicts import verdict


def test_a_plant_in_vacuum_casts_doubt(cases):
    results = run_case(cases, "steam-gauge-value", "steam")
    (warning,) = found(results, "vacuum")
    assert "81 °C" in warning["message"]
    assert "gauge pressure, enter 1.51" in warning["message"]
    assert "in doubt" in verdict(results)


def test_a_dead_leg_condenses_and_has_traps(cases):
    results = run_case(cases, "steam-dead-leg", "steam")
    assert results["CONDENSED_KG_H"] == pytest.approx(143, abs=1)
    assert results["DRIP_TRAPS"] == 14
    assert "dead_leg" in cells(results, "PIPES", "advice")[1]
    assert [each["value"] for each in found(results, "dead_leg")] == pytest.approx([1000], rel=1e-3)
