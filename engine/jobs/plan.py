"""A route and its design in one run, for each job that designs."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..results.boilers import with_each_boiler
from ..results.plan_tables import plan_tables
from ..results.states_table import with_states
from ..results.value_numbers import VALUE_NUMBERS, value_numbers
from ..routing.planning import Plan, plan
from ..settings import Medium
from ..settings.shared import keys_of
from .design import DESIGNS
from .job import Job, only_in_area
from .route import OF_THE_STREETS

_WITH_OWN_ALGORITHM = {"design": "plan"}  # the other algorithms take pipes or streets


def _on_streets(design: Job) -> Job:
    own = _WITH_OWN_ALGORITHM.get(design.name)
    layers = (each for each in design.layers if each not in ("PIPES", "LEFT_OUT"))

    def number_names(medium: Medium) -> list[str]:
        return [*design.number_names(medium), *(VALUE_NUMBERS if "connect" in medium.takes else ())]

    def numbers(planned: Plan) -> dict[str, Any]:
        found = {**design.numbers(planned), **value_numbers(planned.by_value)}
        return {name: found[name] for name in number_names(planned.conditions.settings.medium)}

    return replace(
        design,
        name=own or f"{design.name}_plan",
        part_of="" if own else design.name,
        lays_a_route=True,
        layers=(*OF_THE_STREETS, *layers),
        takes=(design.takes | keys_of("route")) - keys_of("drawn"),
        steps=plan,
        tables=lambda medium: only_in_area(with_each_boiler(plan_tables(with_states(medium)))),
        numbers=numbers,
        number_names=number_names,
        plain_defaults_for=(),
    )


PLANS = {name: _on_streets(job) for name, job in DESIGNS.items()}  # by the job on drawn pipes
