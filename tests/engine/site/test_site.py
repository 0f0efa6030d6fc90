"""Fittings and site checks."""

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import box, column, dem, design, house, line, located, point, problems

from heatmains.engine.physics.expansion import steel_strain

PIPE, HOUSE = [line((0, 0), (1000, 0))], [house(1000, 0, kw=400)]


def places(result, kind):
    return sorted(each["xy"] for each in located(result.fittings, kind=kind))


def noise(x, y):
    return np.random.default_rng(1).uniform(-0.2, 0.2, x.shape)


def test_a_crest_gets_one_vent_and_a_dip_one_drain():
    result = design(
        PIPE, HOUSE, dem=dem(lambda x, y: 300 + 10 * np.sin(2 * np.pi * x / 1000) + noise(x, y))
    )
    assert [*places(result, "vent"), *places(result, "drain")] == [
        approx((250, 0), abs=25),
        approx((750, 0), abs=25),
    ]
    drawn = design([line((0, 0, 300), (300, 0, 308), (700, 0, 291), (1000, 0, 300))], HOUSE)
    assert [(f["kind"], f["xy"], f["z_m"]) for f in located(drawn.fittings)[:2]] == [
        ("vent", (300, 0), 308),
        ("drain", (700, 0), 291),
    ]


@pytest.mark.parametrize("slope", [0, 0.02, -0.02])
def test_a_noisy_plane_gets_none(slope):
    houses = [*HOUSE, *(house(x, 15) for x in range(100, 1000, 100))]
    result = design(PIPE, houses, dem=dem(lambda x, y: 300 + slope * x + noise(x, y)))
    assert places(result, "vent") + places(result, "drain") == []


def test_a_service_pipe_neither_makes_nor_hides_a_crest():
    main = line((0, 0, 300), (200, 0, 304), (500, 0, 310), (1000, 0, 300))
    services = [line((200, 0, 304), (200, -20, 299)), line((500, 0, 310), (500, 20, 315))]
    result = design([main, *services], [*HOUSE, house(200, -20), house(500, 20)])
    assert (places(result, "vent"), places(result, "drain")) == ([(500, 0)], [])


def branched(**settings):
    pipes = [
        line((0, 0), (400, 0), (400, 40)),
        line((100, 0), (100, 150)),
        line((200, 0), (200, 20)),
        line((300, 0), (300, -40)),
    ]
    houses = [
        *[house(400, 40, kw=400)] * 5,
        house(100, 150, kw=1500),
        house(200, 20),
        *(house(300, -y) for y in (20, 30, 40)),
    ]
    return design(pipes, houses, **settings)


def test_valves_manholes_tees_bends_and_reducers():
    result = branched()
    assert places(result, "tee") == [(100, 0), (200, 0), (300, 0)]
    assert places(result, "valve") == [approx((100, 2)), approx((300, -2))]
    assert (places(result, "manhole"), places(result, "bend")) == ([(100, 0)], [(400, 0)])
    sizes = {pipe["to_node"]: pipe["dn"] for pipe in result.pipes.rows}
    for reducer in located(result.fittings, kind="reducer"):
        pipe = result.pipes.rows[reducer["pipe_id"] - 1]
        assert sizes[pipe["from_node"]] != pipe["dn"] == reducer["dn"]
    assert (100, 0) in places(result, "reducer")
    assert places(branched(valve_length_m=500, valve_consumers=9, manhole_dn=500), "valve") == []


def test_equivalent_lengths_and_ageing():
    result = branched(
        fittings_method="lengths", aged_pipe_pct=85, anchor_spacing_m=1000, max_travel_mm=5000
    )
    bores = {
        (p["src_fid"], p["length_m"]): (1e3 * p["dp_s_kpa"] / 1.85 / p["grad_pa_m"] - p["length_m"])
        / p["inner_mm"]
        * 1e3
        for p in result.pipes.rows
    }
    assert [bores[key] for key in ((0, 140), (1, 150), (2, 20))] == approx([20 + 30, 60 + 13, 60])


@pytest.mark.parametrize(
    ("settings", "spans"), [({}, 17), ({"supply_temp_c": 130, "max_travel_mm": 50}, 28)]
)
def test_anchors_and_loops_keep_spacing_and_travel(settings, spans):
    result = design(
        [line((0, 0), (420, 0)), line((420, 0), (1000, 0))], [*HOUSE, house(420, 0)], **settings
    )
    growth = 1e6 * steel_strain(settings.get("supply_temp_c", 80) - 10)
    assert np.array(places(result, "anchor"))[:, 0] == approx(
        (np.arange(spans) + 0.5) * 1000 / spans
    )
    assert [f["travel_mm"] for f in located(result.fittings, kind="loop")] == approx(
        [growth / spans] * (spans - 1)
    )
    assert column(result.pipes, "expand_mm") == approx([growth] * 2)


