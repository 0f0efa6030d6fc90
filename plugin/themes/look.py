"""What a theme is, and what the themes of several layers share."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import chain, cycle

import numpy as np

from ...engine.base.arrays import Array
from ...engine.base.text import N_
from ...engine.findings.finding import ERROR, KINDS
from ...engine.results.table import Table
from .. import symbols as s
from ..legends import Rule, close_edges, value_classes
from ..quoting import LOW_PRESSURE_BAR
from ..translation import tr

# Layers share a theme's name, so that they can be switched together.
VALUE, AREAS, SPARE = N_("Net present value"), N_("Supply areas"), N_("Spare load")
LACKING = N_("Load lacking")
LIMIT_CODES = sorted({kind.code for kind in KINDS if kind.severity == ERROR})
_PLANT_COLOURS = (s.GREEN, s.BLUE, s.ORANGE, s.PURPLE, s.SKY, s.VERMILION, "#8a6d3b", s.GREY)
_ZONE_COLOURS = (
    s.BLUE,
    s.ORANGE,
    s.GREEN,
    s.PURPLE,
    s.VERMILION,
    s.SKY,
    "#8a6d3b",
    "#332288",
    "#a6b800",
    "#882255",
)


@dataclass(frozen=True)
class Look:
    rules: list[Rule]
    label: str = ""  # an expression
    minor: tuple[str, ...] = ()  # filters of the rules that only show close up


def status_in(*codes: str) -> str:
    return '"status" IN ({})'.format(", ".join(f"'{code}'" for code in codes))


BROKEN = status_in(*LIMIT_CODES)


def known(table: Table, name: str) -> Array:
    """A field's values without the missing ones; none if the table lacks the field."""
    values = np.asarray(table.columns.get(name, ()), float)
    return values[np.isfinite(values)]


def has_one_pipe(table: Table) -> bool:
    return table.medium is not None and not table.medium.presentation.is_circuit


def flow_field(table: Table) -> str:
    """Gas and air go by volume."""
    return "flow_m3_h" if has_one_pipe(table) and len(known(table, "flow_m3_h")) else "flow_kg_s"


def pressure_classes(table: Table, absolute: str) -> tuple[str, list[tuple[str, str, str]]]:
    """The field and its classes. Only a vacuum goes by its absolute pressure."""
    gauge = known(table, "gauge_bar")
    in_mbar = table.medium is not None and table.medium.presentation.shows_low_pressures_in_mbar
    is_low = in_mbar and len(gauge) > 0 and gauge.max() <= LOW_PRESSURE_BAR
    name = "gauge_bar" if is_low or (len(gauge) > 0 and gauge.min() >= 0) else absolute
    return name, list(value_classes(name, close_edges(known(table, name)), in_mbar=is_low))


def zone_classes(zones: Array) -> list[tuple[str, str, str]]:
    """Most zones border on the first, so its colour does not come round again."""
    colours = chain(_ZONE_COLOURS[:1], cycle(_ZONE_COLOURS[1:]))
    return [
        (tr("Zone {zone}", zone=zone), f'"zone" = {zone}', colour)
        for zone, colour in zip(np.unique(zones).astype(int).tolist(), colours)
    ]


def plant_name(table: Table, fid: int) -> str:
    return (table.plant_names or {}).get(fid) or tr("Plant {fid}", fid=fid)


def plant_classes(table: Table, field: str = "plant_fid") -> list[tuple[str, str, str]]:
    """Label, filter and colour. A plant's colour follows from its id, so that layers agree."""
    classes, count = [], len(_PLANT_COLOURS)
    taken: set[int] = set()
    for fid in np.unique(known(table, field)).astype(int).tolist():
        choices = [(fid + step) % count for step in range(count)]
        taken.add(own := next((each for each in choices if each not in taken), choices[0]))
        classes.append((plant_name(table, fid), f'"{field}" = {fid}', _PLANT_COLOURS[own]))
    return classes
