"""Why a stored result's figures differ from those of a new run."""

from __future__ import annotations

import re
from collections.abc import Mapping
from configparser import ConfigParser
from functools import cache
from pathlib import Path
from typing import Any

from ...engine.media import field_named
from ...engine.operating.design import AnyDesign
from ..quoting import exact_text, medium_of, number_label
from ..translation import tr
from .listed import CORRECTIONS, Correction

_COMPARED = (
    "INVESTMENT",
    "TRENCH_M",
    "CONNECTED",
    "PUMP_HEAD_BAR",
    "PLANT_FLOW_KG_S",
    "LEAST_PRESSURE_BAR",
    "HEAT_LOSS_MWH_A",
    "LIFE_CYCLE_COST",
    "NPV",
    "FEASIBLE",
)


@cache
def this_version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def is_earlier(version: str, than: str) -> bool:
    first, second = ([int(part) for part in re.findall(r"\d+", each)] for each in (version, than))
    return first < second


def corrections_since(version: str, design: AnyDesign) -> list[Correction]:
    """Those that the version lacked, and that can bear on this design."""
    return [c for c in CORRECTIONS if is_earlier(version, c.since) and c.bears_on(design)]


def first_difference(
    then: Mapping[str, Any], now: Mapping[str, Any], currency: str = ""
) -> dict[str, str]:
    """The label and both values of the most telling figure that reads differently, if any."""
    for name in (each for each in _COMPARED if None not in (then.get(each), now.get(each))):
        field = field_named(name, medium_of(now))
        old, new = (exact_text(field, each[name], currency) for each in (then, now))
        if old != new:
            return {"label": number_label(name, now), "old": old, "new": new}
    return {}


def why_figures_differ(
    version: str,
    then: Mapping[str, Any],
    now: Mapping[str, Any],
    design: AnyDesign,
    is_same_input: bool,
) -> str:
    """Of a result that `version` made, and the `design` that has replaced it. Mostly empty."""
    currency = design.conditions.settings.business.currency
    difference = (
        first_difference(then, now, currency) if is_earlier(version, this_version()) else {}
    )
    if not difference:
        return ""
    reasons = [f"• {tr(each.words)}" for each in corrections_since(version, design)]
    fact = tr("{label} is now {new}; an earlier version of HeatMains gave {old}.", **difference)
    if not reasons:
        unknown = tr("The input is the same, and no listed correction explains it. Check both.")
        return f"{fact} {unknown}" if is_same_input else ""
    lead = tr("Apart from any change to the input, these corrections can bear on it:")
    if is_same_input:
        lead = tr("The input is the same, but these corrections can bear on it:")
    return "\n".join((f"{fact} {lead}", *reasons))
