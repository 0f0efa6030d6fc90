"""A simulation through Processing: its files, themes and papers."""

import re
from html import escape

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsRenderContext, QgsVectorLayer

from qgis_helpers import TABLES, in_memory, layer, rows, run, tee

from heatmains.plugin.verdicts import summary_line

ALL = (*TABLES, "PLANTS", "STATES")


def ring():
    """A ring between two plants, a dead ring, and a shut branch with a consumer on it."""
    return {
        "PIPES": layer(
            "LineString",
            "pipes",
            "dn:int shut:int",
            ("LineString(0 0, 200 0)", 80, 0),
            ("LineString(200 100, 200 0)", 65, 0),
            ("LineString(0 0, 0 100)", 65, 0),
            ("LineString(0 100, 200 100)", 50, 0),
            ("LineString(200 0, 300 0)", 50, 0),
            ("LineString(0 100, -80 100)", 40, 1),
            ("LineString(0 0, -50 -20)", 40, 0),
            ("LineString(-50 -20, -20 -50)", 40, 0),
            ("LineString(-20 -50, 0 0)", 40, 0),
        ),
        "CONSUMERS": layer(
            "Point",
            "houses",
            "kw:double name:string",
            ("Point(300 0)", 300, "<b>Mill</b>"),
            ("Point(0 100)", 120, "School"),
            ("Point(-80 100)", 40, "Farm"),
        ),
        "PLANT": layer(
            "Point", "plants", "feeds:double", ("Point(0 0)", None), ("Point(200 100)", 1.0)
        ),
        "LOAD_FIELD": "kw",
        "NAME_FIELD": "name",
        "CLOSED_FIELD": "shut",
        "PLANT_FLOW_FIELD": "feeds",
        "DIVERSITY": "none",
    }


def legends(result, theme):
    """For each feature, the labels of the rules that draw it."""
    assert result.styleManager().currentStyle() == theme or result.styleManager().setCurrentStyle(
        theme
    )
    renderer, context = result.renderer().clone(), QgsRenderContext()
    context.setExpressionContext(QgsExpressionContext())
    context.expressionContext().appendScope(result.createExpressionContextScope())
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, result.fields())
    found = []
    for feature in result.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found.append({labels[key] for key in keys if key in labels})
    renderer.stopRender(context)
    return found


