"""The two kinds of medium. A new one is a subclass of either, and brings its own fluid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable

import numpy as np

from ..base.arrays import Array
from ..base.progress import Progress
from ..designing import circuit, compressible, on_trees
from ..findings.finding import FindingKind
from ..findings.route_findings import EXISTING_TOO_SMALL_FOR_GAS
from ..network.model import Network
from ..operating.circuit.exchangers import design_drop
from ..operating.compressible.subnet_design import SubnetDesign
from ..operating.design import Verdict
from ..physics.liquid import Liquid
from ..reading.columns import Reader
from ..reading.inputs import Inputs
from ..reading.loads import CELSIUS
from ..results.circuit_presentation import CircuitPresentation
from ..results.compressible_presentation import CompressiblePresentation
from ..results.compressible_simulation import OF_MONEY, simulated_pipes
from ..results.design_numbers import OF_DESIGN_ONLY, design_numbers, operating_numbers
from ..results.design_tables import DESIGN_TABLES
from ..results.simulation_tables import SIMULATION_TABLES
from ..results.states_table import with_states
from ..routing.costing.circuit import CircuitCosting
from ..routing.costing.compressible import CompressibleCosting
from ..settings import Medium, Settings
from ..settings.shared import keys_of
from ..simulation.compressible import simulate as simulate_compressible
from ..simulation.pipeline import simulate as simulate_circuit
from ..site.fittings import all_fittings


class CircuitMedium(Medium):
    """A liquid that a pump drives round a supply and a return."""

    liquid: Liquid
    converts_loads_by = keys_of("supply_temp_c return_temp_c")
    tables, simulation_tables = DESIGN_TABLES, SIMULATION_TABLES
    presentation = CircuitPresentation()
    can_be_simulated = True

    def energy_per_kg(self, settings: Settings) -> float:
        return abs(design_drop(self.liquid, settings.temperatures))

    def usable_returns_c(self, supply_c: float) -> tuple[float, float]:
        """The range within which a consumer's own return temperature is believed."""
        raise NotImplementedError

    def own_returns(self, consumers: Reader) -> tuple[Array, Array]:
        design, field = consumers.settings.temperatures, consumers.settings.loads.return_temp_field
        back = consumers.numbers(field, CELSIUS, *self.usable_returns_c(design.supply_temp_c))
        back = np.where(np.isnan(back), design.return_temp_c, back)
        return back, abs(self.liquid.enthalpy(design.supply_temp_c) - self.liquid.enthalpy(back))

    def design(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        return on_trees.design(inputs, settings, progress)

    def design_network(
        self, inputs: Inputs, network: Any, conditions: Any, progress: Progress
    ) -> Any:
        return circuit.design_network(inputs, network, conditions, progress)

    def numbers(self, design: circuit.Design) -> dict[str, Any]:
        return design_numbers(design)

    def costing(self, settings: Settings) -> CircuitCosting:
        return CircuitCosting(self.conditions(settings), self.design_network)

    def simulate(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        return simulate_circuit(inputs, settings, progress)

    @property
    def simulation_number_names(self) -> Sequence[str]:  # type: ignore[override]
        return [name for name in self.number_names if name not in OF_DESIGN_ONLY]

    def simulation_numbers(self, simulation: Any) -> dict[str, Any]:
        return operating_numbers(simulation)


class CompressibleMedium(Medium):
    """A gas or a vapour in one pipe, whose pressure is set at the plant."""

    converts_loads_by = keys_of("plant_pressure_bar plant_gauge_bar")
    presentation = CompressiblePresentation()
    needless_fittings: tuple[str, ...] = ("vent", "drain", "anchor", "loop")

    def own_returns(self, consumers: Reader) -> tuple[Array, Array]:
        settings, alike = consumers.settings, np.ones(len(consumers.layer))
        return alike * settings.temperatures.return_temp_c, alike * self.energy_per_kg(settings)

    def design(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        return on_trees.design(inputs, settings, progress)

    def design_network(
        self, inputs: Inputs, network: Network, conditions: Any, progress: Progress
    ) -> Any:
        return compressible.design_network(
            inputs, network, conditions, self._with_fittings, progress
        )

    def costing(self, settings: Settings) -> CompressibleCosting:
        return CompressibleCosting(self.conditions(settings), self.design_network)

    def overload(self, settings: Settings) -> tuple[FindingKind, float]:
        return EXISTING_TOO_SMALL_FOR_GAS, super().overload(settings)[1]

    def simulate(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        return simulate_compressible(inputs, settings, self._with_fittings, progress)

    @property
    def simulation_tables(self) -> Mapping[str, Callable[[Any], Any]]:  # type: ignore[override]
        return {**with_states(self), "pipes": partial(simulated_pipes, self.tables["pipes"])}

    @property
    def simulation_number_names(self) -> Sequence[str]:  # type: ignore[override]
        return [name for name in self.number_names if name not in OF_MONEY]

    def simulation_numbers(self, simulation: Any) -> dict[str, Any]:
        return self.numbers(simulation)

    def _with_fittings(
        self, design: SubnetDesign, verdict: Verdict, network: Network, progress: Progress
    ) -> compressible.Finished:
        catalogue, settings = design.line.conditions.catalogue, design.line.conditions.settings
        dn, steel = (catalogue.of(name)[design.sized.product] for name in ("dn", "is_steel"))
        found = all_fittings(design.subnet, design.sized.placed, dn, steel, settings.fittings)
        needed = [each for each in found if each.kind not in self.needless_fittings]
        return compressible.Finished(design, needed)
