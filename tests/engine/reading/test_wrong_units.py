"""Values that can be read, but are in another unit."""

import pytest
from pytest import approx

from helpers import design, house, line, problems, route

STREET = [line((0, 0), (300, 0))]


def row_of(loads, field="kw", **properties):
    return [house(20 * (n + 1), 0, **{field: x}, **properties) for n, x in enumerate(loads)]


def doubts(result):
    return [p["message"] for p in problems(result, "implausible")]


@pytest.mark.parametrize(
    ("number", "unit", "cause"),
    [
        (25_000, "kW", "probably in kWh/a, W."),
        (25_000, "MWh/a", "probably in kWh/a, W."),
        (15, "MW", "MWh/a, kW."),
        (15, "kg/s", "MWh/a, kW."),
        (0.02, "kW", "probably in MW,"),
        (25, "kWh/a", "MWh/a, kW, or a thousands mark"),
        (15, "W", "MWh/a, kW,"),
    ],
)
def test_loads(number, unit, cause):
    (told,) = doubts(design(STREET, row_of([number] * 12), load_unit=unit, method="gradient"))
    assert cause in told


def test_a_route_says_so_too():
    assert len(doubts(route(STREET, row_of([25_000] * 3)))) == 1


def test_the_name_of_a_field_tells_what_its_numbers_cannot():
    houses = row_of([25, 30], "heat_mwh")
    assert "suggests MWh/a" in doubts(design(STREET, houses, load_field="heat_mwh"))[0]
    assert doubts(design(STREET, houses, load_field="heat_mwh", load_unit="MWh/a")) == []


def test_one_load_in_another_unit_but_not_a_hospital():
    assert doubts(design(STREET, row_of([12, 9, 15, 12_000]))) == []
    (told,) = problems(design(STREET, row_of([12, 9, 15, 45_000])), "implausible")
    assert told["src_fid"] == 3


def test_the_substations_of_a_transport_network_are_plausible():
    stations = [house(x, 0, kw=20_000) for x in (1500, 3000)]
    assert doubts(design([line((0, 0), (3000, 0))], stations)) == []


@pytest.mark.parametrize(
    ("lengths", "cause"),
    [
        ((0.1, 0.1, 0.1), "kilometres"),
        ((328, 330, 328), "feet"),
        ((10_000,) * 3, "centimetres"),
        ((1e5,) * 3, "millimetres"),
        ((100, 0.1, 104), "kilometres"),
        ((1500,) * 3, "another unit"),
        ((130, 40, 260), None),
        (("0,1 km", "328 ft", 100), None),
    ],
)
def test_lengths(lengths, cause):
    pipes = [line((x, 0), (x + 100, 0), m=m) for x, m in zip((0, 100, 200), lengths)]
    told = doubts(design(pipes, [house(300, 0)], length_field="m"))
    assert [f"100.0 m long. It is probably in {cause}" in each for each in told] == [True] * bool(
        cause
    )


def test_a_price_given_as_a_factor_is_used_and_doubted():
    routed = route([line((0, 0), (300, 0), cost=1200)], [house(300, 0)], cost_field="cost")
    result, usual = (design(pipes, [house(300, 0)]) for pipes in (routed.pipes, STREET))
    assert all("prices per metre" in doubts(each)[0] for each in (routed, result))
    assert result.pipes.rows[0]["cost"] == approx(1200 * usual.pipes.rows[0]["cost"])


def test_a_high_factor_that_only_keeps_pipes_away_is_plausible():
    streets = [line((0, 0), (300, 0), cost=1.5), line((0, 0), (0, 90), (300, 0), cost=500)]
    assert doubts(route(streets, [house(300, 0)], cost_field="cost")) == []


@pytest.mark.parametrize(
    ("setting", "value", "cause"),
    [
        ("building_height_field", 412, "above sea level"),
        ("building_height_field", 1200, "centimetres"),
        ("building_height_field", 35, None),
        ("consumer_dp_field", 70, "kPa"),
        ("consumer_dp_field", 7, "m H₂O"),
        ("consumer_dp_field", 0.07, "MPa"),
        ("consumer_dp_field", 1.5, None),
    ],
)
def test_building_heights_and_differentials(setting, value, cause):
    told = doubts(design(STREET, row_of([20] * 3, given=value), **{setting: "given"}))
    assert [cause in each for each in told] == [True] * bool(cause)
