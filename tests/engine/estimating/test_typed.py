"""What is typed over an estimate wins in the next design, and outlasts the next estimate."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, line, point, problems, route, written
from towns import CRS

from heatmains import engine

STREET = [line((0, 0), (200, 0))]
FIELDS = {"load_field": "peak_kw", "annual_field": "heat_mwh_a"}
NEWER_FIELDS = ("est_memo", "est_scale", "dwellings", "heat_low", "heat_high")


def estimated(**settings):
    """Four blocks of 960 m², 134.4 MWh/a and 67.2 kW, then a garage."""
    flats = [
        box(40 * n + 10, 10, 40 * n + 30, 30, building="apartments", anzahlgs=3, q=None)
        for n in range(4)
    ]
    garage = box(180, 10, 190, 20, building="garage", anzahlgs=1, q=None)
    return features_of(engine.loads([*flats, garage], CRS, **settings))


def features_of(result):
    return result.consumers.__geo_interface__["features"]


def typed(features, row=0, **values):
    features[row]["properties"].update(values)
    return features


def of_an_earlier_release(features):
    for each in features:
        each["properties"] = {k: v for k, v in each["properties"].items() if k not in NEWER_FIELDS}
    return features


def all_designed(features, job=design, **settings):
    """Each building's heat and peak."""
    rows = job(STREET, features, **FIELDS, **settings).consumers.rows
    return [(row["heat_mwh_a"], row["load_kw"]) for row in rows]


def designed(features, row=0, **settings):
    return all_designed(features, **settings)[row]


def again(features, row=0, **settings):
    """After two more estimates."""
    for _ in range(2):
        features = features_of(engine.loads(features, CRS, **settings))
    return features[row]["properties"]


LOADS = [
    ({"heat_mwh_a": 40}, 40, 20),
    ({"heat_mwh_a": 40, "heat_from": "known"}, 40, 20),
    ({"peak_kw": 30}, 60, 30),
    ({"peak_kw": 30, "peak_from": "known"}, 60, 30),
    ({"floor_m2": 500}, 70, 35),
]
MORE = [
    ({"heat_mwh_a": 40, "peak_kw": 30}, 40, 30),
    ({"heat_mwh_a": 40, "peak_kw": None}, 40, 20),
    ({"est_levels": 6}, 268.8, 134.4),
    ({"est_levels": 6, "floor_m2": 500}, 70, 35),
    ({"est_use": "school"}, 115.2, 115.2 / 1.1),
    ({"est_use": "school", "heat_mwh_a": 110}, 110, 100),
]


@pytest.mark.slow
@pytest.mark.parametrize(("values", "heat", "peak"), LOADS + MORE)
def test_a_typed_value_wins_at_once_and_stays(values, heat, peak):
    features = typed(estimated(), **values)
    assert all_designed(features)[:2] == [approx((heat, peak)), approx((134.4, 67.2))]
    kept = again(features)
    assert (kept["heat_mwh_a"], kept["peak_kw"]) == approx((heat, peak))
    assert {k: v for k, v in values.items() if v}.items() <= kept.items()


def test_so_it_does_in_a_route():
    assert designed(typed(estimated(), heat_mwh_a=40), job=route) == approx((40, 20))


@pytest.mark.parametrize(("values", "heat", "peak"), LOADS)
def test_so_it_does_in_an_estimate_of_an_earlier_release(values, heat, peak):
    features = typed(of_an_earlier_release(estimated()), **values)
    assert designed(features) == approx((heat, peak))
    kept = again(features)
    assert (kept["heat_mwh_a"], kept["peak_kw"]) == approx((heat, peak))
    assert not [name for name in kept if name.startswith("in_")]


def test_an_earlier_releases_own_hours_are_not_taken_for_typed(tmp_path):
    table = written(tmp_path, "use,kwh_m2,hours\nflats,140,1400\n")
    features = of_an_earlier_release(estimated(demand_file=table))
    for some in (features, features[:1]):
        assert designed(some, design_outdoor_c=-26) == approx((134.4, 96))
        assert again(some)["peak_from"] == "estimate"


@pytest.mark.parametrize("release", [list, of_an_earlier_release])
@pytest.mark.parametrize("field", ["heat_mwh_a", "peak_kw", "floor_m2"])
def test_a_typed_0_buys_nothing(field, release):
    features = typed(release(estimated()), **{field: 0})
    for _ in range(2):
        result = design(STREET, features, **FIELDS)
        assert (result.connected, result.unheated) == (3, 2)
        assert result.heat_sold_mwh_a == approx(3 * 134.4)
        features = features_of(engine.loads(features, CRS))


