"""CSV files as spreadsheets save them."""

from __future__ import annotations

import codecs
import csv
import difflib
import io
import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import decimal_mark_of, plain, read_numbers
from ..base.text import Text, excerpt

# The file is read whole, and no catalogue or year of hours is nearly as large
MAX_BYTES = 20_000_000
_HEADER_WITHIN_LINES = 50  # room for a title and notes above it, without searching the data
_DELIMITERS = ",;\t|"
_NOT_UTF_8 = re.compile("[\udc80-\udcff]+")
_TOTALS = ("total", "sum", "summe", "gesamt")

Row = tuple[int, list[str]]  # the line in the file, and its cells


@dataclass(frozen=True)
class CsvTable:
    """Cells by column name, with each row's line in the file."""

    name: str
    lines: list[int]
    columns: dict[str, list[str]]
    mark: str | None

    def texts(self, column: str) -> list[str]:
        return self.columns.get(column, [""] * len(self.lines))

    def numbers(self, column: str, units: Mapping[str, float] | None = None) -> Array:
        """A column's numbers, NaN where it is blank or absent."""
        cells = self.texts(column)
        read = read_numbers(cells, units, self.mark)
        for row in np.flatnonzero(read.unreadable):
            values = {"column": column, "value": excerpt(cells[row])}
            if read.ambiguous[row]:
                raise self.refusal(
                    row,
                    Text(
                        "“{value}” in column {column} can be read in two ways. Set DECIMAL_MARK.",
                        **values,
                    ),
                )
            raise self.refusal(
                row, Text("“{value}” in column {column} is no number. Correct it.", **values)
            )
        return read.values

    def refusal(self, row: int, text: Text) -> InputError:
        return _refusal(self.name, text, self.lines[row])


def _refusal(name: str, text: Text, line: int | None = None) -> InputError:
    if line is None:
        return InputError(Text("File “{name}”: {text}", name=name, text=text))
    return InputError(Text("File “{name}”, line {line}: {text}", name=name, line=line, text=text))


def read_text(path: str | Path) -> str:
    """A text file in UTF-8, UTF-16 or cp1252, with or without a byte-order mark."""
    name = Path(path).name
    try:
        with open(path, "rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise _refusal(
            str(path), Text("It cannot be opened ({reason}). Check the path.", reason=reason)
        ) from None
    if len(raw) > MAX_BYTES:
        raise _refusal(
            name, Text("It is larger than {size} MB. Pick the right file.", size=MAX_BYTES // 10**6)
        )
    if raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise _refusal(name, Text("This is a workbook. Save the sheet as CSV."))
    try:
        text = raw.decode(_encoding(raw))
    except UnicodeDecodeError:
        text = raw.decode("utf-8", "surrogateescape")
        text = _NOT_UTF_8.sub(lambda odd: _as_cp1252(odd[0]), text)
    return unicodedata.normalize("NFC", text).lstrip("\ufeff").rstrip("\x1a\0")


def _as_cp1252(escaped: str) -> str:
    """Byte by byte, so that a file pasted together from both encodings reads too."""
    return escaped.encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _encoding(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = raw[:400:2].count(0), raw[1:400:2].count(0)
    if even + odd > len(raw[:400]) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def _column_name(cell: str) -> str:
    """`Inner mm` and `inner-mm` are `inner_mm`; a unit in brackets is dropped."""
    return re.sub(r"[\W_]+", "_", re.sub(r"[(\[].*", "", plain(cell))).strip("_")


def _rows(lines: list[str], delimiter: str) -> list[Row]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    return [(reader.line_num, [cell.strip() for cell in row]) for row in reader]


def _find_header(lines: list[str], known: Collection[str]) -> tuple[int, str] | None:
    """The line and the delimiter that show the most known column names."""
    best, most = None, 0
    for index, line in enumerate(islice(lines, _HEADER_WITHIN_LINES)):
        for delimiter in _DELIMITERS:
            names = {_column_name(cell) for cell in _rows([line], delimiter)[0][1]}
            if (count := len(names.intersection(known))) > most:
                best, most = (index, delimiter), count
    return best


def read_csv(
    path: str | Path,
    known: Collection[str],
    expected: str,
    mark: str | None = None,
    words: Collection[str] = (),
) -> CsvTable:
    """Read the table whose header holds some of the `known` column names.

    `words` may stand for a number, so a first row with one of them is not a row of units.
    """
    name = Path(path).name
    lines = list(io.StringIO(read_text(path).replace("\0", " "), newline=None))
    try:
        found = _find_header(lines, known)
        if found is None:
            raise _refusal(
                name, Text("No header was found. Add one with {columns}.", columns=expected)
            )
        top, delimiter = found
        if delimiter not in lines[top]:
            delimiter = ";"  # in a single column, a comma is a decimal mark
        (_, header), *rows = _rows(lines[top:], delimiter)
    except csv.Error as error:
        raise _refusal(
            name, Text("It is not valid CSV ({reason}). Save it again.", reason=str(error))
        ) from None

    names = _checked_names(header, known, name)
    rows = _data_rows([(top + line, row) for line, row in rows], header, name, words)
    columns = {
        column: [row[index] if index < len(row) else "" for _, row in rows]
        for index, column in enumerate(names)
        if column in known
    }
    mark = mark or decimal_mark_of(chain.from_iterable(columns.values()))
    if mark is None and delimiter == ",":
        mark = "."
    return CsvTable(name, [line for line, _ in rows], columns, mark)


def _checked_names(header: list[str], known: Collection[str], file: str) -> list[str]:
    """Other columns are ignored, but not a misspelt one: it might hold a limit."""
    names = [_column_name(cell) for cell in header]
    for column in names:
        if column in known and names.count(column) > 1:
            raise _refusal(file, Text("Column {column} occurs twice. Remove one.", column=column))
        meant = difflib.get_close_matches(column, known, 1, cutoff=0.9)
        if meant and meant[0] not in names:
            text = Text("Column {column} is unknown. Is it {other}?", column=column, other=meant[0])
            raise _refusal(file, text)
    return names


def _data_rows(rows: list[Row], header: list[str], file: str, words: Collection[str]) -> list[Row]:
    """Without empty rows, comments, a repeated header, units under it and a total at the end."""
    rows = [
        (line, row)
        for line, row in rows
        if any(row) and row != header and not (row[0].startswith("#") and not any(row[1:]))
    ]
    if rows and not any(re.search(r"\d", c) or plain(c) in words for c in rows[0][1]):
        del rows[0]
    if rows and plain(rows[-1][1][0]).rstrip(":") in _TOTALS:
        del rows[-1]
    for line, row in rows:
        if any(row[len(header) :]):
            text = Text("There are more cells than columns. Check the commas and quotes.")
            raise _refusal(file, text, line)
    return rows
