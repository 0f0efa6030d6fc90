"""A cause is listed before what follows from it."""

import numpy as np
import pytest
from pytest import approx

from helpers import box, column, design, feature, house, line, placed, point, problems, route
from towns import CRS

from heatmains import engine
from heatmains.engine.findings.causes import CAUSES
from heatmains.engine.findings.finding import ERROR, KINDS, worst_first


def village(seed=0, shift=(0, 0), z=1.0, kw=20, **of_pipes):
    """A main with a service pipe to each of 20 houses, on a gentle slope."""
    random = np.random.default_rng(seed)
    xs, ys = (
        np.cumsum(random.uniform(10, 40, 20)),
        random.uniform(8, 30, 20) * np.resize((1, -1), 20),
    )

    def at(x, y):
        return x, y, z * (150 + x / 100)

    pipes = [line(at(a, 0), at(b, 0), **of_pipes) for a, b in zip((0, *xs), xs)]
    pipes += [line(at(x, 0), at(x, y), **of_pipes) for x, y in zip(xs, ys)]
    return pipes, [house(x + shift[0], y + shift[1], kw=kw, m=412) for x, y in zip(xs, ys)]


def test_of_all_kinds_the_causes_come_first_and_then_the_errors():
    listed = [each.kind for each in worst_first(kind.at((0, 0)) for kind in KINDS)]
    causes = [kind.cause for kind in KINDS if kind.cause]
    assert [kind.cause for kind in listed[: len(causes)]] == sorted(causes, key=[*CAUSES].index)
    assert listed[len(causes)].severity == ERROR
    assert set(causes) == set(CAUSES)


@pytest.mark.parametrize(
    ("layers", "settings", "words"),
    [
        (village(kw=20_000), {}, "probably in kWh/a, W."),
        (village(kw=20_000), {"street_class_field": "x"}, "probably in kWh/a, W."),
        (village(z=100), {}, "probably in centimetres or feet"),
        (village(mm=3e5), {"length_field": "mm", "max_pump_head_bar": 1}, "is drawn"),
        (village(), {"building_height_field": "m"}, "above sea level"),
    ],
)
def test_a_wrong_unit_comes_before_its_errors(layers, settings, words):
    result = design(*layers, method="gradient", **settings)
    first = result.problems.rows[0]
    assert (first["code"], first["severity"], result.feasible) == ("implausible", "warning", False)
    assert words in first["message"]


@pytest.mark.parametrize("seed", range(4))
def test_consumers_that_another_datum_has_moved(seed):
    first = design(*village(seed, shift=(36, 48)), method="gradient").problems.rows[0]
    assert (first["code"], first["value"]) == ("misplaced", approx(60, abs=0.1))


def test_pipes_that_only_end_short_of_their_houses_are_not_moved():
    xs = np.cumsum(np.random.default_rng(0).uniform(20, 50, 20))
    pipes = [line((0, 0), (xs[-1], 0)), *(line((x, 0), (x, 10)) for x in xs)]
    for houses in ([house(x, 22) for x in xs], village(5)[1]):
        assert problems(design(pipes, houses, method="gradient"), "misplaced") == []


@pytest.mark.parametrize(
    ("crs", "east", "is_wrong"),
    [(CRS, 3_417_000, True), (CRS, 900_000, False), ("EPSG:3857", 3_417_000, False)],
)
def test_coordinates_of_another_zone(crs, east, is_wrong):
    start, end = [east, 5_369_000], [east + 200, 5_369_000]
    layers = [feature("LineString", [start, end])], [feature("Point", end, kw=50)]
    told = problems(design(*layers, feature("Point", start), crs=crs), "misplaced")
    # The scale of a transverse Mercator projection is cosh(x / R).
    shortened = 100 * (1 - 1 / (0.9996 * np.cosh((east - 500_000) / 6_381_000)))
    assert [each["value"] for each in told] == [approx(shortened, abs=0.2)] * is_wrong


def test_a_plant_on_a_stray_line():
    pipes, houses = village()
    stray = [line((0, 400), (60, 400))], [house(60, 400)]
    layers = pipes + stray[0], houses + stray[1], point(0, 400)
    assert route(*layers).problems.rows[0]["code"] == "far_plant"
    first, gap = design(*layers).problems.rows[:2]
    assert (first["code"], first["value"], first["limit_val"]) == ("mostly_unreached", 20, 21)
    assert "A gap of" in gap["message"]


def test_a_route_to_consumers_that_lie_elsewhere():
    pipes, houses = village(shift=(0, 500))
    first = route(pipes, [house(5, 5), *houses]).problems.rows[0]
    assert first["message"].count("20 of 21 consumers cannot be reached") == 1


def test_of_many_like_problems_the_worst_is_first():
    houses = [house(50, 0), *(house(50, y) for y in (150, 400, 120, 900, 300, 200))]
    told = problems(design([line((0, 0), (50, 0))], houses), "unconnected")
    assert [each["value"] for each in told] == [900, 400, 300, 200, 150, 120]


def test_of_branches_that_are_short_of_heat_the_coldest_is_first():
    lengths = (500, 900, 400, 700, 1000, 600, 800)
    pipes = [
        line((0, 0), (70, 0)),
        *(line((10 * n, 0), (10 * n, m)) for n, m in enumerate(lengths, 1)),
    ]
    houses = [house(70, 0, kw=2000), *(house(10 * n, m, kw=10) for n, m in enumerate(lengths, 1))]
    arriving = [each["value"] for each in problems(design(pipes, houses), "short_of_heat")]
    assert len(arriving) == 7 and arriving == sorted(arriving)


def test_a_column_of_annual_heat_in_another_unit_is_one_problem():
    houses = [house(10 * n, 0, kw=20, heat=40_000) for n in range(1, 31)]
    result = design([line((0, 0), (300, 0))], houses, annual_field="heat")
    assert len(problems(result, "implausible")) == 1


@pytest.mark.parametrize("corners", [[(60, 9), (70, 9)], [(60, 9)], [(60, 9), (64, 9), (70, 9)]])
def test_a_broken_outline_is_called_that_from_the_estimate_to_the_design(corners):
    ring = [placed(each) for each in (*corners, corners[0])]
    outlines = [box(20, 5, 30, 15, building="house"), feature("Polygon", [ring], building="house")]
    estimated = engine.loads(outlines, CRS)
    assert "This outline is broken" in problems(estimated, "no_estimate")[0]["message"]
    streets, given = [line((0, 0), (100, 0))], {"load_field": "peak_kw"}
    routed = route(streets, estimated.consumers, **given)
    planned = engine.plan(streets, estimated.consumers, point(0, 0), CRS, **given)
    for result in (routed, planned, design(routed.pipes, routed.consumers, **given)):
        (told,) = problems(result, "bad_geometry")
        assert "This outline is broken" in told["message"] and "Draw it again" in told["message"]
        assert column(result.consumers, "status") == ["ok", "bad_geometry"]
        assert problems(result, "bad_load") == []


def test_a_broken_outline_with_a_load_is_connected():
    broken = feature("Polygon", [[placed(each) for each in ((60, 9), (70, 9), (60, 9))]], kw=5)
    assert route([line((0, 0), (100, 0))], [broken]).connected == 1
