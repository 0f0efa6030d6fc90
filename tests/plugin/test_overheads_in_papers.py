"""Staff, billing and insurance in the report and the spreadsheet."""

import pytest
from pytest import approx
from qgis.core import QgsVectorLayer

from qgis_helpers import rows, run, tee


@pytest.mark.parametrize("assumptions", ["basic", "de_2026"])
def test_overheads_have_their_lines_only_where_they_cost_something(tmp_path, assumptions):
    report, book = tmp_path / "report.html", tmp_path / "book.xlsx"
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}
    results = run({**tee(), **papers, "ASSUMPTIONS": assumptions})
    years = rows(QgsVectorLayer(f"{book}|layername=Cash flow"))
    has_them = assumptions == "de_2026"
    assert ("<th>Staff, billing and insurance" in report.read_text(encoding="utf-8")) == has_them
    assert ("Insurance [EUR]" in years[0]) == has_them
    assert years[-1]["Present value so far [EUR]"] == approx(results["NPV"])
    if has_them:
        assert [year["Staff [EUR]"] for year in years[:3]] == [0, -25_000, -25_000]
        assert years[5]["Metering and billing [EUR]"] == approx(-70 * results["CONNECTED"])
