"""The corrections that give a stored project other figures than it had. Releases add to them."""

from __future__ import annotations

import re
from collections.abc import Mapping
from configparser import ConfigParser
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..engine.base.numbers import read_numbers
from ..engine.base.text import N_
from ..engine.catalogue.dimensions import PE_DERATING
from ..engine.findings import (
    estimate_findings,
    input_findings,
    limit_findings,
    plant_findings,
    pump_findings,
    state_findings,
)
from ..engine.findings.condensing import tally
from ..engine.findings.finding import FindingKind
from ..engine.media.gas.conditions import GasConditions
from ..engine.media.gas.pipes import BY_BORE
from ..engine.media.steam import findings as steam_findings
from ..engine.network.build import spans_of
from ..engine.network.buildings import lead_rows
from ..engine.operating.circuit.subnet_design import SubnetDesign
from ..engine.operating.design import AnyDesign
from ..engine.reading.tags import Tags, entries
from ..engine.routing.planning import Plan
from ..engine.settings.groups import IDEAL
from ..engine.settings.shared import SHARED
from ..engine.sizing.circuit.tree_sizing import is_near_a_limit
from .labels import medium_of, number_label, number_text
from .translation import tr

# The first two releases both called themselves 0.1.0. They are told apart by what they recorded.
WITHOUT_RECORD, WITHOUT_VERSION = "0.1.0", "0.1.1"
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


@dataclass(frozen=True)
class Correction:
    since: str  # the first version that has it
    words: str
    bears_on: Callable[[AnyDesign], bool]  # the new result


def _has_unequal_loads(design: AnyDesign) -> bool:
    peak = design.network.district.loads.peak[design.network.consumer_node >= 0]
    return design.conditions.settings.flow.diversity != "none" and len(np.unique(peak)) > 1


def _has_closed_rings(design: AnyDesign) -> bool:
    return _has_fixed_sizes(design) and any(each.is_meshed for each in design.network.subnets)


def _has_opened_rings(design: AnyDesign) -> bool:
    return _has_fixed_sizes(design) and _found(input_findings.OPEN)(design)


def _has_fixed_sizes(design: AnyDesign) -> bool:
    return bool(np.isfinite(design.network.pipes.fixed_dn).any())


def _places_stations(design: AnyDesign) -> bool:
    return design.conditions.settings.stations.place_stations == "auto"


def _has_buildings_in_parts(design: AnyDesign) -> bool:
    district = design.network.district
    lead = lead_rows(district.consumer_sites, district.loads.wanted)
    return bool((lead != np.arange(len(lead))).any())


def _has_closed_rings_of(*jobs: str) -> Callable[[AnyDesign], bool]:
    return lambda design: (
        design.conditions.settings.medium.job in jobs and _has_closed_rings(design)
    )


def _is_cooling(design: AnyDesign) -> bool:
    return bool(design.conditions.settings.medium.loss_sign < 0)


def _limits_several_pumps(design: AnyDesign) -> bool:
    is_shared = any(len(each.plant_rows) > 1 for each in design.network.subnets)
    is_over = _found(plant_findings.OVER_HEAD)(design)
    return (
        is_shared or is_over
    ) and design.conditions.settings.pressures.max_pump_head_bar is not None


def _solves_a_year_on_rings(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.subnet.is_meshed and each.operation.year for each in circuits)


