"""The benchmark's part on the states: what checking them adds to a design's processor time."""

from __future__ import annotations

import time
from collections import defaultdict
from functools import partial
from typing import Any, Callable
from unittest.mock import patch

import towns
from cases import arguments_of

HEADER = ["Case", "Design s", "States s", "Added %", "Profile of states s", "Its MB"]
_OF_THE_STATES = ("check_states", "check_off_peak", "protection_findings")
_RUNS = 3  # the one with the quickest design counts


def _town(make: Callable[[], towns.Town], **settings: Any) -> dict[str, Any]:
    layers = dict(zip(("pipes", "consumers", "plant"), vars(make()).values()))
    return {**layers, "crs": towns.CRS, "load_field": "kw", **settings}


_HILLY = partial(towns.piped_town, 100_000, 60)
CASES: dict[str, Callable[[], dict[str, Any]]] = {
    "States: Schutterwald": lambda: arguments_of("schutterwald"),
    "States: Schutterwald, practice": lambda: {
        **arguments_of("schutterwald"),
        "design_rules": "practice",
    },
    "States: 10,000 meshed": lambda: _town(partial(towns.meshed_town, 10_000, 30), dn_field="dn"),
    "States: 100,000 hilly": lambda: _town(_HILLY),
    "States: 100,000 hilly, practice": lambda: _town(_HILLY, design_rules="practice"),
}


def _measured(arguments: dict[str, Any]) -> tuple[float, float, float, float]:
    """The seconds of the design without its states, of those, and of their profiles; and bytes."""
    from heatmains import engine
    from heatmains.engine.designing import circuit
    from heatmains.engine.jobs.job import Job
    from heatmains.engine.results.profile import Profiles
    from heatmains.engine.results.state_pressures import StatePressures

    seconds: dict[str, float] = defaultdict(float)
    last: dict[str, Any] = {}

    def timed(part: str, step: Any) -> Any:
        def run(*given: Any) -> Any:
            began = time.process_time()
            last[part] = step(*given)
            seconds[part] += time.process_time() - began
            return last[part]

        return run

    steps = {name: timed("states", getattr(circuit, name)) for name in _OF_THE_STATES}
    with patch.multiple(circuit, **steps), patch.object(Job, "run", timed("all", Job.run)):
        engine.design(**arguments)
    with patch.object(StatePressures, "of", timed("profile", StatePressures.of)):
        size = sum(each.nbytes for each in vars(Profiles.of(last["all"]).states).values())
    return seconds["all"] - seconds["states"], seconds["states"], seconds["profile"], size


def row(name: str) -> list[str]:
    arguments = CASES[name]()
    design, states, profile, size = min(_measured(arguments) for _ in range(_RUNS))
    figures = f"{design:.2f}", f"{states:.3f}", f"{100 * states / design:.0f}", f"{profile:.3f}"
    return [name, *figures, f"{size / 1e6:.2f}"]
