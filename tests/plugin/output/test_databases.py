"""Input from and outputs into a real PostGIS server and SpatiaLite."""

from contextlib import closing

import pytest
from osgeo import gdal, ogr
from pytest import approx
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerExporter,
)

from databases import KEYS, PASSWORD
from headless import run_algorithm
from qgis_helpers import TABLES, in_memory, refusal, rows, run, tee

from heatmains.plugin.output import server_table
from heatmains.plugin.output.datasets import execute, gdal_options


def opened(text):
    """As Processing opens an output, for the map or for a model's next step."""
    context = QgsProcessingContext()
    found = QgsProcessingUtils.mapLayerFromString(text, context)
    assert found is not None and found.isValid()
    return context.takeResultLayer(found.id())


def write(parameters, observer=None, job="design"):
    return run_algorithm(job, {**tee(), **parameters}, observer)[0]


def refused_at_once(parameters):
    steps = []
    with pytest.raises(QgsProcessingException) as raised:
        write(parameters, lambda share, stage: steps.append(stage))
    message = str(raised.value)
    assert not steps
    assert not any(word in message for word in ("Traceback", *PASSWORD.split()))
    return message


def lighter():
    given = tee()
    given["CONSUMERS"].dataProvider().changeAttributeValues({1: {0: 30}})
    return given


def when_writing(action):
    """An observer that acts once, after the calculation."""
    waiting = [action]

    def observe(share, stage):
        if stage == "writing" and waiting:
            waiting.pop()()

    return observe


@pytest.mark.parametrize("key", KEYS)
def test_tables_in_and_tables_out(database, key):
    given = {
        name: database.store(tee()[name], name.lower(), key) for name in ("PIPES", "CONSUMERS")
    }
    before, usual = database.contents(), run({**tee(), **in_memory()})
    results = write({**given, **{f"OUTPUT_{n}": database.output(f"New {n}") for n in TABLES}})
    assert results["INVESTMENT"] == approx(usual["INVESTMENT"])
    for name in TABLES:
        table, like = opened(results[f"OUTPUT_{name}"]), usual[f"OUTPUT_{name}"]
        assert (table.crs(), table.wkbType()) == (like.crs(), like.wkbType())
        assert table.featureCount() == len(rows(table)) == len(rows(like))
    houses = rows(opened(results["OUTPUT_CONSUMERS"]))
    assert {h["id"]: h["load_kw"] for h in houses} == {
        h["id"]: h["kw"] for h in rows(given["CONSUMERS"])
    }
    assert database.layer("consumers").featureCount() == 2
    assert database.tables() == {*before, *(f"New {name}" for name in TABLES)}
    assert all(database.contents()[name] == before[name] for name in before)


