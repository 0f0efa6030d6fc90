"""Outlines and attributes in, loads out. Each known value wins over its estimate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array
from ..base.cores import heeding_cancel
from ..base.errors import InputError
from ..base.numbers import MARKS
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import KWH_PER_MWH
from ..findings import map_findings
from ..findings.condensing import condensed
from ..findings.finding import Finding
from ..network.sites import Sites
from ..physics.climate import degree_days
from ..reading import origins
from ..reading.area import marked_by_area
from ..reading.broken_outlines import LEAST_AREA_M2, has_broken_outline
from ..reading.columns import Reader
from ..reading.frame import Frame
from ..reading.inputs import Buildings
from ..reading.layer import HOLE, POINT, SHELL
from ..reading.memo import Memo
from ..reading.spread import times
from ..reading.uses import UNHEATED
from ..reading.usual_demands import dwellings_in
from ..settings import Settings
from .built_form import BuiltForm
from .demands import built_in_demands, read_demands
from .entered import Entered
from .facts import is_ground, read_facts
from .floors import HEATED_SHARE, floor_areas
from .heat import figures, floor_of, heat_of, peak_of
from .kinds import Uses, heated_share, main_kind, mix_of
from .outlines import Cover
from .outlook import in_the_climate, left_by_renovation, own_share, report_renovation
from .ranges import heat_range
from .reporting import check_known, report_guesses, report_large_unheated, report_unseen_roofs
from .scaling import Estimates, scale_factors
from .stacking import Stacking
from .storeys import storeys_of, told_storeys
from .surface import roof_heights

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
    written: Memo
    heat_low: Array
    heat_high: Array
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
    demands, entered = {**built_in, **own}, Entered.of(reader)
    facts = entered.over_facts(read_facts(reader))
    reader.report_unused(own, built_in, facts.use_word)
    cover = heeding_cancel(lambda _: Cover.of(reader.layer), progress.part(0.15, 0.3))
    progress.at(0.3)
    area = np.where(cover.area > LEAST_AREA_M2, cover.area, 0)
    sites = Sites.of(reader.layer, (POINT, SHELL, HOLE))
    stack = Stacking.of(reader, facts, cover, entered.use != "")
    facts = entered.over_facts(stack.with_uses(facts))  # a part keeps a use that was typed
    seen, seen_area = cover.only(stack.in_townscape), area * stack.in_townscape
    form = heeding_cancel(lambda _: BuiltForm.of(sites, seen, seen_area), progress.part(0.6, 0.85))
    uses = Uses.of(facts, form, own)
    unit = settings.geometry.height_unit
    roof = roof_heights(inputs, sites, form.area, frame, unit, progress.part(0.85, 0.95))
    storeys, floor_from, doubt = stack.filled(
        reader, storeys_of(facts, uses, form, roof, demands), entered.values["levels"]
    )
    heated = heated_share(facts, uses, form, told_storeys(facts, uses))
    mix = mix_of(facts, uses, area, storeys, heated)
    kind, of_the_site, climate = main_kind(mix), own_share(mix, own), settings.year
    kwh_m2, hours = in_the_climate(climate, *figures(demands, mix, facts.year), of_the_site)
    # A design needs these once something is typed over a guessed shed.
    if_heated = mix_of(facts, uses, area, storeys, np.ones(len(area)))
    own_if_heated = own_share(if_heated, own)
    kwh_if_heated, hours_if_heated = in_the_climate(
        climate, *figures(demands, if_heated, facts.year), own_if_heated
    )

    load = np.fmax(facts.heat, facts.peak)
    is_heated = np.where(np.isnan(load), (kwh_m2 > 0) & ~entered.has_no_floor, load > 0)
    is_told = np.isin(floor_from, (origins.STOREYS, origins.HEIGHT, origins.SURFACE))
    is_known = np.fmax(load, facts.floor) > 0
    filled = storeys * is_heated * ~stack.is_part
    floor = floor_areas(cover, filled, stack.bases(is_told), is_told, is_known)
    shared = np.where(np.isnan(facts.floor), HEATED_SHARE * area * filled - floor, 0)
    storey_m2 = np.where(floor > 0, times(floor, storeys), HEATED_SHARE * stack.ground)
    floor = np.where(stack.is_apart, storey_m2 * storeys * is_heated, floor)
    floor = floor * np.where(load > 0, 1.0, heated)
    floor, floor_from = floor_of(facts, floor, floor_from, area, is_heated)
    by_floor = floor * kwh_m2 / KWH_PER_MWH
    heat, heat_from = heat_of(facts, by_floor, hours, floor, is_heated)
    is_guessed = heat_from == origins.BY_FLOOR
    metered = facts.heat / np.where(by_floor > 0, by_floor, np.nan)
    sums = None if inputs.heat_sums is None else frame.take(inputs.heat_sums)
    estimates = Estimates(heat, is_guessed, metered, kind, sites.centre, area, entered.earlier)
    scaling = scale_factors(reader, sums, estimates)
    scale, known_sum = scaling.factor, scaling.sum_number
    todays_heat = heat * scale
    peak, peak_from = peak_of(facts, todays_heat, hours, floor, is_heated)
    left = left_by_renovation(settings.estimate, demands, if_heated, facts.year)
    report_renovation(reader, np.where(is_guessed, todays_heat, 0), left)
    heat = todays_heat * np.where(is_guessed, left, 1)

    is_broken = has_broken_outline(reader.layer)
    for row in np.flatnonzero(np.isnan(heat)):
        reader.report(map_findings.BROKEN if is_broken[row] else map_findings.NO_OUTLINE, row)
    for row in np.flatnonzero(shared > _NOTABLE_OVERLAP * (floor + shared)):
        reader.report(map_findings.OVERLAP, row, value=shared[row])
    doubt = np.where(is_guessed & np.isnan(facts.floor), doubt, 1.0)
    low, high = heat_range(heat, doubt, is_guessed & np.isnan(facts.year))
    report_guesses(reader, facts, kind, own, is_guessed, floor_from)
    report_large_unheated(reader, facts, area, (kind == UNHEATED) & (entered.use == ""), stack.host)
    if inputs.surface is not None:
        report_unseen_roofs(
            reader, is_guessed & ~is_told & (form.area > 0) & np.isnan(roof), floor_from
        )
    check_known(reader, facts, by_floor, by_floor * KWH_PER_MWH / hours)
    key, part_of = stack.keys(sites.centre)
    in_sum = np.bincount(known_sum, np.nan_to_num(heat))[known_sum] + scaling.missing_mwh * left
    written = Memo(
        floor=floor,
        heat=heat,
        peak=peak,
        levels=entered.over("levels", storeys),
        use=entered.over_kinds(kind, facts),
        dwellings=entered.over_dwellings(dwellings_in(kind, floor)),
        typed=entered.names,
        has_tagged_dwellings=1.0 * np.isfinite(entered.tagged_dwellings),
        storey_m2=storey_m2,
        heated_by_size=heated_share(facts, uses, form, np.ones(len(area))),
        key=key,
        part_of=part_of,
        kwh=kwh_if_heated * scale * left,
        hours=hours,
        hours_if_heated=np.where(heated == 0, hours_if_heated, np.nan),
        scale=scale,
        left_by_renovation=left,
        renovation_pct=np.where(left < 1, settings.estimate.renovation_pct, np.nan),
        target_year=np.where(left < 1, settings.estimate.target_year, np.nan),
        design_outdoor_c=np.full(len(area), climate.design_outdoor_c),
        degree_days=np.full(len(area), degree_days(climate.mean_outdoor_c, climate.heating_days)),
        from_own_table=own_if_heated.round(),
        sum_number=known_sum,
        scaled_to_sum_mwh=np.where(known_sum > 0, in_sum, np.nan),
        cut_sum_mwh=scaling.cut_sum_mwh,
        cut_open_mwh=scaling.cut_open_mwh,
        cut_fixed_mwh=scaling.cut_fixed_mwh,
    )
    # Those outside the area were needed so far: they tell of storeys, and share ground and sums.
    in_area = reader.layer.in_area
    return EstimatedLoads(
        inputs=inputs,
        frame=frame,
        first_place=reader.fallback_xy,
        findings=tuple(condensed(findings)),
        outside=int((~in_area).sum()),
        rows=rows[in_area],
        written=written.only(in_area),
        heat_low=low[in_area],
        heat_high=high[in_area],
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