def _has_a_tight_tree(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    trees = (each for each in circuits if each.meshed is None)
    return any(is_near_a_limit(each, design.conditions) for each in trees)


def _pumps_less_than_the_curve(design: AnyDesign) -> bool:
    if design.conditions.settings.money.pump_control == IDEAL:
        return False
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(abs(each.sized.demand.year_share - 1) > 1e-6 for each in circuits)


def _has_warm_plastic(design: AnyDesign) -> bool:
    conditions = design.conditions
    if not isinstance(conditions, GasConditions) or conditions.catalogue.of("is_steel").all():
        return False
    return bool(conditions.settings.own.gas_temp_c > PE_DERATING[0][0])


def _has_routed_rings(design: AnyDesign) -> bool:
    medium = design.conditions.settings.medium
    return design.laid_its_route and medium.keeps_fixed_rings and _has_closed_rings(design)


def _has_hot_waters_values(design: AnyDesign) -> bool:
    settings = design.conditions.settings
    return any(
        settings.value(key) == each.default != settings.medium.declared[key].default
        for key, each in SHARED.items()
    )


def _joins_gas_plants(design: AnyDesign) -> bool:
    is_shared = any(len(each.plant_rows) > 1 for each in design.network.subnets)
    return is_shared and design.conditions.settings.medium.joins_plants


def _has_fixed_plastic(design: AnyDesign) -> bool:
    """From DN 125, where the two readings of an outer diameter part."""
    is_wide = design.network.pipes.fixed_dn >= 125
    return design.conditions.settings.products.catalogue == BY_BORE and bool(is_wide.any())


def _has_least_services(design: AnyDesign) -> bool:
    return bool(getattr(design.conditions.settings.own, "min_service_dn", None))


def _has_rigid_boosters(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.hydraulics.has_rigid_booster for each in circuits)


def _has_another_plant_drop(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.sized.limits.plant_drop and each.operation.step.load != 1 for each in circuits)


def _has_spans_on_a_dem(design: AnyDesign) -> bool:
    network = design.network
    return network.height_origin == "dem" and bool((spans_of(network.district) != "").any())


def _serves_from_a_plants_pipe(design: AnyDesign) -> bool:
    """Whether a consumer is served before the pipes reach a street."""
    if not isinstance(design, Plan):
        return False
    for subnet in design.network.subnets:
        on_street = np.append(design.street_row, -1)[subnet.pipes.row] >= 0
        follows = on_street | np.isfinite(subnet.pipes.fixed_dn)
        if (subnet.tree.sum_along(follows.astype(float))[subnet.consumer_node] == 0).any():
            return True
    return False


def _has_written_sizes(design: AnyDesign) -> bool:
    """Whether a field of sizes holds more than a DN."""
    settings, inputs = design.conditions.settings, design.inputs
    fields = {"dn", settings.drawn.dn_field, settings.route.existing_dn_field}
    layers = (layer for layer in (inputs.lines, inputs.existing_pipes) if layer)
    columns = (layer.find(field) or () for layer in layers for field in fields if field)
    return any(read_numbers(cells, {"dn": 1.0}).unreadable.any() for cells in columns)


def _has_listed_tags(design: AnyDesign) -> bool:
    field = design.conditions.settings.route.street_class_field
    if not (design.laid_its_route and field):
        return False
    tags = Tags(design.inputs.lines)
    cells = (
        cell for key in (field, "bridge", "tunnel", "layer", "level") for cell in tags.cells(key)
    )
    return any(len(entries(cell)) > 1 for cell in cells)


def _found(*kinds: FindingKind) -> Callable[[AnyDesign], bool]:
    return lambda design: not tally(design.findings).keys().isdisjoint(kinds)


CORRECTIONS = (
    Correction(
        WITHOUT_VERSION,
        N_("Diversity was too strong for unequal loads: a large consumer now keeps its full flow."),
        _has_unequal_loads,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Pipes of fixed size that close a ring or join plants now stay closed."),
        _has_closed_rings,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("A ring is now opened at a new pipe rather than at one of fixed size."),
        _has_opened_rings,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Supply and return that are drawn as two lines now count as one trench."),
        _found(input_findings.PAIRED),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Every main that leaves the plant's building is now fed."),
        _found(input_findings.PLANT_OUTLET),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Line ends that miss each other are now joined before overlaps and loops are judged."),
        _found(input_findings.SNAPPED),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("The parts of one building now share one connection."),
        _has_buildings_in_parts,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Spikes, roofs and bridges are now taken out of the elevations."),
        _found(input_findings.SPIKE, input_findings.NOT_GROUND),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Where no sizes can work, the design now shows those for the next pressure class."),
        _found(limit_findings.NO_SIZES, limit_findings.NONE_FOUND, limit_findings.STATIC_RANGE),
    ),
    Correction(
        "0.2.0",
        N_("Rings of gas or air pipes of fixed size now stay closed."),
        _has_closed_rings_of("gas"),
    ),
    Correction(
        "0.2.0",
        N_("Rings of cooling or steam pipes of fixed size now stay closed."),
        _has_closed_rings_of("cooling", "steam"),
    ),
    Correction(
        "0.2.0",
        N_("The pump's work now counts in the duty of a chiller or a cooling tower."),
        _is_cooling,
    ),
    Correction(
        "0.2.0",
        N_("Steam pipes of fixed size without a consumer now count, with their losses and traps."),
        _found(steam_findings.DEAD_LEG),
    ),
    Correction(
        "0.2.0",
        N_("The highest pump head now holds for every plant that shares the water."),
        _limits_several_pumps,
    ),
    Correction(
        "0.2.0",
        N_("On rings, the states of the year are now solved until their heat balances."),
        _solves_a_year_on_rings,
    ),
    Correction(
        "0.2.0",
        N_("Spare loads and failures no longer count on more pump head than is known to be there."),
        _found(plant_findings.HEAD_ASSUMED),
    ),
    Correction(
        "0.2.0",
        N_("A measured state is no longer judged by an assumed summer."),
        _found(plant_findings.AS_MEASURED),
    ),
    Correction(
        "0.2.0",
        N_("Polyethylene pipes for gas and air now stand less pressure above 20 °C."),
        _has_warm_plastic,
    ),
    Correction(
        "0.2.0",
        N_(
            "A station is now placed only if it saves 2 % of the cost, and designs that need no "
            "protection are preferred."
        ),
        _places_stations,
    ),
    Correction(
        "0.2.0",
        N_("By the rules of practice, steam service pipes are now at least DN 50."),
        _has_least_services,
    ),
    Correction(
        "0.2.0",
        N_("Consumers with too little differential pressure now draw less flow and heat."),
        _found(pump_findings.LACKS_FLOW),
    ),
    Correction(
        "0.2.0",
        N_("A route now keeps the rings of existing pipes closed for every medium."),
        _has_routed_rings,
    ),
    Correction(
        "0.2.0",
        N_("Gas or air plants that pipes of fixed size join now feed them together."),
        _joins_gas_plants,
    ),
    Correction(
        "0.2.0",
        N_("A size such as “PE 160” is now that pipe, and no longer the next wider one."),
        _has_fixed_plastic,
    ),
    Correction(
        "0.2.0",
        N_("The pressures at part load and at the lowest load are now held against the limits."),
        _found(state_findings.TOO_HIGH_OFF_PEAK, state_findings.TOO_LOW_OFF_PEAK),
    ),
    Correction(
        "0.2.0",
        N_("A booster that keeps its head or speed now does so in every state that is checked."),
        _has_rigid_boosters,
    ),
    Correction(
        "0.2.0",
        N_("In a simulation at another load, the plant's own drop now follows the flow."),
        _has_another_plant_drop,
    ),
    Correction(
        "0.2.0",
        N_(
            "For cooling, steam, gas and air, a ring of fixed and new pipes is now opened at a "
            "new one."
        ),
        lambda design: (
            _has_opened_rings(design) and not design.conditions.settings.medium.keeps_rings
        ),
    ),
    Correction(
        "0.2.0",
        N_("An entered value that equals hot water's default now counts for every medium."),
        _has_hot_waters_values,
    ),
    Correction(
        "0.2.0",
        N_(
            "Where a pressure limit binds, the sizes now keep it at each pipe's own temperature "
            "too."
        ),
        _has_a_tight_tree,
    ),
    Correction(
        "0.2.0",
        N_("A pump's control now counts for the year of the heat that is sold."),
        _pumps_less_than_the_curve,
    ),
    Correction(
        "0.2.0",
        N_("A value that was typed over an estimate now changes the building's other loads too."),
        _found(estimate_findings.FOLLOWS_TYPED),
    ),
    Correction(
        "0.2.0",
        N_("Estimated loads now rise with a colder climate."),
        _found(estimate_findings.COLDER),
    ),
    Correction(
        "0.2.0",
        N_("With one field of a corrected estimate of loads, a network now reads the other too."),
        _found(input_findings.BOTH_FIELDS, input_findings.HOURS_UNUSED),
    ),
    Correction(
        "0.2.0",
        N_(
            "A new estimate of loads now takes untold storeys and uses from the built form, which "
            "gives a town centre more heat."
        ),
        lambda design: bool(design.network.district.loads.is_estimate.any()),
    ),
    Correction(
        "0.2.0",
        N_("A route now taps existing mains beside the centre line, and not only at their ends."),
        lambda design: design.laid_its_route and design.inputs.existing_pipes is not None,
    ),
    Correction(
        "0.2.0",
        N_("Pipes in tunnels and on bridges now run straight, and no longer along the DEM."),
        _has_spans_on_a_dem,
    ),
    Correction(
        "0.2.0",
        N_("Several boilers at one site now act as one plant."),
        _found(plant_findings.ONE_SITE),
    ),
    Correction(
        "0.2.0",
        N_("Buildings that are far from the streets are now served from the plant's pipe."),
        _serves_from_a_plants_pipe,
    ),
    Correction(
        "0.2.0",
        N_("Buildings below or above the ground no longer block pipes or join other buildings."),
        lambda design: bool(design.network.district.consumer_sites.is_off_ground.any()),
    ),
    Correction(
        "0.2.0",
        N_("A size such as “50 PE 100” or “CALPEX 63/126” is now read by its material."),
        _has_written_sizes,
    ),
    Correction(
        "0.2.0",
        N_("A link to an existing pipe now avoids barriers, and costs what its street does."),
        lambda design: design.laid_its_route and design.inputs.existing_pipes is not None,
    ),
    Correction(
        "0.2.0",
        N_("A tunnel or a bridge that a route uses only in part now keeps its gradient."),
        lambda design: design.laid_its_route and _has_spans_on_a_dem(design),
    ),
    Correction(
        "0.2.0",
        N_("A street with a list of classes is now closed or priced by the worst of them."),
        _has_listed_tags,
    ),
    Correction(
        "0.2.0",
        N_(
            "Estimates now heed building parts, what lies off the ground, ruins, compound words "
            "and Swiss codes."
        ),
        lambda design: bool(design.network.district.loads.is_estimate.any()),
    ),
)


@cache
def this_version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parent.parent / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def is_earlier(version: str, than: str) -> bool:
    first, second = ([int(part) for part in re.findall(r"\d+", each)] for each in (version, than))
    return first < second


def corrections_since(version: str, design: AnyDesign) -> list[Correction]:
    """Those that the version lacked, and that can bear on this design."""
    return [c for c in CORRECTIONS if is_earlier(version, c.since) and c.bears_on(design)]


def first_difference(then: Mapping[str, Any], now: Mapping[str, Any]) -> dict[str, str]:
    """The label and both values of the most telling figure that reads differently, if any."""
    for name in (each for each in _COMPARED if None not in (then.get(each), now.get(each))):
        old, new = (number_text(name, each[name], medium=medium_of(now)) for each in (then, now))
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
    difference = first_difference(then, now) if is_earlier(version, this_version()) else {}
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
