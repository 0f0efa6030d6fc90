"""Routes and designs the sample town through the plugin. Usage: demo.py [folder]"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from headless import run_algorithm, start_qgis

_TABLES = ("problems", "fittings", "nodes", "pipes", "consumers")


def main(folder: Path) -> None:
    start_qgis()
    from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

    from heatmains.engine.media import DECLARED
    from heatmains.plugin.algorithms.design import DesignAlgorithm
    from heatmains.plugin.print_layout import export_layout, layout_for, show_summary
    from heatmains.plugin.sample import SETTINGS, sample_layers
    from heatmains.plugin.verdicts import summary_line

    town, about = sample_layers(folder), QgsProject.instance().metadata()
    about.setTitle("Sample town")
    about.setAuthor("HeatMains")
    QgsProject.instance().setMetadata(about)
    given: dict[str, Any] = {**town, "CONFLICT_LAYERS": [town["CONFLICT_LAYERS"]], **SETTINGS}
    outputs = {f"OUTPUT_{name.upper()}": str(folder / "design.gpkg") for name in _TABLES}
    outputs["OUTPUT_REPORT"] = str(folder / "report.html")
    outputs["OUTPUT_QUANTITIES"] = str(folder / "quantities.xlsx")
    design = run_algorithm("plan", {**given, **outputs})[0]

    project = QgsProject.instance()
    results = [
        QgsVectorLayer(design[key], DesignAlgorithm.sinks[key][0])
        for key in (f"OUTPUT_{name.upper()}" for name in _TABLES)
    ]
    pipes = results[_TABLES.index("pipes")]
    project.setCrs(pipes.crs())
    for layer in project.addMapLayers([*results, *town.values()], False):
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(
            layer is not town["SURVEY"]
        )
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(pipes.extent(), pipes.crs()))
    summary = summary_line(design, currency=DECLARED["currency"].default)
    show_summary(project, summary)
    layout = layout_for(project, results[::-1], pipes)
    export_layout(layout, folder / "map.png", dpi=110)
    if not project.write(str(folder / "demo.qgz")):
        sys.exit(project.error())
    project.clear()
    print(summary)
    print(f"Open demo.qgz, map.png or report.html in {folder}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "demo-output").resolve())
