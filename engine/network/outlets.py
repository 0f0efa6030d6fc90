"""The mains that leave a plant's building."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, components, least_of_each, norm
from .doors import ends_at_consumers
from .mesh import Mesh
from .sites import Sites
from .snapping import reach_of


def other_outlets(
    mesh: Mesh, plants: Sites, plant: int, fed: int, consumers: Sites, snap: float
) -> tuple[Mesh, Array]:
    """A vertex on each further main that the building feeds, besides the one at vertex `fed`.

    Those are the lines that end at or in it, and the separate networks that pass through it.
    """
    reach = reach_of(snap)
    segment = mesh.index.near(plants.centre[[plant]], plants.radius[[plant]] + reach)[1]
    site, a, b = np.full(len(segment), plant), mesh.a[segment], mesh.b[segment]
    share, _, miss = plants.approach(site, mesh.xy[a], mesh.xy[b])
    at_plant = [_at_or_in(plants, site, mesh.xy[end], reach) for end in (a, b)]
    touches = (miss <= reach) | at_plant[0]
    # Lines that hang together at the building are one main.
    inner = at_plant[0] & at_plant[1]
    header = components(len(mesh.xy), a[inner], b[inner])
    is_start = (mesh.degree == 1) & ~ends_at_consumers(mesh, consumers.walls, reach)
    ends = np.unique(np.append(a[at_plant[0]], b[at_plant[1]]))
    starts = ends[is_start[ends] & (header[ends] != header[fed])]
    starts = starts[least_of_each(header[starts], norm(mesh.xy[starts] - mesh.xy[fed]))]

    network = mesh.component[a]
    passing = np.flatnonzero(touches & ~np.isin(network, mesh.component[np.append(starts, fed)]))
    share = np.where(at_plant[0], 0, np.where(at_plant[1], 1, share))
    way = norm(mesh.at(segment[passing], share[passing]) - mesh.xy[fed])
    passing = passing[least_of_each(network[passing], way)]
    mesh, taps, _ = mesh.split(segment[passing], share[passing])
    return mesh, np.append(starts, taps)


def _at_or_in(plants: Sites, site: Array, xy: Array, reach: float) -> Array:
    return (plants.approach(site, xy, xy)[2] <= reach) | plants.contain(site, xy)
