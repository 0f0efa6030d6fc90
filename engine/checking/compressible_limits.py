"""A sized subnet held against its limits."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.units import BAR
from ..findings import compressible_findings as findings
from ..findings.finding import Finding, FindingKind
from ..findings.input_findings import OPEN
from ..network.model import Network
from ..operating.compressible.subnet_design import SubnetDesign
from ..operating.design import Verdict, mark

_ROUNDING = 1e-9  # of a pressure, which a design may put exactly at its limit
STILL_KG_S = 1e-9  # above what the solver leaves in a dead ring, and below any consumer's flow


def check_subnet(design: SubnetDesign, network: Network) -> Verdict:
    line, state, subnet = design.line, design.state, design.subnet
    verdict, conditions, (upstream, downstream) = (
        Verdict.clear(subnet),
        line.conditions,
        line.ends(state),
    )
    inlet, outlet = state.pressure[upstream], state.pressure[downstream]
    inlet_gauge = inlet - conditions.air_at(line.rise[upstream])
    catalogue, velocity, is_spent = conditions.catalogue, design.sized.velocity, state.is_spent

    def at_pipes(
        kind: FindingKind, broken: Array, value: Array, limit: Array, badness: Array
    ) -> None:
        mark(verdict.pipe_status, broken, kind)
        verdict.findings.extend(
            kind.at(
                subnet.pipes.paths.place(pipe), network.source(subnet.pipes.row[pipe]),
                value[pipe], limit[pipe], count=count, flow=abs(state.delivered[pipe]),
                product=catalogue.products[state.product[pipe]].name,
                gauge=_as_shown(inlet_gauge[pipe]),
            )
            for pipe, count in subnet.worst_of_stretches(broken, badness)
            if badness[pipe] > 0  # a stretch without a cause is only marked
        )  # fmt: skip

    choking, is_fed = conditions.fluid.choking_velocity(outlet), ~is_spent[upstream]
    at_pipes(findings.CHOKED, (velocity >= choking) & is_fed, velocity, choking, velocity / choking)
    # A still pipe may run out of pressure by its slope alone. Beside a bottleneck it is no cause.
    is_bottleneck = is_spent[downstream] & is_fed & (state.flow > STILL_KG_S)
    is_cause = is_bottleneck if is_bottleneck.any() else is_fed
    at_pipes(findings.SPENT, is_spent[downstream], inlet / BAR, outlet / BAR, is_cause * inlet)
    quiet = conditions.least_pressure_for(line.flux(state), state.product)
    fastest = conditions.velocity_limit(outlet, state.product)
    too_fast = (outlet < quiet * (1 - _ROUNDING)) & ~is_spent[downstream] & (velocity < choking)
    at_pipes(findings.VELOCITY, too_fast, velocity, fastest, quiet / outlet)
    highest, rating = design.pressure_range[1], conditions.rating[state.product]
    at_pipes(
        findings.OVERPRESSURE, highest > rating + 1, highest / BAR, rating / BAR, highest - rating
    )

    node, needed = subnet.consumer_node, line.needed
    air = conditions.air_at(line.rise[node])
    short = (state.pressure[node] < needed * (1 - _ROUNDING)) | is_spent[node]
    mark(verdict.consumer_status, short, findings.LOW_PRESSURE)
    mark(verdict.node_status, is_spent, findings.SPENT)
    mark(verdict.node_status, subnet.at_nodes(short) > 0, findings.LOW_PRESSURE)
    verdict.findings.extend(
        findings.LOW_PRESSURE.at(
            subnet.node_xy[node[each]],
            network.district.consumers.source(subnet.consumer_rows[each]),
            state.pressure[node[each]] / BAR, needed[each] / BAR,
            gauge=_as_shown(state.pressure[node[each]] - air[each]),
            need=_as_shown(needed[each] - air[each]),
        )
        for each in np.flatnonzero(short)
    )  # fmt: skip
    least = np.maximum(subnet.greatest_at_nodes(needed, 0.0), line.empty)
    verdict.node_margin[:] = state.pressure - least
    if np.isinf(design.sized.bound) and verdict.findings:
        source = network.district.plants.source(subnet.plant_row)
        verdict.findings.append(
            findings.NO_SIZES.at(subnet.node_xy[0], source, conditions.plant_pressure / BAR)
        )
    return verdict


def _as_shown(gauge: Array) -> float:
    """In bar. Less than would be written without an exponent is none."""
    return float(gauge) / BAR if abs(gauge) >= 1e-4 * BAR else 0.0


def check_openings(network: Network) -> list[Finding]:
    """Gas would flow through a pipe of a given size, so the verdict holds only if that is shut."""
    pipes = network.pipes
    opened = (pipes.state == OPEN.code) & np.isfinite(pipes.fixed_dn)
    return [
        findings.TAKEN_AS_SHUT.at(pipes.paths.place(pipe), network.source(pipes.row[pipe]))
        for pipe in np.flatnonzero(opened)
    ]
