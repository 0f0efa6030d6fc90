"""Holds Schutterwald's supply pressures against pandapipes, which gets an environment of its own.

Fails if the friction loss up to any node differs by more than 1 %.
"""

from __future__ import annotations

import json
import subprocess
import sys
from typing import Any

import numpy as np

from cases import arguments_of
from checkout import ROOT

from heatmains.engine import Result, design
from heatmains.engine.base.units import BAR, GRAVITY
from heatmains.engine.physics import water

_ENVIRONMENT = ROOT / ".venv-pandapipes"
_VERSION = "pandapipes~=0.16.0"


def _python() -> str:
    python = str(_ENVIRONMENT / "bin" / "python")
    if not (_ENVIRONMENT / "ready").exists():
        subprocess.run(["/usr/bin/python3", "-m", "venv", "--clear", _ENVIRONMENT], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", _VERSION], check=True)
        (_ENVIRONMENT / "ready").touch()
    return python


def solve(result: Result, supply_c: float) -> dict[str, Any]:
    """pandapipes' friction loss up to each live node of a design without diversity or fittings."""
    pipes = [pipe for pipe in result.pipes.rows if pipe["consumers"]]
    tree = {
        "supply_c": supply_c,
        "roughness_mm": 0.05,
        "nodes": len(pipes) + 1,
        **{end: [pipe[f"{end}_node"] - 1 for pipe in pipes] for end in ("from", "to")},
        **{name: [pipe[name] for pipe in pipes] for name in ("length_m", "inner_mm")},
        "sinks": [consumer["node_id"] - 1 for consumer in result.consumers.rows],
        "flow_kg_s": [consumer["flow_kg_s"] for consumer in result.consumers.rows],
    }
    command = [_python(), str(ROOT / "scripts" / "pandapipes_solve.py")]
    done = subprocess.run(
        command, input=json.dumps(tree), text=True, stdout=subprocess.PIPE, check=True
    )
    return json.loads(done.stdout.splitlines()[-1])


def main() -> None:
    arguments = arguments_of("schutterwald")
    result = design(**arguments)
    theirs = solve(result, arguments["supply_temp_c"])
    loss = np.array(theirs["loss_bar"])
    weight = water.density(arguments["supply_temp_c"]) * GRAVITY / BAR
    nodes = result.nodes.rows[: len(loss)] if result.nodes else []
    head = np.array([node["p_s_bar"] + weight * node["z_m"] for node in nodes])
    worst_pct = 100 * (abs(head[0] - head - loss)[1:] / loss[1:]).max()
    print(f"pandapipes {theirs['version']}: the greatest friction loss is {loss.max():.3f} bar.")
    print(f"HeatMains differs by at most {worst_pct:.2f} % of the loss up to any node.")
    sys.exit(bool(worst_pct > 1))


if __name__ == "__main__":
    main()
