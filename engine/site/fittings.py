"""Where a subnet needs which fitting, after Guyer (2013)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, least_of_each, spread, starts_group
from ..base.text import N_
from ..base.units import MM
from ..network.model import Subnet
from ..network.segments import between
from ..physics.expansion import steel_strain
from ..settings import groups
from .geometry import Legs
from .relief import crests

FITTING_NAMES = {
    "vent": N_("Vent"),
    "drain": N_("Drain"),
    "valve": N_("Isolation valve"),
    "manhole": N_("Manhole"),
    "anchor": N_("Anchor"),
    "loop": N_("Expansion loop"),
    "tee": N_("Tee"),
    "bend": N_("Bend"),
    "reducer": N_("Reducer"),
    "bypass": N_("Bypass"),
    "drip_trap": N_("Drip leg and trap"),
    "riser": N_("Riser"),
    "reducing_valve": N_("Reducing valve"),
    "safety_valve": N_("Safety valve"),
}
# Equivalent lengths in bores (Table 4)
TEE_RUN, TEE_BRANCH, GATE_VALVE, ELBOW_45, ELBOW_90, LONG_ELBOW = 20, 60, 13, 16, 30, 20
_VALVE_SETBACK_M = 2.0  # from the tee, so that the valve lies plainly on the branch
_WITHOUT_LOOP = 0.02  # of a span: two take-offs so close share one anchor block


@dataclass(frozen=True)
class Fittings:
    """Fittings of one kind."""

    kind: str
    pipe: Array
    xyz: Array
    travel: Array | None = None  # m of expansion that each takes up
    flow: Array | None = None  # kg/s through each bypass


@dataclass(frozen=True)
class PlacedFittings:
    """The fittings that do not depend on the sizes."""

    legs: Legs
    fittings: tuple[Fittings, ...]
    equivalent_bores: Array  # by pipe
    expansion: Array  # m, of the longest straight run that each pipe is part of, if of steel


def _xyz(subnet: Subnet, points: Array) -> Array:
    return np.column_stack((subnet.pipes.paths.xy[points], subnet.pipes.paths.z[points]))


def _on_legs(subnet: Subnet, legs: Legs, leg: Array, metres: Array) -> Array:
    paths, share = subnet.pipes.paths, metres / np.maximum(legs.length[leg], 1e-9)
    xyz = between(_xyz(subnet, legs.a[leg]), _xyz(subnet, legs.b[leg]), share)
    if len(leg):
        walked = np.cumsum(paths.step)
        at = walked[legs.a[leg]] * (1 - share) + walked[legs.b[leg]] * share
        xyz[:, 2] = np.interp(at, walked, paths.z)
    return xyz


def place_fittings(
    subnet: Subnet,
    may_be_steel: Array,
    hottest_c: float,
    settings: groups.Fittings,
    anchors_take_offs: bool = False,
) -> PlacedFittings:
    legs, count = Legs.of(subnet, settings.bend_deg), len(subnet.tree)
    first_leg = np.flatnonzero(starts_group(legs.pipe))
    bends = np.flatnonzero(~legs.at_fork & (legs.turn >= settings.bend_deg))
    side = subnet.is_side_branch
    long = subnet.trench_fed >= settings.valve_length_m
    valves = first_leg[side & (long | (subnet.consumers_fed >= settings.valve_consumers))]
    setback = np.minimum(_VALVE_SETBACK_M, legs.length[valves] / 2)

    strain = steel_strain(max(hottest_c - settings.install_temp_c, 0))
    span = min(settings.anchor_spacing_m, settings.max_travel_mm * MM / max(strain, 1e-12))
    take_offs = subnet.tree.up[legs.pipe[valves]] if anchors_take_offs else ()
    is_held = starts_group(legs.pipe) & np.isin(subnet.tree.up[legs.pipe], take_offs)
    is_held &= (legs.along > 0) & may_be_steel[legs.pipe]
    anchors, loops = _expansion_fittings(subnet, legs, may_be_steel, is_held, span, strain)
    expansion = np.zeros(count)
    np.maximum.at(expansion, legs.pipe, legs.run_length * strain)

    on_legs = np.where(legs.straightest & (legs.turn < 45), TEE_RUN, TEE_BRANCH) * legs.at_fork
    on_legs = on_legs.astype(float)
    on_legs[bends] += np.interp(legs.turn[bends], (0, 45, 90, 180), (0, ELBOW_45, ELBOW_90, 50))
    on_legs[valves] += GATE_VALVE
    in_loops = 4 * LONG_ELBOW * np.bincount(loops.pipe, minlength=count)
    fittings = (
        Fittings("valve", legs.pipe[valves], _on_legs(subnet, legs, valves, setback)),
        anchors,
        loops,
        Fittings("tee", np.flatnonzero(side), _xyz(subnet, legs.a[first_leg[side]])),
        Fittings("bend", legs.pipe[bends], _xyz(subnet, legs.a[bends])),
    )
    return PlacedFittings(
        legs, fittings, np.bincount(legs.pipe, on_legs, count) + in_loops, expansion
    )


def _expansion_fittings(
    subnet: Subnet, legs: Legs, may_be_steel: Array, is_held: Array, span: float, strain: float
) -> tuple[Fittings, Fittings]:
    """Anchors at equal spacing with a loop between each two. The end bends take the rest.

    The legs that are held begin at an anchor, which parts their straight run.
    """
    order = np.argsort(legs.run, kind="stable")
    begins = starts_group(legs.run[order]) | is_held[order]
    part, first = np.empty(len(order), int), order[begins]
    part[order] = np.cumsum(begins) - 1
    along, length = legs.along - legs.along[first][part], np.bincount(part, legs.length)[part]
    is_free = ~is_held[first][part]
    free_ends = is_free * 1 + ~np.roll(is_held[first], -1)[part]
    loops = np.ceil(length / span - free_ends / 2 - 1e-9)
    loops[length < _WITHOUT_LOOP * span] = 0
    halves = 2 * loops + free_ends
    half = length / np.maximum(halves, 1)
    # Anchors and loops take turns, half a span apart. After a free end comes an anchor.
    begin = np.floor(along / half + 1e-9) + 1
    end = np.minimum(np.floor((along + legs.length) / half + 1e-9), halves - 1)
    marks = np.where((loops > 0) & may_be_steel[legs.pipe], np.maximum(end - begin + 1, 0), 0)
    leg, rank = spread(marks.astype(int))
    halves_in = begin[leg] + rank
    metres, is_anchor = halves_in * half[leg] - along[leg], halves_in % 2 == is_free[leg]
    held = np.append(leg[is_anchor], np.flatnonzero(is_held))
    at = np.append(metres[is_anchor], np.zeros(is_held.sum()))
    leg, metres = leg[~is_anchor], metres[~is_anchor]
    return (
        Fittings("anchor", legs.pipe[held], _on_legs(subnet, legs, held, at)),
        Fittings(
            "loop", legs.pipe[leg], _on_legs(subnet, legs, leg, metres), 2 * strain * half[leg]
        ),
    )


def all_fittings(
    subnet: Subnet, placed: PlacedFittings, dn: Array, is_steel: Array, settings: groups.Fittings
) -> list[Fittings]:
    paths, tree = subnet.pipes.paths, subnet.tree
    fittings = []
    for kind, sign in (("vent", 1), ("drain", -1)):
        points = crests(subnet, sign * paths.z, settings.relief_noise_m)
        fittings.append(Fittings(kind, paths.pipe[points], _xyz(subnet, points)))

    side = subnet.is_side_branch
    major = np.flatnonzero(side & (dn >= settings.manhole_dn))
    major = major[least_of_each(tree.up[major], -dn[major])]
    narrows = np.flatnonzero(~side & (tree.up > 0) & (dn != dn[tree.up - 1]))
    for kind, pipes in (("manhole", major), ("reducer", narrows)):
        fittings.append(Fittings(kind, pipes, _xyz(subnet, paths.start[pipes])))

    for laid in placed.fittings:
        keep = is_steel[laid.pipe] | (laid.kind not in ("anchor", "loop"))
        travel = None if laid.travel is None else laid.travel[keep]
        fittings.append(Fittings(laid.kind, laid.pipe[keep], laid.xyz[keep], travel))
    return fittings


def bypasses(subnet: Subnet, flow: Array) -> Fittings:
    """`flow` is by consumer. One bypass serves all the consumers of a node."""
    at_end = subnet.at_nodes(flow)[1:]
    pipes = np.flatnonzero(at_end > 0)
    ends = subnet.pipes.paths.start[pipes + 1] - 1
    return Fittings("bypass", pipes, _xyz(subnet, ends), flow=at_end[pipes])
