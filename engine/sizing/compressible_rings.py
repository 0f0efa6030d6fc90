"""The sizes and flows of closed rings of gas, air or steam, which come before the optimiser.

An ideal gas divides between a ring's arms whatever the pressure before them, and whatever the
sizes of the branches. So the optimiser can take the rings' drops as given. Steam does
nearly so, and its sizes are tried again with their own flows.
"""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text
from ..hydraulics.mixing import STILL
from ..network.linework import ADDED
from ..network.model import Network
from ..operating.compressible.flow import Line, State
from ..operating.products import within
from ..physics.compressible import mass_flux

# Of the pressure that the whole way may lose, what a connection of assumed size may take. With
# more the assumption would decide the verdict; with less it would be far wider than any real one.
_FOR_A_CONNECTION = 0.1


def settled_state(line: Line, product: Array, network: Network, progress: Progress) -> State:
    """Or a refusal, if the rings do not close."""
    state = line.state(product, progress=progress)
    if state.unsettled_pipe is not None:
        raise InputError(
            Text(
                "The flows do not settle, least of all in this pipe. Check the sizes of its ring, "
                "or mark a pipe of the ring as shut."
            ),
            *network.source(line.subnet.pipes.row[state.unsettled_pipe]),
        )
    return state


def ample(line: Line, pipes: Array, offered: Array, flow: Array) -> Array:
    """Those that keep the velocity limit at the least pressure, and lose little of the rest."""
    conditions, fluid, catalogue = line.conditions, line.conditions.fluid, line.conditions.catalogue
    flow, least = np.maximum(flow[:, None], STILL), conditions.least_before_meter
    velocity = mass_flux(flow, catalogue.of("bore")) / fluid.density(least)
    quiet = within(offered, velocity, conditions.velocity_limit(np.asarray(least), slice(None)))
    fall = line.fall(flow, np.asarray(least), product=slice(None), pipes=(pipes, None))
    at_hand = fluid.potential(conditions.plant_pressure) - fluid.potential(least)
    return within(quiet, fall, _FOR_A_CONNECTION * at_hand)


def with_rings_decided(line: Line, offered: Array) -> Array:
    """One product for each pipe on a ring or between plants.

    Few have a choice, such as the links from a plant to its outlets. They are ample for all flow.
    """
    pipes = np.flatnonzero(line.subnet.undecided)
    if not len(pipes):
        return offered
    own = line.subnet.pipes
    is_kept = np.isnan(own.fixed_dn) & (own.row != ADDED)  # a route laid it in place of an old one
    flow = np.where(is_kept, line.most_flow, line.drawn[0])
    product = ample(line, pipes, offered[pipes], flow[pipes]).argmax(axis=1)
    decided = offered.copy()
    decided[pipes] = np.arange(offered.shape[1]) == product[:, None]
    return decided
