"""Pipe sizes as utilities write them: `DN50/125`, `2x DN 50`, `CALPEX 63/126`, `60,3x2,9`, `2"`."""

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
# These are also the diameters of casings, so they count only where the material is named.
_WIDE_PLASTIC = {180.0: 150, 225.0: 200, 250.0: 200, 280.0: 250, 315.0: 250, 355.0: 300}
_COPPER = {18.0: 15, 22.0: 20, 28.0: 25, 35.0: 32, 42.0: 40, 54.0: 50}
_INCHES = {
    0.5: 15, 0.75: 20, 1.0: 25, 1.25: 32, 1.5: 40, 2.0: 50, 2.5: 65, 3.0: 80,
    **{float(size): 25 * size for size in (4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 24, 28, 32, 36, 40)},
}
# fmt: on
_NOMINAL = set(_STEEL.values())
# Only flexible pipes have these casings, and they go by the outer diameter or by the DN.
_FLEXIBLE_CASINGS = (76, 91, 111, 126, 142, 162, 182, 202)
_LEAST_STEEL_CASING = {20.0: 90, 25.0: 90, 32.0: 110, 40.0: 110, 50.0: 125, 125.0: 225}
_ROUNDED_MM = 0.45  # an outer diameter may be written in whole millimetres, as 60 for 60.3
_LONGEST = 64  # letters; a longer text is no size, and would only slow the patterns down

_N = r"\d+(?:\.\d+)?"
_FRACTIONS = str.maketrans({"¼": " 1/4", "½": " 1/2", "¾": " 3/4"})
# Numbers that are no size: the count of pipes, a rating, an insulation series
_NO_SIZE = re.compile(
    rf"(?<![\d.])(?:[12] ?x(?= ?[\da-zø⌀])|{_N} ?bar\b)"
    rf"|(?<![a-z])(?:pn|ds|(?:dämm|daemm|iso)?(?:series?|stufe)) ?{_N}"
)
# Nor is a grade or a ratio of diameter to wall, but these tell the material.
_GRADES = {
    " pe ": re.compile(r"(?<![a-z])pe[ -]?(?:hd ?)?(?:80|100)(?![\d.]| ?[x/+] ?\d)(?:-? ?rc)?"),
    " sdr ": re.compile(rf"(?<![a-z])sdr ?{_N}"),
    " st ": re.compile(r"(?<![a-z])(?:st ?3[57](?:\.\d)?|p235(?: ?(?:gh|tr[12]))?)(?![\d.])"),
}
_TWICE = re.compile(rf"(?<![\d.])({_N}) ?[/-] ?\1(?= ?/ ?\d\d)")  # a twin pipe, as in 50-50/200
_ALSO_DN = re.compile(r"(?<![a-z+/])(?<![+/] )(?:dn|nw) ?(\d+)(?![\d.]| ?[x/+-] ?\d)")
_IN_INCHES = re.compile(
    rf"\D*?(?P<whole>{_N}(?![\d/]))?[ -]?(?:(?P<over>[13])/(?P<under>[24]))? ?"
    r"""(?P<unit>"|''|′′|”|in\b|inch|zoll)?\D*"""
)
_IN_MM = re.compile(
    rf"(?P<before>[^\d-]*(?:(?<=[a-z])-\D*)?)(?P<size>{_N})(?: ?x ?(?P<wall>{_N}))?"
    rf"(?: ?\+ ?(?:dn ?)?(?P<twin>{_N})(?: ?x ?{_N})?)?"
    rf"(?:(?: ?[/-] ?| )(?:da ?)?(?P<casing>{_N}))?(?P<after>\D*)"
)
_CASING = re.compile(r"(?:pe|pehd|hdpe|pe-hd|kunststoff|plastic)[ -]?(?:mantel|casing|jacket)")
_NOMINAL_WORDS = {"dn", "nw"}
_OUTER_WORDS = {"da", "de", "od", "ad"}
_DIAMETER_WORDS = {"d", "ø", "⌀"}
# fmt: off
# Materials, and the products that are only made of them
_PLASTIC_WORDS = {
    "pex", "pexa", "pe", "pb", "pp", "ppr", "pert", "pmr", "hdpe", "pehd", "sdr", "calpex", "cpx",
    "rauthermex", "rauvitherm", "ecoflex", "microflex", "isopex", "pexflex", "flexalen",
    "austropex",
}
_COPPER_WORDS = {"cu", "kupfer", "copper", "cuflex"}
_STEEL_WORDS = {"kmr", "smr", "st", "stahl", "steel", "premant"}
_FORM_WORDS = {
    "twin", "twinpipe", "duo", "uno", "single", "double", "einzelrohr", "doppelrohr", "rohr",
    "plus", "vl", "rl", "mm", "x",
}
# fmt: on
_MAKER_WORDS = {"logstor", "isoplus", "brugg", "rehau", "uponor"}  # these leave the material open


