"""The mains that leave a plant's building."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each, norm
from .doors import ends_at_consumers
from .linework import Linework
from .sites import Sites
from .snapping import reach_of


def other_outlets(
    linework: Linework, plants: Sites, plant: int, fed: int, consumers: Sites, snap: float
) -> tuple[Linework, Array]:
    """A vertex on each further main that the building feeds, besides the one at vertex `fed`.

    Those are the lines that end at or in it, and the separate networks that pass through it.
    """
    reach = reach_of(snap)
    segment = linework.index.near(plants.centre[[plant]], plants.radius[[plant]] + reach)[1]
    site, a, b = np.full(len(segment), plant), linework.a[segment], linework.b[segment]
    share, _, miss = plants.approach(site, linework.xy[a], linework.xy[b])
    at_plant = [_at_or_in(plants, site, linework.xy[end], reach) for end in (a, b)]
    touches = (miss <= reach) | at_plant[0]
    # Lines that hang together at the building are one main.
    inner = at_plant[0] & at_plant[1]
    header = components(len(linework.xy), a[inner], b[inner])
    is_start = (linework.degree == 1) & ~ends_at_consumers(linework, consumers.walls, reach)
    ends = np.unique(np.append(a[at_plant[0]], b[at_plant[1]]))
    starts = ends[is_start[ends] & (header[ends] != header[fed])]
    starts = starts[least_of_each(header[starts], norm(linework.xy[starts] - linework.xy[fed]))]

    network = linework.component[a]
    passing = np.flatnonzero(
        touches & ~np.isin(network, linework.component[np.append(starts, fed)])
    )
    share = np.where(at_plant[0], 0, np.where(at_plant[1], 1, share))
    way = norm(linework.at(segment[passing], share[passing]) - linework.xy[fed])
    passing = passing[least_of_each(network[passing], way)]
    linework, taps, _ = linework.split(segment[passing], share[passing])
    return linework, np.append(starts, taps)


def _at_or_in(plants: Sites, site: Array, xy: Array, reach: float) -> Array:
    return (plants.approach(site, xy, xy)[2] <= reach) | plants.contain(site, xy)
