"""Results and pinned sizes put into the user's own layers, each as one undoable edit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import reduce
from typing import Any, Callable

from qgis.core import QgsField, QgsProject, QgsVectorDataProvider, QgsVectorLayer, QgsWkbTypes

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from ..engine.findings.finding import kinds_worst_first
from ..engine.media import DECLARED, field_named
from .compat import python_value
from .form_contents import BASE_MEDIUM
from .keys import key_fields, key_text, lasting_ids
from .labels import label_of
from .new_fields import check_can_add, field_for, prepare_for
from .output.carried import carried_names
from .scenario import SCOPE, entry_for
from .translation import tr

_PIN_FIELDS = {BASE_MEDIUM: "pin_dn"}  # named before there were other media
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
    return _PIN_FIELDS.get(medium, f"pin_{medium}"[:10])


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
    if layer.readOnly() or not able & _Capability.ChangeAttributeValues:
        raise InputError(
            Text("It is read-only. Save a copy as a GeoPackage, and design that."), layer.name()
        )


def check_fields(wanted: Iterable[tuple[QgsVectorLayer, Columns]], medium: str) -> None:
    """Refuses for all layers at once, so that the user has to ask for columns only once."""
    refusals = []
    for layer, columns in wanted:
        try:
            _fields_to_add(layer, _like(columns), medium)
        except InputError as error:
            refusals.append(error.text)
    if refusals:
        raise InputError(
            reduce(lambda a, b: Text("{problem} {remedy}", problem=a, remedy=b), refusals)
        )


def _fields_to_add(layer: QgsVectorLayer, like: Mapping[str, str], medium: str) -> list[QgsField]:
    """Refuses fields that could not be saved."""
    fields, missing = layer.fields(), []
    for name, declared in like.items():
        index = fields.lookupField(name)
        if index < 0:
            missing.append(field_for(layer, name, field_named(declared, medium).type))
        elif not _can_be_saved(layer, index):
            raise InputError(
                Text(
                    "Its field “{name}” is calculated or joined, and cannot be written. Choose a "
                    "field of its own.",
                    name=name,
                ),
                layer.name(),
            )
    if missing:
        check_can_add(layer, missing)
    return missing


def _can_be_saved(layer: QgsVectorLayer, index: int) -> bool:
    join = layer.joinBuffer().joinForFieldIndex(index, layer.fields())[0]
    return join.isEditable() if join else not layer.expressionField(index)


def sources_of(result: QgsVectorLayer, target: QgsVectorLayer) -> dict[int, int]:
    """By the id of each of the result's features that was drawn, the id of its input feature."""
    shapes = {feature.id(): feature.geometry() for feature in target.getFeatures()}
    key, by_key = _carried_key(result, target), defaultdict(list)
    for fid, text in lasting_ids(target).items() if key else ():
        by_key[text].append(fid)
    sources = {}
    for feature in result.getFeatures():
        then = python_value(feature["src_fid"])
        if then is None:
            continue
        is_unsaved = then < 0 and then in shapes
        found = by_key[key_text(feature[n] for n in key)] if key and not is_unsaved else [then]
        if len(found) > 1:
            raise InputError(
                Text(
                    "Several rows have the same value in its key “{name}”. Load it with a key "
                    "that is unique.",
                    name=", ".join(key_fields(target)),
                ),
                target.name(),
                found[0],
            )
        if not (found and found[0] in shapes and _lies_on(feature.geometry(), shapes[found[0]])):
            raise _changed(target, then)
        sources[feature.id()] = found[0]
    return sources


def _changed(target: QgsVectorLayer, fid: int | None = None) -> InputError:
    text = Text("It has changed since the design. Design it again first.")
    return InputError(text, target.name(), fid)


def _carried_key(result: QgsVectorLayer, target: QgsVectorLayer) -> list[str]:
    """The result's fields that hold the target's key. One whose name was taken got `in_`."""
    theirs, ours = target.fields().names(), result.fields().names()
    kept, found = carried_names(theirs), []
    for name in key_fields(target):
        renamed = [name] if name in kept else []
        renamed += [new for n in (1, 2, 3) if (new := "in_" * n + name) not in theirs]
        there = [new for new in renamed if new in ours]
        if not there:
            raise _changed(target)
        found.append(there[-1])
    return found


def combined(
    result: QgsVectorLayer, target: QgsVectorLayer, columns: Columns, is_of_a_part: bool = False
) -> dict[int, list[Any]]:
    """For each feature of the target, the new columns' values.

    Those without a result are emptied. If the run `is_of_a_part` of the layer they are left out,
    since they may hold the results of another part.
    """
    sources = sources_of(result, target)
    pieces, names = defaultdict(list), result.fields().names()
    for feature in result.getFeatures():
        if feature.id() in sources:
            row = [python_value(feature[f]) if f in names else None for f, _ in columns.values()]
            pieces[sources[feature.id()]].append(row)
    emptied = () if is_of_a_part else target.getFeatures()
    values: dict[int, list[Any]] = {feature.id(): [None] * len(columns) for feature in emptied}
    for fid, rows in pieces.items():
        known = ([cell for cell in cells if cell is not None] for cells in zip(*rows))
        values[fid] = [
            how(cells) if cells else None for (_, how), cells in zip(columns.values(), known)
        ]
    return values


def _lies_on(piece: Any, whole: Any) -> bool:
    """Ids can change when a layer is saved or imported again; a wrong feature lies elsewhere."""
    if piece.isEmpty() or whole.isEmpty():
        return piece.isEmpty() == whole.isEmpty()
    if whole.type() == piece.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
        return piece.centroid().distance(whole.centroid()) <= 1e-3 * whole.length()  # row houses
    return piece.distance(whole) <= 0.2 * whole.length() + 1e-6


def _like(columns: Columns) -> dict[str, str]:
    return {new: old for new, (old, _) in columns.items()}


def write_values(
    layer: QgsVectorLayer,
    columns: Columns,
    values: Mapping[int, list[Any]],
    medium: str = BASE_MEDIUM,
) -> None:
    edit_fields(layer, tr("Write back the design"), _like(columns), values, medium)
    QgsProject.instance().writeEntry(SCOPE, entry_for("written", layer), " ".join(columns))


def pin_size(layer: QgsVectorLayer, field: str, fids: Iterable[int], dn: int | None) -> None:
    """Fix the size of some pipes, or with None release it."""
    edit_fields(layer, tr("Pin a size"), {field: "dn"}, {fid: [dn] for fid in fids})


def edit_fields(
    layer: QgsVectorLayer,
    title: str,
    like: Mapping[str, str],
    values: Mapping[int, list[Any]],
    medium: str = BASE_MEDIUM,
) -> None:
    """The layer stays in edit mode, so that the user can undo the change or save it."""
    check_editable(layer)
    new = {field.name(): field for field in _fields_to_add(layer, like, medium)}
    refusal = InputError(
        Text("It refused the change, and is as it was. Check its fields."), layer.name()
    )
    if new and not prepare_for(layer, list(new.values())):
        raise refusal
    if not (layer.isEditable() or layer.startEditing()):
        raise refusal
    layer.beginEditCommand(title)
    done = True
    for name, declared in like.items():
        if layer.fields().lookupField(name) < 0:
            done = done and layer.addAttribute(new[name])
        index = layer.fields().lookupField(name)
        ours = (label_of(field_named(declared, each)) for each in DECLARED["medium"].choices)
        if name in new or layer.attributeAlias(index) in ours:
            layer.setFieldAlias(index, label_of(field_named(declared, medium)))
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