def test_a_table_without_geometry(database):
    pipes = run({**tee(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    for _ in range(2):
        results = write(
            {"PIPES": pipes, "OUTPUT_STATES": database.output("states")}, job="simulate"
        )
        states = opened(results["OUTPUT_STATES"])
        assert not states.isSpatial() and rows(states)


def spellings(database, table):
    usual = [database.output(table), database.output(table, respelled=True)]
    source = database.source(table)
    if database.provider == "postgres":
        return [*usual, f"postgis:{source}", "postgres:" + source.replace('"public".', "")]
    by_gdal = [f"ogr:{source}", f"ogr://{source}", f"{database.path}|layername={table}"]
    return [*usual, f"spatialite:{source}", *by_gdal]


def test_no_table_or_view_of_the_users_is_replaced(database):
    houses = database.store(tee()["CONSUMERS"], "houses")
    database.sql("CREATE TABLE notes (note text)", "CREATE VIEW shown AS SELECT * FROM houses")
    before = database.contents()
    for output in spellings(database, "houses"):
        message = refused_at_once({"CONSUMERS": houses, "OUTPUT_PIPES": output})
        assert "OUTPUT_PIPES would overwrite the input" in message
    for table in ("houses", "notes", "shown", "spatial_ref_sys"):
        for output in spellings(database, table):
            assert "HeatMains did not make it" in refused_at_once({"OUTPUT_PIPES": output})
    assert database.contents() == before


def test_two_outputs_to_one_table(database):
    for output in spellings(database, "sized"):
        both = {"OUTPUT_PIPES": database.output("sized"), "OUTPUT_NODES": output}
        assert "like another output" in refused_at_once(both)
    assert not database.tables()


def test_a_rerun_replaces_its_own_result_under_any_spelling(database):
    write({"OUTPUT_CONSUMERS": database.output("served")})
    held = database.layer("served")
    database.sql("CREATE VIEW loads AS SELECT load_kw FROM served")
    for number, output in enumerate(spellings(database, "served")):
        given, load = (tee(), 300) if number % 2 else (lighter(), 30)
        result = opened(write({**given, "OUTPUT_CONSUMERS": output})["OUTPUT_CONSUMERS"])
        for layer in (result, held):
            assert [house["load_kw"] for house in rows(layer)] == [load, 120]
        assert database.sql("SELECT sum(load_kw) FROM loads")[0][0] == load + 120
    database.sql("DROP VIEW loads")
    assert (
        len(rows(opened(write({"OUTPUT_NODES": database.output("served")})["OUTPUT_NODES"]))) == 4
    )
    assert (len(database.tables()), "z_m" in rows(database.layer("served"))[0]) == (1, True)


def test_a_result_that_is_now_an_input_stays(database):
    write({"OUTPUT_PIPES": database.output("sized")})
    drawn, key = (
        database.store(tee()["PIPES"], "drawn"),
        "id" if database.provider == "postgres" else "pk",
    )
    database.sql(
        "CREATE VIEW nearer AS SELECT * FROM sized", "CREATE VIEW farther AS SELECT * FROM nearer"
    )
    sources = [database.source(name, respelled=True) for name in ("sized", "farther")]
    sources[1:] = [database.source("(SELECT * FROM farther)").replace('"public".', "")]
    if database.provider == "postgres":
        sources.append(database.source("farther", respelled=True))
    inputs = [QgsVectorLayer(f"key='{key}' {s}", "pipes", database.provider) for s in sources]
    if database.provider == "spatialite":
        inputs.append(QgsVectorLayer(f"{database.path}|layername=sized"))
    assert drawn.setSubsetString("street IN (SELECT street FROM nearer)")
    before = database.contents()
    for pipes in (*inputs, drawn):
        message = refused_at_once({"PIPES": pipes, "OUTPUT_PIPES": database.output("sized")})
        assert "would overwrite the input" in message
    assert database.contents() == before


def test_a_result_of_an_earlier_release_is_replaced_unless_the_user_has_built_on_it(database):
    write({"OUTPUT_PIPES": database.output("sized")})
    database.sql("CREATE TABLE kept AS SELECT * FROM sized")
    pipes = run({**tee(), **in_memory("PIPES")})["OUTPUT_PIPES"]
    for table in ("earlier", "noted"):  # as those releases wrote them
        QgsVectorLayerExporter.exportLayer(
            pipes,
            database.source(table),
            database.provider,
            pipes.crs(),
            False,
            {"overwrite": True},
        )
    database.sql("ALTER TABLE noted ADD COLUMN remark text")
    before = database.contents()
    assert "did not make it" in refused_at_once({"OUTPUT_PIPES": database.output("kept")})
    assert "“remark”" in refusal({**tee(), "OUTPUT_PIPES": database.output("noted")})
    assert "result lacks" in refusal({**tee(), "OUTPUT_NODES": database.output("earlier")})
    assert database.contents() == before
    again = write({**lighter(), "OUTPUT_PIPES": database.output("earlier")})["OUTPUT_PIPES"]
    assert rows(opened(again))[0]["load_kw"] < rows(pipes)[0]["load_kw"]


def test_a_cancelled_or_failed_run_leaves_all_as_it_was(database, tmp_path):
    outputs = {f"OUTPUT_{name}": database.output(name.lower()) for name in ("PIPES", "CONSUMERS")}
    outputs["OUTPUT_NODES"] = str(tmp_path / "nodes.csv")
    write(outputs)

    def state():
        return database.contents(), (tmp_path / "nodes.csv").read_text(), set(tmp_path.glob(".*"))

    before, again = state(), {**lighter(), **outputs, "OUTPUT_PROBLEMS": database.output("late")}
    for last in (0.85, 0.999):
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            write(again, lambda share, stage, last=last: share > last)
        assert state() == before
    with pytest.raises(QgsProcessingException, match="did not make it"):
        write(again, when_writing(lambda: database.sql("CREATE TABLE late (note text)")))
    database.sql("DROP TABLE late")
    assert state() == before


def test_what_the_server_refuses_at_the_end_changes_nothing(postgis, tmp_path, monkeypatch):
    outputs = {
        "OUTPUT_PIPES": postgis.output("sized"),
        "OUTPUT_CONSUMERS": postgis.output("served"),
    }
    write(outputs)
    postgis.sql("CREATE VIEW loads AS SELECT load_kw FROM served")
    before, again = postgis.contents(), {**lighter(), **outputs}
    again["OUTPUT_NODES"] = str(tmp_path / "nodes.csv")
    with_more_fields = lighter()["CONSUMERS"]
    with_more_fields.addExpressionField("1", tee()["PIPES"].fields().at(0))
    assert "the view “loads” needs" in refusal({**again, "CONSUMERS": with_more_fields})
    monkeypatch.setattr(server_table, "_LOCK_WAIT", "50ms")
    with closing(postgis.connect()) as colleague:
        colleague.cursor().execute("UPDATE served SET load_kw = 0")
        assert "Close it in other programs" in refusal(again)
    assert (postgis.contents(), list(tmp_path.iterdir())) == (before, [])


def test_missing_rights_and_bad_connections_are_told_first_and_without_the_password(postgis):
    write({"OUTPUT_PIPES": postgis.output("sized")})
    usual = postgis.output("new")
    for output, words in (
        (postgis.output("new", user="editor"), "may not create tables"),
        (postgis.output("new", schema="nowhere"), "schema does not exist"),
        (postgis.output("n" * 64), "too long"),
        (postgis.output(""), "names no table"),
        (usual.replace(postgis.name, "postgres"), "has no PostGIS"),
        (usual.replace(postgis.name, "elsewhere"), "Check the connection"),
        (usual.replace(PASSWORD, PASSWORD + "!"), "Check the connection"),
        (usual.replace("postgres://", "PG:"), "Save to Database Table"),
        (usual.replace("postgres://", "ogr:PG:"), "Save to Database Table"),
    ):
        assert words in refused_at_once({"OUTPUT_PIPES": output})
    assert "holds only layers" in refused_at_once({"OUTPUT_REPORT": usual})
    postgis.sql("GRANT CREATE ON SCHEMA public TO editor")
    output = postgis.output("sized", user="editor")
    assert "another user's result" in refused_at_once({"OUTPUT_PIPES": output})


def test_no_password_reaches_a_file(postgis, tmp_path):
    postgis.store(tee()["CONSUMERS"], "houses")
    postgis.sql("UPDATE houses SET kw = NULL WHERE kw = 120")  # for a finding that names the layer
    files = {"OUTPUT_REPORT": tmp_path / "report.html", "OUTPUT_PROBLEMS": tmp_path / "found.csv"}
    outputs = {"OUTPUT_PIPES": postgis.output("sized"), **{k: str(f) for k, f in files.items()}}
    write({"CONSUMERS": postgis.output("houses"), **outputs})
    for text in (file.read_text() for file in files.values()):
        assert "houses" in text and PASSWORD.split()[0] not in text


def test_a_table_that_is_loaded_at_the_end_gets_its_styles(database, project):
    wanted = QgsProcessingOutputLayerDefinition(database.output("sized"), project)
    results, context = run_algorithm("design", {**tee(), "OUTPUT_PIPES": wanted})
    (loaded,) = context.layersToLoadOnCompletion()
    layer = opened(loaded)
    details = context.layerToLoadOnCompletionDetails(results["OUTPUT_PIPES"])
    details.postProcessor().postProcessLayer(layer, context, None)
    assert (details.name, "Pressure" in layer.styleManager().styles()) == ("Sized pipes", True)


def test_rows_are_appended_to_a_table_unless_it_is_an_input(database):
    houses = database.store(tee()["CONSUMERS"], "houses")
    mapping = QgsRemappingSinkDefinition()
    mapping.setFieldMap(
        {"kw": QgsProperty.fromField("load_kw"), "id": QgsProperty.fromField("src_fid")}
    )
    output = QgsProcessingOutputLayerDefinition(database.output("houses"))
    output.setRemappingDefinition(mapping)
    assert "the input" in refused_at_once({"CONSUMERS": houses, "OUTPUT_CONSUMERS": output})
    write({"OUTPUT_CONSUMERS": output})
    assert sorted(house["kw"] for house in rows(houses)) == [120, 120, 300, 300]


def test_a_new_sqlite_file_and_one_that_is_no_database(tmp_path):
    path = tmp_path / "new.db"
    outputs = {f"OUTPUT_{name}": f"{path}|layername={name}" for name in ("PIPES", "NODES")}
    assert [len(rows(opened(write(outputs)[key]))) for key in outputs] == [3, 4]
    path.write_text("A letter")
    assert "cannot be read" in refused_at_once(outputs)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "A letter")


@pytest.mark.parametrize("raises", [False, True])
def test_a_spatialite_file_that_another_program_is_writing(spatialite, raises):
    output, was_raising = {"OUTPUT_CONSUMERS": spatialite.output("served")}, gdal.GetUseExceptions()
    (gdal.UseExceptions if raises else gdal.DontUseExceptions)()  # as another plugin may set it
    try:
        write(output)
        before, other = spatialite.contents(), ogr.Open(str(spatialite.path), update=True)
        other.StartTransaction()
        execute(other, "UPDATE served SET load_kw = 0")
        with gdal_options(SQLITE_BUSY_TIMEOUT="10"):
            assert "Close it in other programs" in refusal({**lighter(), **output})
        other.RollbackTransaction()
        assert spatialite.contents() == before
    finally:
        (gdal.UseExceptions if was_raising else gdal.DontUseExceptions)()


def test_a_renamed_result_frees_its_name(database):
    write({"OUTPUT_PIPES": database.output("sized")})
    source = database.layer("sized").source()
    connection = QgsProviderRegistry.instance().providerMetadata(database.provider)
    schema = "public" * (database.provider == "postgres")
    connection.createConnection(source, {}).renameVectorTable(schema, "sized", "first_sizes")
    assert opened(write({"OUTPUT_PIPES": database.output("sized")})["OUTPUT_PIPES"]).featureCount()
    assert database.sql("SELECT count(*) FROM first_sizes") == database.sql(
        "SELECT count(*) FROM sized"
    )
    if database.provider == "postgres":  # SpatiaLite's renaming drops the mark
        assert "first_sizes" in refused_at_once({"OUTPUT_PIPES": database.output("first_sizes")})
