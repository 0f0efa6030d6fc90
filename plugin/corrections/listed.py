"""The corrections that give a stored project other figures than it had. Releases add to them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ...engine.base.text import N_
from ...engine.findings import (
    estimate_findings,
    input_findings,
    limit_findings,
    plant_findings,
    pump_findings,
    setting_findings,
    state_findings,
)
from ...engine.media.steam import findings as steam_findings
from ...engine.operating.design import AnyDesign
from . import bearing

# The first two releases both called themselves 0.1.0. They are told apart by what they recorded.
WITHOUT_RECORD, WITHOUT_VERSION = "0.1.0", "0.1.1"


@dataclass(frozen=True)
class Correction:
    since: str  # the first version that has it
    words: str
    bears_on: Callable[[AnyDesign], bool]  # the new result


CORRECTIONS = (
    Correction(
        WITHOUT_VERSION,
        N_("Diversity was too strong for unequal loads: a large consumer now keeps its full flow."),
        bearing.has_unequal_loads,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Pipes of fixed size that close a ring or join plants now stay closed."),
        bearing.has_closed_rings,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("A ring is now opened at a new pipe rather than at one of fixed size."),
        bearing.has_opened_rings,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Supply and return that are drawn as two lines now count as one trench."),
        bearing.found(input_findings.PAIRED),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Every main that leaves the plant's building is now fed."),
        bearing.found(input_findings.PLANT_OUTLET),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Line ends that miss each other are now joined before overlaps and loops are judged."),
        bearing.found(input_findings.SNAPPED),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("The parts of one building now share one connection."),
        bearing.has_buildings_in_parts,
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Spikes, roofs and bridges are now taken out of the elevations."),
        bearing.found(input_findings.SPIKE, input_findings.NOT_GROUND),
    ),
    Correction(
        WITHOUT_VERSION,
        N_("Where no sizes can work, the design now shows those for the next pressure class."),
        bearing.found(
            limit_findings.NO_SIZES, limit_findings.NONE_FOUND, limit_findings.STATIC_RANGE
        ),
    ),
    Correction(
        "0.2.0",
        N_("Rings of gas or air pipes of fixed size now stay closed."),
        bearing.has_closed_rings_of("gas"),
    ),
    Correction(
        "0.2.0",
        N_("Rings of cooling or steam pipes of fixed size now stay closed."),
        bearing.has_closed_rings_of("cooling", "steam"),
    ),
    Correction(
        "0.2.0",
        N_("The pump's work now counts in the duty of a chiller or a cooling tower."),
        bearing.is_cooling,
    ),
    Correction(
        "0.2.0",
        N_("Steam pipes of fixed size without a consumer now count, with their losses and traps."),
        bearing.found(steam_findings.DEAD_LEG),
    ),
    Correction(
        "0.2.0",
        N_("The highest pump head now holds for every plant that shares the water."),
        bearing.limits_several_pumps,
    ),
    Correction(
        "0.2.0",
        N_("On rings, the states of the year are now solved until their heat balances."),
        bearing.solves_a_year_on_rings,
    ),
    Correction(
        "0.2.0",
        N_("Spare loads and failures no longer count on more pump head than is known to be there."),
        bearing.found(plant_findings.HEAD_ASSUMED),
    ),
    Correction(
        "0.2.0",
        N_("A measured state is no longer judged by an assumed summer."),
        bearing.found(plant_findings.AS_MEASURED),
    ),
    Correction(
        "0.2.0",
        N_("Polyethylene pipes for gas and air now stand less pressure above 20 °C."),
        bearing.has_warm_plastic,
    ),
    Correction(
        "0.2.0",
        N_(
            "A station is now placed only if it saves 2 % of the cost, and designs that need no "
            "protection are preferred."
        ),
        bearing.places_stations,
    ),
    Correction(
        "0.2.0",
        N_("By the rules of practice, steam service pipes are now at least DN 50."),
        bearing.has_least_services,
    ),
    Correction(
        "0.2.0",
        N_("Consumers with too little differential pressure now draw less flow and heat."),
        bearing.found(pump_findings.LACKS_FLOW),
    ),
    Correction(
        "0.2.0",
        N_("A route now keeps the rings of existing pipes closed for every medium."),
        bearing.has_routed_rings,
    ),
    Correction(
        "0.2.0",
        N_("Gas or air plants that pipes of fixed size join now feed them together."),
        bearing.joins_gas_plants,
    ),
    Correction(
        "0.2.0",
        N_("A size such as “PE 160” is now that pipe, and no longer the next wider one."),
        bearing.has_fixed_plastic,
    ),
    Correction(
        "0.2.0",
        N_("The pressures at part load and at the lowest load are now held against the limits."),
        bearing.found(state_findings.TOO_HIGH_OFF_PEAK, state_findings.TOO_LOW_OFF_PEAK),
    ),
    Correction(
        "0.2.0",
        N_("A booster that keeps its head or speed now does so in every state that is checked."),
        bearing.has_rigid_boosters,
    ),
    Correction(
        "0.2.0",
        N_("In a simulation at another load, the plant's own drop now follows the flow."),
        bearing.has_another_plant_drop,
    ),
    Correction(
        "0.2.0",
        N_(
            "For cooling, steam, gas and air, a ring of fixed and new pipes is now opened at a "
            "new one."
        ),
        lambda design: (
            bearing.has_opened_rings(design) and not design.conditions.settings.medium.keeps_rings
        ),
    ),
    Correction(
        "0.2.0",
        N_("An entered value that equals hot water's default now counts for every medium."),
        bearing.has_hot_waters_values,
    ),
    Correction(
        "0.2.0",
        N_(
            "Where a pressure limit binds, the sizes now keep it at each pipe's own temperature "
            "too."
        ),
        bearing.has_a_tight_tree,
    ),
    Correction(
        "0.2.0",
        N_(
            "With peak loads alone, a building's annual energy is now its own, and no longer "
            "depends on its neighbours or on the diversity."
        ),
        bearing.derives_its_heat,
    ),
    Correction(
        "0.2.0",
        N_(
            "The pump's electricity is now that for the heat sold, also with the ideal pump. It "
            "can be far less than before, and the costs and sizes follow."
        ),
        bearing.pumps_less_than_the_curve,
    ),
    Correction(
        "0.2.0",
        N_("A value that was typed over an estimate now changes the building's other loads too."),
        bearing.found(estimate_findings.FOLLOWS_TYPED),
    ),
    Correction(
        "0.2.0",
        N_("Estimated loads now rise with a colder climate."),
        bearing.found(estimate_findings.COLDER),
    ),
    Correction(
        "0.2.0",
        N_("With one field of a corrected estimate of loads, a network now reads the other too."),
        bearing.found(input_findings.BOTH_FIELDS, input_findings.HOURS_UNUSED),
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
        bearing.has_spans_on_a_dem,
    ),
    Correction(
        "0.2.0",
        N_("Built-in prices in euros no longer pass for another currency without a warning."),
        bearing.found(setting_findings.NO_EURO_RATE),
    ),
    Correction(
        "0.2.0",
        N_("Several boilers at one site now act as one plant."),
        bearing.found(plant_findings.ONE_SITE),
    ),
    Correction(
        "0.2.0",
        N_("Buildings that are far from the streets are now served from the plant's pipe."),
        bearing.serves_from_a_plants_pipe,
    ),
    Correction(
        "0.2.0",
        N_("Buildings below or above the ground no longer block pipes or join other buildings."),
        lambda design: bool(design.network.district.consumer_sites.is_off_ground.any()),
    ),
    Correction(
        "0.2.0",
        N_("A size such as “50 PE 100” or “CALPEX 63/126” is now read by its material."),
        bearing.has_written_sizes,
    ),
    Correction(
        "0.2.0",
        N_("A link to an existing pipe now avoids barriers, and costs what its street does."),
        lambda design: design.laid_its_route and design.inputs.existing_pipes is not None,
    ),
    Correction(
        "0.2.0",
        N_("A tunnel or a bridge that a route uses only in part now keeps its gradient."),
        lambda design: design.laid_its_route and bearing.has_spans_on_a_dem(design),
    ),
    Correction(
        "0.2.0",
        N_("A street with a list of classes is now closed or priced by the worst of them."),
        bearing.has_listed_tags,
    ),
    Correction(
        "0.2.0",
        N_(
            "Estimates now heed building parts, what lies off the ground, ruins, compound words "
            "and Swiss codes."
        ),
        lambda design: bool(design.network.district.loads.is_estimate.any()),
    ),
    Correction(
        "0.2.0",
        N_("The cost of a typical house now includes its connection fee, and all its parts."),
        bearing.has_fees_or_shared_connections,
    ),
    Correction(
        "0.2.0",
        N_("The choice of buildings by value now finds networks that are worth more."),
        lambda design: design.conditions.settings.route.connect == "value",
    ),
    Correction(
        "0.2.0",
        N_("A building that is not connected no longer sets the first year of the cash flow."),
        bearing.leaves_out_with_phases,
    ),
    Correction(
        "0.2.0",
        N_("The cost of a typical house now includes a house station that it buys itself."),
        bearing.leaves_substations_to_the_houses,
    ),
    Correction(
        "0.2.0",
        N_(
            "In a large network with delivered flows, the gap is now proved for the final flows, "
            "and some sizes may differ."
        ),
        bearing.has_a_large_delivering_tree,
    ),
    Correction(
        "0.2.0",
        N_("Service pipes are now found by a faster search, and a few may take another way."),
        bearing.has_routed_round_outlines,
    ),
)
