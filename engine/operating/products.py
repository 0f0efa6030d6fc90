"""Which products a pipe may have, and what goes with them, whatever the medium."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ..base.arrays import Array, starts_group
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import PERCENT
from ..catalogue.catalogue import Catalogue
from ..network.model import Subnet
from ..settings import groups
from ..site.fittings import PlacedFittings, place_fittings
from .design import Basis


def runs_of(subnet: Subnet, allowed: Array) -> Array:
    """For each pipe. A run has no branch or consumer inside, and gets one size."""
    begins = ~subnet.continues | starts_group(subnet.pipes.is_service)
    begins[1:] |= (allowed[1:] != allowed[:-1]).any(axis=1)
    return np.cumsum(begins) - 1


def friction_length(length: Array, fitting_bores: Array, bore: Array, flow: groups.Flow) -> Array:
    """Of the straight, clean pipe that has the same friction."""
    if flow.fittings_method == "percent":
        length = length * (1 + flow.fittings_pct * PERCENT)
    else:
        length = length + fitting_bores * bore
    return length * (1 + (flow.aged_pipe_pct or 0) * PERCENT)


def within(offered: Array, value: Array, limit: Any) -> Array:
    """Those on offer that keep a limit; where none does, those that come closest."""
    kept = offered & (value <= limit)
    if len(rows := np.flatnonzero(~kept.any(axis=1))):
        offered, value = (np.broadcast_to(each, kept.shape)[rows] for each in (offered, value))
        value = np.where(offered, value, np.inf)
        kept[rows] = value == value.min(axis=1, keepdims=True)
    return kept


def offered_products(
    subnet: Subnet, catalogue: Catalogue, source: Callable[[int], tuple[Any, Any]]
) -> Array:
    pipes = subnet.pipes
    offered = np.where(pipes.is_service[:, None], catalogue.for_services, catalogue.for_mains)
    fixed = np.flatnonzero(np.isfinite(pipes.fixed_dn))
    of_size = pipes.fixed_dn[fixed, None] == catalogue.of("dn")
    for pipe in fixed[~of_size.any(axis=1)]:
        sizes = ", ".join(f"{dn:g}" for dn in np.unique(catalogue.of("dn")))
        lacking = Text(
            "The catalogue has no DN {dn:g} for this temperature. Use one of {sizes}, or add "
            "the size to a catalogue of your own.",
            dn=pipes.fixed_dn[pipe],
            sizes=sizes,
        )
        if catalogue.other_sizes:
            lacking = Text(
                "{problem} {remedy}", problem=lacking, remedy=Text(catalogue.other_sizes)
            )
        raise InputError(lacking, *source(pipes.row[pipe]))
    in_own_catalogue = of_size & offered[fixed]
    offered[fixed] = np.where(
        in_own_catalogue.any(axis=1, keepdims=True), in_own_catalogue, of_size
    )
    return offered


def placed_fittings(subnet: Subnet, basis: Basis) -> PlacedFittings:
    catalogue, settings = basis.catalogue, basis.settings
    steel = catalogue.of("is_steel")
    may_be_steel = np.where(
        subnet.pipes.is_service,
        steel[catalogue.for_services].any(),
        steel[catalogue.for_mains].any(),
    )
    medium = settings.medium
    expanding_to_c = medium.expanding_to_c(settings)
    return place_fittings(
        subnet, may_be_steel, expanding_to_c, settings.fittings, medium.anchors_take_offs
    )
