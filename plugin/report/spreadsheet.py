"""The bill of quantities as rows, and as a spreadsheet."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...engine.designing.hot_water.pipeline import Design
from ...engine.results.quantities import bill_of_quantities
from ...engine.site.fittings import FITTING_NAMES
from ..output.datasets import count_rows, created
from ..output.folders import check_room_beside
from ..output.formats import CSV
from ..translation import language, localised, tr

MEASURES = 7  # the columns before the counts of fittings


def quantity_rows(design: Design) -> tuple[list[str], list[list[Any]]]:
    """The header, and a row for each product with the totals last."""
    header = [
        tr("Product"),
        "DN",
        tr("Trench [m]"),
        tr("Surface [m²]"),
        tr("Excavation [m³]"),
        tr("Gravel [m³]"),
        tr("Investment"),
        *(tr(name) for name in FITTING_NAMES.values()),
    ]
    rows: list[list[Any]] = [
        [
            q.product,
            q.dn,
            q.length,
            q.surface,
            q.excavation,
            q.gravel,
            q.investment,
            *q.fittings.values(),
        ]
        for q in bill_of_quantities(design)
    ]
    totals = [sum(row[column] for row in rows) for column in range(2, len(header))]
    return header, [*rows, [tr("Total"), None, *totals]]


def write_quantities(design: Design, path: Path) -> None:
    header, rows = quantity_rows(design)
    rows = [[round(cell, 2) if isinstance(cell, float) else cell for cell in row] for row in rows]
    if path.suffix.lower() == ".csv":
        _write_csv(path, header, rows)
    elif path.suffix.lower() == ".xlsx":
        _write_workbook(path, header, rows)
    else:
        raise InputError(Text("Give the bill of quantities a name that ends in .xlsx or .csv."))


def _write_csv(path: Path, header: list[str], rows: list[list[Any]]) -> None:
    def cell(value: Any) -> Any:
        if isinstance(value, float):
            return localised(value, ".15g")
        return CSV.as_text(value) if isinstance(value, str) else value

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if language() == "de" else ",")
        writer.writerows([header, *([cell(value) for value in row] for row in rows)])


def _write_workbook(path: Path, header: list[str], rows: list[list[Any]]) -> None:
    """Text goes in as string cells, which no spreadsheet takes for a formula."""
    book = created(ogr.GetDriverByName("XLSX").CreateDataSource(str(path)))
    sheet = book.CreateLayer(tr("Bill of quantities"), None, ogr.wkbNone)
    for index, name in enumerate(header):
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTReal if index else ogr.OFTString))
    for row in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, value in enumerate(row):
            if value is not None:
                feature.SetField(index, value)
        sheet.CreateFeature(feature)
    del sheet, book  # writes the file
    check_room_beside(path)
    if count_rows(path) != len(rows):
        raise RuntimeError(tr("not all rows arrived in the file"))
