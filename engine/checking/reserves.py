"""What a body of water could still take, and what it would lose by a failure."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from ..findings import plant_findings
from ..findings.finding import Finding
from ..hydraulics.ring_trials import RingTrials
from ..network.district import District
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.pumps import PumpsAtWork
from ..operating.circuit.subnet_design import SubnetDesign
from .failures import load_cut_off
from .headroom import Headroom
from .spare import Spare, spare_load


@dataclass(frozen=True)
class Reserves:
    spare: Spare
    cut_off: Array  # W, by pipe
    findings: tuple[Finding, ...]

    @classmethod
    def of(
        cls, design: SubnetDesign, district: District, conditions: Conditions, progress: Progress
    ) -> Reserves:
        subnet, settings = design.subnet, conditions.settings
        pumps = cast(PumpsAtWork, design.hydraulics.pumps)
        is_set = not pumps.finds_its_head[0]
        is_rated = settings.pressures.max_pump_head_bar is not None or pumps.curves.is_given[0]
        room = Headroom.of(design, head_may_rise=is_rated and not is_set, conditions=conditions)
        trials = RingTrials(subnet.rings, room.law)
        capacities = np.nan_to_num(district.plant_values.capacity[subnet.plant_rows], nan=np.inf)
        is_standby = district.plant_values.is_standby[subnet.plant_rows]
        standby = {int(own): capacities[own] for own in np.flatnonzero(is_standby)}
        needed, peak = (
            settings.pressures.consumer_dp_bar * BAR,
            district.loads.peak[subnet.consumer_rows],
        )
        spare = spare_load(
            design, room, trials, needed, capacities[0], conditions.liquid, progress.part(0, 0.5)
        )
        cut_off = load_cut_off(
            design,
            room,
            trials,
            peak,
            standby,
            progress.part(0.5, 1),
            is_head_assumed=not (is_set or is_rated),
        )
        where = subnet.node_xy[0], district.plants.source(subnet.plant_row)
        findings = [plant_findings.SPARE_ROUGH.at(*where)] if spare.is_rough else []
        if not (is_set or is_rated):
            findings.append(
                plant_findings.HEAD_ASSUMED.at(*where, design.hydraulics.pump_head / BAR)
            )
        if untried := int(np.isnan(cut_off).sum()):
            findings.append(plant_findings.FAILURES_UNTRIED.at(*where, untried))
        return cls(spare, cut_off, tuple(findings))
