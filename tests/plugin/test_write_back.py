"""Edits of the user's tables in a database: they can be saved, and land on the right rows."""

import pytest
from osgeo import ogr
from qgis.core import QgsDataProvider, QgsFeature, QgsGeometry, QgsVectorLayer

from databases import KEYS
from qgis_helpers import in_memory, layer, rows, run, saved, sql, tee

from heatmains.engine.base.errors import InputError
from heatmains.plugin import write_back
from heatmains.plugin.compat import make_field
from heatmains.plugin.output.geopackage import copy_geopackage
from heatmains.plugin.write_back import CONSUMER_COLUMNS, PIPE_COLUMNS


def flats():
    """The first two share a point, so that only their keys tell them apart."""
    places = (("Point(200 0)", 300), ("Point(200 0)", 20), ("Point(100 80)", 120))
    return layer("Point", "houses", "kw:double", *places)


def reloaded(database, table, name):
    database.reverse(name)
    table.setDataSource(table.source(), name, database.provider, QgsDataProvider.ProviderOptions())
    return table


def write(result, target, columns):
    write_back.write_values(target, columns, write_back.combined(result, target, columns))
    assert target.commitChanges(), (target.commitErrors(), target.dataProvider().errors())


@pytest.mark.parametrize("key", KEYS)
def test_results_and_pins_are_saved_in_their_rows_after_a_reload(database, key, tmp_path):
    houses, pipes = (
        database.store(flats(), "houses", key),
        database.store(tee()["PIPES"], "pipes", key),
    )
    outputs = {f"OUTPUT_{name}": str(tmp_path / f"{name}.gpkg") for name in ("PIPES", "CONSUMERS")}
    results = run({**tee(), "PIPES": pipes, "CONSUMERS": houses, **outputs})
    sized, served = results["OUTPUT_PIPES"], results["OUTPUT_CONSUMERS"]
    for _ in range(2):  # into new fields, and into those that are there
        write(
            served,
            reloaded(database, houses, "houses"),
            {**CONSUMER_COLUMNS, "hm_kw": ("load_kw", sum)},
        )
        stored = database.sql("SELECT kw, hm_kw, hm_status FROM houses ORDER BY kw")
        assert list(map(tuple, stored)) == [(kw, kw, "ok") for kw in (20, 120, 300)]
    write(sized, reloaded(database, pipes, "pipes"), PIPE_COLUMNS)
    for street, dn in database.sql("SELECT street, hm_dn FROM pipes"):
        assert dn == max(pipe["dn"] for pipe in rows(sized) if pipe["street"] == street)

    (side,) = sized.getFeatures("street = 'Side'")
    write_back.pin_size(pipes, "pin_dn", [write_back.sources_of(sized, pipes)[side.id()]], 200)
    assert pipes.commitChanges(), pipes.commitErrors()
    assert dict(database.sql("SELECT street, pin_dn FROM pipes")) == {"Main": None, "Side": 200}
    again = run({**tee(), "PIPES": pipes, "DN_FIELD": "pin_dn", **in_memory("PIPES")})
    assert [pipe["dn"] for pipe in rows(again["OUTPUT_PIPES"]) if pipe["street"] == "Side"] == [200]


@pytest.mark.parametrize(
    "change",
    [
        "RENAME id TO fid",
        "RENAME id TO node_id",
        "DROP id, ADD later double precision, ADD id uuid PRIMARY KEY DEFAULT gen_random_uuid()",
        "DROP CONSTRAINT houses_pkey, ADD PRIMARY KEY (kw, id)",
    ],
)
def test_keys_of_other_shapes(postgis, tmp_path, change):
    postgis.store(flats(), "houses", "bigint")
    postgis.sql(f"ALTER TABLE houses {change}")
    houses = postgis.layer("houses")
    results = run({**tee(), "CONSUMERS": houses, "OUTPUT_CONSUMERS": str(tmp_path / "a.gpkg")})
    houses = reloaded(postgis, houses, "houses")
    write(results["OUTPUT_CONSUMERS"], houses, {"hm_kw": ("load_kw", sum)})
    assert postgis.sql("SELECT count(*) FROM houses WHERE kw = hm_kw") == [(3,)]


def test_an_earlier_result_that_was_imported_with_its_key(postgis, tmp_path):
    earlier = run({**tee(), "CONSUMERS": flats(), **in_memory("CONSUMERS")})["OUTPUT_CONSUMERS"]
    postgis.store(earlier, "houses", "bigint")
    postgis.sql("ALTER TABLE houses RENAME id TO fid")
    houses = postgis.layer("houses")
    results = run({**tee(), "CONSUMERS": houses, "OUTPUT_CONSUMERS": str(tmp_path / "a.gpkg")})
    houses = reloaded(postgis, houses, "houses")
    write(results["OUTPUT_CONSUMERS"], houses, {"hm_kw": ("load_kw", sum)})
    assert postgis.sql("SELECT count(*) FROM houses WHERE kw = hm_kw") == [(3,)]


