"""A print layout of the result, with legend, scale and north arrow."""

from __future__ import annotations

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsExpression,
    QgsExpressionContextUtils,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRectF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QFont

from .output.failures import cannot_write
from .output.staging import staged_file
from .quoting import SUMMARY_DOT
from .report import out_of_date
from .translation import speaking_of, tr

NAME = "HeatMains"
_SUMMARY_VARIABLE = "heatmains_summary"
_SUMMARY = f"[% @{_SUMMARY_VARIABLE} %]"
_KIND_VARIABLE = "heatmains_network"
_BYLINE = "[% concat(nullif(@project_author, '') || ', ', format_date(now(), 'yyyy-MM-dd')) %]"
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_OURS = "heatmains/layout"
_FRAMED = "heatmains/extent"  # as we set it; while it is unchanged, the map follows the network
_REFILLED = "heatmains/refilled"  # from then on, what a legend lacks is the user's choice


def _placed(layout: QgsPrintLayout, item: Any, *rectangle: float) -> Any:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*rectangle))
    return item


def _font(size: int, bold: bool = False) -> QFont:
    font = QFont()
    font.setPointSize(size)
    font.setBold(bold)
    return font


def show_summary(project: QgsProject, summary: str) -> None:
    """Layouts quote a project variable, so the figures follow the design in every copy."""
    if project.customVariables().get(_SUMMARY_VARIABLE, "") != summary:
        QgsExpressionContextUtils.setProjectVariable(project, _SUMMARY_VARIABLE, summary)
        for layout in project.layoutManager().printLayouts():
            layout.refresh()


def show_medium(project: QgsProject, medium: str) -> None:
    """It is the title of a project that has none."""
    with speaking_of(medium):
        kind = tr("District heating network")
    if project.customVariables().get(_KIND_VARIABLE, tr("District heating network")) != kind:
        QgsExpressionContextUtils.setProjectVariable(project, _KIND_VARIABLE, kind)


def quote_the_summary(project: QgsProject) -> None:
    """Release 0.1 wrote the figures into its layout as fixed text."""
    for layout in project.layoutManager().printLayouts():
        for label in (item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)):
            lines = label.text().split("\n")
            quoted = [_SUMMARY if line.count(SUMMARY_DOT) == 4 else line for line in lines]
            if quoted != lines:
                label.setText("\n".join(quoted))


