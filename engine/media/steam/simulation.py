"""A steam network that exists, with the sizes that its layer gives the condensate line."""

from __future__ import annotations

from dataclasses import replace
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.progress import Progress
from ...base.text import N_, Text
from ...catalogue.catalogue import Catalogue
from ...designing.compressible import Design, Finished
from ...network.model import Network, Subnet
from ...operating.compressible.subnet_design import SubnetDesign
from ...operating.design import Verdict
from ...reading.columns import Reader
from ...reading.inputs import Inputs
from ...settings import Settings
from ...simulation.compressible import simulate
from . import findings
from .conditions import SteamConditions
from .pipeline import finish, with_doubts

_SIZE_FIELD, _PRODUCT_FIELD = "dn_r", "product_r"  # as a design leaves them
_REMEDIES = {
    findings.VELOCITY: N_("Lay a larger condensate line here, or raise MAX_CONDENSATE_M_S."),
    findings.TRAP_LIFT: N_("Pump this consumer's condensate, or lay a larger condensate line."),
    findings.PUMP_LIFT: N_(
        "Enter the head of its pump as CONDENSATE_PUMP_BAR, or lay a larger condensate line."
    ),
}


def simulate_steam(inputs: Inputs, settings: Settings, progress: Progress) -> Design:
    sizes: list[Array] = []  # read once, so that a bad cell is reported once

    def as_laid(
        design: SubnetDesign, verdict: Verdict, network: Network, part: Progress
    ) -> Finished:
        catalogue, lines = (
            cast(SteamConditions, design.line.conditions).returns,
            network.district.lines,
        )
        if catalogue is None:
            return finish(design, verdict, network, part)
        if not sizes:
            sizes.append(_read_sizes(lines))
        given = _given_products(design.subnet, sizes[0], catalogue, network)
        _report_assumed(design.subnet, ~given.any(axis=1), verdict, network)
        return finish(design, verdict, network, part, given)

    found = simulate(inputs, settings, as_laid, progress)
    found = with_doubts(found, SteamConditions.of(settings))
    worded = (replace(f, remedy=_REMEDIES.get(f.kind, f.remedy)) for f in found.findings)
    return replace(found, findings=tuple(worded))


def _read_sizes(lines: Reader) -> Array:
    """By row, and last for the pipes that were added."""
    return np.append(lines.sizes(lines.if_present(_SIZE_FIELD)), np.nan)


def _given_products(subnet: Subnet, sizes: Array, catalogue: Catalogue, network: Network) -> Array:
    """By pipe and product."""
    rows, offered = subnet.pipes.row, catalogue.of("dn")
    given = sizes[rows, None] == offered
    for row in rows[np.isfinite(sizes[rows]) & ~given.any(axis=1)]:
        raise InputError(
            Text(
                "The condensate line's catalogue has no DN {dn:g}. Use one of {sizes} in field "
                "dn_r, or add the size to a CONDENSATE_FILE of your own.",
                dn=sizes[row],
                sizes=", ".join(f"{dn:g}" for dn in np.unique(offered)),
            ),
            *network.source(row),
        )
    if names := network.district.lines.layer.find(_PRODUCT_FIELD):
        named = given & (np.array([*map(str, names), ""])[rows, None] == catalogue.of("name"))
        given = np.where(named.any(axis=1, keepdims=True), named, given)
    return np.asarray(given)


def _report_assumed(subnet: Subnet, is_assumed: Array, verdict: Verdict, network: Network) -> None:
    """At the longest. A connection whose steam pipe has no size is reported as that."""
    pipes = subnet.pipes
    length = pipes.length * (is_assumed & np.isfinite(pipes.fixed_dn))
    if length.any():
        longest = int(length.argmax())
        verdict.findings.append(
            findings.RETURN_ASSUMED.at(
                pipes.paths.place(longest),
                network.source(pipes.row[longest]),
                length.sum(),
                count=int((length > 0).sum()),
            )
        )
