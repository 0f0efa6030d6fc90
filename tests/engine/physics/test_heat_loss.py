"""Kristjansson and Bøhm's tables, and cross-sections against independent solutions."""

import numpy as np
import pytest
from pytest import approx

from helpers import plain_settings, written

from heatmains.engine import InputError
from heatmains.engine.catalogue.catalogue import load_catalogue
from heatmains.engine.catalogue.products import product
from heatmains.engine.physics import multipole, point_sources
from heatmains.engine.physics.cross_section import Carrier, Casing, Trench
from heatmains.engine.physics.heat_loss import UValues, conductances, u_values

DN80 = {"dn": 80, "inner_mm": 82.5, "outer_mm": 88.9, "foam_w_mk": 0.0265, "roughness_mm": 0.05}
SINGLE = {**DN80, "foam_mm": 157.8, "casing_mm": 163.8}
TWIN = {**DN80, "foam_mm": 248.3, "casing_mm": 256, "gap_mm": 25.1}
PEX = {"dn": 16, "roughness_mm": 0.007, "foam_w_mk": 0.028}
TRIPLE = {**PEX, "inner_mm": 11, "outer_mm": 15, "boost_inner_mm": 14, "boost_outer_mm": 18,
          "return_inner_mm": 16, "return_outer_mm": 20, "foam_mm": 101, "casing_mm": 105,
          "gap_mm": 15}  # fmt: skip


def trench(layout, row):
    return Trench(product("", layout, "", row).casings, 0.5, 0.15)


def u_of(layout, row, share=0.0):
    return u_values(conductances(trench(layout, row), row["foam_w_mk"], 1.5, 0.0685), share)


@pytest.mark.parametrize(
    ("layout", "row", "published", "loss"),
    [
        ("single", SINGLE, (0.2664, 0.2664, 0.0113), 26.53),
        ("twin", TWIN, (0.2517, 0.2534, 0.0784), 18.08),
    ],
)
def test_table_1(layout, row, published, loss):
    u = u_of(layout, row)
    assert (u.u11, u.u22, u.u12) == approx(published, rel=0.005)
    assert u.loss(72, 32) == approx(loss, rel=0.005)


def test_table_1_resources():
    single, twin = trench("single", SINGLE).materials(), trench("twin", TWIN).materials()
    assert (single["casing"], single["foam"], single["gravel"]) == approx(
        (31e-4, 270e-4, 0.48), rel=0.03
    )
    assert (twin["casing"], twin["foam"]) == approx((31e-4, 360e-4), rel=0.03)


def test_table_1_egg_from_its_published_u_values():
    assert UValues(0.2264, 0.2735, 0.0799).loss(72, 32) == approx(16.74, abs=0.01)


# The foam's diameter follows from the casing's area in Table 3.
@pytest.mark.parametrize(
    ("layout", "outer", "casing", "area_cm2", "u11"),
    [("single", 20, 66, 8.3 / 2, 0.1444), ("single", 25, 77, 9.7 / 2, 0.1523),
     ("twin", 20, 90, 5.6, 0.1463), ("twin", 25, 110, 7.5, 0.1488)],
)  # fmt: skip
def test_table_2(layout, outer, casing, area_cm2, u11):
    foam = np.sqrt(casing**2 - 400 * area_cm2 / np.pi)
    row = {**PEX, "inner_mm": outer - 4, "outer_mm": outer, "foam_mm": foam, "casing_mm": casing}
    assert u_of(layout, {**row, "gap_mm": 19}).u11 == approx(u11, rel=0.03)


@pytest.mark.parametrize(
    ("u", "resting", "tapping", "weighted"),
    [((0.1444, 0.1444, 0.0040), 11.51, 7.30, 11.33), ((0.1523, 0.1523, 0.0043), 12.14, 7.70, 11.95),
     ((0.1463, 0.1465, 0.0348), 9.15, 5.80, 9.01), ((0.1488, 0.1491, 0.0416), 8.80, 5.58, 8.67)],
)  # fmt: skip
def test_table_3(u, resting, tapping, weighted):
    """The paper prints 11.03 for 11.33, and repeats the last row's 8.80 and 8.67 in the third."""
    losses = UValues(*u).loss(46, 36), UValues(*u).loss(46, 6)
    assert losses == approx((resting, tapping), abs=0.015)
    assert np.average(losses, weights=(23, 1)) == approx(weighted, abs=0.015)


def test_table_3_triple():
    matrix = np.array(
        [[0.1197, -0.0377, -0.0199], [-0.0377, 0.1471, -0.0429], [-0.0199, -0.0429, 0.1366]]
    )
    # The paper rests the second supply at 32.3 °C; by its own U-values no heat flows at 32.0 °C.
    assert (matrix @ (46, 36, 18.3)).sum() == approx(6.61, abs=0.015)
    assert u_values(matrix, 0).loss(46, 36) == approx((matrix @ (46, 36, 18.0)).sum(), abs=0.002)
    assert u_values(matrix, 1).loss(46, 6) == approx(6.65, abs=0.015)


def test_bare_pipe_in_uniform_ground_has_the_exact_shape_factor():
    pipe = Trench((Casing(0.1, 0.11, (Carrier(0j, 0.05, "supply", 0.09),)),), 0.5, 0.1)
    exact = 2 * np.pi * 0.4 / np.arccosh(0.61 / 0.05)
    assert multipole.conductances(pipe, 0.4, 0.4, 0)[0, 0] == approx(exact, rel=1e-4)


