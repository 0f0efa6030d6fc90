"""The algorithms as steps of a Processing model."""

import pytest
from pytest import approx
from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterVectorLayer,
    QgsProcessingUtils,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from qgis_helpers import layer, refusal, rows, run, tee

from heatmains.engine.media import DECLARED


def design_in_a_model(project, values):
    """The step's results, and its problems."""
    model, step = (
        QgsProcessingModelAlgorithm(),
        QgsProcessingModelChildAlgorithm("heatmains:design"),
    )
    any_vector = QgsProcessing.SourceType.TypeVectorAnyGeometry
    for parameter in (
        QgsProcessingParameterEnum(
            "unit", options=list(DECLARED["load_unit"].choices), defaultValue=0
        ),
        QgsProcessingParameterRasterLayer("dem", optional=True),
        QgsProcessingParameterFeatureSource("survey", optional=True),
        QgsProcessingParameterFeatureSource("cables", optional=True),
        QgsProcessingParameterVectorLayer("rails", optional=True),
        QgsProcessingParameterMultipleLayers("more", "", any_vector, optional=True),
    ):
        model.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))
    for key, value in tee().items():
        value = value if isinstance(value, str) else project.addMapLayer(value).id()
        step.addParameterSources(key, [Source.fromStaticValue(value)])
    for key, names in (
        ("LOAD_UNIT", "unit"),
        ("DEM", "dem"),
        ("SURVEY", "survey"),
        ("CONFLICT_LAYERS", "cables rails more"),
    ):
        step.addParameterSources(key, [Source.fromModelParameter(name) for name in names.split()])
    step.setChildId("design")
    problems = QgsProcessingModelOutput("problems")
    problems.setChildId("design")
    problems.setChildOutputName("OUTPUT_PROBLEMS")
    step.setModelOutputs({"problems": problems})
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    (output,) = (each.name() for each in model.destinationParameterDefinitions())
    context = QgsProcessingContext()
    context.setProject(project)
    values = {**values, output: "TEMPORARY_OUTPUT"}
    results, succeeded = model.run(values, context, QgsProcessingFeedback(), {}, False)
    assert succeeded
    found = rows(QgsProcessingUtils.mapLayerFromString(results[output], context))
    return results["CHILD_RESULTS"]["design"], [each["code"] for each in found]


@pytest.mark.parametrize("unset", [{}, dict.fromkeys(["dem", "survey", "cables", "rails", "more"])])
@pytest.mark.parametrize("index", [0, 1])
def test_an_enum_input_and_unset_layers(project, index, unset):
    results, _ = design_in_a_model(project, {"unit": index, **unset})
    direct = run({**tee(), "LOAD_UNIT": DECLARED["load_unit"].choices[index]})
    assert results["PLANT_FLOW_KG_S"] == approx(direct["PLANT_FLOW_KG_S"])


def test_a_list_of_layers_with_a_selection_and_an_unset_input(project):
    lines = ("LineString(50 -9, 50 9)",), ("LineString(150 -9, 150 9)",)
    cables, others = (project.addMapLayer(layer("LineString", n, "", *lines)) for n in "ab")
    cables.selectByIds([1])
    selected = QgsProcessingFeatureSourceDefinition(cables.id(), True)
    _, codes = design_in_a_model(project, {"unit": 0, "cables": selected, "more": [others.id()]})
    assert codes.count("conflict") == 3


def test_an_index_beyond_the_choices_and_a_lost_layer_in_a_list_are_refused():
    assert "Enter one of kW" in refusal({**tee(), "LOAD_UNIT": 99})
    lost = [None, tee()["PIPES"], "nowhere.gpkg"]
    assert "(CONFLICT_LAYERS) cannot be opened" in refusal({**tee(), "CONFLICT_LAYERS": lost})


def test_inspect_reads_the_streets_where_there_are_no_pipes():
    given = tee()
    streets = {**given, "PIPES": None, "STREETS": given["PIPES"]}
    assert run(streets, "inspect")["CONNECTED"] == 2
    assert "(PIPES) cannot be opened" in refusal({**given, "PIPES": None}, "inspect")


def test_inspect_shows_why_no_street_reaches_a_consumer():
    lines = layer("LineString", "streets", "", ("LineString(0 0, 5 0)",))
    given = {**tee(), "PIPES": None, "STREETS": lines, "OUTPUT_PROBLEMS": "TEMPORARY_OUTPUT"}
    assert "Run Inspect" in refusal(given, "route")
    found = run(given, "inspect")["OUTPUT_PROBLEMS"]
    assert [row["code"] for row in rows(found)] == ["unconnected"] * 2
