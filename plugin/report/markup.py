"""The report's building blocks. They escape their words, so users' text stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

CSS = """
body { font: 10.5pt/1.4 sans-serif; color: #222; max-width: 190mm;
  margin: 1.5em auto; padding: 0 1em }
h1 { font-size: 20pt; margin: 0 } h2 { font-size: 13pt; margin: 1.4em 0 .4em; break-after: avoid }
h3 { font-size: 10.5pt; margin: .8em 0 .2em } p { margin: .4em 0 }
svg { width: 100%; display: block }
table { border-collapse: collapse; width: 100%; font-size: 9pt } tr, .whole { break-inside: avoid }
td, th { border-bottom: 1px solid #ddd; padding: 2px 5px; text-align: left; vertical-align: top }
td { overflow-wrap: anywhere } td:first-child, .words td:nth-child(2) { overflow-wrap: normal }
.figures td + td, .figures th + th { text-align: right } .sum tr:last-child { font-weight: bold }
.sum th { font-size: 7.5pt; hyphens: auto; word-break: break-word }
.fields th { font-size: 8pt; hyphens: auto } .fields td { overflow-wrap: normal }
.fields td:first-child { min-width: 6em } .stations td:first-child { white-space: nowrap }
.sum th + th { padding-left: 0 }
.columns { columns: 2; column-gap: 2em } .columns .figures td + td { min-width: 6em }
.verdict { font-size: 13pt; font-weight: bold; padding: .5em .8em; margin: .8em 0;
  border-left: 8px solid #0072b2; background: #e6f1f8 }
.verdict.warning { border-color: #e69f00; background: #fcf1d9 }
.verdict.error { border-color: #e4003a; background: #fde7ec }
.years td { padding: 0 5px } table + table { margin-top: 1em }
h1, .byline, p { overflow-wrap: anywhere }
.first { page-break-after: always; font-size: 9.5pt; line-height: 1.3 }
.first h1 { font-size: 17pt }
.first .verdict { font-size: 11pt; padding: .3em .7em; margin: .5em 0 }
.verdict.plain { border-color: #8c8c8c; background: #f2f2f2 }
.first svg { height: 108mm } .first h2 { font-size: 11pt; margin: .5em 0 .2em }
.first td { padding: 1px 5px } .byline, .small { color: #555 } .small { font-size: 8pt }
.beside { display: table; table-layout: fixed; width: 100%; margin: .5em 0 }
.beside > * { display: table-cell; vertical-align: top } .beside > * + * { padding-left: 1.2em }
.beside b { display: block; font-size: 12pt } .first td + td { white-space: nowrap }
@page { size: A4; margin: 16mm } @media print { body { margin: 0; padding: 0 } }
"""


def table(rows: Iterable[Sequence[str]], header: Sequence[str] = (), look: str = "figures") -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    head = f"<thead>{row(header, 'th')}</thead>" if header else ""
    return (
        f'<table class="{look}">{head}<tbody>{"".join(row(r, "td") for r in rows)}</tbody></table>'
    )


def note(words: str, look: str = "") -> str:
    return f'<p class="{look}">{escape(words)}</p>'


def section(title: str, *parts: str, whole: bool = True) -> str:
    return f'<section class="{"whole" * whole}"><h2>{escape(title)}</h2>{"".join(parts)}</section>'


def block(title: str, content: str) -> str:
    return f'<div class="whole"><h3>{escape(title)}</h3>{content}</div>'


def beside(*parts: str) -> str:
    return f'<div class="beside">{"".join(parts)}</div>'
