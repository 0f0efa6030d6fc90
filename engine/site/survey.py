"""Site class and corrosion from a survey layer, after Guyer (2013), sections 2.2 and 2.3."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import is_blank, plain
from ..base.text import Text
from ..findings import site_findings
from ..network.model import Network
from ..network.sites import Sites
from ..reading.columns import METRES, Reader
from ..reading.layer import HOLE, LINE, POINT, SHELL, Layer
from .advice import Advice, below_limit
from .proximity import find_nearby

NEVER, OCCASIONAL, FREQUENT = range(3)  # water table above the trench bottom
NONE, SHORT, LONG = range(3)  # how long surface water stays
CLASSES = np.array([None, "D", "C", "B", "A"], object)


def _words(*groups: str) -> dict[str, int]:
    return {word: value for value, words in enumerate(groups) for word in words.split()}


_GROUNDWATER = _words(
    "never no nie", "occasional occasionally gelegentlich", "frequent frequently häufig"
)
_DRAINAGE = _words("none no good kein keine gut", "short moderate kurz", "long poor lang")
_SOILS = _words("gw gp sw sp", "gm sm ml ol mh", "gc sc cl ch oh pt")  # Table 3, in a wet climate


@dataclass(frozen=True)
class SiteClasses:
    """For each live pipe."""

    site_class: Array  # A to D, or None
    cathodic: Array  # 1, 0, or NaN without a reading
    advice: list[Advice]


def severity(groundwater: Array, drainage: Array) -> Array:
    """4 for class A down to 1 for class D; 0 where too little is known.

    >>> CLASSES[severity(np.array([OCCASIONAL, NEVER]), np.array([LONG, SHORT]))].tolist()
    ['A', 'C']
    """
    by_both = np.where(groundwater == OCCASIONAL, 3 + (drainage == LONG), 1 + drainage)
    known = np.where(np.isnan(groundwater + drainage), 0, by_both)
    return np.where(groundwater == FREQUENT, 4, known).astype(int)


def _coded(reader: Reader, field: str | None, codes: Mapping[str, int], numbers: Array) -> Array:
    """Each cell's code; of several, as in `SC-SM`, the worst."""
    if not field:
        return np.full(len(reader.layer), np.nan)
    cells = reader.layer.column(field)
    words = [plain(cell).replace("/", "-").split("-") for cell in cells]
    values = np.array([np.max([codes.get(w.strip(), np.nan) for w in each]) for each in words])
    blank = np.array([is_blank(cell) for cell in cells], bool)
    reader.reject(field, np.isnan(values) & np.isnan(numbers) & ~blank)
    return values


def classify(network: Network, layer: Layer, trench_depth: Array) -> SiteClasses:
    """`trench_depth` has a value for each live pipe."""
    reader = network.district.reader(layer)
    settings, count = reader.settings, len(trench_depth)
    if not (settings.site.groundwater_field or settings.site.resistivity_field):
        raise InputError(Text("Choose the survey's groundwater or resistivity field."), layer.name)
    nothing = water_depth = np.full(len(layer), np.nan)
    if settings.site.groundwater_field:
        water_depth = reader.parse(settings.site.groundwater_field, METRES).values
    groundwater = _coded(reader, settings.site.groundwater_field, _GROUNDWATER, water_depth)
    drainage = _coded(reader, settings.site.drainage_field, _DRAINAGE, nothing)
    soil = _coded(reader, settings.site.soil_field, _SOILS, nothing)
    drainage = np.where(np.isnan(drainage), soil, drainage)
    resistivity = reader.numbers(settings.site.resistivity_field, {"ωcm": 1.0, "ω·cm": 1.0}, 0)

    sites = Sites.of(reader.layer, (POINT, LINE, SHELL, HOLE))
    near = find_nearby(network.pipes[0:count].paths, sites, settings.site.survey_reach_m)
    applies = ~sites.is_area[near.row] | (near.distance < 0.01)
    pipe, row = near.pipe[applies], near.row[applies]
    below_bottom = water_depth[row] - trench_depth[pipe]
    by_depth = np.select(
        (
            below_bottom <= settings.site.frequent_water_m,
            below_bottom <= settings.site.occasional_water_m,
        ),
        (FREQUENT, OCCASIONAL),
        NEVER,
    )
    worst, lowest = np.zeros(count, int), np.full(count, np.nan)
    water = np.where(np.isnan(below_bottom), groundwater[row], by_depth)
    np.maximum.at(worst, pipe, severity(water, drainage[row]))
    np.fmin.at(lowest, pipe, resistivity[row])

    advice = [
        below_limit(
            site_findings.CORROSIVE,
            network,
            subnet,
            lowest[subnet.first_pipe : subnet.first_pipe + len(subnet.tree)],
            settings.site.corrosive_ohm_cm,
        )
        for subnet in network.subnets
    ]
    unknown = np.flatnonzero(worst == 0)
    if settings.site.groundwater_field and len(unknown):
        place, length = network.pipes.paths.place(unknown[0]), network.pipes.length[unknown].sum()
        advice.append(
            Advice(
                site_findings.NO_SURVEY, unknown, [site_findings.NO_SURVEY.at(place, value=length)]
            )
        )
    cathodic = np.where(np.isnan(lowest), np.nan, lowest < settings.site.corrosive_ohm_cm)
    return SiteClasses(CLASSES[worst], cathodic, advice)
