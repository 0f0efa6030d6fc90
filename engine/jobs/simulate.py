"""Working out and checking a network that has its sizes."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..base.progress import Progress
from ..media import MEDIA
from ..network.left_out import with_left_out_marked
from ..operating.design import AnyDesign
from ..reading.inputs import Inputs
from ..results.boilers import with_each_boiler
from ..settings import Medium, Settings
from ..settings.shared import keys_of
from .job import OF_EVERY_NETWORK, Job, is_of_another_medium, only_in_area, own_keys

# Models store a choice by its place, so those that were released first stay in front.
_FIRST = tuple(MEDIA[key] for key in ("hot_water", "gas", "air"))
_LATER = tuple(each for each in MEDIA.values() if each.can_be_simulated and each not in _FIRST)
_MEDIA = (*_FIRST, *_LATER)


def _keys_of(medium: Medium) -> frozenset[str]:
    return own_keys(medium) - medium.only_for_designs | medium.also_for_simulations


def _steps(inputs: Inputs, settings: Settings, progress: Progress) -> Any:
    marked = with_left_out_marked(inputs, settings.geometry)
    simulation = settings.medium.simulate(marked, settings, progress)
    findings = (
        replace(each, state=each.state.as_shown(settings.simulation.is_at_peak))
        if each.state
        else each
        for each in simulation.findings
    )
    return replace(simulation, findings=tuple(findings))


def _numbers(simulation: AnyDesign) -> dict[str, Any]:
    medium: Medium = simulation.conditions.settings.medium
    found = medium.simulation_numbers(simulation)
    return {name: found[name] for name in medium.simulation_number_names}


SIMULATE = Job(
    name="simulate",
    media=_MEDIA,
    layers=("PIPES", *OF_EVERY_NETWORK, "LEFT_OUT", "STATIONS"),
    takes=keys_of(
        "loads drawn -ring_field plants simulation geometry temperatures pressures compressible "
        "exchanger_loss_k exchanger_dp_bar booster_dp_bar rules -min_main_dn -load_reserve_pct "
        "products sizing -method flow year life_years pump_efficiency_pct pump_part_load "
        "pump_control soil fittings"
    ),
    takes_of_medium=_keys_of,
    refuses=is_of_another_medium,
    steps=_steps,
    tables=lambda medium: only_in_area(with_each_boiler(medium.simulation_tables)),
    numbers=_numbers,
    number_names=lambda medium: medium.simulation_number_names,
    plain_defaults_for=_MEDIA,
    later_media=_LATER,
    offers_practice=False,
)
