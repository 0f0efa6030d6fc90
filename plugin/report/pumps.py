"""The report on a simulation's pumps, and on those whom their head leaves short."""

from __future__ import annotations

import numpy as np

from ...engine.operating.design import AnyDesign
from ..names import consumer_names, plant_names_by_fid
from ..translation import tr
from .markup import note, section
from .stations import station_names
from .tables import Tables, field_table, filled_fields

_MOST_LISTED = 10  # rows; the layer has the rest
_OF_PUMPS = "control pump_m3h head_bar speed_pct pump_kw rated_m3h rated_bar shut_bar"
_OF_SHORTAGE = "src_fid load_kw draw_kw lack_pct dp_bar"


def pumps_section(design: AnyDesign, tables: Tables) -> str:
    plants, stations = tables("plants"), tables("stations")
    if not filled_fields(plants, ["control"]):
        return ""
    own = plant_names_by_fid(design, plants.columns["src_fid"])
    parts = [field_table(plants, _OF_PUMPS.split(), before={tr("Plant"): own})]
    if len(stations):
        names = {tr("Station"): station_names(stations)}
        parts.append(field_table(stations, _OF_PUMPS.split(), before=names))
    meaning = tr("Each pump's control, and its duty point in this state.")
    if any(np.isnan(each.columns["rated_bar"]).any() for each in (plants, stations)):
        meaning += " " + tr(
            "A pump without a curve is taken to give its head at any flow. Check that yours does."
        )
    return section(tr("Pumps"), note(meaning), *parts)


def shortage_section(design: AnyDesign, tables: Tables) -> str:
    consumers = tables("consumers")
    lacking = np.nan_to_num(consumers.columns.get("lack_pct", np.zeros(0)))
    rows = np.argsort(-lacking, kind="stable")[: min(_MOST_LISTED, np.count_nonzero(lacking))]
    if not len(rows):
        return ""
    names = consumer_names(design, np.asarray(consumers.input_row)[rows])
    meaning = tr(
        "The consumers that lack most. Their valves are wide open, and pass what the differential "
        "drives through them. All flows and pressures are those of this shortage."
    )
    listed = field_table(consumers, _OF_SHORTAGE.split(), rows, {tr("Consumer"): names})
    return section(tr("Short of pump head"), note(meaning), listed)
