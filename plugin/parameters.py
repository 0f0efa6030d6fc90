"""The layers and the settings as Processing parameters."""

from __future__ import annotations

import textwrap
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..engine.base.text import N_
from ..engine.jobs import JOBS
from ..engine.media import GROUP_TITLES
from ..engine.settings.setting import Setting
from .labels import help_of, label_of
from .translation import tr

_SOURCE_TYPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
}


@dataclass(frozen=True)
class LayerInput:
    key: str
    role: str  # its name in the engine's Inputs
    label: str
    help: str
    takes: str  # geometry types, or raster, or several
    required: bool = False


_LABEL_LETTERS = 38  # in a line: the dialog does not wrap labels, and adds "[optional]"
_BELOW_ANY_RANGE = -1e15  # a number box then says “Not set”; no value at all would mean the default
_ADVANCED = ("LEFT_OUT", "SURVEY", "CONFLICT_LAYERS")
# Of steam, gas and air. Users see the gauge ones, unless their scenario has the absolute ones.
GAUGE_KEYS = ("PLANT_GAUGE_BAR", "MIN_GAUGE_BAR", "MIN_GAUGE_FIELD")
ABSOLUTE_KEYS = ("PLANT_PRESSURE_BAR", "MIN_CONSUMER_BAR", "MIN_PRESSURE_FIELD")

# fmt: off
LAYERS = (
    LayerInput("PIPES", "lines", N_("Pipes"),
               N_("One line is one trench with all its pipes."),
               "line", required=True),
    LayerInput("STREETS", "lines", N_("Streets"),
               N_("The lines along which mains may run. Polygons are squares."),
               "line polygon", required=True),
    LayerInput("CONSUMERS", "consumers", N_("Consumers"), N_("Points or buildings, with a load."),
               "point polygon", required=True),
    LayerInput("PLANT", "plant", N_("Plant"), N_("One or more points or buildings."),
               "point polygon", required=True),
    LayerInput("DEM", "dem", N_("Elevation model"),
               N_("Without one, elevations come from Z values or fields."),
               "raster"),
    LayerInput("SURFACE", "surface", N_("Surface model"),
               N_("Elevations with the roofs. Less the elevation model, they give the storeys "
                  "of buildings that do not tell theirs."),
               "raster"),
    LayerInput("AREA", "area", N_("Area"),
               N_("Only the buildings whose centre lies in these polygons count. Streets, pipes "
                  "and plants outside may still be used."),
               "polygon"),
    LayerInput("HEAT_SUMS", "heat_sums", N_("Known sums of heat"),
               N_("Blocks or streets with their measured annual heat. The estimates of their "
                  "buildings are scaled to it."),
               "polygon line"),
    LayerInput("OBSTACLES", "obstacles", N_("Obstacles"),
               N_("Neither mains nor service pipes cross these."), "polygon line"),
    LayerInput("EXISTING_PIPES", "existing_pipes", N_("Existing pipes"),
               N_("Reused at their size, at no cost."), "line"),
    LayerInput("LEFT_OUT", "left_out", N_("Buildings left out by the route"),
               N_("Consumers at these places are connected only if a pipe is drawn to them."),
               "point polygon"),
    LayerInput("STATIONS", "stations", N_("Exchangers and boosters"),
               N_("Points on the pipes, whose field kind says booster or exchanger."),
               "point polygon"),
    LayerInput("SURVEY", "survey", N_("Soil survey"),
               N_("Borings or areas with groundwater, soil and resistivity."),
               "point polygon"),
    LayerInput("CONFLICT_LAYERS", "conflict_layers", N_("Layers to check for conflicts"),
               N_("Utilities, buildings, railways or water."), "several"),
)
# Not among LAYERS, which are the boxes of the panel's form.
BUILDINGS = LayerInput("BUILDINGS", "buildings", N_("Buildings"),
                       N_("Outlines from OpenStreetMap or the cadastre."),
                       "polygon point", required=True)
# fmt: on


def layers_of(job: str) -> list[LayerInput]:
    return [layer for layer in (BUILDINGS, *LAYERS) if layer.key in JOBS[job].layers]


def _finished(parameter: Any, help_text: str, advanced: bool) -> Any:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def _under(group: str, label: str) -> str:
    """The toolbox has one flat list of advanced parameters, so each label names its group."""
    return textwrap.fill(f"{tr(group)} ▸ {label}", _LABEL_LETTERS, break_on_hyphens=False)


def layer_parameter(layer: LayerInput) -> Any:
    key, label = layer.key, tr(layer.label)
    if key in _ADVANCED:
        label = _under(N_("Layers"), label)
    if layer.takes == "raster":
        parameter = QgsProcessingParameterRasterLayer(key, label, optional=True)
    elif layer.takes == "several":
        any_vector = QgsProcessing.SourceType.TypeVectorAnyGeometry
        parameter = QgsProcessingParameterMultipleLayers(key, label, any_vector, optional=True)
    else:
        types = [_SOURCE_TYPES[name] for name in layer.takes.split()]
        parameter = QgsProcessingParameterFeatureSource(
            key, label, types, optional=not layer.required
        )
    return _finished(parameter, tr(layer.help), advanced=layer.key in _ADVANCED)


def setting_parameter(setting: Setting, job: str) -> Any:
    key, label, default = setting.key.upper(), label_of(setting), setting.default
    is_advanced = not setting.main or key in ABSOLUTE_KEYS
    if is_advanced:
        label = _under(GROUP_TITLES[setting.group], label)
    follows = setting.is_assumed and "assumptions" in JOBS[job].takes
    if setting.kind == "number":
        double = QgsProcessingParameterNumber.Type.Double
        parameter = QgsProcessingParameterNumber(
            key, label, double, default, default is None or follows, setting.low, setting.high
        )
        if follows:
            parameter.setGuiDefaultValueOverride(_BELOW_ANY_RANGE)
    elif setting.kind == "choice":
        parameter = QgsProcessingParameterEnum(
            key,
            label,
            list(setting.choices),
            defaultValue=default,
            optional=default is None,
            usesStaticStrings=True,
        )
    elif setting.kind == "flag":
        parameter = QgsProcessingParameterBoolean(key, label, default)
    elif setting.kind == "text":
        parameter = QgsProcessingParameterString(key, label, default, optional=True)
    elif setting.kind == "column":
        parameter = QgsProcessingParameterField(
            key, label, parentLayerParameterName=setting.layer.upper(), optional=not setting.main
        )
    else:
        parameter = QgsProcessingParameterFile(
            key, label, optional=True, fileFilter="CSV (*.csv *.txt)"
        )
    if (setting.newcomer, setting.suggested) != (None, None) and JOBS[job].offers_practice:
        parameter.setGuiDefaultValueOverride(setting.first_shown)
    return _finished(parameter, help_of(setting), advanced=is_advanced)
