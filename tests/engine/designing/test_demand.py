"""Flows from unequal loads, annual heat and hot water."""

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from cases import arguments_of
from helpers import column, design, house, line, problems

from heatmains.engine import InputError
from heatmains.engine.base.tree import Tree
from heatmains.engine.physics import diversity as model

KJ_KG = IAPWS97(T=353.15, P=0.6).h - IAPWS97(T=323.15, P=0.6).h
TWO = [line((0, 0), (100, 0)), line((100, 0), (200, 0))]


def winter(count):
    return min(1, 0.449678 + 0.551235 / (1 + (count / 53.8438) ** 1.762743))


def sliced(loads):
    falling = [*sorted(loads, reverse=True), 0]
    return sum((falling[k - 1] - falling[k]) * k * winter(k) for k in range(1, len(falling)))


def test_a_hospital_among_houses():
    houses, hospital = [house(100, 0, kw=10)] * 200, house(200, 0, kw=2000)
    flows = [
        design(TWO, each).plant_flow_kg_s for each in (houses, [hospital], [*houses, hospital])
    ]
    assert flows == approx([7.95, 15.93, 23.8], abs=0.05)


def random_tree(seed):
    random = np.random.default_rng(seed)
    up, path = [], [0]
    for pipe in range(25):
        path = path[: random.integers(1, len(path) + 1)]
        up.append(path[-1])
        path.append(pipe + 1)
    return Tree(np.array(up)), random.integers(0, 26, 300), random.lognormal(2, 1.5, 300)


@pytest.mark.parametrize("seed", range(5))
def test_each_pipe_gets_the_sliced_sum_of_its_own_consumers(seed):
    tree, node, load = random_tree(seed)
    beyond = [(0, 25), *zip(range(1, 26), tree.stop)]
    expected = [sliced(load[(node >= first) & (node <= last)]) for first, last in beyond]
    assert model.coincident_below(tree, node, load, "winter") == approx(expected)
    assert model.coincident_parts(load, load, "winter").sum() == approx(expected[0])


@pytest.mark.parametrize("ranked", [4096, 150])
@pytest.mark.parametrize("name", ["winter", "simple"])
def test_adding_a_consumer_never_lowers_a_flow(monkeypatch, name, ranked):
    monkeypatch.setattr(model, "_RANKED", ranked)
    tree, node, load = random_tree(1)
    flows = [model.coincident_below(tree, node[:n], load[:n], name) for n in range(1, 301)]
    assert np.diff(flows, axis=0).min() >= -1e-9
    equal = model.coincident_below(tree, node, np.full(300, 7.0), name)[0]
    assert equal == approx(300 * 7 * model.diversity(300, name))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_nor_does_it_with_annual_heat_hot_water_and_own_returns(seed):
    random = np.random.default_rng(seed)
    given = {"annual_field": "year", "dwellings_field": "flats", "return_temp_field": "back"}
    houses, flows = [], []
    for kw in random.lognormal(3, 1, 8):
        own = {"year": kw * random.uniform(1, 4), "flats": int(random.integers(0, 3))}
        houses += [house(200, 0, kw=kw, back=random.uniform(30, 60), **own)] * 20
        flows.append(design(TWO, houses, **given).plant_flow_kg_s)
        flows.append(design(TWO, [*houses, house(100, 0, kw=1, year=1)], **given).plant_flow_kg_s)
    assert (np.diff(flows) > 0).all()


def test_the_peak_can_deliver_the_year():
    curve = {"load_curve": "sine", "min_load_pct": 0, "load_unit": "MWh/a"}  # 4,380 hours
    houses = [house(200, 0, kw=30)] * 400
    assert design(TWO, houses, **curve, full_load_hours=3000).plant_flow_kg_s == approx(
        400 * 30_000 / 4380 / KJ_KG, rel=1e-3
    )
    assert design(TWO, houses, **curve, full_load_hours=1000).plant_flow_kg_s == approx(
        400 * 30 * winter(400) / KJ_KG, rel=1e-3
    )
    too_even = design(TWO, houses, **curve, full_load_hours=6000)
    assert too_even.plant_flow_kg_s == approx(400 * 5 / KJ_KG, rel=1e-3)
    assert problems(too_even, "load_curve")[0]["limit_val"] == approx(4380)


def test_peak_and_year_can_both_be_the_users():
    houses = [house(200, 0, kw=100, year=y) for y in (150, "0,25 GWh", None, 9000)]
    result = design(TWO, houses, annual_field="year")
    assert column(result.consumers, "heat_mwh_a") == approx([150, 250, 200, 9000])
    assert column(result.consumers, "load_kw") == [100] * 4
    assert [problems(result, code)[0]["src_fid"] for code in ("no_annual", "implausible")] == [2, 3]
    with pytest.raises(InputError, match="must hold the peak"):
        design(TWO, houses, annual_field="year", load_unit="MWh/a")


def test_hot_water_peaks():
    houses = [house(100, 0, kw=200, flats=35), house(200, 0, kw=8, flats=1)]
    given = {"dwellings_field": "flats", "diversity": "none"}
    flows = column(design(TWO, houses, **given).pipes, "flow_kg_s")
    assert np.multiply(flows, KJ_KG) == approx([208 + 1.19 * 36 + 18.8 * 6 + 17.6, 37.59], rel=1e-3)
    flows = column(design(TWO, houses, **given, hot_water="storage").pipes, "flow_kg_s")
    assert np.multiply(flows, KJ_KG) == approx([208 + 36 * 1.5, 8], rel=1e-3)


def test_schutterwalds_peak_delivers_its_year(cases):
    given = arguments_of("schutterwald")
    layers = [given[key] for key in ("pipes", "consumers", "plant")]
    result = design(*layers, load_field=given["load_field"], load_unit="kWh/a")
    assert result.plant_flow_kg_s * KJ_KG == approx(11_900, rel=0.005)
