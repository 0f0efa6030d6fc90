"""Made-up cases after faults in real map and utility data, through Processing."""

import json

import pytest
from pytest import approx

from qgis_helpers import in_memory, rows, run

_LAYERS = ("STREETS", "CONSUMERS", "PLANT", "EXISTING_PIPES", "DEM")


@pytest.fixture
def given(cases):
    def parameters(name):
        folder = cases / "map-data" / name
        listed = json.loads((folder / "parameters.json").read_text())
        return {key: str(folder / each) if key in _LAYERS else each for key, each in listed.items()}

    return parameters


def test_a_main_in_the_pavement_is_tapped_at_the_side_street(given):
    result = run({**given("existing-main-in-pavement"), **in_memory("PIPES")}, "plan")
    new = [row["length_m"] for row in rows(result["OUTPUT_PIPES"]) if not row["exist_dn"]]
    assert sum(new) == approx(219, abs=1)


@pytest.mark.parametrize("file", ["route.gpkg", "route.shp"])
def test_a_tunnel_does_not_climb_its_hill(given, file, tmp_path):
    case = given("tunnel-under-hill")
    laid = run({**case, "OUTPUT_PIPES": str(tmp_path / file)}, "route")
    drawn = {key: case[key] for key in ("CONSUMERS", "PLANT", "LOAD_FIELD", "DEM")}
    for result in (run(case, "plan"), run({**drawn, "PIPES": laid["OUTPUT_PIPES"]}, "design")):
        assert (result["FEASIBLE"], result["HOLDING_BAR"]) == (True, approx(2, abs=0.05))


def test_two_boilers_at_one_site_serve_more_than_one_could(given, tmp_path):
    report = tmp_path / "report.html"
    outputs = {**in_memory("PLANTS"), "OUTPUT_REPORT": str(report)}
    result = run({**given("two-boilers-one-site"), **outputs}, "plan")
    heat = [row["heat_kw"] for row in rows(result["OUTPUT_PLANTS"])]
    assert (result["FEASIBLE"], heat) == (True, approx([893 / 2] * 2, rel=0.01))
    assert "feed nothing" not in report.read_text()


def test_the_plants_own_outline_is_connected(given):
    result = run(given("plant-is-an-outline"), "plan")
    assert (result["CONNECTED"], result["UNCONNECTED"]) == (3, 0)
