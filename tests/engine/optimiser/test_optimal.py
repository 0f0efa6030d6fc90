"""`optimal` against brute force on a model written anew here, and against scipy's MILP."""

import itertools

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import column, dem, design, house, line, point, written

from heatmains import engine
from heatmains.engine.base.progress import SILENT
from heatmains.engine.optimiser import (
    branching,
    methods,
    optimal,
    priced_limits,
    windows,
    worst_way,
)
from heatmains.engine.optimiser.fronts import Hull, Steps
from heatmains.engine.optimiser.milp import solve_milp
from heatmains.engine.optimiser.priced_limits import PricedLimits
from heatmains.engine.physics import friction, water

BORES, PRICES = np.array([0.0372, 0.0545, 0.0825, 0.1325]), np.array([500.0, 620, 800, 1100])
HOT, COLD, G = 110, 55, 9.80665
SETTINGS = {
    "supply_temp_c": HOT,
    "return_temp_c": COLD,
    "load_unit": "kg/s",
    "diversity": "none",
    "fittings_pct": 0,
    "max_velocity_m_s": 4,
    "length_field": "metres",
    "dn_field": "dn",
    "consumer_dp_field": "dp",
    "building_height_field": "tall",
    "maintenance_pct": 0,
    "heat_price_mwh": 0,
    "power_price_mwh": 0,
    "pump_fixed_cost": 0,
    "pump_cost_kw": 9000,
}


