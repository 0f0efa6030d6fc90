"""Tie-ins, tunnels and bridges in a route, and what it says of its streets."""

import numpy as np
import pytest
from pytest import approx

from helpers import CRS, box, column, dem, design, house, line, point, problems, route, simulate

from heatmains import engine

BY_CLASS = {"street_class_field": "highway"}


def street(*points, highway="residential", **tags):
    return line(*points, highway=highway, **tags)


def new_pipes(result):
    return [row for row in result.pipes.rows if not row["exist_dn"]]


@pytest.mark.parametrize("tags", [{"highway": "motorway"}, {"waterway": "river"}])
def test_no_link_crosses_a_barrier(tags):
    streets = [
        street((-400, 0), (600, 0)),
        line((-500, -7), (900, -7), **tags),
        street((-400, -14), (-400, 0), bridge="yes"),
        street((-400, -14), (-400, -100), (0, -100)),
    ]
    main = line((0, -100), (0, -14), (600, -14), dn=100)
    result = route(streets, [house(590, 10)], point(0, -100), existing_pipes=[main], **BY_CLASS)
    assert result.trench_m == approx(400 + 100 + 990 + 10, abs=0.1)


def test_no_link_crosses_a_building():
    streets, shed = [line((0, 14), (600, 14))], box(290, 4, 310, 10, kw=0)
    main = line((0, 14), (0, -50), (300, -50), (300, 0), dn=100)
    result = route(streets, [house(590, 24), shed], point(0, 14), existing_pipes=[main])
    assert sum(row["length_m"] for row in new_pipes(result)) == approx(600)


@pytest.mark.parametrize("end", [300, 500])  # at the main's end, and at a fork beside it
def test_a_link_costs_what_its_street_does(end):
    streets = [
        street((0, 0), (300, 0), (600, 0), highway="primary"),
        street((300, 0), (300, 200), highway="primary"),
    ]
    main = line((0, -8), (end, -8), dn=100)
    result = route(streets, [house(310, 200)], point(0, -8), existing_pipes=[main], **BY_CLASS)
    (link,) = [row for row in new_pipes(result) if row["length_m"] == approx(8)]
    assert (link["lay_factor"], link["highway"]) == (1.6, None)


def relief(height):
    return dem(lambda x, y: 100 + x / 50 + height * np.clip(1 - abs(x - 500) / 200, 0, 1))


@pytest.mark.parametrize(("kind", "height"), [("tunnel", 60), ("bridge", -60)])
def test_a_part_of_a_span_keeps_the_gradient_of_the_whole(kind, height):
    streets, houses, ground = [line((0, 0), (0, 100))], [house(500, 10, kw=300)], relief(height)
    given = {"existing_pipes": [line((0, 0), (1000, 0), dn=100, structure=kind)], "dem": ground}
    laid = route(streets, houses, **given)
    planned = engine.plan(streets, houses, point(0, 0), CRS, load_field="kw", **given)
    designed = design(laid.pipes, houses, dem=ground)
    again = design(planned.pipes, houses, dem=ground), simulate(designed.pipes, houses, dem=ground)
    for result in (laid, planned, designed, *again):
        inside, riser = column(result.pipes, "length_m")
        assert inside == approx(np.hypot(500, 10), abs=0.01)
        assert 60 < riser < 70
        assert not problems(result, "height_source")
    assert sorted(column(planned.nodes, "z_m")) == approx(sorted((100, 110, 110 + height)), abs=0.5)


def test_a_street_tunnel_that_is_left_halfway_stays_under_the_hill():
    streets = [street((0, 0), (500, 0), (1000, 0), tunnel="yes"), street((500, 0), (500, 100))]
    streets.append(street((0, 0), (0, 20)))
    result = route(streets, [house(500, 110)], dem=relief(60), **BY_CLASS)
    assert result.pipes.rows[0]["length_m"] == approx(np.hypot(500, 10), abs=0.01)


def test_a_whole_tunnel_needs_no_mark():
    main = line((0, 0), (1000, 0), dn=100, tunnel="yes")
    result = route([line((0, 0), (0, 9))], [house(1010, 0)], existing_pipes=[main], dem=relief(60))
    assert "keep_z" not in result.pipes.rows[0]


@pytest.mark.parametrize("kind", ["bridge", "tunnel"])
@pytest.mark.parametrize("before", ["no", "yes"])
def test_a_gap_at_a_portal_is_reported(kind, before):
    streets = [
        street((0, 0), (200, 0)),
        street((200, 0), (300, 0), **{kind: before}),
        street((302, 0), (400, 0), **{kind: "yes"}),
        street((400, 0), (900, 0)),
        street((0, 0), (0, 600), (900, 600), (900, 0)),
        line((301, -50), (301, 50), waterway="river"),
    ]
    (gap,) = problems(route(streets, [house(600, 15)], **BY_CLASS), "detour")
    assert (gap["xy"], gap["value"]) == ((301, 0), approx(2400 - 600))


def test_a_dead_end_under_a_bridge_is_no_gap():
    streets = [
        street((0, 0), (300, 0)),
        street((302, -50), (302, 50), bridge="yes"),
        street((302, 50), (900, 50)),
        street((0, 0), (0, 600), (900, 600), (900, 50)),
    ]
    assert not problems(route(streets, [house(600, 65)], **BY_CLASS), "detour")


def test_repairs_to_the_streets_are_one_note():
    streets = [line((100 * i + 0.3, 0), (100 * i + 100, 0)) for i in range(4)]
    result = route([*streets, streets[0]], [house(390, 10)])
    (note,) = problems(result, "streets_repaired")
    assert "close by: 3." in note["message"] and "count once: 1." in note["message"]
    assert not problems(result, "snapped") + problems(result, "duplicate")


def test_no_end_misses_by_nothing():
    result = design([line((0, 0), (100, 0)), line((100.004, 0), (200, 0))], [house(200, 0)])
    assert result.connected == 1
    assert not problems(result, "snapped")
