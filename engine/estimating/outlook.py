"""The table's demands in the site's climate, and after years of renovation."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import HOURS_PER_YEAR, PERCENT
from ..findings import estimate_findings
from ..physics.climate import degree_days, heat_factor, peak_factor
from ..reading.columns import Reader
from ..settings import groups
from .demands import Demand
from .heat import figures

_FIRST_YEAR = 2026  # of the renovation. It is fixed, so that a run gives the same in any year
_AS_IF_BUILT_IN = 2015  # a renovated building takes as much as one of this year


def own_share(mix: Mapping[str, Array], own: Collection[str]) -> Array:
    """Of each building's demand, the share that the user's table gives."""
    return np.sum([share * (name in own) for name, share in mix.items()], axis=0)


def in_the_climate(
    year: groups.Year, kwh_m2: Array, hours: Array, of_the_site: Array
) -> tuple[Array, Array]:
    """The demands and the full-load hours. The share `of_the_site` already has its climate."""
    if year.mean_outdoor_c <= year.design_outdoor_c:
        raise InputError(Text("MEAN_OUTDOOR_C must lie above DESIGN_OUTDOOR_C."))
    factors = (
        heat_factor(degree_days(year.mean_outdoor_c, year.heating_days)),
        peak_factor(year.design_outdoor_c),
    )
    heat, peak = (1 + (factor - 1) * (1 - of_the_site) for factor in factors)
    return kwh_m2 * heat, np.minimum(hours * heat / peak, HOURS_PER_YEAR)


def left_by_renovation(
    settings: groups.Estimating,
    demands: Mapping[str, Demand],
    mix: Mapping[str, Array],
    year: Array,
) -> Array:
    """The share of its heat that a building may be expected to take in the target year."""
    renovated = min(settings.renovation_pct * PERCENT * (settings.target_year - _FIRST_YEAR), 1)
    today, after = (
        figures(demands, mix, built)[0] for built in (year, np.full(len(year), _AS_IF_BUILT_IN))
    )
    saving = np.where(after > 0, 1 - after / np.maximum(today, 1e-9), 0).clip(0)
    return 1 - renovated * saving


def report_renovation(reader: Reader, today: Array, left: Array) -> None:
    """`today` is the heat of the estimated buildings, and 0 for the rest."""
    settings, heat = reader.settings.estimate, today * reader.layer.in_area
    if settings.renovation_pct:
        saved = 100 * heat @ (1 - left) / heat.sum() if heat.any() else 0
        kind, source = estimate_findings.RENOVATED, (reader.layer.name, None)
        reader.findings.append(
            kind.at(reader.fallback_xy, source, saved, year=settings.target_year)
        )
