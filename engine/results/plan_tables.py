"""A plan's tables: a design's, with what a route adds so that they can be designed again."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..planning import Plan
from . import design_tables
from .route_tables import laying_columns, ring_column
from .table import Table


def pipes_table(plan: Plan) -> Table:
    pipes = plan.network.pipes
    columns = {**laying_columns(pipes), "easement": plan.easement.astype(int)}
    table = design_tables.pipes_table(plan).with_more({**columns, **ring_column(plan.network)})
    return replace(table, input_row=np.append(plan.street_row, -1)[pipes.row])


def consumers_table(plan: Plan) -> Table:
    routed = (plan.network.consumer_node >= 0).astype(int)
    table = design_tables.consumers_table(plan).with_more({"routed": routed})
    npv = np.where(routed, table.columns["npv"], plan.forgone)
    return table.with_values(npv=npv)


PLAN_TABLES: dict[str, Callable[[Plan], Table]] = {
    **design_tables.DESIGN_TABLES,
    "pipes": pipes_table,
    "consumers": consumers_table,
}
