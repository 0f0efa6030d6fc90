"""Legend classes by value, and the legends of buildings with estimated loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from ..engine.base.arrays import Array
from ..engine.base.units import BAR, MBAR
from ..engine.media import field_named
from ..engine.reading import origins
from . import symbols as s
from .translation import localised, spoken_medium, tr

Rule = tuple[str, str, Any]  # label, filter, symbol

UNHEATED_COLOUR = "#f4f2ee"
_HEAT_EDGES_MWH_A = (20, 40, 100, 300, 1000)


def inner_edges(values: Array, digits: int = 2) -> list[float]:
    """Round edges between classes that are about equally full, with one more for the top."""
    values = values[np.isfinite(values)]
    inner = np.quantile(values, (0.2, 0.4, 0.6, 0.8, 0.95)) if len(values) else ()
    return sorted({float(f"{edge:.{digits}g}") for edge in inner})


def close_edges(values: Array) -> list[float]:
    """For values that differ little against their size, as the pressures of a gas do."""
    values = values[np.isfinite(values)]
    if not len(values) or np.ptp(values) < 1e-6:
        return []
    return inner_edges(values, min(2 + int(np.log10(abs(values).max() / np.ptp(values)) + 0.7), 6))


def value_classes(
    name: str, inner: Iterable[float], colours: Iterable[str] = (), in_mbar: bool = False
) -> Iterator[tuple[str, str, str]]:
    """The label, filter and colour of each class that the edges make."""
    field = field_named(name, spoken_medium())
    edges, form = [None, *inner, None], ",.0f" if field.is_money else "g"
    factor, unit = (BAR / MBAR, "mbar") if in_mbar else (1, tr(field.unit))
    for low, high, colour in zip(edges, edges[1:], colours or s.ramp(len(edges) - 1)):
        tests = [
            f'"{name}" {sign} {edge}'
            for sign, edge in ((">=", low), ("<", high))
            if edge is not None
        ]
        shown = [localised(edge * factor, form) for edge in (low, high) if edge is not None]
        label = ("< " if low is None else "≥ " if high is None else "") + " – ".join(shown)
        yield f"{label} {unit}".strip(), " AND ".join(tests) or "TRUE", colour


def classes_round_zero(name: str, values: Array) -> Iterator[tuple[str, str, str]]:
    """Three classes of loss and three of gain, at the same round amounts."""
    sizes = abs(values[np.isfinite(values)])
    small = max(float(f"{np.quantile(sizes, 0.35):.1g}"), 1.0)
    large = max(float(f"{np.quantile(sizes, 0.8):.1g}"), 2 * small)
    return value_classes(name, (-large, -small, 0, small, large), s.LOSS_TO_GAIN)


def building_symbol(colour: str, has_areas: bool, size: float = 2.4) -> Any:
    if has_areas:
        return s.fill(colour, s.GREY if colour == UNHEATED_COLOUR else colour, 0.1)
    return s.marker("circle", colour, size, s.GREY)


def _with_the_unloaded(classes: Iterable[tuple[str, str, str]], has_areas: bool) -> list[Rule]:
    """`classes` are the label, filter and colour of the heated buildings."""
    rules = [(label, f'"heat_mwh_a" > 0 AND {where}', colour) for label, where, colour in classes]
    rules.append((tr("Unheated"), '"heat_mwh_a" = 0', UNHEATED_COLOUR))
    rules.append((tr("No estimate"), '"heat_mwh_a" IS NULL', s.ALARM))
    return [(label, where, building_symbol(colour, has_areas)) for label, where, colour in rules]


def rules_by_heat(has_areas: bool) -> list[Rule]:
    """The classes are fixed, so that two estimates can be compared."""
    return _with_the_unloaded(value_classes("heat_mwh_a", _HEAT_EDGES_MWH_A), has_areas)


def rules_by_origin(has_areas: bool) -> list[Rule]:
    guessed = f"\"heat_from\" = '{origins.BY_FLOOR}'"
    untold = f"\"floor_from\" IN ('{origins.NEARBY}', '{origins.ASSUMED}')"
    classes = (
        (tr("From a known load"), f"NOT {guessed}", s.BLUE),
        (tr("Estimated"), f"{guessed} AND NOT {untold}", s.SKY),
        (tr("Estimated, storeys assumed"), f"{guessed} AND {untold}", s.ORANGE),
    )
    return _with_the_unloaded(classes, has_areas)
