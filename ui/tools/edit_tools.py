"""Adopting a route, pinning sizes, and writing the design back into the user's layers."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QVBoxLayout, QWidget

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from ...engine.findings.input_findings import IDLE
from ...plugin import write_back
from ...plugin.kept import kept_readers
from ...plugin.labels import size_prefix
from ...plugin.translation import tr
from ..form.form import Form
from ..project import own_route
from ..project.freshness import InputWatch
from ..project.result_layers import related_to, result_layer, show_only
from ..results.shown_result import ShownResult
from ..widgets import Banner, button, confirm, row
from . import pins


class EditTools(QWidget):
    adopted = pyqtSignal(object)  # the layer to edit

    def __init__(
        self,
        form: Form,
        watch: InputWatch,
        banner: Banner,
        redesign: Callable[[], None],
        on_map: QWidget,
    ) -> None:
        super().__init__()
        self._form, self._watch, self._banner, self._redesign = form, watch, banner, redesign
        self.sizes = QComboBox()
        self.offer_sizes([])
        self.adopt_button = button(
            tr("Edit this route"),
            self.adopt,
            tr("Make a copy of your own, which Design then sizes"),
        )
        pin = button(
            tr("Pin selected"), self.pin, tr("Give the selected pipes this size and design again")
        )
        write = button(
            tr("Write back"), self.write_back, tr("Put the results into your own layers")
        )
        self._of_a_design = QWidget()
        self._of_a_design.setLayout(row(self.sizes, pin, write))
        column = QVBoxLayout(self)
        column.addLayout(row(self.adopt_button, on_map))
        column.addWidget(self._of_a_design)
        for layout in (column, self._of_a_design.layout()):
            layout.setContentsMargins(0, 0, 0, 0)
        self.show_result(ShownResult("design", None, {}))

    def show_result(self, shown: ShownResult) -> None:
        self._shown = shown
        is_there = bool(shown.numbers) and result_layer(shown.action, "OUTPUT_PIPES") is not None
        self.adopt_button.setVisible(is_there and (shown.is_planned or shown.action == "route"))
        self._of_a_design.setVisible(is_there and shown.action == "design")

    def offer_sizes(self, sizes: list[int], are_outer: bool = False) -> None:
        chosen = self.sizes.currentData()
        self.sizes.clear()
        self.sizes.addItem(tr("Free size"), None)
        for dn in sorted(set(sizes)):
            self.sizes.addItem(f"{size_prefix(are_outer)} {dn}", dn)
        self.sizes.setCurrentIndex(max(self.sizes.findData(chosen), 0))

    def _result(self, output: str) -> Any:
        layer = result_layer(self._shown.action, output)
        if layer is None:
            raise _gone()
        return layer

    def _adopt(self) -> Any:
        pipes, consumers = self._result("OUTPUT_PIPES"), self._result("OUTPUT_CONSUMERS")
        self._form.put(own_route.adopt(pipes, consumers, write_back.pin_field(self._form.medium)))
        return self._form.layer("PIPES")

    def adopt(self) -> None:
        with self._banner.refusals():
            route = self._adopt()
            show_only(None)
            self.adopted.emit(route)
            self._banner.tell(
                tr("“{route}” is yours to edit. Press Design when it is right.", route=route.name())
            )

    def pin(self) -> None:
        with self._banner.refusals():
            pipes, fids = self._selection()
            if pipes is None:
                question = tr("Sizes are pinned on a route of your own. Keep this route as one?")
                if not confirm(self, question):
                    return
                pipes = self._adopt()
                fids = set(pipes.selectedFeatureIds())
                pipes.removeSelection()
            chosen = self._form.get("DN_FIELD")
            if pins.overwrites_own_field(pipes, chosen) and not self._may_overwrite(
                pipes, [chosen]
            ):
                return
            field = pins.pin(pipes, fids, self.sizes.currentData(), chosen, self._form.medium)
            self._form.put({"DN_FIELD": field})
            self._redesign()

    def _selection(self) -> tuple[Any | None, set[int]]:
        """The user's pipes and the selected ones; no layer if they are on a planned route."""
        pipes, result = self._form.layer("PIPES"), result_layer("design", "OUTPUT_PIPES")
        on_result = result is not None and result.selectedFeatureCount() > 0
        if on_result and self._shown.is_planned and not self._form.scenario().ids("PIPES"):
            return None, set()
        fids = set() if pipes is None else set(pipes.selectedFeatureIds())
        if result is not None and on_result:
            if pipes is None or related_to(result) is not pipes:
                raise InputError(Text("This design is of other pipes. Design again first."))
            sources = write_back.sources_of(result, pipes)
            fids |= {sources[fid] for fid in result.selectedFeatureIds() if fid in sources}
        if not fids:
            raise InputError(Text("Select some drawn pipes on the map first."))
        return pipes, fids

    def _may_overwrite(self, layer: Any, names: list[str]) -> bool:
        question = tr(
            "Overwrite {fields} in “{layer}”?", fields=", ".join(names), layer=layer.name()
        )
        return not names or confirm(self, question)

    def write_back(self) -> None:
        """Everything is checked before anything is written. A planned route has no layer yet."""
        with self._banner.refusals():
            wanted = {"OUTPUT_CONSUMERS": write_back.CONSUMER_COLUMNS}
            if not self._shown.is_planned:
                wanted = {"OUTPUT_PIPES": write_back.PIPE_COLUMNS, **wanted}
            targets = {output: related_to(self._result(output)) for output in wanted}
            for layer in targets.values():
                if layer is None:
                    raise _gone()
                write_back.check_editable(layer)
            if self._shown.changes(self._form.scenario(), self._watch, now=True):
                self._watch.changed.emit()
                raise InputError(
                    Text("The input has changed since the design. Design again first.")
                )
            write_back.check_fields(
                [
                    (targets[key], write_back.columns_for(self._result(key), targets[key], usual))
                    for key, usual in wanted.items()
                ],
                self._shown.medium,
            )
            scenario, edits = self._form.scenario(), []
            is_of_a_part = bool(scenario.ids("AREA") or scenario.selection("PIPES"))
            for output, usual in wanted.items():
                target: Any = targets[output]
                columns = write_back.columns_for(self._result(output), target, usual)
                _check_not_kept(target, list(columns))
                if not self._may_overwrite(target, write_back.users_own(target, columns)):
                    return
                values = write_back.combined(self._result(output), target, columns, is_of_a_part)
                if is_of_a_part:  # pipes that lead out of the area have a row, but no design
                    values = _without_idle(values, columns)
                edits.append((target, columns, values))
            for edit in edits:
                write_back.write_values(*edit, self._shown.medium)
            names = ", ".join(f"“{target.name()}”" for target, _, _ in edits)
            words = tr(
                "Written to the fields hm_… of {layers}. Save or undo each layer's edit.",
                layers=names,
            )
            if is_of_a_part or any(target.subsetString() for target, _, _ in edits):
                rest = tr("Rows that this design did not take keep what an earlier one wrote.")
                self._banner.tell(f"{words} {rest}", "warning")
            else:
                self._banner.tell(words)


def _without_idle(
    values: dict[int, list[Any]], columns: write_back.Columns
) -> dict[int, list[Any]]:
    status = list(columns).index("hm_status")
    return {fid: row for fid, row in values.items() if row[status] != IDLE.code}


def _check_not_kept(layer: Any, fields: list[str]) -> None:
    for field in fields:
        for scenario in kept_readers(layer, field):
            raise InputError(
                Text(
                    "The kept scenario “{name}” reads its field “{field}”, which Write back would "
                    "change. Keep that scenario with a copy of the field, or delete it.",
                    name=scenario,
                    field=field,
                ),
                layer.name(),
            )


def _gone() -> InputError:
    return InputError(Text("A layer of this result is gone. Run it again first."))
