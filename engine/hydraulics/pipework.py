"""The flows in one set of pipes: a supply, a return, or the single pipes of a gas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from ..base.arrays import Array
from ..base.tree import Tree
from .ring_closure import Resistance, RingClosure
from .solver import Component


class Terminal(Protocol):
    """Where fluid leaves or enters the pipes. The tree's root makes up the balance."""

    @property
    def drawn(self) -> Array:
        """kg/s by node; negative where it feeds."""


class Pipes:
    """What a fluid does in the pipes. Arrays are by pipe; a positive flow runs down the tree."""

    relaxation = 1.0  # the share of the way to their steady values that its properties go

    def start_round(self, number: int) -> None:
        """As a component's."""

    def carry(self, flow: Array, drawn: Array) -> bool:
        """Suits the fluid's state to these flows. True if its residual is within tolerance."""
        raise NotImplementedError

    def resistance(self) -> Resistance:
        """At the flows that it last carried. Only rings ask for it."""
        raise NotImplementedError


class Pipework(Component):
    """Each update balances the mass, carries the fluid through, and takes a step on the rings.

    Without a `closure` it is a tree, whose flows are sums and do not depend on the friction.
    """

    def __init__(
        self,
        tree: Tree,
        pipes: Pipes,
        terminals: Sequence[Terminal],
        closure: RingClosure | None = None,
    ) -> None:
        self._tree, self._pipes, self._terminals, self._closure = tree, pipes, terminals, closure

    def start_round(self, number: int) -> None:
        self._pipes.start_round(number)

    def update(self) -> bool:
        drawn = self._terminals[0].drawn
        for terminal in self._terminals[1:]:
            drawn = drawn + terminal.drawn
        flow, closure = self._tree.sum_below(drawn), self._closure
        if closure is not None:
            flow = closure.with_ring_flows(flow, drawn)
        is_settled = self._pipes.carry(flow, drawn)
        if closure is not None and closure.has_rings:
            is_settled &= closure.correct(self._pipes.resistance(), self._pipes.relaxation)
        return is_settled


class FixedDraws:
    """A terminal whose flows are given."""

    def __init__(self, drawn: Array) -> None:
        self.drawn = drawn
