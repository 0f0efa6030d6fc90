"""Results and pinned sizes put into the user's own layers, each as one undoable edit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorDataProvider, QgsVectorLayer

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.findings.finding import kinds_worst_first
from ..engine.results.media import field_of
from ..engine.settings import DECLARED, HOT_WATER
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
_OF_ONE_PIPE: Columns = {"hm_p_bar": ("p_s_bar", min)}  # in place of the differential pressure


def pin_field(medium: str) -> str:
    """A size that suits one medium does not suit the next. Shapefiles keep ten letters."""
    return PIN_FIELD if medium == HOT_WATER else f"pin_{medium}"[:10]


def columns_for(result: QgsVectorLayer, target: QgsVectorLayer, columns: Columns) -> Columns:
    """Those that the result has, and those of another medium's write-back, which are emptied."""
    names, ours = result.fields().names(), _written(target)
    found = {new: how for new, how in columns.items() if how[0] in names or new in ours}
    if columns is CONSUMER_COLUMNS and ("dp_bar" not in names or "hm_p_bar" in ours):
        found.update(_OF_ONE_PIPE)
    return found


def _written(layer: QgsVectorLayer) -> list[str]:
    return str(QgsProject.instance().readEntry(SCOPE, entry_for("written", layer))[0]).split()


def users_own(layer: QgsVectorLayer, columns: Iterable[str]) -> list[str]:
    """Those of the columns that the layer has, but not from an earlier write-back."""
    ours = _written(layer)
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
    pieces, names = defaultdict(list), result.fields().names()
    for feature in result.getFeatures():
        fid = python_value(feature["src_fid"])
        if fid is None:
            continue
        if fid not in shapes or not _lies_on(feature.geometry(), shapes[fid]):
            raise InputError(
                Text("It has changed since the design. Design it again first."), target.name(), fid
            )
        row = [python_value(feature[f]) if f in names else None for f, _ in columns.values()]
        pieces[fid].append(row)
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


def write_values(
    layer: QgsVectorLayer,
    columns: Columns,
    values: Mapping[int, list[Any]],
    medium: str = HOT_WATER,
) -> None:
    like = {new: old for new, (old, _) in columns.items()}
    edit_fields(layer, tr("Write back the design"), like, values, medium)
    QgsProject.instance().writeEntry(SCOPE, entry_for("written", layer), " ".join(columns))


def pin_size(layer: QgsVectorLayer, field: str, fids: Iterable[int], dn: int | None) -> None:
    """Fix the size of some pipes, or with None release it."""
    edit_fields(layer, tr("Pin a size"), {field: "dn"}, {fid: [dn] for fid in fids})


def edit_fields(
    layer: QgsVectorLayer,
    title: str,
    like: Mapping[str, str],
    values: Mapping[int, list[Any]],
    medium: str = HOT_WATER,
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
        field, is_new = field_of(declared, medium), layer.fields().lookupField(name) < 0
        if is_new:
            done = done and layer.addAttribute(make_field(name, field.type))
        index = layer.fields().lookupField(name)
        ours = (label_of(field_of(declared, each)) for each in DECLARED["medium"].choices)
        if is_new or layer.attributeAlias(index) in ours:
            layer.setFieldAlias(index, label_of(field))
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
