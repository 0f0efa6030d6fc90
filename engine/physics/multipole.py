"""Steady heat loss from circular casings in the ground, by the multipole method.

After Claesson and Bennet (1987): the temperature in the foam, the casing and the soil is a sum of
line sources and multipoles, with mirror images that keep the surface at ground temperature. The
strengths follow from the conditions on each circle, met here by least squares.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from .cross_section import CASING_W_MK, Trench

Basis = tuple[Array, Array]  # analytic functions by column, and their derivatives


def _powers(z: Array, centre: complex, radius: float, exponents: Array) -> Basis:
    local = (z - centre)[:, None]
    values = (local / radius) ** exponents
    values = np.hstack((values, 1j * values))
    return values, values * np.tile(exponents, 2) / local


def _joined(*bases: Basis) -> Basis:
    return np.hstack([basis[0] for basis in bases]), np.hstack([basis[1] for basis in bases])


def _outward(z: Array, centre: complex, radius: float, order: int) -> Basis:
    """A line source, then the multipoles."""
    local = (z - centre)[:, None]
    source = (-np.log(local / radius), -1 / local)
    return _joined(source, _powers(z, centre, radius, -np.arange(1, order + 1)))


def _inward(z: Array, centre: complex, radius: float, order: int) -> Basis:
    constant = (np.ones((len(z), 1)), np.zeros((len(z), 1)))
    return _joined(constant, _powers(z, centre, radius, np.arange(1, order + 1)))


def _mirrored(z: Array, centre: complex, radius: float, order: int) -> Basis:
    real, image = _outward(z, centre, radius, order), _outward(z.conj(), centre, radius, order)
    return real[0] - image[0].conj(), real[1] - image[1].conj()


def conductances(trench: Trench, foam_w_mk: float, soil_w_mk: float, added_soil: float) -> Array:
    """The matrix G in W/(m·K): carrier i loses Σ G[i, j] × (T[j] − ground temperature)."""
    order = 3 if all(len(casing.carriers) == 1 for casing in trench.casings) else 9
    normal = np.exp(2j * np.pi * np.arange(3 * order + 1) / (3 * order + 1))
    size = 2 * order + 1
    placed = list(zip(trench.casings, trench.centres(added_soil)))
    unknowns = size * (len(trench.carriers) + 4 * len(placed))
    carrier_rows, joint_rows, sources = [], [], []

    def rows(basis: Basis, first: int, conductance: float) -> Array:
        """Temperatures, then heat flows across a circle."""
        block = np.zeros((2 * len(normal), unknowns))
        both = np.vstack((basis[0], conductance * basis[1] * normal[:, None])).real
        block[:, first : first + both.shape[1]] = both
        return block

    first = size * len(placed)  # the soil's unknowns come first
    for casing, centre in placed:
        inner = [(centre + carrier.centre, carrier.radius) for carrier in casing.carriers]
        wall_first = first + size * (len(inner) + 1)

        def foam(z: Array) -> Basis:
            outward = (_outward(z, *circle, order) for circle in inner)  # noqa: B023
            return _joined(*outward, _inward(z, centre, casing.foam_radius, order))  # noqa: B023

        def wall(z: Array) -> Basis:
            circle = (centre, casing.radius, order)  # noqa: B023
            return _joined(_outward(z, *circle), _inward(z, *circle))

        for index, (at, radius) in enumerate(inner):
            carrier_rows.append(rows(foam(at + radius * normal), first, 0)[: len(normal)])
            sources.append(first + index * size)
        z = centre + casing.foam_radius * normal
        scale = casing.radius / np.sqrt(foam_w_mk * CASING_W_MK)
        joint_rows.append(
            rows(foam(z), first, scale * foam_w_mk) - rows(wall(z), wall_first, scale * CASING_W_MK)
        )
        z = centre + casing.radius * normal
        soil = _joined(*(_mirrored(z, at, other.radius, order) for other, at in placed))
        joint_rows.append(
            rows(soil, 0, scale * soil_w_mk) - rows(wall(z), wall_first, scale * CASING_W_MK)
        )
        first = wall_first + 2 * size

    system = np.vstack(carrier_rows + joint_rows)
    warm = np.zeros((len(system), len(sources)))
    warm[: len(normal) * len(sources)] = np.repeat(np.eye(len(sources)), len(normal), axis=0)
    strengths = np.linalg.solve(system.T @ system, system.T @ warm)
    return 2 * np.pi * foam_w_mk * strengths[sources]
