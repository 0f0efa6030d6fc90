"""The choice among the DEM, the lines' Z and the points, and a warning where they disagree."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from scipy.spatial import cKDTree

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..findings import input_findings
from ..findings.finding import Finding
from ..settings import groups
from .linework import Linework

_AGREE_M = 5.0  # half a bar; a pipe's depth and a floor's level stay within it
_SLOPE = 0.5  # by which the ground may rise between a point and the nearest known elevation
_LEVEL_M = 0.01  # lines whose Z varies by no more are level, and their Z may be a mere default


def _name(source: str, settings: groups.Geometry) -> Text:
    fields = dict.fromkeys(filter(None, (settings.plant_z_field, settings.consumer_z_field)))
    if source == "points" and fields:
        return Text("the elevation field {fields}", fields=", ".join(fields))
    return {
        "dem": Text("the DEM"),
        "lines": Text("the lines' Z values"),
        "points": Text("the Z values of the plant and consumers"),
    }[source]


def check_source(settings: groups.Geometry, present: Mapping[str, object]) -> None:
    if not present.get(settings.height_source, True):
        raise InputError(
            Text(
                "HEIGHT_SOURCE asks for {source}, but that gives no elevations. Add them, or "
                "choose auto.",
                source=_name(settings.height_source, settings),
            )
        )


def z_counts(z: Array, points: Array, settings: groups.Geometry, findings: list[Finding]) -> bool:
    """One Z for all lines is only the level of a drawing, if the points' elevations differ."""
    if settings.height_source != "auto":
        return settings.height_source != "points"
    if np.isnan(z).all() or np.nanmax(z) - np.nanmin(z) > _LEVEL_M:
        return True
    level = np.nanmin(z)
    off = np.nan_to_num(abs(points[:, 2] - level))
    if off.max() <= _AGREE_M or not _tells(points[:, 2], _has_fields(settings)):
        return True
    worst = points[np.argmax(off)]
    findings.append(_disagreement(worst, ("points", worst[2]), ("lines", level), settings))
    return False


def disagreements(
    linework: Linework,
    known: Array,
    origin: str,
    points: tuple[Array, Array],
    settings: groups.Geometry,
) -> list[Finding]:
    """Where a source that is not used shows another relief. Another datum alone does no harm."""
    have = np.flatnonzero(np.isfinite(known))
    if settings.height_source != "auto" or not len(have):
        return []
    others = {"points": (*points, _has_fields(settings))}
    if origin == "dem":
        drawn = np.flatnonzero(linework.degree > 0)
        others["lines"] = (drawn, linework.z[drawn], False)
    findings = []
    for other, (vertex, z, chosen) in others.items():
        if not _tells(z, chosen):
            continue
        vertex, z = vertex[np.isfinite(z)], z[np.isfinite(z)]
        used, leeway, blank = known[vertex], np.zeros(len(z)), np.isnan(known[vertex])
        if blank.any():
            distance, nearest = cKDTree(linework.xy[have]).query(linework.xy[vertex[blank]])
            used[blank], leeway[blank] = known[have[nearest]], _SLOPE * distance
        apart = z - used
        if (apart - leeway).max() - (apart + leeway).min() > _AGREE_M:
            worst = np.argmax(abs(apart - apart[0]) - leeway)
            place = linework.xy[vertex[worst]]
            findings.append(
                _disagreement(place, (origin, used[worst]), (other, z[worst]), settings)
            )
    return findings


def _has_fields(settings: groups.Geometry) -> bool:
    return bool(settings.plant_z_field or settings.consumer_z_field)


def _tells(z: Array, chosen: bool) -> bool:
    """Z values that nobody chose only count against another source if they show a relief."""
    return bool(np.isfinite(z).any() and (chosen or np.nanmax(z) - np.nanmin(z) > _AGREE_M))


def _disagreement(
    xy: Array, used: tuple[str, float], other: tuple[str, float], settings: groups.Geometry
) -> Finding:
    return input_findings.HEIGHTS_DISAGREE.at(
        xy, value=used[1], limit=other[1],
        used=_name(used[0], settings), other=_name(other[0], settings),
    )  # fmt: skip
