"""What the papers call the project and its consumers."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QDate

from ...engine.operating.design import AnyDesign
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


def consumer_name(design: AnyDesign, row: int) -> str:
    consumers = design.network.district.consumers
    name = consumers.names[row] if consumers.names else ""
    return name or tr("feature {fid}", fid=consumers.layer.fids[row])
