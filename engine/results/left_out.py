"""Who is left out of a design."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..findings import input_findings, route_findings
from ..operating.design import AnyDesign
from ..reading.uses import UNHEATED

_OF_A_ROUTE = (input_findings.TOO_FAR, route_findings.LOW_DENSITY, route_findings.UNPROFITABLE)


def by_an_earlier_route(design: AnyDesign) -> Array:
    """For each consumer, whether it stays out for a reason that this run did not judge."""
    as_read = design.network.district.loads.left_out
    if design.laid_its_route:
        return np.zeros(len(as_read), bool)
    return np.isin(as_read, [kind.code for kind in _OF_A_ROUTE])


def left_out_rows(design: AnyDesign) -> Array:
    """The heated consumers that are not connected, the greatest load first."""
    network = design.network
    rows = np.flatnonzero((network.consumer_node < 0) & (network.consumer_state != UNHEATED))
    return rows[np.argsort(-network.district.loads.peak[rows], kind="stable")]
