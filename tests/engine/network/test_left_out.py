"""Consumers that a route left out."""

from helpers import column, design, house, line, route


def test_a_design_keeps_the_reason_for_which_the_route_left_a_building_out():
    houses = [house(50, 10, kw=200), house(100, 400), house(900, 10, kw=5), house(60, 10, kw=0)]
    routed = route([line((0, 0), (1000, 0))], houses, min_density_mwh_m=0.5)
    reasons = ["ok", "unconnected", "low_density", "bad_load"]
    assert column(routed.consumers, "status") == reasons
    result = design(routed.pipes, routed.consumers)
    assert column(result.consumers, "status") == reasons
    told = {p["src_fid"]: p for p in result.problems.rows if p["layer"] == "consumers"}
    assert [(told[fid]["code"], told[fid]["severity"]) for fid in (1, 2)] == [
        ("unconnected", "warning"),
        ("low_density", "info"),
    ]
    assert "The route left this building out, because" in told[1]["message"]
    assert column(design(result.pipes, result.consumers).consumers, "status") == reasons


def test_without_a_known_reason_it_is_not_routed():
    houses = [house(50, 0, routed=1, status="unconnected"), house(80, 0, routed=0, status="let")]
    result = design([line((0, 0), (100, 0))], [*houses, house(90, 0, routed=0, status="ok")])
    assert column(result.consumers, "status") == ["ok", "not_routed", "not_routed"]
