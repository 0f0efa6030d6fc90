"""Only the user changes the form, and a result says when it no longer fits it."""

import random
import re

import pytest
from pytest import approx
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

import towns
from desktop import wait_until
from panel_helpers import edit, enter, finish, named, switch, verdict_soon
from qgis_helpers import in_memory, layer, rows, run

from heatmains.engine.settings import DECLARED, MEDIA
from heatmains.plugin.compat import make_field
from heatmains.plugin.form_contents import defaults
from heatmains.ui.result_layers import group_of, related_to

pytestmark = pytest.mark.usefixtures("answers")


def statuses(project):
    return [row["status"] for row in rows(named(project, "Served consumers"))]


def test_a_run_leaves_the_unit_and_the_consumers_as_they_are(project, hamlet, panel, press):
    enter(panel, "LOAD_UNIT", "MWh/a")
    before = panel.form.scenario()
    for action in ("route", "design", "inspect", "design"):
        press(action)
        assert panel.form.scenario() == before
    assert [row["heat_mwh_a"] for row in rows(named(project, "Served consumers"))][:2] == [400, 600]

    edit(hamlet[1], 5, "demand", 80)
    press("design")
    panel.tools.write_back()
    assert [row["hm_status"] for row in rows(hamlet[1])] == ["ok"] * 5
    assert panel.form.scenario() == before


def test_a_removed_layer_is_missed_and_not_replaced(project, hamlet, panel, press):
    press("design")
    project.removeMapLayer(hamlet[2])
    assert panel.form.editors["PLANT"].widget.currentText() == "plant (missing)"
    assert "Changed since this result: Plant." in panel.result.verdict.text()
    press("design")
    assert panel.banner.text().startswith("Layer “plant”: It is no longer in the project.")
    enter(panel, "PLANT", hamlet[1])
    press("design")
    assert "Every consumer is a plant too" in panel.banner.text()


def test_a_removed_field_is_missed_until_it_is_back(hamlet, panel, press):
    houses = hamlet[1]
    houses.startEditing()
    houses.deleteAttribute(houses.fields().indexOf("demand"))
    assert panel.form.editors["LOAD_FIELD"].widget.currentText() == "demand (missing)"
    press("design")
    assert "no field “demand”. Choose another as Load field" in panel.banner.text()
    houses.rollBack()
    press("design")
    assert panel.result.numbers["CONNECTED"] == 4


def test_a_new_layer_does_not_change_a_form_that_can_run(project, hamlet, panel):
    before = panel.form.scenario()
    project.addMapLayer(layer("LineString", "old pipes", "", ("LineString(0 0, 5 5)",)))
    assert panel.form.scenario() == before
    assert panel.banner.text() == "To use “old pipes”, choose it as Pipes."


def test_design_and_compare_follow_the_route_settings(project, hamlet, panel, press):
    lengths = []
    for name, field in (("plain", None), ("priced", "cost")):
        enter(panel, "COST_FIELD", field)
        enter(panel, "ROUTE_GOAL", "length")
        panel.scenarios.name.setText(name)
        panel.scenarios.keep()
        press("design")
        lengths.append(panel.result.values["TRENCH_M"].text())
        enter(panel, "MIN_DENSITY_MWH_M", 0.5)
    assert lengths[0] != lengths[1]
    press("route")
    panel.tools.adopt()
    panel.scenarios.compare()
    finish(panel)
    table = panel.scenarios.table
    shown = {
        table.item(row, 0).text(): [table.item(row, n).text() for n in (1, 2)]
        for row in range(table.rowCount())
    }
    assert (shown["Trench length"], shown["Street cost field"]) == (lengths, ["–", "cost"])
    edit(hamlet[1], 1, "demand", 50)
    wait_until(lambda: "Out of date" in panel.scenarios.note.text(), 20)


def test_inspect_works_on_streets(project, hamlet, panel, press):
    press("inspect")
    assert panel.result.verdict.text() == "1,400 m of street reach 4 consumers. Left out: 1."
    assert [row["code"] for row in rows(named(project, "Problems of the input"))] == ["bad_load"]


