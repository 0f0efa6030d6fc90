"""What becomes of a scenario's values when another medium is chosen.

Here the values that follow the assumptions are None, so that they go on following while they wait.
"""

from __future__ import annotations

from typing import Any

from .built_in_values import Values, emptied
from .form_contents import BASE_MEDIUM, defaults, shared_keys, unsaid

ByMedium = dict[str, dict[str, Any]]


def switched(
    entered: dict[str, Any], waiting: ByMedium, medium: str
) -> tuple[dict[str, Any], ByMedium]:
    """Shared values come along, by way of hot water's. The others wait for their medium."""
    held = {**waiting, entered["MEDIUM"]: entered}

    def taken(name: str) -> dict[str, Any]:
        return {**emptied(unsaid(name)), **held.pop(name)} if name in held else _new(name)

    shared = {key: entered[key] for key in shared_keys(entered["MEDIUM"])}
    held[BASE_MEDIUM] = {**taken(BASE_MEDIUM), **shared}
    shared = {key: held[BASE_MEDIUM][key] for key in shared_keys(medium)}
    own = taken(medium)
    waiting = {
        name: kept
        for name, values in held.items()
        if (kept := _to_keep(values, name)) != _to_keep(_new(name), name)
    }
    return {**own, **shared, "MEDIUM": medium}, waiting


def _new(medium: str) -> dict[str, Any]:
    return emptied(defaults(medium))


def _to_keep(values: Values, medium: str) -> dict[str, Any]:
    """Those that must be remembered for a medium."""
    usual, elsewhere = emptied(unsaid(medium)), () if medium == BASE_MEDIUM else shared_keys(medium)
    return {k: value for k, value in values.items() if value != usual[k] and k not in elsewhere}
