"""The linear steps on the rings, against the dense equations of the rings themselves."""

import numpy as np
import pytest
from pytest import approx

from heatmains.engine.base.rings import Rings
from heatmains.engine.base.tree import Tree
from heatmains.engine.hydraulics import ring_flows
from heatmains.engine.hydraulics.bands import Band
from heatmains.engine.hydraulics.mixing import STILL, Mixing
from heatmains.engine.hydraulics.ring_closure import Resistance, SpreadingClosure
from heatmains.engine.hydraulics.ring_flows import RingSystem


def random_rings(random, count=80):
    way, up = [0], []
    for node in range(1, count):
        del way[max(len(way) - random.integers(3), 1) :]
        up.append(way[-1])
        way.append(node)
    tree, same = Tree(np.array(up)), np.arange(count)
    closures = np.flatnonzero(tree.branches == 0)[::2]
    same[closures] = random.choice(np.flatnonzero(tree.branches), len(closures))
    return Rings(tree, same)


def ways_round(rings):
    return np.array([rings.circulating(one) for one in np.eye(len(rings.closure_nodes))])


@pytest.mark.parametrize("factors", ["band", "sparse", "band that fails"])
@pytest.mark.parametrize("seed", range(5))
def test_a_step_closes_linear_rings(seed, factors, monkeypatch):
    monkeypatch.setattr(ring_flows, "_BAND_PAYS", 0 if factors == "sparse" else np.inf)
    if factors == "band that fails":
        monkeypatch.setattr(Band, "factors", lambda *_: None)
    random = np.random.default_rng(seed)
    rings = random_rings(random)
    ways, slope = ways_round(rings), 10 ** random.uniform(0, 4, len(rings.tree))
    imbalance = random.normal(size=len(ways))
    expected = np.linalg.solve(ways * slope @ ways.T, -imbalance)
    assert RingSystem(rings).linearised(slope).correction(imbalance) == approx(expected, rel=1e-7)


def test_a_band_that_is_not_positive_definite_has_no_factors():
    band = Band(np.array([0, 1, 0, 1]), np.array([0, 0, 1, 1]), size=2)
    assert band.factors(np.array([1.0, -1, -1, 1])) is None


@pytest.mark.parametrize("seed", range(5))
def test_linear_rings_stay_closed_when_the_draws_change(seed):
    random = np.random.default_rng(seed)
    rings = random_rings(random)
    slope = random.uniform(1e3, 1e4, len(rings.tree))
    closure = SpreadingClosure(RingSystem(rings), slope, 1e-9, like=np.zeros(len(slope)))
    for _ in range(3):
        drawn = np.bincount(rings.same, random.uniform(size=len(rings.same)), len(rings.same))
        flow = closure.with_ring_flows(rings.tree.sum_below(drawn), drawn)
        assert ways_round(rings) @ (slope * flow) == approx(0, abs=1e-5)
        closure.correct(Resistance(slope * flow, slope), relaxation=1.0)
        assert closure.is_closed


@pytest.mark.parametrize("flowing", [0, 0.5, 1])
def test_mixing_solves_the_balance_of_every_node(flowing):
    random, count = np.random.default_rng(1), 40
    source, target = random.integers(count, size=(2, 30))
    flow = random.uniform(size=30) * (random.uniform(size=30) < flowing)
    kept, fed, given = random.uniform(size=30), *random.uniform(size=(2, count))
    balance = np.diag(np.bincount(target, flow, count) + fed + STILL)
    np.subtract.at(balance, (target, source), flow * kept)
    mixing = Mixing(source, target, flow, fed, kept)
    assert mixing.downstream(given) == approx(np.linalg.solve(balance, given))
    assert mixing.upstream(given) == approx(np.linalg.solve(balance.T, given))
