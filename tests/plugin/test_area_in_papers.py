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
