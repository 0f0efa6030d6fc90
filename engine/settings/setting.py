"""How a setting is declared, and how a value for it is checked."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, field, replace
from typing import Any

from ..base.errors import InputError
from ..base.numbers import read_number
from ..base.text import Text, excerpt

_AS_SHOWN = 1e-5  # the manual gives six digits
BASIC, DE_2026 = "basic", "de_2026"  # the keywords of ASSUMPTIONS


@dataclass(frozen=True)
class Setting:
    """All that the Processing parameter, the form, the check and the reference page need."""

    kind: str  # number, choice, flag, text, column or file
    default: Any
    label: str
    help: str = ""
    unit: str = ""
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()
    later_choices: tuple[str, ...] = ()  # of those, the ones added after a release
    layer: str = ""  # the layer that a column belongs to
    main: bool = False  # shown at once, not folded away
    practice: Any = None  # what an empty one means under the rules of practice
    newcomer: Any = None  # the default of the dialog, the panel and newer algorithms, if another
    suggested: Any = None  # what the dialog and the panel start from, though no script does
    in_euros: bool = False  # a built-in price, which EURO_RATE converts
    de_2026: Any = None  # the built-in value under these assumptions, if another
    key: str = ""
    group: str = ""

    @property
    def start(self) -> Any:
        """What the newer algorithms start from."""
        return self.default if self.newcomer is None else self.newcomer

    @property
    def first_shown(self) -> Any:
        """What the dialog and a new project start from."""
        return self.start if self.suggested is None else self.suggested

    @property
    def is_assumed(self) -> bool:
        """Whether its value follows ASSUMPTIONS or EURO_RATE while the user gives none."""
        return self.in_euros or self.de_2026 is not None

    def assumed(self, assumptions: str, euro: float) -> Setting:
        """With the default that these assumptions give it, where a euro is so many units."""
        is_other = assumptions == DE_2026 and self.de_2026 is not None
        value = self.de_2026 if is_other else self.default
        if value is not None and self.kind == "number":
            value = float(value) * (euro if self.in_euros else 1)
        return replace(self, default=value)

    def checked(self, value: Any) -> Any:
        """The value in its proper type, or a refusal. Nothing means the default."""
        if is_unset(value):
            return self.default
        if self.kind == "number":
            return self._number(value)
        if self.kind == "choice":
            return self._choice(value)
        if self.kind == "flag":
            return self._flag(value)
        if not isinstance(value, (str, os.PathLike)):
            raise self._refusal(value, Text("a name"))
        return os.fspath(value)

    def differs(self, value: Any, usual: Any) -> bool:
        """Whether a value was changed. A box shows a default such as 100/24 rounded."""
        try:
            value = replace(self, default=usual).checked(value)
        except InputError:
            return True
        if isinstance(value, float) and isinstance(usual, float):
            return not math.isclose(value, usual, rel_tol=_AS_SHOWN)
        return bool(value != usual)

    def _number(self, value: Any) -> float:
        number = read_number(value)
        if not self.low <= number <= self.high:
            wanted = Text("a number from {low:g} to {high:g}", low=self.low, high=self.high)
            raise self._refusal(value, wanted)
        return number

    def _choice(self, value: Any) -> str:
        for choice in self.choices:
            if str(value).strip().casefold() == choice.casefold():
                return choice
        raise self._refusal(value, Text("one of {choices}", choices=", ".join(self.choices)))

    def _flag(self, value: Any) -> bool:
        word = str(value).strip().casefold()
        if word not in ("true", "false", "1", "0"):
            raise self._refusal(value, Text("true or false"))
        return word in ("true", "1")

    def _refusal(self, value: Any, wanted: Text) -> InputError:
        return InputError(
            Text(
                "{key} ({label}) is “{value}”. Enter {wanted}.",
                key=self.key.upper(),
                label=Text(self.label),
                value=excerpt(value),
                wanted=wanted,
            )
        )


def is_unset(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def _declared(setting: Setting) -> Any:
    return field(default=setting.default, metadata={"setting": setting})


def number(
    default: float | None,
    low: float,
    high: float,
    unit: str,
    label: str,
    help: str = "",
    main: bool = False,
    practice: float | None = None,
    in_euros: bool = False,
    de_2026: float | None = None,
) -> Any:
    """A number within a range. A default of None makes it optional."""
    value = None if default is None else float(default)
    setting = Setting("number", value, label, help, unit, low, high, main=main, practice=practice)
    return _declared(replace(setting, in_euros=in_euros, de_2026=de_2026))


def choice(choices: str, label: str, help: str = "", main: bool = False, **more: str) -> Any:
    """One of the keywords in `choices`. The first is the default, unless `practice` has its own."""
    keywords = tuple(choices.split())
    default = None if "practice" in more else keywords[0]
    setting = Setting("choice", default, label, help, choices=keywords, main=main)
    return _declared(replace(setting, **more))  # type: ignore[arg-type]


def flag(default: bool, label: str, help: str = "") -> Any:
    return _declared(Setting("flag", default, label, help))


def text(default: str, label: str, help: str = "") -> Any:
    return _declared(Setting("text", default, label, help))


def column(layer: str, label: str, help: str = "", main: bool = False) -> Any:
    return _declared(Setting("column", None, label, help, layer=layer, main=main))


def csv_file(label: str, help: str = "") -> Any:
    return _declared(Setting("file", None, label, help))
