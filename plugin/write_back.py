"""Results and pinned sizes put into the user's own layers, each as one undoable edit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorDataProvider, QgsVectorLayer

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.findings.finding import kinds_worst_first
from ..engine.results.fields import FIELDS
from .compat import make_field, python_value
from .labels import label_of
from .scenario import SCOPE, entry_for
from .translation import tr

PIN_FIELD = "pin_dn"
_Capability = QgsVectorDataProvider.Capability
_BADNESS = {kind.code: rank for rank, kind in enumerate(reversed(kinds_worst_first()))}


def _worst(codes: Iterable[str]) -> str:
    return max(codes, key=lambda code: _BADNESS.get(code, -1))


# The new column, the result's field, and how the pipes of one feature are combined
Columns = Mapping[str, tuple[str, Callable[[list[Any]], Any]]]
PIPE_COLUMNS: Columns = {
    "hm_dn": ("dn", max),
    "hm_p_max": ("p_max_bar", max),
    "hm_p_min": ("p_min_bar", min),
    "hm_loss_kw": ("loss_kw", sum),
    "hm_mwh_a": ("loss_mwh_a", sum),
    "hm_status": ("status", _worst),
}
CONSUMER_COLUMNS: Columns = {
    "hm_dp_bar": ("dp_bar", min),
    "hm_valve": ("valve_bar", min),
    "hm_t_s_c": ("t_s_c", min),
    "hm_status": ("status", _worst),
}


def users_own(layer: QgsVectorLayer, columns: Iterable[str]) -> list[str]:
    """Those of the columns that the layer has, but not from an earlier write-back."""
    ours = QgsProject.instance().readEntry(SCOPE, entry_for("written", layer))[0].split()
    return [name for name in columns if layer.fields().lookupField(name) >= 0 and name not in ours]


def check_editable(layer: QgsVectorLayer) -> None:
    able = layer.dataProvider().capabilities()
    if layer.readOnly() or not (
        able & _Capability.ChangeAttributeValues and able & _Capability.AddAttributes
    ):
        raise InputError(
            Text("It is read-only. Save a copy as a GeoPackage, and design that."), layer.name()
        )


def combined(
    result: QgsVectorLayer, target: QgsVectorLayer, columns: Columns
) -> dict[int, list[Any]]:
    """For each feature of the target, the new columns' values."""
    shapes = {feature.id(): feature.geometry() for feature in target.getFeatures()}
    pieces = defaultdict(list)
    for feature in result.getFeatures():
        fid = python_value(feature["src_fid"])
        if fid is None:
            continue
        if fid not in shapes or not _lies_on(feature.geometry(), shapes[fid]):
            raise InputError(
                Text("It has changed since the design. Design it again first."), target.name(), fid
            )
        pieces[fid].append([python_value(feature[field]) for field, _ in columns.values()])
    values: dict[int, list[Any]] = {fid: [None] * len(columns) for fid in shapes}
    for fid, rows in pieces.items():
        known = ([cell for cell in cells if cell is not None] for cells in zip(*rows))
        values[fid] = [
            how(cells) if cells else None for (_, how), cells in zip(columns.values(), known)
        ]
    return values


def _lies_on(piece: Any, whole: Any) -> bool:
    """Feature ids can change when a layer is saved; a wrong feature lies elsewhere."""
    if piece.isEmpty() or whole.isEmpty():
        return piece.isEmpty() == whole.isEmpty()
    return piece.distance(whole) <= 0.2 * whole.length() + 1e-6


def write_values(layer: QgsVectorLayer, columns: Columns, values: Mapping[int, list[Any]]) -> None:
    edit_fields(
        layer, tr("Write back the design"), {new: old for new, (old, _) in columns.items()}, values
    )
    QgsProject.instance().writeEntry(SCOPE, entry_for("written", layer), " ".join(columns))


def pin_size(layer: QgsVectorLayer, field: str, fids: Iterable[int], dn: int | None) -> None:
    """Fix the size of some pipes, or with None release it."""
    edit_fields(layer, tr("Pin a size"), {field: "dn"}, {fid: [dn] for fid in fids})


def edit_fields(
    layer: QgsVectorLayer, title: str, like: Mapping[str, str], values: Mapping[int, list[Any]]
) -> None:
    """The layer stays in edit mode, so that the user can undo the change or save it."""
    check_editable(layer)
    refusal = InputError(
        Text("It refused the change, and is as it was. Check its fields."), layer.name()
    )
    if not (layer.isEditable() or layer.startEditing()):
        raise refusal
    layer.beginEditCommand(title)
    done = True
    for name, declared in like.items():
        if layer.fields().lookupField(name) < 0:
            done = done and layer.addAttribute(make_field(name, FIELDS[declared].type))
            layer.setFieldAlias(layer.fields().lookupField(name), label_of(FIELDS[declared]))
    indexes = [layer.fields().lookupField(name) for name in like]
    # Knowing the old values saves QGIS from looking each feature up again.
    old = {f.id(): f.attributes() for f in layer.getFeatures() if f.id() in values} if done else {}
    for fid, before in old.items():
        changed = dict(zip(indexes, values[fid]))
        done = done and layer.changeAttributeValues(fid, changed, {i: before[i] for i in indexes})
    if not done:
        layer.destroyEditCommand()
        raise refusal
    layer.endEditCommand()
