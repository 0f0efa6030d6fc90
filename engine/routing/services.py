"""Laying the service pipes of a route one by one, so that none crosses another pipe."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.progress import Progress
from ..network.segments import ROUNDING
from .earlier_ways import EarlierWays
from .grid import as_complex, as_xy, distances, unit
from .plain_services import plain_services
from .sight import Frame, Sight
from .trenches import NOBODY, Way
from .ways import WayFinder

_DETOUR = 1.3  # times the planned way, and
_DETOUR_M = 10.0  # so much more, is as far as a better one is looked for


@dataclass(frozen=True)
class Laid:
    way: Way
    first_leg: int


def lay_services(
    finder: WayFinder,
    planned: dict[int, Way],
    progress: Progress,
    earlier: EarlierWays | None = None,
) -> dict[int, Laid]:
    """By site, in the order of laying. `planned` are ways that heed the walls but no other pipe.

    Shared pipes begin with the farthest building: it gets a straight spur, and the nearer ones
    short stubs off that. Straight ones begin with the nearest, and give way only where they must.
    """
    trenches, sign = finder.trenches, -1 if finder.may_bend else 1
    plain = plain_services(finder, planned, progress.part(0, 0.1)) if finder.may_bend else {}
    laid = {site: Laid(way, len(trenches) + at) for at, (site, way) in enumerate(plain.items())}
    trenches.lay_straight(*np.array([way.points for way in plain.values()]).reshape(-1, 2).T)
    order = [site for site in planned if site not in plain]
    order.sort(key=lambda site: sign * round(planned[site].length, 2))
    has_insisted = set()
    for first in progress.part(0.1, 1).each(order, 8):
        waiting = [first]
        while waiting:
            site = waiting.pop()
            way = _best_way(finder, site, planned[site], earlier)
            spur = trenches.legs["spur"][way.host]
            too_long = trenches.depth_of(way) > finder.longest + 2 * finder.entrances.reach
            if too_long and spur != NOBODY and site not in has_insisted:
                # The spur that shuts it in is laid again, after it.
                has_insisted.add(site)
                on_spur = [each for each in laid if _spur_of(finder, laid[each]) == spur]
                for each in on_spur:
                    del laid[each]
                trenches.take_up(spur)
                waiting += [*reversed(on_spur), site]
                continue
            laid[site] = Laid(way, len(trenches))
            trenches.lay(way)
    return laid


def _spur_of(finder: WayFinder, laid: Laid) -> int:
    leg = laid.first_leg if len(laid.way.points) > 1 else laid.way.host
    return int(finder.trenches.legs["spur"][leg])


def _best_way(finder: WayFinder, site: int, planned: Way, earlier: EarlierWays | None) -> Way:
    if len(planned.points) == 1:
        return planned
    touching = on_a_pipe(finder, site)
    if touching:
        return touching
    if not finder.may_bend and _is_clear(finder, site, planned):
        return planned
    if earlier and (again := earlier.still_good(site, finder.trenches)):
        return again
    radius = _DETOUR * planned.length + _DETOUR_M
    way = finder.find(site, radius)
    if not way and radius < finder.longest:
        way = finder.find(site, finder.longest)
    if not way and finder.may_bend and (planned.passed != NOBODY).any():
        way = finder.find(site, radius, may_enter=True)
    return way or _from_last_pipe_met(finder, planned)


def on_a_pipe(finder: WayFinder, site: int) -> Way | None:
    """A pipe that passes through a building, or touches it, serves it too."""
    sites, trenches, reach = finder.entrances.sites, finder.trenches, finder.entrances.reach
    centre, radius = complex(*sites.centre[site]), sites.radius[site] + reach
    near = trenches.near(centre, radius)
    legs = trenches.legs[near]
    legs_with_tees = (legs["spur"] != NOBODY) | (legs["high"] >= 0)
    close = legs_with_tees & (distances(np.array([centre]), legs["a"], legs["b"])[0] <= radius)
    if not close.any():
        return None
    a, b = legs["a"][close], legs["b"][close]
    own = slice(sites.start[site], sites.start[site + 1])
    c, d = as_complex(sites.a[own]), as_complex(sites.b[own])
    apart = min(distances(c, a, b).min(), distances(np.append(a, b), c, d).min())
    if apart > reach and not Frame(a, b, c, d).crosses.any():
        return None
    share, _, distance = sites.approach(np.full(len(a), site), as_xy(a), as_xy(b))
    tee = a + (b - a) * share
    best = np.lexsort((abs(tee - centre), distance.round(3)))[0]  # as a design will choose
    return Way.through(int(near[close][best]), tee[[best]])


def _is_clear(finder: WayFinder, site: int, way: Way) -> bool:
    """Of the pipes laid so far."""
    legs = finder.trenches.legs[finder.trenches.near(way.points[0], way.length + 1)]
    sight = Sight(finder.entrances, site, np.empty(0, int), legs, may_enter=False)
    from_door = np.ones(len(way.passed), bool)
    return bool(np.isfinite(sight.tolls(way.points[1:], way.points[:-1], from_door)).all())


def _from_last_pipe_met(finder: WayFinder, way: Way) -> Way:
    """What is left of a way if it joins the last pipe that it would cross."""
    near = finder.trenches.near(way.points[0], way.length)
    legs, p, q = finder.trenches.legs[near], way.points[:-1], way.points[1:]
    frame = Frame(p, q, legs["a"] - ROUNDING * legs["along"], legs["b"] + ROUNDING * legs["along"])
    own, other = np.nonzero(frame.crosses & ((legs["spur"] != NOBODY) | (legs["high"] >= 0)))
    if not len(own):
        return way
    last = np.lexsort((frame.met_at[own, other], own))[-1]
    leg, host = own[last], other[last]
    tee = p[leg] + unit(q[leg] - p[leg]) * frame.met_at[leg, host]
    return replace(
        way, host=int(near[host]), points=np.append(tee, q[leg:]), passed=way.passed[leg:]
    )