def quotes_the_summary(layout: Any) -> bool:
    labels = (item for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    return any(f"@{_SUMMARY_VARIABLE}" in label.text() for label in labels)


def _kept_legends(project: QgsProject) -> Iterator[QgsLayoutItemLegend]:
    """Those that do not follow the project by themselves, in our layout and in its copies."""
    for layout in project.layoutManager().printLayouts():
        if layout is our_layout(project) or quotes_the_summary(layout):
            legends = (item for item in layout.items() if isinstance(item, QgsLayoutItemLegend))
            yield from (legend for legend in legends if not legend.autoUpdateModel())


def refill_legends(project: QgsProject, results: list[Any], pipes: Any) -> None:
    """Release 0.1 made new layers in each run, and left its legends with those that had gone."""
    for legend in _kept_legends(project):
        if legend.layout().customProperty(_OURS) or legend.customProperty(_REFILLED):
            continue
        listed = [node.layer() for node in legend.model().rootGroup().findLayers()]
        is_of_results = None in listed or all(layer in results for layer in listed)
        if is_of_results and pipes not in listed:
            _list(legend, [layer for layer in results if layer not in listed])
        legend.setCustomProperty(_REFILLED, "1")


def _list(legend: QgsLayoutItemLegend, layers: list[Any]) -> None:
    tree = legend.model().rootGroup()
    for node in [node for node in tree.findLayers() if node.layer() is None]:
        node.parent().removeChildNode(node)
    for layer in layers:
        tree.addLayer(layer)


def our_layout(project: QgsProject) -> QgsPrintLayout | None:
    """Whatever the user has since called it."""
    manager = project.layoutManager()
    marked = (layout for layout in manager.printLayouts() if layout.customProperty(_OURS))
    return manager.layoutByName(NAME) or next(marked, None)


def layout_for(project: QgsProject, results: list[Any], pipes: Any) -> QgsPrintLayout:
    """The kept layout as the user left it, or a new one."""
    layout = our_layout(project)
    if layout is None:
        return _new_layout(project, results, pipes)
    for sheet in (item for item in layout.items() if isinstance(item, QgsLayoutItemMap)):
        if sheet.customProperty(_FRAMED) == sheet.extent().toString(3):
            _frame(sheet, pipes, project)
    layout.refresh()  # after a change of theme, the legend must look at the map again
    return layout


def add_to_legend(project: QgsProject, layers: list[Any]) -> None:
    """For result layers that are new to the project: the kept legend does not follow by itself."""
    for legend in _kept_legends(project):
        _list(legend, layers)


def _extent_in_use(pipes: Any) -> QgsRectangle:
    """With an area, most of the drawn pipes may carry nothing."""
    extent = QgsRectangle()
    extent.setMinimal()
    for pipe in pipes.getFeatures('"flow_kg_s" > 0'):
        extent.combineExtentWith(pipe.geometry().boundingBox())
    return extent if extent.width() > 0 or extent.height() > 0 else pipes.extent()


def _frame(sheet: QgsLayoutItemMap, pipes: Any, project: QgsProject) -> None:
    to_sheet = QgsCoordinateTransform(pipes.crs(), sheet.crs(), project)
    extent = QgsRectangle(to_sheet.transformBoundingBox(_extent_in_use(pipes)))
    sheet.zoomToExtent(extent.buffered(0.04 * max(extent.width(), extent.height())))
    sheet.setCustomProperty(_FRAMED, sheet.extent().toString(3))


def _new_layout(project: QgsProject, results: list[Any], pipes: Any) -> QgsPrintLayout:
    """An A3 sheet that shows the project's map around `pipes`, with `results` in the legend."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(NAME)
    layout.setCustomProperty(_OURS, "1")
    layout.pageCollection().page(0).setPageSize("A3", QgsLayoutItemPage.Orientation.Landscape)

    untitled = QgsExpression.quotedString(tr("District heating network"))
    named = "nullif(@project_title, ''), nullif(@project_basename, '')"
    title = f"[% coalesce({named}, @{_KIND_VARIABLE}, {untitled}) %]"
    for words, font, top in (
        (title, _font(20, bold=True), 8),
        (_SUMMARY, _font(11), 18),
        (_BYLINE, _font(10), 285.5),
    ):
        label = _placed(layout, QgsLayoutItemLabel(layout), 12, top, 396, 11)
        label.setText(words)
        label.setFont(font)

    sheet = _placed(layout, QgsLayoutItemMap(layout), 12, 30, 332, 255)
    sheet.setCrs(project.crs() if project.crs().isValid() else pipes.crs())
    sheet.setFrameEnabled(True)
    _frame(sheet, pipes, project)

    legend = _placed(layout, QgsLayoutItemLegend(layout), 347, 28, 64, 220)
    legend.setLinkedMap(sheet)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in results:
        legend.model().rootGroup().addLayer(layer)
    legend.setLegendFilterByMapEnabled(True)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, _font(11, bold=True))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, _font(10))

    scale = _placed(layout, QgsLayoutItemScaleBar(layout), 17, 269, 80, 12)
    scale.setLinkedMap(sheet)
    scale.applyDefaultSettings()
    scale.applyDefaultSize()
    scale.setNumberOfSegmentsLeft(0)
    scale.setBackgroundEnabled(True)
    scale.setBackgroundColor(QColor(255, 255, 255, 150))  # a plant in this corner shows through

    arrow = _placed(layout, QgsLayoutItemPicture(layout), 16, 34, 12, 16)
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setLinkedMap(sheet)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

    project.layoutManager().addLayout(layout)
    return layout


def marked_layout(layout: QgsPrintLayout, caution: str) -> QgsPrintLayout:
    """A copy with the words atop each page, since the user may have taken out the summary."""
    copy = layout.clone()
    for page in copy.pageCollection().pages():
        place = page.mapRectToScene(page.rect())
        label = QgsLayoutItemLabel(copy)
        _placed(copy, label, place.left() + 12, place.top() + 3, place.width() - 24, 5)
        label.setText(caution)
        label.setFont(_font(10, bold=True))
        label.setFontColor(QColor(out_of_date.INK))
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        label.setBackgroundEnabled(True)
        label.setBackgroundColor(QColor(out_of_date.TINT))
        lines = math.ceil(label.sizeForText().width() / label.rect().width())
        label.attemptSetSceneRect(QRectF(label.pos(), QSizeF(label.rect().width(), 5 * lines)))
    copy.refresh()
    return copy


def export_layout(layout: QgsPrintLayout, target: Path, dpi: int = 200) -> None:
    """As PDF, or as an image of the type that the name asks for."""
    exporter = QgsLayoutExporter(layout)
    settings = exporter.PdfExportSettings()
    settings.dpi = dpi
    with staged_file(target) as path:
        if target.suffix.lower() == ".pdf":
            saved = exporter.exportToPdf(str(path), settings) == exporter.ExportResult.Success
        else:
            saved = exporter.renderPageToImage(0, dpi=dpi).save(str(path))
        if not saved:
            raise cannot_write(target, target.suffix)
