"""Steady heat loss from one casing of any convex outline, numerically.

The method of fundamental solutions: line sources just outside each material carry its temperature
field, and their strengths are fitted to the boundary conditions. The thin casing is a contact
resistance between foam and soil.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .cross_section import CASING_W_MK, Trench

_OUTLINE_POINTS = 160  # with more of either, the fit is closer and its dense matrix slower
_CARRIER_POINTS = 48


def _field(z: Array, normal: Array, sources: Array) -> tuple[Array, Array]:
    """Each source's temperature at the points, and its slope along their normals."""
    apart = z[:, None] - sources
    return -np.log(abs(apart)), -(normal[:, None] / apart).real


def conductances(trench: Trench, foam_w_mk: float, soil_w_mk: float, added_soil: float) -> Array:
    """The matrix G in W/(m·K), as `multipole.conductances` gives it for circles."""
    (casing,), (centre,) = trench.casings, trench.centres(added_soil)
    inside = casing.outline(casing.foam_radius, _OUTLINE_POINTS)
    tangent = np.roll(inside, -1) - np.roll(inside, 1)
    normal = -1j * tangent / abs(tangent)
    thickness = casing.radius - casing.foam_radius
    outside = inside + thickness * normal
    stretch = abs(np.roll(outside, -1) - np.roll(outside, 1)) / abs(tangent)

    ring = np.exp(2j * np.pi * np.arange(_CARRIER_POINTS) / _CARRIER_POINTS)
    carriers = np.array([c.centre + c.radius * ring for c in casing.carriers])
    within = np.array([c.centre + 0.7 * c.radius * ring[::2] for c in casing.carriers])
    offset = 0.2 * casing.foam_radius * normal[::2]
    foam_sources = np.concatenate((within.ravel(), inside[::2] + offset))
    soil_sources = inside[::2] - offset

    def foam(z: Array, along: Array) -> tuple[Array, Array]:
        value, slope = _field(z, along, foam_sources)
        return np.c_[value, np.ones(len(z))], np.c_[slope, np.zeros(len(z))]

    on_carriers = foam(carriers.ravel(), np.ones(carriers.size))[0]
    foam_value, foam_slope = foam(inside, normal)
    real = _field(outside, normal, soil_sources)
    image = _field(outside, normal, (soil_sources + centre).conj() - centre)
    soil_value, soil_slope = real[0] - image[0], real[1] - image[1]
    contact = thickness / CASING_W_MK * foam_w_mk / np.sqrt(stretch)[:, None]
    soil_flow = soil_w_mk / foam_w_mk * stretch[:, None] * soil_slope
    system = np.block(
        [
            [on_carriers, np.zeros((carriers.size, len(soil_sources)))],
            [foam_value + contact * foam_slope, -soil_value],
            [casing.radius * foam_slope, -casing.radius * soil_flow],
        ]
    )
    warm = np.zeros((len(system), len(carriers)))
    warm[: carriers.size] = np.repeat(np.eye(len(carriers)), _CARRIER_POINTS, axis=0)
    strengths = np.linalg.lstsq(system, warm, rcond=None)[0][: within.size]
    return 2 * np.pi * foam_w_mk * strengths.reshape(*within.shape, -1).sum(axis=1)
