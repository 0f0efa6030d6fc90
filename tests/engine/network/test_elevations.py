import numpy as np
import pytest
from pytest import approx

from helpers import column, dem, design, house, line, located, point, problems, route

from heatmains.engine import Dem, InputError

STOPS = (0, 100, 200, 400)
HOUSES = [house(x, 0) for x in STOPS[1:]]


def with_z(*heights):
    return [line(*((x, 0, z) for x, z in zip(STOPS, heights)))]


def heights(result):
    return column(result.nodes, "z_m")


def test_the_dem_wins_over_z_which_wins_over_the_points():
    points = [house(100, 0), house(200, 0), house(400, 0, 7, height="540,0")]
    fields = {"consumer_z_field": "height", "plant_z_field": "height"}
    plant, flat = point(0, 0, height=500), [line((0, 0), (400, 0))]
    slope = dem(lambda x, y: 100 + x / 10)
    assert heights(
        design(with_z(301, 302, 303, 304), points, plant, dem=slope, **fields)
    ) == approx([100, 110, 120, 140])
    assert heights(design(with_z(301, 302, 303, 304), points, plant, **fields)) == [
        301,
        302,
        303,
        304,
    ]
    assert heights(design(flat, points, plant, **fields)) == approx([500, 510, 520, 540])
    assert heights(design(flat, points, point(0, 0, 3))) == approx([3, 4, 5, 7])


@pytest.mark.parametrize("pipes", [[line((0, 0), (400, 0))], with_z(0, 0, 0, 0)])
def test_without_elevations_the_ground_is_flat_and_a_warning_says_so(pipes):
    result = design(pipes, HOUSES)
    assert (heights(result), problems(result, "flat")[0]["severity"]) == ([0] * 4, "warning")


@pytest.mark.parametrize("missing", [0, -9999, float("nan")])
def test_a_missing_z_is_interpolated_and_never_sea_level(missing):
    result = design(with_z(300, 310, missing, 340), HOUSES)
    assert heights(result) == approx([300, 310, 320, 340])
    assert [(p["xy"], p["value"]) for p in problems(result, "height_gap")] == [((200, 0), 300)]


def test_a_whole_feature_without_z_takes_it_from_its_neighbours():
    pipes = [
        line((0, 0, 40), (100, 0, 42)),
        line((100, 0, 0), (200, 0, 0)),
        line((200, 0, 44), (400, 0, 45)),
    ]
    assert heights(design(pipes, HOUSES)) == approx([40, 42, 44, 45])


@pytest.mark.parametrize("given", [(2, 0, -1, 3), (0, 10, 20, 0), (0, 0, 25, 0)])
def test_zero_is_real_near_sea_level_or_a_local_datum(given):
    result = design(with_z(*given), HOUSES)
    assert (heights(result), len(problems(result, "zero_height"))) == (list(given), 1)


def test_the_user_may_say_what_zero_means():
    assert heights(design(with_z(2, 0, 4, 3), HOUSES, zero_height="missing")) == approx(
        [2, 3, 4, 3]
    )
    assert heights(design(with_z(60, 0, 60, 61), HOUSES, zero_height="real")) == [60, 0, 60, 61]


@pytest.mark.parametrize("gap", [np.nan, -9999, 0])
def test_dem_gaps_are_interpolated_along_the_pipe(gap):
    holed = dem(lambda x, y: np.where(abs(x - 200) < 30, gap, 300 + x / 10))
    result = design([line((0, 0.4), (400, 0.4))], HOUSES, dem=holed)
    assert heights(result) == approx([300, 310, 320, 340])
    assert problems(result, "height_gap")[0]["value"] == approx(62, abs=2.1)


def test_a_dem_in_degrees():
    lon, lat = np.meshgrid(np.linspace(8.99005, 9.00995, 200), np.linspace(49.65995, 49.64005, 200))
    in_degrees = Dem(
        200 + (lon - 9) * 72_200 / 10 + 0 * lat, (8.99, 49.64, 9.01, 49.66), "EPSG:4326"
    )
    assert heights(design([line((0, 0), (400, 0))], HOUSES, dem=in_degrees)) == approx(
        [200, 210, 220, 240], abs=0.05
    )


def test_a_dem_that_misses_the_network_is_refused():
    with pytest.raises(InputError, match=r"“DEM”.*no values under the network"):
        design(with_z(1, 2, 3, 4), HOUSES, dem=dem(lambda x, y: 300, west=5000, east=5100))


def test_elevations_in_feet():
    result = design(with_z(1000, 1100, 1100, 1000), HOUSES, height_unit="ft")
    assert heights(result) == approx([304.8, 335.28, 335.28, 304.8])
    assert result.pipes.__geo_interface__["features"][0]["geometry"]["coordinates"][0][2] == approx(
        1000
    )


def doubts(result):
    codes = ("steep", "dem_ends", "height_source")
    return [(p["code"], *p["xy"]) for p in located(result.problems) if p["code"] in codes]


@pytest.mark.parametrize("wrong", [[-99], [4100], [20], [-99, -99, -99], [-99, 41, -99]])
def test_a_spike_is_levelled_and_shown(wrong):
    middle = [(200 + n, 0, z) for n, z in enumerate(wrong)]
    result = design([line((0, 0, 40), (199, 0, 41), *middle, (204, 0, 41), (400, 0, 43))], HOUSES)
    assert (result.trench_m, heights(result)[2]) == approx((400, 41), abs=0.02)
    assert doubts(result)[0] == ("steep", 200, 0)


