"""The panel, used at random: its form, its results and its kept scenarios stay true."""

import random
import re
from dataclasses import dataclass

import pytest
from pytest import approx
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from helpers import OTHER_MEDIA
from panel_helpers import (
    compare,
    draw_area,
    edit,
    enter,
    finish,
    named,
    place_plant,
    switch,
)
from qgis_helpers import in_memory, layer, rows, run, saved

from heatmains.engine.media import DECLARED
from heatmains.plugin.compat import make_field
from heatmains.plugin.form_contents import defaults
from heatmains.plugin.quoting import number_label, number_text
from heatmains.ui.project.result_layers import group_of, related_to

pytestmark = pytest.mark.usefixtures("answers")


FIGURES = {
    "design": ("LIFE_CYCLE_COST", "TRENCH_M", "CONNECTED", "PUMP_HEAD_BAR"),
    "simulate": ("PLANT_HEAT_KW", "PUMP_HEAD_BAR", "CONNECTED"),
}


@dataclass
class Kept:
    entered: dict
    velocities: dict
    figures: dict  # by action, as Processing gave them at that time
    load_edit: float


class Planner:
    """Uses the panel at random, and notes for itself what it has entered."""

    def __init__(self, seed, project, panel, layers, answers):
        self.dice, self.project, self.panel = random.Random(seed), project, panel
        self.answers, self.kept, self.velocities = answers, [], {}
        self.load_edits = {}  # how often, by the layer's id
        self.files = {layer.name(): layer.source() for layer in layers}
        self.entered = dict(panel.form.scenario().settings, PIPES=None, LEFT_OUT=None)
        self.entered.update(DESIGN_COPY=None, STATIONS=None, AREA=None)
        # It enters no price. An entered one has a narrower range than the same built-in one.
        self.built_in = [key.upper() for key, each in DECLARED.items() if each.is_assumed]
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
        medium = self.dice.choice(list(OTHER_MEDIA))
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
        field = self.panel.form.get("DN_FIELD")
        assert re.fullmatch(r"pin_dn(_\d+)?", field)
        self.entered["DN_FIELD"] = field

    def give_up_the_route(self):
        enter(self.panel, "PIPES", None)
        if self.entered["PIPES"]:
            self.entered.update(PIPES=None, LEFT_OUT=None, DESIGN_COPY=None)

    def write_back(self):
        self.panel.tools.write_back()

    def edit_a_load(self):
        edit(self.layer("CONSUMERS"), 1, "demand", self.dice.uniform(100, 500))
        self.load_edits[self.entered["CONSUMERS"]] = self.dice.random()

    def filter_the_consumers(self):
        houses = self.layer("CONSUMERS")
        assert not houses.isEditable() or houses.commitChanges()
        houses.setSubsetString(self.dice.choice(["", "small <> 30", "small > 2"]))

    def _note_new(self, key, name, act):
        before = set(self.project.mapLayers())
        act()
        for new in map(self.project.mapLayer, set(self.project.mapLayers()) - before):
            assert re.fullmatch(rf"{name} \d+", new.name())
            self.entered[key] = new.id()

    def place_the_plant(self):
        was_placed = self.layer("PLANT") and self.layer("PLANT").name().startswith("Plant ")
        x = self.dice.uniform(-3, 3)
        self._note_new("PLANT", "Plant site", lambda: place_plant(self.panel, x, -2))
        if not was_placed:
            enter(self.panel, "PLANT_FLOW_FIELD", None)
            self.entered["PLANT_FLOW_FIELD"] = None

    def draw_an_area(self):
        corners = [(-20, -30), (400, -30), (400, top := self.dice.choice([50, 130])), (-20, top)]
        self._note_new("AREA", "Area", lambda: draw_area(self.panel, corners))

    def take_selected_buildings(self):
        self.layer("CONSUMERS").selectByIds([1, 2, self.dice.choice([3, 4])])
        self._note_new("AREA", "Area", self.panel.area_tools.take_button.click)

    def take_selected_streets(self):
        self.layer("STREETS").selectByIds(self.dice.choice([[1], [1, 2]]))
        self.panel.selections.boxes["STREETS"].tick.click()

    def estimate_loads(self):
        """The buildings are tried as consumers, and the houses chosen again."""
        (buildings,) = self.project.mapLayersByName("outlines")
        enter(self.panel, "CONSUMERS", buildings)
        self.panel.estimate.button.click()
        finish(self.panel)
        assert self.panel.form.get("LOAD_FIELD") == "peak_kw"
        enter(self.panel, "CONSUMERS", self.layer("CONSUMERS"))
        for key in ("LOAD_FIELD", "LOAD_UNIT", "ANNUAL_FIELD", "DWELLINGS_FIELD"):
            enter(self.panel, key, self.entered[key])

    def decline_the_sample(self):
        self.answers.append(False)
        self.panel.buttons["sample"].click()

    def place_and_take_over_stations(self):
        self.panel._place_stations()
        finish(self.panel)
        self._agreeing(self.panel.map_tools.choices["take"].trigger)
        enter(self.panel, "PLACE_STATIONS", "none")

    def simulate_a_new_copy(self):
        self._agreeing(self.panel.map_tools.choices["copy"].trigger)

    def add_a_field(self):
        self.layer("STREETS").startEditing()
        self.layer("STREETS").addAttribute(make_field(f"kw_{self.dice.randrange(10**6)}", float))

    def remove_the_plant(self):
        needed = [each.entered["PLANT"] for each in self.kept]
        if self.layer("PLANT") is not None and self.entered["PLANT"] not in needed:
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
        figures = {"design": self._fresh("design" if self.entered["PIPES"] else "plan")}
        if self.entered["DESIGN_COPY"]:
            figures["simulate"] = self._fresh("simulate")
        load_edit = self.load_edits.get(self.entered["CONSUMERS"])
        self.kept.append(Kept(dict(self.entered), self.velocities, figures, load_edit))

    def _given(self, job):
        """The entries as Processing takes them."""
        given = {**self.entered, **dict.fromkeys(self.built_in)}
        if job == "simulate" and given["DESIGN_COPY"]:
            given.update(PIPES=given["DESIGN_COPY"], DN_FIELD="dn", CLOSED_FIELD="shut")
            given["STATIONS"] = self.panel.form.layer("COPY_STATIONS")
        elif job == "simulate":
            given["DESIGN_RULES"] = "none"
        if self.panel.form.scenario().selection("STREETS"):
            self.layer("STREETS").removeSelection()
            self.panel.selections.boxes["STREETS"].show_button.click()
            given["STREETS"] = QgsProcessingFeatureSourceDefinition(given["STREETS"], True)
        return {**given, **in_memory()}

    def _fresh(self, job):
        """None if the entries allow no result."""
        try:
            return run(self._given(job), job)
        except QgsProcessingException:
            return None

    def check_the_kept_scenarios(self):
        """Each gives the figures of when it was kept, or is said to read an edited layer."""
        houses = self.layer("CONSUMERS")
        assert not houses.isEditable() or houses.commitChanges()  # they may need other filters
        for action in ("design", "simulate"):
            ticked = [n for n, each in enumerate(self.kept) if each.figures.get(action)]
            assert action == "simulate" or len(ticked) > 1
            if len(ticked) < 2:
                continue
            table = compare(self.panel, action, ticked)
            edited = table.get("Edited since it was kept", ["–"] * len(ticked))
            for column, kept in enumerate(self.kept[n] for n in ticked):
                was_edited = kept.load_edit != self.load_edits.get(kept.entered["CONSUMERS"])
                assert edited[column] == ("houses" if was_edited else "–")
                for name in () if was_edited else FIGURES[action]:
                    value = kept.figures[action][name]
                    shown = table[number_label(name, kept.figures[action])][column]
                    assert shown == number_text(name, value, "EUR"), name

    def use(self):
        if self.kept:
            self.panel.scenarios.list.setCurrentRow(index := self.dice.randrange(len(self.kept)))
            houses = self.layer("CONSUMERS")
            assert not houses.isEditable() or houses.commitChanges()  # it may need another filter
            self.panel.scenarios.use()
            if self.dice.random() < 0.3:
                self.panel.scenarios.undo_button.click()
            else:
                self.entered = dict(self.kept[index].entered)
                self.velocities = self.kept[index].velocities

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
        fresh = run(self._given("simulate"), "simulate")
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


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
def test_any_actions_leave_the_form_and_kept_scenarios_true(
    project, hamlet, panel, answers, tmp_path, seed
):
    house = ("Polygon((90 10, 110 10, 110 20, 90 20, 90 10))", "house")
    outlines = saved(layer("Polygon", "outlines", "building:string", house), tmp_path / "o.gpkg")
    project.addMapLayer(QgsVectorLayer(outlines, "outlines"))
    planner = Planner(seed, project, panel, hamlet, answers)
    actions = [*ACTIONS, *["change_a_setting", "press"] * 3, "simulate", "visit_another_medium"]
    actions += ["keep"] * 4 + ["pin", "place_the_plant"]
    for action in planner.dice.sample(actions, len(actions)):
        getattr(planner, action)()
        finish(panel)
        planner.check_the_form()
        planner.check_the_simulation()

    planner.choose_a_plant()
    panel.design()
    finish(panel)
    job = "design" if planner.entered["PIPES"] else "plan"
    fresh = run(planner._given(job), job)
    assert panel.banner.text() == ""
    assert panel.result.numbers == {name: fresh[name] for name in panel.result.numbers}
    sized = [rows(each) for each in (named(project, "Sized pipes"), fresh["OUTPUT_PIPES"])]
    assert [pipe["dn"] for pipe in sized[0]] == [pipe["dn"] for pipe in sized[1]]
    planner.simulate()
    assert group_of("simulate").name() == "Simulation result"
    planner.check_the_simulation()
    planner.check_the_kept_scenarios()
