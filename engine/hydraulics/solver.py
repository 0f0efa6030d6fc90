"""The driver: it finds the steady state of whatever components it is given."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.progress import SILENT, Progress


class Component:
    """A part of a network with its own unknowns, and the relations that decide them."""

    # Set by `update`: its unknowns moved so much that those after it need not follow yet.
    holds_up_the_rest = False

    def start_round(self, number: int) -> None:
        """Fixes what holds for the whole round, such as the flow that it draws."""

    def update(self) -> bool:
        """Suits its unknowns to those of the others. True if its residual is within tolerance."""
        raise NotImplementedError


def solve(components: Sequence[Component], most_rounds: int, progress: Progress = SILENT) -> bool:
    """Updates the components in turn, until all are settled in one round. False if they never are.

    They are given in the order of the flow, so that each works with what has just reached it.
    """
    for number in range(most_rounds):
        for component in components:
            component.start_round(number)
        is_settled = True
        for component in components:
            progress.at(number / most_rounds)  # a whole round of a great mesh is too long a wait
            is_settled &= component.update()
            if component.holds_up_the_rest:
                is_settled = False
                break
        if is_settled:
            return True
    return False
