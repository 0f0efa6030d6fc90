"""Lines whose vertices have all moved a little, each on its own."""

from collections import Counter
from functools import cache

import numpy as np
import pytest
from pytest import approx

from cases import arguments_of
from helpers import column, design, house, line, problems
from towns import shaken

from heatmains import engine


def outcome(result):
    states = Counter(column(result.pipes, "status"))
    return result.connected, states["open"], states["unconnected"], problems(result, "crossing")


def leeway(pipes, amplitude):
    """Four standard deviations of a sum of lengths, each of whose two ends has moved."""
    return 4 * amplitude * np.sqrt(2 * pipes / 3)


@cache
def schutterwald():
    arguments = {**arguments_of("schutterwald"), "method": "gradient"}
    return arguments, engine.design(**arguments)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seed", "amplitude", "moved"),
    [
        (0, 0.004, ["pipes"]),
        (1, 0.02, ["pipes"]),
        (2, 0.05, ["pipes", "consumers", "plant"]),
        (3, 0.1, ["pipes"]),
        (4, 0.1, ["pipes", "consumers", "plant"]),
    ],
)
def test_schutterwald(cases, seed, amplitude, moved):
    (arguments, clean), random = schutterwald(), np.random.default_rng(seed)
    layers = {name: shaken(arguments[name], amplitude, random) for name in moved}
    result = engine.design(**{**arguments, **layers})
    assert outcome(result) == outcome(clean) == (1506, 1, 0, [])
    share = leeway(2559, amplitude) / clean.trench_m
    assert result.trench_m == approx(clean.trench_m, rel=share)
    assert result.investment == approx(clean.investment, rel=2 * share)


@pytest.mark.parametrize("amplitude", [0.003, 0.02, 0.1])
@pytest.mark.parametrize("seed", range(4))
def test_a_ring_with_a_fan_of_service_pipes_that_lie_on_each_other(seed, amplitude):
    corners = [(0, 0), (100, 0), (100, 60), (0, 80), (0, 0)]
    doors = [(110 + 9 * n, 0.1 * (n % 4)) for n in range(8)]
    lines = [*map(line, corners, corners[1:]), *(line((100, 0), door) for door in doors)]
    layers = [lines, [house(*at) for at in (*doors, *corners[2:4])]]
    random = np.random.default_rng(seed)
    moved = [shaken({"features": each}, amplitude, random)["features"] for each in layers]
    clean, result = design(*layers), design(*moved)
    assert outcome(result) == outcome(clean) == (10, 1, 0, [])
    assert result.trench_m == approx(clean.trench_m, abs=leeway(len(lines), amplitude))


def test_a_service_pipe_that_ends_just_beyond_another_does_not_cross_it():
    lines = [line((0, 0), (50, 0), (100, 0)), line((50, 0), (50, 40))]
    for x, crossings in ((49.8, 0), (45, 1)):
        result = design([*lines, line((100, 0), (x, 20))], [house(50, 40), house(x, 20)])
        assert outcome(result)[:3] == (2, 0, 0)
        assert len(problems(result, "crossing")) == crossings
