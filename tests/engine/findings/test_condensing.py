"""Many like findings."""

from collections import Counter

from helpers import column, design, house, line, problems, route

from heatmains.engine.findings import input_findings, limit_findings, site_findings
from heatmains.engine.findings.condensing import condensed, tally


def test_the_greatest_stay_and_one_counts_the_rest():
    result = design([line((0, 0), (900, 0))], [house(10 * n, n) for n in range(1, 81)])
    assert [p["value"] for p in problems(result, "service_added")] == list(range(80, 60, -1))
    (rest,) = problems(result, "more_findings")
    assert rest["message"].startswith("60 more findings with the code service_added")


def test_every_consumer_that_is_left_out_keeps_its_status():
    houses = [house(50, 0), *(house(n, 500) for n in range(130))]
    for job in (design, route):
        result = job([line((0, 0), (200, 0))], houses)
        assert Counter(column(result.consumers, "status")) == {"ok": 1, "unconnected": 130}
        counted = problems(result, "more_findings")[0]["value"]
        assert (len(problems(result, "unconnected")), counted, result.unconnected) == (100, 30, 130)


def test_gaps_and_broken_limits_all_stay_and_a_second_pass_changes_nothing():
    some = (input_findings.GAP, limit_findings.LOW_DP, input_findings.SNAPPED)
    once = condensed(kind.at((n, 0), value=n) for kind in some for n in range(500))
    assert Counter(f.kind for f in once) == dict(
        zip((*some, site_findings.MORE_FINDINGS), (500, 500, 20, 1))
    )
    assert condensed(once) == once
    assert tally(once) == dict.fromkeys(some, 500)
