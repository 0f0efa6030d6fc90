"""Advice on a finished design: velocity, cover and pitch."""

from __future__ import annotations

import numpy as np

from ..base.arrays import least_of_each
from ..base.units import PERCENT
from ..findings import site_findings
from ..network.model import Network
from ..operating.design import Basis, Part
from ..reading.laying import BURIED
from ..site.advice import Advice, as_one_note, below_limit

_DRAPED_M = 0.1  # pipe Z that follows the DEM this closely is ground level, not depth


def advise(design: Part, network: Network, conditions: Basis) -> list[Advice]:
    subnet, settings = design.subnet, conditions.settings
    paths, mains = subnet.pipes.paths, ~subnet.pipes.is_service
    medium, site = settings.medium, settings.site
    if not site.advice or not len(subnet.tree):
        return []
    velocity = np.where(mains, design.sized.velocity, np.inf)
    slowest = medium.least_velocity_m_s(site)
    advice = [below_limit(site_findings.LOW_VELOCITY, network, subnet, velocity, slowest)]

    z = paths.z
    depth = paths.z - paths.drawn_z
    known = abs(depth[np.isfinite(depth)])
    if network.height_origin == "dem" and known.sum() > _DRAPED_M * len(known):
        z = np.where(np.isnan(depth), z, paths.drawn_z)
        above_axis = np.array([trench.pipe_height / 2 for trench in conditions.catalogue.trenches])
        cover = np.nan_to_num(depth - above_axis[design.sized.product][paths.pipe], nan=np.inf)
        cover[design.sized.laying[paths.pipe] != BURIED] = np.inf
        worst = least_of_each(paths.pipe, cover)
        advice.append(
            below_limit(
                site_findings.LOW_COVER,
                network,
                subnet,
                cover[worst],
                site.min_cover_m,
                paths.share[worst],
            )
        )
    if network.height_origin != "flat":
        first = paths.start[:-1]
        fall = np.maximum.reduceat(z, first) - np.minimum.reduceat(z, first)
        pitch = np.where(mains, fall / subnet.pipes.length / PERCENT, np.inf)
        flattest = medium.least_pitch_pct(site)
        advice.append(below_limit(site_findings.LOW_PITCH, network, subnet, pitch, flattest))
    return [each if each.kind is site_findings.LOW_COVER else as_one_note(each) for each in advice]
