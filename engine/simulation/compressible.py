"""The steps of a simulation of gas, air or steam. From the state on, they are a design's."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..checking.compressible_limits import STILL_KG_S
from ..designing.compressible import Design, Finish, design_network
from ..findings.condensing import condensed
from ..findings.finding import Finding, worst_first
from ..network.model import Network
from ..operating.compressible.flow import Line
from ..operating.compressible.subnet_design import Sized
from ..reading.inputs import Inputs
from ..settings import Settings
from ..sizing.compressible_rings import ample, settled_state
from .existing import existing_network, for_given_sizes, with_idle_marked
from .remedies import for_what_exists
from .sizes import given_products


def simulate(inputs: Inputs, settings: Settings, finish: Finish, progress: Progress) -> Design:
    progress.part(0, 0, "catalogue")
    settings = for_given_sizes(settings, inputs.lines)
    conditions = settings.medium.conditions_as_built(settings)
    _check_solvable(inputs)
    network = existing_network(inputs, settings, progress.part(0.01, 0.5, "network"))
    if not settings.medium.joins_plants:
        _check_one_plant_each(network)

    assumed: list[Finding] = []
    design = design_network(
        inputs,
        network,
        conditions,
        finish,
        progress.part(0.5, 1),
        sizes=partial(_as_given, findings=assumed),
    )
    findings = worst_first([*design.findings, *condensed(assumed)])
    return replace(
        design,
        verdicts=tuple(
            with_idle_marked(verdict, each.subnet, moves=each.sized.flow > STILL_KG_S)
            for each, verdict in zip(design.subnets, design.verdicts)
        ),
        findings=tuple(map(for_what_exists, findings)),
    )


def _check_solvable(inputs: Inputs) -> None:
    if inputs.stations is not None:
        raise InputError(
            Text("This medium has no boosters or exchangers. Leave out their layer."),
            inputs.stations.name,
        )


def _check_one_plant_each(network: Network) -> None:
    for subnet in network.subnets:
        if len(subnet.plant_rows) > 1:
            raise InputError(
                Text(
                    "This plant feeds the same pipes as another, which cannot be simulated for "
                    "this medium. Leave it out, or mark the pipes between their areas as shut."
                ),
                *network.district.plants.source(subnet.plant_rows[1]),
            )


def _as_given(line: Line, network: Network, progress: Progress, findings: list[Finding]) -> Sized:
    subnet, catalogue = line.subnet, line.conditions.catalogue

    def by_thumb(pipes: Array, offered: Array) -> Array:
        return ample(line, pipes, offered, flow=line.drawn[pipes + 1])

    product = given_products(network, subnet, catalogue, by_thumb, findings)
    state = settled_state(line, product, network, progress.part(0, 0, "flows"))
    return Sized(state, cost=0.0, bound=0.0, meets_limits=True)  # only the checks will tell
