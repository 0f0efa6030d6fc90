"""The words that people see for settings, fields and keywords."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..engine.base.field import Field
from ..engine.base.text import N_
from ..engine.business.labels import HEATING_NAMES
from ..engine.findings.input_findings import TOO_FAR
from ..engine.findings.route_findings import LOW_DENSITY, UNPROFITABLE
from ..engine.findings.titles import TITLES
from ..engine.media import MEDIA
from ..engine.reading.layer import Layer
from ..engine.reading.stations import BOOSTER, EXCHANGER
from ..engine.settings.setting import BASIC, DE_2026, Setting
from .translation import localised, say, tr

KEYWORDS = {
    "auto": N_("Automatic"),
    "point": N_("Point"),
    "comma": N_("Comma"),
    "dem": N_("DEM"),
    "lines": N_("Z values of the lines"),
    "points": N_("Plant and consumers"),
    BASIC: N_("Basic"),
    DE_2026: N_("Germany 2026"),
    "practice": N_("Rules of practice"),
    "nominal": N_("Nominal"),
    "iwu_2015": N_("ARGE 2011 and IWU 2015"),
    "iwu_2026": N_("IWU 2026"),
    "delivered": N_("Delivered heat"),
    "instantaneous": N_("Instantaneous"),
    "storage": N_("Storage"),
    "steel_any_series": N_("Steel pair, best series"),
    "shared": N_("Bent and shared"),
    "all": N_("All"),
    "value": N_("Those that pay"),
    "refuse": N_("Stop"),
    "closest": N_("Show the closest"),
    "straight": N_("Straight"),
    "missing": N_("Missing"),
    "real": N_("Real"),
    "same": N_("Same as the mains"),
    "steel_series1": N_("Steel pair, series 1"),
    "steel_series2": N_("Steel pair, series 2"),
    "steel_series3": N_("Steel pair, series 3"),
    "pe_bare": N_("Bare PE pair"),
    "steel_bare": N_("Bare steel pair"),
    "season": N_("Cooling season"),
    "steel_twin": N_("Steel twin"),
    "pex_twin": N_("Flexible PEX twin"),
    "steam_steel": N_("Steel in steel, standard insulation"),
    "steam_steel_thick": N_("Steel in steel, thick insulation"),
    "optimal": N_("Least life-cycle cost"),
    "gradient": N_("Rule of thumb"),
    "segment": N_("Pipe by pipe"),
    "return": N_("At the pump inlet"),
    "free": N_("Follows the load"),
    "colebrook": N_("Colebrook-White"),
    "power_law": N_("Power law"),
    "percent": N_("Surcharge"),
    "lengths": N_("Equivalent lengths"),
    "winter": N_("Winter et al."),
    "none": N_("None"),
    "simple": N_("Simple formula"),
    "climate": N_("From the climate"),
    "sine": N_("Sine"),
    "hourly": N_("Hourly values"),
    "constant_supply": N_("Constant supply temperature"),
    "constant_flow": N_("Constant flow"),
    "stepped_flow": N_("Stepped flow"),
    "constant_difference": N_("Constant difference"),
    "geometric": N_("Geometric mean"),
    "logarithmic": N_("Logarithmic mean"),
    "fixed": N_("Fixed"),
    "constant": N_("Constant"),
    "proportional": N_("Proportional"),
    "ideal": N_("Ideal"),
    "worst_point": N_("Worst consumer"),
    "constant_head": N_("Constant head"),
    "constant_speed": N_("Constant speed"),
    "set_flow": N_("Set flow"),
    "stopped": N_("Stopped"),
    "standby": N_("Standby"),
    "per_metre": N_("Price per metre"),
    "materials": N_("From materials"),
    "temperature": N_("By temperature"),
    "cost": N_("Least life-cycle cost"),
    "length": N_("Shortest network"),
    **HEATING_NAMES,
    **{name: medium.label for name, medium in MEDIA.items()},
    "weymouth": N_("Weymouth"),
    "pe100": N_("Polyethylene PE 100"),
    "pe100_od": N_("Polyethylene PE 100, by outer diameter"),
    "coated_steel": N_("Coated steel"),
    "pumped": N_("Pumped"),
    "traps": N_("From the traps"),
}
SEVERITY_NAMES = {"error": N_("Limit broken"), "warning": N_("Warning"), "info": N_("Note")}
# Why an earlier route left a building out. Today's settings have had no say in it.
EARLIER_REASONS = {
    LOW_DENSITY.code: N_("Sold too little for an earlier route"),
    UNPROFITABLE.code: N_("Did not pay on an earlier route"),
    TOO_FAR.code: N_("Out of an earlier route's reach"),
}
LIMIT_NAMES = {
    "velocity": N_("Velocity"),
    "gradient": N_("Pressure gradient"),
    "pressure": N_("Differential pressure"),
    "capacity": N_("Plant's capacity"),
}
STATION_NAMES = {EXCHANGER: N_("Exchanger"), BOOSTER: N_("Booster")}
PER_UNITS = (N_("per MWh"), N_("per kW"), N_("per m"))


def label_of(declared: Setting | Field) -> str:
    label = f"{tr(declared.label)} {getattr(declared, 'of', '')}".strip()
    return f"{label} [{tr(declared.unit)}]" if declared.unit else label


def keyword_label(keyword: str) -> str:
    return tr(KEYWORDS.get(keyword, keyword))


def finding_title(code: str, has_routed: bool) -> str:
    """A run that lays no route has these two reasons only from an earlier one."""
    is_earlier = not has_routed and code in (LOW_DENSITY.code, UNPROFITABLE.code)
    return tr(EARLIER_REASONS[code] if is_earlier else TITLES.get(code, code))


def yes_or_no(value: object) -> str:
    return tr("yes") if value else tr("no")


def setting_text(setting: Setting, value: Any) -> str:
    if value is None:
        return "–"
    if setting.kind == "number":
        return f"{localised(round(value, 6), ',.12g')} {tr(setting.unit)}".strip()
    if setting.kind == "flag":
        return yes_or_no(value)
    return keyword_label(value) if setting.kind == "choice" else str(value)


def _built_in_values(setting: Setting) -> str:
    def under(assumptions: str) -> str:
        value = setting.assumed(assumptions, 1).default
        unit = f"EUR {tr(setting.unit)}" if setting.in_euros else tr(setting.unit)
        return f"{setting_text(replace(setting, unit=''), value)} {unit}".strip()

    if setting.de_2026 in (None, setting.default):
        return tr("Built in: {value}.", value=under(BASIC))
    words = N_("Built in: {newer} for Germany 2026, and {basic} with the basic assumptions.")
    return tr(words, newer=under(DE_2026), basic=under(BASIC))


def help_of(setting: Setting) -> str:
    if setting.is_assumed:
        return f"{tr(setting.help)} {_built_in_values(setting)}".strip()
    if setting.practice is None:
        return tr(setting.help)
    value = setting_text(setting, setting.checked(setting.practice))
    usual = tr("When empty, the rules of practice take {value}.", value=value)
    return f"{tr(setting.help)} {usual}".strip()


def size_prefix(is_outer: bool) -> str:
    """Whoever ordered DN 200 in place of PE 200 would get a wider pipe."""
    return "PE" if is_outer else "DN"


def station_name(kind: str, number: int) -> str:
    return f"{tr(STATION_NAMES[kind])} {number}"


def layer_label(layer: Layer) -> str:
    """With the filter or the selection, if the run did not take all of it."""
    return f"{layer.name} ({say(layer.part)})" if layer.part else layer.name
