"""Results in files and in memory: complete, styled, and never half written."""

import itertools
import os

import pytest
from pytest import approx
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QSize

from headless import run_algorithm
from helpers import written
from qgis_helpers import TABLES, in_memory, in_one_file, layer, rows, run, saved, tee

from heatmains.engine.results.fields import FIELDS
from heatmains.plugin.symbols import ALARM

# What scripts and saved projects rely on
PROMISED = {
    "PIPES": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s dn "
    "product inner_mm vel_m_s grad_pa_m dp_s_kpa dp_r_kpa p_max_bar p_min_bar loss_w_m "
    "loss_kw loss_mwh_a cost status",
    "NODES": "node_id kind z_m p_s_bar p_r_bar dp_bar t_s_c t_r_c margin_bar status",
    "CONSUMERS": "src_fid node_id load_kw flow_kg_s dp_bar valve_bar t_s_c t_r_c critical status",
    "FITTINGS": "kind pipe_id dn z_m",
    "PROBLEMS": "code severity message value limit_val layer src_fid state station",
}


def rich_pipes():
    fields = "fid:int status:string geom:string Straßenname_lang:string "
    fields += "Straßenname_kurz:string laid:date paved:boolean"
    day = QDate(1999, 5, 4)
    return layer(
        "LineString",
        "pipes",
        fields,
        ("LineString(200 0, 0 0)", 7, "geplant", "x", "Große Straße", "Gr.", day, True),
        ("LineString(100 0, 100 80)", 7, None, "y", "Weg", "W.", day, False),
    )


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson", None])
def test_no_row_and_no_field_is_lost(tmp_path, suffix):
    outputs = (
        {f"OUTPUT_{name}": str(tmp_path / f"{name}{suffix}") for name in TABLES}
        if suffix
        else in_memory()
    )
    results = run({**tee(), "PIPES": rich_pipes(), **outputs})
    for name, fields in PROMISED.items():
        assert set(fields.split()) <= set(results[f"OUTPUT_{name}"].fields().names())
    pipes = sorted(rows(results["OUTPUT_PIPES"]), key=lambda pipe: pipe["src_fid"])
    assert [list(pipe.values())[-7:-1] for pipe in pipes] == [
        *[[7, "geplant", "x", "Große Straße", "Gr.", QDate(1999, 5, 4)]] * 2,
        [7, None, "y", "Weg", "W.", QDate(1999, 5, 4)],
    ]
    assert [bool(pipe["paved"]) for pipe in pipes] == [True, True, False]
    assert [(pipe["status"], pipe["in_status"]) for pipe in pipes][1:] == [
        ("ok", "geplant"),
        ("ok", None),
    ]
    assert sum(pipe["loss_kw"] for pipe in pipes) == approx(results["HEAT_LOSS_KW"])
    first = next(results["OUTPUT_PIPES"].getFeatures()).geometry()
    assert first.vertexAt(0).x() < first.vertexAt(1).x(), "drawn in the direction of supply"


def test_field_names_fit_a_shapefile():
    assert max(map(len, FIELDS)) <= 10


def test_a_result_can_be_designed_again(tmp_path):
    first = run({**tee(), **in_one_file(tmp_path / "first.gpkg")})
    again = {
        "PIPES": first["OUTPUT_PIPES"],
        "CONSUMERS": first["OUTPUT_CONSUMERS"],
        "DN_FIELD": "dn",
    }
    second = run({**tee(), **again, **in_one_file(tmp_path / "second.gpkg")})
    assert second["LIFE_CYCLE_COST"] == approx(first["LIFE_CYCLE_COST"])
    assert second["OUTPUT_PIPES"].fields().names() == first["OUTPUT_PIPES"].fields().names()


def test_a_gap_stands_out_from_the_consumers_that_it_cuts_off():
    lines = ("LineString(0 0, 200 0)",), ("LineString(100 3, 100 500)",)
    houses = ("Point(200 0)", 50), ("Point(100 500)", 50)
    given = {
        **tee(),
        "PIPES": layer("LineString", "pipes", "", *lines),
        "CONSUMERS": layer("Point", "houses", "kw:double", *houses),
    }
    problems = run({**given, **in_memory("PROBLEMS")}, "inspect")["OUTPUT_PROBLEMS"]
    drawn = {
        rule.label(): [
            each["layer"]
            for each in problems.getFeatures(rule.filterExpression())
            if each["code"] == "unconnected"
        ]
        for rule in problems.renderer().rootRule().children()
    }
    assert (drawn["Gap in a line"], drawn["Warning"]) == (["pipes"], ["houses"])


