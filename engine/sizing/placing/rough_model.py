"""A subnet as the proposals see it: with a few sets of sizes, and rough costs of stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.progress import Progress
from ...network.model import Network
from ...operating.circuit.conditions import Conditions
from ...operating.circuit.exchangers import duties, exchanger_loss, prices
from ...operating.circuit.limits import Limits
from ...operating.circuit.subnet_design import SubnetDesign
from ...physics import water
from ...physics.friction import FLOW_EXPONENT
from ...reading.stations import BOOSTER, EXCHANGER
from ..circuit.options import Options
from .places import FEW_PIPES, Places
from .proposals import Blocks, Plan, propose

_STEPS = (30, 16)  # across the pressure range, in a small and in a large tree
_NARROWEST_PA = 1e5
_SIZES = 5  # that a run of a small tree may have


@dataclass(frozen=True)
class _Variant:
    """In a small tree each run's size matters. In a large one, friction is scaled as a whole."""

    friction: float  # the factor on that of the sizes, or else of the economic ones
    leeway: float  # steps by which the highest pressure is raised, against the grid's rounding
    warmth: float = 1.0  # the factor on what an exchanger's loss of temperature costs
    has_sizes: bool = False


_LARGE = (_Variant(0.7, 0.8), _Variant(0.3, 0.8), _Variant(0.1, 0.4), _Variant(0.12, -0.5, 4))
_SMALL = (
    *(_Variant(more, leeway, 0.3, True) for more in (1, 1.2, 1.5) for leeway in (0, 1.5)),
    *_LARGE[1::2],
)
_LAST_RESORT = (_Variant(0.02, -0.5), _Variant(0, 1))


