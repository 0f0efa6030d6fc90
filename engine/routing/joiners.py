"""Buildings that a route passes by, and that pay for a pipe of their own to what is laid.

The corridors offer a building only the nearest point of a few streets. The end of a main, or a
neighbour's service pipe, is often nearer than any of those that are built.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array, least_of_each
from ..base.progress import Progress
from .corridors import Corridors
from .grid import as_xy
from .prize_problem import Choice
from .prize_pruning import Margins
from .services import Laid, on_a_pipe
from .trenches import NOBODY, Trenches, Way
from .ways import WayFinder

_LEGS_TRIED = 3  # the cheapest to join; the way to one may be shut
_SAFE = 0.9  # of what it can afford; a closer call is not worth a step in the mains' sizes
_MOST_ROUNDS = 3  # since one may join the pipe of another


@dataclass(frozen=True)
class Joiners:
    """Arrays are by joiner, with the most valuable first."""

    site: Array
    metres: Array  # of service pipe that it pays for
    sharing: Array  # the share by which a service pipe gets dearer as a main
    watts: Array  # that it adds at a plant
    room: float  # W, at the fullest plant

    @classmethod
    def of(cls, corridors: Corridors, choice: Choice, tariff: float) -> Joiners:
        span, problem, graph = choice.span, choice.span.problem, choice.span.problem.graph
        margins, prices = Margins.near(span, choice.chosen, tariff), problem.prices
        own = problem.services[problem.services < len(corridors.graph.a)]
        own = own[least_of_each(graph.b[own], graph.factor[own], -graph.length[own])]
        own = own[~choice.chosen[problem.building_at(own)] & (graph.length[own] > 0)]
        building = problem.building_at(own)
        load, tee = graph.load[building], span.tree.last_marked(choice.load > 0)[span.place]
        worth = margins.unpiped[building] - load * margins.per_watt[tee[building]]
        per_metre = prices.cost(own, load) / graph.length[own]
        as_main = np.interp(2 * load, prices.loads, prices.per_metre)
        order = np.argsort(-worth, kind="stable")[: np.count_nonzero(worth > 0)]
        most, is_used = problem.plants.most, choice.together > 0
        room = np.inf if most is None else most[span.edge[span.plant_pipes]]
        return cls(
            site=corridors.buildings[building[order]],
            metres=_SAFE * (worth / per_metre)[order],
            sharing=(as_main / per_metre - 1).clip(0)[order],
            watts=margins.added[building[order]],
            room=float((room - choice.together)[is_used].min(initial=np.inf)),
        )

    def lay(
        self, finder: WayFinder, others: dict[int, Laid], progress: Progress
    ) -> dict[int, Laid]:
        """By site, after all `others`."""
        trenches, room, laid = finder.trenches, self.room, {}
        shared = _SharedDepths(trenches, np.zeros(len(trenches) + len(self.site)))
        for other in others.values():
            shared.note(other)
        waiting, seen = list(range(len(self.site))), np.zeros(len(self.site), int)
        sites, reach = finder.entrances.sites, np.minimum(self.metres, finder.longest)
        for turn in range(_MOST_ROUNDS):
            for each in progress.part(min(turn, 1), 1).each(waiting.copy(), 8):
                site = int(self.site[each])
                near = trenches.near(complex(*sites.centre[site]), reach[each] + sites.radius[site])
                is_news, seen[each] = (near >= seen[each]).any(), len(trenches)
                if not is_news or self.watts[each] > room:
                    continue
                if way := on_a_pipe(finder, site) or self._way(finder, each, near, shared):
                    laid[site], room = Laid(way, len(trenches)), room - self.watts[each]
                    trenches.lay(way)
                    shared.note(laid[site])
                    waiting.remove(each)
        return laid

    def _way(
        self, finder: WayFinder, joiner: int, near: Array, shared: _SharedDepths
    ) -> Way | None:
        """A straight one from one of the `near` legs, if it pays."""
        site, metres, legs = int(self.site[joiner]), self.metres[joiner], finder.trenches.legs[near]
        share, _, length = finder.entrances.sites.approach(
            np.full(len(near), site), as_xy(legs["a"]), as_xy(legs["b"])
        )
        on_spur = legs["spur"] != NOBODY
        depth = (legs["depth"] + share * abs(legs["b"] - legs["a"])) * on_spur
        toll = self.sharing[joiner] * (depth - shared.depth[near]).clip(0)
        is_open = (legs["low"] <= legs["high"]) & (finder.may_bend | ~on_spur)
        cost = np.where(is_open & (depth + length <= finder.longest), length + toll, np.inf)
        straight = replace(finder, may_bend=False)
        for leg in np.argsort(cost, kind="stable")[: min(_LEGS_TRIED, (cost < metres).sum())]:
            way = straight.find(site, min(metres, finder.longest), host=int(near[leg]))
            if way and way.length + toll[leg] < metres:
                return way
        return None


@dataclass(frozen=True)
class _SharedDepths:
    """By leg of a spur: up to how far from the main it feeds several buildings already."""

    trenches: Trenches
    depth: Array

    def note(self, laid: Laid) -> None:
        tee = self.trenches.depth_of(laid.way) - laid.way.length
        legs = [laid.way.host, *range(laid.first_leg, laid.first_leg + len(laid.way.passed))]
        self.depth[legs] = np.maximum(self.depth[legs], tee)
