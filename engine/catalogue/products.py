"""Pipe products, from the rows of a catalogue."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.numbers import plain
from ..base.text import Text, excerpt
from ..base.units import BAR, MM
from ..physics.cross_section import Carrier, Casing
from ..physics.heat_loss import UValues
from ..reading.csv_table import read_csv

MAX_PRODUCTS = 200  # sizing keeps tables by pipe and product, which grow with it
LAYOUTS = ("single", "twin", "twin_horizontal", "double", "asymmetric", "triple", "egg")
_DIAMETER = (1.0, 5000.0)
RANGES = {
    "dn": _DIAMETER,
    "inner_mm": _DIAMETER,
    "roughness_mm": (0.0, 10.0),
    "cost_per_m": (0.0, 1e12),
    "u11": (0.0, 50.0),
    "u22": (0.0, 50.0),
    "u12": (0.0, 50.0),
    "outer_mm": _DIAMETER,
    "foam_mm": _DIAMETER,
    "casing_mm": _DIAMETER,
    "gap_mm": (0.0, 5000.0),
    "foam_w_mk": (0.001, 2.0),
    "max_m_s": (0.05, 150.0),
    "max_bar": (1.0, 1000.0),
    "max_temp_c": (1.0, 1000.0),
    "cont_temp_c": (1.0, 1000.0),
    "return_inner_mm": _DIAMETER,
    "return_outer_mm": _DIAMETER,
    "return_foam_mm": _DIAMETER,
    "return_casing_mm": _DIAMETER,
    "boost_inner_mm": _DIAMETER,
    "boost_outer_mm": _DIAMETER,
    "offset_mm": (-2500.0, 2500.0),
    "egg_ratio": (1.0, 1.6),
}
_WORDS = ("name", "layout", "material")
_REQUIRED = ("dn", "inner_mm", "roughness_mm")
_GEOMETRY = ("outer_mm", "foam_mm", "casing_mm", "foam_w_mk")
_ALSO_NEEDED = {
    "double": ("return_inner_mm", "return_outer_mm"),
    "asymmetric": ("offset_mm",),
    "triple": ("boost_inner_mm", "boost_outer_mm"),
}
_PLASTICS = ("pe", "pb", "pp", "pmr", "plastic", "kunststoff")
_COLD_PLASTICS = ("pvc", "hdpe", "polye", "polyp", "polyv", "rtrp", "grp", "frp", "gfk")
_THINNEST_FOAM_M = 0.5 * MM  # with less, the carriers count as touching


@dataclass(frozen=True)
class Product:
    """One row, in SI. Limits that the row leaves open are infinite."""

    name: str
    dn: float
    bore: float
    return_bore: float
    boost_bore: float
    roughness: float
    cost_per_m: float  # NaN if the row has no price
    max_velocity: float
    max_pressure: float
    max_temp_c: float
    continuous_temp_c: float
    is_steel: bool
    u: UValues | None
    layout: str | None
    casings: tuple[Casing, ...]
    foam_w_mk: float
    is_plastic: bool = False


def read_products(path: str, mark: str | None, loses_heat: bool = True) -> list[Product]:
    table = read_csv(path, (*_WORDS, *RANGES), "name, " + ", ".join(_REQUIRED), mark)
    if not 0 < len(table.lines) <= MAX_PRODUCTS:
        raise InputError(
            Text(
                "File “{name}” has {rows} rows. A catalogue needs 1 to {most}.",
                name=table.name,
                rows=len(table.lines),
                most=MAX_PRODUCTS,
            )
        )
    units = {"dn": {"dn": 1.0}, "cost_per_m": dict.fromkeys(("€", "$", "£", "eur", "chf"), 1.0)}
    numbers = {
        column: table.numbers(column, {"mm": 1.0} if column.endswith("_mm") else units.get(column))
        for column in RANGES
    }
    products = []
    for row in range(len(table.lines)):
        given = {c: float(values[row]) for c, values in numbers.items() if np.isfinite(values[row])}
        given = given if loses_heat else {**given, "u11": 0.0, "u22": 0.0, "u12": 0.0}
        name, layout, material = (table.texts(column)[row] for column in _WORDS)
        try:
            products.append(product(name, layout, material, given))
        except InputError as error:
            raise table.refusal(row, error.text) from None
    return products


def product(name: str, layout: str, material: str, row: Mapping[str, float]) -> Product:
    """A product from the numbers that its row gives, by column name."""
    for column, value in row.items():
        low, high = RANGES[column]
        if not low <= value <= high:
            raise InputError(
                Text(
                    "{column} is {value:g}. Enter a number from {low:g} to {high:g}.",
                    column=column,
                    value=value,
                    low=low,
                    high=high,
                )
            )
    _require(row, _REQUIRED)
    u = None
    if "u11" in row:
        u = UValues(row["u11"], row.get("u22", row["u11"]), row.get("u12", 0.0))
        if u.u12 > min(u.u11, u.u22):
            raise InputError(Text("u12 cannot exceed u11 or u22. Correct it."))
    elif not any(column in row for column in _GEOMETRY):
        raise InputError(
            Text("Give either u11, u22 and u12, or {columns}.", columns=", ".join(_GEOMETRY))
        )
    has_geometry = u is None or all(column in row for column in _GEOMETRY)
    layout = plain(layout).replace(" ", "_") or "single"
    return Product(
        name=re.sub(r"[\s\x00-\x1f]+", " ", name).strip() or f"DN{row['dn']:g}",
        dn=row["dn"],
        bore=row["inner_mm"] * MM,
        return_bore=row.get("return_inner_mm", row["inner_mm"]) * MM,
        boost_bore=row.get("boost_inner_mm", 0.0) * MM,
        roughness=row["roughness_mm"] * MM,
        cost_per_m=row.get("cost_per_m", math.nan),
        max_velocity=row.get("max_m_s", math.inf),
        max_pressure=row.get("max_bar", math.inf) * BAR,
        max_temp_c=row.get("max_temp_c", math.inf),
        continuous_temp_c=row.get("cont_temp_c")
        or _usual_continuous_c(material, row.get("max_temp_c")),
        is_steel=plain(material) in ("", "steel", "stahl"),
        u=u,
        layout=layout if has_geometry else None,
        casings=_casings(layout, row) if has_geometry else (),
        foam_w_mk=row.get("foam_w_mk", math.nan),
        is_plastic=re.sub(r"\W", "", plain(material)).startswith(_PLASTICS + _COLD_PLASTICS),
    )


def _usual_continuous_c(material: str, rated_c: float | None) -> float:
    """A rating above the usual peak shows another kind of pipe, and is taken at its word."""
    is_plastic = re.sub(r"\W", "", plain(material)).startswith(_PLASTICS)
    continuous, peak = (80.0, 95.0) if is_plastic else (120.0, 140.0)  # EN 15632, EN 253
    return continuous if rated_c is None or rated_c <= peak else rated_c


def _require(row: Mapping[str, float], columns: tuple[str, ...]) -> None:
    for column in columns:
        if column not in row:
            raise InputError(Text("{column} is missing. Fill it in.", column=column))


def _casings(layout: str, row: Mapping[str, float]) -> tuple[Casing, ...]:
    if layout not in LAYOUTS:
        raise InputError(
            Text(
                "The layout “{layout}” is unknown. Use one of {layouts}.",
                layout=excerpt(layout),
                layouts=", ".join(LAYOUTS),
            )
        )
    _require(row, _GEOMETRY + _ALSO_NEEDED.get(layout, ()) + ("gap_mm",) * (layout != "single"))

    def size(column: str, prefix: str) -> float:
        return row.get(prefix + column, row[column]) * MM

    def carrier(role: str, centre: complex = 0j) -> Carrier:
        prefix = "" if role == "supply" else role + "_"
        return Carrier(centre, size("outer_mm", prefix) / 2, role, size("inner_mm", prefix))

    def casing(prefix: str, *carriers: Carrier) -> Casing:
        ratio = row.get("egg_ratio", 1.3) if layout == "egg" else None
        return Casing(size("foam_mm", prefix) / 2, size("casing_mm", prefix) / 2, carriers, ratio)

    if layout == "single":
        casings = [casing("", carrier("supply")), casing("return_", carrier("return"))]
    else:
        roles = ("supply", "return", "boost")[: 3 if layout == "triple" else 2]
        centres = _arrange([carrier(role).radius for role in roles], row["gap_mm"] * MM)
        turn = -1j if layout == "twin_horizontal" else 1
        shift = 1j * row.get("offset_mm", 0.0) * MM
        casings = [casing("", *(carrier(r, (c + shift) * turn) for r, c in zip(roles, centres)))]
    for made in casings:
        _check(made)
    return tuple(casings)


def _arrange(radii: list[float], gap: float) -> list[complex]:
    """Centres of supply, return and second supply, with the return on top and equal gaps."""
    supply, back = radii[:2]
    if len(radii) == 2:
        return [-1j * (back + gap / 2), 1j * (supply + gap / 2)]
    base, left, right = supply + radii[2] + gap, supply + back + gap, radii[2] + back + gap
    x = (base**2 + left**2 - right**2) / (2 * base)
    corners = np.array([0, complex(x, math.sqrt(left**2 - x**2)), base])
    return [complex(corner) for corner in corners - corners.mean()]


def _check(casing: Casing) -> None:
    if any(carrier.bore > 2 * carrier.radius for carrier in casing.carriers):
        raise InputError(Text("A carrier's bore exceeds its outer diameter. Correct them."))
    if casing.foam_radius > casing.radius:
        raise InputError(Text("The foam is wider than the casing. Correct foam_mm or casing_mm."))
    if casing.thinnest_foam() < _THINNEST_FOAM_M:
        raise InputError(
            Text(
                "The carriers touch each other or do not fit into the foam. Correct outer_mm, "
                "gap_mm, offset_mm or foam_mm."
            )
        )
