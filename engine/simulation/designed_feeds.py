"""How a design divides the load among plants that share water, which its pipes carry along.

Its sizes hold for that division alone, so a simulation of it must not assume another.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.field import Field
from ..base.text import N_
from ..base.units import KW
from ..network.district import District
from ..network.model import Subnet
from ..reading.loads import KILOWATTS

FEED = Field("feed_kw", float, N_("Heat from the plant at this pipe"), "kW", 1)


def pipes_at(subnet: Subnet, node: int) -> Array:
    return np.flatnonzero((subnet.tree.up == node) | (subnet.same[1:] == node))


def designed_heat(district: District, subnet: Subnet) -> Array:
    """W by plant; NaN for the one that holds the pressure, and where none is noted."""
    lines, heat = district.lines, np.full(len(subnet.plant_nodes), np.nan)
    noted = lines.sure_numbers(lines.if_present(FEED.name), KILOWATTS, 0, 1e8) * KW
    for index, node in enumerate(subnet.plant_nodes[1:], start=1):
        rows = subnet.pipes.row[pipes_at(subnet, node)]
        rows = rows[(rows >= 0) & np.isfinite(noted[rows])]
        if len(rows):  # a pipe between two plants belongs to the one at which it starts
            distance = np.linalg.norm(lines.places[rows] - subnet.node_xy[node], axis=1)
            heat[index] = noted[rows[distance.argmin()]]
    return heat
