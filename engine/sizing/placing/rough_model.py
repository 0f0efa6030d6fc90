"""A subnet as the proposals see it: in blocks, with a few sets of sizes and rough costs.

The model is too rough to trust, so it is solved in several variants, which err to different sides.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Network
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.exchangers import design_drop
from ...operating.circuit.limits import Limits
from ...operating.circuit.pumps import KEEPS_ITS_HEAD
from ...operating.circuit.subnet_design import SubnetDesign
from ...physics.friction import FLOW_EXPONENT
from ...reading.stations import BOOSTER, EXCHANGER
from ..circuit.options import Options
from .blocks import BlockLimits, Blocks, BlockSizes, Plan, PlantPump
from .places import Places, is_small
from .proposals import propose
from .rough_pipes import RoughPipes
from .search import LEAST_SAVING

# Across the range of pressures. More steps round less, but the time grows with their cube.
_STEPS_IF_SMALL, _STEPS_IF_LARGE = 30, 16
_SPARE_POINTS = 3  # the range's upper end, and room for rounding its lower one and for leeway
_NARROWEST_RANGE_PA = 1e5  # keeps the step above zero where the limits leave no range


@dataclass(frozen=True)
class _Variant:
    """With less friction or more leeway it proposes fewer stations, which may not be enough."""

    friction: float  # the factor on that of the sets of sizes, or else of the economic sizes
    leeway: float  # steps by which the highest pressure is raised, against the grid's rounding
    more_water: float = 1.0  # the factor on what the greater flows around an exchanger cost
    chooses_sizes: bool = False


# Without a choice of sizes, less friction stands for the wider pipes that the optimiser will take.
_VARIANTS_IF_LARGE = (
    _Variant(friction=0.7, leeway=0.8),
    _Variant(friction=0.3, leeway=0.8),
    _Variant(friction=0.1, leeway=0.4),
    _Variant(friction=0.12, leeway=-0.5, more_water=4),
)
# The sizes are for the flows without new exchangers, so more friction stands for those with them.
_VARIANTS_IF_SMALL = (
    *(
        _Variant(friction=friction, leeway=leeway, more_water=0.3, chooses_sizes=True)
        for friction in (1, 1.2, 1.5)
        for leeway in (0, 1.5)
    ),
    _Variant(friction=0.3, leeway=0.8),
    _Variant(friction=0.12, leeway=-0.5, more_water=4),
)
_LAST_RESORTS = (_Variant(friction=0.02, leeway=-0.5), _Variant(friction=0, leeway=1))


class RoughModel:
    def __init__(
        self,
        network: Network,
        index: int,
        alone: SubnetDesign,
        options: Options,
        conditions: Conditions,
    ) -> None:
        """`alone` is the design of the subnet with that index, without further stations."""
        self._alone, self._conditions = alone, conditions
        self._pipes = RoughPipes.of(alone, options)
        self._rating = np.where(options.allowed, conditions.catalogue.max_pressure, 0).max(axis=1)
        self._station_drop = dict(zip((EXCHANGER, BOOSTER), conditions.stations.own_drops))

        limits, small = alone.sized.limits, is_small(alone.subnet)
        self._variants = _VARIANTS_IF_SMALL if small else _VARIANTS_IF_LARGE
        steps = _STEPS_IF_SMALL if small else _STEPS_IF_LARGE
        pressure_range = min(self._rating.max(), limits.highest) - limits.supply.lowest
        self._step = max(pressure_range, _NARROWEST_RANGE_PA) / steps
        self._points = steps + _SPARE_POINTS

        self.places = Places.of(
            network,
            index,
            step=self._step,
            columns=limits.back.weight * limits.point_rise,
            drop=self._pipes.economic_drop,
        )
        self._limits = Limits.of(self.places.cut, network.district.loads, conditions.settings)

    def proposals(self, progress: Progress) -> Iterator[Plan]:
        found = False
        for variant in progress.each(self._variants, every=1):
            if (plan := self._proposal(variant, self._limits.reserve, progress)) is not None:
                found = True
                yield plan
        if not found:
            yield from self.last_resorts(progress)

    def last_resorts(self, progress: Progress) -> Iterator[Plan]:
        """With the largest pipes, and then without the pressure reserve."""
        for reserve in dict.fromkeys((self._limits.reserve, 0.0)):
            for variant in _LAST_RESORTS:
                if (plan := self._proposal(variant, reserve, progress)) is not None:
                    yield plan

    def _proposal(self, variant: _Variant, reserve: float, progress: Progress) -> Plan | None:
        blocks = self._blocks(variant, reserve)
        return propose(blocks, self._step, self._points, progress.part(0, 0))

    def _blocks(self, variant: _Variant, reserve: float) -> Blocks:
        places, limits, duty = self.places, self._limits, self._alone.sized.duty
        given = np.full(len(places), None)
        given[np.flatnonzero(~places.is_free)[1:]] = places.cut.stations.kind
        head_price = duty.economics.head_price(duty.flow[np.append(0, places.whole_pipe + 1)])
        return Blocks(
            parent=places.parent,
            given=given,
            keeps_sizes=np.append(False, places.cut.continues[places.first_pipe]),
            limits=self._block_limits(variant, reserve),
            # Where the reserve gives way, so does the other rule, the greatest differential.
            sizes=self._block_sizes(variant, caps_differential=reserve == limits.reserve),
            head_price=head_price,
            station_cost=self._station_costs(variant, head_price),
            station_drop=self._station_drop,
            plant=PlantPump(
                own_drop=limits.plant_drop,
                most_differential=limits.max_head,
                holding=limits.chosen_holding,
            ),
        )

    def _block_limits(self, variant: _Variant, reserve: float) -> BlockLimits:
        places, limits = self.places, self._limits
        least_pressure, weight = max(limits.supply.lowest, limits.back.lowest), limits.back.weight
        column_at_start = weight * limits.node_rise[places.start]
        pipe_of_point = places.cut.pipes.paths.pipe
        node_of_point = pipe_of_point + 1
        top_rise = np.maximum(
            places.greatest(limits.top_rise), places.greatest(limits.point_rise, node_of_point)
        )
        rating = self._rating[places.origin][pipe_of_point]
        pipes_stand = places.least(rating + limits.supply.weight * limits.point_rise, node_of_point)
        most_closed = np.minimum(pipes_stand, limits.highest + column_at_start)
        return BlockLimits(
            lowest_head=least_pressure + column_at_start,
            least_at_pump=limits.pump_inlet + column_at_start,
            least_standstill=least_pressure + weight * top_rise,
            most_closed=most_closed + variant.leeway * self._step - reserve,
        )

    def _block_sizes(self, variant: _Variant, caps_differential: bool) -> BlockSizes:
        places, limits = self.places, self._limits
        drops, costs = self._drops_and_costs(variant)
        friction = np.array([places.cut.tree.sum_along(drop) for drop in drops])  # by set and node
        given_back = (limits.back.weight - limits.supply.weight) * limits.node_rise
        needed, allowed = limits.head_needed, limits.head_allowed if caps_differential else np.inf
        return BlockSizes(
            cost=np.array([np.bincount(places.block[1:], cost, len(places)) for cost in costs]),
            friction=(friction - given_back)[:, places.start],
            least_differential=np.array([places.greatest(needed + each) for each in friction]),
            most_differential=np.array([places.least(allowed + each) for each in friction]),
        )

    def _drops_and_costs(self, variant: _Variant) -> tuple[Array, Array]:
        """By set of sizes and pipe of the places' cut."""
        pipes, places = self._pipes, self.places
        if variant.chooses_sizes:
            drop, cost = pipes.sets_of_sizes()
            drop = drop * variant.friction
        else:
            drop = np.maximum(pipes.least_drop, variant.friction * pipes.economic_drop)[None]
            cost = np.zeros(drop.shape)
        drop = np.where(self._alone.subnet.undecided, pipes.least_drop, drop)
        return drop[:, places.origin] * places.part, cost[:, places.origin] * places.part

    def _station_costs(self, variant: _Variant, head_price: Array) -> dict[str, Array]:
        """By kind and block: the station, its pump, pumping through it, and its least saving."""
        subnet, duty = self._alone.subnet, self._alone.sized.duty
        settings, economics = self._conditions.settings, duty.economics
        heat = np.append(
            0, self._conditions.stations.duties(subnet, self.places.whole_pipe, duty.flow)
        )
        cost, to_save = {}, LEAST_SAVING * self._alone.costs.total
        for kind, own_drop in self._station_drop.items():
            bought = (
                self._conditions.stations.prices(np.array(kind == EXCHANGER), heat)
                + economics.pump_fixed
            )
            cost[kind] = economics.own_cost(bought, 0) + head_price * own_drop + to_save
        if self._limits.control in KEEPS_ITS_HEAD:  # its head then adds up, so it is a last resort
            cost[BOOSTER] = cost[BOOSTER] + self._alone.costs.total

        # An exchanger takes from the enthalpy drop on both sides, so more water must flow.
        enthalpy_drop = design_drop(self._conditions.liquid, settings.temperatures)
        loss = self._conditions.stations.exchanger_loss
        left = max(enthalpy_drop - 2 * loss, loss + 1)  # so the flow counts as doubled at most
        more_water = variant.more_water * self._cost_of_doubled_flow(head_price) * loss / left
        return {**cost, EXCHANGER: cost[EXCHANGER] + more_water}

    def _cost_of_doubled_flow(self, head_price: Array) -> Array:
        """By block, to first order: in all pipes beyond its start, and on the way there.

        At its best size, a pipe's cost follows its flow as the price of its friction would.
        """
        tree, duty, pipe = self._alone.subnet.tree, self._alone.sized.duty, self.places.whole_pipe
        more_drop = abs(self._pipes.economic_drop) * (1 + FLOW_EXPONENT)
        beyond = tree.sum_below(np.append(0, duty.economics.head_price(duty.flow[1:]) * more_drop))
        on_the_way = head_price[1:] * tree.sum_along(more_drop)[tree.up[pipe]]
        return np.append(0, beyond[pipe] + on_the_way)
