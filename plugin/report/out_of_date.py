"""Copies of a result's papers that say why they no longer hold. The originals stay as they are."""

from __future__ import annotations

import re
import textwrap
from html import escape
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from ...engine.base.errors import InputError
from ...engine.base.text import Text, excerpt
from .svg import FONT, document, text, text_width

INK, TINT = "#a00028", "#fde7ec"

# In print, a strip in the margin repeats on every page, and the map makes room on the first.
# Only in the report of an earlier version does the map stand directly in that page.
_CSS = f"""
.stale {{ font: bold 10.5pt/1.3 sans-serif; color: {INK}; background: {TINT};
  border: 2px solid {INK}; margin: 0 0 .5em; padding: .3em .7em; position: sticky; top: 0 }}
.stale.strip {{ display: none }}
@page {{ margin-left: 6mm }}
@media print {{ body {{ padding-left: 10mm }} .stale {{ position: static; font-size: 9pt }}
  .first {{ min-height: 244mm }} .first > svg {{ height: 94mm }}
  .stale.strip {{ display: block; position: fixed; left: 0; top: 0; bottom: 0; margin: 0;
    padding: 0; writing-mode: vertical-rl; text-align: center; font-size: 7.5pt }} }}
"""
_ROW = re.compile(rb'(<(?:row|c) r="[A-Z]*)(\d+)')
_END = re.compile(rb"</sheetData>\s*</worksheet>\s*$")
_LONGEST_HEADER = 200  # Excel takes 255 characters, with the codes
_LINE = 1.4 * FONT


def marked_report(report: Path, caution: str) -> str:
    head, _, body = report.read_text(encoding="utf-8", errors="replace").partition("<body>")
    if not body:
        raise _not_as_written(report)
    marks = "".join(f'<p class="{look}">{escape(caution)}</p>' for look in ("stale", "stale strip"))
    return head.replace("</head>", f"<style>{_CSS}</style></head>") + f"<body>{marks}{body}"


def marked_workbook(workbook: Path, caution: str) -> bytes:
    """Each sheet gets a first row, and a header for its printed pages."""
    packed = BytesIO()
    try:
        with ZipFile(workbook) as plain, ZipFile(packed, "w", ZIP_DEFLATED) as marked:
            for name in plain.namelist():
                part = plain.read(name)
                if name.startswith("xl/worksheets/sheet"):
                    if not _END.search(part):  # it may now hold formulas, which must not be moved
                        raise _not_as_written(workbook)
                    part = _marked_sheet(part, caution)
                marked.writestr(name, part)
    except BadZipFile:
        raise _not_as_written(workbook) from None
    return packed.getvalue()


def _marked_sheet(sheet: bytes, caution: str) -> bytes:
    look = f'<rPr><b/><color rgb="FF{INK[1:].upper()}"/></rPr>'
    words = f"<is><r>{look}<t>{escape(caution)}</t></r></is>"
    first = f'<sheetData><row r="1"><c r="A1" t="inlineStr">{words}</c></row>'
    header = escape("&L&B" + excerpt(caution, _LONGEST_HEADER).replace("&", "&&"))
    last = f"</sheetData><headerFooter><oddHeader>{header}</oddHeader></headerFooter>"
    return (
        _ROW.sub(lambda found: b"%s%d" % (found[1], int(found[2]) + 1), sheet)
        .replace(b'ySplit="1" topLeftCell="A2"', b'ySplit="2" topLeftCell="A3"')
        .replace(b"<sheetData>", first.encode())
        .replace(b"</sheetData>", last.encode())
    )


def marked_chart(svg: str, caution: str) -> str:
    width, height = map(float, svg.partition('viewBox="0 0 ')[2].partition('"')[0].split())
    lines = textwrap.wrap(caution, int((width - 2 * FONT) / text_width("x")))
    band = _LINE * (len(lines) + 0.5)
    words = "".join(text(FONT, _LINE * row, line) for row, line in enumerate(lines, 1))
    chart = svg.partition(">")[2].removesuffix("</svg>")
    parts = [
        f'<rect width="{width:.0f}" height="{band:.0f}" fill="{TINT}"/>',
        f'<g fill="{INK}" font-weight="bold">{words}</g>',
        f'<g transform="translate(0 {band:.0f})">{chart}</g>',
    ]
    return document(width, height + band, parts)


def _not_as_written(paper: Path) -> InputError:
    return InputError(
        Text(
            "“{name}” is out of date, and cannot be marked so since another program has changed "
            "it. Run it again.",
            name=paper.name,
        )
    )
