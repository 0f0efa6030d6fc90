"""What design and route both start from: the frame, the consumers and the plants."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.text import Text
from ..base.units import PERCENT
from ..findings import input_findings
from ..findings.finding import Finding
from ..reading.addresses import read_names
from ..reading.area import marked_by_area
from ..reading.columns import METRES, Reader
from ..reading.dem import Dem
from ..reading.frame import Frame
from ..reading.inputs import Inputs
from ..reading.layer import HOLE, LINE, POINT, SHELL, Layer, Shapes, check_feature_count
from ..reading.loads import Loads, read_loads
from ..reading.off_ground import is_off_ground
from ..reading.plants import PlantValues, read_plants
from ..settings import Settings
from .height_sources import check_source
from .heights import clean_heights, with_clean_z
from .sites import Sites

_SITE_KINDS = (POINT, SHELL, HOLE)
_MOST_STRETCH = 0.05  # no CRS is off by more where it is meant to be used
_OTHER_UNIT = 1.0  # beyond it, the CRS counts in kilometres or chains


@dataclass(frozen=True)
class District:
    frame: Frame
    lines: Reader
    consumers: Reader
    plants: Reader
    consumer_sites: Sites
    plant_sites: Sites
    loads: Loads
    consumer_z: Array
    plant_z: Array
    dem: Dem | None  # unless another source of elevations was chosen
    plant_values: PlantValues
    outside_z: Array  # by consumer, of those outside the area; they only serve as a check

    def with_clean_z(self, lines: Shapes) -> Shapes:
        xy = np.vstack((self.plant_sites.centre, self.consumer_sites.centre))
        points = np.column_stack((xy, np.append(self.plant_z, self.consumer_z)))
        return with_clean_z(
            lines, points, self.dem, self.lines.settings.geometry, self.lines.findings
        )

    def reader(self, layer: Layer) -> Reader:
        """A reader for one more layer."""
        like = self.lines
        return Reader(self.frame.take(layer), like.settings, like.findings, like.fallback_xy)

    def no_plant_near(self, distance: Array) -> InputError:
        nearest = int(np.nanargmin(distance))
        return InputError(
            Text(
                "The plant is {distance:.0f} m from the nearest usable line. Move it, draw a line "
                "to it, raise MAX_SERVICE_M, or check the layers' CRS.",
                distance=distance[nearest],
            ),
            *self.plants.source(nearest),
        )

    def no_plant_runs(self) -> InputError:
        return InputError(
            Text("Every plant on the pipes has a flow or a capacity of 0. Let one of them run."),
            self.plants.layer.name,
        )

    def no_consumer_reached(self) -> InputError:
        return InputError(
            Text(
                "No consumer can be reached from a plant. Run Inspect to see where the lines "
                "break, raise MAX_SERVICE_M, or check the layers' CRS."
            ),
            self.consumers.layer.name,
        )


def no_lines(layer: Layer) -> InputError:
    return InputError(Text("It has no usable lines. Check its filter and selection."), layer.name)


def read_district(
    inputs: Inputs,
    settings: Settings,
    findings: list[Finding],
    obey_route: bool,
    earlier: District | None = None,
) -> District:
    """An `earlier` district of the same buildings lends its frame, their names and their sites."""
    # Only a route has no route to obey, and its streets may be squares.
    if not np.isin(inputs.lines.shapes.kind, (LINE,) if obey_route else (LINE, SHELL)).any():
        raise no_lines(inputs.lines)
    check_feature_count(inputs.lines.name, len(inputs.lines.shapes.row))
    frame = (
        replace(earlier.frame, stretch=0.0)
        if earlier
        else Frame.around(inputs.lines, inputs.projections)
    )
    plant_layer = frame.take(inputs.plant)
    plant_sites = Sites.of(plant_layer, _SITE_KINDS)
    if not plant_sites.has_shape.any():
        raise InputError(Text("There is no plant. Add a point or a building."), inputs.plant.name)
    at_plant = plant_sites.centre[plant_sites.has_shape][0]
    if _MOST_STRETCH < frame.stretch < _OTHER_UNIT:
        source = inputs.lines.name, None
        findings.append(input_findings.STRETCHED.at(at_plant, source, frame.stretch / PERCENT))
    buildings = marked_by_area(inputs.consumers, inputs.area, inputs.projections)
    lines, consumers, plants = (
        Reader(layer, settings, findings, at_plant)
        for layer in (frame.take(inputs.lines), frame.take(buildings), plant_layer)
    )
    name_field = settings.loads.name_field
    names = earlier.consumers.names if earlier else read_names(consumers.layer, name_field)
    whole = replace(consumers, findings=[])
    consumers = replace(consumers, layer=whole.layer.blank_outside(), names=names)
    consumers.report_outside()
    for row in np.flatnonzero(~plant_sites.has_shape):
        plants.report(input_findings.BAD_GEOMETRY, row)
    consumer_sites = earlier.consumer_sites if earlier else _consumer_sites(whole.layer)
    loads = read_loads(consumers, consumer_sites.has_shape, obey_route)

    z = np.concatenate(
        [
            np.where(sites.has_shape & reader.layer.in_area, _site_z(reader, sites, field), np.nan)
            for reader, sites, field in (
                (plants, plant_sites, settings.geometry.plant_z_field),
                (consumers, consumer_sites, settings.geometry.consumer_z_field),
            )
        ]
    )
    dem = inputs.dem if settings.geometry.height_source in ("auto", "dem") else None
    has_z = (
        settings.geometry.height_source != "points"
        and np.nan_to_num(lines.layer.shapes.xyz[:, 2]).any()
    )
    has_other_heights = dem is not None or has_z
    xy = np.vstack((plant_sites.centre, consumer_sites.centre))
    z = clean_heights(xy, z, settings.geometry, [] if has_other_heights else findings)
    check_source(
        settings.geometry, {"dem": dem is not None, "lines": has_z, "points": np.isfinite(z).any()}
    )
    height_crs = inputs.projections.crs(dem.crs if dem else inputs.lines.crs)
    in_feet = height_crs is not None and inputs.projections.in_feet(height_crs)
    if (
        in_feet
        and settings.geometry.height_unit == "m"
        and (has_other_heights or np.isfinite(z).any())
    ):
        findings.append(input_findings.FEET.at(at_plant))
    plant_z, consumer_z = np.split(z, [len(plant_layer)])
    return District(
        frame=frame,
        lines=lines,
        consumers=consumers,
        plants=plants,
        consumer_sites=consumer_sites,
        plant_sites=plant_sites,
        loads=loads,
        consumer_z=consumer_z,
        plant_z=plant_z,
        dem=dem,
        plant_values=read_plants(plants),
        outside_z=_outside_z(whole, consumer_sites),
    )


def _consumer_sites(layer: Layer) -> Sites:
    sites = Sites.of(layer, _SITE_KINDS)
    if not sites.is_area.any():
        return sites
    return replace(sites, is_off_ground=is_off_ground(layer) & sites.is_area)


def _outside_z(buildings: Reader, sites: Sites) -> Array:
    settings, counts = buildings.settings, buildings.layer.in_area
    if counts.all():
        return np.full(len(counts), np.nan)
    z = clean_heights(
        np.nan_to_num(sites.centre),
        _site_z(buildings, sites, settings.geometry.consumer_z_field),
        settings.geometry,
        [],
    )
    return np.where(counts, np.nan, z)


def _site_z(reader: Reader, sites: Sites, field: str | None) -> Array:
    given = reader.numbers(
        field, METRES if reader.settings.geometry.height_unit == "m" else {"ft": 1.0}
    )
    return np.where(np.isnan(given), sites.z, given)