class HillyTree:
    """A consumer at every node, a crest or a dip in every pipe, and ratings that differ by size."""

    def __init__(self, seed, count=6):
        random = np.random.default_rng(seed)
        self.up = [int(random.integers(0, node)) for node in range(1, count + 1)]
        self.z = np.append(0, random.uniform(-25, 25, count))
        self.middle = (self.z[self.up] + self.z[1:]) / 2 + random.uniform(-8, 8, count)
        self.length, self.drawn = random.uniform(60, 400, count), random.uniform(0.3, 2.5, count)
        self.dp, self.tall = random.uniform(0.3, 1.2, count), random.uniform(0, 10, count)
        self.fixed = np.where(random.random(count) < 0.15, 2, -1)
        self.highest = random.uniform(5, 10)
        self.rating = np.minimum([8.5 if seed % 3 == 0 else 99, 99, 99, 99], self.highest) * 1e5
        xy = np.c_[np.arange(count + 1) * 500.0, random.uniform(-2000, 2000, count + 1)]
        self.paths = [
            np.array(
                [
                    (*xy[up], self.z[up]),
                    (*(xy[up] + xy[node]) / 2, middle),
                    (*xy[node], self.z[node]),
                ]
            )
            + np.array((0, 0, 300))
            for node, (up, middle) in enumerate(zip(self.up, self.middle), 1)
        ]

    def design(self, folder, holding, **rules):
        rows = (f"S{k},{k + 1},{b * 1e3:.1f},0.05,0.2,{p},{r / 1e5:.12f}"
                for k, (b, p, r) in enumerate(zip(BORES, PRICES, self.rating)))  # fmt: skip
        header = "name,dn,inner_mm,roughness_mm,u11,cost_per_m,max_bar"
        return design(
            [
                line(*p, metres=m, dn=int(k + 1), role="main" if node in self.up else "service")
                for node, (p, m, k) in enumerate(zip(self.paths, self.length, self.fixed), 1)
            ],
            [
                house(*p[2], kw=m, dp=d, tall=t)
                for p, m, d, t in zip(self.paths, self.drawn, self.dp, self.tall)
            ],
            point(*self.paths[0][0]),
            catalogue_file=written(folder, "\n".join([header, *rows])),
            pressure_holding=holding,
            max_pressure_bar=self.highest,
            snap_m=0,
            **SETTINGS,
            **rules,
        )

    def least_cost(self, holding, rules=None):
        """Over all choices of sizes at once; infinite if none works."""
        count = len(self.up)
        size = np.array(list(itertools.product(range(4), repeat=count))).T
        flow = np.append(0, self.drawn)
        for node in range(count, 0, -1):
            flow[self.up[node - 1]] += flow[node]
        hot, cold = water.density(HOT) * G, water.density(COLD) * G
        low_hot, low_cold = water.vapour_pressure(HOT) + 0.5e5, 101325 + 0.5e5
        fall, rise = np.zeros((2, count + 1, size.shape[1]))
        works, spots, head = np.ones(size.shape[1], bool), [], 0
        in_plant, reserve = (
            1e5 * (rules or {}).get(k, 0) for k in ("plant_dp_bar", "pressure_reserve_bar")
        )
        most_head = np.inf
        for pipe, up in enumerate(self.up):
            bore, node = BORES[size[pipe]], pipe + 1
            works &= (friction.velocity(water.WATER, flow[node], bore, HOT) <= 4) & (
                (self.fixed[pipe] < 0) | (size[pipe] == self.fixed[pipe])
            )
            a, b = (
                friction.gradient(water.WATER, flow[node], bore, 5e-5, t) * self.length[pipe]
                for t in (HOT, COLD)
            )
            fall[node], rise[node] = fall[up] + a, rise[up] + b
            if rules:
                steep = a / self.length[pipe] > rules["max_main_pa_m"]
                works &= (node not in self.up) | ~(steep | (size[pipe] + 1 < rules["min_main_dn"]))
                works &= (up == 0) | (size[pipe] <= size[up - 1])
                lost = fall[node] + rise[node] - (cold - hot) * self.z[node]
                most_head = np.minimum(most_head, rules["max_consumer_dp_bar"] * 1e5 + lost)
            legs = np.linalg.norm(np.diff(self.paths[pipe], axis=0), axis=1)
            heights = (self.z[up], self.middle[pipe], self.z[node], self.z[node] + self.tall[pipe])
            for share, z in zip((0, legs[0] / legs.sum(), 1, 1), heights):
                spots.append(
                    (fall[up] + share * a, rise[up] + share * b, z + 0 * a, self.rating[size[pipe]])
                )
            head = np.maximum(
                head, self.dp[pipe] * 1e5 + fall[node] + rise[node] - (cold - hot) * self.z[node]
            )

        a, b, z, rating = np.moveaxis(np.array(spots), 1, 0)
        rating = rating - reserve
        supply_low, supply_high = (low_hot + a + hot * z).max(0), (rating + a + hot * z).min(0)
        back_low, back_high = (
            np.maximum((low_cold - b + cold * z).max(0), 2e5),
            (rating - b + cold * z).min(0),
        )
        if holding == "return":
            held = max(2e5, low_hot + hot * z.max(), low_cold + cold * z.max())
            works &= held <= back_high
            back_low = back_high = held
            supply_high = (rating + hot * z).min(0) - in_plant
        supply_high = np.minimum(supply_high, self.highest * 1e5 - reserve - in_plant)
        head = np.maximum(head, supply_low - back_high)
        works &= head <= most_head
        works &= (
            (supply_low <= supply_high) & (back_low <= back_high) & (head <= supply_high - back_low)
        )
        cost = self.length @ PRICES[size] + 9 * (head + in_plant) * flow[0] / water.density(COLD)
        return np.where(works, cost, np.inf).min()


@pytest.mark.slow
@pytest.mark.parametrize("holding", ["return", "free"])
def test_equals_brute_force(tmp_path, holding):
    outcomes = []
    for seed in range(60):
        tree = HillyTree(seed)
        least, result = tree.least_cost(holding), tree.design(tmp_path, holding)
        outcomes.append(result.feasible)
        assert result.feasible == np.isfinite(least), seed
        if result.feasible:
            assert (result.life_cycle_cost, result.gap_pct) == approx(
                (least, 0), rel=1e-7, abs=1e-6
            ), seed
        else:
            assert {"no_sizes", "velocity"} & set(column(result.problems, "code")), seed
    assert 10 < sum(outcomes) < 50


RULES = {
    "design_rules": "practice",
    "flow_model": "nominal",
    "max_consumer_dp_bar": 1.6,
    "max_main_pa_m": 500,
    "min_main_dn": 2,
    "plant_dp_bar": 0.4,
    "pressure_reserve_bar": 0.3,
}
OF_RULES = {"high_dp", "pressure_reserve", "high_gradient", "small_main", "size_grows"}


