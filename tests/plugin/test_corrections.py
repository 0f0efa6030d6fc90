"""Which corrections are named for a stored design."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from qgis_helpers import layer, tee

from heatmains.plugin.corrections import corrections_since, is_earlier, this_version
from heatmains.plugin.corrections.listed import CORRECTIONS, WITHOUT_RECORD


def outcome(parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("heatmains:design")
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
    algorithm.prepare(parameters, context, feedback)
    algorithm.runPrepared(parameters, context, feedback)
    algorithm.postProcess(context, feedback)
    return algorithm.outcome


def pipes(*lines, dn=None):
    given = layer("LineString", "pipes", "dn:int", *((f"LineString({x})", dn) for x in lines))
    return {"PIPES": given, "DN_FIELD": "dn"}


def houses(kind, *shapes):
    return {"CONSUMERS": layer(kind, "houses", "kw:double", *((each, 100) for each in shapes))}


def equal_houses():
    return houses("Point", "Point(200 0)", "Point(100 80)")


AT_THE_PEAK = {"FULL_LOAD_HOURS": 4818}  # the sine curve's own
RING = ("0 0, 100 0", "100 0, 200 0", "100 0, 100 80", "100 80, 200 0")


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (dict, None),
        (lambda: {"DIVERSITY": "winter", **AT_THE_PEAK}, "unequal loads"),
        (lambda: {"DIVERSITY": "winter", **AT_THE_PEAK, **equal_houses()}, None),
        (lambda: {"DIVERSITY": "simple", **equal_houses()}, "is now its own"),
        (lambda: {"FULL_LOAD_HOURS": 2000}, "also with the ideal pump"),
        (lambda: pipes(*RING), None),
        (lambda: pipes(*RING, dn=80), "now stay closed"),
        (lambda: pipes("0 0, 200 0", "100 0.2, 100 80"), "Line ends"),
        (lambda: {"MAX_PRESSURE_BAR": 2.5}, "next pressure class"),
        (
            lambda: houses(
                "Polygon",
                "Polygon((190 5, 200 5, 200 15, 190 15, 190 5))",
                "Polygon((195 8, 205 8, 205 20, 195 20, 195 8))",
            ),
            "parts of one building|all its parts",
        ),
        (lambda: {"CONNECTION_FEE": 5000}, "connection fee"),
    ],
)
def test_only_what_can_bear_on_the_design_is_named(changes, words):
    design = outcome({**tee(), "DIVERSITY": "none", "LOAD_CURVE": "sine", **changes()})
    named = [each.words for each in corrections_since(WITHOUT_RECORD, design)]
    wanted = words.split("|") if words else []
    assert len(named) == len(wanted) and all(part in each for part, each in zip(wanted, named))
    assert corrections_since(this_version(), design) == []


def test_a_product_name_is_a_reason_and_a_plain_size_is_none():
    for size, count in (("50 PE 100", 1), ("DN 40", 0)):
        given = layer("LineString", "pipes", "dn:string", ("LineString(0 0, 200 0)", size))
        design = outcome({**tee(), "PIPES": given, "DN_FIELD": "dn"})
        named = corrections_since(WITHOUT_RECORD, design)
        assert sum("by its material" in each.words for each in named) == count


def test_no_correction_is_of_a_version_to_come():
    assert is_earlier("0.9.0", "0.10.0")
    assert not any(is_earlier(this_version(), each.since) for each in CORRECTIONS)
