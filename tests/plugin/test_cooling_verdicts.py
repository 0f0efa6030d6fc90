"""Small cooling networks that once got a wrong verdict."""

from published_verdicts import cells, run_case

from heatmains.plugin.labels import verdict


def test_a_consumer_with_a_part_of_its_cooling_is_not_ok(cases):
    results = run_case(cases, "cooling-arrives-warm", "cooling")
    assert cells(results, "CONSUMERS", "status") == ["short_of_cooling"]
    assert cells(results, "NODES", "status") == ["ok", "short_of_cooling"]
    assert "short of cooling: 1" in verdict(results)
    assert "All limits are met" not in verdict(results)