def roomy(seed):
    tree = HillyTree(seed)
    tree.highest, tree.rating = tree.highest + 2, tree.rating + 2e5
    return tree


@pytest.mark.slow
@pytest.mark.parametrize("holding", ["return", "free"])
def test_equals_brute_force_under_the_rules_of_practice(tmp_path, holding):
    kept = dearer = 0
    for seed in range(40):
        tree = roomy(seed)
        least, result = tree.least_cost(holding, RULES), tree.design(tmp_path, holding, **RULES)
        broken = OF_RULES & set(column(result.problems, "code"))
        assert (result.feasible and not broken) == np.isfinite(least), seed
        if np.isfinite(least):
            assert (result.life_cycle_cost, result.gap_pct) == approx(
                (least, 0), rel=1e-7, abs=1e-6
            ), seed
            loose = {**RULES, "max_consumer_dp_bar": 99}
            kept, dearer = kept + 1, dearer + (least > tree.least_cost(holding, loose))
    assert kept > 12 and dearer > 3


@pytest.mark.slow
@pytest.mark.parametrize("holding", ["return", "free"])
def test_coarse_fronts_never_bound_above_the_optimum_under_the_rules(
    tmp_path, monkeypatch, holding
):
    monkeypatch.setattr(optimal, "_LP_RUNS", 0)
    monkeypatch.setattr(windows, "_ALL_CAPPED_RUNS", 0)
    monkeypatch.setattr(
        optimal, "_DETAILS", (optimal.Detail(3, 0, 1, 0.3), optimal.Detail(4, 9, 200, 0.1))
    )
    for seed in range(100, 125):
        tree = roomy(seed)
        if np.isfinite(least := tree.least_cost(holding, RULES)):
            result = tree.design(tmp_path, holding, **RULES)
            assert result.life_cycle_cost * (1 - result.gap_pct / 100) <= least * (1 + 1e-9), seed


@pytest.mark.slow
@pytest.mark.parametrize("holding", ["return", "free"])
@pytest.mark.parametrize("coarse", [False, True])
def test_the_fronts_alone_never_bound_above_the_optimum(tmp_path, monkeypatch, holding, coarse):
    """Without the MILP, and with fronts that are thinned and made convex as in a large town."""
    monkeypatch.setattr(optimal, "_LP_RUNS", 0)
    if coarse:
        details = (
            optimal.Detail(3, 0, 1, 0.3),
            optimal.Detail(2, 2, 30, 0.1),
            optimal.Detail(4, 9, 200, 0),
        )
        monkeypatch.setattr(optimal, "_DETAILS", details)
    for seed in range(100, 140):
        tree = HillyTree(seed)
        least, result = tree.least_cost(holding), tree.design(tmp_path, holding)
        if result.feasible:
            assert result.life_cycle_cost * (1 - result.gap_pct / 100) <= least * (1 + 1e-9), seed
            assert result.life_cycle_cost >= least * (1 - 1e-7), seed
        else:
            assert np.isinf(least) or "no_sizes_found" in column(result.problems, "code"), seed


def sized_town(monkeypatch, town, **settings):
    """The result, and the problem that was solved for it."""
    seen = []
    monkeypatch.setattr(methods, "optimise", lambda *a: seen.append(a[0]) or optimal.optimise(*a))
    return engine.design(*vars(town).values(), towns.CRS, load_field="kw", **settings), seen[0]


@pytest.mark.slow
@pytest.mark.parametrize(("holding", "bar"), [("return", 16), ("return", 8), ("free", 7)])
def test_within_a_thousandth_of_the_milp(monkeypatch, holding, bar):
    town = towns.piped_town(300, relief=45, seed=3)
    result, problem = sized_town(monkeypatch, town, pressure_holding=holding, max_pressure_bar=bar)
    exact = solve_milp(problem, mip_rel_gap=2e-4)
    assert result.feasible
    assert result.life_cycle_cost <= exact.best.cost * 1.001
    assert result.life_cycle_cost * (1 - result.gap_pct / 100) <= exact.best.cost * (1 + 1e-9)
    assert result.gap_pct <= 0.1