def headings(path):
    return re.findall("<h2>(.*?)</h2>", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx"])
def test_every_output_is_replaced_by_a_rerun(tmp_path, suffix):
    outputs = {f"OUTPUT_{name}": str(tmp_path / f"{name.lower()}.{suffix}") for name in ALL}
    if suffix == "gpkg":
        outputs = dict.fromkeys(outputs, str(tmp_path / "all.gpkg"))
    if suffix == "shp":
        outputs["OUTPUT_STATES"] = str(tmp_path / "states.dbf")
    outputs["OUTPUT_REPORT"] = str(tmp_path / "report.html")
    outputs["OUTPUT_QUANTITIES"] = str(tmp_path / "tables.xlsx")
    for load in (100, 50):
        results = run({**ring(), **outputs, "LOAD_PCT": load}, "simulate")
        heat = [float(row["heat_kw"]) for row in rows(results["OUTPUT_PLANTS"])]
        assert (len(heat), sum(heat)) == (2, pytest.approx(results["PLANT_HEAT_KW"]))
        assert sum(heat) - results["HEAT_LOSS_KW"] == pytest.approx(4.2 * load, rel=0.03)
        hours = [float(row["hours_a"]) for row in rows(results["OUTPUT_STATES"])]
        assert sum(hours) == pytest.approx(8760)
        del results


def test_a_result_can_be_simulated_again():
    first = run({**ring(), **in_memory(*ALL)}, "simulate")
    given = {"PIPES": first["OUTPUT_PIPES"], "CONSUMERS": first["OUTPUT_CONSUMERS"]}
    again = run({**ring(), **given, **in_memory(*ALL)}, "simulate")
    assert again["PUMP_HEAD_BAR"] == pytest.approx(first["PUMP_HEAD_BAR"])
    for key in ("OUTPUT_PIPES", "OUTPUT_CONSUMERS"):
        assert again[key].fields().names() == first[key].fields().names()


def test_every_theme_draws_every_pipe_and_consumer():
    results = run({**ring(), **in_memory(*ALL)}, "simulate")
    pipes, consumers = results["OUTPUT_PIPES"], results["OUTPUT_CONSUMERS"]
    themes = set(pipes.styleManager().styles())
    assert {"Flow", "Supply areas", "Spare load", "Load cut off by a failure"} <= themes
    assert "Net present value" not in themes
    for theme in themes:
        for row, drawn in zip(rows(pipes), legends(pipes, theme)):
            assert ("Direction of the supply" in drawn) == (row["status"] == "ok")
            assert len(drawn - {"Direction of the supply"}) == 1, (theme, row)
            assert ("Shut" in drawn) == bool(row["shut"])
            assert ("No flow" in drawn) == (row["src_fid"] >= 7)
    for theme in consumers.styleManager().styles():
        drawn = legends(consumers, theme)
        assert (all(drawn), drawn[2]) == (True, {"Cut off"})
    first, second = "Plant (south-west)", "Plant (north-east)"
    assert legends(consumers, "Supply areas")[:2] == [{f"{first}, mixed"}, {first}]
    assert legends(results["OUTPUT_PLANTS"], "Status") == [{first}, {second}]


def test_a_tree_has_arrows_only_in_the_flow_theme():
    pipes = run({**tee(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    themes = pipes.styleManager().styles()
    assert [t for t in themes if "Direction of the supply" in legends(pipes, t)[0]] == ["Flow"]
    assert not {"Supply areas", "Spare load", "Load cut off by a failure"} & set(themes)


def test_the_papers_of_a_simulation_have_no_money(tmp_path):
    report, book = tmp_path / "report.html", tmp_path / "tables.xlsx"
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(book)}
    results = run({**ring(), **papers, "LOAD_PCT": 60}, "simulate")
    page = report.read_text(encoding="utf-8")
    assert {"Heat fed", "Plants", "Pressure profile", "States of the year"} <= set(headings(report))
    assert "At 60 % of the peak load. Closed rings: 2. Shut pipes: 1." in page
    assert "In this state the network breaks limits." in page
    for text in (page, summary_line(results)):
        assert not re.search(r"EUR|Investment|\bnan\b|at peak<|<b>Mill", text)
    plants = rows(QgsVectorLayer(f"{book}|layername=Plants"))
    assert sum(row["Heat fed [kW]"] for row in plants) == pytest.approx(results["PLANT_HEAT_KW"])
    mill = rows(QgsVectorLayer(f"{book}|layername=Consumers"))[0]
    shares = [mill[f"Share of the heat from plant {fid} [%]"] for fid in (1, 2)]
    assert sum(shares) == pytest.approx(100)


def test_the_report_lists_the_weakest_places(tmp_path):
    report = tmp_path / "report.html"
    results = run({**ring(), **in_memory(*ALL), "OUTPUT_REPORT": str(report)}, "simulate")

    def first_row(title):
        body = report.read_text(encoding="utf-8").split(f"<h2>{title}</h2>")[1]
        return re.findall("<td>(.*?)</td>", body.split("<tbody>")[1].split("</tr>")[0])

    tightest = min(rows(results["OUTPUT_CONSUMERS"])[:2], key=lambda row: row["spare_kw"])
    assert first_row("Least spare load")[0] == escape(tightest["name"])
    assert f"{tightest['spare_kw']:,.0f}" in first_row("Least spare load")
    worst = max(row["cut_kw"] for row in rows(results["OUTPUT_PIPES"]))
    assert first_row("Worst failures")[-1] == f"{worst:,.0f}"


def test_a_design_of_plants_that_share_water_says_that_it_has_no_bound(tmp_path):
    given = {key: ring()[key] for key in ("PIPES", "CONSUMERS", "PLANT", "LOAD_FIELD")}
    report = tmp_path / "report.html"
    papers = {"OUTPUT_REPORT": str(report), "OUTPUT_QUANTITIES": str(tmp_path / "bill.xlsx")}
    results = run({**given, **papers, "DN_FIELD": "dn"})
    page = report.read_text(encoding="utf-8")
    assert (results["GAP_PCT"], "Plants" in headings(report)) == (None, True)
    assert "There is no lower bound" in page
    assert not re.search(r"\bnan\b", page)


def test_the_labels_on_the_map_name_the_plants_as_their_legend_does():
    results = run({**ring(), **in_memory(*ALL)}, "simulate")
    results["OUTPUT_CONSUMERS"].styleManager().setCurrentStyle("Supply areas")
    for key in ("OUTPUT_PLANTS", "OUTPUT_CONSUMERS"):
        context = results[key].createExpressionContext()
        context.lastScope().setVariable("map_scale", 100)
        context.setFeature(next(results[key].getFeatures()))
        label = QgsExpression(results[key].labeling().settings().fieldName)
        assert label.evaluate(context).startswith("Plant (south-west)")
