"""The summary of a result, its problems, and what can be done with it."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapLayerStyleManager, QgsProcessingUtils, QgsProject
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QVBoxLayout, QWidget

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...engine.jobs import JOBS
from ...engine.media import MEDIA
from ...plugin.form_contents import has_business_case
from ...plugin.output.staging import staged_file
from ...plugin.print_layout import export_layout, layout_for, marked_layout, quotes_the_summary
from ...plugin.quoting import has_charges, number_label, number_text, quoted, range_text, telling
from ...plugin.report.out_of_date import marked_report, marked_workbook
from ...plugin.report.paying import surely_pays
from ...plugin.themes.look import LACKING
from ...plugin.translation import figure, speaking_of, tr
from ...plugin.verdicts import (
    remarks_on_area,
    remarks_on_cause,
    remarks_on_tariff,
    verdict_severity,
)
from ..actions import ACTIONS, QUANTITIES, REPORT
from ..project.result_files import leading_action
from ..project.result_layers import (
    file_of,
    legend_layers,
    result_file,
    result_layer,
    show_for_print,
    station_counts,
)
from ..tools.design_copy import what_was_simulated
from ..tools.edit_tools import EditTools
from ..widgets import Banner, button, row, save_as, scrolling
from .problem_list import ProblemList
from .shown_result import ShownResult

_HEADLINE = (
    "TOTAL_INVESTMENT",
    "INVESTMENT",
    "HEAT_COST_MWH",
    "NPV",
    "CO2_T_A",
    "TRENCH_M",
    "CONNECTED",
)
_ENGINEERING = (
    "LIFE_CYCLE_COST",
    "SAVING_PCT",
    "GAP_PCT",
    "PUMP_HEAD_BAR",
    "PLANT_FLOW_KG_S",
    "HEAT_LOSS_MWH_A",
    "LOSS_PCT",
)
HOUSEHOLDS = (
    "HOUSE_COST_A",
    "HOUSE_TARIFF_COST_A",
    "HOUSE_OWN_COST_A",
    "HOUSE_TODAY_COST_A",
    "CHEAPER_THAN_OWN_PCT",
)
SUMMARY = (*_HEADLINE, *_ENGINEERING)
_FURTHER = ("PLANT_HEAT_KW", "HOLDING_BAR", "HEAT_LOSS_KW", "PUMP_MWH_A", "RINGS", "UNCONNECTED")
_OF_OTHER_MEDIA = (  # these stand where hot water has its business case
    "LIFE_CYCLE_COST",
    "LEAST_PRESSURE_BAR",
    "PLANT_FLOW_M3_H",
    "PUMP_HEAD_BAR",
    "HEAT_LOSS_MWH_A",
    "LOSS_PCT",
    "TOP_VELOCITY_M_S",
)
_TALL_SCREEN = 950  # pixels; on lower ones the engineering figures would crowd out the problems


def figures_of(job: str, medium: str) -> list[str]:
    """The key figures that the job has. Without money, there is room for more of the others."""
    has, wanted = JOBS[job].number_names(MEDIA[medium]), [*SUMMARY, *_FURTHER]
    if not has_business_case(medium):
        known = {"MEDIUM", "LEAST_GAUGE_MBAR", "LEAST_GAUGE_BAR", *JOBS["design"].returned}
        own = [name for name in has if name not in known]
        wanted = [*_HEADLINE, *_OF_OTHER_MEDIA, *_ENGINEERING, *own, *_FURTHER]
    names = [name for name in dict.fromkeys(wanted) if name in has]
    return names[: len(SUMMARY)]


def _folding(title: str, grid: QGridLayout) -> QgsCollapsibleGroupBoxBasic:
    box = QgsCollapsibleGroupBoxBasic(title)
    folded = QWidget()  # unfolding shows all of a box's own children
    folded.setLayout(grid)
    grid.setContentsMargins(0, 0, 0, 0)
    QVBoxLayout(box).addWidget(folded)
    return box


class ResultTab(QWidget):
    leaving = pyqtSignal()  # before a paper leaves, so that the verdict can be brought up to date

    def __init__(
        self, iface: Any, banner: Banner, tools: EditTools, place_stations: Callable[[], None]
    ) -> None:
        super().__init__()
        self._iface, self._banner, self._caution = iface, banner, ""
        self.numbers: dict[str, Any] = {}
        self.verdict, self.problems = Banner(), ProblemList(iface.mapCanvas())
        self.paying = Banner()
        self.remedy = button(
            tr("Place stations and design again"),
            place_stations,
            tr("Let HeatMains place exchangers and boosters"),
        )
        self.action, self.basis = "design", QLabel()
        self.values = {name: QLabel() for job in JOBS.values() for name in job.returned}
        self._labels = {name: QLabel() for name in self.values}
        for label in (self.basis, *self._labels.values()):
            label.setWordWrap(True)
        for label in (self.basis, *self.values.values()):
            label.setTextFormat(Qt.TextFormat.PlainText)  # names and currency are the user's
        self._grids = QGridLayout(), QGridLayout(), QGridLayout()
        for grid in self._grids:
            grid.setVerticalSpacing(1)
            grid.setColumnStretch(0, 1)
        self._quantities = button(
            tr("Quantities…"), self.save_quantities, tr("Save the bill of quantities")
        )
        self.theme = QComboBox()
        self.theme.textActivated.connect(self.show_theme)

        self.engineering = _folding(tr("Engineering figures"), self._grids[1])
        self.households = _folding(tr("Households"), self._grids[2])
        self.households.setCollapsed(True)
        self.engineering.setCollapsed(iface.mainWindow().screen().size().height() < _TALL_SCREEN)
        self._summary, self._actions = QWidget(), QWidget()
        above, below = QVBoxLayout(self._summary), QVBoxLayout(self._actions)
        above.addWidget(self.basis)
        above.addLayout(self._grids[0])
        above.addWidget(self.households)
        above.addWidget(self.engineering)
        below.addLayout(row(QLabel(tr("Map theme")), self.theme, stretch=[1]))
        below.addLayout(
            row(
                button(tr("Report"), self.open_report, tr("Open the report in a browser")),
                self._quantities,
                button(tr("Layout"), self.open_layout, tr("Open a print layout of the map")),
                button("PDF…", self.save_pdf, tr("Save the map as a PDF")),
            )
        )
        findings = QWidget()
        upper, column = QVBoxLayout(findings), QVBoxLayout(self)
        for widget in (self.verdict, self.paying, self.remedy, self._summary, self.problems):
            upper.addWidget(widget, int(widget is self.problems))
        column.addWidget(scrolling(findings), 1)
        column.addWidget(tools)
        column.addWidget(self._actions)
        column.setContentsMargins(4, 4, 4, 4)
        for inner in (above, below, upper):
            inner.setContentsMargins(0, 0, 0, 0)
        for layout in (above, below, upper, column):
            layout.setSpacing(3)

    def _show_figures(self, shown: ShownResult) -> None:
        figures, counts = figures_of(shown.job, shown.medium), station_counts([self.numbers])
        if not has_business_case(shown.medium):
            figures = list(dict.fromkeys(telling(figures, self.numbers)))
        open_to_view = [*figures[: len(_HEADLINE)], *counts]
        if has_charges(self.numbers):
            open_to_view.insert(open_to_view.index("HEAT_COST_MWH") + 1, "FULL_COST_MWH")
        names = [*open_to_view, *figures[len(_HEADLINE) :]]
        for label in (*self._labels.values(), *self.values.values()):
            label.hide()
            for grid in self._grids:
                grid.removeWidget(label)
        households = [name for name in HOUSEHOLDS if name in self.numbers]
        for index, name in enumerate((*names, *households)):
            grid = self._grids[2 if name in households else name not in open_to_view]
            span = range_text(name, self.numbers, with_unit=False).replace(
                " ", "\N{NO-BREAK SPACE}"
            )
            self._labels[name].setText(number_label(name, self.numbers) + f" ({span})" * bool(span))
            self.values[name].setText(quoted(name, self.numbers, shown.currency))
            grid.addWidget(self._labels[name], index, 0)
            grid.addWidget(self.values[name], index, 1, Qt.AlignmentFlag.AlignRight)
            self._labels[name].show()
            self.values[name].show()
        self.households.setVisible(bool(households))
        self.engineering.setVisible(len(names) > len(open_to_view))

    def _pipes(self) -> Any | None:
        return result_layer(self.action, "OUTPUT_PIPES")

    def show_result(self, shown: ShownResult) -> None:
        """The problems of any action, and its summary if it has one."""
        self.action, action = shown.action, ACTIONS[shown.action]
        pipes = self._pipes() if action.has_pressures else None
        self.numbers = shown.numbers if pipes is not None else {}
        with speaking_of(shown.medium):
            self.problems.show_layer(
                result_layer(shown.action, "OUTPUT_PROBLEMS"),
                has_routed=shown.is_planned or shown.action == "route",
            )
        for part in (self._summary, self._actions):
            part.setVisible(bool(self.numbers))
        self._quantities.setVisible(QUANTITIES in action.papers)
        record = shown.record if shown.job == "simulate" else None
        self.basis.setText(what_was_simulated(record.scenario) if record else "")
        self.basis.setVisible(record is not None)
        if pipes is not None and self.numbers:
            self._show_figures(shown)
            self.theme.clear()
            themes = pipes.styleManager().styles()
            if (marks := self._styles("OUTPUT_PROBLEMS")) and tr(LACKING) in marks.styles():
                themes.append(tr(LACKING))
            self.theme.addItems(themes)
            self.theme.setCurrentText(self.shown_theme())

    def show_verdict(self, shown: ShownResult, caution: str) -> None:
        """A `caution` takes the verdict's place: it would be about another input."""
        numbers, self._caution = shown.numbers, caution
        answer = "" if caution else shown.whether_it_pays
        self.paying.tell(answer, "info" if answer and surely_pays(numbers) else "warning")
        if not numbers:
            self.verdict.tell(tr("There is no design yet.") if shown.action == "design" else "")
        elif caution and shown.record:
            self.verdict.tell(caution, "warning")
        elif not ACTIONS[shown.action].has_pressures:
            is_marred = any(map(numbers.get, ("UNCONNECTED", "CHECK_FIRST", "NEEDED_TARIFF_MWH")))
            self.verdict.tell(_totals(shown), "warning" if is_marred else "info")
        else:
            severity = "warning" if caution and numbers["FEASIBLE"] else verdict_severity(numbers)
            self.verdict.tell(f"{shown.verdict} {caution}".strip(), severity)

    def offer_remedy(self, can_place: bool) -> None:
        """`can_place` tells whether the form could place stations, and does not yet."""
        may_help = self.action == "design" and self.problems.calls_for_stations
        self.remedy.setVisible(may_help and can_place)

    def _styles(self, output: str) -> QgsMapLayerStyleManager | None:
        return (
            None if (layer := result_layer(self.action, output)) is None else layer.styleManager()
        )

    def shown_theme(self) -> str:
        if (marks := self._styles("OUTPUT_PROBLEMS")) and marks.currentStyle() == tr(LACKING):
            return tr(LACKING)
        return "" if (pipes := self._pipes()) is None else pipes.styleManager().currentStyle()

    def show_theme(self, name: str) -> None:
        if (pipes := self._pipes()) is not None:
            pipes.styleManager().setCurrentStyle(name)
        for styles in filter(None, map(self._styles, ("OUTPUT_CONSUMERS", "OUTPUT_PROBLEMS"))):
            styles.setCurrentStyle(name if name in styles.styles() else tr("Status"))

    def _file(self, output: str) -> Path:
        pipes, name = self._pipes(), ACTIONS[self.action].papers[output]
        return Path(name) if pipes is None else file_of(pipes).with_name(name)

    def _caution_now(self) -> str:
        self.leaving.emit()
        return self._caution

    def report_file(self) -> Path:
        """The report itself, or a marked copy while the result is out of date."""
        report, caution = self._file(REPORT), self._caution_now()
        copy = report.with_name(f"{report.stem}-out-of-date.html")
        if not caution:
            with suppress(OSError):
                copy.unlink()
            return report
        marked = marked_report(report, caution)
        try:
            copy.write_text(marked, encoding="utf-8")
        except OSError:  # a project in a folder that may only be read
            copy = Path(QgsProcessingUtils.generateTempFilename(copy.name))
            copy.write_text(marked, encoding="utf-8")
        return copy

    def open_report(self) -> None:
        with self._banner.refusals():
            report = self.report_file()
            if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(report))):
                self._banner.tell(tr("The report is at {path}.", path=report))

    def save_quantities(self) -> None:
        name = self._file(QUANTITIES).name
        save_as(self, self._banner, name, "Excel (*.xlsx)", self.export_quantities)

    def export_quantities(self, target: Path) -> None:
        workbook, caution = self._file(QUANTITIES), self._caution_now()
        if caution and target.exists() and target.samefile(workbook):
            raise InputError(Text("This is the result's own spreadsheet. Choose another name."))
        content = marked_workbook(workbook, caution) if caution else workbook.read_bytes()
        with staged_file(target) as path:
            path.write_bytes(content)

    def make_layout(self) -> Any:
        self.leaving.emit()
        show_for_print(self.action)
        return layout_for(QgsProject.instance(), legend_layers(), self._pipes())

    def open_layout(self) -> None:
        self._iface.openLayoutDesigner(self.make_layout())

    def follow_designer(self, designer: Any) -> None:
        """A layout may also be opened from QGIS's menu, after any other action."""
        if designer.layout() is not None and quotes_the_summary(designer.layout()):
            self.leaving.emit()
            if result_file(leading_action()) is not None:
                show_for_print(leading_action())
                designer.layout().refresh()

    def save_pdf(self) -> None:
        save_as(self, self._banner, "map.pdf", "PDF (*.pdf)", self.export_map)

    def export_map(self, target: Path) -> None:
        layout = self.make_layout()
        export_layout(marked_layout(layout, self._caution) if self._caution else layout, target)


def _totals(shown: ShownResult) -> str:
    values = {
        "length": number_text("TRENCH_M", shown.numbers["TRENCH_M"]),
        "count": figure(shown.numbers["CONNECTED"]),
        "rest": figure(shown.numbers["UNCONNECTED"]),
    }
    reach = tr("{length} of trench reach {count} consumers. Left out: {rest}.", **values)
    if shown.job == "inspect_streets":
        reach = tr("{length} of street reach {count} consumers. Left out: {rest}.", **values)
    remarks = (*remarks_on_cause(shown.numbers), *remarks_on_area(shown.numbers))
    return " ".join((*remarks_on_tariff(shown.numbers, shown.currency), reach, *remarks))
