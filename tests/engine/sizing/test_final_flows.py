"""The bound holds for the flows that a design itself causes, and a MILP for those is the judge."""

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import design, house, line, point

from heatmains import engine
from heatmains.engine.base import cores
from heatmains.engine.base.tree import Tree
from heatmains.engine.optimiser.milp import solve_milp
from heatmains.engine.optimiser.problem import Problem
from heatmains.engine.sizing import compressible
from heatmains.engine.sizing.circuit import sizer
from heatmains.engine.sizing.circuit.mending import mended


@pytest.fixture
def tasks(monkeypatch):
    """All that the sizer formulates."""
    seen, formulate = [], sizer.Sizer._task

    def noted(*given, **named):
        seen.append(formulate(*given, **named))
        return seen[-1]

    monkeypatch.setattr(sizer.Sizer, "_task", noted)
    return seen


def least_cost(problem):
    return solve_milp(problem, mip_rel_gap=1e-7).best.cost


@pytest.mark.parametrize("most_bar", [6, 1.6, 1.2])
def test_a_tree_that_counts_as_large_has_the_bound_of_its_own_flows(monkeypatch, tasks, most_bar):
    monkeypatch.setattr(sizer, "LARGE_TREE", 0)
    monkeypatch.setattr(sizer, "_SMALL_TREE", 0)
    monkeypatch.setattr(sizer, "_MARGINS", (0.3,))  # whose bound lies above the final optimum
    layers = vars(towns.piped_town(24, 5)).values()
    result = design(*layers, design_rules="practice", max_consumer_dp_bar=most_bar)
    assert tasks[-1].duty.flow[0] == approx(result.plant_flow_kg_s)
    bound = result.life_cycle_cost * (1 - result.gap_pct / 100)
    least = least_cost(tasks[-1].problem)
    assert least * 0.995 < bound <= least * (1 + 1e-6)


def test_fixed_rings_have_the_bound_of_their_own_flows(monkeypatch, tasks):
    monkeypatch.setattr("heatmains.engine.sizing.circuit.ring_sizing._MARGINS", (1.0,))
    corners = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]
    pipes = [line(a, b, size=80) for a, b in zip(corners, corners[1:])]
    pipes.append(line((300, 200), (900, 200), size=None))
    given = pipes, [house(900, 200, kw=500)]
    wide = design(*given, dn_field="size")
    monkeypatch.undo()
    best = design(*given, dn_field="size")
    assert (wide.rings, wide.life_cycle_cost > 1.005 * best.life_cycle_cost) == (1, True)
    assert wide.life_cycle_cost * (1 - wide.gap_pct / 100) == approx(best.life_cycle_cost, rel=1e-3)


def test_steam_has_the_bound_of_its_own_condensation(monkeypatch):
    def sized():
        seen, size = [], compressible.optimise

        def noted(problem, *rest):
            seen.append(problem)
            return size(problem, *rest)

        with monkeypatch.context() as patch:
            patch.setattr(compressible, "optimise", noted)
            given = [line((0, 0), (900, 0))], [house(900, 0, kw=2000)], point(0, 0, 100)
            return engine.steam(*given, towns.CRS, load_field="kw"), seen[-1]

    assert sized()[0].gap_pct == approx(0, abs=1e-6)
    monkeypatch.setattr(compressible, "_MARGINS", (1.0, 1.0))
    wide, final = sized()
    costs = np.sort(final.cost[final.allowed])
    assert wide.gap_pct > 1  # scaled from the search with the margin, it would be 0
    assert np.isclose(100 * (1 - least_cost(final) / costs), wide.gap_pct, atol=1e-4).any()


def two_branches(needed):
    """A main and two services, each with a narrow and a wide option."""
    cost = np.array([[1e6, 1e6 + 15], [1e6, 1e6 + 10], [1e6, 1e6 + 10]])
    drop = np.tile([2e4, 1e4], (3, 1))
    needs = drop + np.array([0, *needed])[:, None]
    return Problem.with_fixed_head(Tree(np.array([0, 1, 1])), cost, drop, needs, head=1e5)


@pytest.mark.parametrize(
    ("needed", "expected"),
    [((5e4, 5e4), [0, 0, 0]), ((5e4, 6.5e4), [0, 0, 1]), ((6.5e4, 6.5e4), [1, 0, 0])],
)
def test_mending_widens_what_costs_least(needed, expected):
    assert mended(two_branches(needed), np.zeros(3, int), np.array([1, 2])).tolist() == expected


def test_mending_gives_up_where_nothing_will_do():
    assert mended(two_branches((9e4, 0)), np.zeros(3, int), np.array([1, 2])) is None


def test_mending_replaces_an_option_that_is_no_longer_on_offer():
    problem = two_branches((0, 0))
    problem.cost[1, 0] = np.inf
    assert mended(problem, np.zeros(3, int), np.array([1, 2])).tolist() == [0, 1, 0]


def test_a_design_is_the_same_to_the_bit_on_one_core_and_on_two(monkeypatch):
    monkeypatch.setattr(cores, "LEAST_ARRAY_SIZE", 1)
    monkeypatch.setattr("heatmains.engine.sizing.circuit.options._PIPES_AT_ONCE", 50)
    monkeypatch.setattr("heatmains.engine.sizing.circuit.sizing_problem._AT_ONCE", 1)

    def on(count):
        monkeypatch.setattr(cores, "usable_cores", lambda: count)
        result = design(*vars(towns.piped_town(300, 30)).values(), design_rules="practice")
        return repr((result.life_cycle_cost, result.gap_pct, list(result.pipes.rows)))

    assert on(1) == on(2)
