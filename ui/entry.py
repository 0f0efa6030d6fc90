"""The plugin object that QGIS loads. qgis_process calls `initProcessing` only."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from ..plugin.dependencies import how_to_install, missing_packages
from ..plugin.provider import ICON, HeatMainsProvider
from ..plugin.translation import tr, use_language

_MENU = "&HeatMains"


class HeatMainsPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HeatMainsProvider | None = None
        self.action: Any = None
        self.panel: Any = None
        self.keeper: Any = None
        use_language()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = HeatMainsProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from qgis.PyQt.QtGui import QIcon
        from qgis.PyQt.QtWidgets import QAction

        self.initProcessing()
        icon = QIcon(str(ICON))
        self.action = QAction(icon, tr("Design a heat network"), self.iface.mainWindow())
        self.action.triggered.connect(self.show_panel)
        self.iface.addPluginToMenu(_MENU, self.action)
        self.iface.addToolBarIcon(self.action)
        if missing_packages():
            self.show_panel()
        else:
            from .project.result_files import ResultKeeper

            self.keeper = ResultKeeper(self.iface)

    def show_panel(self) -> None:
        if missing := missing_packages():
            bar = self.iface.messageBar()
            bar.pushMessage("HeatMains", how_to_install(missing), Qgis.MessageLevel.Critical, 0)
            return
        if self.panel is None:
            from .panel import Panel

            self.panel = Panel(self.iface)
            self.iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)

    def unload(self) -> None:
        if self.keeper is not None:
            self.keeper.shut_down()
        if self.panel is not None:
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        if self.action is not None:
            self.iface.removePluginMenu(_MENU, self.action)
            self.iface.removeToolBarIcon(self.action)
            sip.delete(self.action)
        if self.provider is not None and not sip.isdeleted(self.provider):
            QgsApplication.processingRegistry().removeProvider(self.provider)
        self.panel = self.keeper = self.action = self.provider = None
