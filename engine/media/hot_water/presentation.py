"""How a design for hot water is shown. Scripts count the columns of its released sheets."""

from __future__ import annotations

from collections.abc import Iterable

from ...base.field import names_in
from ...results.circuit_presentation import CircuitPresentation

_FITTINGS = names_in("vent drain valve manhole anchor loop tee bend reducer bypass")


class HotWaterPresentation(CircuitPresentation):
    names_unserved_heat = shows_costs_of_zero = has_short_consumers_sheet = True

    def fitting_kinds(self, present: Iterable[str]) -> list[str]:
        """Always the same."""
        return super().fitting_kinds(_FITTINGS)
