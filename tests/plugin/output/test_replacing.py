"""A run replaces only what the plugin made, or what it was told to replace."""

import shutil
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from headless import run_algorithm
from qgis_helpers import changed, contents, layer, refusal, rows, run, saved, slope, sql, tee
from towns import CRS, ORIGIN

from heatmains.plugin.output.ownership import has_result_fields

SHAPEFILE = ("shp", "shx", "dbf", "prj", "cpg")


def notes():
    return layer("None", "notes", "note:string", (None, "keep me"))


def add_view(path, name, table):
    sql(
        path,
        f"CREATE VIEW {name} AS SELECT * FROM {table}",
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) "
        f"SELECT '{name}', data_type, '{name}', srs_id FROM gpkg_contents "
        f"WHERE table_name = '{table}'",
        f"INSERT INTO gpkg_geometry_columns SELECT '{name}', column_name, geometry_type_name, "
        f"srs_id, z, m FROM gpkg_geometry_columns WHERE table_name = '{table}'",
    )
    return f"{path}|layername={name}"


def vrt(path, source):
    path.write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="{Path(source).stem}">'
        f'<SrcDataSource relativeToVRT="1">{source}</SrcDataSource>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    return str(path)


def houses_as_text(path):
    x, y = ORIGIN
    path.write_text(f"x,y,kw\n{x + 200},{y},300\n{x + 100},{y + 80},120\n")
    uri = f"{path.as_uri()}?delimiter=,&xField=x&yField=y&crs={CRS}"
    return QgsVectorLayer(uri, "houses", "delimitedtext")


@pytest.fixture
def crowded(tmp_path):
    """Inputs of many kinds, among files and tables that have nothing to do with the run."""
    given = tee()
    other = given["PLANT"]
    for name in ("roads.shp", "survey.tab", "cables.geojson", "book.xlsx", "store.sqlite"):
        saved(other if "book" not in name else notes(), tmp_path / name)
    for name in ("network.qml", "network.qmd", "roads.qml", "houses.qml", "houses.csvt", "own.qml"):
        (tmp_path / name).write_text("Real,Real,Real" if "csvt" in name else f"<qgis>{name}</qgis>")
    saved(other, tmp_path / "mine.gpkg", table="parcels")
    QgsVectorLayer(saved(other, tmp_path / "same.gpkg")).saveStyleToDatabase("Size", "", True, "")
    project = tmp_path / "project.gpkg"
    gdal.Translate(str(project), slope(), creationOptions=["RASTER_TABLE=terrain"])
    plant = saved(other, project, table="plant")
    saved(notes(), project, table="notes")
    add_view(project, "plants", "plant")
    gdal.Translate(str(tmp_path / "tiles.gpkg"), slope())
    with zipfile.ZipFile(tmp_path / "packed.zip", "w") as archive:
        for suffix in SHAPEFILE:
            archive.write(tmp_path / f"roads.{suffix}", f"roads.{suffix}")
    return {
        **given,
        "PIPES": saved(given["PIPES"], tmp_path / "network.shp"),
        "CONSUMERS": houses_as_text(tmp_path / "houses.csv"),
        "PLANT": plant,
        "DEM": QgsRasterLayer(f"GPKG:{project}:terrain"),
        "CONFLICT_LAYERS": [
            QgsVectorLayer(f"/vsizip/{tmp_path}/packed.zip/roads.shp"),
            vrt(tmp_path / "virtual.vrt", "cables.geojson"),
        ],
    }


