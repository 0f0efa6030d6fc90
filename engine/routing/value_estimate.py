"""The net present value of any route through the corridors, estimated from one design."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.optimize import nnls
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..base.arrays import Array, least_of_each
from ..base.tree import Tree
from ..base.units import KW
from ..business.case import BusinessCase, Items
from ..business.cash_flow import Amounts
from ..network.linework import ADDED
from ..physics.diversity import coincident_parts, diversity
from .graph import ROOT, SHORTEST, Graph
from .prices import Prices
from .prize_problem import Choice, Plants, Problem, Span
from .route_tree import RouteTree
from .router import Route, Router

_KNOTS = 12  # of the price of a metre, from the least load to the sum of all
_FOR_FRICTION = 2 / 3  # of the pumping, which follows load and distance; our own estimate
_LEAST_PRICE = 1e-6  # since pipes may cost nothing
_NEAR_THE_TEE_M = 40.0  # a building with no tap so near would not be drawn on its spur again
_TELLING_M = 1.0  # a shorter service pipe tells nothing of the price of a metre


@dataclass(frozen=True)
class Estimate:
    """Its graph is that of the corridors, followed by the spurs as the design has laid them."""

    start: Span  # the designed route
    corridors: Graph
    given_per_watt: float  # what a plant gives, for each W that its buildings take together

    @classmethod
    def of(cls, router: Router, laid: Route, case: BusinessCase) -> Estimate:
        corridors, settings = router.corridors, case.settings
        rows = case.design.joined(lambda z: z.subnet.consumer_rows)
        building = np.searchsorted(corridors.buildings, corridors.lead[rows])
        peak = corridors.graph.load.astype(float)
        # A large building keeps more of its peak among its neighbours than a small one does.
        load = np.ceil(coincident_parts(peak, peak, settings.flow.diversity)).astype(np.int64)
        designed = _Designed.of(laid, case, building, load)
        allowed = designed.place > 0

        def by_building(items: Items) -> Array:
            return np.bincount(building, items.values(settings), len(peak))

        counts = np.arange(len(peak) + 1)
        plants = Plants(peak, np.diff(counts * diversity(counts, settings.flow.diversity)))
        plant = np.cumsum(np.append(0, designed.tree.up == 0))[designed.place]
        together = sum(plants.together(plant == each) for each in np.unique(plant[allowed]))
        of_plant, fixed = (
            by_building(_only(case.consumers, "plant_kw")),
            _only(case.pumps, "networks"),
        )
        per_watt = -of_plant.sum() * (1 - _lost_share(case)) / together
        plants = replace(plants, fixed=-fixed.values(settings).mean(), per_watt=per_watt)
        electricity = by_building(_only(case.consumers, "electricity"))
        pumping = -electricity.sum() - _only(case.pumps, "pump").values(settings).sum()
        pumping -= _only(case.pipes, "stations").values(settings).sum()

        sold = _only(case.consumers, "sold")
        dearer, free = (sold.values(settings.changed(tariff_mwh=each)) for each in (1, 0))
        sales = np.bincount(building, dearer - free, len(peak))
        # Not even by rounding may it depend on the tariff: all tariffs share one search.
        unsold = case.consumers.values(settings.changed(tariff_mwh=0))
        prize = np.bincount(building, unsold, len(peak))
        prize -= of_plant + electricity + pumping * (1 - _FOR_FRICTION) * load / load[allowed].sum()

        graph, prices, services = _priced(router, laid, designed, load, pumping * _FOR_FRICTION)
        problem = Problem(graph, prices, plants, prize, sales, allowed, router.mandatory & allowed)
        weight = prices.weight.copy()
        weight[laid.tree.edges()] = 0
        given = KW * float(np.sum(case.consumers.amounts.plant_kw)) / together
        return cls(Span.of(problem, *_ways(graph, weight)[1:], services), corridors.graph, given)

    def within(self, capacity: Array) -> Estimate:
        """`capacity` is the W that each of the corridors' plants may give."""
        problem, most = self.start.problem, np.full(len(self.start.problem.graph.a), np.inf)
        most[self.corridors.plant_edges] = capacity / self.given_per_watt
        problem = replace(problem, plants=replace(problem.plants, most=most))
        return replace(self, start=replace(self.start, problem=problem))

    def route_of(self, choice: Choice) -> RouteTree:
        """In the corridors. Drawing it lays the spurs anew."""
        graph = self.corridors
        used = choice.edges[choice.edges < len(graph.a)]
        weight = choice.span.problem.prices.weight[: len(graph.a)].copy()
        weight[used] = 0
        distance, parent, edge = _ways(graph, weight)
        services = np.flatnonzero(graph.is_service)
        services = services[choice.chosen[graph.b[services] - graph.first_building]]
        way = weight[services] + distance[graph.a[services]]
        return RouteTree(graph, parent, edge, services[least_of_each(graph.b[services], way)])


def _only(items: Items, name: str) -> Items:
    return replace(items, amounts=Amounts(**{name: getattr(items.amounts, name)}))


