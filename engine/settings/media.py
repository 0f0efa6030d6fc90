"""The media, and how each changes the declarations of the settings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from . import cooling, gas, steam
from .medium import HOT_WATER, Medium
from .setting import Setting

MEDIA: dict[str, Medium] = {**cooling.MEDIA, **steam.MEDIA, **gas.MEDIA}
PLANS = {f"{each.job}_plan": each.job for each in MEDIA.values()}  # a route, and then that job
FOR_ALL_MEDIA = ("route", "inspect", "inspect_streets")


def media_of(job: str) -> tuple[str, ...]:
    """The first is its default."""
    if job in FOR_ALL_MEDIA:
        return (HOT_WATER, *MEDIA)
    job = PLANS.get(job, job)
    return tuple(name for name, medium in MEDIA.items() if medium.job == job) or (HOT_WATER,)


def for_medium(setting: Setting, medium: str, job: str) -> Setting:
    if setting.key == "medium":
        return replace(setting, default=media_of(job)[0], choices=media_of(job))
    changes = MEDIA[medium].changes.get(setting.key) if medium in MEDIA else None
    return replace(setting, **changes) if changes else setting


def merged(versions: Sequence[Setting]) -> Setting:
    """One parameter for several media. Where their defaults differ, it is empty."""
    first = versions[0]
    return replace(
        first,
        default=first.default if all(each.default == first.default for each in versions) else None,
        choices=tuple(dict.fromkeys(word for each in versions for word in each.choices)),
        low=min(each.low for each in versions),
        high=max(each.high for each in versions),
    )
