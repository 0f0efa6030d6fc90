"""The pressure profile to the critical consumer, or to one picked on the map."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QByteArray, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QComboBox, QLabel, QVBoxLayout, QWidget

from ...engine.findings.state_names import StateName
from ...engine.network.model import LIVE
from ...engine.results.profile import Profile, Profiles
from ...plugin.output.failures import cannot_write
from ...plugin.output.staging import staged_file
from ...plugin.report.out_of_date import marked_chart
from ...plugin.report.profile_chart import Chart, profile_chart, reading_at
from ...plugin.report.states import state_title, status_title
from ...plugin.symbols import ALARM, GREY
from ...plugin.translation import speaking_of, tr
from ..widgets import Banner, button, on_canvas, row, save_as

_EXPORT_SCALE = 3


def _draw(svg: str, painter: QPainter, width: int, height: int) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    QSvgRenderer(QByteArray(svg.encode())).render(painter, QRectF(0, 0, width, height))


class _ChartView(QWidget):
    hovered = pyqtSignal(object)  # metres from the plant, or None

    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self._chart: Chart | None = None
        self._pointer: int | None = None
        self.setMouseTracking(True)
        self.setMinimumHeight(220)
        self.setMaximumHeight(560)

    def redraw(self) -> None:
        size = self.width(), self.height()
        self._chart = profile_chart(self.profile, *size) if self.profile else None
        self.update()

    def resizeEvent(self, event: Any) -> None:
        self.redraw()

    def paintEvent(self, event: Any) -> None:
        if self._chart:
            painter = QPainter(self)
            _draw(self._chart.svg, painter, self.width(), self.height())
            if self._pointer is not None:
                painter.setPen(QColor(GREY))
                painter.drawLine(self._pointer, 0, self._pointer, self.height())
            painter.end()

    def mouseMoveEvent(self, event: Any) -> None:
        x, axis = event.pos().x(), self._chart.x if self._chart else None
        inside = axis is not None and axis.start <= x <= axis.end
        self._pointer = x if inside else None
        self.hovered.emit(axis.value(x) if axis and inside else None)
        self.update()

    def leaveEvent(self, event: Any) -> None:
        self._pointer = None
        self.hovered.emit(None)
        self.update()


class ProfileTab(QWidget):
    leaving = pyqtSignal()  # before an export, so that `note` can be brought up to date

    def __init__(self, canvas: Any, banner: Banner) -> None:
        super().__init__()
        self._canvas, self._banner = canvas, banner
        self._profiles: Profiles | None = None
        self._state: StateName | None = None  # None for the one that the layers show
        self._picked: int | None = None  # a consumer, in place of the critical one
        self._states: list[StateName] = []
        self.states = QComboBox()
        self.states.setToolTip(tr("The state whose pressures are drawn"))
        self.states.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.states.activated.connect(self._choose)
        self._crs, self.note = QgsCoordinateReferenceSystem(), Banner()
        self.title, self.reading, self.view = QLabel(), QLabel(), _ChartView()
        self.view.hovered.connect(self.mark)
        self.picker = QgsMapToolEmitPoint(canvas)
        self.picker.canvasClicked.connect(self._pick)
        self.marker, self._way = QgsVertexMarker(canvas), QgsRubberBand(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor(ALARM))
        self.marker.setIconSize(16)
        self.marker.setPenWidth(3)
        self._way.setColor(QColor(230, 159, 0, 130))
        self._way.setWidth(11)
        self._buttons = (
            button(tr("Critical consumer"), self.show_critical),
            button(tr("Pick on the map"), lambda: canvas.setMapTool(self.picker)),
            button(tr("Export…"), self._export),
        )
        column = QVBoxLayout(self)
        column.addLayout(row(*self._buttons))
        column.addWidget(self.states)
        for label in (self.title, self.reading):
            label.setWordWrap(True)
            label.setTextFormat(Qt.TextFormat.PlainText)  # an address is the user's text
        self.reading.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        column.addWidget(self.note)
        column.addWidget(self.title)
        column.addWidget(self.view, 10)
        column.addWidget(self.reading)
        column.addStretch(1)
        self.show_profiles(None)

    def show_profiles(self, profiles: Profiles | None, crs_wkt: str = "") -> None:
        self._profiles, self._crs = profiles, QgsCoordinateReferenceSystem.fromWkt(crs_wkt)
        for each in self._buttons:
            each.setEnabled(profiles is not None)
        self._state = None
        self.show_critical()

    def show_critical(self) -> None:
        self._picked = None
        self._show_chosen()

    def show_finding(self, state: StateName, place: QgsPointXY, crs: Any) -> bool:
        """The way through its place, in its state. False if that state has no profile."""
        if self._profiles is None:
            return False
        consumer = self._profiles.consumer_beyond(self._in_the_frame(place, crs))
        states = self._profiles.states_at(consumer)
        if states and state not in states:
            return False
        self._state, self._picked = state, consumer
        self._show_chosen()
        return self.view.profile is not None

    def _choose(self, index: int) -> None:
        self._state = self._states[index]
        self._show_chosen()

    def _in_the_frame(self, point: QgsPointXY, crs: Any) -> tuple[float, float]:
        place = QgsCoordinateTransform(crs, self._crs, QgsProject.instance()).transform(point)
        return place.x(), place.y()

    def _pick(self, point: QgsPointXY, *_: Any) -> None:
        if self._profiles is not None:
            shown = self._canvas.mapSettings().destinationCrs()
            self._picked = self._profiles.consumer_nearest(self._in_the_frame(point, shown))
            self._show_chosen()

    def _show_chosen(self) -> None:
        profiles, consumer = self._profiles, self._picked
        if profiles is None:
            self.states.hide()
            self._show(None, tr("Run Design to see the pressures from the plant to a consumer."))
            return
        if consumer is None:
            consumer = profiles.critical_in(self._state, int(profiles.critical[0]))
        profile = profiles.to(consumer, self._state)
        name = tr("Consumer {fid}", fid=profiles.consumer_fid[consumer])  # in earlier results
        if len(profiles.consumer_name):
            name = str(profiles.consumer_name[consumer])
        with speaking_of(str(profiles.medium)):
            self._list_states(profiles, consumer)
            if profile is None:
                self._show(None, tr("{name} stands at the plant.", name=name))
            else:
                self._show(profile, tr("From the plant to {name}", name=name))

    def _list_states(self, profiles: Profiles, consumer: int) -> None:
        rows = profiles.states_at(consumer)
        self._states = list(rows)
        self.states.clear()
        for name, status in zip(rows, profiles.states.status[list(rows.values())].tolist()):
            # The status comes first, since a narrow panel cuts off the end.
            opening = "" if status == LIVE else f"{status_title(status)}: "
            self.states.addItem(opening + state_title(name))
        if self._state in rows:
            self.states.setCurrentIndex(self._states.index(self._state))
        self.states.setVisible(bool(rows))

    def _show(self, profile: Profile | None, title: str) -> None:
        self.title.setText(title)
        self.view.profile = profile
        self.view.redraw()
        self.mark(None)
        self._way.reset()
        if profile:
            line = QgsGeometry.fromPolylineXY([QgsPointXY(*xy) for xy in profile.xy.tolist()])
            self._way.setToGeometry(line, self._crs)
        self._way.setVisible(self.isVisible())

    def mark(self, distance: float | None) -> None:
        profile = self.view.profile
        self.marker.hide()
        self.reading.clear()
        if distance is None or profile is None:
            return
        x, y = (float(np.interp(distance, profile.distance, values)) for values in profile.xy.T)
        self.marker.setCenter(on_canvas(self._canvas, QgsPointXY(x, y), self._crs))
        self.marker.show()
        self.reading.setText(reading_at(profile, distance))

    def showEvent(self, event: Any) -> None:
        self._way.show()

    def hideEvent(self, event: Any) -> None:
        if not sip.isdeleted(self._way):
            self._way.hide()

    def _export(self) -> None:
        save_as(self, self._banner, "profile.png", "PNG (*.png);;SVG (*.svg)", self.export)

    def export(self, target: Path) -> None:
        self.leaving.emit()
        if self.view.profile is None:
            return
        svg = profile_chart(self.view.profile).svg
        if caution := self.note.text():
            svg = marked_chart(svg, caution)
        with staged_file(target) as path:
            if target.suffix.lower() == ".svg":
                path.write_text(svg, encoding="utf-8")
                return
            size = QSvgRenderer(QByteArray(svg.encode())).defaultSize() * _EXPORT_SCALE
            image = QImage(size, QImage.Format.Format_RGB32)
            painter = QPainter(image)
            _draw(svg, painter, size.width(), size.height())
            painter.end()
            if not image.save(str(path)):
                raise cannot_write(target, target.suffix)

    def shut_down(self) -> None:
        self._canvas.unsetMapTool(self.picker)
        for item in (self.marker, self._way):
            self._canvas.scene().removeItem(item)
        sip.delete(self.picker)