def test_an_adopted_route_keeps_out_what_it_left_out_and_says_why(project, hamlet, panel, press):
    enter(panel, "MIN_DENSITY_MWH_M", 0.5)
    press("design")
    planned = dict(panel.result.numbers)
    assert statuses(project)[3:] == ["low_density", "bad_load"]
    panel.tools.adopt_button.click()
    route = named(project, "Route 1")
    assert panel.intent.text().startswith("Design sizes “Route 1”")
    press("design")
    assert panel.result.numbers == approx(planned)
    assert statuses(project)[3:] == ["low_density", "bad_load"]
    assert panel.form.layer("CONSUMERS") is hamlet[1]

    drawn, shape = QgsFeature(route.fields()), QgsGeometry.fromWkt("LineString(290 0, 370 20)")
    shape.translate(*towns.ORIGIN)
    drawn.setGeometry(shape)
    route.startEditing()
    route.addFeature(drawn)
    route.commitChanges()
    edit(hamlet[1], 5, "demand", 80)
    press("route")
    press("design")
    assert panel.result.numbers["UNCONNECTED"] == 0

    enter(panel, "PIPES", None)
    assert panel.form.get("LEFT_OUT") == []
    enter(panel, "PIPES", route)
    assert panel.form.get("LEFT_OUT") == [named(project, "Left out by Route 1")]


def test_a_pin_on_a_planned_route_lasts(project, hamlet, panel, press, answers):
    press("design")
    named(project, "Sized pipes").selectByExpression("pipe_id = 1")
    panel.tools.sizes.setCurrentText("DN 200")
    answers.append(True)
    panel.tools.pin()
    finish(panel)
    panel.tools.write_back()
    assert (panel.form.get("DN_FIELD"), panel.form.get("LOAD_FIELD")) == ("pin_dn", "demand")
    assert "Out of date" not in panel.result.verdict.text()
    for action in ("route", "design"):
        press(action)
    assert [pipe["dn"] for pipe in rows(named(project, "Sized pipes"))].count(200) == 1


@pytest.mark.parametrize("read_at_once", [5000, 0])
def test_a_result_says_when_it_is_out_of_date(
    project, hamlet, panel, press, monkeypatch, read_at_once
):
    monkeypatch.setattr("heatmains.ui.freshness._READ_AT_ONCE", read_at_once)
    houses, group = hamlet[1], lambda: project.layerTreeRoot().findGroups()[0].name()
    press("design")
    enter(panel, "SUPPLY_TEMP_C", 75)
    verdict_soon(panel, "Out of date. Changed since this result: Supply temperature.")
    assert (group(), "Out of date" in panel.profile.note.text()) == (
        "Design result (out of date)",
        True,
    )
    enter(panel, "SUPPLY_TEMP_C", 80)
    verdict_soon(panel, "All limits are met")
    edit(houses, 1, "demand", 10)
    verdict_soon(panel, "Changed since this result: Consumers.")
    houses.rollBack()
    verdict_soon(panel, "All limits are met")
    houses.setSubsetString("demand > 100")
    verdict_soon(panel, "Changed since this result: Consumers.")
    press("design")
    verdict_soon(panel, "All limits are met")
    assert group() == "Design result"