@pytest.mark.parametrize(
    ("outputs", "wanted"),
    [
        (
            {"PIPES": "mine.gpkg", "NODES": "same.gpkg", "CONSUMERS": "tiles.gpkg"},
            "mine.gpkg|mine same.gpkg|heatmains_nodes tiles.gpkg|heatmains_consumers",
        ),
        (
            {"PIPES": "project.gpkg|layername=sized", "NODES": "new.gpkg", "PROBLEMS": "new.gpkg"},
            "project.gpkg|sized new.gpkg|nodes new.gpkg|problems",
        ),
        (
            {"PIPES": "network.geojson", "NODES": "roads.fgb", "CONSUMERS": "houses.geojson"},
            "network.geojson roads.fgb houses.geojson",
        ),
        (
            {"PIPES": "packed.kml", "NODES": "virtual.geojson", "FITTINGS": "own.geojson"},
            "packed.kml virtual.geojson own.geojson",
        ),
        (
            {"PIPES": "network.csv", "NODES": "survey.mif", "QUANTITIES": "network.xlsx"},
            "network.csv survey.mif survey.mid network.xlsx",
        ),
        (
            {"PIPES": "design.shp", "QUANTITIES": "design.csv", "REPORT": "design.html"},
            " ".join(f"design.{suffix}" for suffix in (*SHAPEFILE, "qml", "csv", "html")),
        ),
    ],
)
def test_only_the_named_outputs_change(crowded, tmp_path, outputs, wanted):
    outputs = {f"OUTPUT_{key}": str(tmp_path / name) for key, name in outputs.items()}
    before, wanted = contents(tmp_path), set(wanted.split())
    for supply in (80, 95):
        results = run({**crowded, **outputs, "SUPPLY_TEMP_C": supply})
        after = contents(tmp_path)
        styles = {key for key in after if key.count("|") == 2 and key.rpartition("|")[0] in wanted}
        assert changed(before, after) == wanted | styles
        assert sum(float(pipe["length_m"]) for pipe in rows(results["OUTPUT_PIPES"])) > 280
        assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("key", "name", "message"),
    [
        ("PIPES", "book.xlsx", "its table “book” would be lost"),
        ("PIPES", "book.xlsx|layername=pipes", "its table “book” would be lost"),
        ("QUANTITIES", "book.xlsx", "its table “book” would be lost"),
        ("PIPES", "store.sqlite", "its table “store” would be lost"),
        ("PIPES", "project.gpkg|layername=terrain", "a raster, a view or"),
        ("PIPES", "project.gpkg|layername=plants", "a raster, a view or"),
        ("PIPES", "same.gpkg|layername=layer_styles", "a raster, a view or"),
        ("PIPES", "project.gpkg|layername=Plant", "would overwrite the input"),
        ("PIPES", "cables.geojson", "would overwrite the input"),
        ("PIPES", "houses.csv", "would overwrite the input"),
        ("PIPES", "roads.dbf", "it would change “roads.shp”"),
        ("REPORT", "packed.zip", "would overwrite the input"),
        ("REPORT", "network.qml", "would overwrite the input"),
        ("REPORT", "network.prj", "would overwrite the input"),
        ("REPORT", "mine.gpkg", "holds only layers"),
    ],
)
def test_an_output_that_would_cost_data_is_refused(crowded, tmp_path, key, name, message):
    before = contents(tmp_path)
    assert message in refusal({**crowded, f"OUTPUT_{key}": str(tmp_path / name)})
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("make", "other"),
    [
        (lambda stem: saved(notes(), stem.with_suffix(".shp")), "site.dbf"),
        (lambda stem: gdal.Translate(f"{stem}.asc", slope(), format="AAIGrid"), "site.prj"),
        (lambda stem: stem.with_suffix(".csv").write_text('WKT,a\n"POINT (1 2)",3\n'), "site.csv"),
    ],
)
def test_a_shapefile_takes_no_sidecar_from_a_neighbour(tmp_path, make, other):
    make(tmp_path / "site")
    before = contents(tmp_path)
    message = refusal({**tee(), "OUTPUT_PIPES": str(tmp_path / "site.shp")})
    assert f"it would change “{other}”" in message
    assert contents(tmp_path) == before


