"""The solver with a liquid that is not water, against what can be worked out by hand."""

import numpy as np
from pytest import approx

import checkout  # noqa: F401

from heatmains.engine.base.progress import SILENT
from heatmains.engine.base.rings import Rings
from heatmains.engine.base.tree import Tree
from heatmains.engine.hydraulics.circuit import Start, solve_mesh, solve_tree
from heatmains.engine.hydraulics.mesh import Bores, Mesh
from heatmains.engine.hydraulics.plants import Feeds
from heatmains.engine.hydraulics.ring_flows import RingSystem
from heatmains.engine.hydraulics.substations import FixedFlow, FixedHeat
from heatmains.engine.hydraulics.temperatures import Trenches
from heatmains.engine.physics.heat_loss import UValues
from heatmains.engine.physics.liquid import Liquid

DENSITY, VISCOSITY, CAPACITY = 1200.0, 0.02, 3000.0
BRINE = Liquid(
    density=lambda t: DENSITY + 0 * t,
    viscosity=lambda t: VISCOSITY + 0 * t,
    heat_capacity=lambda t: CAPACITY + 0 * t,
    enthalpy=lambda t: CAPACITY * t,
    temperature=lambda h: h / CAPACITY,
    vapour_pressure=lambda t: 1e3 + 0 * t,
    freezing_c=-30.0,
    enthalpy_range=(-40 * CAPACITY, 100 * CAPACITY),
)


def trenches(tree, length, u):
    own = np.full(len(tree), u)
    return Trenches(tree, np.array(length, float), UValues(own, own, 0 * own), around_c=10.0)


def mesh_of(tree, same, bore, length, node_z):
    ones = np.ones(len(tree))
    bores = Bores(np.array(bore), ones, 5e-5 * ones, np.array(length, float))
    system = RingSystem(Rings(tree, np.array(same)))
    return Mesh(BRINE, system, np.array(node_z, float), bores, bores, "colebrook")


def one_plant(supply_c):
    return Feeds(np.array([0]), np.array([supply_c]), np.array([np.nan]), np.array([np.nan]))


def test_a_cold_brine_warms_along_its_pipe():
    consumers = FixedFlow(np.array([1]), np.array([-5 * CAPACITY]), np.array([-np.inf]))
    pipe, start = trenches(Tree(np.array([0])), [800], 0.3), Start(np.array([0.5]), return_c=-5.0)
    state = solve_tree(BRINE, pipe, consumers, -10.0, start, SILENT)
    kept = np.exp(-0.3 * 800 / (0.5 * CAPACITY))
    arriving = 10 - 20 * kept
    assert state.supply_c[1] == approx(arriving)
    assert state.return_c[0] == approx(10 + (arriving + 5 - 10) * kept)


def test_a_ring_of_brine_divides_as_hagen_and_poiseuille_say():
    tree, bore, length = Tree(np.array([0, 0])), np.array([0.05, 0.04]), np.array([300, 200])
    state = solve_mesh(
        mesh_of(tree, [0, 1, 1], bore, length, node_z=[0, 7, 7]),
        trenches(tree, length, 0.2),
        FixedFlow(np.array([1]), np.array([20 * CAPACITY]), np.array([-np.inf])),
        one_plant(60.0),
        Start(np.array([0.6]), return_c=40.0),
        SILENT,
    )
    resistance = 128 * VISCOSITY * length / (np.pi * DENSITY * bore**4)
    flow = 0.6 / resistance / (1 / resistance).sum()
    assert state.supply.flow == approx(flow) and state.back.flow == approx(flow)
    assert -state.supply.pressure[1] == approx(resistance[0] * flow[0] + DENSITY * 9.80665 * 7)
    assert state.supply_c[1] == approx(
        10 + 50 * flow @ np.exp(-0.2 * length / flow / CAPACITY) / 0.6
    )


def test_the_fast_case_of_a_tree_agrees_with_the_general_one():
    tree, length = Tree(np.array([0, 1, 1])), [400, 150, 900]
    heat, ones = np.array([30e3, 8e3]), np.ones(2)
    consumers = FixedHeat(
        np.array([2, 3]), heat, 70 * CAPACITY * ones, 40 * CAPACITY * ones, -np.inf * ones, 1e-9
    )
    pipes, start = trenches(tree, length, 0.2), Start(heat / (30 * CAPACITY), return_c=40.0)
    fast = solve_tree(BRINE, pipes, consumers, 70.0, start, SILENT)
    mesh = mesh_of(tree, range(4), [0.05] * 3, length, node_z=[0] * 4)
    general = solve_mesh(mesh, pipes, consumers, one_plant(70.0), start, SILENT)
    for name, value in vars(fast).items():
        assert getattr(general, name) == approx(value), name
    assert fast.produced == approx(heat.sum() + (fast.supply_loss + fast.return_loss).sum())
