"""Where a project's results lie, and that they stay its own and match what it shows."""

from __future__ import annotations

import shutil
import uuid
from collections import defaultdict
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsDataProvider, QgsProject, QgsRasterLayer

from ...engine.base.errors import InputError
from ...plugin import sample
from ...plugin.output.geopackage import copy_geopackage
from ...plugin.output.staging import staged_file
from ...plugin.print_layout import show_medium, show_summary
from ...plugin.quoting import medium_of
from ...plugin.record import Record, companions, read_record
from ...plugin.scenario import SCOPE
from ...plugin.translation import say, tr
from ...plugin.verdicts import summary_line, verdict
from ..actions import ACTIONS, WITH_PRESSURES
from . import result_layers as results
from .earlier_projects import migrate
from .unsaved_edits import carried_over


def _own_folder() -> Path | None:
    path = QgsProject.instance().absoluteFilePath()
    return Path(path).with_name(f"{Path(path).stem}_heatmains") if path else None


def results_folder() -> Path:
    """Beside a saved project. An unsaved one gets a folder in the user's profile, which lasts."""
    project, folder = QgsProject.instance(), _own_folder()
    if folder is None or project.projectStorage() is not None:
        name = project.readEntry(SCOPE, "folder", uuid.uuid4().hex[:8])[0]
        project.writeEntry(SCOPE, "folder", name)
        if project.projectStorage() is not None:  # each project of a database has its own
            name += "-" + uuid.uuid5(uuid.NAMESPACE_URL, project.baseName()).hex[:8]
        folder = Path(QgsApplication.qgisSettingsDirPath()) / "heatmains" / name
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def free_file(folder: Path, kind: str) -> tuple[Path, int]:
    files = ((folder / f"{kind}-{number}.gpkg", number) for number in count(1))
    return next(each for each in files if not each[0].exists())


def record_of(action: str) -> Record | None:
    file = results.result_file(action)
    return None if file is None else read_record(file)


def note_shown(action: str, record: Record | None) -> None:
    QgsProject.instance().writeEntry(SCOPE, f"shown/{action}", record.run if record else "")


def leading_action() -> str:
    """The one whose pressures were worked out last. The profile and the layout show it."""
    noted = QgsProject.instance().readEntry(SCOPE, "leading")[0]
    there = (key for key in (noted, *WITH_PRESSURES) if key in ACTIONS and results.result_file(key))
    return next(there, "design")


def note_leading(action: str) -> None:
    QgsProject.instance().writeEntry(SCOPE, "leading", action)


class ResultKeeper:
    """Works whether the panel is open or not."""

    def __init__(self, iface: Any) -> None:
        self._iface, project = iface, QgsProject.instance()
        self._connections = (
            (project.readProject, self.project_opened),
            (project.writeProject, self._take_own_copies),  # comes before the layers are written
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self.project_opened()

    def shut_down(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def project_opened(self, *_: Any) -> None:
        migrate(QgsProject.instance())
        self._take_own_copies()
        for action in ACTIONS:
            _follow_later_run(action)

    def _take_own_copies(self, *_: Any) -> None:
        """After Save As, or in a copied project, the layers lie in another project's folder."""
        by_file = defaultdict(list)
        for action in (*ACTIONS, results.ADOPTED):
            for layer in results.layers_of_action(action):
                if layer.providerType() == "ogr" and results.file_of(layer).is_file():
                    by_file[results.file_of(layer)].append(layer)
        try:
            for file, layers in by_file.items() if QgsProject.instance().fileName() else ():
                if _is_in_a_results_folder(file) and not file.parent.samefile(results_folder()):
                    _move_over(file, layers)
            if QgsProject.instance().fileName():
                _take_the_sample_along()
        except (OSError, InputError) as error:
            message = tr(
                "This project shares its results with another, since they could not be copied "
                "({reason}). Save it in a folder that you may write to.",
                reason=say(error.text) if isinstance(error, InputError) else error,
            )
            self._iface.messageBar().pushMessage("HeatMains", message, Qgis.MessageLevel.Warning, 0)


def _is_in_a_results_folder(file: Path) -> bool:
    """A route that the user has moved elsewhere stays there."""
    return file.parent.name.endswith("_heatmains") or file.parent.parent.name == "heatmains"


def _move_over(file: Path, layers: list[Any]) -> None:
    action, target = results.action_of(layers[0]), results_folder() / file.name
    if action == results.ADOPTED and target.exists():
        target = free_file(target.parent, file.stem.partition("-")[0])[0]
    with staged_file(target) as path:
        copy_geopackage(file, path)
    papers = map(file.with_name, ACTIONS[action].papers.values() if action in ACTIONS else ())
    for source in () if action == results.ADOPTED else (*companions(file), *papers):
        target.with_name(source.name).unlink(missing_ok=True)
        if source.exists():
            shutil.copyfile(source, target.with_name(source.name))
    _point_at_copy(layers, target)


def _take_the_sample_along() -> None:
    """Loaded before the project had a file, it lies in the user's profile."""
    by_file = defaultdict(list)
    for layer in QgsProject.instance().mapLayers().values():
        file = results.file_of(layer)
        if file.name in sample.FILES and file.is_file() and _is_in_a_results_folder(file):
            by_file[file].append(layer)
    for file, layers in by_file.items():
        if file.parent.samefile(results_folder()):
            continue
        target, is_raster = results_folder() / file.name, isinstance(layers[0], QgsRasterLayer)
        if any(
            results.file_of(each) == target for each in QgsProject.instance().mapLayers().values()
        ):
            continue  # the project has a sample of its own, which may be edited
        with staged_file(target) as path:
            (shutil.copyfile if is_raster else copy_geopackage)(file, path)
        if is_raster:
            for layer in layers:
                layer.setDataSource(
                    str(target), layer.name(), "gdal", QgsDataProvider.ProviderOptions()
                )
        else:
            _point_at_copy(layers, target)


def _point_at_copy(layers: list[Any], copy: Path) -> None:
    with carried_over(layers):
        results.point_at({layer: f"{copy}|{layer.source().partition('|')[2]}" for layer in layers})


def _follow_later_run(action: str) -> None:
    """After a run the project may have been closed unsaved: its legends are then of another."""
    project, record = QgsProject.instance(), record_of(action)
    if record is None or record.run == project.readEntry(SCOPE, f"shown/{action}")[0]:
        return
    for layer in results.layers_of_action(action):
        if styles := record.styles.get(results.output_of(layer)):
            results.restyle(layer, styles)
    if action == leading_action():
        currency = record.scenario.settings["CURRENCY"]
        headline = verdict(record.numbers, record.parts, currency)
        show_medium(project, medium_of(record.numbers))
        show_summary(project, summary_line(record.numbers, headline, currency))
    note_shown(action, record)
