"""Line ends that were drawn to a consumer."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, least_of_each
from .linework import Linework
from .segments import ROUNDING, SegmentIndex, closest


def ends_at_consumers(linework: Linework, consumers: SegmentIndex, reach: float) -> Array:
    """Marks the dead ends that are where they should be: none is joined just to close a loop.

    These are the ends right on a consumer, and each consumer's nearest one within reach.
    """
    tips = np.flatnonzero(linework.degree == 1)
    tip, wall = consumers.within(linework.xy[tips], max(reach, ROUNDING))
    miss = closest(linework.xy[tips[tip]], consumers.a[wall], consumers.b[wall])[1]
    taken = miss <= ROUNDING
    taken[least_of_each(wall, miss)] = True
    at_consumer = np.zeros(len(linework.xy), bool)
    at_consumer[tips[tip[taken]]] = True
    return at_consumer
