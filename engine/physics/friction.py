"""Pipe friction after Darcy and Weisbach. SI throughout; arguments may be arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.arrays import Array
from .liquid import Liquid

LAMINAR_BELOW = 2300.0
_TRANSITION = (2000.0, 4000.0)
POWER_LAW = (0.119, 0.152, -0.0568)  # a, b and c of Phetteplace (1995), eq 2-11
FLOW_EXPONENT = 2 + POWER_LAW[2]  # how a pressure drop follows the flow


def colebrook(reynolds: Any, relative_roughness: Any) -> Any:
    """The Darcy factor by Colebrook and White (1939), and 64 / Re for laminar flow.

    >>> round(float(colebrook(1e5, 1e-4)), 5)
    0.01851
    """
    viscous = 2.51 / np.maximum(reynolds, LAMINAR_BELOW)
    rough = relative_roughness / 3.7
    root = -2 * np.log10(rough + 7 * viscous)
    for _ in range(3):  # Newton's method on 1 / sqrt(f)
        inner = rough + viscous * root
        root = root - (root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner)
    return np.where(reynolds < LAMINAR_BELOW, 64 / reynolds, root**-2)


def power_law(reynolds: Any, relative_roughness: Any) -> Any:
    """Phetteplace's fit: within 7 % for steel of 50 to 770 mm, 0.5 to 4.5 m/s, 50 to 130 °C.

    >>> round(float(power_law(1e6, 5e-4)), 4)
    0.0171
    """
    a, b, c = POWER_LAW
    # The fit would give a perfectly smooth pipe no friction at all.
    fitted = a * relative_roughness**b * reynolds**c
    return np.where(relative_roughness < 1e-5, colebrook(reynolds, relative_roughness), fitted)


def velocity(liquid: Liquid, flow: Any, bore: Any, t: Any) -> Any:
    """m/s, for a flow in kg/s through a bore in m at t °C."""
    return flow / (liquid.density(t) * np.pi / 4 * bore**2)


def gradient(
    liquid: Liquid, flow: Any, bore: Any, roughness: Any, t: float, model: str = "colebrook"
) -> Any:
    """Pa/m in one straight pipe, for a flow above zero.

    >>> from .water import WATER
    >>> round(float(gradient(WATER, 10.0, 0.0703, 5e-5, 120, "power_law")))
    916
    """
    reynolds = 4 * flow / (np.pi * bore * liquid.viscosity(t))
    factor = {"colebrook": colebrook, "power_law": power_law}[model](reynolds, roughness / bore)
    return factor / bore * liquid.density(t) / 2 * velocity(liquid, flow, bore, t) ** 2


def gradient_and_slope(
    flow: Array,
    bore: Array,
    roughness: Array,
    *,
    density: Any,
    viscosity: Any,
    model: str,
    smooth: Array,
) -> tuple[Array, Array]:
    """Pa/m for flows of either sign or none, and about how fast it rises with the flow.

    The friction factor jumps where the flow turns turbulent, and a ring whose balance lies within
    that jump has no solution. In the `smooth` pipes a power law bridges it, from Re 2,000 to 4,000.

    >>> from .water import WATER
    >>> one = np.ones(1)
    >>> drop, slope = gradient_and_slope(
    ...     -10 * one, 0.0703 * one, 5e-5 * one, density=WATER.density(120),
    ...     viscosity=WATER.viscosity(120), model="power_law", smooth=one > 0)
    >>> round(drop.item()), round(slope.item())
    (-916, 178)
    """
    law = {"colebrook": colebrook, "power_law": power_law}[model]
    per_flow = 4 / (np.pi * bore * viscosity)
    reynolds = np.maximum(abs(flow) * per_flow, 1e-6)
    low, high = _TRANSITION
    turbulent = np.where(smooth, np.maximum(reynolds, high), reynolds)
    factor = law(turbulent, roughness / bore)
    if model == "colebrook":
        viscous = 2.51 / turbulent
        power = 2 / (
            1 + 2 / np.log(10) * viscous / (roughness / bore / 3.7 + viscous / factor**0.5)
        )
    else:
        power = np.full(len(flow), FLOW_EXPONENT)
    if (slow := np.flatnonzero(smooth & (reynolds < high))).size:
        rise = np.log(factor[slow] * low / 64) / np.log(high / low)
        rise = np.where(reynolds[slow] < low, -1, rise)
        factor[slow], power[slow] = 64 / low * (reynolds[slow] / low) ** rise, 2 + rise
    per_kg_s = factor * reynolds * per_flow * viscosity**2 / (2 * density * bore**3)
    return per_kg_s * flow, per_kg_s * power
