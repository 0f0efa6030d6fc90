"""The ring against pandapipes, and Verbier against its meters."""

import csv

import numpy as np
import pytest

from cases import arguments_of

from heatmains import engine

METERED = {"heat_field": "heat_kw", "plant_supply_field": "supply_c", "plant_flow_field": "flow"}


def rows_of(path, kind):
    with path.open(encoding="utf-8") as file:
        return {row["name"]: row for row in csv.DictReader(file) if row["kind"] == kind}


def test_the_ring_within_its_tolerances(cases):
    given = arguments_of("ring")
    result = engine.simulate(**given, **METERED, pump_head_bar=2.5)
    expected = cases / "ring" / "expected.csv"
    drawn = {f["properties"]["name"]: f for f in given["pipes"]["features"]}
    nodes, names = {row["node_id"]: row for row in result.nodes.rows}, {}
    pipes = rows_of(expected, "pipe")
    assert len(pipes) == len(result.pipes) == 30
    for feature in result.pipes.__geo_interface__["features"]:
        row, first = feature["properties"], feature["geometry"]["coordinates"][0]
        as_drawn = np.allclose(
            first[:2], drawn[row["name"]]["geometry"]["coordinates"][0][:2], 0, 0.01
        )
        sign = 1 if as_drawn else -1
        names.update(
            zip((row["node_a"], row["node_b"])[::sign], (row["from_node"], row["to_node"]))
        )
        for ours, theirs in (("flow_kg_s", "flow_s_kg_s"), ("flow_r_kgs", "flow_r_kg_s")):
            assert sign * row[ours] == pytest.approx(float(pipes[row["name"]][theirs]), abs=0.005)
    assert len(names) == len(nodes)
    for name, theirs in rows_of(expected, "node").items():
        for field, within in (
            ("p_s_bar", 0.005),
            ("p_r_bar", 0.005),
            ("t_s_c", 0.02),
            ("t_r_c", 0.02),
        ):
            assert nodes[names[name]][field] == pytest.approx(float(theirs[field]), abs=within)
    for ours, theirs in zip(result.plants.rows, rows_of(expected, "plant").values()):
        assert ours["flow_kg_s"] == pytest.approx(float(theirs["flow_s_kg_s"]), abs=0.005)
        assert ours["heat_kw"] == pytest.approx(float(theirs["heat_kw"]), rel=5e-4)
    assert (result.rings, result.pump_head_bar) == (4, pytest.approx(2.5))


def test_verbier_against_its_meters(cases):
    result = engine.simulate(**arguments_of("verbier"), **METERED)
    measured = rows_of(cases / "verbier" / "measured.csv", "consumer")
    errors = [
        abs(row["t_s_c"] - float(measured[row["name"]]["t_s_c"]))
        for row in result.consumers.rows
        if row["flow"] > 0.05
    ]
    assert (len(errors), result.connected, result.rings) == (116, 150, 6)
    assert np.mean(errors) <= 0.9
    plants = rows_of(cases / "verbier" / "measured.csv", "plant").values()
    returns = [row["t_r_c"] for row in result.plants.rows]
    assert returns == pytest.approx([float(row["t_r_c"]) for row in plants], abs=0.4)
    assert (result.pump_head_bar < 1.1, result.feasible) == (True, True)


def test_verbiers_spare_load_needs_no_more_head_than_its_pump_gives(cases):
    given = arguments_of("verbier")
    result = engine.simulate(**given, **METERED, max_pump_head_bar=1.2)
    small = max(
        (row for row in result.consumers.rows if row["draw_kw"] < 5),
        key=lambda row: row["spare_kw"],
    )
    meter = given["consumers"]["features"][small["src_fid"]]["properties"]
    meter["heat_kw"] += small["spare_kw"]
    meter["flow"] += small["spare_kw"] / 4.19 / (given["supply_temp_c"] - given["return_temp_c"])
    assert result.pump_head_bar < engine.simulate(**given, **METERED).pump_head_bar < 1.21


def test_verbier_is_judged_as_measured(cases):
    result = engine.simulate(**arguments_of("verbier"), **METERED)
    assert [row["name"] for row in result.consumers.rows if row["status"] != "ok"] == ["S132"]
    codes = {row["code"] for row in result.problems.rows}
    assert (result.cold_consumers, "as_measured" in codes, "cold_summer" in codes) == (
        1,
        True,
        False,
    )
