"""The layers of one run."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.errors import InputError
from ..base.text import Text
from .dem import Dem
from .frame import Projections
from .layer import Layer


@dataclass(frozen=True)
class Inputs:
    """Each layer in its own CRS. `lines` are the pipes, or the streets of a route."""

    projections: Projections
    lines: Layer
    consumers: Layer
    plant: Layer
    dem: Dem | None = None
    obstacles: Layer | None = None
    existing_pipes: Layer | None = None
    survey: Layer | None = None
    conflict_layers: tuple[Layer, ...] = ()
    left_out: Layer | None = None
    stations: Layer | None = None
    area: Layer | None = None

    def __post_init__(self) -> None:
        plants, consumers = (layer.shapes.xyz[:, :2] for layer in (self.plant, self.consumers))
        if len(self.plant) > 1 and len(plants) and np.array_equal(plants, consumers):
            raise InputError(
                Text("Every consumer is a plant too. Choose the layer that holds the plant."),
                self.plant.name,
            )


@dataclass(frozen=True)
class Buildings:
    """What an estimate of loads starts from."""

    projections: Projections
    buildings: Layer
    area: Layer | None = None
    dem: Dem | None = None
    surface: Dem | None = None  # with the roofs and the trees
    heat_sums: Layer | None = None