def test_short_runs_and_plastic_need_no_anchors():
    zigzag = design([line((0, 0), (50, 0), (50, 50), (100, 50))], [house(100, 50)])
    plastic = design(PIPE, [house(1000, 0)], catalogue="pex_twin")
    assert places(zigzag, "anchor") + places(plastic, "anchor") + places(plastic, "loop") == []


def test_advice_on_pitch_cover_and_velocity_leaves_the_status_alone():
    pipes = [line((0, 0, 299), (600, 0, 299.5), (1000, 0, 299), dn=200)]
    result = design(pipes, HOUSE, dn_field="dn", dem=dem(lambda x, y: 300))
    (cover,) = problems(result, "low_cover")
    assert (cover["xy"], cover["value"]) == (approx((600, 0)), approx(0.5 - 0.315 / 2))
    assert problems(result, "low_pitch")[0]["value"] == approx(0.05)
    assert problems(result, "low_velocity")[0]["value"] == result.pipes.rows[0]["vel_m_s"]
    assert (result.feasible, result.pipes.rows[0]["status"]) == (True, "ok")
    assert set(result.pipes.rows[0]["advice"].split()) == {"low_cover", "low_pitch", "low_velocity"}
    without = design(pipes, HOUSE, dn_field="dn", dem=dem(lambda x, y: 300), advice=False)
    assert column(without.problems, "code") == ["cold_summer"]


def test_advice_does_not_bury_a_violation():
    result = design(*vars(towns.piped_town(2000)).values(), min_supply_temp_c=76)
    codes = column(result.problems, "code")
    assert (codes[0], codes.count("low_velocity")) == ("low_temp", 1)
    marked = sum("low_velocity" in (advice or "") for advice in column(result.pipes, "advice"))
    assert marked > 20 and f"affected: {marked}." in problems(result, "low_velocity")[0]["message"]


def test_conflicts_with_other_layers():
    building = box(990, 10, 1010, 30, kw=400)
    others = [
        line((300, -20), (300, 20)),
        line((400, 5), (600, 5)),
        point(700, -9),
        box(800, -2, 810, 30),
        building,
    ]
    result = design(PIPE, [building], conflict_layers=[others])
    assert [
        (p["xy"], p["message"].count("conflict layer 1")) for p in problems(result, "conflict")
    ] == [((300, 0), 1), (approx((805, 0), abs=5), 1)]
    assert [p["value"] for p in problems(result, "clearance")] == [5]
    assert result.feasible


def classes(*survey, **fields):
    fields = {"groundwater_field": "water", **fields}
    return design(
        [line((0, 0), (100, 0)), line((100, 0), (300, 0))],
        [house(100, 0), house(300, 0)],
        survey=list(survey),
        **fields,
    )


@pytest.mark.parametrize(
    ("water", "drainage", "expected"),
    [
        ("frequent", "none", "A"),
        ("frequent", None, "A"),
        ("occasional", "long", "A"),
        ("occasional", "short", "B"),
        ("occasional", "none", "B"),
        ("never", "long", "B"),
        ("never", "short", "C"),
        ("never", "none", "D"),
        ("never", None, None),
        ("1,2", "none", "A"),
        (2.3, "short", "B"),
        (2.7, "short", "C"),
    ],
)
def test_each_site_class_from_its_definition(water, drainage, expected):
    result = classes(point(30, 5, water=water, stays=drainage), drainage_field="stays")
    assert column(result.pipes, "site_class") == [expected, None]
    assert problems(result, "no_survey")[0]["value"] == (200 if expected else 300)


@pytest.mark.parametrize(
    ("soil", "expected"), [("GW", "D"), ("sm", "C"), ("CL", "B"), ("SP-SC", "B"), ("loam", None)]
)
def test_the_soil_stands_in_for_the_drainage(soil, expected):
    result = classes(point(30, 5, water="never", soil=soil), soil_field="soil")
    assert (result.pipes.rows[0]["site_class"], len(problems(result, "bad_value"))) == (
        expected,
        int(not expected),
    )


def test_the_worst_reading_governs():
    survey = [
        box(-50, -50, 400, 50, water="never", soil="GW", ohm=30_000),
        point(250, 20, water="frequent", soil="GW", ohm="29 999"),
    ]
    result = classes(*survey, soil_field="soil", resistivity_field="ohm")
    assert (column(result.pipes, "site_class"), column(result.pipes, "cathodic")) == (
        ["D", "A"],
        [0, 1],
    )
    assert problems(result, "cathodic_protection")[0]["value"] == 29_999
