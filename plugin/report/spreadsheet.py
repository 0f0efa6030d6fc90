"""The spreadsheet as a file: a workbook, or the bill of quantities alone as CSV."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...engine.designing.hot_water.pipeline import Design
from ..output.formats import CSV
from ..translation import language, localised
from .heading import Heading
from .sheets import cash_flow_sheet, consumers_sheet, quantities_sheet, settings_sheet
from .xlsx import Sheet, write_workbook

_DIGITS = 6  # so that length, price and factor still multiply to the investment


def write_quantities(design: Design, job: str, heading: Heading, path: Path) -> None:
    if path.suffix.lower() == ".csv":
        _write_csv(path, quantities_sheet(design))
    elif path.suffix.lower() == ".xlsx":
        sheets = [each(design) for each in (quantities_sheet, consumers_sheet, cash_flow_sheet)]
        write_workbook(path, [*sheets, settings_sheet(design, job, heading)])
    else:
        raise InputError(Text("Give the bill of quantities a name that ends in .xlsx or .csv."))


def _write_csv(path: Path, sheet: Sheet) -> None:
    def cell(value: Any) -> Any:
        if isinstance(value, float):
            return localised(round(value, _DIGITS), ".15g")
        return CSV.as_text(value) if isinstance(value, str) else value

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if language() == "de" else ",")
        writer.writerows([sheet.header, *([cell(value) for value in row] for row in sheet.rows)])
