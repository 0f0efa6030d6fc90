"""A liquid in the pipes of a tree with one plant: the fast case, which needs no matrix."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.tree import Tree
from .mixing import STILL
from .pipework import Pipes
from .substations import Substations
from .temperatures import RETURN, SUPPLY, Heat


class SupplyOnTree(Pipes):
    def __init__(self, tree: Tree, heat: Heat, plant_enthalpy: float) -> None:
        self._tree, self._heat, self._plant_enthalpy = tree, heat, plant_enthalpy

    def carry(self, flow: Array, drawn: Array) -> bool:
        return self._heat.carry(SUPPLY, np.maximum(flow, STILL), self._mix)

    def _mix(self, kept: Array, gained: Array) -> tuple[Array, Array]:
        at_nodes = self._tree.carried_down(self._plant_enthalpy, kept, gained)
        return at_nodes, at_nodes[self._tree.up]


class ReturnOnTree(Pipes):
    def __init__(self, tree: Tree, heat: Heat, substations: Substations) -> None:
        self._tree, self._heat, self._substations = tree, heat, substations

    def carry(self, flow: Array, drawn: Array) -> bool:
        self._flow = np.maximum(flow, STILL)
        return self._heat.carry(RETURN, self._flow, self._mix)

    def _mix(self, kept: Array, gained: Array) -> tuple[Array, Array]:
        fed, brought = self._substations.inflow()
        brought = brought + np.bincount(self._tree.up, self._flow * gained, len(fed))
        at_nodes = self._tree.carried_up(brought, kept) / np.append(fed.sum(), self._flow)
        return at_nodes, at_nodes[1:]