@pytest.mark.parametrize("values", [{"est_levels": 0}, {"est_use": "Garage"}])
def test_no_storeys_or_an_unheated_use_buy_nothing(values):
    features = typed(estimated(), **values)
    assert design(STREET, features, **FIELDS).connected == 3
    assert again(features)["heat_mwh_a"] == 0


def test_no_heat_beside_a_peak_is_a_standby_connection():
    assert designed(typed(estimated(), heat_mwh_a=0, peak_kw=50)) == approx((0, 50), abs=1e-6)


@pytest.mark.parametrize(
    ("values", "heat", "peak"), [({"est_use": "house"}, 13.6, 13.6 / 2.1), ({"peak_kw": 5}, 10, 5)]
)
def test_a_garage_gets_heated(values, heat, peak):
    features = typed(estimated(), row=4, **values)
    assert designed(features, row=4) == approx((heat, peak))
    assert again(features, row=4)["heat_mwh_a"] == approx(heat)


def test_a_second_correction_counts_too_and_an_empty_cell_gives_it_back():
    features = features_of(engine.loads(typed(estimated(), heat_mwh_a=40), CRS))
    assert designed(typed(features, heat_mwh_a=50)) == approx((50, 25))
    assert again(typed(features, heat_mwh_a=None))["heat_mwh_a"] == approx(134.4)


def test_a_typed_value_wins_over_the_known_field():
    assert again(typed(estimated(), heat_mwh_a=40, q=99), known_heat_field="q")["heat_mwh_a"] == 40


def test_rounding_is_no_correction():
    features = typed(estimated(), heat_mwh_a=134.4004)
    assert not problems(design(STREET, features, **FIELDS), "typed")
    assert again(features)["heat_from"] == "estimate"


def test_a_designs_own_heat_is_no_correction():
    first = design(STREET, typed(estimated(), heat_mwh_a=40), load_field="peak_kw")
    second = design(STREET, first.consumers, load_field="peak_kw")
    assert column(second.consumers, "load_kw")[:2] == approx([20, 67.2])
    assert again(features_of(first), row=1)["heat_mwh_a"] == approx(134.4)


def test_what_cannot_be_used_is_reported_and_kept():
    features = typed(estimated(), est_use="shool", est_levels=-2)
    assert len(problems(design(STREET, features, **FIELDS), "bad_value")) == 2
    assert "shool" in problems(engine.loads(features, CRS), "unknown_use")[0]["message"]
    assert again(features)["est_use"] == "shool"


@pytest.mark.parametrize("memo", [None, "", "x", "use=flats&heat=abc&hours=inf", 7])
def test_a_damaged_memo_leaves_the_loads(memo):
    assert designed(typed(estimated(), est_memo=memo)) == approx((134.4, 67.2))


def test_dwellings_are_guessed_read_and_kept():
    given = [
        {"building": "house"},
        {"building": "apartments"},
        {"building": "school"},
        {"building": "apartments", "other_tags": '"building:flats"=>"9"'},
        {"building": "apartments", "dwellings": 2},
    ]
    buildings = [box(30 * n, 10, 30 * n + 10, 20, anzahlgs=3, **a) for n, a in enumerate(given)]
    first = engine.loads(buildings, CRS)
    assert column(first.consumers, "dwellings") == [2, 3, 0, 9, 2]
    second = engine.loads(typed(features_of(first), dwellings=1), CRS)
    assert column(engine.loads(second.consumers).consumers, "dwellings") == [1, 3, 0, 9, 2]


def test_dwellings_follow_typed_storeys_at_once():
    def flow(features):
        return design(STREET, features, dwellings_field="dwellings", **FIELDS).plant_flow_kg_s

    features = typed(estimated(), est_levels=6)
    assert flow(features) == approx(flow(features_of(engine.loads(features, CRS))))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_a_design_gives_the_same_before_and_after_the_next_estimate(seed):
    dice, features = np.random.default_rng(seed), estimated(design_outdoor_c=-20, renovation_pct=2)
    for row in range(4):
        values = {
            "heat_mwh_a": dice.uniform(50, 90),
            "peak_kw": dice.uniform(20, 50),
            "floor_m2": dice.uniform(200, 2000),
            "est_levels": dice.integers(1, 9),
        }
        typed(features, row, **{k: float(v) for k, v in values.items() if dice.random() < 0.35})
    after = features_of(engine.loads(features, CRS, design_outdoor_c=-20, renovation_pct=2))
    assert np.array(all_designed(features)[:4]) == approx(np.array(all_designed(after)[:4]), 1e-5)


@pytest.mark.parametrize("job", [engine.steam, engine.gas])
def test_other_media_follow_too(job):
    features = typed(estimated(), heat_mwh_a=40)
    result = job(STREET, features, point(0, 0), CRS, load_field="peak_kw", load_unit="kW")
    assert column(result.consumers, "load_kw")[:2] == approx([20, 67.2])
