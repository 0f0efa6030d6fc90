"""Projects of release 0.1, in which the latest route was the form's input."""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Any

from qgis.core import QgsProject

from ...engine.base.errors import InputError
from ...engine.jobs import JOBS
from ...plugin.print_layout import quote_the_summary, refill_legends, show_summary
from ...plugin.scenario import FORM, KEPT, SCOPE, Scenario, store_scenarios, stored_scenarios
from ...plugin.translation import tr
from ...plugin.verdicts import summary_line
from . import result_layers as results

_ROUTE_FILE = "route.gpkg"
_NUMBERS = "numbers"


def migrate(project: QgsProject) -> None:
    route = [
        layer
        for layer in results.layers_of_action("route")
        if results.file_of(layer).name == _ROUTE_FILE
    ]
    if route:
        _adopt(project, route)
    if numbers := numbers_of_earlier_design():
        quote_the_summary(project)
        show_summary(project, summary_line(numbers))
    if (pipes := results.result_layer("design", "OUTPUT_PIPES")) is not None:
        refill_legends(project, results.legend_layers(), pipes)


def _adopt(project: QgsProject, route: list[Any]) -> None:
    """It may hold the user's edits and pins, so no run may replace it from now on."""
    pipes, consumers = (
        results.result_layer("route", f"OUTPUT_{n}") for n in ("PIPES", "CONSUMERS")
    )
    for layer in route:
        output = results.output_of(layer)
        related = consumers if layer is pipes else results.related_to(layer)
        results.mark(layer, results.ADOPTED, output, "" if related is None else related.id())
    results.disown_group("route", tr("Own route"))

    def with_left_out(scenario: Scenario) -> Scenario:
        # The same design, which it stays when the user chooses their own consumers again
        uses_copy = consumers is not None and scenario.ids("CONSUMERS") == [consumers.id()]
        return scenario.changed({"LEFT_OUT": [consumers]}) if uses_copy else scenario

    for entry in (FORM, KEPT):
        with suppress(InputError):  # the panel tells of what is damaged
            if scenarios := stored_scenarios(project, entry):
                store_scenarios(project, entry, [with_left_out(each) for each in scenarios])


def numbers_of_earlier_design() -> dict[str, Any]:
    try:
        numbers = json.loads(QgsProject.instance().readEntry(SCOPE, _NUMBERS, "{}")[0])
        empty = dict.fromkeys(JOBS["design"].returned)
        return {**empty, **numbers} if numbers["TRENCH_M"] else {}
    except (ValueError, KeyError, TypeError):
        return {}


def forget_earlier_design() -> None:
    QgsProject.instance().removeEntry(SCOPE, _NUMBERS)
