"""Solves a network with pandapipes, in its own environment. Reads and writes JSON.

Usage: pandapipes_solve.py friction|circuit|mesh
"""

from __future__ import annotations

import json
import sys
import time
from typing import Any

import numpy as np
import pandapipes as pp

_KELVIN = 273.15
_SOLVER = {"friction_model": "colebrook", "iter": 100, "max_iter_colebrook": 100}
_MOST_ROUNDS = 100
_SETTLED = 1e-4


def _timed(net: Any, **options: Any) -> float:
    """The second solve is timed, so that nothing is loaded or compiled in it."""
    for _ in range(2):
        began = time.perf_counter()
        pp.pipeflow(net, **_SOLVER, **options)
    return time.perf_counter() - began


def friction(tree: dict[str, Any]) -> dict[str, Any]:
    """The loss up to each node of a level supply tree with given flows."""
    kelvin, start_bar = tree["supply_c"] + _KELVIN, 50.0
    net = pp.create_empty_network(fluid="water")
    pp.create_junctions(net, len(tree["z_m"]), start_bar, kelvin)
    pp.create_ext_grid(net, 0, start_bar, kelvin)
    pp.create_pipes_from_parameters(
        net,
        tree["from_node"],
        tree["to_node"],
        length_km=np.array(tree["length_m"]) / 1000,
        inner_diameter_mm=np.array(tree["inner_mm"]),
        k_mm=tree["roughness_mm"],
    )
    pp.create_sinks(net, tree["node_id"], tree["flow_kg_s"])
    seconds = _timed(net)
    return {"loss_bar": (start_bar - net.res_junction.p_bar).tolist(), "seconds": seconds}


def _supply_and_return(tree: dict[str, Any]) -> Any:
    """The return's junctions follow the supply's, in the same order."""
    given = {name: np.array(values) for name, values in tree.items()}
    nodes, longer = len(tree["z_m"]), 1 + tree["fittings_pct"] / 100
    hot, cold, ground = (tree[f"{name}_c"] + _KELVIN for name in ("supply", "return", "ground"))
    net = pp.create_empty_network(fluid="water")
    for kelvin in (hot, cold):
        pp.create_junctions(net, nodes, tree["supply_bar"], kelvin, height_m=given["z_m"])
    for start, end, u, neighbour in (
        (given["from_node"], given["to_node"], given["u11"], cold),
        (given["to_node"] + nodes, given["from_node"] + nodes, given["u22"], hot),
    ):
        pp.create_pipes_from_parameters(
            net,
            start,
            end,
            length_km=given["length_m"] * longer / 1000,
            inner_diameter_mm=given["inner_mm"],
            k_mm=given["roughness_mm"],
            u_w_per_m2k=u / longer / (np.pi * given["inner_mm"] / 1000),
            text_k=ground + given["u12"] / u * (neighbour - ground),  # the pipes warm each other
        )
    pp.create_circ_pump_const_pressure(net, nodes, 0, tree["supply_bar"], tree["lift_bar"], hot)
    return net


def circuit(tree: dict[str, Any]) -> dict[str, Any]:
    """Supply and return on the terrain. Valves open until each consumer has its heat."""
    net, node = _supply_and_return(tree), np.array(tree["node_id"])
    heat, has_bypass = np.array(tree["draw_kw"]) * 1000, np.array(tree["bypass_kgs"]) > 0
    hot, cold, warm = (tree[f"{name}_c"] + _KELVIN for name in ("supply", "return", "bypass"))
    flow = heat / (net.fluid.get_heat_capacity((hot + cold) / 2) * (hot - cold))
    pp.create_heat_consumers(
        net, node, node + len(tree["z_m"]), qext_w=heat, controlled_mdot_kg_per_s=flow
    )
    for _ in range(_MOST_ROUNDS):
        pp.pipeflow(net, mode="bidirectional", **_SOLVER)
        found = net.res_heat_consumer
        arriving, leaving = found.t_from_k.to_numpy(), found.t_outlet_k.to_numpy()
        more = np.maximum(
            (hot - leaving) / (hot - cold), has_bypass * (hot - arriving) / (hot - warm)
        )
        if abs(more - 1).max() < _SETTLED:
            return {
                "supply_c": (arriving - _KELVIN).tolist(),
                "dp_bar": (found.p_from_bar - found.p_to_bar).tolist(),
                "flow_kg_s": float(flow.sum()),
            }
        net.heat_consumer.controlled_mdot_kg_per_s = flow = flow * more
    raise SystemExit("Some consumer does not get its heat at any flow that was tried.")


def mesh(grid: dict[str, Any]) -> dict[str, Any]:
    """One coupled solve with rings, metered consumers, and more plants that each feed a flow."""
    net, node, nodes = _supply_and_return(grid), np.array(grid["node_id"]), len(grid["z_m"])
    pp.create_heat_consumers(
        net, node, node + nodes, qext_w=np.array(grid["draw_kw"]) * 1000,
        controlled_mdot_kg_per_s=np.array(grid["flow_kg_s"]),
    )  # fmt: skip
    for at, flow, supply_c in grid["more_plants"]:
        between = pp.create_junction(net, grid["supply_bar"], supply_c + _KELVIN, grid["z_m"][at])
        pp.create_circ_pump_const_mass_flow(
            net, at + nodes, between, grid["supply_bar"], flow, supply_c + _KELVIN
        )
        pp.create_flow_control(net, between, at, flow)
    try:
        seconds = _timed(net, mode="bidirectional")
    except pp.PipeflowNotConverged:
        return {"seconds": None}
    found = net.res_heat_consumer
    return {
        "supply_c": (found.t_from_k - _KELVIN).tolist(),
        "dp_bar": (found.p_from_bar - found.p_to_bar).tolist(),
        "seconds": seconds,
    }


if __name__ == "__main__":
    solved = {"friction": friction, "circuit": circuit, "mesh": mesh}[sys.argv[1]](
        json.load(sys.stdin)
    )
    print(json.dumps({**solved, "version": pp.__version__}))
