"""Prices that were entered in euros, and stayed when the currency changed."""

import pytest

from helpers import design, house, line


@pytest.mark.parametrize(("fuel", "is_doubted"), [(50, True), (50 * 7.46, False), (10, False)])
def test_an_own_price_that_was_left_in_euros_is_doubted(fuel, is_doubted):
    given = {"assumptions": "de_2026", "currency": "DKK", "euro_rate": 7.46, "heat_price_mwh": fuel}
    result = design([line((0, 0), (200, 0))], [house(200, 0, kw=300)], **given)
    assert ("euro_rate" in [row["code"] for row in result.problems.rows]) == is_doubted
    assert result.doubts == is_doubted
