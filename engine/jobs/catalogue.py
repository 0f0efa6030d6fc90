"""Tabulating a catalogue, without a network."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.progress import Progress
from ..catalogue.catalogue import load_catalogue
from ..findings.finding import Finding
from ..media import DEFAULT_MEDIUM
from ..results.catalogue_table import catalogue_table
from ..results.table import Table
from ..settings import Settings
from ..settings.shared import keys_of
from .job import Job


@dataclass(frozen=True)
class Listing:
    table: Table
    findings: tuple[Finding, ...] = ()


def _steps(inputs: Any, settings: Settings, progress: Progress) -> Listing:
    return Listing(catalogue_table(settings, load_catalogue(settings)))


CATALOGUE = Job(
    name="catalogue",
    media=(DEFAULT_MEDIUM,),
    layers=(),
    takes=keys_of(
        "decimal_mark supply_temp_c return_temp_c ground_temp_c catalogue catalogue_file "
        "max_gradient_pa_m max_velocity_m_s friction life_years investment soil assumptions "
        "currency euro_rate"
    ),
    steps=_steps,
    tables=lambda _: {"catalogue": lambda listing: listing.table},
    numbers=lambda _: {},
    number_names=lambda _: (),
    place=lambda _: np.zeros(2),
    plain_defaults_for=(DEFAULT_MEDIUM,),
)
