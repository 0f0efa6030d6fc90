"""The pipes of a simulated gas or vapour: a design's, without the money."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..designing.compressible import Design
from .table import Table

OF_MONEY = ("LIFE_CYCLE_COST", "INVESTMENT", "GAP_PCT", "CONDENSATE_INVESTMENT")


def simulated_pipes(as_designed: Callable[[Design], Table], simulation: Design) -> Table:
    table = as_designed(simulation)
    return table.with_values(**dict.fromkeys(("cost", "cost_r"), np.full(len(table), np.nan)))
