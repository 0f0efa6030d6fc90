"""The states in which a design was checked, as a table."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..base.text import N_
from ..network.model import LIVE
from ..operating.design import AnyDesign
from ..settings import Medium
from .fields import fields_of
from .presentation import presentation_of
from .table import Table

AT_ANY_LOAD = (("loss_kw", N_("Heat loss")),)  # in place of a medium's label for the peak


def with_states(medium: Medium) -> dict[str, Callable[[Any], Table]]:
    """All tables of its design."""
    return {**medium.tables, "states": checked_states_table}


def checked_states_table(design: AnyDesign) -> Table:
    medium, presentation = design.conditions.settings.medium, presentation_of(design)
    fids = design.inputs.plant.fids
    rows = [
        {**row, "plant_fid": fids[subnet.plant_row], "holds": int(row["status"] == LIVE)}
        for index, subnet in enumerate(design.network.subnets)
        for row in presentation.state_rows(design, index)
    ]
    columns = {
        field.name: np.array(
            [np.nan if row.get(field.name) is None else row[field.name] for row in rows]
        )
        for field in fields_of(presentation.states_table, medium)
    }
    return Table(presentation.states_table, columns, medium=medium, labels=AT_ANY_LOAD)
