"""AREA in the algorithms: the rows, attributes and geometries stay with their buildings."""

import pytest

from qgis_helpers import layer, refusal, rows, run, saved, tee

KW = {1: 40, 2: 300, 3: None, 4: 120}


def town(tmp_path):
    """Features 2 and 4 lie in the area, which is in another CRS."""
    corners = ((40, 10), (200, 0), (20, -30), (100, 80))
    outlines = [
        (f"Polygon(({x} {y}, {x + 10} {y}, {x + 10} {y + 10}, {x} {y + 10}, {x} {y}))", kw, 2)
        for (x, y), kw in zip(corners, KW.values())
    ]
    area = layer("Polygon", "east", "", ("Polygon((90 -50, 300 -50, 300 150, 90 150, 90 -50))",))
    return {
        **tee(),
        "CONSUMERS": layer("Polygon", "houses", "kw:double levels:integer", *outlines),
        "AREA": saved(area, tmp_path / "area.gpkg", crs="EPSG:4326"),
    }


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
@pytest.mark.parametrize("job", ["design", "route", "plan", "cooling", "loads"])
def test_only_the_buildings_in_the_area_come_back(job, suffix, tmp_path):
    given = town(tmp_path)
    houses, output = given["CONSUMERS"], "OUTPUT" if job == "loads" else "OUTPUT_CONSUMERS"
    if job in ("route", "plan"):
        given["STREETS"] = given.pop("PIPES")
    found = run({**given, "BUILDINGS": houses, output: str(tmp_path / f"out.{suffix}")}, job)
    assert [row["kw"] for row in rows(found[output])] == [KW[2], KW[4]]
    assert [each.geometry().boundingBox() for each in found[output].getFeatures()] == [
        houses.getFeature(fid).geometry().boundingBox() for fid in (2, 4)
    ]
    if job != "loads":
        assert [row["src_fid"] for row in rows(found[output])] == [2, 4]
        assert (found["CONNECTED"], found["UNCONNECTED"]) == (2, 0)


def test_inspect_says_once_how_many_lie_outside(tmp_path):
    found = run({**town(tmp_path), "OUTPUT_PROBLEMS": "TEMPORARY_OUTPUT"}, "inspect")
    assert (found["CONNECTED"], found["UNCONNECTED"]) == (2, 0)
    problems = rows(found["OUTPUT_PROBLEMS"])
    said = [(p["value"], p["limit_val"]) for p in problems if p["code"] == "outside_area"]
    assert said == [(2, 4)]
    assert "bad_load" not in {each["code"] for each in problems}


def test_an_area_without_polygons_is_refused():
    message = refusal({**tee(), "AREA": layer("Polygon", "quarter", "")})
    assert "quarter" in message
    assert "no polygon" in message