@pytest.mark.parametrize("at", range(4))
def test_a_code_for_no_data_at_any_of_a_few_vertices(at):
    result = design(with_z(*(-99 if n == at else 40 for n in range(4))), HOUSES)
    assert (heights(result), doubts(result)) == (approx([40] * 4), [("steep", STOPS[at], 0)])


@pytest.mark.parametrize(
    "course",
    [
        [(0, 0, 40), (200, 0, 40), (201, 0, 60), (400, 0, 60)],
        [(0, 0, 340), (200, 0, 200), (400, 0, 340)],
    ],
)
def test_a_cliff_or_a_gorge_that_may_be_real_is_kept_and_shown(course):
    result = design([line(*course)], HOUSES[1:])
    assert heights(result) == [course[n][2] for n in (0, 1, -1)]
    assert [code for code, *_ in doubts(result)] == ["steep"]


@pytest.mark.parametrize("cell", [0.5, 2, 5])
@pytest.mark.parametrize("job", [design, route])
def test_roofs_trees_and_bridges_of_a_surface_model_are_not_ground(job, cell):
    def surface(x, y):
        return 300 + x / 20 + 14 * (abs(x - 100) < 6) - 9 * (abs(x - 200) < 15) + 9 * (y > 15)

    model = dem(surface, east=450, north=50, cell=cell)
    result = job([line((0, 0), (400, 0))], [house(400, 0), house(300, 22)], dem=model)
    assert result.trench_m == approx(422.5, abs=1)
    assert sorted(round(x, -2) for _, x, _ in doubts(result)) == [100, 200, 300]


def test_a_steep_hillside_with_a_retaining_wall_raises_no_doubt():
    hillside = dem(lambda x, y: 900 + 0.7 * x.clip(0, 200) + 2 * (x > 300), cell=1)
    for result in (
        design([line((0, 0), (400, 0))], HOUSES, dem=hillside),
        design(with_z(900, 970, 1040, 1042), HOUSES),
    ):
        assert (heights(result), doubts(result)) == (approx([900, 970, 1040, 1042], abs=0.2), [])


@pytest.mark.parametrize("job", [design, route])
@pytest.mark.parametrize(
    "model",
    [dem(lambda x, y: 300, east=150), dem(lambda x, y: np.where(x < 150, 300, np.nan))],
)
def test_the_place_where_a_dem_ends_is_shown(model, job):
    (told,) = problems(job([line((0, 0), (400, 0))], HOUSES, dem=model), "dem_ends")
    assert (told["xy"][0], told["value"]) == approx((150, 250), abs=2)


def test_a_line_that_leaves_the_dem_and_comes_back():
    detour = [line((0, 0), (0, 300), (400, 300), (400, 0))]
    result = design(detour, HOUSES[2:], dem=dem(lambda x, y: 300))
    assert problems(result, "dem_ends")[0]["value"] == approx(500, abs=3)


def test_a_branch_inside_a_hole_of_the_dem_is_a_gap_that_is_held_level():
    holed = dem(lambda x, y: np.where(abs(x - 200) < 30, np.nan, 300))
    result = design([line((0, 0), (400, 0))], [*HOUSES, house(200, 80)], dem=holed)
    assert ("as level" in problems(result, "height_gap")[0]["message"], doubts(result)) == (
        True,
        [],
    )


def test_z_that_ends_is_not_called_interpolated():
    (told,) = problems(design(with_z(300, 310, -9999, -9999), HOUSES), "height_gap")
    assert "300 m of line beyond are taken as level" in told["message"]


FIELDS = {"consumer_z_field": "h", "plant_z_field": "h"}
ON_A_HILL = [house(400, 0, h=460)], point(0, 0, h=400)


@pytest.mark.parametrize(
    ("z", "source", "expected", "warnings"),
    [
        ((1, 1, 1, 1), "auto", [400, 460], 1),
        ((1, 2, 2, 3), "auto", [1, 3], 1),
        ((1, 2, 2, 3), "points", [400, 460], 0),
        ((1, 1, 1, 1), "lines", [1, 1], 0),
        ((399, 410, 430, 458), "auto", [399, 458], 0),
    ],
)
def test_sources_that_disagree_are_named_and_can_be_chosen(z, source, expected, warnings):
    result = design(with_z(*z), *ON_A_HILL, height_source=source, **FIELDS)
    told = [
        p["message"] for p in located(result.problems, code="height_source", severity="warning")
    ]
    assert (heights(result), len(told)) == (expected, warnings)
    assert all("field h" in each and "lines' Z" in each for each in told)


def test_a_route_takes_the_same_source():
    routed = route(with_z(1, 1, 1, 1), *ON_A_HILL, **FIELDS)
    assert len(problems(routed, "height_source")) == 1
    assert heights(design(routed.pipes, *ON_A_HILL, **FIELDS)) == [400, 460]


def test_a_dem_is_held_against_the_other_sources_and_can_be_set_aside():
    given = {"pipes": with_z(400, 420, 440, 460), "consumers": HOUSES, "dem": dem(lambda x, y: 9)}
    assert "by the DEM, but 460.0 m" in problems(design(**given), "height_source")[0]["message"]
    assert heights(design(**given, height_source="lines")) == [400, 420, 440, 460]
    with pytest.raises(InputError, match="HEIGHT_SOURCE asks for the Z values of the plant"):
        design(**given, height_source="points")
