"""A setting of one medium neither acts on another nor is passed over by its design."""

import pytest

from heatmains import engine
from heatmains.engine.settings import MEDIA, PLANS, Settings, settings_of


@pytest.mark.parametrize(
    ("job", "key", "value"),
    [
        ("cooling", "min_supply_temp_c", 60),
        ("cooling", "place_stations", "auto"),
        ("gas", "plant_capacity_field", "kw"),
        ("steam_plan", "max_pressure_bar", 6),
    ],
)
def test_a_design_refuses_it(job, key, value):
    with pytest.raises(engine.InputError, match=f"{key.upper()}.*does not apply"):
        Settings.read({key: value}, job)


def test_a_route_is_as_without_it():
    plain = {"medium": "chilled"}
    given = {**plain, "min_supply_temp_c": 60}
    assert Settings.read(given, "route") == Settings.read(plain, "route")


@pytest.mark.parametrize("job", [*PLANS, *PLANS.values()])
def test_all_that_a_job_offers_is_taken_for_each_of_its_media(job):
    given = {each.key: each.default for each in settings_of(job)}
    for name in (name for name, each in MEDIA.items() if each.job == PLANS.get(job, job)):
        assert Settings.read({**given, "medium": name}, job).medium == name
