"""A workbook of plain sheets. GDAL's driver sets no widths, and is slow on a town's consumers."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from ...engine.base.progress import Progress

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_PLAIN, _BOLD, _TWO_DIGITS = range(3)
_STYLES = (
    f"<styleSheet {_MAIN}><fonts><font/><font><b/></font></fonts>"
    '<fills><fill><patternFill patternType="none"/></fill>'
    '<fill><patternFill patternType="gray125"/></fill></fills><borders><border/></borders>'
    '<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf fontId="1" applyFont="1"/>'
    '<xf numFmtId="4" applyNumberFormat="1"/></cellXfs></styleSheet>'
)
_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_ROWS_AT_A_TIME = 2000
_ROWS_MEASURED = 200  # for a column's width; all rows of a town would take long
_WIDEST = 60  # characters, so that one long text does not push the other columns out of view


@dataclass(frozen=True)
class Sheet:
    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Any]]  # of text, numbers and None
    is_rounded: bool = True  # on screen only


def write_workbook(path: Path, sheets: Sequence[Sheet], progress: Progress) -> None:
    files = {f"worksheets/sheet{n}.xml": each for n, each in enumerate(sheets, 1)}
    kinds = {**dict.fromkeys(files, "worksheet"), "styles.xml": "styles"}
    listed = "".join(
        f'<sheet name="{escape(sheet.name)}" sheetId="{n}" r:id="rId{n}"/>'
        for n, sheet in enumerate(sheets, 1)
    )
    types = "".join(
        f'<Override PartName="/xl/{name}" '
        f'ContentType="{_TYPE}officedocument.spreadsheetml.{kind}+xml"/>'
        for name, kind in {**kinds, "workbook.xml": "sheet.main"}.items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f"{types}</Types>",
        "_rels/.rels": _relations({"xl/workbook.xml": "officeDocument"}),
        "xl/_rels/workbook.xml.rels": _relations(kinds),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}">'
        f"<sheets>{listed}</sheets></workbook>",
        "xl/styles.xml": _STYLES,
    }
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED, compresslevel=1) as book:
        for name, xml in parts.items():
            book.writestr(name, _DECLARATION + xml)
        parts_of_work = progress.split([len(each.rows) * len(each.header) for each in sheets])
        for (name, sheet), part in zip(files.items(), parts_of_work):
            with book.open(f"xl/{name}", "w") as file:
                file.writelines(piece.encode() for piece in _worksheet(sheet, part))
    path.write_bytes(packed.getvalue())


def _relations(kinds: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATION}/{kind}" Target="{target}"/>'
        for n, (target, kind) in enumerate(kinds.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _worksheet(sheet: Sheet, progress: Progress) -> Iterator[str]:
    letters = [_letters(column) for column in range(len(sheet.header))]
    float_style = _TWO_DIGITS if sheet.is_rounded else _PLAIN

    def cell(place: str, value: Any, style: int) -> str:
        """Text goes in as a string cell, which no spreadsheet takes for a formula."""
        if isinstance(value, str):
            words = escape(_LIKE_AN_ESCAPE.sub("_x005F_", _NOT_XML.sub(" ", value)), quote=False)
            return f'<c r="{place}" s="{style}" t="inlineStr"><is><t>{words}</t></is></c>'
        style = float_style if isinstance(value, float) else style
        return f'<c r="{place}" s="{style}"><v>{value}</v></c>'

    def row(number: int, values: Sequence[Any]) -> str:
        style = _BOLD if number == 1 else _PLAIN
        cells = (cell(f"{x}{number}", v, style) for x, v in zip(letters, values) if v is not None)
        return f'<row r="{number}">{"".join(cells)}</row>'

    widths = "".join(
        f'<col min="{n}" max="{n}" width="{_width(column)}" customWidth="1"/>'
        for n, column in enumerate(zip(sheet.header, *sheet.rows[:_ROWS_MEASURED]), 1)
    )
    yield (
        f'{_DECLARATION}<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>'
        f"<cols>{widths}</cols><sheetData>{row(1, sheet.header)}"
    )
    for first in progress.each(range(0, len(sheet.rows), _ROWS_AT_A_TIME), every=1):
        batch = sheet.rows[first : first + _ROWS_AT_A_TIME]
        yield "".join(row(n, values) for n, values in enumerate(batch, first + 2))
    yield "</sheetData></worksheet>"


def _width(column: Sequence[Any]) -> int:
    shown = (f"{value:,.2f}" if isinstance(value, float) else str(value) for value in column)
    return min(max(map(len, shown)) + 3, _WIDEST)


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