@pytest.mark.parametrize(("holding", "most_dp"), [("return", 6), ("return", 1.8), ("free", 2.2)])
def test_within_three_thousandths_of_the_milp_under_the_rules(monkeypatch, holding, most_dp):
    town = towns.piped_town(200, relief=45, seed=3)
    rules = {"design_rules": "practice", "flow_model": "nominal", "max_consumer_dp_bar": most_dp}
    result, problem = sized_town(monkeypatch, town, pressure_holding=holding, **rules)
    exact = solve_milp(problem, mip_rel_gap=2e-4)
    assert (result.feasible, result.rules_broken, result.gap_pct <= 0.3) == (True, 0, True)
    assert exact.bound <= result.life_cycle_cost * (1 + 1e-9) <= exact.best.cost * 1.003
    assert result.life_cycle_cost * (1 - result.gap_pct / 100) <= exact.best.cost * (1 + 1e-9)


@pytest.mark.parametrize("holding", ["return", "free"])
def test_pricing_the_worst_way_never_bounds_above_the_optimum(tmp_path, monkeypatch, holding):
    bounds, checked = [], 0

    def priced(*arguments):
        bounds.append(worst_way.price_the_worst_way(*arguments))
        return bounds[-1]

    monkeypatch.setattr(optimal, "price_the_worst_way", priced)
    monkeypatch.setattr(optimal, "_TAPERED_GAP", -1)
    monkeypatch.setattr(optimal, "_target_gap", lambda runs: 0)
    for seed in range(100, 115):
        tree = roomy(seed)
        if np.isfinite(least := tree.least_cost(holding, RULES)):
            bounds.clear()
            tree.design(tmp_path, holding, **RULES)
            assert bounds[0].bound <= least * (1 + 1e-9), seed
            checked += np.isfinite(bounds[0].bound)
    assert checked > 4


@pytest.mark.slow
@pytest.mark.parametrize("holding", ["return", "free"])
def test_branching_on_sizes_never_bounds_above_the_optimum(tmp_path, monkeypatch, holding):
    """At any prices, after any splits, and with the memory of another problem."""
    seen, random, memory, checked = [], np.random.default_rng(0), branching.Memory(), 0
    monkeypatch.setattr(methods, "optimise", lambda *a: seen.append(a[0]) or optimal.optimise(*a))
    for seed in range(100, 115):
        tree = roomy(seed)
        if not np.isfinite(least := tree.least_cost(holding, RULES)):
            continue
        seen.clear()
        tree.design(tmp_path, holding, **RULES)
        problem = seen[0]
        limits = PricedLimits(windows.Levels(problem, problem.widest), problem.taper)
        search = optimal._Search(problem, [problem.widest], SILENT, may_use_milp=False)
        method = branching.Branching(limits, search, memory, lambda: SILENT)
        if memory.branches and memory.branches[0].mix.share.shape == problem.cost.shape:
            method.resume()
            assert method.close(0) <= least * (1 + 1e-9), seed
        method = branching.Branching(limits, search, memory, lambda: SILENT)
        method.begin(problem.evaluate(problem.tapered(problem.widest)))
        bound, whole = method.close(0), memory.branches[0]
        assert bound <= least * (1 + 1e-9) <= search.cost * (1 + 1e-7), seed
        checked += bound > 0
        for _ in range(5):
            price = whole.mix.price * random.uniform(0, 2, whole.mix.price.shape)
            price += random.exponential(0.1, price.shape) * (random.random(price.shape) < 0.05)
            assert limits.bound(price, problem.allowed, SILENT) <= least * (1 + 1e-9), seed
        run, size = int(random.integers(len(problem.tree))), int(random.integers(1, 4))
        memory.branches = [
            branching.Branch(((run, size, has_it),), whole.mix, -np.inf) for has_it in (False, True)
        ]
        method.resume()
        assert min(each.bound for each in memory.branches) <= least * (1 + 1e-9), seed
    assert checked > 4