def test_styles_are_saved_inside_a_geopackage(tmp_path):
    for _ in range(2):
        pipes = run({**tee(), "OUTPUT_PIPES": str(tmp_path / "pipes.gpkg")})["OUTPUT_PIPES"]
    count, _, names, *_ = pipes.listStylesInDatabase()
    assert sorted(names[:count]) == [
        "Flow",
        "Gradient",
        "Heat density",
        "Heat loss",
        "Net present value",
        "Pressure",
        "Size",
        "Velocity",
    ]
    rules = pipes.renderer().rootRule().children()
    assert [rule.label() for rule in rules] == [
        f"DN {dn}" for dn in sorted({p["dn"] for p in rows(pipes)})
    ]
    assert [rule.symbol().width() for rule in rules] == sorted(
        {rule.symbol().width() for rule in rules}
    )
    assert pipes.labelsEnabled()
    assert pipes.attributeAlias(pipes.fields().indexOf("p_max_bar")) == "Highest pressure [bar(a)]"


def picture(*layers):
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(300, 200))
    settings.setExtent(layers[0].extent().buffered(20))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [image.pixelColor(x, y).name() for x in range(300) for y in range(200)]


def test_a_violation_shows_in_every_theme_and_units_in_the_legends():
    assert ALARM not in picture(run({**tee(), **in_memory()})["OUTPUT_PIPES"])
    pipes = run({**tee(), "MAX_PRESSURE_BAR": 2.5, **in_memory()})["OUTPUT_PIPES"]
    units = {
        "Size": "DN",
        "Pressure": "bar(a)",
        "Gradient": "Pa/m",
        "Velocity": "m/s",
        "Heat loss": "W/m",
    }
    for theme, unit in units.items():
        assert pipes.styleManager().setCurrentStyle(theme)
        colours = picture(pipes)
        assert colours.count(ALARM) > 1000
        assert len(set(colours)) > 5
        assert all(unit in rule.label() for rule in pipes.renderer().rootRule().children()[1:])


def test_a_file_that_processing_loads_gets_its_themes(tmp_path, project):
    wanted = QgsProcessingOutputLayerDefinition(str(tmp_path / "pipes.shp"), project)
    results, context = run_algorithm("design", {**tee(), "OUTPUT_PIPES": wanted})
    pipes = QgsVectorLayer(results["OUTPUT_PIPES"])
    assert pipes.labelsEnabled(), "from the .qml beside it"
    context.layerToLoadOnCompletionDetails(
        results["OUTPUT_PIPES"]
    ).postProcessor().postProcessLayer(pipes, context, None)
    assert len(pipes.styleManager().styles()) == 8


def test_markup_stays_text_in_map_tips():
    given = tee()
    given["CONSUMERS"].setName("<img src=x> [% 1 + 1 %]")
    given["CONSUMERS"].dataProvider().changeAttributeValues({1: {0: -1}})
    found = run({**given, **in_memory()})["OUTPUT_PROBLEMS"]
    context = QgsExpressionContext()
    context.setFeature(next(found.getFeatures()))
    assert "“&lt;img src=x&gt; [% 1 + 1 %]”" in QgsExpression.replaceExpressionText(
        found.mapTipTemplate(), context
    )


def test_tables_share_a_geopackage_with_the_input(tmp_path):
    given, path = tee(), tmp_path / "project.gpkg"
    given["PIPES"] = saved(given["PIPES"], path, table="drawn")
    results = run({**given, **in_one_file(path)})
    assert [results[f"OUTPUT_{name}"].featureCount() for name in ("PIPES", "NODES")] == [3, 4]
    assert QgsVectorLayer(given["PIPES"]).featureCount() == 2
    for output in (str(path), f"{path}|layername=DRAWN"):
        with pytest.raises(QgsProcessingException, match="would overwrite the input"):
            run({**given, "OUTPUT_NODES": output})


def test_other_tables_of_a_geopackage_stay(tmp_path):
    path = tmp_path / "project.gpkg"
    kept = [saved(tee()[key], path, table=key) for key in ("PIPES", "PLANT")]
    assert run({**tee(), "OUTPUT_NODES": str(path)})["OUTPUT_NODES"].featureCount() == 4
    assert [QgsVectorLayer(each).featureCount() for each in kept] == [2, 1]


