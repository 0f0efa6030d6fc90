"""Awkward networks get a design or a refusal, whatever the medium."""

import math
from itertools import product

import numpy as np
import pytest

from helpers import column, house, line, point, written
from random_networks import MEDIA, designed
from towns import CRS

from heatmains import engine

SIZES = (25, 40, 65, 100, 150)
CATALOGUE = """name,dn,inner_mm,roughness_mm,u11,cost_per_m
A,25,28.5,0.05,0.2,200
B,40,43.1,0.05,0.25,240
C,65,70.3,0.05,0.3,300
D,100,107.1,0.05,0.35,400
E,150,160.3,0.05,0.4,550
"""


def sized(medium, pipes, consumers, **settings):
    job, medium = (engine.steam, {}) if medium == "steam" else (engine.gas, {"medium": medium})
    fields = {"load_field": "kw", "dn_field": "dn"}
    return job(pipes, consumers, point(0, 0), CRS, **fields, **medium, **settings)


@pytest.mark.parametrize("medium", MEDIA)
def test_nothing_is_raised_but_a_refusal_and_every_number_is_finite(medium):
    designs = 0
    for seed in range(12):
        try:
            found = designed(medium, seed)
        except engine.InputError:
            continue
        designs += 1
        assert all(math.isfinite(n) for n in found.numbers.values() if isinstance(n, float)), seed
        assert all(pipe["dn"] for pipe in found.pipes.rows if pipe["consumers"]), seed
    assert designs > 6


@pytest.mark.parametrize(("medium", "load"), [("steam", 3000), ("gas", 9500), ("air", 25)])
def test_a_new_pipe_beyond_a_fixed_one_gets_no_larger_size(medium, load):
    pipes = [line((0, 0, 1), (150, 0, 1), dn=100), line((150, 0, 1), (250, 0, 1), dn=None)]
    catalogue = {} if medium == "steam" else {"catalogue": "coated_steel"}
    found = sized(medium, pipes, [house(250, 0, kw=load)], **catalogue)
    assert (column(found.pipes, "dn"), found.feasible) == ([100, 100], True)


@pytest.mark.parametrize("medium", ["steam", "gas", "air"])
@pytest.mark.parametrize("seed", range(2))
def test_the_sizes_beyond_a_fixed_pipe_equal_brute_force(tmp_path, medium, seed):
    random = np.random.default_rng(seed)
    x = np.cumsum([0, *random.uniform(100, 400, 4)])
    nodes = [(at, 0, 100 + random.uniform(-10, 10)) for at in x]
    most_kg_h = {"steam": 700, "gas": 100, "air": 110}[medium]
    houses = [house(*at, kw=random.uniform(0.4, 1) * most_kg_h) for at in nodes[2:]]
    settings = {"catalogue_file": written(tmp_path, CATALOGUE), "load_unit": "kg/h"}
    settings.update({"condensate": "none"} if medium == "steam" else {})

    def with_sizes(*beyond):
        ends = zip(nodes, nodes[1:], (65, *beyond))
        pipes = [line(a, b, dn=dn, role="main") for a, b, dn in ends]
        return sized(medium, pipes, houses, min_main_dn=25, **settings)

    tapering = [each for each in product(SIZES[:3], repeat=3) if each[0] >= each[1] >= each[2]]
    tried = [with_sizes(*each) for each in tapering]
    costs = [each.life_cycle_cost for each in tried if each.feasible]
    assert 0 < len(costs) < len(tried)
    assert with_sizes(None, None, None).life_cycle_cost == pytest.approx(min(costs))