def test_a_new_csv_file_takes_no_types_from_a_neighbour(tmp_path):
    (tmp_path / "site.tsv").write_text("a\tb\n1\t2\n")
    (tmp_path / "site.csvt").write_text("Integer,Real")
    assert "change “site.csvt”" in refusal({**tee(), "OUTPUT_PIPES": str(tmp_path / "site.csv")})


@pytest.mark.parametrize("suffixes", [("shp", "dbf"), ("dbf", "shp")])
def test_two_outputs_share_no_sidecar(tmp_path, suffixes):
    paths = (str(tmp_path / f"a.{suffix}") for suffix in suffixes)
    outputs = dict(zip(("OUTPUT_PIPES", "OUTPUT_NODES"), paths))
    assert "like another output" in refusal({**tee(), **outputs})


def test_sidecars_of_the_replaced_rows_go_with_them(tmp_path):
    outputs = {"OUTPUT_PIPES": str(tmp_path / "a.shp"), "OUTPUT_NODES": str(tmp_path / "b.csv")}
    pipes = run({**tee(), **outputs})["OUTPUT_PIPES"]
    assert pipes.dataProvider().createSpatialIndex()
    del pipes
    (tmp_path / "b.csvt").write_text("Integer,Integer,Integer,Integer")
    (tmp_path / "a.shp").unlink()  # as a script may do before it runs again
    before = set(contents(tmp_path))
    run({**tee(), **outputs})
    assert before - set(contents(tmp_path)) == {"a.qix", "b.csvt"}


@pytest.mark.parametrize("name", ["other.gpkg", "other.xlsx", "other.sqlite"])
def test_a_file_that_is_not_what_its_suffix_says_stays(tmp_path, name):
    (tmp_path / name).write_bytes(b"encrypted" * 200)
    assert "cannot be read as" in refusal({**tee(), "OUTPUT_PIPES": str(tmp_path / name)})
    assert contents(tmp_path) == {name: b"encrypted" * 200}
    (tmp_path / name).write_bytes(b"")
    assert len(rows(run({**tee(), "OUTPUT_PIPES": str(tmp_path / name)})["OUTPUT_PIPES"])) == 3


def test_a_database_named_as_a_geopackage_stays(tmp_path):
    sql(tmp_path / "other.gpkg", "CREATE TABLE mine (a)", "INSERT INTO mine VALUES (1)")
    before = (tmp_path / "other.gpkg").read_bytes()
    assert "cannot be read as" in refusal({**tee(), "OUTPUT_PIPES": str(tmp_path / "other.gpkg")})
    assert (tmp_path / "other.gpkg").read_bytes() == before


def test_a_rerun_replaces_its_own_table_and_keeps_the_plain_path(tmp_path):
    path = tmp_path / "out.gpkg"
    for key in ("OUTPUT_PIPES", "OUTPUT_PIPES", "OUTPUT_NODES"):
        assert run_algorithm("design", {**tee(), key: str(path)})[0][key] == str(path)
    assert set(contents(tmp_path)) == {"out.gpkg|out", "out.gpkg|out|Status"}
    assert len(rows(QgsVectorLayer(str(path)))) == 4


def test_results_of_the_first_release_are_known_by_their_fields():
    for fields in (
        "pipe_id src_fid from_node to_node",
        "node_id kind z_m p_s_bar",
        "src_fid node_id load_kw flow_kg_s",
        "src_fid node_id load_kw heat_mwh_a",
        "code severity message value",
        "kind pipe_id dn z_m",
        "product dn layout inner_mm",
    ):
        assert has_result_fields(fields.split())
    assert not has_result_fields(["pipe_id", "dn", "length_m", "status", "cost"])


def test_a_users_copy_of_a_result_and_a_table_under_its_old_styles_stay(tmp_path):
    pipes = run({**tee(), "OUTPUT_PIPES": str(tmp_path / "old.gpkg")})["OUTPUT_PIPES"]
    saved(pipes, tmp_path / "copy.gpkg")
    del pipes
    saved(tee()["PLANT"], tmp_path / "old.gpkg")
    before = contents(tmp_path)
    run({**tee(), "OUTPUT_PIPES": str(tmp_path / "copy.gpkg")})
    run({**tee(), "OUTPUT_PIPES": str(tmp_path / "old.gpkg")})
    assert not changed(before, contents(tmp_path)) & set(before)


