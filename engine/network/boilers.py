"""Several boilers at one site, which act as one plant."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, components
from ..base.numbers import is_blank
from ..findings import plant_findings
from ..reading.pumps import CONTROL_FIELD, CURVE_FIELDS
from .district import District
from .linework import Linework
from .segments import closest_pair
from .snapping import reach_of

_ONE_SITE_M = 10.0  # between two boilers; farther apart, a street may well part them
_BOILER_HOUSE_M = 40.0  # in radius; a larger building may have several plant rooms
_NONE = -1


@dataclass(frozen=True)
class _Connection:
    """How a boiler stands to the lines."""

    row: int
    distance: float  # 0 if it is on one
    network: int  # of the nearest line
    dn: float  # of the widest there; 0 without a size
    dead_end: int  # the vertex at which a line was drawn to it, or _NONE

    def is_apart_from(self, other: _Connection) -> bool:
        """Whether it has a network of its own, or a pipe of its own that exists."""
        if self.network != other.network:
            return True
        two_pipes = _NONE not in (self.dead_end, other.dead_end) and self.dead_end != other.dead_end
        return not self.distance and two_pipes and self.dn > 0


def with_boilers_joined(district: District, linework: Linework, dn: Array) -> District:
    """The best connected boiler of each site feeds for all. `dn` is by row of the linework."""
    values, dn = district.plant_values, np.nan_to_num(np.append(dn, 0))
    lead = np.arange(len(values.capacity))
    for rows in _sites(district):
        connections = [_connection(district, row, linework, dn) for row in rows]
        connections.sort(key=lambda each: (each.distance, -each.dn, each.dead_end == _NONE))
        leads: list[_Connection] = []
        for own in connections:
            first = next((each for each in leads if _may_join(district, own, each)), None)
            if first is None:
                leads.append(own)
                continue
            lead[own.row] = first.row
            fid = district.plants.layer.fids[first.row]
            district.plants.report(plant_findings.ONE_SITE, own.row, other=fid)
    return replace(district, plant_values=values.joined(lead))


def _sites(district: District) -> list[list[int]]:
    """The rows of the running boilers of each site that has several."""
    sites, buildings = district.plant_sites, district.consumer_sites
    runs = sites.has_shape & ~district.plant_values.is_stopped
    rows, count = np.flatnonzero(runs), len(runs)
    if len(rows) < 2:
        return []
    first, second = sites.walls.own_pairs(_ONE_SITE_M)
    gap = closest_pair(sites.a[first], sites.b[first], sites.a[second], sites.b[second])[2]
    a, b = (sites.site_of_wall[each[gap <= _ONE_SITE_M]] for each in (first, second))
    inner, outer = sites.enclosing(sites.centre[rows])
    guest, house = buildings.on_ground.enclosing(sites.centre[rows])
    is_small = buildings.radius[house] <= _BOILER_HOUSE_M
    a = np.concatenate((a, rows[inner], rows[guest[is_small]]))
    b = np.concatenate((b, outer, count + house[is_small]))
    site = components(count + len(buildings.centre), a, b)[rows]
    labels, boilers = np.unique(site, return_counts=True)
    return [rows[site == each].tolist() for each in labels[boilers > 1]]


def _connection(district: District, row: int, linework: Linework, dn: Array) -> _Connection:
    sites, reach = district.plant_sites, reach_of(district.lines.settings.geometry.snap_m)
    nearest, _, _, distance = sites.nearest(np.array([row]), linework.index)
    around = linework.index.near(sites.centre[[row]], sites.radius[[row]] + reach)[1]
    ends = np.append(linework.a[around], linework.b[around])
    site, xy = np.full(len(ends), row), linework.xy[ends]
    miss = np.where(sites.contain(site, xy), 0, sites.approach(site, xy, xy)[2])
    is_dead_end = (miss <= reach) & (linework.degree[ends] == 1)
    own = np.append(nearest, np.tile(around, 2)[miss <= reach])
    is_on_line = distance[0] <= reach or len(own) > 1
    return _Connection(
        row=row,
        distance=0.0 if is_on_line else round(float(distance[0]), 2),
        network=int(linework.component[linework.a[own[-1]]]),
        dn=float(dn[linework.row[own]].max()),
        dead_end=int(ends[is_dead_end][miss[is_dead_end].argmin()]) if is_dead_end.any() else _NONE,
    )


def _may_join(district: District, own: _Connection, lead: _Connection) -> bool:
    """Not if it is run in a way of its own. A pump of its own bears only on pipes that exist."""
    values, rows = district.plant_values, [own.row, lead.row]
    supply_c = np.nan_to_num(values.supply_c[rows], nan=-1)
    is_run_alike = (
        np.isnan(values.flow[rows]).all()
        and supply_c[0] == supply_c[1]
        and values.is_standby[own.row] == values.is_standby[lead.row]
    )
    columns = filter(None, map(district.plants.layer.find, (*CURVE_FIELDS, CONTROL_FIELD)))
    has_pump = lead.dn > 0 and not all(is_blank(cells[own.row]) for cells in columns)
    return bool(is_run_alike) and not has_pump and not own.is_apart_from(lead)