class RoughModel:
    def __init__(
        self,
        network: Network,
        index: int,
        alone: SubnetDesign,
        options: Options,
        conditions: Conditions,
    ) -> None:
        """`alone` is the subnet's design without further stations."""
        self._alone, self._conditions = alone, conditions
        subnet, limits, duty = alone.subnet, alone.sized.limits, alone.sized.duty
        drop = np.where(options.allowed, options.supply_drop + options.return_drop, np.inf)
        across = alone.hydraulics.supply_head - alone.hydraulics.return_head
        drop[subnet.undecided] = (across[subnet.tree.up] - across[1:])[subnet.undecided, None]
        price = duty.economics.head_price(duty.flow[1:]) + 1e-12
        best = (options.cost + price[:, None] * drop).argmin(axis=1)
        self._economic, self._least = drop[np.arange(len(best)), best], drop.min(axis=1)
        self._rating = np.where(options.allowed, conditions.catalogue.max_pressure, 0).max(axis=1)

        self._is_small = len(subnet.tree) <= FEW_PIPES
        self._sizes = _some_sizes(options, drop, best) if self._is_small else None
        self._steps = _STEPS[not self._is_small]
        span = min(self._rating.max(), limits.highest) - limits.supply.lowest
        self._step = max(span, _NARROWEST_PA) / self._steps
        columns = limits.back.weight * limits.point_rise
        self.places = Places.of(network, index, self._step, columns, self._economic)
        self._limits = Limits.of(self.places.cut, network.district.loads, conditions.settings)

    def proposals(self, progress: Progress) -> Iterator[Plan]:
        variants, found = _SMALL if self._is_small else _LARGE, False
        for variant in progress.each(variants, every=1):
            if (plan := self._proposal(variant, self._limits.reserve, progress)) is not None:
                found = True
                yield plan
        if not found:
            yield from self.last_resorts(progress)

    def last_resorts(self, progress: Progress) -> Iterator[Plan]:
        """With the largest pipes, and then without the pressure reserve."""
        for reserve in dict.fromkeys((self._limits.reserve, 0.0)):
            for variant in _LAST_RESORT:
                if (plan := self._proposal(variant, reserve, progress)) is not None:
                    yield plan

    def _proposal(self, variant: _Variant, reserve: float, progress: Progress) -> Plan | None:
        blocks = self._blocks(variant, reserve)
        return propose(blocks, self._step, self._steps + 3, progress.part(0, 0))

    def _pipes(self, variant: _Variant) -> tuple[Array, Array]:
        """By set of sizes and pipe of the places' cut: the drop and the cost."""
        drop = np.maximum(self._least, variant.friction * self._economic)[None]
        cost = 0 * drop
        if self._sizes and variant.has_sizes:
            drop, cost = self._sizes[0] * variant.friction, self._sizes[1]
        drop = np.where(self._alone.subnet.undecided, self._least, drop)
        origin, part = self.places.origin, self.places.part
        return drop[:, origin] * part, cost[:, origin] * part

    def _greatest(self, values: Array, nodes: Array | slice = slice(None)) -> Array:
        """By block."""
        found = np.full(len(self.places), -np.inf)
        np.maximum.at(found, self.places.block[nodes], values)
        return found

    def _blocks(self, variant: _Variant, reserve: float) -> Blocks:
        places, limits, greatest = self.places, self._limits, self._greatest
        cut, at, (drop, pipe_cost) = places.cut, places.start, self._pipes(variant)
        fallen, weight = np.array([cut.tree.sum_along(each) for each in drop]), limits.back.weight
        lowest, point = max(limits.supply.lowest, limits.back.lowest), cut.pipes.paths.pipe
        top = np.maximum(greatest(limits.top_rise), greatest(limits.point_rise, point + 1))
        rating = self._rating[places.origin][point] + limits.supply.weight * limits.point_rise
        allowed = limits.head_allowed if reserve == limits.reserve else np.inf
        given = np.full(len(places), None)
        given[np.flatnonzero(~places.is_free)[1:]] = cut.stations.kind
        column, (price, cost) = weight * limits.node_rise[at], self._costs(variant)
        most_closed = np.minimum(-greatest(-rating, point + 1), limits.highest + column)
        return Blocks(
            places.parent,
            given,
            np.append(False, cut.continues[places.first]),
            lowest + weight * top,
            most_closed + variant.leeway * self._step - reserve,
            lowest + column,
            limits.pump_inlet + column,
            price,
            cost,
            np.array([np.bincount(places.block[1:], each, len(places)) for each in pipe_cost]),
            np.array([greatest(limits.head_needed + each) for each in fallen]),
            np.array([-greatest(-(allowed + each)) for each in fallen]),
            fallen[:, at] - (weight - limits.supply.weight) * limits.node_rise[at],
            dict(zip((EXCHANGER, BOOSTER), Limits.station_drops(self._conditions.settings))),
            limits.plant_drop,
            limits.max_head,
            limits.chosen_holding,
        )

    def _costs(self, variant: _Variant) -> tuple[Array, dict[str, Array]]:
        """By block: the price of a Pa, and of a station with the more water that it may need."""
        subnet, duty = self._alone.subnet, self._alone.sized.duty
        economics, tree, pipe = duty.economics, subnet.tree, self.places.origin[self.places.first]
        price, settings = (
            economics.head_price(duty.flow[np.append(0, pipe + 1)]),
            self._conditions.settings,
        )

        # At its best size, a pipe's cost follows its flow as its friction's price would.
        drop = abs(self._economic) * (1 + FLOW_EXPONENT)
        beyond = tree.sum_below(np.append(0, economics.head_price(duty.flow[1:]) * drop))
        doubled = np.append(0, beyond[pipe] + price[1:] * tree.sum_along(drop)[tree.up[pipe]])
        cooling = water.enthalpy(settings.temperatures.supply_temp_c) - water.enthalpy(
            settings.temperatures.return_temp_c
        )
        loss = exchanger_loss(settings)
        more = variant.warmth * doubled * loss / max(cooling - 2 * loss, loss + 1)

        heat, cost = np.append(0, duties(subnet, pipe, duty.flow, settings)), {}
        for kind, own_drop in zip((EXCHANGER, BOOSTER), Limits.station_drops(settings)):
            bought = prices(np.array(kind == EXCHANGER), heat, settings) + economics.pump_fixed
            cost[kind] = economics.own_cost(bought, 0) + price * own_drop
        return price, {**cost, EXCHANGER: cost[EXCHANGER] + more}


def _some_sizes(options: Options, drop: Array, economic: Array) -> tuple[Array, Array]:
    """By set and pipe, the drop and the further cost: from one below its economic size upwards."""
    chosen = np.zeros((_SIZES, len(drop)), int)
    for run, first in enumerate(options.first_of_run):
        order = np.lexsort((options.cost[first], -drop[first]))
        cost = options.cost[first, order]
        is_best = cost < np.append(np.minimum.accumulate(cost[::-1])[::-1][1:], np.inf)
        is_new = np.append(True, drop[first, order[1:]] != drop[first, order[:-1]])
        worthwhile = order[is_best & is_new] if (is_best & is_new).any() else economic[first][None]
        start = max(int((drop[first, worthwhile] > drop[first, economic[first]]).sum()) - 1, 0)
        rank = np.minimum(start + np.arange(_SIZES), len(worthwhile) - 1)
        chosen[:, options.run == run] = worthwhile[rank, None]
    pipes = np.arange(len(drop))
    cost = options.cost[pipes, chosen]
    return drop[pipes, chosen], cost - cost.min(axis=0)
