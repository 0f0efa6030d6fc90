"""Small pieces that the tabs share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QWidget,
)

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..plugin.symbols import SEVERITY_COLOURS
from ..plugin.translation import say, tr

_TINTS = {"error": "#fde7ec", "warning": "#fcf1d9", "info": "#e6f1f8"}


class Banner(QLabel):
    """A message that stays until the next one. It is plain text, whatever names it quotes."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.tell("")

    def tell(self, message: str, severity: str = "info") -> None:
        self.setText(message)
        self.setStyleSheet(
            f"color: #222; background: {_TINTS[severity]}; padding: 6px; border-style: solid;"
            f"border-width: 0 0 0 5px; border-color: {SEVERITY_COLOURS[severity]}"
        )
        self.setVisible(bool(message))

    @contextmanager
    def refusals(self) -> Iterator[None]:
        """Shows why an action was refused."""
        try:
            yield
        except InputError as error:
            self.tell(say(error.text), "error")
        except OSError as error:
            self.tell(str(error), "error")


def button(text: str, action: Callable[[], Any], tip: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: action())
    return made


def row(*widgets: QWidget, stretch: Sequence[int] = ()) -> QHBoxLayout:
    layout = QHBoxLayout()
    for index, widget in enumerate(widgets):
        layout.addWidget(widget, int(index in stretch))
    return layout


def scrolling(content: QWidget) -> QScrollArea:
    """On a low screen the content scrolls, and does not push QGIS's window over the edge."""
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    return area


def confirm(parent: QWidget, question: str) -> bool:
    buttons = QMessageBox.StandardButton
    box = QMessageBox(
        QMessageBox.Icon.Question, "HeatMains", question, buttons.Yes | buttons.No, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(buttons.No)
    return box.exec() == buttons.Yes


def save_as(
    parent: QWidget, banner: Banner, name: str, formats: str, write: Callable[[Path], None]
) -> None:
    """Asks where, writes, and tells how it went."""
    start = Path(QgsProject.instance().homePath() or Path.home()) / name
    if chosen := QFileDialog.getSaveFileName(parent, "HeatMains", str(start), formats)[0]:
        target = Path(chosen if Path(chosen).suffix else chosen + start.suffix)
        with banner.refusals():
            write(target)
            banner.tell(tr("Saved as {path}.", path=target))


def map_crs(canvas: Any) -> Any:
    """For what is drawn on the map."""
    crs = canvas.mapSettings().destinationCrs()
    if not crs.isValid():
        raise InputError(
            Text("The project has no coordinate system. Choose one in its properties.")
        )
    return crs


def on_canvas(canvas: Any, point: QgsPointXY, crs: Any) -> QgsPointXY:
    target = canvas.mapSettings().destinationCrs()
    return QgsCoordinateTransform(crs, target, QgsProject.instance()).transform(point)
