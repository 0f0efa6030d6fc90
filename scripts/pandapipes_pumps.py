"""Prints the figures that tests/engine/simulation/test_pumps.py holds the pump curves against.

Run it with the Python of `.venv-pandapipes`, which compare_pandapipes.py makes.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import pandapipes as pp
from pandapipes.std_types.std_type_class import PumpStdType

SUPPLY_K, RETURN_K = 353.15, 323.15
# A ring from the plant at A, and a branch beyond a booster at F. Metres, and the bore in mm.
PIPES = (
    ("A", "B", 300, 70.3),
    ("B", "C", 200, 43.1),
    ("A", "D", 200, 43.1),
    ("D", "C", 300, 43.1),
    ("C", "F", 100, 43.1),
    ("F", "E", 400, 43.1),
)
WANTED = {"B": 2.0, "C": 1.2, "D": 0.8, "E": 1.0}  # kg/s, at 0.7 bar with the valve wide open
BOOSTER = (4, 0.6, 0.8)  # the rated m³/h and bar, and the shut-off head
# The plant's pump, and whose valves are wide open
CASES = (((20, 3.2, 3.8), ""), ((15, 1.5, 2.0), "CDE"), ((12, 0.7, 1.0), "BCDE"))
_VALVE_MM = 50


def _pump(net: Any, name: str, inlet: int, outlet: int, curve: tuple[float, ...]) -> None:
    """Its volumes are those of water at 0 °C, and HeatMains's those of the return."""
    rated, head, shut_off = curve
    density = net.fluid.get_density
    share = np.array([0, 0.5, 1])
    volume = share * rated * density(RETURN_K) / density(273.15)
    heads = shut_off - (shut_off - head) * share**2
    pp.create_pump_std_type(net, name, PumpStdType.from_list(name, volume, heads, 2))
    pp.create_pump(net, inlet, outlet, name)


def solved(curve: tuple[float, ...], wide_open: str) -> dict[str, Any]:
    net = pp.create_empty_network(fluid="water")
    supply, back = (
        {name: pp.create_junction(net, 5, kelvin) for name in "ABCDEF"}
        for kelvin in (SUPPLY_K, RETURN_K)
    )
    boosted = pp.create_junction(net, 5, SUPPLY_K)
    for start, end, metres, bore in PIPES:
        for side in ({**supply, "F": boosted} if start == "F" else supply, back):
            pp.create_pipe_from_parameters(
                net, side[start], side[end], metres / 1e3, bore, k_mm=0.05
            )
    _pump(net, "plant", back["A"], supply["A"], curve)
    _pump(net, "booster", supply["F"], boosted, BOOSTER)
    pp.create_ext_grid(net, back["A"], 5, RETURN_K)
    density, area = net.fluid.get_density(SUPPLY_K), math.pi / 4 * (_VALVE_MM / 1e3) ** 2
    for name, flow in WANTED.items():
        if name in wide_open:
            after, loss = pp.create_junction(net, 5, SUPPLY_K), 1.4e5 * density * (area / flow) ** 2
            pp.create_valve(net, supply[name], after, "ju", _VALVE_MM, loss_coefficient=loss)
            pp.create_valve(net, after, back[name], "ju", _VALVE_MM)
        else:
            pp.create_flow_control(net, supply[name], back[name], flow)
    pp.pipeflow(net, friction_model="colebrook", iter=200, tol_p=1e-7, tol_m=1e-7)
    bar = net.res_junction.p_bar
    return {
        "plant_kg_s": round(float(net.res_pump.mdot_from_kg_per_s[0]), 4),
        "heads_bar": net.res_pump.deltap_bar.round(4).tolist(),
        "dp_bar": [round(float(bar[supply[name]] - bar[back[name]]), 4) for name in WANTED],
    }


if __name__ == "__main__":
    for case in CASES:
        print(case, solved(*case))
