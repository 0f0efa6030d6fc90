"""A run that is limited to an area."""

import json

import numpy as np
import pytest
from osgeo import ogr
from pyproj import Transformer
from pytest import approx

from helpers import (
    box,
    column,
    design,
    feature,
    house,
    line,
    placed,
    point,
    problems,
    route,
    simulate,
)
from towns import CRS

from heatmains import engine

STREET = [line((0, 0, 5), (400, 0, 5))]
EAST = box(200, -50, 450, 50)  # without the plant


def polygon(*rings, **properties):
    return feature("Polygon", [[placed(xy) for xy in ring] for ring in rings], **properties)


def square(west, south, side):
    east, north = west + side, south + side
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


def parts(*polygons, **properties):
    coordinates = [each["geometry"]["coordinates"] for each in polygons]
    return feature("MultiPolygon", coordinates, **properties)


def taken_in(area, *buildings):
    """The positions of the buildings that count."""
    numbered = [{**each, "properties": {"n": n}} for n, each in enumerate(buildings)]
    return column(engine.loads(numbered, CRS, area=area).consumers, "n")


def points(*places):
    return [point(*xy) for xy in places]


def in_geos(given):
    return ogr.CreateGeometryFromJson(json.dumps(given["geometry"]))


def codes(result):
    return set(column(result.problems, "code"))


def test_holes_parts_overlaps_and_borders():
    holed = polygon(square(0, 0, 100), square(20, 20, 60))
    places = points((10, 10), (25, 50), (50, 50), (20, 30), (100, 40), (0, 0), (100.01, 40))
    assert taken_in([holed], *places) == [0, 3, 4, 5]
    for area in ([holed, box(40, 40, 60, 60)], [parts(box(40, 40, 60, 60), holed)]):
        assert taken_in(area, *places) == [0, 2, 3, 4, 5]
    for area in ([box(0, 0, 30, 60)] * 2, [parts(box(0, 0, 30, 60), box(5, 5, 28, 55))]):
        assert taken_in(area, *places) == [0, 1, 3, 5]


def test_a_polygon_that_crosses_itself_or_is_not_closed():
    bow_tie = polygon([(0, 0), (100, 100), (100, 0), (0, 100)])
    assert taken_in([bow_tie], *points((10, 50), (50, 10), (90, 50), (50, 90))) == [0, 2]


def test_random_polygons_agree_with_geos():
    draw = np.random.default_rng(1)
    angle = np.linspace(0, 2 * np.pi, 30, endpoint=False)
    ray = np.column_stack((np.cos(angle), np.sin(angle)))
    stars = [draw.uniform(0, 200, 2) + ray * draw.uniform(10, 70, (30, 1)) for _ in range(5)]
    area = [polygon([*star, star[0]]) for star in stars]
    places, known = points(*draw.uniform(-30, 230, (500, 2))), [in_geos(each) for each in area]
    wanted = [n for n, each in enumerate(places) if any(map(in_geos(each).Within, known))]
    assert taken_in(area, *places) == wanted


@pytest.mark.parametrize(
    "building",
    [
        polygon([(0, 0), (40, 0), (40, 5), (5, 5), (5, 30), (0, 30), (0, 0)]),
        polygon(square(0, 0, 30), square(2, 2, 15)),
        polygon(square(0, 0, 30)[::-1], square(2, 2, 15)),
        parts(box(0, 0, 20, 20), polygon(square(40, 0, 5)[::-1])),
    ],
)
def test_the_centre_is_the_centroid(building):
    around = json.loads(in_geos(building).Centroid().Buffer(0.01).ExportToJson())
    assert taken_in([{"type": "Feature", "geometry": around, "properties": {}}], building) == [0]


def test_the_area_may_be_in_degrees_and_as_large_as_a_country():
    lon, lat = Transformer.from_crs(CRS, 4326, always_xy=True).transform(*placed((0, 0)))
    ring = [[lon, lat - 9], [lon + 60, lat - 9], [lon + 60, lat + 9], [lon, lat + 9]]
    features = [feature("Polygon", [ring])]
    area = {"type": "FeatureCollection", "crs": "EPSG:4326", "features": features}
    assert taken_in(area, *points((-1, 0), (0, 0), (1, 0))) == [1, 2]


@pytest.mark.parametrize(
    ("area", "words"),
    [
        ([], "“area”: The area has no polygon"),
        ([line((0, 0), (9, 9)), feature(None, None)], "“area”: The area has no polygon"),
        ([box(900, 0, 950, 50)], "“area”: No building of consumers has its centre in the area"),
        ([box(90, -5, 110, 5)], "No consumer in the area has a usable load"),
    ],
)
def test_an_area_without_buildings_is_refused(area, words):
    with pytest.raises(engine.InputError, match=words):
        design(STREET, [house(100, 0, kw=None), house(400, 0)], area=area)


