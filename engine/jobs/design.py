"""Sizing and checking drawn pipes: design, and the same for cooling, steam and gas."""

from __future__ import annotations

from typing import Any

from ..base.progress import Progress
from ..media import DEFAULT_MEDIUM, MEDIA
from ..network.left_out import with_left_out_marked
from ..operating.design import AnyDesign
from ..reading.inputs import Inputs
from ..results.boilers import with_each_boiler
from ..results.states_table import with_states
from ..settings import Medium, Settings
from ..settings.shared import SHARED, keys_of
from .job import OF_EVERY_NETWORK, Job, is_of_another_medium, only_in_area

OF_THE_SITE = ("SURVEY", "CONFLICT_LAYERS")


def _steps(inputs: Inputs, settings: Settings, progress: Progress) -> Any:
    marked = with_left_out_marked(inputs, settings.geometry)
    return settings.medium.design(marked, settings, progress)


def _numbers(design: AnyDesign) -> dict[str, Any]:
    medium: Medium = design.conditions.settings.medium
    found = medium.numbers(design)
    return {name: found[name] for name in medium.number_names}


def _design_job(name: str) -> Job:
    media = tuple(each for each in MEDIA.values() if each.job == name)
    stations = ("STATIONS",) if any("place_stations" in each.takes for each in media) else ()
    return Job(
        name=name,
        media=media,
        layers=("PIPES", *OF_EVERY_NETWORK, "LEFT_OUT", *stations, *OF_THE_SITE),
        takes=frozenset(SHARED) - keys_of("estimate simulation route"),
        refuses=is_of_another_medium,
        steps=_steps,
        tables=lambda medium: only_in_area(with_each_boiler(with_states(medium))),
        numbers=_numbers,
        number_names=lambda medium: medium.number_names,
        plain_defaults_for=(DEFAULT_MEDIUM,),
    )


DESIGNS = {name: _design_job(name) for name in dict.fromkeys(each.job for each in MEDIA.values())}
