"""The year in which each consumer's pipes are built, counted from the first phase that is built."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..findings import business_findings
from .columns import Reader

_CALENDAR = 1900  # phases from here on are years, and lower ones are counted 1, 2, 3


def read_start_years(reader: Reader, is_connected: Array) -> Array:
    """Those that are not connected get 0, and their phases bear on no other's year."""
    start, settings = _start_years(reader, is_connected), reader.settings
    all_joined = start.max(initial=0) + settings.business.ramp_years
    if all_joined > (life := round(settings.money.life_years)):
        late = business_findings.LATE_JOINERS.at(reader.fallback_xy, value=all_joined, limit=life)
        reader.findings.append(late)
    return start


def _start_years(reader: Reader, is_connected: Array) -> Array:
    """A cell holds a phase's number or a calendar year. An empty one is in the first phase."""
    settings = reader.settings
    phase = reader.numbers(settings.business.phase_field, None, 0, 2500)
    phase = np.where(is_connected, phase, np.nan)
    if np.isnan(phase).all():
        return np.zeros(len(phase), int)
    step = 1 if np.nanmin(phase) >= _CALENDAR else settings.business.phase_years
    start = np.nan_to_num((phase - np.nanmin(phase)) * step).round().astype(int)
    if start.max() >= round(settings.money.life_years):
        raise InputError(
            Text(
                "By field {field}, this is built {years} years after the first phase, when the "
                "service life is over. Use either phase numbers or calendar years throughout, or "
                "raise LIFE_YEARS.",
                field=settings.business.phase_field,
                years=int(start.max()),
            ),
            *reader.source(int(start.argmax())),
        )
    return start
