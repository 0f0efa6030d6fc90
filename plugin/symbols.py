"""Colours and symbols. They differ in lightness or shape too, for colour-blind readers."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSymbolLayer,
)

from ..engine.base.arrays import Array
from ..engine.reading.stations import EXCHANGER

# Okabe and Ito's palette
VERMILION, ORANGE, YELLOW, GREEN = "#d55e00", "#e69f00", "#f0e442", "#009e73"
BLUE, SKY, PURPLE, INK, GREY = "#0072b2", "#56b4e9", "#cc79a7", "#222222", "#8c8c8c"
ALARM = "#e4003a"
SEVERITY_COLOURS = {"error": ALARM, "warning": ORANGE, "info": BLUE}
# After ColorBrewer's RdBu, with a middle that shows on white
LOSS_TO_GAIN = ("#a50f26", "#e0674a", "#f7b596", "#9ccae1", "#4393c3", "#17508f")
MILD_TO_GRAVE = ((250, 210, 110), (240, 130, 50), (190, 30, 40), (80, 0, 25))
_LIGHT_TO_DARK = ((94, 201, 98), (33, 145, 140), (59, 82, 139), (68, 1, 84))  # part of viridis


def ramp(count: int, through: tuple[tuple[int, ...], ...] = _LIGHT_TO_DARK) -> list[str]:
    """So many colours from light to dark."""
    at, stops = np.linspace(0, 1, count), np.linspace(0, 1, len(through))
    channels = [np.interp(at, stops, channel).astype(int) for channel in zip(*through)]
    return ["#{:02x}{:02x}{:02x}".format(*colour) for colour in zip(*channels)]


def paler(colour: str) -> str:
    return "#" + bytes((part + 255) // 2 for part in bytes.fromhex(colour[1:])).hex()


def pipe_width_mm(dn: float) -> float:
    return round(min(max(0.3, 0.2 * dn**0.55 - 0.7), 4.0), 2)


def halo_width_mm(sizes: Array) -> float:
    """Wide enough to show on both sides of the widest pipe."""
    return pipe_width_mm(float(np.nanmax(sizes, initial=0))) + 2.4


def line(colour: str, width: float, style: str = "solid") -> Any:
    return QgsLineSymbol.createSimple(
        {
            "line_color": colour,
            "line_width": str(width),
            "line_style": style,
            "capstyle": "round",
            "joinstyle": "round",
        }
    )


def marker(shape: str, colour: str, size: float, outline: str = "white", angle: float = 0) -> Any:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size),
            "angle": str(angle),
            "outline_color": outline,
            "outline_width": "0.5" if size > 4 or shape.startswith("cross") else "0.2",
        }
    )


def midway(symbol: Any) -> Any:
    """A layer of a line's symbol: this marker half way along, turned with the line."""
    layer = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    layer.setSubSymbol(symbol)
    return layer


def arrows(shown_if: str) -> Any:
    """Slim heads: an even-sided triangle points three ways."""
    shape = {"symbol_name": "triangle", "symbol_width": "2", "symbol_height": "3.4", "angle": "90"}
    paint = {"color": "white", "outline_color": INK, "outline_width": "0.2"}
    head = marker("triangle", "white", 3.4)
    head.changeSymbolLayer(0, QgsEllipseSymbolLayer.create({**shape, **paint}))
    layer = midway(head)
    layer.setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression(shown_if)
    )
    symbol = line(INK, 0)
    symbol.changeSymbolLayer(0, layer)
    return symbol


def problem_marker(severity: str, size: float) -> Any:
    shape = {"error": "diamond", "warning": "triangle", "info": "circle"}[severity]
    return marker(shape, SEVERITY_COLOURS[severity], size, "white" if severity == "info" else INK)


def station_marker(kind: str) -> Any:
    """As in a piping diagram: a crossed box exchanges heat, and a wedge in a circle pumps."""
    if kind == EXCHANGER:
        symbol, sign = marker("square", "white", 5, INK), marker("cross2", INK, 4.6, INK)
    else:
        symbol = marker("circle", "white", 5.4, INK)
        sign = marker("equilateral_triangle", INK, 4, INK, 90)
    symbol.appendSymbolLayer(sign.symbolLayer(0).clone())
    return symbol


def fill(colour: str, outline: str, width: float = 0.15) -> Any:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(width)}
    )
