"""A subnet's pumps, with their curves and controls. Arrays are by pump: plants, then stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...network.model import Subnet
from ...physics.pump_curves import PumpCurves
from ...settings.groups import CONSTANT_HEAD, CONSTANT_SPEED, IDEAL, WORST_POINT

# What a pump does apart from the controls that can be chosen
SET_FLOW, STOPPED, STANDBY = "set_flow", "stopped", "standby"
KEEPS_ITS_HEAD = CONSTANT_HEAD, CONSTANT_SPEED  # the controls that do not give way to a low load


@dataclass(frozen=True)
class Pumps:
    curves: PumpCurves
    control: Array
    set_head: Array  # Pa; NaN where the control finds it

    @classmethod
    def as_needed(cls, subnet: Subnet, control: str) -> Pumps:
        """As in a design, where each gives what it must."""
        count = len(subnet.plant_rows)
        return cls.of(subnet, np.full((count, 3), np.nan), np.full(count, ""), control, np.nan)

    @classmethod
    def of(
        cls, subnet: Subnet, curve: Array, control: Array, usual_control: str, head: float
    ) -> Pumps:
        """`curve` and `control` are by plant, as read. The first holds the pressure with `head`."""
        stations, others = subnet.stations, slice(1, len(subnet.plant_rows))
        curves = PumpCurves(*np.vstack((curve, stations.curve)).T)
        control = np.append(control, stations.control).astype(object)
        control[control == ""] = WORST_POINT if usual_control == IDEAL else usual_control
        heads = np.concatenate(([head], np.full(len(curve) - 1, np.nan), stations.head))
        control[np.isfinite(heads)] = CONSTANT_HEAD
        control[heads == 0], control[others] = STOPPED, SET_FLOW
        at_rated = (control == CONSTANT_HEAD) & np.isnan(heads)
        return cls(curves, control, np.where(at_rated, curves.rated_head, heads))

    @property
    def is_at_full_speed(self) -> Array:
        return (self.control == CONSTANT_SPEED) & self.curves.is_given

    @property
    def finds_its_head(self) -> Array:
        return np.isnan(self.set_head) & ~self.is_at_full_speed

    def heads(self, volume: Array) -> tuple[Array, Array]:
        """At these m³/s: the head that each is set to, or NaN, and the most that it can give."""
        most = self.curves.head(volume)
        return np.where(self.is_at_full_speed, most, np.minimum(self.set_head, most)), most


@dataclass(frozen=True)
class PumpsAtWork(Pumps):
    volume: Array  # m³/s

    @classmethod
    def with_flows(cls, pumps: Pumps, volume: Array) -> PumpsAtWork:
        return cls(pumps.curves, pumps.control, pumps.set_head, volume)

    def gain_at_full_speed(self, heads: Array, flow: float) -> Array:
        """Pa beyond their present `heads`, at a share of their flows; 0 without a curve."""
        counts = self.curves.is_given & (self.control != STOPPED) & (self.volume > 0)
        return np.where(counts, np.maximum(self.curves.head(self.volume * flow) - heads, 0), 0)

    def gain_under_control(self, heads: Array, flow: float) -> Array:
        """The same, but only up to a set head, which its curve may have kept it from."""
        return np.fmin(self.gain_at_full_speed(heads, flow), np.maximum(self.set_head - heads, 0))
