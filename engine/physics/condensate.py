"""Condensate in a pipe: pumped as water, or flashing after a trap. SI; arguments may be arrays."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import friction, steam
from .compressible import mass_flux
from .water import WATER

FOULED = 1.85  # times the friction of clean pipe (Guyer, 4.2.2.3c)


def pumped(flow: Any, bore: Any, roughness: Any, celsius: float) -> tuple[Any, Any]:
    """m/s and Pa/m."""
    gradient = friction.gradient(WATER, flow, bore, roughness, celsius)
    return friction.velocity(WATER, flow, bore, celsius), FOULED * gradient


def flash_share(before: Any, after: Any) -> Any:
    """Of boiling water whose pressure falls.

    >>> round(float(flash_share(3.082e5, 1.013e5)), 3)
    0.065
    """
    freed = steam.liquid_enthalpy(before) - steam.liquid_enthalpy(after)
    return np.maximum(freed, 0) / steam.latent_heat(after)


def flashing(flow: Any, bore: Any, roughness: Any, before: float, after: float) -> tuple[Any, Any]:
    """m/s and Pa/m of the flash steam alone, at the pressure `after` the trap."""
    flux, density = mass_flux(flow * flash_share(before, after), bore), steam.density(after)
    darcy = friction.colebrook(flux * bore / steam.viscosity(after), roughness / bore)
    return flux / density, darcy * flux**2 / (2 * bore * density)