def test_the_prices_of_the_limits_give_the_bound_of_scipys_relaxation(monkeypatch):
    rules = {"design_rules": "practice", "flow_model": "nominal", "max_pressure_bar": 9}
    town = towns.piped_town(200, relief=45, seed=3)
    _, problem = sized_town(monkeypatch, town, pressure_holding="free", **rules)
    limits = PricedLimits(windows.Levels(problem, problem.widest), problem.taper)
    monkeypatch.setattr(priced_limits, "_PRECISION", 1e-5)
    around = limits.unmixed(problem.evaluate(problem.tapered(problem.widest)))
    mix = limits.mix(around, problem.allowed, limits.room(around) < 1e7, SILENT)
    relaxed = solve_milp(problem, whole=False).bound
    assert relaxed * (1 - 3e-4) <= limits.bound(mix.price, problem.allowed, SILENT) <= relaxed
    assert limits.cost(mix) == approx(relaxed, rel=3e-4)


def test_a_long_main_that_may_not_grow_is_solved_closely(monkeypatch):
    rules = {"design_rules": "practice", "flow_model": "nominal", "max_consumer_dp_bar": 2}
    town = towns.chain(1500)
    result, problem = sized_town(monkeypatch, town, fittings_method="lengths", **rules)
    assert (result.feasible, result.rules_broken, result.gap_pct <= 0.3) == (True, 0, True)
    most = 2.01e5  # the first consumer stands a metre from the plant
    bound = worst_way.price_the_worst_way(problem, problem.taper, most, SILENT).bound
    assert bound == approx(result.life_cycle_cost, rel=0.01)
    assert bound <= result.life_cycle_cost


def test_a_deep_chain_is_solved_closely_and_alike_each_time(monkeypatch):
    first, second = (sized_town(monkeypatch, towns.chain(2000, 20))[0] for _ in range(2))
    assert first.gap_pct <= 0.1
    assert first.pipes.rows == second.pipes.rows


def test_the_cost_curve_tells_what_a_higher_pressure_class_saves(monkeypatch):
    town = towns.piped_town(600)
    (low, problem), (high, _) = (
        sized_town(monkeypatch, town, max_pressure_bar=bar) for bar in (4, 6)
    )
    outcome = optimal.optimise(problem, [problem.widest], SILENT).best
    head, cost = methods.cost_against_head(problem, outcome, SILENT)
    assert high.life_cycle_cost < 0.995 * low.life_cycle_cost
    for result in (low, high):
        assert np.interp(result.pump_head_bar * 1e5, head, cost) == approx(
            result.life_cycle_cost, rel=1e-3
        )


@pytest.mark.parametrize("seed", range(10))
def test_simplifying_a_front_only_lowers_it(seed):
    random = np.random.default_rng(seed)
    x, probes = np.sort(random.uniform(0, 1e5, 901)), random.uniform(0, 1e5, 5000)
    falling = np.cumsum(random.exponential(50, 900))[::-1]
    holed = np.where(random.random(900) < 0.1, np.inf, random.uniform(0, 1e4, 900))
    for steps in (Steps(x, falling, True), Steps.tidy(x, np.append(holed, np.inf))):
        assert (steps.thinned(700).at(probes) <= steps.at(probes)).all()
        assert (steps.hull().at(probes) <= steps.at(probes) + 1e-6).all()
    hull = Hull(
        x, 1e6 + np.append(0, np.cumsum(np.sort(-random.lognormal(0, 1, 900)) * np.diff(x)))
    )
    assert len(hull.thinned().x) < 300
    assert (hull.thinned().at(probes) <= hull.at(probes) + 1e-6).all()
    assert hull.thinned().at(x) == approx(hull.f, rel=1e-4)


def test_a_tiny_tree_is_not_searched_on_once_its_optimum_is_proved(monkeypatch):
    """Its fronts stay just below the optimum, so splitting the levels took 1,500 sweeps."""
    sweeps, sweep = [], optimal.sweep
    monkeypatch.setattr(optimal, "sweep", lambda *a: sweeps.append(a) or sweep(*a))
    result = design(
        [line((0, 0), (200, 0)), line((200, 0), (400, 0), (400, 90))],
        [house(200, 12, kw=300, flats=8), house(410, 90, kw=80, flats=2)],
        dem=dem(lambda x, y: x / 30),
        dwellings_field="flats",
        pressure_holding="free",
        load_curve="sine",
        return_model="fixed",
        regulation="constant_flow",
        fittings_method="lengths",
    )
    assert result.gap_pct == approx(0, abs=1e-6)
    assert 20 < len(sweeps) < 300
