"""A name that may be a person's is shown only if NAME_FIELD asks for it."""

import pytest

from helpers import design, house, line, problems

OWNER = {"name": "Familie Müller"}


def named(fields, **settings):
    houses = [house(50, 10), house(50, 3000, **fields)]
    (found,) = problems(design([line((0, 0), (100, 0))], houses, **settings), "unconnected")
    return found["message"].split("(layer")[0].strip() if "(layer" in found["message"] else ""


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        (OWNER, ""),
        ({"gebaeudename": "Haus Müller"}, ""),
        ({**OWNER, "adresse": "Markt 1"}, "Markt 1"),
        ({**OWNER, "building": "yes"}, ""),
        ({**OWNER, "building": "office"}, ""),
        ({**OWNER, "building": "house", "amenity": "childcare"}, ""),
        ({**OWNER, "nutzung": "Schule"}, ""),
        ({"name": "Talschule", "building": "school"}, "Talschule"),
        ({"name": "Rathaus", "amenity": "townhall", "adresse": "Markt 1"}, "Rathaus, Markt 1"),
        ({"other_tags": '"name"=>"Stadtbad","leisure"=>"sports_centre"'}, "Stadtbad"),
    ],
)
def test_only_a_public_building_is_named_unasked(fields, name):
    assert named(fields) == name


def test_the_chosen_field_names_any_building():
    assert named(OWNER, name_field="name") == "Familie Müller"
