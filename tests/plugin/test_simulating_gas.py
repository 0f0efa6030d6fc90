"""Gas and air through heatmains:simulate."""

import json
import re

import pytest
from pytest import approx

from qgis_helpers import in_memory, rows, run

LAYERS = ("PIPES", "NODES", "CONSUMERS", "FITTINGS", "PLANTS", "PROBLEMS")


def case(cases, name):
    folder = cases / "verdicts" / name
    given = json.loads((folder / "parameters.json").read_text(encoding="utf-8"))
    return {**given, **{key: str(folder / given[key]) for key in ("PIPES", "CONSUMERS", "PLANT")}}


@pytest.fixture
def ring(cases):
    return case(cases, "gas-ring")


@pytest.mark.parametrize("job", ["gas", "simulate"])
def test_the_closed_ring_fails(ring, job):
    results = run({**ring, "MEDIUM": "gas", **in_memory("CONSUMERS")}, job)
    assert results["FEASIBLE"] is False
    assert rows(results["OUTPUT_CONSUMERS"])[1]["gauge_bar"] == approx(0.0423, abs=1e-4)


@pytest.mark.parametrize(("medium", "bar"), [("gas", 2), ("air", 8)])
def test_a_dialog_left_as_it_starts_gives_the_mediums_layers_and_papers(
    ring, medium, bar, tmp_path
):
    given = {key: ring[key] for key in ("PIPES", "CONSUMERS", "PLANT", "LOAD_FIELD")}
    papers = {"OUTPUT_REPORT": tmp_path / "r.html", "OUTPUT_QUANTITIES": tmp_path / "q.xlsx"}
    outputs = {**in_memory(*LAYERS, "STATIONS", "STATES"), **{k: str(v) for k, v in papers.items()}}
    results = run({**given, "MEDIUM": medium, "DIVERSITY": "winter", **outputs}, "simulate")
    assert rows(results["OUTPUT_PLANTS"])[0]["p_s_bar"] == bar
    assert "OUTPUT_STATES" not in results and "INVESTMENT" not in results
    assert "no_effect" not in [row["code"] for row in rows(results["OUTPUT_PROBLEMS"])]
    text = re.sub(
        r"<style>.*?</style>|<[^>]*>", " ", papers["OUTPUT_REPORT"].read_text("utf-8"), flags=re.S
    )
    assert not re.findall(r"heat(?!ing value|mains)|pump", text, re.I)
    assert papers["OUTPUT_QUANTITIES"].stat().st_size


def test_air_may_have_the_pressure_that_is_usual_for_gas(ring):
    given = {**ring, "MEDIUM": "air", "PLANT_PRESSURE_BAR": 2, **in_memory("PLANTS")}
    assert rows(run(given, "simulate")["OUTPUT_PLANTS"])[0]["p_s_bar"] == 2


@pytest.mark.parametrize("job", ["gas", "simulate"])
def test_gas_at_altitude_fails(cases, job):
    results = run({**case(cases, "gas-at-altitude"), "MEDIUM": "gas"}, job)
    assert results["FEASIBLE"] is False and results["LEAST_GAUGE_MBAR"] == approx(16.3, abs=0.1)
