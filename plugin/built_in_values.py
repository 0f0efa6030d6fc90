"""The values of a scenario that follow its ASSUMPTIONS and EURO_RATE.

A scenario holds every value as it counts. One that equals the built-in value follows it, unless
it is `pinned`: the user entered just that. So what a release stored needs no migration.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from .form_contents import declarations

Values = Mapping[str, Any]


def built_in_values(settings: Values) -> dict[str, Any]:
    """Of the settings that have one, whatever the user entered for them."""
    assumed = settings["ASSUMPTIONS"], settings["EURO_RATE"] or 1.0
    declared = declarations(settings["MEDIUM"])
    return {key: s.assumed(*assumed).default for key, s in declared.items() if s.is_assumed}


def emptied(settings: Values, pinned: Collection[str] = ()) -> dict[str, Any]:
    """As a script would give them: None for each value that follows."""
    built_in = built_in_values(settings)
    following = (key for key in built_in if settings[key] == built_in[key] and key not in pinned)
    return {**settings, **dict.fromkeys(following)}


def filled(entered: Values) -> tuple[dict[str, Any], tuple[str, ...]]:
    """The other way round: the values as they count, and the pinned keys."""
    built_in = built_in_values(entered)
    following = {key: value for key, value in built_in.items() if entered[key] is None}
    pinned = (key for key in built_in if key not in following and entered[key] == built_in[key])
    return {**entered, **following}, tuple(pinned)
