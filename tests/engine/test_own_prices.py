"""Prices of the user's own that were left in euros, or do not fit the exchange rate."""

import pytest

from helpers import design, house, line, problems


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"heat_price_mwh": 50}, "look like figures in euros: HEAT_PRICE_MWH"),
        ({"tariff_mwh": 250}, "look like figures in euros: TARIFF_MWH"),
        ({"tariff_mwh": 1268, "euro_rate": 0.134}, "many times the built-in ones: TARIFF_MWH"),
        ({"tariff_mwh": 1268, "euro_rate": 1}, "many times the built-in ones: TARIFF_MWH"),
        ({"plant_cost_kw": 1.2}, "tiny fraction of the built-in ones: PLANT_COST_KW"),
        ({"heat_price_mwh": 50 * 7.46, "tariff_mwh": 1268}, None),
        ({"heat_price_mwh": 10}, None),  # waste heat
        ({"heat_price_mwh": 0}, None),
    ],
)
def test_an_own_price_that_does_not_fit_is_doubted(given, words):
    settings = {"assumptions": "de_2026", "currency": "DKK", "euro_rate": 7.46, **given}
    result = design([line((0, 0), (200, 0))], [house(200, 0, kw=300)], **settings)
    found = [*problems(result, "euro_rate"), *problems(result, "odd_price")]
    assert len(found) == result.doubts == bool(words)
    assert all(words in each["message"] for each in found)
