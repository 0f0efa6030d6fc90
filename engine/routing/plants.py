"""Each plant's way to the streets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Array, least_of_each, norm
from ..base.errors import InputError
from ..base.memory import reusable
from ..base.progress import Progress
from ..base.text import Text
from ..findings import route_findings
from ..findings.finding import Finding
from ..network.district import District
from ..network.linework import Linework
from ..network.segments import SegmentIndex
from .entrances import Entrances
from .taps import TapFinder
from .trenches import Trenches, Way
from .walls import Walls
from .ways import WayFinder

_PATH_M = 500.0  # a shorter piece of street is a stray path if it reaches
_FEW = 0.25  # less than this share of the buildings that the best piece reaches
_SEARCHED_M = (50.0, 500.0, 5000.0)  # beyond the nearest street, for a way round


def plant_ways(
    district: District,
    linework: Linework,
    walls: Walls,
    reach: float,
    findings: list[Finding],
    progress: Progress,
) -> dict[int, Way]:
    """By the plants' rows. Each way's host is a segment of `linework`."""
    sites, longest = district.plant_sites, district.lines.settings.geometry.max_service_m
    entrances, rows = Entrances.of_plants(sites, walls, reach), _running(district)
    if not len(rows):
        raise district.no_plant_runs()
    ways = {}
    for row in rows.tolist():
        for offered in _networks_for(district, linework, row, reach):
            finder = TapFinder(linework, offered, walls, entrances, reach, longest, False)
            way = _way_to(finder, row, progress.part(0, 0))
            if way:
                ways[row] = way
                break
    if not ways:
        problem = Text("Obstacles shut the plant off from every street. Move it, or leave a gap.")
        raise InputError(problem, *district.plants.source(rows[0]))
    for row, way in ways.items():
        if way.length > max(longest, reach):
            source = district.plants.source(row)
            findings.append(
                route_findings.FAR_PLANT.at(sites.centre[row], source, way.length, longest)
            )
    return ways


def _running(district: District) -> Array:
    values = district.plant_values
    return np.flatnonzero(district.plant_sites.has_shape & ~values.is_stopped & values.is_lead)


def _networks_for(district: District, linework: Linework, row: int, reach: float) -> list[Array]:
    """The segments of the network that the plant should join, and then those of all streets."""
    segment = np.flatnonzero(~linework.sealed)
    network = np.unique(linework.component[linework.a[segment]], return_inverse=True)[1]
    if not network.any():
        return [segment]
    streets, longest = linework.only(segment), district.lines.settings.geometry.max_service_m
    a, b = streets.index.a, streets.index.b
    distance = district.plant_sites.approach(np.full(len(a), row), a, b)[2]
    distance = distance[least_of_each(network, distance)]
    reached = _buildings_reached(district, streets, network, row)

    is_short = np.bincount(network, streets.length) < _PATH_M
    is_stray = (reached < _FEW * reached.max()) & (is_short | (reached == 0))
    distance[is_stray] = np.inf
    # Streets about as near are a matter of choice, unless the plant was put on one.
    leeway = longest if distance.min() > reach else 0
    near = np.flatnonzero(distance <= distance.min() + leeway)
    return [segment[network == near[np.lexsort((distance[near], -reached[near]))[0]]], segment]


def _buildings_reached(district: District, streets: Linework, network: Array, row: int) -> Array:
    """How many lie within a service pipe of each network, of those nearest to this plant."""
    sites, plants = district.consumer_sites, district.plant_sites
    site = np.flatnonzero(district.loads.wanted)
    at_plants = plants.centre[_running(district)]
    nearest = SegmentIndex(at_plants, at_plants).nearest(sites.centre[site])[2]
    site = site[norm(sites.centre[site] - plants.centre[row]) <= nearest + 1]
    longest = district.lines.settings.geometry.max_service_m + sites.radius[site]
    return np.array(
        [
            (streets.only(network == each).index.at_most(sites.centre[site]) <= longest).sum()
            for each in range(network.max() + 1)
        ]
    )


@reusable
def _way_to(finder: TapFinder, row: int, progress: Progress) -> Way | None:
    taps, apart, shut = finder.find(np.array([row]), progress)
    if not shut[0]:
        return taps.way(int(taps.length.argmin()), finder.linework, finder.on_street)
    streets = Trenches(finder.linework.only(finder.offered))
    search = WayFinder(finder.entrances, streets, np.inf, progress=progress)
    for may_enter in (False, True):
        for more in _SEARCHED_M:
            way = search.find(row, apart[0] + more, may_enter)
            if way:
                return replace(way, host=int(finder.offered[way.host]))
    return None
