"""What the pressure profile needs of each state that was checked, in little room."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..base.arrays import Array, offsets
from ..designing.circuit import Design
from ..findings.state_names import StateName
from ..operating.circuit.pressures import Hydraulics
from .design_states import statuses

_STEPS = np.iinfo(np.int16).max  # of a state's greatest shift: 0.3 mbar each, for 10 bar


@dataclass(frozen=True)
class StatePressures:
    """Arrays are by state, subnet after subnet, unless they say otherwise.

    Along a pipe, a state differs from the peak by a straight line. So only its shift at the joints
    is kept: at a subnet's nodes, and then at its stations' outlets.
    """

    key: Array
    station: Array  # whose pump has stopped, or 0
    status: Array
    worst_xy: Array  # where it breaks a pressure limit most; else NaN
    boiling: Array  # Pa
    air: Array
    pipes: Array  # the first of its subnet's, and the next subnet's
    first_joint: Array  # in `shift`
    step: Array  # Pa
    shift: Array  # in steps, of supply and return
    joints: Array  # by pipe, where its way begins and ends

    @classmethod
    def none(cls) -> StatePressures:
        return cls(**{each.name: np.empty((0, 2)) for each in fields(cls)})

    @classmethod
    def of(cls, design: Design, is_turned: Array) -> StatePressures:
        """`is_turned` marks the pipes whose way runs up the tree."""
        is_at_peak = design.conditions.settings.simulation.is_at_peak
        checked = [each for own in design.states for each in own]
        names = [each.name.as_shown(is_at_peak) for each in checked]
        shifts, steps = [], []
        for subnet, own in zip(design.subnets, design.states):
            at_peak = _at_joints(subnet.hydraulics)
            for state in own:
                shift = _at_joints(state.hydraulics) - at_peak
                steps.append(max(abs(shift).max(), 1) / _STEPS)
                shifts.append(np.rint(shift / steps[-1]).astype(np.int16))
        subnets = [each.hydraulics.subnet for each in checked]
        worst = [max(each.upper, each.lower, key=lambda place: place.excess) for each in checked]
        joints = np.hstack([_joints(each.hydraulics) for each in design.subnets]).astype(np.int32)
        return cls(
            key=np.array([each.key for each in names]),
            station=np.array([each.station or 0 for each in names]),
            status=np.concatenate([statuses(design, i) for i in range(len(design.subnets))]),
            worst_xy=np.array([each.xy if each.is_noticeable else (np.nan,) * 2 for each in worst]),
            boiling=np.array([each.hydraulics.limits.supply.boiling for each in checked]),
            air=np.array([each.hydraulics.limits.supply.air for each in checked]),
            pipes=np.array([(z.first_pipe, z.first_pipe + len(z.tree)) for z in subnets]),
            first_joint=offsets(np.array([each.shape[1] for each in shifts]))[:-1],
            step=np.array(steps),
            shift=np.hstack(shifts),
            joints=np.where(is_turned, joints[::-1], joints),
        )

    def rows_of(self, pipe: int) -> dict[StateName, int]:
        """The states of its subnet, the solved one first."""
        rows = np.flatnonzero((self.pipes[:, 0] <= pipe) & (pipe < self.pipes[:, 1])).tolist()
        return {StateName(str(self.key[row]), int(self.station[row]) or None): row for row in rows}

    def shift_at(self, row: int, pipe: Array, share: Array) -> Array:
        """Pa of supply and return beyond those at the peak, at shares of these pipes' lengths."""
        begin, end = (
            self.shift[:, self.first_joint[row] + each[pipe]] * self.step[row]
            for each in self.joints
        )
        return np.asarray(begin + share * (end - begin))


def _at_joints(hydraulics: Hydraulics) -> Array:
    at_nodes, sources = (hydraulics.supply_head, hydraulics.return_head), hydraulics.sources
    leaving = (sources.supply[1:], sources.back[1:]) if sources else np.empty((2, 0))
    return np.hstack((at_nodes, leaving))


def _joints(hydraulics: Hydraulics) -> Array:
    subnet = hydraulics.subnet
    begin, nodes = subnet.tree.up.copy(), len(subnet.node_z)
    begin[subnet.stations.pipe] = nodes + np.arange(len(subnet.stations))
    return np.array((begin, np.arange(1, nodes)))
