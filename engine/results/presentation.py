"""What the papers, the map and the charts ask of a medium."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

import numpy as np

from ..base.arrays import Array
from ..base.text import N_
from ..operating.design import AnyDesign
from ..site.fittings import FITTING_NAMES
from .state_pressures import StatePressures

if TYPE_CHECKING:
    from .quantities import Quantity


@dataclass(frozen=True)
class Pressures:
    """Of a design at its peak, in Pa."""

    along_paths: Array  # a column for each point of the live pipes: z, then those of a `Profile`
    strain: list[float]  # by subnet; the greatest is the hardest to serve
    needed: Array = field(default_factory=lambda: np.empty(0))  # by consumer, in one pipe
    air: Array = field(default_factory=lambda: np.empty(0))  # by point, in one pipe


@dataclass(frozen=True)
class CostSplit:
    """The life-cycle cost. The texts are yet to be translated."""

    scope: str  # a sentence with {years}
    amounts: dict[str, float]


class Presentation:
    """Each medium has one. There is a subclass for circuits, and one for a single pipe."""

    is_circuit: bool  # with a supply, a return and a pump
    states_table: str  # whose fields OUTPUT_STATES has
    states_note: str  # on what its states leave out, yet to be translated
    has_warm_supply = True
    pump_label = N_("Pump")
    headline_instead: Mapping[str, str] = MappingProxyType({})  # for numbers that say little
    names_loads_by_volume = False  # else in kW
    names_unserved_heat = False  # beside the count of consumers out of reach
    shows_costs_of_zero = False
    shows_low_pressures_in_mbar = False  # above the local air
    pressure_digits = 3  # of bar, in sentences on one pipe
    has_short_consumers_sheet = False  # else it has every figure of the table

    def fitting_kinds(self, present: Iterable[str]) -> list[str]:
        """Those that the bill and the legend list."""
        kinds = set(present)
        return [kind for kind in FITTING_NAMES if kind in kinds]

    def critical_consumers(self, design: Any) -> list[int]:
        """A row for each subnet."""
        raise NotImplementedError

    def pressures(self, design: Any) -> Pressures:
        raise NotImplementedError

    def state_rows(self, design: Any, index: int) -> list[dict[str, Any]]:
        """The states of one subnet, by the fields of its `states_table` that they have."""
        raise NotImplementedError

    def state_pressures(self, design: Any, is_turned: Array) -> StatePressures:
        """Empty where one chart shows all states."""
        return StatePressures.none()

    def arriving_pipes(self, subnet_design: Any) -> Array:
        """For each node of a subnet, the pipe that brings most of its flow; -1 at a plant."""
        return np.arange(-1, len(subnet_design.subnet.tree))

    def cost_split(self, design: Any, numbers: Mapping[str, Any]) -> CostSplit:
        raise NotImplementedError

    def condensate_quantities(self, design: Any) -> list[Quantity]:
        """Of a second line in the trench, with no digging and no fittings of its own."""
        return []

    def priced_fittings(self, design: Any) -> dict[str, float]:
        """By label, the investment in those that the pipes' prices do not include."""
        return {}


def presentation_of(design: AnyDesign) -> Presentation:
    presentation: Presentation = design.conditions.settings.medium.presentation
    return presentation
