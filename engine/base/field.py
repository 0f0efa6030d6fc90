"""A field of a result table, or a returned number."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Field:
    name: str
    type: type
    label: str
    unit: str = ""
    digits: int = 2  # for display; the values are not rounded
    is_money: bool = False  # then the currency goes before the unit
    of: str = ""  # goes after the label, untranslated


def names_in(text: str) -> tuple[str, ...]:
    """Long lists of names are easier to read without quotes and commas."""
    return tuple(text.split())
