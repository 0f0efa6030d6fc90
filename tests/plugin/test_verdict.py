"""The verdict says what was not checked."""

import pytest

from helpers import design, house, line, point

from heatmains.plugin.verdicts import verdict, verdict_severity

NO_SLOPE = "Without elevations, no slope was checked."
NO_HOT_WATER = "No hot-water peaks were added."


def numbers_of(start_z=(), end_z=(), flats=0):
    layers = [line((0, 0, *start_z), (100, 0, *end_z))], [house(100, 0, flats=flats)], point(0, 0)
    return design(*layers, dwellings_field="flats", design_rules="practice").numbers


@pytest.mark.parametrize(
    ("given", "missing"),
    [
        ({}, [NO_SLOPE, NO_HOT_WATER]),
        ({"start_z": [100], "end_z": [100], "flats": 4}, [NO_SLOPE]),
        ({"start_z": [100], "end_z": [103]}, [NO_HOT_WATER]),
        ({"start_z": [100], "end_z": [103], "flats": 4}, []),
    ],
)
def test_it_names_what_was_not_checked(given, missing):
    numbers = numbers_of(**given)
    met = "All limits are met, and every consumer is connected."
    assert verdict(numbers) == " ".join((met, *missing))
    assert verdict_severity(numbers) == "info"


def test_of_an_earlier_result_it_claims_nothing():
    stored = {name: value for name, value in numbers_of().items() if not name.startswith("HAS_")}
    assert verdict(stored) == "All limits are met, and every consumer is connected."
