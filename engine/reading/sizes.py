"""Pipe sizes as utilities write them: `DN50/125`, `2x DN 50`, `da 63`, `60,3x2,9`, `2"`."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping

from ..base.numbers import plain

# fmt: off
# The DN of each outer diameter in mm, and of each size in inches
_STEEL = {
    21.3: 15, 26.9: 20, 33.7: 25, 42.4: 32, 48.3: 40, 60.3: 50, 76.1: 65, 88.9: 80, 114.3: 100,
    139.7: 125, 168.3: 150, 219.1: 200, 273.0: 250, 323.9: 300, 355.6: 350, 406.4: 400, 457.2: 450,
    508.0: 500, 610.0: 600, 711.0: 700, 813.0: 800, 914.0: 900, 1016.0: 1000,
}
_PLASTIC = {
    20.0: 15, 25.0: 20, 32.0: 25, 40.0: 32, 50.0: 40, 63.0: 50, 75.0: 65, 90.0: 80, 110.0: 100,
    125.0: 100, 140.0: 125, 160.0: 150,
}
_COPPER = {18.0: 15, 22.0: 20, 28.0: 25, 35.0: 32, 42.0: 40, 54.0: 50}
_INCHES = {
    0.5: 15, 0.75: 20, 1.0: 25, 1.25: 32, 1.5: 40, 2.0: 50, 2.5: 65, 3.0: 80,
    **{float(size): 25 * size for size in (4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40)},
}
# fmt: on
_NOMINAL = set(_STEEL.values())
_ROUNDED_MM = 0.45  # an outer diameter may be written in whole millimetres, as 60 for 60.3
_LONGEST = 64  # letters; a longer text is no size, and would only slow the patterns down

_N = r"\d+(?:\.\d+)?"
_FRACTIONS = str.maketrans({"¼": " 1/4", "½": " 1/2", "¾": " 3/4"})
# Numbers that are no size: the count of pipes, a material's grade, a rating, an insulation series
_NO_SIZE = re.compile(
    rf"(?<![\d.])[12] ?x(?= ?[\da-zø⌀])|(?<![a-z])(?:pn|sdr|serie|series|ds) ?{_N}"
    r"|(?<![a-z])(?:pe ?(?:80|100)|st ?3[57](?:\.\d)?|p235)(?=\D+\d)"
)
_IN_INCHES = re.compile(
    rf"\D*?(?P<whole>{_N}(?![\d/]))?[ -]?(?:(?P<over>[13])/(?P<under>[24]))? ?"
    r"""(?P<unit>"|''|′′|”|in\b|inch|zoll)?\D*"""
)
_IN_MM = re.compile(
    rf"(?P<before>[^\d-]*(?:(?<=[a-z])-\D*)?)(?P<size>{_N})(?: ?x ?(?P<wall>{_N}))?"
    rf"(?: ?\+ ?(?:dn ?)?(?P<twin>{_N})(?: ?x ?{_N})?)?"
    rf"(?:(?: ?[/(-] ?| )(?:da ?)?(?P<casing>{_N}))?(?P<after>\D*)"
)
_NOMINAL_WORDS = {"dn", "nw"}
_OUTER_WORDS = {"da", "de", "od", "ad"}
_DIAMETER_WORDS = {"d", "ø", "⌀"}
_PLASTIC_WORDS = {"pex", "pexa", "pe", "pb", "pp", "pert", "pmr", "hdpe", "pehd"}
_COPPER_WORDS = {"cu", "kupfer", "copper"}
_STEEL_WORDS = {"kmr", "smr", "st", "stahl", "steel", "twin", "duo", "uno", "mm", "x"}


def nominal_size(number: float) -> float:
    """A bare number is a DN, unless it has the decimals of a steel pipe's outer diameter."""
    return number if number.is_integer() else _STEEL.get(round(number, 1), number)


def read_size(cell: object) -> float:
    """The DN that a text names, or NaN if it names none or leaves a choice.

    >>> [read_size(text) for text in ("DN50/125", "PEX 63", "60,3x2,9", '1 1/2"', "DN 50/40")]
    [50.0, 50.0, 50.0, 40.0, nan]
    """
    text = _cleaned(cell)
    inches = _IN_INCHES.fullmatch(text)
    if inches and (inches["unit"] or "nps" in text):
        size = float(inches["whole"] or 0) + int(inches["over"] or 0) / int(inches["under"] or 1)
        return float(_INCHES.get(size, math.nan))
    match = _IN_MM.fullmatch(text)
    return float(_from_millimetres(match)) if match else math.nan


def read_outer_size(cell: object) -> float:
    """The outer diameter that a text names, where plastic pipes go by that. Else NaN.

    >>> [read_outer_size(text) for text in ("PE 32", "PE100 da 110x10", "DN 63", "St 50", '2"')]
    [32.0, 110.0, 63.0, nan, nan]
    """
    match = _IN_MM.fullmatch(_cleaned(cell))
    if not match or match["twin"] or match["casing"] or '"' in match["after"]:
        return math.nan
    size, wall = float(match["size"]), float(match["wall"] or 0)
    words = set(re.findall(r"[a-z]+|[ø⌀]", f"{match['before']} {match['after']}"))
    known = _NOMINAL_WORDS | _OUTER_WORDS | _DIAMETER_WORDS | _PLASTIC_WORDS | {"mm", "hd"}
    return size if words <= known and wall < size / 4 else math.nan


def _cleaned(cell: object) -> str:
    """Without the numbers that are no size."""
    text = plain(str(cell).translate(_FRACTIONS)).replace(",", ".").replace("×", "x")
    if len(text) > _LONGEST:
        return ""
    return " ".join(_NO_SIZE.sub(" ", text.replace("*", "x")).split())


def _from_millimetres(match: re.Match[str]) -> float:
    size, wall, twin, casing = (
        float(match[name] or math.nan) for name in ("size", "wall", "twin", "casing")
    )
    # Two different carriers, or a second number that is no wall or casing of the first
    least_casing = max(75, size + min(0.3 * size, 150))
    if size == 0 or abs(twin - size) > 0 or wall > size / 4 or casing < least_casing:
        return math.nan
    before, after = (set(re.findall(r"[a-z]+|[ø⌀]", match[side])) for side in ("before", "after"))
    words = before | after
    if before & _NOMINAL_WORDS:
        return size
    for names, outer in ((_COPPER_WORDS, _COPPER), (_PLASTIC_WORDS, _PLASTIC)):
        if words & names:
            return _of_outer(size, outer)
    by_outer = _of_outer(size, {**_STEEL, **_PLASTIC})
    if words & _OUTER_WORDS or wall > 0:
        return by_outer
    if words - _STEEL_WORDS - _DIAMETER_WORDS - _NOMINAL_WORDS:
        return math.nan  # such as a street's name with a house number
    if size not in _NOMINAL:
        return by_outer
    return math.nan if words & _DIAMETER_WORDS and size in _PLASTIC else size


def _of_outer(diameter: float, table: Mapping[float, int]) -> float:
    nearest = min(table, key=lambda outer: abs(outer - diameter))
    return table[nearest] if abs(nearest - diameter) <= _ROUNDED_MM else math.nan
