"""Outlines and attributes in, loads out. Each known value wins over its estimate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.numbers import MARKS
from ..base.progress import Progress
from ..base.text import Text
from ..findings import map_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding
from ..network.sites import Sites
from ..reading import origins
from ..reading.area import marked_by_area
from ..reading.columns import Reader
from ..reading.frame import Frame
from ..reading.inputs import Buildings
from ..reading.layer import HOLE, POINT, SHELL
from ..settings import Settings
from .built_form import BuiltForm
from .demands import built_in_demands, read_demands
from .facts import is_ground, read_facts
from .floors import HEATED_SHARE, floor_areas
from .heat import KWH_PER_MWH, figures, first_of
from .kinds import Uses, heated_share, main_kind, mix_of
from .outlines import Cover
from .ranges import heat_range
from .reporting import check_known, report_guesses, report_unseen_roofs
from .stacking import Stacking
from .storeys import storeys_of, told_storeys
from .surface import roof_heights

_LEAST_AREA_M2 = 0.01  # a smaller outline counts as a point
_NOTABLE_OVERLAP = 0.05  # of a floor area; a smaller overlap is deducted without a finding


@dataclass(frozen=True)
class EstimatedLoads:
    """For each building, in the units of the fields. NaN and None where nothing can be said."""

    inputs: Buildings
    frame: Frame
    first_place: Array  # where a finding goes that concerns no one building
    findings: tuple[Finding, ...]
    outside: int  # buildings that the area left out
    rows: Array  # of the input
    kind: Array
    storeys: Array
    kwh_m2: Array
    floor: Array
    heat: Array
    heat_low: Array
    heat_high: Array
    peak: Array
    floor_from: Array
    heat_from: Array
    peak_from: Array


def estimate(inputs: Buildings, settings: Settings, progress: Progress) -> EstimatedLoads:
    findings: list[Finding] = []
    frame, rows, reader = _buildings(inputs, settings, findings)
    reader.report_outside()
    path = settings.estimate.demand_file
    own = read_demands(path, MARKS[settings.loads.decimal_mark]) if path else {}
    built_in = built_in_demands(settings.estimate.demand_table)
    demands, facts = {**built_in, **own}, read_facts(reader)
    reader.report_unused(own, built_in, facts.use_word)
    progress.at(0.2)
    cover = Cover.of(reader.layer)
    progress.at(0.4)
    area = np.where(cover.area > _LEAST_AREA_M2, cover.area, 0)
    sites = Sites.of(reader.layer, (POINT, SHELL, HOLE))
    stack = Stacking.of(reader, facts, cover)
    facts = stack.with_uses(facts)
    form = BuiltForm.of(sites, cover.only(stack.in_townscape), area * stack.in_townscape)
    progress.at(0.7)
    uses = Uses.of(facts, form, own)
    unit = settings.geometry.height_unit
    roof = roof_heights(inputs, sites, form.area, frame, unit, progress.part(0.7, 0.95))
    storeys, floor_from, doubt = stack.filled(storeys_of(facts, uses, form, roof, demands))
    heated = heated_share(facts, uses, form, told_storeys(facts, uses))
    mix = mix_of(facts, uses, area, storeys, heated)
    kind, (kwh_m2, hours) = main_kind(mix), figures(demands, mix, facts.year)

    load = np.fmax(facts.heat, facts.peak)
    is_heated = np.where(np.isnan(load), kwh_m2 > 0, load > 0)
    is_told = np.isin(floor_from, (origins.STOREYS, origins.HEIGHT, origins.SURFACE))
    is_known = np.fmax(load, facts.floor) > 0
    floor = floor_areas(cover, storeys * is_heated, stack.bases(is_told), is_told, is_known)
    shared = np.where(is_heated & np.isnan(facts.floor), HEATED_SHARE * area * storeys - floor, 0)
    floor = floor * np.where(load > 0, 1.0, heated)
    floor, floor_from = first_of(
        (np.isfinite(facts.floor), facts.floor, origins.KNOWN),
        (~is_heated, 0.0, origins.UNHEATED),
        ((area > 0) & (floor == 0), 0.0, origins.OVERLAP),
        (area > 0, floor, floor_from),
    )
    by_floor = floor * kwh_m2 / KWH_PER_MWH
    without = (~is_heated, 0.0, origins.UNHEATED), (floor == 0, 0.0, origins.OVERLAP)
    heat, heat_from = first_of(
        (np.isfinite(facts.heat), facts.heat, origins.KNOWN),
        (facts.peak > 0, facts.peak * hours / KWH_PER_MWH, origins.BY_PEAK),
        *without,
        (floor > 0, by_floor, origins.BY_FLOOR),
    )
    peak, peak_from = first_of(
        (np.isfinite(facts.peak), facts.peak, origins.KNOWN),
        (facts.heat > 0, heat * KWH_PER_MWH / hours, origins.BY_HEAT),
        *without,
        (floor > 0, heat * KWH_PER_MWH / hours, origins.BY_FLOOR),
    )

    for row in np.flatnonzero(np.isnan(heat)):
        reader.report(map_findings.NO_OUTLINE, row)
    for row in np.flatnonzero(shared > _NOTABLE_OVERLAP * (floor + shared)):
        reader.report(map_findings.OVERLAP, row, value=shared[row])
    is_guessed = heat_from == origins.BY_FLOOR
    doubt = np.where(is_guessed & np.isnan(facts.floor), doubt, 1.0)
    low, high = heat_range(heat, doubt, is_guessed & np.isnan(facts.year))
    report_guesses(reader, facts, kind, own, is_guessed, floor_from)
    if inputs.surface is not None:
        report_unseen_roofs(
            reader, is_guessed & ~is_told & (form.area > 0) & np.isnan(roof), floor_from
        )
    check_known(reader, facts, by_floor, by_floor * KWH_PER_MWH / hours)
    storeys = np.where([each in origins.OF_FLOORS for each in floor_from], storeys, np.nan)
    kwh_m2 = np.where(is_guessed, kwh_m2, np.nan)
    # Those outside the area were needed so far: they tell of storeys, and share ground.
    in_area = reader.layer.in_area
    return EstimatedLoads(
        inputs=inputs,
        frame=frame,
        first_place=reader.fallback_xy,
        findings=tuple(condensed(findings)),
        outside=int((~in_area).sum()),
        rows=rows[in_area],
        kind=kind[in_area],
        storeys=storeys[in_area],
        kwh_m2=kwh_m2[in_area],
        floor=floor[in_area],
        heat=heat[in_area],
        heat_low=low[in_area],
        heat_high=high[in_area],
        peak=peak[in_area],
        floor_from=floor_from[in_area],
        heat_from=heat_from[in_area],
        peak_from=peak_from[in_area],
    )


def _buildings(
    inputs: Buildings, settings: Settings, findings: list[Finding]
) -> tuple[Frame, Array, Reader]:
    layer, ground = inputs.buildings, is_ground(inputs.buildings)
    kept = layer.only(~ground) if ground.any() else layer
    if not np.isin(kept.shapes.kind, (POINT, SHELL)).any():
        raise InputError(
            Text("It has no buildings. Choose a layer of outlines, and check its filter."),
            layer.name,
        )
    frame = Frame.around(kept, inputs.projections)
    kept = frame.take(marked_by_area(kept, inputs.area, inputs.projections))
    xy = kept.shapes.only(kept.in_area[kept.shapes.row]).xyz[0, :2]
    if ground.any():
        findings.append(map_findings.NOT_BUILDINGS.at(xy, (layer.name, None), ground.sum()))
    return frame, np.flatnonzero(~ground), Reader(kept, settings, findings, xy)
