"""Holds designs against pandapipes, which gets an environment of its own.

Fails if Schutterwald's friction loss up to any node differs by more than 1 %, or if a design under
the rules of practice leaves a consumer without its heat or its differential.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np

from cases import arguments_of, read_dem, read_geojson, village_layers
from checkout import ROOT
from headless import start_qgis

from heatmains.engine import Result, design, plan
from heatmains.engine.base.units import BAR, GRAVITY, MM
from heatmains.engine.jobs import JOBS, settings_of
from heatmains.engine.physics import water
from heatmains.engine.settings import Settings

_ENVIRONMENT = ROOT / ".venv-pandapipes"
_VERSION = "pandapipes~=0.16.0"
_TOLERANCE = 0.01


def _python() -> str:
    python = str(_ENVIRONMENT / "bin" / "python")
    if not (_ENVIRONMENT / "ready").exists():
        subprocess.run(["/usr/bin/python3", "-m", "venv", "--clear", _ENVIRONMENT], check=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", _VERSION], check=True)
        (_ENVIRONMENT / "ready").touch()
    return python


def _settings(arguments: dict[str, Any]) -> Settings:
    names = {setting.key for setting in settings_of("design")}
    return JOBS["design"].read_settings(
        {name: arguments[name] for name in names & arguments.keys()}
    )


def _described(result: Result, settings: Settings) -> dict[str, Any]:
    """The live part of one body of water: its geometry, products, loads and pumps."""
    assert result.nodes and result.plants
    pipes = [pipe for pipe in result.pipes.rows if pipe["product"]]
    nodes = result.nodes.rows[: len(pipes) + 1 - result.rings]
    more_plants = result.plants.rows[1:]
    consumers = [consumer for consumer in result.consumers.rows if consumer["node_id"]]
    catalogue = settings.medium.conditions(settings).catalogue
    names = [product.name for product in catalogue.products]
    product = [names.index(pipe["product"]) for pipe in pipes]
    return {
        **{f"{at}_c": settings.value(f"{at}_temp_c") for at in ("supply", "return", "ground")},
        "bypass_c": settings.rules.bypass_temp_c,
        "fittings_pct": settings.flow.fittings_pct,
        "supply_bar": nodes[0]["p_s_bar"],
        "lift_bar": result.pump_head_bar - (settings.rules.plant_dp_bar or 0),
        "more_plants": [(p["node_id"] - 1, p["flow_kg_s"], p["t_s_c"]) for p in more_plants],
        "z_m": [node["z_m"] - nodes[0]["z_m"] for node in nodes],
        **{end: [pipe[end] - 1 for pipe in pipes] for end in ("from_node", "to_node")},
        **{name: [pipe[name] for pipe in pipes] for name in ("length_m", "inner_mm")},
        **{name: u[product].tolist() for name, u in vars(catalogue.peak_u).items()},
        "roughness_mm": (catalogue.of("roughness")[product] / MM).tolist(),
        "node_id": [consumer["node_id"] - 1 for consumer in consumers],
        **{
            name: [consumer[name] or 0 for consumer in consumers]
            for name in ("flow_kg_s", "draw_kw", "bypass_kgs")
        },
    }


def solve(task: str, result: Result, arguments: dict[str, Any]) -> dict[str, Any]:
    """`task` is a function of pandapipes_solve.py, and `arguments` are those of the design."""
    command = [_python(), str(ROOT / "scripts" / "pandapipes_solve.py"), task]
    network = json.dumps(_described(result, _settings(arguments)))
    done = subprocess.run(command, input=network, text=True, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def _friction_agrees() -> bool:
    arguments = arguments_of("schutterwald")
    result = design(**arguments)
    theirs = solve("friction", result, arguments)
    loss = np.array(theirs["loss_bar"])
    weight = water.density(arguments["supply_temp_c"]) * GRAVITY / BAR
    nodes = result.nodes.rows[: len(loss)] if result.nodes else []
    head = np.array([node["p_s_bar"] + weight * node["z_m"] for node in nodes])
    worst = (abs(head[0] - head - loss)[1:] / loss[1:]).max()
    print(f"pandapipes {theirs['version']}: the greatest friction loss is {loss.max():.3f} bar.")
    print(f"HeatMains differs by at most {worst:.2%} of the loss up to any node.")
    return bool(worst <= _TOLERANCE)


def _sample() -> dict[str, Any]:
    start_qgis()
    from heatmains.plugin.sample import SETTINGS, sample_layers

    with tempfile.TemporaryDirectory() as folder:
        source = {name: layer.source() for name, layer in sample_layers(Path(folder)).items()}
        return {
            **{
                name.lower(): read_geojson(*source[name].split("|layername="))
                for name in ("STREETS", "CONSUMERS", "PLANT", "OBSTACLES")
            },
            **{name.lower(): SETTINGS[name] for name in ("LOAD_FIELD", "COST_FIELD")},
            "dem": read_dem(source["DEM"]),
        }


def _towns() -> Iterator[tuple[str, Callable[..., Result], dict[str, Any]]]:
    case = arguments_of("schutterwald")
    yield "Schutterwald, its own settings", design, case
    inputs = ("pipes", "consumers", "plant", "load_field", "load_unit")
    yield "Schutterwald, defaults", design, {name: case[name] for name in inputs}
    village = dict(zip(("streets", "consumers", "plant"), village_layers()))
    yield "Village", plan, {**village, "load_field": "peak_kw"}
    yield "Sample", plan, _sample()


def _is_served(name: str, job: Callable[..., Result], arguments: dict[str, Any]) -> bool:
    arguments = {**arguments, "design_rules": "practice"}
    result, settings = job(**arguments), _settings(arguments)
    theirs = solve("circuit", result, arguments)
    ours = [consumer["t_s_c"] for consumer in result.consumers.rows if consumer["node_id"]]
    least, most = min(theirs["dp_bar"]), max(theirs["dp_bar"])
    print(
        f"{name}: at {result.pump_head_bar:.2f} bar of head, all {len(ours)} get their heat, with "
        f"{least:.3f} to {most:.2f} bar. The plant's flow is {theirs['flow_kg_s']:.2f} kg/s, "
        f"ours {result.plant_flow_kg_s:.2f}, and the supply differs by at most "
        f"{abs(np.array(theirs['supply_c']) - ours).max():.2f} K."
    )
    return least >= settings.pressures.consumer_dp_bar


if __name__ == "__main__":
    sys.exit(not all([_friction_agrees(), *(_is_served(*town) for town in _towns())]))
