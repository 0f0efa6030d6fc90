"""The algorithms in the Processing toolbox's own dialog."""

import pytest
from qgis import processing
from qgis.core import QgsApplication

from desktop import wait_until
from qgis_helpers import rows, tee

_READ = ("PIPES", "CONSUMERS", "PROBLEMS")


@pytest.mark.parametrize("job", ["design", "route", "inspect", "catalogue"])
def test_the_dialog_runs_with_its_defaults_and_loads_styled_layers(project, job):
    given = tee()
    layers = project.addMapLayers([given[key] for key in ("PIPES", "CONSUMERS", "PLANT")])
    dialog = processing.createAlgorithmDialog(f"heatmains:{job}", {**given, "STREETS": layers[0]})
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: dialog.results() and not QgsApplication.taskManager().countActiveTasks(), 30)
    new = {layer.name(): layer for layer in project.mapLayers().values() if layer not in layers}
    dialog.close()
    assert len(new) == {"design": 8, "route": 3, "inspect": 1, "catalogue": 1}[job]
    if job == "design":
        assert new["Stations"].featureCount() == 0
        assert new["States checked"].featureCount() > 0
        assert len(new["Sized pipes"].styleManager().styles()) == 8
        assert new["Sized pipes"].labelsEnabled()


def test_only_the_dialog_of_a_simulation_starts_without_the_rules_of_practice():
    def first_shown(job):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"heatmains:{job}")
        return algorithm.parameterDefinition("DESIGN_RULES").defaultValueForGui()

    assert [first_shown(job) for job in ("design", "gas", "simulate")] == ["practice"] * 2 + [
        "none"
    ]


@pytest.mark.parametrize(("job", "gauge"), [("gas", 1), ("steam", 9)])
def test_a_dialog_starts_from_gauge_pressures_and_a_script_does_not(job, gauge):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"heatmains:{job}")
    given, absolute = map(algorithm.parameterDefinition, ("PLANT_GAUGE_BAR", "PLANT_PRESSURE_BAR"))
    assert (given.defaultValueForGui(), given.defaultValue()) == (gauge, None)
    assert absolute.flags() & absolute.Flag.FlagAdvanced
    assert not given.flags() & given.Flag.FlagAdvanced


@pytest.mark.parametrize(("medium", "unit", "need"), [("gas", "kW", 0.504), ("air", "m3/h", 0.9)])
def test_the_gas_dialog_runs_with_its_suggestions(project, medium, unit, need):
    given = tee()
    project.addMapLayers([given[key] for key in ("PIPES", "CONSUMERS", "PLANT")])
    dialog = processing.createAlgorithmDialog(
        "heatmains:gas", {**given, "MEDIUM": medium, "LOAD_UNIT": unit}
    )
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: dialog.results() and not QgsApplication.taskManager().countActiveTasks(), 30)
    found = {key: project.mapLayer(dialog.results()[f"OUTPUT_{key}"]) for key in _READ}
    dialog.close()
    consumer = rows(found["CONSUMERS"])[0]
    assert consumer["gauge_bar"] - consumer["margin_bar"] == pytest.approx(need)
    assert all(pipe["product"].startswith(f"PE {pipe['dn']}x") for pipe in rows(found["PIPES"]))
    assert "no_effect" not in [problem["code"] for problem in rows(found["PROBLEMS"])]
