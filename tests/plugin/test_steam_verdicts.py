"""Small steam networks that once got a wrong verdict."""

from published_verdicts import found, run_case

from heatmains.plugin.labels import verdict


def test_a_plant_in_vacuum_casts_doubt(cases):
    results = run_case(cases, "steam-gauge-value", "steam")
    (warning,) = found(results, "vacuum")
    assert "81 °C" in warning["message"]
    assert "gauge pressure, enter 1.51" in warning["message"]
    assert "in doubt" in verdict(results)
