"""What the estimate alone would miss: heights, a second plant, and pipes off the corridors."""

import numpy as np
import pytest
from pytest import approx

from cases import village_layers
from helpers import CRS, column, dem, house, line, point

from heatmains.engine import plan


def planned(streets, houses, plants=None, **settings):
    plants = plants or point(0, 0)
    return plan(streets, houses, plants, CRS, load_field="kw", **{"tariff_mwh": 180, **settings})


@pytest.mark.parametrize("rise", [250, -250])
def test_a_feasible_network_at_the_plants_height_beats_one_that_breaks_the_limits(rise):
    streets = [line((0, 0), (400, 0))]
    houses = [house(x, 10, kw=200) for x in (50, 100, 150, 350, 390)]
    hill = {"dem": dem(lambda x, y: 300 + rise * np.clip((x - 200) / 100, 0, 1), cell=10)}
    assert not planned(streets, houses, **hill).feasible
    result = planned(streets, houses, connect="value", **hill)
    assert result.feasible
    assert column(result.consumers, "status") == ["ok"] * 3 + ["unprofitable"] * 2
    assert result.npv == approx(planned(streets, houses[:3], **hill).npv)


def test_a_house_joins_a_neighbours_pipe_where_its_own_street_does_not_pay():
    """With all, the small house is fed from its lane. The main alone is too far for it."""
    main, lane = line((0, 0), (200, 0)), line((0, 0), (-300, 0), (-300, 64), (200, 64))
    houses = [house(100, 25, kw=300), house(118, 56, kw=18)]
    result = planned(
        [main, lane], [*houses, *(house(x, 150, kw=1) for x in (50, 150))], connect="value"
    )
    assert column(result.consumers, "status") == ["ok"] * 2 + ["unprofitable"] * 2
    assert result.npv > planned([main], houses[:1]).npv


@pytest.mark.slow
def test_two_full_plants_beat_either_alone_in_the_village():
    streets, houses, plant = village_layers()
    corner = max((each["geometry"]["coordinates"] for each in houses["features"]), key=sum)
    places = plant["features"][0]["geometry"]["coordinates"], [corner[0] + 12, corner[1] + 12]
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": xy},
            "properties": {"kw": 900},
        }
        for xy in places
    ]
    asked = {"plant_capacity_field": "kw", "assumptions": "de_2026", "tariff_mwh": 300}
    result = plan(
        streets,
        houses,
        {**plant, "features": features},
        load_field="peak_kw",
        connect="value",
        **asked,
    )
    assert result.feasible
    assert all(700 < each <= 900 for each in column(result.plants, "heat_kw"))
    assert result.npv > 2_220_000  # CONNECT=all, with what each plant would choose alone
