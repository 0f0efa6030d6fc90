"""What differs between QGIS versions."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

_UNSET = getattr(core, "QgsUnsetAttributeValue", ())  # since QGIS 3.28
_BOOL, _BYTES = 1, 12  # the same in Qt 5 and 6
ALPHA_BAND = getattr(Qgis, "RasterColorInterpretation", core.QgsRaster).AlphaBand


def make_field(name: str, kind: type, fixed_width: bool = False) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {
            int: QMetaType.Type.LongLong,
            float: QMetaType.Type.Double,
            str: QMetaType.Type.QString,
        }
    else:
        types = {int: QVariant.LongLong, float: QVariant.Double, str: QVariant.String}
    # A shapefile's default of 15 decimals would leave no room for large sums.
    length, precision = (24, 9) if kind is float and fixed_width else (0, 0)
    return QgsField(name, types[kind], "", length, precision)


def type_number(field: QgsField) -> int:
    """Qt's number for the field's type, be that a QVariant or a QMetaType type."""
    return int(getattr(field.type(), "value", field.type()))


def field_kind(field: QgsField) -> str:
    """“plain” for numbers, dates and flags, “binary”, or “text” for all else."""
    number = type_number(field)
    if field.isNumeric() or field.isDateOrTime() or number == _BOOL:
        return "plain"
    return "binary" if number == _BYTES else "text"


def python_value(value: Any) -> Any:
    """None for NULL."""
    if type(value) in (float, int, str):  # far quicker than asking for a Qt class
        return value
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    return None if isinstance(value, _UNSET) else value
