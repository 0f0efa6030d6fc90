"""The Processing provider."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .dependencies import how_to_install, missing_packages

ICON = Path(__file__).resolve().parent.parent / "ui" / "icon.svg"

_NAMES = "plan design simulate cooling steam gas route loads inspect catalogue"


class HeatMainsProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "heatmains"

    def name(self) -> str:
        return "HeatMains"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        if missing_packages():
            return ["gpkg"]
        from .output.formats import FORMATS

        return [suffix[1:] for suffix in FORMATS]

    def loadAlgorithms(self) -> None:
        if missing := missing_packages():
            for name in _NAMES.split():
                self.addAlgorithm(_Unavailable(name, how_to_install(missing)))
            return
        from .algorithms.catalogue import CatalogueAlgorithm
        from .algorithms.cooling import CoolingAlgorithm
        from .algorithms.design import DesignAlgorithm
        from .algorithms.gas import GasAlgorithm
        from .algorithms.inspect import InspectAlgorithm
        from .algorithms.loads import LoadsAlgorithm
        from .algorithms.plan import PlanAlgorithm
        from .algorithms.route import RouteAlgorithm
        from .algorithms.simulate import SimulateAlgorithm
        from .algorithms.steam import SteamAlgorithm

        for algorithm in (
            PlanAlgorithm,
            DesignAlgorithm,
            SimulateAlgorithm,
            CoolingAlgorithm,
            SteamAlgorithm,
            GasAlgorithm,
            RouteAlgorithm,
            LoadsAlgorithm,
            InspectAlgorithm,
            CatalogueAlgorithm,
        ):
            self.addAlgorithm(algorithm())


class _Unavailable(QgsProcessingAlgorithm):
    """Stands in for an algorithm, so that scripts too learn which package is missing."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__()
        self._name, self._message = name, message

    def name(self) -> str:
        return self._name

    def displayName(self) -> str:
        return self._name

    def shortHelpString(self) -> str:
        return self._message

    def createInstance(self) -> _Unavailable:
        return _Unavailable(self._name, self._message)

    def initAlgorithm(self, config: Any = None) -> None:
        """It takes no parameters."""

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        raise QgsProcessingException(self._message)
