"""Each plant's way to the streets."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, least_of_each, norm, spread
from ..base.errors import InputError
from ..base.memory import reusable
from ..base.progress import Progress
from ..base.text import Text
from ..findings import route_findings
from ..findings.finding import Finding
from ..network.boxes import BoxGrid
from ..network.district import District
from ..network.linework import Linework
from ..network.segments import SegmentIndex
from .entrances import Entrances
from .taps import TapFinder
from .trenches import Trenches, Way
from .walls import Walls
from .ways import MANY_BENDS, WayFinder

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
    ways, networks = {}, _Networks(district, linework)
    for row in rows.tolist():
        for offered in networks.offered_to(row, reach):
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


class _Networks:
    """The streets that may be tapped, in the pieces that hang together."""

    def __init__(self, district: District, linework: Linework) -> None:
        self._district, self._segment = district, np.flatnonzero(~linework.sealed)
        self._streets = linework.only(self._segment)
        self._network = np.unique(linework.component[self._streets.a], return_inverse=True)[1]
        self._longest = district.lines.settings.geometry.max_service_m

    def offered_to(self, row: int, reach: float) -> list[Array]:
        """The segments of the network that a plant should join, and then those of all streets."""
        segment, network, streets = self._segment, self._network, self._streets
        if not network.any():
            return [segment]
        a, b = streets.index.a, streets.index.b
        distance = self._district.plant_sites.approach(np.full(len(a), row), a, b)[2]
        distance = distance[least_of_each(network, distance)]
        own, centre, to_nearest_plant = self._reached
        is_nearest = norm(centre - self._district.plant_sites.centre[row]) <= to_nearest_plant + 1
        reached = np.bincount(own[is_nearest], minlength=len(distance))

        is_short = np.bincount(network, streets.length) < _PATH_M
        is_stray = (reached < _FEW * reached.max()) & (is_short | (reached == 0))
        distance[is_stray] = np.inf
        # Streets about as near are a matter of choice, unless the plant was put on one.
        leeway = self._longest if distance.min() > reach else 0
        near = np.flatnonzero(distance <= distance.min() + leeway)
        return [segment[network == near[np.lexsort((distance[near], -reached[near]))[0]]], segment]

    @cached_property
    def _reached(self) -> tuple[Array, Array, Array]:
        """Each network with each building within a service pipe, and its way to any plant."""
        district, index = self._district, self._streets.index
        sites, wanted = district.consumer_sites, district.loads.wanted
        centre, longest = sites.centre[wanted], self._longest + sites.radius[wanted]
        around = BoxGrid(centre - longest[:, None], centre + longest[:, None])
        reached = []
        for each in range(self._network.max() + 1):
            a, b = index.a[self._network == each], index.b[self._network == each]
            ends = np.vstack((a, b))
            site = around.meeting(ends.min(axis=0)[None], ends.max(axis=0)[None])[1]
            reached.append(site[SegmentIndex(a, b).at_most(centre[site]) <= longest[site]])
        at_plants = district.plant_sites.centre[_running(district)]
        centre = centre[np.concatenate(reached)]
        to_nearest_plant = SegmentIndex(at_plants, at_plants).at_most(centre)
        return spread(np.array([len(each) for each in reached]))[0], centre, to_nearest_plant


@reusable
def _way_to(finder: TapFinder, row: int, progress: Progress) -> Way | None:
    taps, apart, shut = finder.find(np.array([row]), progress)
    if not shut[0]:
        return taps.way(int(taps.length.argmin()), finder.linework, finder.on_street)
    streets = Trenches(finder.linework.only(finder.offered))
    search = WayFinder(finder.entrances, streets, np.inf, progress=progress, bends_seen=MANY_BENDS)
    for may_enter in (False, True):
        for more in _SEARCHED_M:
            way = search.find(row, apart[0] + more, may_enter)
            if way:
                return replace(way, host=int(finder.offered[way.host]))
    return None
