"""The panel's tools on a municipality's own tables."""

import pytest

from databases import PASSWORD
from panel_helpers import enter, finish, named, switch
from qgis_helpers import layer, rows, tee


def load(project, panel, database, key, user=None, **others):
    """Two houses share a point, so that only their keys tell them apart."""
    lines = (("LineString(0 0, 200 0)", "Main"), ("LineString(100 0, 100 80)", "Side"))
    houses = (("Point(200 0)", 300), ("Point(200 0)", 20), ("Point(100 80)", 120))
    given = {
        "PIPES": layer("LineString", "pipes", "street:string", *lines),
        "CONSUMERS": layer("Point", "houses", "kw:double", *houses),
        "PLANT": tee()["PLANT"],
        **others,
    }
    for role, source in given.items():
        database.store(source, source.name(), key)
        if user:
            database.sql(f"GRANT SELECT, UPDATE ON {source.name()} TO {user}")
        opened = database.layer(source.name(), **({"user": user} if user else {}))
        panel.form.put({role: [project.addMapLayer(opened)]})
    panel.form.put({"LOAD_FIELD": "kw"})


def reopen(project, database, *tables):
    """With the rows of the tables in another order."""
    path = project.fileName()
    assert project.write()
    project.clear()
    for table in tables:
        database.reverse(table)
    assert project.read(path)


def save(project, *names):
    for name in names:
        assert named(project, name).commitChanges(), named(project, name).commitErrors()


@pytest.mark.slow
@pytest.mark.parametrize("key", ["bigint", "uuid"])
def test_write_back_and_pin_in_a_reopened_project(database, project, panel, press, tmp_path, key):
    load(project, panel, database, key)
    press("design")
    panel.scenarios.keep()
    designed = {
        house["kw"]: house["t_s_c"] for house in rows(panel.tools._result("OUTPUT_CONSUMERS"))
    }
    reopen(project, database, "pipes", "houses")
    panel.tools.write_back()
    assert panel.banner.text().startswith("Written")
    save(project, "pipes", "houses")
    assert dict(database.sql("SELECT kw, hm_t_s_c FROM houses")) == pytest.approx(designed)

    named(project, "Sized pipes").selectByExpression("street = 'Side'")
    panel.tools.sizes.setCurrentText("DN 200")
    panel.tools.pin()
    finish(panel)
    save(project, "pipes")
    assert dict(database.sql("SELECT street, pin_dn FROM pipes")) == {"Main": None, "Side": 200}
    assert [p["dn"] for p in rows(named(project, "Sized pipes")) if p["street"] == "Side"] == [200]
    for file in (tmp_path / "town_heatmains").iterdir():
        assert PASSWORD.split()[0].encode() not in file.read_bytes()


def test_switches_are_saved_and_a_plant_gets_its_own_flow_back(database, project, panel, press):
    lines = (("LineString(0 0, 200 0)", "Main", 80), ("LineString(100 0, 100 80)", "Side", 80))
    plants = (("Point(0 0)", None), ("Point(200 0)", 0.5))
    load(
        project,
        panel,
        database,
        "uuid",
        PIPES=layer("LineString", "pipes", "street:string dn:int", *lines),
        PLANT=layer("Point", "plant", "flow:double", *plants),
    )
    enter(panel, "PLANT_FLOW_FIELD", "flow")
    switch(panel, "stop", 200, 0)
    switch(panel, "shut", 100, 50)
    save(project, "plant", "pipes")
    assert dict(database.sql("SELECT street, shut FROM pipes")) == {"Main": None, "Side": 1}
    reopen(project, database, "plant")
    switch(panel, "stop", 200, 0)
    save(project, "plant")
    assert [flow for (flow,) in database.sql("SELECT flow FROM plant ORDER BY id")] == [0.5, None]


def test_an_editor_learns_all_columns_to_ask_for(postgis, project, panel, press):
    load(project, panel, postgis, "integer", user="editor")
    press("design")
    panel.tools.write_back()
    assert all(
        words in panel.banner.text() for words in ("hm_dn int8", "hm_valve double precision")
    )
    assert not any(each.isEditable() for each in project.mapLayers().values())
