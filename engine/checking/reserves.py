"""What a body of water could still take, and what it would lose by a failure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..base.units import BAR
from ..findings import plant_findings
from ..findings.finding import Finding
from ..hydraulics.ring_trials import RingTrials
from ..network.district import District
from ..operating.circuit.conditions import Conditions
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
        is_set = settings.simulation.pump_head_bar is not None
        is_rated = settings.pressures.max_pump_head_bar is not None
        room = Headroom.of(design, head_may_rise=is_rated and not is_set, conditions=conditions)
        trials = RingTrials(subnet.rings, room.law)
        capacity = np.nan_to_num(district.plant_values.capacity[subnet.plant_row], nan=np.inf)
        needed, peak = (
            settings.pressures.consumer_dp_bar * BAR,
            district.loads.peak[subnet.consumer_rows],
        )
        spare = spare_load(
            design, room, trials, needed, capacity, conditions.liquid, progress.part(0, 0.5)
        )
        cut_off = load_cut_off(
            design,
            room,
            trials,
            peak,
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
