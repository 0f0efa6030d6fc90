"""The report's building blocks. They escape their words, so users' text stays text."""

from __future__ import annotations

import re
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
.amount { white-space: nowrap } .long { overflow-wrap: anywhere }
.figures td + td, .figures th + th { text-align: right } .sum tr:last-child { font-weight: bold }
.sum th { font-size: 7.5pt } .turned th { vertical-align: bottom }
.turned th + th { writing-mode: vertical-rl; transform: rotate(180deg); text-align: left;
  vertical-align: middle } .turned td + td { text-align: center } h2 + p { break-after: avoid }
.fields th { font-size: 8pt; hyphens: auto }
.fields td:first-child { min-width: 6em } .stations td:first-child { white-space: nowrap }
.sum th + th { padding-left: 0 }
.columns { columns: 2; column-gap: 2em } .columns .figures td + td { min-width: 6em }
.verdict { font-size: 13pt; font-weight: bold; padding: .5em .8em; margin: .8em 0;
  border-left: 8px solid #0072b2; background: #e6f1f8 }
.verdict.warning { border-color: #e69f00; background: #fcf1d9 }
.verdict.error { border-color: #e4003a; background: #fde7ec }
.years td { padding: 0 5px } table + table { margin-top: 1em }
h1, .byline, p { overflow-wrap: break-word }
.first { page-break-after: always; font-size: 9pt; line-height: 1.25; display: flex;
  flex-direction: column; min-height: 262mm } .first > * { flex: none }
.first > .map, .first > .middle { flex: 1 0 auto; min-height: 70mm; margin: .4em 0 }
.map { position: relative } .map svg { position: absolute; height: auto; max-height: 100% }
.middle { display: flex } .middle > .map { flex: 0 0 52%; margin-right: 3% }
.middle > * + * { flex: 1; min-width: 0 } .middle table, .middle p { font-size: 8pt }
.first .assumed { font-size: 8pt }
.first .middle h2 { font-size: 10pt }
.middle section:first-child h2 { margin-top: 0 } .first td:first-child { overflow-wrap: anywhere }
.first h1 { font-size: 15pt } .first .byline + .verdict { font-size: 8pt }
.first .middle td { padding: 0 3px }
.first .verdict.info { font-weight: normal }
.first .verdict { font-size: 9.5pt; padding: .3em .7em; margin: .4em 0 0 }
.verdict.plain { border-color: #8c8c8c; background: #f2f2f2 }
.first h2 { font-size: 11pt; margin: .5em 0 .2em }
.first td { padding: 1px 5px } .byline, .small { color: #555 } .small { font-size: 7pt }
.beside { display: table; table-layout: fixed; width: 100%; margin: .5em 0 }
.beside > * { display: table-cell; vertical-align: top } .beside > * + * { padding-left: 1.2em }
.beside b { display: block; font-size: 11pt } .first td + td { white-space: nowrap }
@page { size: A4; margin: 16mm } @media print { body { margin: 0; padding: 0 } }
"""
_AMOUNT = re.compile(r"[-+]?\d[\d.,]*( million| Mio\.)? \S{1,10}")  # such as -1,250.5 MWh/a
_LONG_WORD = re.compile(r"\S{24}")
# Not every browser can hyphenate German, whose headers would then be wider than the page.
_JOINT = re.compile(r"(?<=\w{4})(?=temperatur|druck|durchfluss|durchmesser|leistung|verlust)")


def _cell(words: str) -> str:
    """Only a word that would push its table off the page may break, such as a file's name."""
    look = "amount" if _AMOUNT.fullmatch(words) else "long" if _LONG_WORD.search(words) else ""
    return f'<td class="{look}">{escape(words)}</td>' if look else f"<td>{escape(words)}</td>"


def _head(words: str) -> str:
    return f"<th>{_JOINT.sub('&shy;', escape(words))}</th>"


def table(rows: Iterable[Sequence[str]], header: Sequence[str] = (), look: str = "figures") -> str:
    head = f"<thead><tr>{''.join(map(_head, header))}</tr></thead>" if header else ""
    body = "".join(f"<tr>{''.join(map(_cell, row))}</tr>" for row in rows)
    return f'<table class="{look}">{head}<tbody>{body}</tbody></table>'


def note(words: str, look: str = "") -> str:
    return f'<p class="{look}">{escape(words)}</p>'


def section(title: str, *parts: str, whole: bool = True) -> str:
    return f'<section class="{"whole" * whole}"><h2>{escape(title)}</h2>{"".join(parts)}</section>'


def block(title: str, content: str) -> str:
    return f'<div class="whole"><h3>{escape(title)}</h3>{content}</div>'


def beside(*parts: str) -> str:
    return f'<div class="beside">{"".join(parts)}</div>'