def test_unequal_singles_match_line_sources():
    row = {
        **SINGLE,
        "foam_mm": 194,
        "casing_mm": 200,
        "return_foam_mm": 154,
        "return_casing_mm": 160,
    }
    depth, apart = 0.6 + 1.5 * 0.0685, 0.15 + 0.18

    def own(foam, casing):
        return (
            np.log(foam / 88.9) / 0.0265
            + np.log(casing / foam) / 0.4
            + np.log(4e3 * depth / casing) / 1.5
        )

    mutual = np.log(np.hypot(2 * depth / apart, 1)) / 1.5
    expected = 2 * np.pi * np.linalg.inv([[own(194, 200), mutual], [mutual, own(154, 160)]])
    u = u_of("single", row)
    assert (u.u11, u.u22) == approx(np.diag(expected), rel=0.005)


@pytest.mark.parametrize(
    ("layout", "row"),
    [("twin", TWIN), ("twin_horizontal", TWIN), ("asymmetric", {**TWIN, "offset_mm": 12}),
     ("double", {**TWIN, "return_inner_mm": 107.1, "return_outer_mm": 114.3, "gap_mm": 12}),
     ("triple", TRIPLE)],
)  # fmt: skip
def test_numerical_solver_matches_the_multipoles_on_a_circle(layout, row):
    arguments = (trench(layout, row), row["foam_w_mk"], 1.5, 0.1)
    assert point_sources.conductances(*arguments) == approx(
        multipole.conductances(*arguments), rel=0.005
    )


def test_the_papers_order_of_layouts():
    layouts = [
        ("single", SINGLE),
        ("twin_horizontal", TWIN),
        ("twin", TWIN),
        ("asymmetric", {**TWIN, "offset_mm": 8}),
        ("egg", {**TWIN, "offset_mm": 8}),
    ]
    losses = [u_of(*each).loss(72, 32) for each in layouts]
    assert losses == sorted(losses, reverse=True)
    assert losses[-1] == approx(16.74, rel=0.03)  # the paper does not give its egg's outline


def test_a_triples_second_supply_counts_by_its_share():
    losses = [u_of("triple", TRIPLE, share).loss(46, 26) for share in (0, 0.25, 1)]
    assert losses[0] < losses[2]
    assert losses[1] == approx(0.75 * losses[0] + 0.25 * losses[2])


@pytest.mark.parametrize(
    ("layout", "change", "remedy"),
    [
        ("twin", {"gap_mm": 80}, "do not fit"),
        ("twin", {"gap_mm": 0}, "touch"),
        ("asymmetric", {"offset_mm": 30}, "do not fit"),
        ("asymmetric", {"offset_mm": 400}, "do not fit"),
        ("single", {"foam_mm": 80}, "do not fit"),
        ("single", {"casing_mm": 200}, "wider than the casing"),
        ("twin", {"inner_mm": 95}, "bore exceeds"),
        ("double", {}, "return_inner_mm is missing"),
        ("quad", {}, "unknown"),
    ],
)
def test_impossible_geometry_is_refused(layout, change, remedy):
    with pytest.raises(InputError, match=remedy):
        product("", layout, "", {**TWIN, **change})


def loss_per_metre(**settings):
    return load_catalogue(plain_settings(**settings)).year_u.loss(72, 42)


def test_built_in_systems_rank_by_their_insulation():
    series = [loss_per_metre(catalogue=f"steel_series{n}") for n in (1, 2, 3)]
    assert (np.diff(series, axis=0) < 0).all()
    assert (loss_per_metre(catalogue="steel_twin") < series[0][:11]).all()
    assert load_catalogue(plain_settings()).of("dn")[[0, -1]].tolist() == [20, 1000]


def test_foam_ages_and_follows_its_temperature():
    new = loss_per_metre()
    assert loss_per_metre(foam_ageing_pct=1, life_years=20)[0] / new[0] == approx(1.09, abs=0.01)
    assert (loss_per_metre(foam_model="temperature")[:8] < new[:8]).all()
    assert (
        loss_per_metre(foam_model="temperature", supply_temp_c=130, return_temp_c=90) > new
    ).all()


def test_materials_model_follows_equations_11_to_13(tmp_path):
    text = "name,layout," + ",".join(TWIN) + "\nT,twin," + ",".join(map(str, TWIN.values()))
    settings = plain_settings(
        catalogue_file=written(tmp_path, text), cost_model="materials", cover_m=0.5
    )
    with pytest.raises(InputError, match="price factors"):
        load_catalogue(settings)
    priced = settings.changed(
        price_foam=1000, price_surface=100, price_gravel=50, price_trench_m=7, component_factor=1.5
    )
    foam, gravel = np.pi / 4 * (0.2483**2 - 2 * 0.0889**2), 0.456 * 0.856 - np.pi * 0.128**2
    expected = 1.5 * 1000 * foam**0.8 + 100 * 0.456**0.8 + 50 * gravel**0.8 + 7
    assert load_catalogue(priced).cost_per_m[0] == approx(expected, rel=1e-3)
