"""How a design for chilled or condenser water is shown."""

from types import MappingProxyType

from ...results.circuit_presentation import CircuitPresentation


class CoolingPresentation(CircuitPresentation):
    has_warm_supply = False


class CondenserPresentation(CoolingPresentation):
    # What the ground takes costs nothing.
    headline_instead = MappingProxyType({"HEAT_LOSS_MWH_A": "PUMP_MWH_A"})