@pytest.mark.parametrize(
    ("job", "settings"),
    [
        ("design", {}),
        ("simulate", {"dn_field": "dn"}),
        ("route", {}),
        ("plan", {}),
        ("plan", {"connect": "value", "tariff_mwh": 300}),
        ("cooling", {}),
        ("steam", {}),
        ("gas", {}),
        ("steam", {"streets": STREET}),
    ],
)
def test_the_result_is_that_of_the_buildings_inside(job, settings):
    inside = [house(250, 10, kw=200, high=9), house(400, 10, kw=300, high=12)]
    outside = [
        house(100, 10, kw=900, high=9),
        house(120, 10, 4000, kw="many", high="tall"),
        feature(None, None, kw=50, high=9),
        house(3000, 0, kw=1e7, high=700),
    ]
    lines = None if "streets" in settings else [line((0, 0, 5), (400, 0, 5), dn=100)]
    if job in ("design", "simulate", "plan"):
        settings = {**settings, "building_height_field": "high"}

    def run(houses, **more):
        return getattr(engine, job)(
            lines, houses, point(0, 0), CRS, load_field="kw", **settings, **more
        )

    found, wanted = run([*outside[:2], inside[0], *outside[2:], inside[1]], area=EAST), run(inside)
    assert dict(found.numbers) == {**wanted.numbers, "OUTSIDE_AREA": 4}
    assert found.pipes.rows == wanted.pipes.rows
    first = wanted.consumers.rows[0]["src_fid"]
    assert found.consumers.rows == [
        {**row, "src_fid": first + n} for row, n in zip(wanted.consumers.rows, (2, 5))
    ]
    shapes = [each["geometry"] for each in found.consumers.__geo_interface__["features"]]
    assert shapes == [each["geometry"] for each in inside]
    more = {"outside_area", "outside_draw"} if job == "simulate" else {"outside_area"}
    assert codes(found) == codes(wanted) | more
    (said,) = problems(found, "outside_area")
    assert said["severity"] == "info"
    assert "4 of 6, including 1 without geometry" in said["message"]


def test_an_area_round_all_buildings_changes_nothing():
    houses = [house(250, 10), house(400, 10)]
    found, wanted = design(STREET, houses, area=EAST), design(STREET, houses)
    assert (found.numbers, found.problems.rows) == (wanted.numbers, wanted.problems.rows)


def test_service_pipes_go_round_the_buildings_outside():
    in_front, behind = box(280, 5, 320, 15, kw=50), box(295, 25, 305, 35, kw=50)
    laid = route(STREET, [in_front, behind], area=box(200, 20, 400, 50))
    assert laid.connected == 1
    for pipe in laid.pipes.__geo_interface__["features"]:
        assert not in_geos(pipe).Intersects(in_geos(in_front))


def test_a_mandatory_building_outside_is_named_but_not_connected():
    houses = [house(100, 10, must=1), house(150, 10, must=0), house(300, 10, kw=500, must=1)]
    laid = route(STREET, houses, area=EAST, min_density_mwh_m=0.1, mandatory_field="must")
    assert column(laid.consumers, "kw") == [500]
    (said,) = problems(laid, "mandatory_outside")
    assert (said["severity"], said["value"], said["xy"]) == ("warning", 1, (100, 10))


def test_buildings_that_a_route_left_out_stay_out():
    houses = [house(100, 10), house(250, 10), house(300, 10)]
    listed = [house(x, 10, routed=0, status="low_density") for x in (100, 300)]
    found = design(STREET, houses, area=EAST, left_out=listed)
    assert column(found.consumers, "status") == ["ok", "low_density"]
    assert (found.unconnected, found.unheated, found.outside_area) == (1, 0, 1)


def comb(**size):
    """Thirty houses on drawn service pipes west of the area, one in it, and a true dead end."""
    places = [*range(5, 155, 5), 400]
    pipes = [line((0, 0, 5), (400, 0, 5), **size), line((300, 0, 5), (300, -30, 5))]
    pipes += [line((x, 0, 5), (x, 20, 5), **size) for x in places]
    return pipes, [house(x, 20) for x in places]


def test_the_pipes_to_buildings_outside_are_told_of_once():
    found = design(*comb(), area=EAST)
    assert sorted(each["value"] for each in problems(found, "idle")) == approx([30, 30 * 20])
    assert codes(found).isdisjoint({"more_findings", "outside_draw", "unconnected"})


def test_a_simulation_warns_that_those_outside_draw_nothing():
    pipes, houses = comb(dn=80)
    found = simulate(pipes, [*houses, house(100, 900)], area=EAST, dn_field="dn")
    (said,) = problems(found, "outside_draw")
    assert (said["severity"], said["value"]) == ("warning", 30)


def test_so_does_a_route_that_uses_existing_pipes():
    houses, old = [house(100, 10), house(300, 10)], [line((0, 0, 5), (200, 0, 5), dn=80)]
    laid = route(STREET, houses, area=EAST, existing_pipes=old, existing_dn_field="dn")
    assert [each["value"] for each in problems(laid, "outside_draw")] == [1]


@pytest.mark.parametrize("job", [design, route])
@pytest.mark.parametrize(("z", "warnings"), [(160, [(160, 105)]), (108, [])])
def test_a_hill_that_only_the_buildings_outside_show_is_warned_of(job, z, warnings):
    houses = [house(100, 10, z=z), house(400, 0, z=120)]
    fields = {"consumer_z_field": "z", "plant_z_field": "z"}
    found = job([line((0, 0), (400, 0))], houses, point(0, 0, z=100), area=EAST, **fields)
    said = problems(found, "height_source")
    assert [(each["value"], round(each["limit_val"])) for each in said] == warnings


def test_an_estimate_learns_from_the_neighbours_outside():
    tall = [box(x, 0, x + 12, 12, **{"building:levels": 3}) for x in (120, 140, 160)]
    odd = [box(0, 90, 12, 102, building="what", **{"building:levels": "x"}), point(20, 90)]
    buildings = [*tall, box(190, 0, 204, 14), *odd, box(200, 0, 212, 12), box(230, 0, 242, 12)]
    whole, found = engine.loads(buildings, CRS), engine.loads(buildings, CRS, area=EAST)
    assert found.consumers.rows == whole.consumers.rows[-2:]
    assert column(found.consumers, "est_levels") == [3, 3]
    assert found.heat_mwh_a == approx(sum(column(found.consumers, "heat_mwh_a")))
    assert (found.heated, found.outside_area) == (2, 6)
    assert codes(whole) - codes(found) == {"bad_value", "unknown_use", "no_estimate"}
    assert {each["value"] for each in problems(found, "assumed")} == {2}
