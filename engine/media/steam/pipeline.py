"""The steps that follow the sizing of a steam line, in order."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...base.units import BAR, PERCENT
from ...checking.annual_heat import check_derived_heat
from ...costs.economics import pump_efficiency
from ...designing.compressible import Design, Finished, design_network
from ...findings.finding import worst_first
from ...network.model import Network
from ...operating.compressible.subnet_design import SubnetDesign
from ...operating.design import Verdict
from ...physics.diversity import coincident_parts
from ...reading.inputs import Inputs
from ...site.chains import Chains
from . import findings as steam_findings
from .balance import Balance, balance
from .checks import at_drips, check_condensate, check_losses, check_rating
from .condensate import CondensateLine, against_traps, size_condensate
from .conditions import SteamConditions
from .dead_legs import dead_legs, uncounted_pipes
from .drainage import HIGHEST_RISER_M, Drips
from .gauge import doubted_pressures
from .valves import steam_fittings


@dataclass(frozen=True)
class Costs:
    """Present values. They add up to the life-cycle cost."""

    pipes: float
    condensate_line: float
    drips: float
    pump: float  # that feeds the boiler; those for condensate are the consumers' own
    upkeep: float
    heat_loss: float  # with that of the make-up
    pumping: float
    water: float

    @property
    def investment(self) -> float:
        return self.pipes + self.condensate_line + self.drips + self.pump

    @property
    def total(self) -> float:
        return self.investment + self.upkeep + self.heat_loss + self.pumping + self.water


@dataclass(frozen=True)
class SteamDesign(SubnetDesign):
    back: CondensateLine | None
    drips: Drips
    peak: Balance
    mean: Balance  # over the hours under steam
    pump_energy: float  # J of electricity a year
    costs: Costs

    @property
    def life_cycle_cost(self) -> float:
        return self.costs.total


def design_steam(
    inputs: Inputs, network: Network, conditions: SteamConditions, progress: Progress
) -> Design:
    return with_doubts(design_network(inputs, network, conditions, finish, progress), conditions)


def with_doubts(design: Design, conditions: SteamConditions) -> Design:
    findings = [
        *design.findings,
        *doubted_pressures(design.network, conditions),
        *uncounted_pipes(design.network),
        *check_derived_heat(design.network, conditions.curve, conditions.settings),
    ]
    return replace(design, findings=tuple(worst_first(findings)))


def finish(
    design: SubnetDesign,
    verdict: Verdict,
    network: Network,
    progress: Progress,
    given: Array | None = None,
) -> Finished:
    """`given` are the condensate line's products, as `size_condensate` takes them."""
    conditions = cast(SteamConditions, design.line.conditions)
    subnet, settings, loads = design.subnet, conditions.settings, network.district.loads
    chains, rows = Chains.of(subnet, settings.fittings.relief_noise_m), subnet.consumer_rows
    pitch = settings.site.min_pitch_pct * PERCENT
    drips = Drips.of(chains, design.state.condensed, pitch, settings.own.drip_spacing_m)
    back = size_condensate(design, chains, drips, conditions, given, progress)

    check_rating(design, verdict, network, conditions)
    steam_there = chains.value_at(drips.metres, design.along_pipes)
    highest = np.full(len(drips.pipe), HIGHEST_RISER_M)
    advice = [at_drips(steam_findings.COUNTERFLOW, drips, drips.riser, highest, subnet, network)]
    if back is not None:
        check_condensate(subnet, back, verdict, network, conditions)
        against = chains.value_at(drips.metres, back.along_pipes) / BAR
        highest = against_traps(steam_there, conditions) / BAR
        advice.append(at_drips(steam_findings.DRIP_LIFT, drips, against, highest, subnet, network))

    together = coincident_parts(loads.peak[rows], loads.peak[rows], settings.flow.diversity)
    peak = balance(design, back, together, design.state.mean_pressure, conditions)
    advice.append(dead_legs(design, peak.steam_loss + peak.return_loss, network))
    on_average = conditions.annual_heat(loads)[rows] / conditions.seconds
    at_rest = np.full(len(subnet.tree), conditions.plant_pressure)
    mean = balance(design, back, on_average, at_rest, conditions)
    check_losses(subnet, mean, verdict, network)
    energy = mean.pumping * conditions.seconds / pump_efficiency(settings.money, 1.0)
    costs = _costs(design, back, drips, mean, energy, conditions)
    finished = SteamDesign(
        line=design.line,
        state=design.state,
        sized=design.sized,
        investment=design.investment,
        back=back,
        drips=drips,
        peak=peak,
        mean=mean,
        pump_energy=energy,
        costs=costs,
    )
    fittings = steam_fittings(design, drips, steam_there, loads.flow[rows], conditions)
    return Finished(finished, fittings, [each for each in advice if each.findings])


def _costs(
    design: SubnetDesign,
    back: CondensateLine | None,
    drips: Drips,
    mean: Balance,
    pump_energy: float,
    conditions: SteamConditions,
) -> Costs:
    prices = conditions.prices
    head = max(conditions.plant_pressure - conditions.receiver, 0)
    feeding = float(design.plant_flow[0]) * head / conditions.condensate_density
    manholes = design.subnet.pipes.cost_factor[drips.pipe[~drips.is_indoors]]
    built = (
        float(design.investment.sum()),
        float(back.investment.sum()) if back else 0.0,
        float(manholes.sum()) * conditions.settings.own.drip_cost,
        prices.pump_price(feeding),
    )
    return Costs(
        *built,
        upkeep=prices.upkeep * sum(built),
        heat_loss=conditions.heat_value * (mean.lost + mean.make_up_heat),
        pumping=prices.electricity_value * pump_energy,
        water=conditions.water_value * mean.make_up,
    )
