"""A ring of fixed and new pipes is opened at a new one, whatever flows in it."""

import pytest
from pytest import approx

from helpers import CRS, OTHER_MEDIA, column, house, line, point, problems

from heatmains import engine


def settings(medium):
    units = {"load_unit": "m3/h"} if medium == "air" else {}
    return {"load_field": "kw", "dn_field": "dn", "medium": medium, **units}


def designed(medium, pipes, houses):
    job = getattr(engine, OTHER_MEDIA[medium].job)
    return job(pipes, houses, point(0, 0), CRS, **settings(medium))


def square(*sizes):
    corners = [(0, 0), (200, 0), (200, 200), (0, 200), (0, 0)]
    return [line(a, b, dn=dn) for a, b, dn in zip(corners, corners[1:], sizes)]


@pytest.mark.parametrize("medium", OTHER_MEDIA)
@pytest.mark.parametrize("sizes", [(100, 100, 100, None), (None, 100, 100, None)])
def test_no_fixed_pipe_is_taken_as_shut(medium, sizes):
    houses = [house(200, 0, kw=60), house(200, 200, kw=60), house(0, 200, kw=60)]
    design = designed(medium, square(*sizes), houses)
    assert design.feasible and not problems(design, "taken_as_shut")
    (opened,) = (row for row in design.pipes.rows if row["status"] == "open")
    assert sizes[opened["src_fid"]] is None
    given = {**settings(medium), "design_rules": "practice"}
    again = engine.simulate(design.pipes, houses, point(0, 0), CRS, **given)
    name = "p_s_bar" if medium in ("gas", "air", "steam") else "dp_bar"
    assert column(again.consumers, name) == approx(column(design.consumers, name), 1e-3)


@pytest.mark.parametrize("medium", ["gas", "steam", "chilled"])
def test_a_new_pipe_still_relieves_fixed_ones_that_are_too_small(medium):
    houses = [house(200, 0, kw=2), house(200, 200, kw=2), house(0, 200, kw=3000)]
    design = designed(medium, square(25, 25, 25, None), houses)
    (new,) = (row for row in design.pipes.rows if row["src_fid"] == 3)
    assert new["dn"] > 25 and problems(design, "taken_as_shut")
