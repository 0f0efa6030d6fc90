"""What the papers call the project and its layers."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDate

from ...engine.operating.design import AnyDesign
from ..labels import layer_label
from ..translation import tr


@dataclass(frozen=True)
class Heading:
    title: str
    author: str
    date: str

    @classmethod
    def of(cls, project: QgsProject | None) -> Heading:
        """Only on the main thread."""
        title, author = "", ""
        if project is not None:
            title = project.metadata().title().strip() or project.baseName()
            author = project.metadata().author().strip()
        today = QDate.currentDate().toString("yyyy-MM-dd")
        return cls(title or tr("District heating network"), author, today)


def parts_of_layers(design: AnyDesign) -> list[tuple[str, str]]:
    """The role and the name of each layer that a filter or a selection cut down."""
    inputs = design.inputs
    layers = (
        (tr("Streets") if design.laid_its_route else tr("Pipes"), inputs.lines),
        (tr("Consumers"), inputs.consumers),
        (tr("Plant"), inputs.plant),
        (tr("Stations"), inputs.stations),
        (tr("Obstacles"), inputs.obstacles),
        (tr("Existing pipes"), inputs.existing_pipes),
        (tr("Buildings left out by the route"), inputs.left_out),
        *((tr("Site checks"), each) for each in (inputs.survey, *inputs.conflict_layers)),
    )
    return [(role, layer_label(each)) for role, each in layers if each is not None and each.part]