def _lost_share(case: BusinessCase) -> float:
    """Of the plants' peak. That part of their price follows the pipes, and not the buildings."""
    peaks = [z.peak for z in case.design.subnets]
    lost = sum(np.sum(each.supply_loss + each.return_loss) for each in peaks)
    return float(lost / sum(each.produced for each in peaks))


def _ways(graph: Graph, weight: Array) -> tuple[Array, Array, Array]:
    """By node: the distance from the root, the parent, and the edge to it."""
    streets = graph.streets(weight)
    distance, parent = dijkstra(streets.matrix, False, ROOT, True)
    return distance, parent, streets.edges_to(parent)


@dataclass(frozen=True)
class _Designed:
    """All subnets as one tree, in which a plant is a pipe from the root. Arrays are by pipe."""

    tree: Tree
    place: Array  # by building: its node, or 0
    xy: Array  # by node
    load: Array
    length: Array
    cost: Array  # a present value, without stations
    later: Array  # the share of the cost that is left if it is built in its phase's year
    factor: Array
    laying: float  # the share of the cost on which a cost factor bears
    is_service: Array
    is_sized: Array  # new, and on no ring
    is_spur: Array  # off the streets, like all beyond it

    @classmethod
    def of(cls, laid: Route, case: BusinessCase, building: Array, load: Array) -> _Designed:
        design, settings, pipes = case.design, case.settings, case.pipes
        up = design.joined(lambda z: np.append(0, z.subnet.tree.up + z.subnet.first_node + 1))
        tree, place = Tree(up), np.zeros(len(load), int)
        place[building] = design.joined(lambda z: z.subnet.consumer_node + z.subnet.first_node + 1)

        def with_plants(by_live_pipe: Any, of_plant: Any = 0) -> Array:
            spread = np.full(len(up), of_plant, np.asarray(by_live_pipe).dtype)
            spread[up > 0] = by_live_pipe
            return spread

        cost = _only(pipes, "stations").values(settings) - case.pipe_value
        lost = pipes.amounts.mains_loss + pipes.amounts.service_loss
        of_plants = -_only(case.consumers, "plant_kw").values(settings).sum()
        cost += of_plants * _lost_share(case) * lost / (lost.sum() or 1)
        unit = Items(Amounts(mains=1.0, mains_loss=1e-3), pipes.start).values(settings)
        live = design.network.pipes[: len(cost)]
        is_sized = np.isnan(live.fixed_dn) & ~design.joined(lambda z: z.subnet.undecided)
        bought = _only(pipes, "mains").values(settings) + _only(pipes, "services").values(settings)
        on_street = np.append(laid.reading.drawing.row, ADDED)[live.row] != ADDED
        fed = tree.sum_below(np.bincount(place, load, len(up) + 1))
        in_streets = tree.sum_below(np.append(0, with_plants(on_street, True)))
        return cls(
            tree=tree,
            place=place,
            xy=np.vstack([(0, 0), *(z.subnet.node_xy for z in design.subnets)]),
            load=fed,
            length=with_plants(live.length),
            cost=with_plants(cost),
            later=with_plants((unit / (unit.min() or 1)).clip(_LEAST_PRICE, 1), 1),
            factor=with_plants(live.cost_factor, 1),
            laying=float(np.clip(-bought[is_sized].sum() / (cost[is_sized].sum() or 1), 0, 0.99)),
            is_service=with_plants(live.is_service),
            is_sized=with_plants(is_sized),
            is_spur=(in_streets == 0) & (fed > 0),
        )

    def metres(self, length: Array, factor: Array) -> Array:
        return length * (1 + self.laying * (factor - 1))

    @property
    def per_metre(self) -> Array:
        """In a usual street, and in the first phase."""
        return self.cost / np.maximum(self.metres(self.length, self.factor) * self.later, SHORTEST)

    def concave_prices(self, pipes: Array, loads: Array) -> Array:
        """Of a metre at each of the rising `loads`, fitted to the marked pipes."""
        pipes = pipes if pipes.any() else self.length > 0

        def terms(load: Array) -> Array:
            return np.column_stack([np.ones(len(load)), np.minimum(load[:, None] / loads[1:], 1)])

        counts = np.sqrt(self.length[pipes])
        rows, prices = terms(self.load[pipes]) * counts[:, None], self.per_metre[pipes] * counts
        return terms(loads) @ nnls(rows, prices, maxiter=100 * _KNOTS)[0] + _LEAST_PRICE