def test_a_table_that_appears_during_the_run_stays(tmp_path):
    path, plant = tmp_path / "out.gpkg", tee()["PLANT"]

    def save_meanwhile(share, stage):
        if not path.exists():
            saved(plant, path)

    with pytest.raises(Exception, match="its table “out” would be lost"):
        run({**tee(), "OUTPUT_PIPES": str(path)}, observer=save_meanwhile)
    assert len(rows(QgsVectorLayer(str(path)))) == 1


def test_a_named_table_is_replaced(tmp_path):
    named = saved(notes(), tmp_path / "mine.gpkg", table="Pipes")
    assert len(rows(run({**tee(), "OUTPUT_PIPES": named})["OUTPUT_PIPES"])) == 3


def test_styles_that_the_user_saved_stay(tmp_path):
    outputs = {"OUTPUT_PIPES": str(tmp_path / "a.gpkg"), "OUTPUT_NODES": str(tmp_path / "b.shp")}
    results = run({**tee(), **outputs})
    results["OUTPUT_PIPES"].saveStyleToDatabase("Mine", "", True, "")
    results["OUTPUT_NODES"].saveNamedStyle(str(tmp_path / "b.qml"))
    del results
    sql(  # what saving over one of the plugin's styles does
        tmp_path / "a.gpkg",
        "UPDATE layer_styles SET styleQML = (SELECT styleQML FROM layer_styles "
        "WHERE styleName = 'Mine') WHERE styleName = 'Size'",
    )
    before = contents(tmp_path)
    for _ in range(2):
        run({**tee(), **outputs, "SUPPLY_TEMP_C": 95})
    differing = changed(before, contents(tmp_path))
    assert not differing & {"a.gpkg|a|Mine", "a.gpkg|a|Size", "b.qml"}
    assert {"a.gpkg|a", "a.gpkg|a|Size (HeatMains)", "b.dbf"} <= differing
    defaults = sql(tmp_path / "a.gpkg", "SELECT styleName FROM layer_styles WHERE useAsDefault")
    assert defaults == [("Mine",)]


def test_its_own_style_file_follows_the_result(tmp_path):
    for size in (50, 80):
        pipes = layer("LineString", "p", "d:int", ("LineString(0 0, 200 0)", size))
        run({**tee(), "PIPES": pipes, "DN_FIELD": "d", "OUTPUT_PIPES": str(tmp_path / "a.shp")})
        assert f'label="DN {size}"' in (tmp_path / "a.qml").read_text(encoding="utf-8")


def test_the_style_of_a_result_that_is_now_the_input_stays(tmp_path):
    run({**tee(), "OUTPUT_PIPES": str(tmp_path / "a.shp")})
    before = contents(tmp_path)
    run({**tee(), "PIPES": str(tmp_path / "a.shp"), "OUTPUT_NODES": str(tmp_path / "a.geojson")})
    assert changed(before, contents(tmp_path)) == {"a.geojson"}


