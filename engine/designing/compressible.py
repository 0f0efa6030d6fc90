"""The steps of a design for gas, air or steam, in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.progress import Progress
from ..checking.advice import advise
from ..checking.compressible_limits import check_openings, check_subnet
from ..checking.plastic import check_plastic_for_gas
from ..findings.condensing import condensed
from ..network.along_flow import along_the_flow
from ..network.model import Network, Subnet
from ..operating.compressible.altitude import at_its_plant, with_loads_for
from ..operating.compressible.conditions import Conditions
from ..operating.compressible.flow import Line
from ..operating.compressible.subnet_design import Sized, SubnetDesign
from ..operating.design import NetworkDesign, Verdict, check_site, each_subnet
from ..reading.inputs import Inputs
from ..reading.loads import read_least_gauges, read_least_pressures
from ..site.advice import Advice, shortlist
from ..site.fittings import Fittings
from ..sizing.compressible import first_flows, size

Design = NetworkDesign[Conditions, SubnetDesign]


@dataclass(frozen=True)
class Finished:
    """What a medium makes of a sized subnet. Its findings go into the verdict."""

    design: SubnetDesign
    fittings: list[Fittings]
    advice: Sequence[Advice] = ()


Finish = Callable[[SubnetDesign, Verdict, Network, Progress], Finished]
Sizes = Callable[[Line, Network, Progress], Sized]


def design_network(
    inputs: Inputs,
    network: Network,
    conditions: Conditions,
    finish: Finish,
    progress: Progress,
    sizes: Sizes = size,
) -> Design:
    """Each subnet must have one plant."""
    district, read_so_far = network.district, len(network.district.lines.findings)
    given = read_least_pressures(district.consumers, np.nan), read_least_gauges(district.consumers)
    by_subnet = [at_its_plant(conditions, subnet, network) for subnet in network.subnets]
    network = with_loads_for(network, conditions.settings, by_subnet)
    loads = network.district.loads

    def line_of(subnet: Subnet, own: Conditions) -> Line:
        return Line.of(subnet, loads, own.least_pressures(*given), own)

    if conditions.fluid.condenses and any(each.is_meshed for each in network.subnets):
        flows = {  # pipes are drained, and their condensate returned, by the way of the flow
            index: first_flows(line_of(subnet, by_subnet[index]), network, progress.part(0, 0))
            for index, subnet in enumerate(network.subnets)
            if subnet.is_meshed
        }
        network = along_the_flow(network, flows)
    subnets, verdicts, fittings, advice = [], [], [], []
    for (subnet, part), own in zip(each_subnet(network, progress.part(0, 0.95)), by_subnet):
        line = line_of(subnet, own)
        sized = SubnetDesign.of(line, sizes(line, network, part.part(0.03, 0.75, "sizing")))
        verdicts.append(check_subnet(sized, network))
        verdicts[-1].findings.extend(check_plastic_for_gas(sized, network))
        finished = finish(sized, verdicts[-1], network, part.part(0.75, 1, "fittings"))
        subnets.append(finished.design)
        fittings.append(finished.fittings)
        advice += [*finished.advice, *advise(finished.design, network, own)]

    product = np.concatenate([each.sized.product for each in subnets])
    site, on_site = check_site(inputs, network, product, conditions, progress.part(0.95, 1, "site"))
    findings = [*network.findings, *district.lines.findings[read_so_far:]]
    if conditions.settings.medium.keeps_fixed_rings:
        findings += check_openings(network)
    findings += shortlist([*advice, *on_site])
    findings += [finding for verdict in verdicts for finding in verdict.findings]
    return NetworkDesign(
        inputs=inputs,
        conditions=by_subnet[0],
        network=network,
        subnets=tuple(subnets),
        verdicts=tuple(verdicts),
        fittings=tuple(fittings),
        advice=(*advice, *on_site),
        site=site,
        findings=tuple(condensed(findings)),
    )
