"""The geometry of a trench's pipes. Positions are complex numbers, x + iy, in metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array

CASING_W_MK = 0.4  # polyethylene
BEDDING_M = 0.1  # gravel beside and below the casings
_EGG_TAPER = 0.2  # by which an egg is narrower above than below; 0 would be an ellipse


@dataclass(frozen=True)
class Carrier:
    centre: complex  # from the centre of its casing
    radius: float
    role: str  # supply, return or boost (a triple's second supply)
    bore: float


@dataclass(frozen=True)
class Casing:
    """A casing with its foam and carriers. An egg has the perimeter of the circle it is made of."""

    foam_radius: float
    radius: float
    carriers: tuple[Carrier, ...]
    egg_ratio: float | None = None  # height / width

    def outline(self, radius: float, count: int = 240) -> Array:
        """Points around the foam or the casing, anticlockwise. An egg's wide end is below."""
        angle = 2 * np.pi * np.arange(count) / count
        ratio = self.egg_ratio or 1.0
        taper = _EGG_TAPER * min(1.0, (ratio - 1) / 0.3)
        points = np.cos(angle) * (1 - taper * np.sin(angle)) + 1j * ratio * np.sin(angle)
        circle = 2 * count * np.sin(np.pi / count)
        return points * radius * circle / abs(points - np.roll(points, 1)).sum()

    @property
    def width(self) -> float:
        return float(np.ptp(self.outline(self.radius).real))

    @property
    def height(self) -> float:
        return float(np.ptp(self.outline(self.radius).imag))

    def area(self, radius: float) -> float:
        points = self.outline(radius)
        return float((points.conj() * np.roll(points, -1)).imag.sum() / 2)

    def thinnest_foam(self) -> float:
        """The least foam between two carriers, or between a carrier and the casing."""
        wall = self.outline(self.foam_radius)
        layers = []
        for index, carrier in enumerate(self.carriers):
            nearest = wall[np.argmin(abs(wall - carrier.centre))]
            inside = 1 if abs(carrier.centre) < abs(nearest) else -1
            layers.append(inside * abs(nearest - carrier.centre) - carrier.radius)
            layers += [
                abs(carrier.centre - other.centre) - carrier.radius - other.radius
                for other in self.carriers[:index]
            ]
        return float(min(layers))


@dataclass(frozen=True)
class Trench:
    """Casings side by side on one level."""

    casings: tuple[Casing, ...]
    cover: float
    gap: float

    @property
    def carriers(self) -> list[Carrier]:
        return [carrier for casing in self.casings for carrier in casing.carriers]

    @property
    def pipe_height(self) -> float:
        return max(casing.height for casing in self.casings)

    @property
    def width(self) -> float:
        pipes = sum(casing.width for casing in self.casings)
        return pipes + self.gap * (len(self.casings) - 1) + 2 * BEDDING_M

    @property
    def depth(self) -> float:
        return self.cover + self.pipe_height + BEDDING_M

    def centres(self, added_soil: float) -> list[complex]:
        """Where the casings lie below a surface at y = 0."""
        y = -(self.cover + added_soil + self.pipe_height / 2)
        centres, x = [], 0.0
        for casing in self.casings:
            centres.append(complex(x + casing.width / 2, y))
            x += casing.width + self.gap
        return centres

    def materials(self) -> dict[str, float]:
        """m³ per metre of trench, after Kristjansson and Bøhm (2006), figure 1."""
        whole = sum(casing.area(casing.radius) for casing in self.casings)
        within = sum(casing.area(casing.foam_radius) for casing in self.casings)
        carriers = sum(np.pi * carrier.radius**2 for carrier in self.carriers)
        water = sum(np.pi / 4 * carrier.bore**2 for carrier in self.carriers)
        return {
            "carrier": carriers - water,
            "foam": within - carriers,
            "casing": whole - within,
            "gravel": self.width * self.depth - whole,
        }

    def soil_resistances(self, soil_w_mk: float, added_soil: float) -> Array:
        """m·K/W from the casings of supply and return to the surface, as of line sources."""
        ends = np.array(self.centres(added_soil))[[0, -1]]
        radius = np.array([self.casings[0].radius, self.casings[-1].radius])
        apart = np.maximum(abs(ends[:, None] - ends), radius)
        return np.log(abs(ends[:, None] - ends.conj()) / apart) / (2 * np.pi * soil_w_mk)

    def film_resistances(self, film_w_m2k: float) -> Array:
        """The same from the casings to the air around them."""
        radius = np.array([self.casings[0].radius, self.casings[-1].radius])
        shared = np.ones((2, 2)) if len(self.casings) == 1 else np.eye(2)
        return shared / (2 * np.pi * radius * film_w_m2k)
