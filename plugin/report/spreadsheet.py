"""The spreadsheet as a file: a workbook, or its first sheet alone as CSV."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any, cast

from ...engine.base.errors import InputError
from ...engine.base.progress import Progress
from ...engine.base.text import Text
from ...engine.designing.circuit import Design
from ...engine.operating.design import AnyDesign
from ..output.formats import CSV
from ..translation import language, localised, tr
from .heading import Heading
from .sheets import (
    business_sheet,
    cash_flow_sheet,
    consumers_sheet,
    quantities_sheet,
    settings_sheet,
    stations_sheet,
    table_sheet,
)
from .tables import tables_of
from .xlsx import Sheet, write_workbook

_DIGITS = 6  # so that length, price and factor still multiply to the investment


def write_quantities(
    design: AnyDesign,
    job: str,
    numbers: dict[str, Any],
    heading: Heading,
    path: Path,
    progress: Progress,
) -> None:
    sheets = _sheets(design, job, numbers, progress.part(0, 0.4))
    if path.suffix.lower() == ".csv":
        _write_csv(path, next(sheets))
    elif path.suffix.lower() == ".xlsx":
        listed = [*sheets, settings_sheet(design, job, heading)]
        write_workbook(path, listed, progress.part(0.4, 1))
    else:
        raise InputError(Text("Give the spreadsheet a name that ends in .xlsx or .csv."))


def _sheets(
    design: AnyDesign, job: str, numbers: dict[str, Any], progress: Progress
) -> Iterator[Sheet]:
    """What has no prices has no bill and no cash flow, and gives its tables instead."""
    tables = tables_of(design, job)
    stations = tables("stations")
    if "INVESTMENT" in numbers:
        yield quantities_sheet(design, stations)
        yield consumers_sheet(design, tables("consumers"), progress.part(0.2, 0.8))
        if "NPV" in numbers:
            yield cash_flow_sheet(cast(Design, design))
            yield business_sheet(numbers, design.conditions.settings.business.currency)
        else:
            yield table_sheet(tr("Pipes"), tables("pipes"), progress.part(0.8, 1))
    else:
        yield consumers_sheet(design, tables("consumers"), progress.part(0, 0.5))
        for name, title in (
            ("pipes", tr("Pipes")),
            ("plants", tr("Plants")),
            ("states", tr("States of the year")),
        ):
            if name != "states" or "hours_a" in tables(name).columns:  # only a circuit has a year
                yield table_sheet(title, tables(name), progress.part(0.5, 1))
    if len(stations):
        yield stations_sheet(stations)


def _write_csv(path: Path, sheet: Sheet) -> None:
    def cell(value: Any) -> Any:
        if isinstance(value, float):
            return localised(round(value, _DIGITS), ".15g")
        return CSV.as_text(value) if isinstance(value, str) else value

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if language() == "de" else ",")
        writer.writerows([sheet.header, *([cell(value) for value in row] for row in sheet.rows)])
