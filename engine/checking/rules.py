"""A design held against the rules of practice, whether or not they were in force."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.units import BAR
from ..findings import plant_findings, rule_findings
from ..findings.finding import FindingKind
from ..findings.state_names import CLOSED_VALVES, PEAK
from ..network.model import Network
from ..operating.circuit.conditions import Conditions
from ..operating.circuit.subnet_design import SubnetDesign
from ..optimiser.problem import TOLERANCE
from ..site.advice import Advice

ENOUGH_LOAD = 0.9  # a consumer that gets a smaller share of its load is warned of
_STEADY_PA = 5.0  # a ring whose pressure drops are less sure than this is reported
PEAK_HOURS = 300.0  # a year, that a pipe may be above its continuous rating


@dataclass(frozen=True)
class Checker:
    design: SubnetDesign
    network: Network
    conditions: Conditions

    def at_pipes(self, kind: FindingKind, excess: Array, value: Any, limit: Any) -> list[Advice]:
        """One finding, at the worst pipe. The field `advice` shows the others."""
        subnet, pipes = self.design.subnet, np.flatnonzero(excess > 0)
        if not len(pipes):
            return []
        worst = int(np.argmax(excess))
        finding = kind.at(
            subnet.pipes.paths.place(worst),
            self.network.source(subnet.pipes.row[worst]),
            *(np.broadcast_to(each, excess.shape)[worst] for each in (value, limit)),
            count=len(pipes),
            product=self.conditions.catalogue.products[self.design.sized.product[worst]].name,
        )
        return [Advice(kind, subnet.first_pipe + pipes, [finding])]

    def at_consumers(
        self,
        kind: FindingKind,
        excess: Array,
        value: Array,
        limit: Any,
        branch: Array,
        **more: Array,
    ) -> list[Advice]:
        """A finding at the worst consumer of each `branch`, the largest and worst first."""
        subnet, hit = self.design.subnet, np.flatnonzero(excess > 0)
        if not len(hit):
            return []
        worst = hit[least_of_each(branch[hit], -excess[hit])]
        counts = np.unique(branch[hit], return_counts=True)[1]
        order = np.lexsort((worst, excess[worst], counts))[::-1]
        findings = [
            kind.at(
                subnet.node_xy[subnet.consumer_node[each]],
                self.network.district.consumers.source(subnet.consumer_rows[each]),
                value[each],
                limit,
                count=count,
                **{name: values[each] for name, values in more.items()},
            )
            for count, each in zip(counts[order].tolist(), worst[order].tolist())
        ]
        return [Advice(kind, np.empty(0, int), findings, subnet.consumer_rows[hit])]

    @property
    def enough_c(self) -> float:
        """The supply with which the nominal flow just carries enough of the load."""
        design = self.conditions.settings.temperatures
        return float(np.interp(ENOUGH_LOAD, (0, 1), (design.return_temp_c, design.supply_temp_c)))

    def cold_branches(self, supply_c: Array, lowest_c: float) -> Array:
        """For each consumer, a label that it shares with those beyond the same cold pipe."""
        subnet = self.design.subnet
        cold = supply_c[1:] < lowest_c
        label = np.append(-1, subnet.tree.stretches(cold))[subnet.consumer_node]
        return np.where(label >= 0, label, -subnet.consumer_node - 1)


def check_rules(design: SubnetDesign, network: Network, conditions: Conditions) -> list[Advice]:
    checker = Checker(design, network, conditions)
    checks = conditions.advise_on_supply, _pressures, _sizes, _ratings, _steadiness
    return [advice for check in checks for advice in check(checker)]


def _pressures(checker: Checker) -> list[Advice]:
    design, usual = checker.design, checker.conditions.settings.with_practice()
    sized, node, paths = design.sized, design.subnet.consumer_node, design.subnet.pipes.paths
    if not sized.meets_limits:
        return []
    at_consumers = design.hydraulics.at_nodes(node, sized.limits.node_rise[node])
    differential = (at_consumers.supply - at_consumers.back) / BAR
    most = usual.rules.max_consumer_dp_bar or 0
    excess = differential - most - TOLERANCE / BAR
    advice = checker.at_consumers(rule_findings.HIGH_DP, excess, differential, most, 0 * node)
    if len(paths.z):
        highest = np.maximum.reduceat(design.hydraulics.along_pipes().highest, paths.start[:-1])
        free = checker.conditions.catalogue.max_pressure[sized.product] - highest
        if sized.limits.holds_return:
            at_pump = sized.limits.highest - design.hydraulics.pump_pressures[1][0]
            free = np.where(design.subnet.tree.up == 0, np.minimum(free, at_pump), free)
        elif sized.search:  # the supply is set as high as allowed, and could be lower
            free = np.maximum(free, sized.limits.reserve - sized.search.outcome.excess)
        reserve = usual.rules.pressure_reserve_bar or 0
        if free.min() < -TOLERANCE:  # beyond the limit, which has its error
            return advice
        lack = reserve - (free + TOLERANCE) / BAR
        state = CLOSED_VALVES if sized.limits.holds_return else PEAK
        advice += [
            replace(each, findings=[finding.in_state(state) for finding in each.findings])
            for each in checker.at_pipes(
                rule_findings.NO_RESERVE, lack, np.maximum(free, 0) / BAR, reserve
            )
        ]
    return advice


def _sizes(checker: Checker) -> list[Advice]:
    """An existing pipe is as it is; only its gradient can still be judged."""
    sized, subnet = checker.design.sized, checker.design.subnet
    usual = checker.conditions.settings.with_practice()
    dn = checker.conditions.catalogue.of("dn")[sized.product]
    is_main, is_new = ~subnet.pipes.is_service, subnet.pipes.cost_factor > 0
    steepest, least = usual.rules.max_main_pa_m or 0, usual.rules.min_main_dn or 0
    before = np.append(np.inf, dn)[subnet.tree.up]
    before[subnet.on_ring | checker.design.runs_back] = before[subnet.stations.pipe] = np.inf
    return [
        *checker.at_pipes(
            rule_findings.HIGH_GRADIENT,
            (sized.gradient - steepest) * is_main,
            sized.gradient,
            steepest,
        ),
        *checker.at_pipes(rule_findings.SMALL_MAIN, (least - dn) * (is_main & is_new), dn, least),
        *checker.at_pipes(rule_findings.SIZE_GROWS, np.where(is_new, dn - before, 0), dn, before),
    ]


def _ratings(checker: Checker) -> list[Advice]:
    year, product = checker.design.sized.demand.year, checker.design.sized.product
    rating = checker.conditions.catalogue.of("continuous_temp_c")
    hours = ((year.supply_c > rating[:, None] + 1e-6) @ year.curve.hours)[product]
    return checker.at_pipes(
        rule_findings.HOT_FOR_TOO_LONG, hours - PEAK_HOURS, hours, rating[product]
    )


def _steadiness(checker: Checker) -> list[Advice]:
    if not (meshed := checker.design.meshed):
        return []
    doubt = np.maximum(meshed.state.supply.unsteady, meshed.state.back.unsteady)
    return checker.at_pipes(plant_findings.UNSTEADY, doubt - _STEADY_PA, doubt, _STEADY_PA)
