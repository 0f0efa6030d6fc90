"""Wording in the user's language. Works without the engine, which may lack its packages."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator
from qgis.PyQt.QtXml import QDomDocument

if TYPE_CHECKING:
    from ..engine.settings import Medium

CONTEXT = "HeatMains"
FOLDER = Path(__file__).resolve().parent.parent / "i18n"
PLANT_PLACEHOLDER = "{Plant}"
_PLANT = "heating plant"  # as in engine/media/words.py
_MEDIUM: ContextVar[Medium | None] = ContextVar("medium", default=None)
_GERMAN_MARKS = str.maketrans(",.", ".,")
_chosen: list[str] = []


def use_language(code: str | None = None) -> None:
    """Choose a language; without a code, that of QGIS."""
    code = (code or QgsApplication.locale() or "en")[:2]
    _chosen[:] = [code if any(FOLDER.glob(f"heatmains_{code}.*")) else "en"]


def language() -> str:
    if not _chosen:
        use_language()
    return _chosen[0]


@cache
def _catalogue(code: str) -> Callable[[str], str | None]:
    """The compiled translations; in a git clone, which has none, their source."""
    compiled, source = QTranslator(), FOLDER / f"heatmains_{code}.ts"
    if compiled.load(str(source.with_suffix(".qm"))):
        return lambda text: compiled.translate(CONTEXT, text.encode())
    document = QDomDocument()
    if source.exists():
        document.setContent(source.read_bytes())
    messages = document.elementsByTagName("message")
    pairs = (
        [messages.at(index).firstChildElement(tag).text() for tag in ("source", "translation")]
        for index in range(messages.count())
    )
    return dict(pairs).get


class _Localised:
    """A value that formats itself in the user's language."""

    def __init__(self, value: Any) -> None:
        self._value = value

    def __format__(self, format_spec: str) -> str:
        if hasattr(self._value, "template"):
            return say(self._value)
        return localised(self._value, format_spec) if format_spec else str(self._value)


@contextmanager
def speaking_of(medium: str) -> Iterator[None]:
    """Within it, this thread's texts are in the words of the medium with that keyword."""
    from ..engine.media import MEDIA  # not at the top: its packages may be missing

    before = _MEDIUM.set(MEDIA[medium])
    try:
        yield
    finally:
        _MEDIUM.reset(before)


def spoken_medium() -> str:
    from ..engine.media import DEFAULT_MEDIUM

    return (_MEDIUM.get() or DEFAULT_MEDIUM).key


@cache
def _translated(code: str, template: str, medium: Medium | None) -> str:
    def in_language(text: str) -> str:
        own = medium.words.get(text, text) if medium else text
        return (own and _catalogue(code)(own)) or own

    return in_language(template).replace(PLANT_PLACEHOLDER, in_language(_PLANT))


def tr(template: str, /, **values: Any) -> str:
    """Translate a `str.format` template and fill it in."""
    translated = _translated(language(), template, _MEDIUM.get())
    return (
        translated.format_map({k: _Localised(v) for k, v in values.items()})
        if values
        else translated
    )


def say(text: Any) -> str:
    """One of the engine's sentences."""
    if language() == "en":
        medium = _MEDIUM.get()
        return str(text.worded(medium.words) if medium and medium.words else text)
    return tr(text.template, **text.values)


def localised(value: float, format_spec: str) -> str:
    text = format(value, format_spec)
    return text.translate(_GERMAN_MARKS) if language() == "de" else text


def figure(value: float | None, digits: int = 0) -> str:
    """A number with the language's marks; a dash for none."""
    if value is None:
        return "–"
    return localised(round(value, digits) + 0.0, f",.{digits}f")