class Planner:
    """Uses the panel at random, and notes for itself what it has entered."""

    def __init__(self, seed, project, panel, layers, answers):
        self.dice, self.project, self.panel = random.Random(seed), project, panel
        self.answers, self.kept, self.velocities = answers, [], {}
        self.files = {layer.name(): layer.source() for layer in layers}
        self.entered = dict(panel.form.scenario().settings, PIPES=None, LEFT_OUT=None)
        self.entered.update(DESIGN_COPY=None, STATIONS=None)
        self.entered.update(zip(("STREETS", "CONSUMERS", "PLANT"), (each.id() for each in layers)))

    def layer(self, key):
        return self.project.mapLayer(self.entered[key] or "")

    def change_a_setting(self):
        key, values = self.dice.choice(
            [
                ("LOAD_UNIT", ["kW", "MWh/a"]),
                ("LOAD_FIELD", ["demand", "small"]),
                ("SUPPLY_TEMP_C", [70, 80, 95]),
                ("MIN_DENSITY_MWH_M", [0, 0.1]),
                ("ROUTE_GOAL", ["cost", "length"]),
                ("COST_FIELD", [None, "cost"]),
                ("LOAD_PCT", [40, 100]),
                ("DESIGN_RULES", ["none", "practice"]),
            ]
        )
        self.entered[key] = self.dice.choice(values)
        enter(self.panel, key, self.entered[key])

    def press(self):
        self.panel.buttons[self.dice.choice(["route", "design", "design", "inspect"])].click()

    def visit_another_medium(self):
        """It leaves its result behind, for the next actions to meet."""
        medium = self.dice.choice(list(MEDIA))
        enter(self.panel, "MEDIUM", medium)
        usual = defaults(medium)["MAX_VELOCITY_M_S"]
        assert self.panel.form.get("MAX_VELOCITY_M_S") == self.velocities.get(medium, usual)
        self.velocities = {**self.velocities, medium: self.dice.randint(4, 9)}
        enter(self.panel, "MAX_VELOCITY_M_S", self.velocities[medium])
        enter(self.panel, "LOAD_FIELD", "small")
        self.press()
        self.dice.choice([finish, lambda _: None])(self.panel)  # or back while it runs
        enter(self.panel, "MEDIUM", "hot_water")

    def _adopted(self, before):
        for new in set(self.project.mapLayers()) - before:
            name = self.project.mapLayer(new).name()
            if name.startswith("Route "):
                rest = self.project.mapLayersByName(f"Left out by {name}")
                self.entered.update(PIPES=new, DN_FIELD="pin_dn", DESIGN_COPY=None)
                self.entered.update(CLOSED_FIELD=None, RING_FIELD=None)
                self.entered["LEFT_OUT"] = rest[0].id() if rest else None

    def _agreeing(self, act):
        """Says yes to a copy of the design, and notes the layers and fields that are new."""
        before = set(self.project.mapLayers())
        fields = {
            key: set(self.layer(key).fields().names())
            for key in ("PIPES", "PLANT")
            if self.layer(key)
        }
        self.answers += [True, True]
        act()
        finish(self.panel)
        self.answers.clear()
        for new in map(self.project.mapLayer, set(self.project.mapLayers()) - before):
            if re.fullmatch(r"Stations \d+", new.name()) and new is self.panel.form.layer(
                "STATIONS"
            ):
                self.entered["STATIONS"] = new.id()
            if new.name().startswith("Network "):
                self.entered["DESIGN_COPY"] = new.id()
                if self.entered["PIPES"] is None:
                    rest = related_to(new)
                    self.entered["LEFT_OUT"] = None if rest is None else rest.id()
        for key, names in fields.items():
            for name in set(self.layer(key).fields().names()) - names:
                owners = {"shut": "CLOSED_FIELD", "ring": "RING_FIELD", "feed": "PLANT_FLOW_FIELD"}
                self.entered[owners[name[:4]]] = name

    def simulate(self):
        self._agreeing(self.panel.buttons["simulate"].click)

    def shut_a_pipe(self):
        self._agreeing(lambda: switch(self.panel, "shut", 293, -8))

    def stop_and_start_the_plant(self):
        for _ in range(2):
            self._agreeing(lambda: switch(self.panel, "stop", 0, 0))
            self.check_the_simulation()

    def want_a_ring(self):
        self._agreeing(lambda: switch(self.panel, "ring", 293, -8))

    def add_or_remove_a_station(self):
        for tool in self.dice.choice([["exchanger"], ["booster"], ["booster", "remove"]]):
            self._agreeing(lambda tool=tool: switch(self.panel, tool, 293, -8))

    def adopt(self):
        before = set(self.project.mapLayers())
        self.panel.buttons["route"].click()
        finish(self.panel)
        self.panel.tools.adopt()
        self._adopted(before)

    def pin(self):
        self.panel.buttons["design"].click()
        finish(self.panel)
        if self.panel.banner.text():
            return
        before = set(self.project.mapLayers())
        named(self.project, "Sized pipes").selectByExpression("pipe_id = 1")
        self.panel.tools.sizes.setCurrentText(self.dice.choice(["DN 150", "Free size"]))
        self.answers += [True] * (self.entered["PIPES"] is None)
        self.panel.tools.pin()
        self._adopted(before)

    def give_up_the_route(self):
        enter(self.panel, "PIPES", None)
        if self.entered["PIPES"]:
            self.entered.update(PIPES=None, LEFT_OUT=None, DESIGN_COPY=None)

    def write_back(self):
        self.panel.tools.write_back()

    def edit_a_load(self):
        edit(self.layer("CONSUMERS"), 1, "demand", self.dice.uniform(100, 500))

    def add_a_field(self):
        self.layer("STREETS").startEditing()
        self.layer("STREETS").addAttribute(make_field(f"kw_{self.dice.randrange(10**6)}", float))

    def remove_the_plant(self):
        if self.layer("PLANT") is not None:
            self.layer("PLANT").rollBack()  # or QGIS would ask about a tool's edit
            self.project.removeMapLayer(self.entered["PLANT"])

    def choose_a_plant(self):
        if self.layer("PLANT") is None:
            plant = self.project.addMapLayer(QgsVectorLayer(self.files["plant"], "boiler"))
            enter(self.panel, "PLANT", plant)
            enter(self.panel, "PLANT_FLOW_FIELD", None)
            self.entered["PLANT_FLOW_FIELD"] = None
            self.entered["PLANT"] = plant.id()

    def remove_the_results(self):
        self.project.removeMapLayers(
            [each.id() for each in self.project.mapLayersByName("Sized pipes")]
        )

    def keep(self):
        self.choose_a_plant()
        self.panel.scenarios.keep()
        self.kept.append((dict(self.entered), self.velocities))

    def use(self):
        usable = [
            n for n, (each, _) in enumerate(self.kept) if self.project.mapLayer(each["PLANT"])
        ]
        if usable:
            self.panel.scenarios.list.setCurrentRow(index := self.dice.choice(usable))
            self.panel.scenarios.use()
            self.entered, self.velocities = dict(self.kept[index][0]), self.kept[index][1]

    def compare(self):
        self.panel.scenarios.compare(self.dice.choice(["design", "simulate"]))

    def reopen(self):
        for each in self.project.mapLayers().values():
            if isinstance(each, QgsVectorLayer) and each.isEditable():
                assert each.commitChanges()
        path = self.project.fileName()
        if self.dice.random() < 0.5:
            path = path.replace(".qgz", "b.qgz")
        assert self.project.write(path) and self.project.read(path)

    def check_the_simulation(self):
        """Unless it says that it is out of date, it is what the entries give."""
        self.panel.watch.changed.emit()
        group = group_of("simulate")
        if group is None or "out of date" in group.name():
            return
        given = {**self.entered, "DESIGN_RULES": "none"}
        if copy := self.entered["DESIGN_COPY"]:
            given = {**self.entered, "PIPES": copy, "DN_FIELD": "dn", "CLOSED_FIELD": "shut"}
            given["STATIONS"] = self.panel.form.layer("COPY_STATIONS")
        fresh = run({**given, **in_memory()}, "simulate")
        shown = named(self.project, "Simulated pipes")
        for name in ("flow_kg_s", "p_max_bar", "status"):
            assert [row[name] for row in rows(shown)] == [
                row[name] for row in rows(fresh["OUTPUT_PIPES"])
            ]

    def check_the_form(self):
        scenario = self.panel.form.scenario()
        held = {**scenario.settings, **{key: scenario.ids(key) for key in scenario.layers}}
        for key, value in self.entered.items():
            wanted = value if key.lower() in DECLARED else [value] * bool(value)
            assert held.get(key, []) == wanted, key
            box = self.panel.form.editors[key]
            assert box.entered() == (approx(wanted) if isinstance(wanted, float) else wanted), key


ACTIONS = [
    name for name in vars(Planner) if name[0] != "_" and not name.startswith(("layer", "check"))
]


@pytest.mark.parametrize("seed", range(6))
def test_after_any_actions_the_form_holds_what_was_entered(project, hamlet, panel, answers, seed):
    planner = Planner(seed, project, panel, hamlet, answers)
    actions = [*ACTIONS, *["change_a_setting", "press"] * 3, "simulate", "visit_another_medium"]
    for action in planner.dice.sample(actions, len(actions)):
        getattr(planner, action)()
        finish(panel)
        planner.check_the_form()
        planner.check_the_simulation()

    planner.choose_a_plant()
    panel.design()
    finish(panel)
    job = "design" if planner.entered["PIPES"] else "plan"
    fresh = run({**planner.entered, **in_memory()}, job)
    assert panel.banner.text() == ""
    assert panel.result.numbers == {name: fresh[name] for name in panel.result.numbers}
    sized = [rows(each) for each in (named(project, "Sized pipes"), fresh["OUTPUT_PIPES"])]
    assert [pipe["dn"] for pipe in sized[0]] == [pipe["dn"] for pipe in sized[1]]
    planner.simulate()
    assert group_of("simulate").name() == "Simulation result"
    planner.check_the_simulation()
