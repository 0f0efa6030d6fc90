"""A unit that is a word must reach the translators."""

import re

from translations import wanted

from heatmains.engine.media import DECLARED, DECLARED_FIELDS


def test_every_unit_in_words_is_offered_for_translation():
    units = {each.unit for each in (*DECLARED.values(), *DECLARED_FIELDS.values())}
    in_words = {unit for unit in units if re.search("[a-z]{3}", re.sub("m?bar", "", unit))}
    assert "years" in in_words
    assert in_words <= set(wanted())
