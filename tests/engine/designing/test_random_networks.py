"""Awkward networks get a design or a refusal, whatever the medium."""

import math
import random
from itertools import product

import numpy as np
import pytest

from helpers import column, house, line, point, written
from towns import CRS

from heatmains import engine
from heatmains.engine.jobs import settings_of

MEDIA = ("hot_water", "chilled", "condenser", "steam", "gas", "air")
_JOBS = {"hot_water": "design", "chilled": "cooling", "condenser": "cooling", "air": "gas"}
_FIXED_SIZES = (25, 32, 50, 80, 100, 150, 200, 300)
_LOADS = {"air": (0.01, 60), "gas": (5, 20_000)}  # m³/min; all others in kW
_PLANT_BAR = {"steam": (0.6, 1.5, 4, 10, 25), "gas": (1.05, 1.1, 2, 5), "air": (2, 8, 11)}
CATALOGUE = """name,dn,inner_mm,roughness_mm,u11,cost_per_m
A,25,28.5,0.05,0.2,200
B,40,43.1,0.05,0.25,240
C,65,70.3,0.05,0.3,300
D,100,107.1,0.05,0.35,400
E,150,160.3,0.05,0.4,550
"""


def random_network(medium, seed):
    """The job and its arguments. Pipes join neighbours in a grid, so that none cross."""
    draw = random.Random(f"{medium} {seed}")
    step, relief = draw.choice((8, 60, 150, 900)), draw.choice((0, 0, 3, 30, 120))
    z = {(0, 0): 200.0}
    links = []
    for _ in range(draw.choice((1, 2, 3, 5, 8, 14))):
        (x, y), (east, north) = draw.choice(list(z)[-3:]), draw.choice(((1, 0), (0, 1), (0, -1)))
        link = {(x, y), (x + east, y + north)}
        if link not in links:  # it may close a ring
            z.setdefault((x + east, y + north), z[x, y] + draw.uniform(-relief, relief) / 3)
            links.append(link)

    def at(node):
        return node[0] * step, node[1] * step, z[node]

    fixed_share = draw.choice((0, 0.3, 0.6, 1))
    pipes = []
    for link in links:
        field = draw.choice(("dn", "dn", "exist_dn"))
        size = {field: draw.choice(_FIXED_SIZES)} if draw.random() < fixed_share else {}
        pipes.append(line(*map(at, sorted(link)), **{"dn": None, **size}))

    least, most = _LOADS.get(medium, (2, 8_000))
    nodes = list(z)  # consumers may share one, or stand at the plant; the rest are dead ends
    loads = [least * (most / least) ** draw.random() for _ in range(draw.randint(1, len(nodes)))]
    consumers = [house(*at(draw.choice(nodes)), kw=kw * (draw.random() > 0.1)) for kw in loads]
    plants = [point(*at(node)) for node in [(0, 0), nodes[-1]][: 1 + (draw.random() < 0.25)]]

    job = _JOBS.get(medium, medium)
    settings = {"design_rules": draw.choice(("practice", "none"))}
    if job in ("cooling", "gas"):
        settings["medium"] = medium
    if medium in _PLANT_BAR and draw.random() < 0.5:
        settings["plant_pressure_bar"] = draw.choice(_PLANT_BAR[medium])
    if medium == "steam":
        settings["condensate"] = draw.choice(("pumped", "traps", "none"))
    if medium in ("gas", "air"):
        settings["catalogue"] = draw.choice(("pe100", "coated_steel"))
    settings = {**_other_settings(draw, job, medium), **settings}
    layers = {"pipes": pipes, "consumers": consumers, "plant": plants}
    return job, {**layers, "crs": CRS, "load_field": "kw", "dn_field": "dn", **settings}


def _other_settings(draw, job, medium):
    """Any keyword, or a number from a fifth to five times the usual one."""
    drawn = {}
    for setting in draw.sample(list(settings_of(job, medium)), draw.choice((0, 10, 40))):
        if setting.key in ("medium", "load_unit"):
            continue
        if setting.kind in ("choice", "flag"):
            drawn[setting.key] = draw.choice(setting.choices or (True, False))
        elif setting.kind == "number" and setting.default and setting.unit != "°C":
            number = setting.default * 5 ** draw.uniform(-1, 1)
            drawn[setting.key] = min(max(number, setting.low), setting.high)
    return drawn


def designed(medium, seed):
    job, arguments = random_network(medium, seed)
    return getattr(engine, job)(**arguments)


def sized(medium, pipes, consumers, **settings):
    job, medium = (engine.steam, {}) if medium == "steam" else (engine.gas, {"medium": medium})
    fields = {"load_field": "kw", "dn_field": "dn"}
    return job(pipes, consumers, point(0, 0), CRS, **fields, **medium, **settings)


@pytest.mark.slow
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


@pytest.mark.slow
@pytest.mark.parametrize("medium", ["steam", "gas", "air"])
@pytest.mark.parametrize("seed", range(2))
def test_the_sizes_beyond_a_fixed_pipe_equal_brute_force(tmp_path, medium, seed):
    draw = np.random.default_rng(seed)
    x = np.cumsum([0, *draw.uniform(100, 400, 4)])
    nodes = [(at, 0, 100 + draw.uniform(-10, 10)) for at in x]
    most_kg_h = {"steam": 700, "gas": 100, "air": 110}[medium]
    houses = [house(*at, kw=draw.uniform(0.4, 1) * most_kg_h) for at in nodes[2:]]
    settings = {"catalogue_file": written(tmp_path, CATALOGUE), "load_unit": "kg/h"}
    settings.update({"condensate": "none"} if medium == "steam" else {})

    def with_sizes(*beyond):
        ends = zip(nodes, nodes[1:], (65, *beyond))
        pipes = [line(a, b, dn=dn, role="main") for a, b, dn in ends]
        return sized(medium, pipes, houses, min_main_dn=25, **settings)

    tapering = [each for each in product((25, 40, 65), repeat=3) if each[0] >= each[1] >= each[2]]
    tried = [with_sizes(*each) for each in tapering]
    costs = [each.life_cycle_cost for each in tried if each.feasible]
    assert 0 < len(costs) < len(tried)
    assert with_sizes(None, None, None).life_cycle_cost == pytest.approx(min(costs))
