"""The marks that a later run must find on a result's pipes. Few networks need any."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..network.build import plastic_pipes
from ..network.model import Network
from ..reading.plastic import PLASTIC_FIELD
from ..reading.spans import KEEP_Z_FIELD, read_kept_z

MARK_FIELDS = (KEEP_Z_FIELD, PLASTIC_FIELD)


def mark_columns(network: Network) -> dict[str, Array]:
    district, pipes = network.district, network.pipes
    marks = {
        KEEP_Z_FIELD: np.append(read_kept_z(district.lines.layer), False)[pipes.row],
        PLASTIC_FIELD: plastic_pipes(district, pipes),
    }
    return {name: marked.astype(int) for name, marked in marks.items() if marked.any()}
