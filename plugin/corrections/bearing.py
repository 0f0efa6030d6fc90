"""Whether a correction can bear on a design."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...engine.base.numbers import read_numbers
from ...engine.business.households import are_substations_free
from ...engine.catalogue.dimensions import PE_DERATING
from ...engine.findings import (
    input_findings,
    plant_findings,
)
from ...engine.findings.condensing import tally
from ...engine.findings.finding import FindingKind
from ...engine.media.gas.conditions import GasConditions
from ...engine.media.gas.pipes import BY_BORE
from ...engine.media.steam.conditions import SteamConditions
from ...engine.network.build import spans_of
from ...engine.network.buildings import lead_rows
from ...engine.operating.circuit.conditions import Conditions
from ...engine.operating.circuit.subnet_design import SubnetDesign
from ...engine.operating.design import AnyDesign
from ...engine.reading.tags import Tags, entries
from ...engine.routing.planning import Plan
from ...engine.settings.shared import SHARED
from ...engine.simulation.pipeline import Simulation
from ...engine.sizing.circuit.sizer import LARGE_TREE
from ...engine.sizing.circuit.tree_sizing import is_near_a_limit


def has_unequal_loads(design: AnyDesign) -> bool:
    peak = design.network.district.loads.peak[design.network.consumer_node >= 0]
    return design.conditions.settings.flow.diversity != "none" and len(np.unique(peak)) > 1


def has_closed_rings(design: AnyDesign) -> bool:
    return has_fixed_sizes(design) and any(each.is_meshed for each in design.network.subnets)


def has_opened_rings(design: AnyDesign) -> bool:
    return has_fixed_sizes(design) and found(input_findings.OPEN)(design)


def has_fixed_sizes(design: AnyDesign) -> bool:
    return bool(np.isfinite(design.network.pipes.fixed_dn).any())


def places_stations(design: AnyDesign) -> bool:
    return design.conditions.settings.stations.place_stations == "auto"


def has_buildings_in_parts(design: AnyDesign) -> bool:
    district = design.network.district
    lead = lead_rows(district.consumer_sites, district.loads.wanted)
    return bool((lead != np.arange(len(lead))).any())


def has_closed_rings_of(*jobs: str) -> Callable[[AnyDesign], bool]:
    return lambda design: design.conditions.settings.medium.job in jobs and has_closed_rings(design)


def is_cooling(design: AnyDesign) -> bool:
    return bool(design.conditions.settings.medium.loss_sign < 0)


def limits_several_pumps(design: AnyDesign) -> bool:
    is_shared = any(len(each.plant_rows) > 1 for each in design.network.subnets)
    is_over = found(plant_findings.OVER_HEAD)(design)
    return (
        is_shared or is_over
    ) and design.conditions.settings.pressures.max_pump_head_bar is not None


def solves_a_year_on_rings(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.subnet.is_meshed and each.operation.year for each in circuits)


def has_a_tight_tree(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    trees = (each for each in circuits if each.meshed is None)
    return any(is_near_a_limit(each, design.conditions) for each in trees)


def has_a_large_delivering_tree(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    sized = (each for each in circuits if each.meshed is None and each.sized.search)
    return any(
        each.operation.operator.delivers and len(each.subnet.tree) > LARGE_TREE for each in sized
    )


def pumps_less_than_the_curve(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(abs(each.sized.demand.year_share - 1) > 1e-6 for each in circuits)


def derives_its_heat(design: AnyDesign) -> bool:
    """Without diversity, a curve that is each consumer's own always gave today's heat."""
    conditions, loads = design.conditions, design.network.district.loads
    if loads.annual is not None or not isinstance(conditions, (Conditions, SteamConditions)):
        return False
    curve = conditions.curve if isinstance(conditions, SteamConditions) else conditions.year.curve
    has_diversity = conditions.settings.flow.diversity != "none" and loads.wanted.sum() > 1
    return bool(has_diversity or curve.consumer_hours < curve.full_load_hours * (1 - 1e-9))


def has_warm_plastic(design: AnyDesign) -> bool:
    conditions = design.conditions
    if not isinstance(conditions, GasConditions) or conditions.catalogue.of("is_steel").all():
        return False
    return bool(conditions.settings.own.gas_temp_c > PE_DERATING[0][0])


def has_routed_round_outlines(design: AnyDesign) -> bool:
    is_shared = design.conditions.settings.route.service_routing == "shared"
    has_outlines = bool((design.network.district.consumer_sites.radius > 0).any())
    return design.laid_its_route and is_shared and has_outlines


def has_routed_rings(design: AnyDesign) -> bool:
    medium = design.conditions.settings.medium
    return design.laid_its_route and medium.keeps_fixed_rings and has_closed_rings(design)


def has_hot_waters_values(design: AnyDesign) -> bool:
    settings = design.conditions.settings
    return any(
        settings.value(key) == each.default != settings.medium.declared[key].default
        for key, each in SHARED.items()
    )


def joins_gas_plants(design: AnyDesign) -> bool:
    is_shared = any(len(each.plant_rows) > 1 for each in design.network.subnets)
    return is_shared and design.conditions.settings.medium.joins_plants


def has_fixed_plastic(design: AnyDesign) -> bool:
    """From DN 125, where the two readings of an outer diameter part."""
    is_wide = design.network.pipes.fixed_dn >= 125
    return design.conditions.settings.products.catalogue == BY_BORE and bool(is_wide.any())


def has_least_services(design: AnyDesign) -> bool:
    return bool(getattr(design.conditions.settings.own, "min_service_dn", None))


def has_rigid_boosters(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.hydraulics.has_rigid_booster for each in circuits)


def has_another_plant_drop(design: AnyDesign) -> bool:
    circuits = (each for each in design.subnets if isinstance(each, SubnetDesign))
    return any(each.sized.limits.plant_drop and each.operation.step.load != 1 for each in circuits)


def has_spans_on_a_dem(design: AnyDesign) -> bool:
    network = design.network
    return network.height_origin == "dem" and bool((spans_of(network.district) != "").any())


def serves_from_a_plants_pipe(design: AnyDesign) -> bool:
    """Whether a consumer is served before the pipes reach a street."""
    if not isinstance(design, Plan):
        return False
    for subnet in design.network.subnets:
        on_street = np.append(design.street_row, -1)[subnet.pipes.row] >= 0
        follows = on_street | np.isfinite(subnet.pipes.fixed_dn)
        if (subnet.tree.sum_along(follows.astype(float))[subnet.consumer_node] == 0).any():
            return True
    return False


def has_written_sizes(design: AnyDesign) -> bool:
    """Whether a field of sizes holds more than a DN."""
    settings, inputs = design.conditions.settings, design.inputs
    fields = {"dn", settings.drawn.dn_field, settings.route.existing_dn_field}
    layers = (layer for layer in (inputs.lines, inputs.existing_pipes) if layer)
    columns = (layer.find(field) or () for layer in layers for field in fields if field)
    return any(read_numbers(cells, {"dn": 1.0}).unreadable.any() for cells in columns)


def has_listed_tags(design: AnyDesign) -> bool:
    field = design.conditions.settings.route.street_class_field
    if not (design.laid_its_route and field):
        return False
    tags = Tags(design.inputs.lines)
    cells = (
        cell for key in (field, "bridge", "tunnel", "layer", "level") for cell in tags.cells(key)
    )
    return any(len(entries(cell)) > 1 for cell in cells)


def found(*kinds: FindingKind) -> Callable[[AnyDesign], bool]:
    return lambda design: not tally(design.findings).keys().isdisjoint(kinds)


def has_fees_or_shared_connections(design: AnyDesign) -> bool:
    settings, node = design.conditions.settings, design.network.consumer_node
    if isinstance(design, Simulation) or "connection_fee" not in settings.medium.takes:
        return False
    return bool(settings.business.connection_fee or np.bincount(node[node >= 0]).max() > 1)


def leaves_out_with_phases(design: AnyDesign) -> bool:
    has_phases = design.conditions.settings.business.phase_field
    return bool(has_phases and (design.network.consumer_node < 0).any())


def leaves_substations_to_the_houses(design: AnyDesign) -> bool:
    return are_substations_free(design.conditions.settings.equipment)
