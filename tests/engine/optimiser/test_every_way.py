"""The bound from prices on every way, against scipy's MILP."""

import numpy as np
import pytest

import towns
from helpers import design

from heatmains.engine.base.progress import SILENT
from heatmains.engine.base.tree import Tree
from heatmains.engine.optimiser import every_way, optimal
from heatmains.engine.optimiser.milp import solve_milp
from heatmains.engine.optimiser.problem import FAR, Bounds, Problem
from heatmains.engine.optimiser.windows import Levels


def random_problem(seed, runs=14):
    """Most runs end at a consumer. In every other tree the differential is capped."""
    random, way, up = np.random.default_rng(seed), [0], []
    for run in range(runs):
        way = way[: max(len(way) - random.integers(0, 3), 1)]
        up.append(way[-1])
        way.append(run + 1)
    length, bore = random.uniform(20, 200, (runs, 1)), np.array([1, 1.25, 1.6, 2])
    drop = length * random.uniform(100, 900, (runs, 1)) / bore**5
    most = drop + 1.5e5 if seed % 2 else np.inf
    problem = Problem(
        tree=Tree(np.array(up)),
        cost=length * 300 * bore,
        supply_drop=drop / 2,
        return_drop=drop / 2,
        bounds=Bounds.on_the_difference(drop + random.uniform(0, 8e4, (runs, 1)), most),
        closed_max=np.full(drop.shape, FAR),
        plant=Bounds(0, FAR, return_min=0, return_max=0, difference_min=0.0),
        holds_return=True,
        max_head=2e5,
        head_price=random.choice([0.02, 0.5]),
        fixed_cost=1e3,
    )
    return problem.with_taper(bore, np.ones(runs, bool))


def test_the_bound_never_passes_the_optimum_and_is_mostly_near_it(monkeypatch):
    """In trees so small, the rough curves now and then give poor prices."""
    monkeypatch.setattr(every_way, "_NEAR_THE_PLANT", 0.5)
    shares = []
    for problem in map(random_problem, range(20)):
        most_head = Levels(problem, problem.widest).max_head
        priced = every_way.price_every_way(problem, problem.taper, most_head, SILENT)
        assert (priced.price >= 0).all() and not problem.taper.grows(priced.choice).any()
        shares.append(priced.bound / solve_milp(problem, mip_rel_gap=1e-9).best.cost)
    assert max(shares) <= 1 + 1e-9
    assert np.median(shares) > 0.95


def test_a_town_is_settled_without_fronts_as_well_as_with_them(monkeypatch):
    def town():
        return design(*vars(towns.piped_town(1500, 20)).values(), design_rules="practice")

    with_fronts = town()
    monkeypatch.setattr(optimal, "_LARGE_RUNS", 0)
    monkeypatch.setattr(optimal, "_RUNS_PER_LEVEL", 1)
    monkeypatch.setattr(optimal, "sweep", None)
    priced = town()
    assert priced.feasible and priced.gap_pct < 0.28
    assert priced.life_cycle_cost * (1 - priced.gap_pct / 100) < with_fronts.life_cycle_cost
    assert priced.life_cycle_cost == pytest.approx(with_fronts.life_cycle_cost, rel=2e-3)