def test_other_clashes_of_outputs_are_refused(tmp_path):
    given = tee()
    given["PIPES"] = saved(given["PIPES"], tmp_path / "pipes.shp")
    (tmp_path / "link.shp").symlink_to(tmp_path / "pipes.shp")
    (tmp_path / "folder.gpkg").mkdir()
    for outputs, message in (
        ({"OUTPUT_PIPES": str(tmp_path / "link.shp")}, "would overwrite the input"),
        ({"OUTPUT_PIPES": str(tmp_path / "pipes.dbf")}, "would overwrite the input"),
        (
            {"OUTPUT_PIPES": str(tmp_path / "a.shp"), "OUTPUT_NODES": str(tmp_path / "a.shp")},
            "like another output",
        ),
        ({"OUTPUT_PIPES": str(tmp_path / "nowhere" / "a.gpkg")}, "folder does not exist"),
        ({"OUTPUT_PIPES": str(tmp_path / "folder.gpkg")}, "cannot be written"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run({**given, **outputs})


@pytest.fixture
def earlier(tmp_path):
    """Outputs of every kind, and a check that they are still as the first run left them."""
    outputs = {**in_one_file(tmp_path / "all.gpkg"), "OUTPUT_NODES": str(tmp_path / "nodes.shp")}
    outputs["OUTPUT_REPORT"] = str(tmp_path / "report.html")

    def state():
        tables = [
            rows(QgsVectorLayer(f"{tmp_path / 'all.gpkg'}|layername={name}"))
            for name in ("pipes", "layer_styles")
        ]
        return tables, {
            file.name: file.read_bytes() for file in tmp_path.iterdir() if ".gpkg" not in file.name
        }

    run_algorithm("design", {**tee(), **outputs})
    before = state()
    return {**tee(), **outputs, "SUPPLY_TEMP_C": 95}, lambda: state() == before


@pytest.mark.slow
def test_a_run_cancelled_at_any_point_leaves_earlier_results_whole(earlier):
    parameters, unchanged = earlier
    for last in itertools.count(0, 4):
        calls = itertools.count()
        try:
            run_algorithm(
                "design", parameters, lambda *_, calls=calls, last=last: next(calls) >= last
            )
        except QgsProcessingException as stop:
            assert "Cancelled" in str(stop)
            assert unchanged(), last
        else:
            break
    assert last > 50
    assert not unchanged()


def test_a_late_failure_leaves_earlier_results_whole(earlier, tmp_path, monkeypatch):
    parameters, unchanged = earlier
    with pytest.raises(QgsProcessingException, match=r"ends in \.xlsx"):
        run({**parameters, "OUTPUT_QUANTITIES": str(tmp_path / "bill.doc")})
    assert unchanged()

    def locked_report(source, target, replace=os.replace):
        if str(source) == parameters["OUTPUT_REPORT"]:  # as on Windows, while a viewer has it open
            raise PermissionError(13, "Permission denied", str(source))
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked_report)
    with pytest.raises(QgsProcessingException, match=r"report\.html” cannot be written"):
        run(parameters)
    assert unchanged()


def test_a_route_goes_into_the_design_as_it_is(tmp_path):
    given = tee()
    routed = run(
        {**given, "STREETS": given["PIPES"], "OUTPUT_PIPES": str(tmp_path / "route.shp")}, "route"
    )
    assert "MWh/(m·a)" in routed["OUTPUT_PIPES"].renderer().rootRule().children()[0].label()
    assert run({**given, "PIPES": routed["OUTPUT_PIPES"]})["LIFE_CYCLE_COST"] == approx(
        run(given)["LIFE_CYCLE_COST"]
    )


@pytest.mark.parametrize("name", ["table.gpkg", "table.xlsx", None])
def test_the_catalogue_table(tmp_path, name):
    """Kristjansson and Bøhm's twin: about 800 kW at 100 Pa/m, and 18.08 W/m."""
    text = "name,dn,inner_mm,roughness_mm,cost_per_m,layout,outer_mm,foam_mm,casing_mm,"
    text += "gap_mm,foam_w_mk\nB,80,82.5,0.05,700,twin,88.9,248.3,256,25.1,0.0265"
    settings = {"CATALOGUE_FILE": written(tmp_path, text), "RETURN_TEMP_C": 40, "COVER_M": 0.5}
    output = str(tmp_path / name) if name else "TEMPORARY_OUTPUT"
    (row,) = rows(run({**settings, "OUTPUT": output}, "catalogue")["OUTPUT"])
    assert (row["cap_kw"], row["loss_w_m"]) == (approx(800, rel=0.05), approx(18.08, rel=0.005))
