"""The condensate line and the drip legs held against their limits."""

from __future__ import annotations

import math

import numpy as np

from ...base.arrays import Array
from ...base.units import BAR, PERCENT
from ...findings.finding import FindingKind
from ...network.model import Network, Subnet
from ...operating.compressible.subnet_design import SubnetDesign
from ...operating.design import Verdict, mark
from ...site.advice import Advice
from . import findings
from .balance import Balance
from .condensate import CondensateLine
from .conditions import SteamConditions
from .drainage import Drips

_ROUNDING = 1 + 1e-6  # a line that is sized right up to a limit must not fail by the last digits
_WORTH_A_VALVE = 0.1 * BAR  # above the receiver; a lower holding pressure is not reported
# Of a year's production, an own estimate: about twice what a hot-water network loses. With less,
# steam networks that are sound by their own standards would be warned of.
_HIGH_LOSS_PCT = 25.0


def check_condensate(
    subnet: Subnet,
    back: CondensateLine,
    verdict: Verdict,
    network: Network,
    conditions: SteamConditions,
) -> None:
    catalogue, paths, settings = back.catalogue, subnet.pipes.paths, conditions.settings
    highest = np.zeros(len(subnet.tree))
    np.maximum.at(highest, paths.pipe, back.along_pipes)
    for kind, value, limit in (
        (findings.VELOCITY, back.velocity, catalogue.max_velocity[back.product]),
        (findings.OVERPRESSURE, highest / BAR, catalogue.max_pressure[back.product] / BAR),
    ):
        broken = value > limit * _ROUNDING
        mark(verdict.pipe_status, broken, kind)
        verdict.findings.extend(
            kind.at(
                paths.place(pipe), network.source(subnet.pipes.row[pipe]), value[pipe], limit[pipe],
                count=count, product=catalogue.products[back.product[pipe]].name,
            )
            for pipe, count in subnet.worst_of_stretches(broken, value / limit)
        )  # fmt: skip

    node, is_pumped = subnet.consumer_node, settings.own.condensate == "pumped"
    kind = findings.PUMP_LIFT if is_pumped else findings.TRAP_LIFT
    stalled = back.pressure[node] > back.highest * _ROUNDING
    mark(verdict.consumer_status, stalled, kind)
    mark(verdict.node_status, subnet.at_nodes(stalled) > 0, kind)
    verdict.findings.extend(
        kind.at(
            subnet.node_xy[node[each]],
            network.district.consumers.source(subnet.consumer_rows[each]),
            back.pressure[node[each]] / BAR, back.highest[each] / BAR,
        )
        for each in np.flatnonzero(stalled)
    )  # fmt: skip

    plant = subnet.node_xy[0], network.district.plants.source(subnet.plant_row)
    if back.pressure[0] > conditions.receiver + _WORTH_A_VALVE:
        verdict.findings.append(
            findings.HOLDING.at(*plant, back.pressure[0] / BAR, settings.own.receiver_bar)
        )
    hot, used = conditions.steam_c, (catalogue.products[i] for i in np.unique(back.product))
    for each in [each for each in used if each.max_temp_c < hot][:1]:
        verdict.findings.append(
            findings.HOT_DRIPS.at(*plant, hot, each.max_temp_c, product=each.name)
        )


def check_rating(
    design: SubnetDesign, verdict: Verdict, network: Network, conditions: SteamConditions
) -> None:
    """A catalogue of hot-water pipes that leaves its ratings open must not pass in silence."""
    pipes, product = design.subnet.pipes, design.sized.product
    is_open = conditions.catalogue.of("max_temp_c")[product] == math.inf
    verdict.findings.extend(
        findings.UNRATED.at(
            pipes.paths.place(pipe), network.source(pipes.row[pipe]),
            conditions.steam_c,
            product=conditions.catalogue.products[product[pipe]].name,
        )
        for pipe in np.flatnonzero(is_open)[:1]
    )  # fmt: skip


def check_losses(subnet: Subnet, mean: Balance, verdict: Verdict, network: Network) -> None:
    """`mean` is the year's."""
    lost_pct = mean.lost / mean.produced / PERCENT if mean.lost else 0.0
    if lost_pct > _HIGH_LOSS_PCT:
        plant = subnet.node_xy[0], network.district.plants.source(subnet.plant_row)
        verdict.findings.append(findings.HIGH_LOSS.at(*plant, lost_pct, _HIGH_LOSS_PCT))


def at_drips(
    kind: FindingKind, drips: Drips, value: Array, limit: Array, subnet: Subnet, network: Network
) -> Advice:
    """One finding for each stretch of pipes with drip legs whose value is too high."""
    broken = np.flatnonzero(value > limit * _ROUNDING)
    broken = broken[np.argsort(limit[broken] - value[broken], kind="stable")]
    marked = np.isin(np.arange(len(subnet.tree)), drips.pipe[broken])
    stretch = subnet.tree.stretches(marked)[drips.pipe[broken]]
    _, first, counts = np.unique(stretch, return_index=True, return_counts=True)
    found = [
        kind.at(
            drips.xyz[drip], network.source(subnet.pipes.row[drips.pipe[drip]]), value[drip],
            limit[drip], count=int(count),
        )
        for drip, count in zip(broken[np.sort(first)], counts[np.argsort(first)])
    ]  # fmt: skip
    return Advice(kind, subnet.first_pipe + np.flatnonzero(marked), found)