def test_a_row_that_is_gone_or_not_yet_saved(postgis):
    houses = postgis.store(flats(), "houses", "uuid")
    houses.startEditing()
    new = QgsFeature(houses.fields())
    new.setGeometry(QgsGeometry(next(houses.getFeatures()).geometry()))
    new["kw"] = 7
    houses.addFeature(new)
    result = run({**tee(), "CONSUMERS": houses, **in_memory("CONSUMERS")})["OUTPUT_CONSUMERS"]
    values = write_back.combined(result, houses, {"hm_kw": ("load_kw", sum)})
    assert values == {house.id(): [house["kw"]] for house in houses.getFeatures()}
    postgis.sql("UPDATE houses SET id = gen_random_uuid() WHERE kw = 20")
    with pytest.raises(InputError, match="changed since the design"):
        write_back.sources_of(result, houses)


def test_a_role_that_may_update_but_not_alter(postgis):
    for name in ("PIPES", "CONSUMERS"):
        postgis.store(tee()[name], name.lower(), "bigint")
    postgis.sql("GRANT SELECT ON pipes, consumers TO editor")
    with pytest.raises(InputError, match="read-only"):
        write_back.pin_size(postgis.layer("pipes", user="editor"), "pin_dn", [1], 200)
    postgis.sql("GRANT UPDATE ON pipes, consumers TO editor")
    pipes, houses = (postgis.layer(name, user="editor") for name in ("pipes", "consumers"))
    with pytest.raises(InputError, match=r"Ask the table's owner .*: pin_dn int8\.$"):
        write_back.pin_size(pipes, "pin_dn", [1], 200)
    with pytest.raises(InputError, match=r"“pipes”.* hm_dn int8, .*“consumers”") as raised:
        write_back.check_fields([(pipes, PIPE_COLUMNS), (houses, CONSUMER_COLUMNS)], "hot_water")
    assert not pipes.isEditable()

    for column in str(raised.value).rpartition(": ")[2].rstrip(".").split(", "):
        postgis.sql(f"ALTER TABLE consumers ADD {column}")
    houses = postgis.layer("consumers", user="editor")
    result = run({**tee(), "CONSUMERS": houses, **in_memory("CONSUMERS")})["OUTPUT_CONSUMERS"]
    write(result, houses, CONSUMER_COLUMNS)
    assert postgis.sql("SELECT hm_status FROM consumers") == [("ok",)] * 2


def test_unsaved_edits_are_not_lost_to_new_fields(spatialite):
    pipes = spatialite.store(tee()["PIPES"], "pipes", "uuid")
    pipes.startEditing()
    pipes.changeAttributeValue(1, 1, "High Street")
    with pytest.raises(InputError, match="Save or discard its edits"):
        write_back.pin_size(pipes, "pin_dn", [1], 200)
    assert pipes.commitChanges()
    write_back.pin_size(pipes, "pin_dn", [1], 200)
    assert pipes.commitChanges()
    assert dict(spatialite.sql("SELECT street, pin_dn FROM pipes")) == {
        "High Street": 200,
        "Side": None,
    }


def test_a_view_gets_no_new_fields(postgis):
    postgis.store(tee()["PIPES"], "pipes")
    postgis.sql("CREATE VIEW shown AS SELECT * FROM pipes")
    view = QgsVectorLayer(f"key='id' {postgis.source('shown')}", "shown", "postgres")
    with pytest.raises(InputError, match="not add fields"):
        write_back.pin_size(view, "pin_dn", [9000], 200)


def test_a_calculated_field_is_not_written():
    pipes = tee()["PIPES"]
    pipes.addExpressionField("50", make_field("size", int))
    with pytest.raises(InputError, match="“size” is calculated"):
        write_back.pin_size(pipes, "size", [1], 200)


def test_the_copy_of_a_geopackage_that_qgis_holds_has_what_was_just_saved(tmp_path):
    sql(saved(tee()["PIPES"], tmp_path / "held.gpkg"), "PRAGMA journal_mode = WAL")
    reader = ogr.Open(str(tmp_path / "held.gpkg"))  # the journal stays while it is open
    pipes = QgsVectorLayer(str(tmp_path / "held.gpkg"))
    write_back.pin_size(pipes, "pin_dn", [2], 200)
    assert pipes.commitChanges()
    assert (tmp_path / "held.gpkg-wal").stat().st_size
    copy_geopackage(tmp_path / "held.gpkg", tmp_path / "it's.gpkg")
    assert rows(QgsVectorLayer(str(tmp_path / "it's.gpkg"))) == rows(pipes)
    del reader