def _priced(
    router: Router, laid: Route, designed: _Designed, load: Array, friction: float
) -> tuple[Graph, Prices, Array]:
    """Also gives the last edge to each building in the designed route."""
    old = router.corridors.graph
    graph, pipe = _with_spurs(router, laid, designed, load)
    loads = np.append(0, np.geomspace(load.min(), load.sum() + 1, _KNOTS))
    of_mains = designed.concave_prices(designed.is_sized & ~designed.is_service, loads)
    of_services = designed.concave_prices(designed.is_sized & designed.is_service, loads)
    pumped = max(friction, 0) / max(float(designed.length @ designed.load), 1)
    per_metre = of_mains + pumped * loads

    own = designed.place - 1  # the last pipe to each building
    is_telling = (designed.is_service & designed.is_sized & (designed.length > _TELLING_M))[own]
    own_price = np.where(is_telling, designed.per_metre[own], np.interp(load, loads, of_services))
    own_share = (own_price + pumped * load) / np.interp(load, loads, per_metre)
    later = _later(laid.tree, designed.later[own])
    weight = designed.metres(old.length, old.factor) * later
    weight[old.is_service] *= own_share[old.b[old.is_service] - old.first_building]
    weight[old.stays_closed] = 0  # leaving buildings out does not save a ring

    of_spurs = designed.cost + pumped * designed.load * designed.length
    of_spurs = np.append(of_spurs / np.interp(designed.load, loads, per_metre), 0)[pipe]
    weight = np.maximum(np.append(weight, of_spurs), SHORTEST)
    capacity = router.greatest_load
    if capacity is not None:
        capacity = np.append(capacity * load.sum() / old.load.sum(), np.full(len(pipe), np.inf))
    prices = Prices(weight, loads, per_metre, capacity, np.maximum(graph.length, weight))

    last = np.append(laid.tree.edges(), np.arange(len(old.a), len(graph.a)))
    last = last[graph.is_service[last]]
    last = last[designed.place[graph.b[last] - graph.first_building] > 0]
    return graph, prices, last[least_of_each(graph.b[last], -last)]


def _later(tree: RouteTree, of_building: Array) -> Array:
    """By edge: a main is built with the first building that it feeds on this route."""
    graph = tree.graph
    later = np.ones(len(graph.a))
    if (of_building < 1).any():
        first, nodes = [0.0] * graph.first_building + of_building.tolist(), tree.nodes()
        for node in nodes[::-1].tolist():
            first[tree.parent[node]] = max(first[tree.parent[node]], first[node])
        later[np.array(tree.edge)[nodes]] = np.array(first)[nodes]
        later[graph.is_service] = of_building[graph.b[graph.is_service] - graph.first_building]
    return later


def _finds_its_spur(router: Router, laid: Route, designed: _Designed) -> Array:
    """By building. A route is drawn from taps, so one of its own has to lie near the spur's tee."""
    corridors, graph = router.corridors, router.corridors.graph
    weight, services = graph.length.copy(), np.flatnonzero(graph.is_service)
    weight[laid.tree.edges()] = 0
    building = graph.b[services] - graph.first_building
    tee = designed.xy[designed.tree.last_marked(~designed.is_spur)[designed.place[building]]]
    tap = corridors.linework.xy[corridors.tap_vertex[-len(services) :]]
    apart = np.hypot(*(tap - tee).T) + _ways(graph, weight)[0][graph.a[services]]
    has_tap = np.bincount(building, apart <= _NEAR_THE_TEE_M, len(graph.load)) > 0
    return has_tap & np.append(False, designed.is_spur)[designed.place]


def _with_spurs(
    router: Router, laid: Route, designed: _Designed, load: Array
) -> tuple[Graph, Array]:
    """Also gives the designed pipe of each added edge; -1 for a building that lies on its spur.

    Service pipes that share a trench are far cheaper than the corridors' straight ones.
    """
    corridors, old, tree = router.corridors, router.corridors.graph, designed.tree
    on_spur = np.flatnonzero(_finds_its_spur(router, laid, designed))
    place = designed.place[on_spur]
    is_end = (tree.branches[place] == 0) & (np.bincount(designed.place)[place] == 1)
    pipe = np.flatnonzero(designed.is_spur)
    inner = np.setdiff1d(pipe + 1, place[is_end])
    first_building = old.first_building + len(inner)

    taps = old.a[len(old.a) - len(corridors.tap_vertex) :]
    is_fed = np.array(laid.tree.load)[taps] > 0
    tees = cKDTree(corridors.linework.xy[corridors.tap_vertex[is_fed]])
    node = taps[is_fed][tees.query(designed.xy)[1]]
    node[inner] = old.first_building + np.arange(len(inner))
    node[place[is_end]] = first_building + on_spur[is_end]
    links = np.count_nonzero(~is_end)
    graph = Graph(
        a=np.concatenate((old.a, node[tree.up[pipe]], node[place[~is_end]])),
        b=np.concatenate(
            (old.b + len(inner) * old.is_service, node[pipe + 1], first_building + on_spur[~is_end])
        ),
        length=np.concatenate((old.length, designed.length[pipe], np.zeros(links))),
        factor=np.concatenate((old.factor, designed.factor[pipe], np.ones(links))),
        existing_dn=np.append(old.existing_dn, np.full(len(pipe) + links, np.nan)),
        nodes=old.nodes + len(inner),
        load=load,
    )
    return graph, np.append(pipe, np.full(links, -1))
