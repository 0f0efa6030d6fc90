"""The papers of a run in an area name the right buildings, and say that it is not the town."""

import zipfile

import pytest

from qgis_helpers import layer, run


@pytest.mark.parametrize("job", ["design", "simulate", "steam"])
def test_the_papers_are_of_the_area(job, tmp_path):
    houses = [("Point(50 0)", 50, "Mill"), ("Point(150 0)", 90, "School")]
    report, workbook = tmp_path / "report.html", tmp_path / "quantities.xlsx"
    given = {
        "PIPES": layer("LineString", "pipes", "dn:integer", ("LineString(0 0, 150 0)", 50)),
        "CONSUMERS": layer("Point", "houses", "kw:double name:string", *houses),
        "PLANT": layer("Point", "plant", "", ("Point(0 0)",)),
        "AREA": layer("Polygon", "Eastend", "", ("Polygon((99 -9, 300 -9, 99 99, 99 -9))",)),
        "OUTPUT_REPORT": str(report),
        "OUTPUT_QUANTITIES": str(workbook),
    }
    run({**given, "LOAD_FIELD": "kw", "NAME_FIELD": "name", "DN_FIELD": "dn"}, job)
    page = report.read_text(encoding="utf-8")
    assert "Buildings outside it: 1." in page.split("<h2>")[0]
    assert "every consumer is connected" not in page
    with zipfile.ZipFile(workbook) as packed:
        cells = "".join(packed.read(name).decode() for name in packed.namelist())
    for paper in (page, cells):
        assert "Eastend" in paper
        assert "Mill" not in paper
    assert "School" in cells


@pytest.mark.parametrize("job", ["design", "simulate", "steam", "plan"])
def test_the_papers_name_a_layer_s_filter(job, tmp_path):
    houses = layer("Point", "houses", "kw:double", ("Point(50 5)", 50), ("Point(150 5)", 90))
    houses.setSubsetString("kw > 60")
    plants = layer("Point", "sites", "n:integer", ("Point(0 0)", 1), ("Point(150 0)", 2))
    plants.setSubsetString("n = 1")
    lines = layer("LineString", "lines", "dn:integer", ("LineString(0 0, 150 0)", 50))
    report, workbook = tmp_path / "report.html", tmp_path / "quantities.xlsx"
    given = {"STREETS": lines} if job == "plan" else {"PIPES": lines, "DN_FIELD": "dn"}
    given.update(CONSUMERS=houses, PLANT=plants, LOAD_FIELD="kw")
    run({**given, "OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(workbook)}, job)
    page = report.read_text(encoding="utf-8")
    assert "Only a part of “houses” counts: where kw &gt; 60." in page.split("<h2>")[0]
    assert "every consumer is connected" not in page
    with zipfile.ZipFile(workbook) as packed:
        cells = "".join(packed.read(name).decode() for name in packed.namelist())
    for paper in (page, cells):
        assert "houses (where kw &gt; 60)" in paper
        assert "sites (where n = 1)" in paper
