"""What the plant layer or the stations layer says of each pump."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import BAR, GRAVITY, HOUR
from ..findings import pump_findings
from ..physics.pump_curves import SHUT_OFF
from ..settings.groups import CONSTANT_HEAD, CONSTANT_SPEED, WORST_POINT
from .columns import BARS, Reader
from .keywords import read_keywords

CURVE_FIELDS = FLOW_FIELD, HEAD_FIELD, SHUT_OFF_FIELD = "rated_m3h", "rated_bar", "shut_bar"
CONTROL_FIELD = "set_ctrl"
_CONTROLS = {
    WORST_POINT: "schlechtpunkt",
    CONSTANT_HEAD: "konstantdruck",
    CONSTANT_SPEED: "festdrehzahl ungeregelt",
}
_VOLUMES = {"m3/h": 1.0, "m³/h": 1.0, "l/s": 3.6}
_HEADS = {**BARS, "m": 1000 * GRAVITY / BAR}  # data sheets give metres of cold water


def read_controls(reader: Reader) -> Array:
    """By row; an empty word where the general setting holds."""
    return read_keywords(reader, CONTROL_FIELD, _CONTROLS, "")


def read_curves(reader: Reader) -> Array:
    """By row: the rated m³/s, the rated Pa and the shut-off Pa. NaN without a curve."""
    # A field rated_bar alone may well hold a pressure rating.
    if not (reader.if_present(FLOW_FIELD) or reader.if_present(SHUT_OFF_FIELD)):
        if reader.if_present(HEAD_FIELD) and len(reader.layer):
            reader.report(pump_findings.NO_CURVE, 0)
        return np.full((len(reader.layer), 3), np.nan)
    volume = reader.sure_numbers(reader.if_present(FLOW_FIELD), _VOLUMES, 0.01, 1e6) / HOUR
    head, shut_off = (
        reader.sure_numbers(reader.if_present(name), _HEADS, 0.01, 100) * BAR
        for name in (HEAD_FIELD, SHUT_OFF_FIELD)
    )
    is_begun = np.isfinite((volume, head, shut_off)).any(axis=0)
    for row in np.flatnonzero(is_begun & np.isnan(volume + head)):
        raise InputError(
            Text(
                "A pump's curve needs both its rated flow in rated_m3h and its rated head in "
                "rated_bar. Enter both, or empty these fields and shut_bar."
            ),
            *reader.source(row),
        )
    for row in np.flatnonzero(shut_off < head):
        raise InputError(
            Text(
                "The shut-off head of {shut_off:g} bar is below the rated head of {head:g} bar. "
                "Correct shut_bar, or leave it empty.",
                shut_off=shut_off[row] / BAR,
                head=head[row] / BAR,
            ),
            *reader.source(row),
        )
    return np.column_stack((volume, head, np.where(np.isnan(shut_off), head * SHUT_OFF, shut_off)))
