"""The steps of a design for gas, air or steam, in order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..base.progress import Progress
from ..checking.advice import advise
from ..checking.compressible_limits import check_subnet
from ..findings.condensing import condensed
from ..network.model import Network
from ..operating.compressible.conditions import Conditions
from ..operating.compressible.flow import Line
from ..operating.compressible.subnet_design import Sized, SubnetDesign
from ..operating.design import NetworkDesign, Verdict, check_site, each_subnet
from ..reading.inputs import Inputs
from ..reading.loads import read_least_pressures
from ..site.advice import Advice, shortlist
from ..site.fittings import Fittings
from ..sizing.compressible import size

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
    """Each subnet must have one plant. It may have rings unless its fluid condenses."""
    district, read_so_far = network.district, len(network.district.lines.findings)
    least = read_least_pressures(district.consumers, conditions.least_pressure)
    subnets, verdicts, fittings, advice = [], [], [], []
    for subnet, part in each_subnet(network, progress.part(0, 0.95)):
        line = Line.of(subnet, district.loads, least, conditions)
        sized = SubnetDesign.of(line, sizes(line, network, part.part(0.03, 0.75, "sizing")))
        verdicts.append(check_subnet(sized, network))
        finished = finish(sized, verdicts[-1], network, part.part(0.75, 1, "fittings"))
        subnets.append(finished.design)
        fittings.append(finished.fittings)
        advice += [*finished.advice, *advise(finished.design, network, conditions)]

    product = np.concatenate([each.sized.product for each in subnets])
    site, on_site = check_site(inputs, network, product, conditions, progress.part(0.95, 1, "site"))
    findings = [*network.findings, *district.lines.findings[read_so_far:]]
    findings += shortlist([*advice, *on_site])
    findings += [finding for verdict in verdicts for finding in verdict.findings]
    return NetworkDesign(
        inputs=inputs,
        conditions=conditions,
        network=network,
        subnets=tuple(subnets),
        verdicts=tuple(verdicts),
        fittings=tuple(fittings),
        advice=(*advice, *on_site),
        site=site,
        findings=tuple(condensed(findings)),
    )
