"""A pipe that is named as plastic does not pass unremarked with the ratings of steel."""

import pytest

from helpers import CRS, dem, design, house, line, point, problems, route, simulate

from heatmains import engine

HOUSES = [house(500, 0, kw=100)]


def pipe(size="CALPEX 63/126"):
    return [line((0, 0), (500, 0), dn=size)]


def limits(result):
    found = problems(result, "product_rating")
    return sorted(each["limit_val"] for each in found if "named as plastic" in each["message"])


def test_every_job_doubts_hot_plastic():
    hot, streets = {"supply_temp_c": 120}, [line((0, 3), (500, 3))]
    laid = route(streets, HOUSES, existing_pipes=pipe(), **hot)
    planned = engine.plan(
        streets, HOUSES, point(0, 0), CRS, load_field="kw", existing_pipes=pipe(), **hot
    )
    drawn = design(pipe(), HOUSES, dn_field="dn", **hot)
    later = [simulate(each.pipes, HOUSES, **hot) for each in (planned, drawn)]
    later += [design(laid.pipes, HOUSES, **hot), simulate(pipe(), HOUSES, **hot)]
    for result in (planned, drawn, *later):
        assert limits(result) == [80]
        assert result.numbers["DOUBTS"] == 1
        assert "in_is_plastic" not in result.pipes.rows[0]


def test_a_deep_valley_presses_plastic_too_hard():
    valley = dem(lambda x, y: 100 + abs(x - 250) / 4)
    assert limits(simulate(pipe(), HOUSES, supply_temp_c=75, dem=valley)) == [7]


@pytest.mark.parametrize(
    ("size", "supply_c"),
    [("CALPEX 63/126", 80), ("KMR PE 50/125", 120), ("DN 50 PE-Mantel", 120), (50, 120)],
)
def test_steel_and_plastic_within_its_ratings_pass(size, supply_c):
    assert not limits(simulate(pipe(size), HOUSES, supply_temp_c=supply_c))


def test_a_pipe_that_is_sized_anew_is_no_plastic():
    assert not limits(design(pipe(), HOUSES, supply_temp_c=120))
    result = route(pipe(), [house(500, 0, kw=3000)], existing_pipes=pipe())
    assert "is_plastic" not in result.pipes.rows[0]


def test_a_plastic_product_has_its_own_ratings():
    assert not limits(simulate(pipe(), HOUSES, supply_temp_c=90, catalogue="pex_twin"))


@pytest.mark.parametrize(("medium", "count"), [("steam", 1), ("chilled", 0), ("gas", 0)])
def test_other_media(medium, count):
    result = engine.simulate(
        pipe("PE 63"), HOUSES, point(0, 0), CRS, load_field="kw", medium=medium
    )
    assert len(limits(result)) == count
