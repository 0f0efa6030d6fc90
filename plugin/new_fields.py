"""Adding fields to a user's layer so that they, and the values in them, can be saved."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsField,
    QgsVectorDataProvider,
    QgsVectorLayer,
)

from ..engine.base.errors import InputError
from ..engine.base.text import Text
from .compat import make_field
from .keys import key_fields
from .output.datasets import opened
from .output.server_table import is_postgis_view
from .output.spatialite import renew_statistics

_ROOMY_TYPES = ("int8", "bigint", "double precision", "double", "binary_double", "float", "text")
_LONGEST_TEXT = 255  # where a database asks for a length


def field_for(layer: QgsVectorLayer, name: str, kind: type) -> QgsField:
    """A database needs its own name for the type."""
    field, provider = make_field(name, kind), layer.dataProvider()
    if provider.name() in ("ogr", "memory"):
        return field
    fitting = [each for each in provider.nativeTypes() if each.mType == field.type()]
    ranked = (each for roomy in _ROOMY_TYPES for each in fitting if each.mTypeName.lower() == roomy)
    if native := next(ranked, fitting[0] if fitting else None):
        field.setTypeName(native.mTypeName)
        field.setLength(min(native.mMaxLen, _LONGEST_TEXT) if kind is str else native.mMinLen)
    return field


def check_can_add(layer: QgsVectorLayer, fields: Sequence[QgsField]) -> None:
    able = layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.AddAttributes
    if not able or (layer.providerType() == "postgres" and is_postgis_view(layer.source())):
        raise InputError(
            Text(
                "You may change its values, but not add fields. Ask the table's owner to add "
                "these columns, and then open the project again: {columns}.",
                columns=", ".join(f"{each.name()} {each.typeName()}".strip() for each in fields),
            ),
            layer.name(),
        )
    if _needs_them_at_once(layer) and layer.isModified():
        raise InputError(
            Text("It needs new fields. Save or discard its edits first."), layer.name()
        )


def _needs_them_at_once(layer: QgsVectorLayer) -> bool:
    """On a SpatiaLite table whose key is no integer, QGIS saves new fields but loses the values.

    It reports success all the same, and goes on so until the layer is opened again.
    """
    is_spatialite = layer.providerType() == "spatialite"
    return is_spatialite and not layer.primaryKeyAttributes() and bool(key_fields(layer))


def prepare_for(layer: QgsVectorLayer, fields: Sequence[QgsField]) -> bool:
    """Before the edit. The layer may then have the fields already. False if it refuses them."""
    if layer.providerType() == "postgres":
        _read_fields_again(layer)
    return layer.providerType() != "spatialite" or _prepare_spatialite(layer, fields)


def _read_fields_again(layer: QgsVectorLayer) -> None:
    """Where the key stands behind the geometry, QGIS's second reading of the fields differs.

    It reads them while it saves new ones, and would then give up because they have changed.
    """
    if layer.dataProvider().transaction() is None:  # in one, nothing is compared
        layer.dataProvider().renameAttributes({})
        layer.updateFields()


def _prepare_spatialite(layer: QgsVectorLayer, fields: Sequence[QgsField]) -> bool:
    source = layer.source()
    data = opened(QgsDataSourceUri(source).database(), gdal.OF_VECTOR | gdal.OF_UPDATE, ["SQLite"])
    if data is not None:
        with suppress(RuntimeError):  # a locked file is reported when the edit is saved
            renew_statistics(data)
    del data
    if not _needs_them_at_once(layer):
        return True
    layer.rollBack()  # of no edits
    selected, is_added = layer.selectedFeatureIds(), layer.dataProvider().addAttributes(fields)
    layer.setDataSource(source, layer.name(), "spatialite", QgsDataProvider.ProviderOptions())
    layer.selectByIds(selected)
    return bool(is_added)
