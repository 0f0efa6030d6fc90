"""The problems of the latest run, grouped by code. A click zooms to one, and names its state."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from html import escape
from typing import Any

from qgis.core import QgsGeometry, QgsSymbolLayerUtils
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QLabel,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...engine.findings.finding import INFO, SEVERITIES
from ...engine.findings.limit_findings import NO_SIZES
from ...engine.findings.site_findings import MORE_FINDINGS
from ...engine.findings.state_names import StateName
from ...plugin.labels import SEVERITY_NAMES, finding_title
from ...plugin.symbols import problem_marker
from ...plugin.translation import tr
from ..widgets import on_canvas

_LISTED_PER_CODE = 200
_LEAST_HEIGHT = 80
_ZOOM_SCALE = 800
_PLACE = Qt.ItemDataRole.UserRole
_MESSAGE, _STATE, _STATION = _PLACE + 1, _PLACE + 2, _PLACE + 3


def _without_source(feature: Any) -> str:
    """The list is narrow, so its lines leave out the layer and the feature, but not an address."""
    message, layer = feature["message"], feature["layer"]
    if not layer:
        return message
    if named := re.match(rf"(.+?) \(\w+ [“„]{re.escape(layer)}[”“], [^:]*\): (.+)", message):
        return f"{named[1]}: {named[2]}"
    return message.partition(layer)[2].partition(": ")[2] or message


def _calls_for_stations(feature: Any) -> bool:
    """Causes share this code. Where stations can help, the remedy names their setting."""
    return feature["code"] == NO_SIZES.code and "PLACE_STATIONS" in feature["message"]


def _unlisted(groups: Mapping[tuple[str, str], list[Any]], severity: str, code: str) -> int:
    """Those that the layer only counts. They are of the least severity that has their code."""
    least = max(
        (s for s, c in groups if c == code and s in SEVERITIES), key=SEVERITIES.index, default=""
    )
    counters = groups.get((INFO, MORE_FINDINGS.code), ()) if severity == least else ()
    return sum(
        int(each["value"]) for each in counters if code in re.findall(r"\w+", each["message"])
    )


class _LowTree(QTreeWidget):
    """It asks for little height and takes what is left, so that the tab seldom scrolls."""

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), _LEAST_HEIGHT)


class ProblemList(QWidget):
    state_named = pyqtSignal(object, object, object)  # by the problem clicked; its place and CRS

    def __init__(self, canvas: Any) -> None:
        super().__init__()
        self._canvas, self._crs = canvas, None
        self.calls_for_stations = False
        self.tree, self.detail = _LowTree(), QLabel()
        self.tree.setHeaderLabel(tr("Problems (click to zoom)"))
        self.tree.setMinimumHeight(_LEAST_HEIGHT)
        self.tree.currentItemChanged.connect(self._zoom)
        self.tree.itemClicked.connect(self._zoom)
        self.detail.setTextFormat(Qt.TextFormat.PlainText)
        self.detail.setWordWrap(True)
        self.to_profile = QLabel(f'<a href="profile">{escape(tr("Show in the profile"))}</a>')
        self.to_profile.hide()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.tree, 1)
        column.addWidget(self.to_profile)  # on a low screen, the end of a message is out of sight
        column.addWidget(self.detail)

    def show_layer(self, layer: Any | None, has_routed: bool) -> None:
        self.tree.clear()
        self.detail.hide()
        self.to_profile.hide()
        self.calls_for_stations = False
        if layer is None:
            return
        self._crs = layer.crs()
        has_states = layer.fields().indexOf("state") >= 0  # earlier results have none
        groups = defaultdict(list)
        for feature in layer.getFeatures():
            groups[feature["severity"], feature["code"]].append(feature)
            self.calls_for_stations |= _calls_for_stations(feature)
        for (severity, code), features in groups.items():
            count = len(features) + _unlisted(groups, severity, code)
            title = f"{finding_title(code, has_routed)} ({count})"
            group = QTreeWidgetItem(self.tree, [title])
            symbol = problem_marker(severity if severity in SEVERITY_NAMES else INFO, 3.2)
            group.setIcon(0, QgsSymbolLayerUtils.symbolPreviewIcon(symbol, QSize(16, 16)))
            for feature in features[:_LISTED_PER_CODE]:
                item = QTreeWidgetItem(group, [_without_source(feature)])
                item.setData(0, _MESSAGE, feature["message"])
                item.setToolTip(0, f"<p>{escape(feature['message'])}</p>")
                item.setData(0, _PLACE, feature.geometry().asPoint())
                if has_states and feature["state"]:
                    item.setData(0, _STATE, feature["state"])
                    item.setData(0, _STATION, feature["station"] or 0)
            if (more := len(features) - _LISTED_PER_CODE) > 0:
                QTreeWidgetItem(group, [tr("And {count} more in the problems layer.", count=more)])
            group.setExpanded(severity != INFO and len(features) <= 5)

    def _zoom(self, item: QTreeWidgetItem | None, *_: Any) -> None:
        if item is not None and item.childCount():
            item = item.child(0)
        if item is None or item.data(0, _PLACE) is None:
            return
        self.detail.setText(item.data(0, _MESSAGE))
        self.detail.show()
        canvas, place = self._canvas, item.data(0, _PLACE)
        canvas.setCenter(on_canvas(canvas, place, self._crs))
        canvas.zoomScale(min(canvas.scale(), _ZOOM_SCALE))
        canvas.flashGeometries([QgsGeometry.fromPointXY(place)], self._crs)
        self.to_profile.hide()
        if key := item.data(0, _STATE):
            self.state_named.emit(StateName(key, item.data(0, _STATION) or None), place, self._crs)
