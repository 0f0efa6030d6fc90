"""A plan's tables: a design's, with what a route adds so that they can be designed again."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Callable

import numpy as np

from ..routing.planning import Plan
from .laid import medium_of
from .route_tables import laying_columns, ring_column, span_column
from .table import Table

Tables = Mapping[str, Callable[[Any], Table]]


def _pipes(table: Table, plan: Plan) -> Table:
    pipes = plan.network.pipes
    columns = {**laying_columns(pipes), "easement": plan.easement.astype(int)}
    table = table.with_more({**columns, **ring_column(plan.network, medium_of(plan))})
    table = table.with_more(span_column(plan.network))
    return replace(table, input_row=np.append(plan.street_row, -1)[pipes.row])


def _consumers(table: Table, plan: Plan) -> Table:
    routed = (plan.network.consumer_node >= 0).astype(int)
    table = table.with_more({"routed": routed})
    return table.with_values(npv=np.where(routed, table.columns.get("npv", np.nan), plan.forgone))


def plan_tables(of_design: Tables) -> Tables:
    return {
        **of_design,
        "pipes": lambda plan: _pipes(of_design["pipes"](plan), plan),
        "consumers": lambda plan: _consumers(of_design["consumers"](plan), plan),
    }
