"""The fittings of a steam line, after Guyer (2013), 4.2.2.2 and 4.2.6."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.text import Text
from ...base.units import ATMOSPHERE, BAR, KPA
from ...operating.compressible.subnet_design import SubnetDesign
from ...site.fittings import Fittings, all_fittings
from .conditions import SteamConditions
from .drainage import Drips

_WORTH_REDUCING = 1.1  # the plant's pressure over the consumer's, above which that gets a valve
# A greater flow gets two valves, of which the larger takes this share
_PAIR_ABOVE_KG_S, _LARGER_OF_PAIR = 0.38, 0.7
_DOUBLE_PORTED_ABOVE, _WIDE_OUTLET_ABOVE = ATMOSPHERE + 862 * KPA, 15
_LEAST_RISER_M = 0.05  # a lower step is not listed as a fitting


@dataclass(frozen=True)
class SteamFittings(Fittings):
    """`flow` is the load of a trap or a valve."""

    rise: Array | None = None  # m
    pressure: Array | None = None  # before a trap, or after a valve
    detail: Array | None = None  # keywords


def steam_fittings(
    design: SubnetDesign, drips: Drips, at_drips: Array, flow: Array, conditions: SteamConditions
) -> list[Fittings]:
    """`at_drips` is the steam's pressure there, and `flow` is by consumer."""
    catalogue, settings = conditions.catalogue, conditions.settings
    dn, steel = (catalogue.of(name)[design.sized.product] for name in ("dn", "is_steel"))
    needless = () if settings.own.condensate == "pumped" else ("vent", "drain")
    found = all_fittings(design.subnet, design.sized.placed, dn, steel, settings.fittings)
    outdoors = ~drips.is_indoors
    rises = outdoors & (drips.riser >= _LEAST_RISER_M)
    taken = {tuple(xy) for each in found if each.kind == "manhole" for xy in _spots(each.xyz)}
    housed = outdoors & np.array([tuple(xy) not in taken for xy in _spots(drips.xyz)], bool)
    return [
        *(each for each in found if each.kind not in needless),
        SteamFittings("drip_trap", drips.pipe, drips.xyz, flow=drips.load, pressure=at_drips),
        SteamFittings("riser", drips.pipe[rises], drips.xyz[rises], rise=drips.riser[rises]),
        Fittings("manhole", drips.pipe[housed], drips.xyz[housed]),
        *_reducing_valves(design, flow, conditions),
    ]


def _spots(xyz: Array) -> list[list[float]]:
    return list(xyz[:, :2].round(1).tolist())


def _reducing_valves(
    design: SubnetDesign, flow: Array, conditions: SteamConditions
) -> list[Fittings]:
    """Each consumer works at its least pressure, and gets the plant's when nobody else draws."""
    subnet, plant, needed = design.subnet, conditions.plant_pressure, design.line.needed
    stands = (conditions.settings.own.consumer_max_bar or 0) * BAR
    if 0 < stands < needed.max(initial=0):
        raise InputError(
            Text(
                "A consumer is to get {least:g} bar(a), but CONSUMER_MAX_BAR is only {most:g}. "
                "Raise that, or lower MIN_CONSUMER_BAR or the consumer's own least pressure.",
                least=needed.max() / BAR,
                most=stands / BAR,
            )
        )
    is_reduced = (plant > _WORTH_REDUCING * needed) | (0 < stands < plant)
    reduced = np.flatnonzero(is_reduced & (len(subnet.tree) > 0))
    is_pair = flow[reduced] > _PAIR_ABOVE_KG_S

    def at(kind: str, who: Array, share: Array | float, detail: Array | None) -> Fittings:
        node = subnet.consumer_node[who]
        xyz = np.column_stack((subnet.node_xy[node], subnet.node_z[node]))
        pipe = np.maximum(node - 1, 0)
        return SteamFittings(
            kind, pipe, xyz, flow=flow[who] * share, pressure=needed[who], detail=detail
        )

    valves = np.append(reduced, reduced[is_pair])
    share = np.append(
        np.where(is_pair, _LARGER_OF_PAIR, 1), np.full(is_pair.sum(), 1 - _LARGER_OF_PAIR)
    )
    marks = {
        "pair": share < 1,
        "double_ported": np.full(len(valves), plant > _DOUBLE_PORTED_ABOVE),
        "wide_outlet": plant > _WIDE_OUTLET_ABOVE * needed[valves],
    }
    detail = [" ".join(word for word, on in zip(marks, row) if on) for row in zip(*marks.values())]
    return [
        at("reducing_valve", valves, share, np.array([each or None for each in detail], object)),
        at("safety_valve", reduced if stands < plant else reduced[:0], 1.0, None),
    ]
