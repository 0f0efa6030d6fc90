"""Steady flow of a gas or of saturated steam along pipes, on slopes.

The potential, the integral of the density over the pressure, falls by f G² / 2D for each metre,
whatever the pressure. The fluid's weight scales it by exp(−g Δz ρ² / potential). For an ideal gas
at one temperature both are exact, and give the familiar formula in p². Acceleration is left out.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from . import friction, gases, steam

_TABLE_POINTS = 4000  # so that neighbours are under 0.2 % apart in pressure


class Fluid:
    """Functions of the pressure in Pa, as a number or an array."""

    condenses = False  # whether the pipes' loss of heat turns some of it to liquid

    def density(self, p: Any) -> Any:
        raise NotImplementedError

    def at_density(self, density: Any) -> Any:
        """The pressure."""
        raise NotImplementedError

    def potential(self, p: Any) -> Any:
        raise NotImplementedError

    def at_potential(self, potential: Any) -> Any:
        """The pressure."""
        raise NotImplementedError

    def viscosity_at(self, p: Any) -> Any:
        raise NotImplementedError

    def darcy(self, flow: Any, bore: Any, roughness: Any, p: Any) -> Any:
        reynolds = mass_flux(flow, bore) * bore / self.viscosity_at(p)
        return friction.colebrook(reynolds, roughness / bore)

    def fall_per_metre(self, flow: Any, bore: Any, roughness: Any, p: Any) -> Any:
        """Of the potential by friction, for a flow above zero."""
        return self.darcy(flow, bore, roughness, p) * mass_flux(flow, bore) ** 2 / (2 * bore)

    def smooth_fall_and_slope(self, flow: Any, bore: Any, roughness: Any, p: Any) -> Any:
        """The same for a ring: for any flow, with no jump, and with its rise for each kg/s."""
        return friction.gradient_and_slope(
            flow,
            bore,
            roughness,
            density=1.0,  # the potential falls as the pressure would at this density
            viscosity=self.viscosity_at(p),
            model="colebrook",
            smooth=np.ones(len(flow), bool),
        )

    def choking_velocity(self, p: Any) -> Any:
        """At constant temperature, which is a little below the speed of sound."""
        return np.sqrt(p / self.density(p))


def mass_flux(flow: Any, bore: Any) -> Any:
    return flow / (np.pi / 4 * bore**2)


@dataclass(frozen=True)
class IdealGas(Fluid):
    pressure_per_density: float
    viscosity: float
    by_weymouth: bool = False

    def density(self, p: Any) -> Any:
        return p / self.pressure_per_density

    def at_density(self, density: Any) -> Any:
        return density * self.pressure_per_density

    def potential(self, p: Any) -> Any:
        return p**2 / (2 * self.pressure_per_density)

    def at_potential(self, potential: Any) -> Any:
        return np.sqrt(2 * self.pressure_per_density * potential)

    def viscosity_at(self, p: Any) -> Any:
        return self.viscosity

    def darcy(self, flow: Any, bore: Any, roughness: Any, p: Any) -> Any:
        if self.by_weymouth:
            return gases.weymouth(bore)
        return super().darcy(flow, bore, roughness, p)

    def smooth_fall_and_slope(self, flow: Any, bore: Any, roughness: Any, p: Any) -> Any:
        if self.by_weymouth:
            at_one_kg_s = self.fall_per_metre(1.0, bore, roughness, p)
            return at_one_kg_s * flow * abs(flow), 2 * at_one_kg_s * abs(flow)
        return super().smooth_fall_and_slope(flow, bore, roughness, p)


class SaturatedSteam(Fluid):
    """Dry at every pressure."""

    condenses = True

    @cached_property
    def _logarithms(self) -> Any:
        """Of the pressure, the density and the potential."""
        p = np.geomspace(*steam.RANGE, _TABLE_POINTS)
        density = steam.density(p)
        steps = np.diff(p) * (density[1:] + density[:-1]) / 2
        return np.log((p, density, np.cumsum(np.append(p[0] * density[0] / 2, steps))))

    def _looked_up(self, value: Any, given: int, wanted: int) -> Any:
        return np.exp(np.interp(np.log(value), self._logarithms[given], self._logarithms[wanted]))

    def density(self, p: Any) -> Any:
        return self._looked_up(p, 0, 1)

    def at_density(self, density: Any) -> Any:
        is_beyond = np.log(density) > self._logarithms[1, -1]
        return np.where(is_beyond, steam.RANGE[1], self._looked_up(density, 1, 0))

    def potential(self, p: Any) -> Any:
        return self._looked_up(p, 0, 2)

    def at_potential(self, potential: Any) -> Any:
        return self._looked_up(potential, 2, 0)

    def viscosity_at(self, p: Any) -> Any:
        return steam.viscosity(p)
