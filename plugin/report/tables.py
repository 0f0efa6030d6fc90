"""Result tables as the papers show them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, Callable

import numpy as np

from ...engine.base.field import Field
from ...engine.base.units import BAR
from ...engine.jobs import JOBS, settings_of
from ...engine.operating.design import AnyDesign
from ...engine.results.table import Table
from ...engine.settings.setting import Setting
from ..labels import KEYWORDS, LIMIT_NAMES, label_of, yes_or_no
from ..translation import figure, tr
from .markup import table

Tables = Callable[[str], Table]  # by name; one that the job does not have is empty

_IDS = ("src_fid", "plant_fid", "pipe_id", "limit_pipe")


def tables_of(outcome: Any, job: str) -> Tables:
    makers = JOBS[job].tables(outcome.conditions.settings.medium)
    return cache(
        lambda name: makers[name](outcome) if name in makers else Table(name, {"kind": []})
    )


def settings_used(design: AnyDesign, job: str) -> Iterator[tuple[Setting, Any]]:
    """Those of its medium, with their values."""
    conditions = design.conditions
    for setting in settings_of(job, conditions.settings.medium.key):
        if setting.key == "medium":
            yield setting, conditions.settings.medium.key
        elif setting.key == "min_consumer_bar":  # it may have been left to the medium
            yield setting, conditions.least_pressure / BAR
        elif setting.key == "min_gauge_bar" and conditions.settings.compressible.has_gauge:
            yield setting, (conditions.least_pressure - conditions.settings.air) / BAR
        else:
            yield setting, conditions.settings.value(setting.key)


def filled_fields(result: Table, names: Iterable[str]) -> list[Field]:
    """Those of these fields that the table has, and has any value in."""

    def is_filled(field: Field) -> bool:
        column = result.columns[field.name]
        return (
            any(column) if field.type is str else bool(np.isfinite(np.array(column, float)).any())
        )

    own = {field.name: field for field in result.fields if field.name in result.columns}
    return [own[name] for name in names if name in own and is_filled(own[name])]


def field_table(
    result: Table,
    names: Iterable[str],
    rows: Iterable[int] | None = None,
    before: Mapping[str, Sequence[str]] | None = None,
) -> str:
    """`before` has more columns by their headers, with a cell for each of `rows`."""
    chosen = list(range(len(result)) if rows is None else rows)
    columns = dict(before or {})
    for field in filled_fields(result, names):
        cells = result.cells(field)
        columns[label_of(field)] = [_text(field, cells[row]) for row in chosen]
    return table(zip(*columns.values()), list(columns), "figures fields")


def _text(field: Field, cell: Any) -> str:
    if cell is None:
        return "–"
    if field.name == "holds":
        return yes_or_no(cell)
    if field.name == "control":
        return tr(KEYWORDS[cell])
    if field.name == "limit_by":
        return tr(LIMIT_NAMES.get(cell, cell))
    if field.type is str or field.name in _IDS:
        return str(cell)
    return figure(cell, field.digits if field.type is float else 0)
