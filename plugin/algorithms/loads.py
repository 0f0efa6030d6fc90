"""heatmains:loads"""

from __future__ import annotations

from typing import Any, Callable, ClassVar

from ...engine.base.progress import Progress
from ...engine.base.text import N_
from ...engine.reading.inputs import Buildings
from ...engine.results.table import Table
from ..projections import QgisProjections
from ..translation import tr
from .on_buildings import BuildingsAlgorithm


class LoadsAlgorithm(BuildingsAlgorithm):
    job = "loads"
    sinks: ClassVar = {
        "OUTPUT": (N_("Buildings with loads"), "any"),
        "OUTPUT_PROBLEMS": (N_("Problems of the estimate"), "point"),
    }

    def displayName(self) -> str:
        return tr("Estimate heat loads")

    def shortHelpString(self) -> str:
        return tr(
            "Estimates each building's annual heat and peak load from its outline, storeys, use "
            "and age. The fields of OpenStreetMap and of the German cadastre are found by "
            "themselves, and known values win. Design with peak_kw as the load field and "
            "heat_mwh_a as the annual heat field."
        )

    def inputs_of(self, layers: dict[str, Any], context: Any) -> Buildings:
        crs = layers["buildings"].crs
        projections = QgisProjections(context.transformContext(), crs, self._map_crs)
        return Buildings(projections, **{**layers, **self._rasters})

    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        numbers, table_for = super().compute(context, feedback, progress)
        return numbers, lambda key: table_for("OUTPUT_CONSUMERS" if key == "OUTPUT" else key)
