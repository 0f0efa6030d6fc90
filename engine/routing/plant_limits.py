"""Routing again until each plant's area is within its capacity."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..designing.circuit import Design, beyond_capacity
from ..findings import plant_findings
from ..physics.diversity import diversity
from .router import Route, Router

_MOST_TRIES = 6  # to fit the plants' capacities; each routes and designs anew
_MARGIN = 0.002  # on a plant's load; it doubles with each try that overloads the plant


def within_capacities(
    router: Router, lay: Callable[[Router, Progress], Route], progress: Progress
) -> Route:
    """Only a design knows a plant's heat, so each try is designed, and corrects the limits."""
    capacity = router.corridors.district.plant_values.capacity
    plants = router.corridors.plants
    is_steered = router.conditions.settings.medium.heeds_plant_capacity
    if not (is_steered and np.isfinite(capacity[plants]).any()):
        return lay(router, progress)
    tries: list[Route] = []
    most = np.full(len(capacity), np.inf)
    for turn in range(_MOST_TRIES if len(plants) > 1 else 1):
        part = progress.part(1 - 0.5**turn, 1 - 0.5 ** (turn + 1))
        laid = lay(replace(router, most_load=most[plants] if turn else None), part.part(0, 0.7))
        design = laid.designed(part.part(0.7, 1))
        tries.append(replace(laid, design=design))
        excess = beyond_capacity(design)
        is_same = turn > 1 and np.array_equal(excess, beyond_capacity(tries[-2].designed(part)))
        if not excess.any() or (excess[plants] > 0).all() or (is_same and turn > 2):
            break
        fitting = _fitting_loads(design)
        lower = np.minimum(fitting, most / (1 + excess)) * (1 - _MARGIN * 2**turn)
        most = np.where(excess > 0, lower, fitting * (1 - _MARGIN))
    best = min(tries, key=lambda each: _lack(each.designed(progress)))
    found = best.designed(progress).findings
    short = [each for each in found if each.kind is plant_findings.OVER_CAPACITY]
    return replace(best, findings=(*short, *best.findings))


def _lack(design: Design) -> float:
    """The W that the plants lack in all."""
    return float(np.nansum(beyond_capacity(design) * design.network.district.plant_values.capacity))


def _fitting_loads(design: Design) -> Array:
    """By plant row, the summed peaks at which its heat would reach its capacity."""
    district, model = design.network.district, design.conditions.settings.flow.diversity
    peaks = [district.loads.peak[each.subnet.consumer_rows] for each in design.subnets]
    mean = np.concatenate(peaks).mean()

    def together(summed: Array) -> Array:
        return summed * diversity(summed / mean, model)

    heat = np.array([each.plant_heat.sum() for each in design.subnets])
    estimate = together(np.array([each.sum() for each in peaks]))
    correction = np.full(len(district.plant_values.capacity), heat.sum() / estimate.sum())
    for each, own, estimated in zip(design.subnets, heat, estimate):
        if estimated:
            correction[each.subnet.plant_rows] = own / estimated
    summed = np.geomspace(1, 100 * np.concatenate(peaks).sum(), 4000)
    capacity = district.plant_values.capacity
    fitting = np.interp(capacity / correction, np.maximum.accumulate(together(summed)), summed)
    return np.where(np.isnan(capacity), np.inf, fitting)
