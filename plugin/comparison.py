"""Which pipes change their size between scenarios."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsMemoryProviderUtils, QgsVectorLayer, QgsWkbTypes

from ..engine.designing.circuit import Design
from ..engine.reading.wkb import line_wkb
from . import symbols
from .compat import make_field
from .projections import geometry_of
from .styles import dress
from .themes.look import Look
from .translation import tr

Sizes = dict[bytes, tuple[bytes, int]]  # by a pipe's ends: its course as WKB, and its DN


def sizes_by_place(design: Design, crs: Any) -> Sizes:
    network = design.network
    paths = network.pipes.paths
    dn = design.dn.tolist()
    xy = network.district.frame.give(paths.xy, crs)
    digits = 7 if crs.isGeographic() else 2
    sizes = {}
    for size, start, stop in zip(dn, paths.start.tolist(), paths.start[1:].tolist()):
        course = xy[start:stop][paths.drawn[start:stop]]
        sizes[np.sort(course[[0, -1]], axis=0).round(digits).tobytes()] = (
            line_wkb(course),
            round(size),
        )
    return sizes


def changed_sizes(names: list[str], sizes: list[Sizes], crs: Any) -> QgsVectorLayer:
    """The pipes whose size differs from the first scenario's, with each scenario's DN."""
    fields = QgsFields()
    for index in range(len(names)):
        fields.append(make_field(f"dn_{index + 1}", int))
    fields.append(make_field("change", str))
    layer = QgsMemoryProviderUtils.createMemoryLayer(
        tr("Changed sizes"), fields, QgsWkbTypes.Type.LineString, crs
    )
    for index, name in enumerate(names):
        layer.setFieldAlias(index, f"DN: {name}")
    features = []
    for place, (course, _) in {key: value for each in sizes for key, value in each.items()}.items():
        dns = [each[place][1] if place in each else None for each in sizes]
        signs = {np.sign((dn or 0) - (dns[0] or 0)) for dn in dns} - {0}
        if signs:
            feature = QgsFeature(fields)
            feature.setGeometry(geometry_of(course))
            change = "mixed" if len(signs) > 1 else "larger" if signs == {1} else "smaller"
            feature.setAttributes([*dns, change])
            features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    rules = [
        (label, f"\"change\" = '{change}'", symbols.line(colour, width))
        for change, label, colour, width in (
            ("larger", tr("Larger than in the first"), symbols.VERMILION, 2.6),
            ("smaller", tr("Smaller than in the first"), symbols.SKY, 1.8),
            ("mixed", tr("Larger in some, smaller in others"), symbols.YELLOW, 2.2),
        )
    ]
    label = " || ' → ' || ".join(f"coalesce(\"{name}\", '–')" for name in fields.names()[:-1])
    dress(layer, Look(rules, label))
    return layer
