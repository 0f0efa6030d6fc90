"""The algorithms in the Processing toolbox's own dialog."""

import pytest
from qgis import processing
from qgis.core import QgsApplication

from desktop import wait_until
from qgis_helpers import tee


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
