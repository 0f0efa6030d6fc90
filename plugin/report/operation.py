"""The report on how a network runs: its plants, its year, and where it is weakest.

A section is empty if the result lacks its fields.
"""

from __future__ import annotations

import numpy as np

from ...engine.base.arrays import Array
from ...engine.base.text import N_
from ...engine.base.units import MBAR
from ...engine.findings.plant_findings import HEAD_ASSUMED
from ...engine.operating.design import AnyDesign
from ...engine.results.table import Table
from ..names import consumer_names, plant_names, plant_names_by_fid
from ..themes.look import flow_field
from ..translation import tr
from .markup import note, section
from .tables import Tables, field_table, filled_fields

_MOST_LISTED = 10  # rows; the layers have the rest
_NEARLY = 0.8  # else one trunk main would fill the list
_OF_PLANTS = (
    "holds heat_kw cap_kw flow_kg_s flow_m3_h t_s_c t_r_c gauge_bar p_s_bar p_r_bar head_bar"
)
_OF_STATES = (
    "load_pct hours_a heat_kw flow_kg_s loss_kw head_bar pump_kw t_s_c t_r_c coldest_c warmest_c"
)
_OF_SPARE = "src_fid load_kw dp_bar spare_kw limit_by limit_pipe"
_OF_MARGINS = "gauge_bar margin_bar p_s_bar need_bar"
_OF_FAILURES = "pipe_id src_fid dn length_m cut_kw"


def plants_section(design: AnyDesign, tables: Tables) -> str:
    plants = tables("plants")
    names = plant_names_by_fid(design, plants.columns["src_fid"])
    fields = ["src_fid"] * (len(design.inputs.plant) > 1) + _OF_PLANTS.split()
    parts = [field_table(plants, fields, before={tr("Plant"): names})]
    if idle := [name for name in plant_names(design) if name not in names]:
        parts.append(note(tr("Plants that feed nothing: {fids}.", fids=", ".join(idle))))
    return section(tr("Plants"), *parts)


def year_section(design: AnyDesign, tables: Tables) -> str:
    states = tables("states")
    if "hours_a" not in states.columns:  # only a circuit has a year
        return ""
    has_several = len(np.unique(states.columns["plant_fid"])) > 1
    meaning = tr(
        "The annual loss and pumping come from these states. Flow and heat are of all plants that "
        "share water; head and temperatures are of the one that holds the pressure."
    )
    plants = {tr("Plant"): plant_names_by_fid(design, states.columns["plant_fid"])}
    listed = field_table(states, _OF_STATES.split(), before=plants if has_several else None)
    return section(tr("States of the year"), note(meaning), listed)


def least_margins_section(design: AnyDesign, tables: Tables) -> str:
    consumers = tables("consumers")
    if not filled_fields(consumers, ["need_bar"]):
        return ""
    rows, names = _least(design, consumers, "margin_bar")
    listed = field_table(
        consumers, ["src_fid", flow_field(consumers), *_OF_MARGINS.split()], rows, names
    )
    notes = []
    if loss := design.conditions.meter_loss:
        words = N_(
            "These pressures are before the meter. Each least pressure includes a margin of "
            "{loss:g} mbar for the regulator and the meter."
        )
        notes.append(note(tr(words, loss=loss / MBAR)))
    return section(tr("Consumers with the least pressure to spare"), *notes, listed)


def _least(
    design: AnyDesign, consumers: Table, field: str
) -> tuple[list[int], dict[str, list[str]]]:
    """The rows of the consumers with the least values, and a column of their names."""
    values = consumers.columns[field]
    rows = np.argsort(values, kind="stable")[
        : min(_MOST_LISTED, np.isfinite(values).sum())
    ].tolist()
    input_rows = np.asarray(consumers.input_row)[rows]  # those outside the area have no row here
    return rows, {tr("Consumer"): consumer_names(design, input_rows)}


def spare_section(design: AnyDesign, tables: Tables) -> str:
    consumers = tables("consumers")
    if not filled_fields(consumers, ["spare_kw"]):
        return ""
    rows, names = _least(design, consumers, "spare_kw")
    meaning = tr(
        "The consumers that can take the least more load. Each figure holds if the load grows "
        "there alone, so they do not add up."
    )
    if any(each.kind is HEAD_ASSUMED for each in design.findings):
        meaning += " " + tr(
            "No pump head was given, so these figures hold for the least that will do."
        )
    listed = field_table(consumers, _OF_SPARE.split(), rows, names)
    return section(tr("Least spare load"), note(meaning), listed)


def failures_section(tables: Tables) -> str:
    pipes = tables("pipes")
    if not filled_fields(pipes, ["cut_kw"]):
        return ""
    meaning = tr(
        "The pipes that cut off most load when they alone are shut. On a ring that is the load of "
        "those who lose their differential. Of pipes in a row that cut off nearly the same, only "
        "the first is listed."
    )
    rows = _worst_failures(pipes)
    if not len(rows):
        return section(tr("Worst failures"), note(tr("No single pipe's failure cuts anybody off.")))
    listed = field_table(pipes, _OF_FAILURES.split(), rows)
    return section(tr("Worst failures"), note(meaning), listed)


def _worst_failures(pipes: Table) -> Array:
    cut = np.nan_to_num(pipes.columns["cut_kw"])
    start, end = (np.nan_to_num(pipes.columns[n]).astype(int) for n in ("from_node", "to_node"))
    arriving = np.zeros(max(start.max(), end.max()) + 1)
    np.maximum.at(arriving, end, cut)
    before = arriving[start]
    follows = (cut <= before * (1 + 1e-9)) & (cut > _NEARLY * before)
    rows = np.flatnonzero((cut > 0) & ~follows)
    return rows[np.argsort(-cut[rows], kind="stable")][:_MOST_LISTED]