def nominal_size(number: float) -> float:
    """A bare number is a DN, unless it has the decimals of a steel pipe's outer diameter."""
    return number if number.is_integer() else _STEEL.get(round(number, 1), number)


def read_size(cell: object) -> float:
    """The DN that a text names, or NaN if it names none or leaves a choice.

    >>> [read_size(text) for text in ("DN50/125", "PEX 63", "60,3x2,9", '1 1/2"', "DN 50/40")]
    [50.0, 50.0, 50.0, 40.0, nan]
    """
    text = _cleaned(cell)
    size = _one_size(text)
    return _beside_product(text) if math.isnan(size) else size


def _one_size(text: str) -> float:
    inches = _IN_INCHES.fullmatch(text)
    if inches and (inches["unit"] or "nps" in text):
        size = float(inches["whole"] or 0) + int(inches["over"] or 0) / int(inches["under"] or 1)
        return float(_INCHES.get(size, math.nan))
    match = _IN_MM.fullmatch(text)
    return float(_from_millimetres(match)) if match else math.nan


def _beside_product(text: str) -> float:
    """The DN in `CASAFLEX 60/142 DN 50`, unless the product is plainly of another size."""
    sizes, rest = _ALSO_DN.findall(text), " ".join(_ALSO_DN.sub(" ", text).split())
    if len(sizes) != 1 or float(sizes[0]) not in _NOMINAL:
        return math.nan
    dn, own, product = float(sizes[0]), _one_size(rest), _IN_MM.fullmatch(rest)
    is_open = math.isnan(own) and product and float(product["casing"] or 0) > dn
    return dn if own == dn or is_open else math.nan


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


def names_plastic(cell: object) -> bool:
    """Whether the carrier is plastic. Beside steel or copper, the plastic is that of the casing.

    >>> [names_plastic(text) for text in ("CALPEX 63/126", "PEX DN 50", "KMR PE 100/200", "50")]
    [True, True, False, False]
    """
    text = _cleaned(cell)
    words = set(re.findall(r"[a-z]+", _CASING.sub(" ", text)))
    is_plastic = words & {*_PLASTIC_WORDS, "kunststoff", "plastic"}
    return bool(is_plastic) and not words & (_STEEL_WORDS | _COPPER_WORDS)


def _cleaned(cell: object) -> str:
    """Without the numbers that are no size."""
    text = plain(str(cell).translate(_FRACTIONS)).replace(",", ".").replace("×", "x")
    if len(text) > _LONGEST:
        return ""
    text = _NO_SIZE.sub(" ", re.sub("[()®]", " ", text.replace("*", "x")))
    for material, grade in _GRADES.items():
        text = grade.sub(material, text)
    return " ".join(_TWICE.sub(r"\1+\1", text).split())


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
    if words & _STEEL_WORDS and words & _PLASTIC_WORDS:  # the plastic is that of the casing
        if not (casing > 0 or words & {"kmr", "premant"}):
            return math.nan
        words -= _PLASTIC_WORDS | {"hd"}
    for names, outer in ((_COPPER_WORDS, _COPPER), (_PLASTIC_WORDS, _PLASTIC | _WIDE_PLASTIC)):
        if words & names:
            return _of_outer(size, outer)
    by_outer = _of_outer(size, {**_STEEL, **_PLASTIC})
    if words & _OUTER_WORDS or wall > 0:
        return by_outer
    if words - _STEEL_WORDS - _FORM_WORDS - _MAKER_WORDS - _DIAMETER_WORDS - _NOMINAL_WORDS:
        return math.nan  # such as a street's name with a house number
    if size not in _NOMINAL:
        return by_outer
    may_be_plastic = words & _MAKER_WORDS or casing in _FLEXIBLE_CASINGS
    may_be_plastic = may_be_plastic or casing < _LEAST_STEEL_CASING.get(size, 0)
    may_be_outer = words & _DIAMETER_WORDS or (may_be_plastic and not words & _STEEL_WORDS)
    return math.nan if may_be_outer and size in _PLASTIC else size


def _of_outer(diameter: float, table: Mapping[float, int]) -> float:
    nearest = min(table, key=lambda outer: abs(outer - diameter))
    return table[nearest] if abs(nearest - diameter) <= _ROUNDED_MM else math.nan
