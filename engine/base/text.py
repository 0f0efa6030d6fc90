"""Sentences kept as a template and its values, so that the plugin can translate them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import reduce
from typing import Any


def N_(template: str) -> str:
    """Mark a string for translation elsewhere."""
    return template


class Text:
    """An English `str.format` template with its values, which may be `Text` in turn."""

    def __init__(self, template: str, /, **values: Any) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format(**self.values)

    def worded(self, words: Mapping[str, str]) -> Text:
        """With these templates in place of those that are their keys."""
        values = {
            name: each.worded(words) if isinstance(each, Text) else each
            for name, each in self.values.items()
        }
        return Text(words.get(self.template, self.template), **values)


def located(text: Text, layer: str | None, fid: object = None, name: str = "") -> Text:
    """Put the layer and the feature, where known, in front of a sentence."""
    if not layer:
        return text
    if fid is None:
        return Text("Layer “{layer}”: {text}", layer=layer, text=text)
    if name:
        return Text(
            "{name} (layer “{layer}”, feature {fid}): {text}",
            name=name,
            layer=layer,
            fid=fid,
            text=text,
        )
    return Text("Layer “{layer}”, feature {fid}: {text}", layer=layer, fid=fid, text=text)


def joined(parts: Iterable[Text | str]) -> Text | str:
    """One or more, with semicolons between them."""
    return reduce(lambda first, then: Text("{first}; {then}", first=first, then=then), parts)


def excerpt(value: object, width: int = 40) -> str:
    """A user's value, short enough to quote in a message."""
    words = " ".join(str(value).split())
    return words if len(words) <= width else words[: width - 1] + "…"
