"""Who is left out of a design."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..designing.design import AnyDesign
from ..reading.uses import UNHEATED


def left_out_rows(design: AnyDesign) -> Array:
    """The heated consumers that are not connected, the greatest load first."""
    network = design.network
    rows = np.flatnonzero((network.consumer_node < 0) & (network.consumer_state != UNHEATED))
    return rows[np.argsort(-network.district.loads.peak[rows], kind="stable")]