def test_inputs_behind_other_layers_are_not_overwritten(tmp_path, project):
    given, store = tee(), tmp_path / "all.gpkg"
    drawn = saved(given["PIPES"], store, table="drawn")
    shapefile = saved(given["PIPES"], tmp_path / "drawn.shp")
    vrt(tmp_path / "inner.vrt", "drawn.shp")
    (tmp_path / "outer.vrt").write_text(
        Path(vrt(tmp_path / "outer.vrt", "drawn.shp")).read_text().replace("drawn.shp", "inner.vrt")
    )
    table = project.addMapLayer(QgsVectorLayer(saved(notes(), tmp_path / "notes.csv")))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("note")
    join.setTargetFieldName("street")
    assert given["PIPES"].addJoin(join)
    gdal.Translate(str(tmp_path / "grid.csv"), slope(), format="XYZ")
    gdal.Translate(str(tmp_path / "dem.vrt"), str(tmp_path / "grid.csv"), outputSRS=CRS)
    lite = saved(tee()["PIPES"], tmp_path / "lite.sqlite", table="drawn")
    appended = QgsProcessingOutputLayerDefinition(drawn)
    appended.setRemappingDefinition(QgsRemappingSinkDefinition())
    view = add_view(store, "shown", "drawn")
    before = contents(tmp_path)
    for inputs, output in (
        ({"PIPES": view}, drawn),
        ({"PIPES": str(store)}, drawn),
        ({"PIPES": drawn}, appended),
        ({"PIPES": str(tmp_path / "outer.vrt")}, shapefile),
        ({"PIPES": f"{tmp_path}|layername=drawn"}, shapefile),
        ({"PIPES": given["PIPES"]}, table.source()),
        ({"PIPES": lite}, f"ogr:dbname='{tmp_path / 'lite.sqlite'}' table=\"drawn\" (geom)"),
        ({"DEM": str(tmp_path / "dem.vrt")}, str(tmp_path / "grid.csv")),
    ):
        message = refusal({**tee(), **inputs, "OUTPUT_PIPES": output})
        assert "would overwrite the input" in message, inputs
    assert contents(tmp_path) == before


@pytest.mark.parametrize("table", ["", "|layername=sized"])
def test_a_new_table_in_the_geopackage_of_the_dem(tmp_path, table):
    path = str(tmp_path / "dem.gpkg")
    gdal.Translate(path, slope())
    before = contents(tmp_path)
    for _ in range(2):
        nodes = run({**tee(), "DEM": path, "OUTPUT_NODES": path + table})["OUTPUT_NODES"]
        assert sorted(round(node["z_m"]) for node in rows(nodes)) == [300, 310, 310, 320]
    assert not changed(before, contents(tmp_path)) & set(before)


def test_a_new_table_beside_the_only_one_of_an_input(tmp_path):
    path = saved(tee()["PIPES"], tmp_path / "pipes.gpkg")
    pipes = QgsVectorLayer(path)
    for _ in range(2):
        results = run({**tee(), "PIPES": pipes, "OUTPUT_PIPES": f"{path}|layername=sized"})
        assert (len(rows(QgsVectorLayer(path))), len(rows(results["OUTPUT_PIPES"]))) == (2, 3)


def test_a_named_table_joins_the_others_of_an_sqlite_file(tmp_path):
    kept = saved(tee()["PLANT"], tmp_path / "store.sqlite", table="plant")
    for _ in range(2):
        output = f"{tmp_path / 'store.sqlite'}|layername=sized"
        assert len(rows(run({**tee(), "OUTPUT_PIPES": output})["OUTPUT_PIPES"])) == 3
    assert len(rows(QgsVectorLayer(kept))) == 1


def test_named_sheets_share_a_workbook_until_the_user_adds_one(tmp_path):
    book = tmp_path / "book.xlsx"
    outputs = {f"OUTPUT_{name}": f"{book}|layername={name}" for name in ("PIPES", "NODES")}
    for _ in range(2):
        assert [len(rows(run({**tee(), **outputs})[key])) for key in outputs] == [3, 4]
    run({**tee(), "OUTPUT_QUANTITIES": str(tmp_path / "bill.xlsx")})
    for path, wanted in ((book, outputs), (tmp_path / "bill.xlsx", None)):
        saved(notes(), path, table="prices")
        copy = shutil.copy(path, tmp_path / "copy")
        assert "would be lost" in refusal({**tee(), **(wanted or {"OUTPUT_QUANTITIES": str(path)})})
        assert path.read_bytes() == copy.read_bytes()
