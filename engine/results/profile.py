"""The pressures on the way from a plant to any consumer, as most of its water comes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, members, norm, reversed_within
from ..findings.state_names import StateName
from ..operating.design import AnyDesign
from .presentation import presentation_of
from .state_pressures import StatePressures

_OF_EARLIER_FILES = "hot_water"  # the only medium that there was
_OF_STATES = "states."  # begins the names of their arrays in a file
_SAME_PLACE_M = 0.01


@dataclass(frozen=True)
class Passed:
    """A station on the way."""

    number: int  # its row in the table of stations, from 1
    kind: str
    distance: float


@dataclass(frozen=True)
class Profile:
    """A value for each point of one way. Pressures are in Pa, and NaN where the medium has none."""

    consumer_fid: object
    distance: Array
    xy: Array
    z: Array
    supply: Array
    back: Array
    static: Array  # of the hot supply at standstill
    highest: Array
    boiling: Array
    stations: tuple[Passed, ...] = ()
    medium: str = _OF_EARLIER_FILES  # its keyword
    needed: float | None = None  # the consumer's least pressure, where there is only one pipe
    air: Array | None = None  # the pressure at which nothing would come out, likewise
    state: StateName | None = None  # unless it is the one that the layers show
    air_limit: float = 0.0  # below which a circuit draws air


@dataclass(frozen=True)
class Profiles:
    """Plain arrays, so that they can be saved beside the result. `xy` is in the design's frame."""

    feeder: Array  # for each live pipe, the one before it on the way; -1 at a plant
    length: Array
    start: Array
    share: Array  # for each point of the pipes' paths
    xy: Array
    values: Array  # z, then the pressures of a `Profile`
    consumer_pipe: Array  # for each consumer, the last pipe of its way, or -1
    consumer_xy: Array  # NaN if it is not connected
    consumer_fid: Array
    critical: Array  # a consumer for each body of water, the hardest to serve first
    # Files of earlier releases lack these.
    station_pipe: Array = field(default_factory=lambda: np.empty(0, int))
    station_kind: Array = field(default_factory=lambda: np.empty(0, str))
    medium: Array = field(default_factory=lambda: np.array(_OF_EARLIER_FILES))
    consumer_name: Array = field(default_factory=lambda: np.empty(0, str))  # the plugin words them
    # These are empty for water.
    consumer_need: Array = field(default_factory=lambda: np.empty(0))
    air: Array = field(default_factory=lambda: np.empty(0))
    states: StatePressures = field(default_factory=StatePressures.none)  # empty for one pipe

    @classmethod
    def of(cls, design: AnyDesign) -> Profiles:
        network, presentation = design.network, presentation_of(design)
        pipes = network.pipes[0 : sum(len(subnet.tree) for subnet in network.subnets)]
        ending_at = np.full(len(network.nodes.z) + 1, -1)
        arriving = _arriving_pipes(design)
        ending_at[: len(arriving)] = arriving
        is_turned = ending_at[pipes.from_node] == np.arange(len(pipes))
        begin = np.where(is_turned, network.nodes.same[pipes.to_node], pipes.from_node)
        paths = pipes.paths
        points = reversed_within(paths.start, is_turned)
        pressures, critical = (
            presentation.pressures(design),
            presentation.critical_consumers(design),
        )
        hardest_first = np.argsort(-np.array(pressures.strain), kind="stable")
        centres = network.district.consumer_sites.centre
        return cls(
            feeder=ending_at[begin],
            length=pipes.length,
            start=paths.start,
            share=np.where(is_turned[paths.pipe], 1 - paths.share, paths.share)[points],
            xy=paths.xy[points],
            values=pressures.along_paths[:, points],
            consumer_pipe=ending_at[network.consumer_node],
            consumer_xy=np.where(network.consumer_node[:, None] >= 0, centres, np.nan),
            consumer_fid=np.array(network.district.consumers.layer.fids, np.int64),
            critical=np.array(critical)[hardest_first],
            station_pipe=design.joined(lambda z: z.subnet.first_pipe + z.subnet.stations.pipe),
            station_kind=design.joined(lambda z: z.subnet.stations.kind).astype(str),
            medium=np.array(design.conditions.settings.medium.key),
            consumer_need=pressures.needed,
            air=pressures.air[points] if len(pressures.air) else pressures.air,
            states=presentation.state_pressures(design, is_turned),
        )

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, Array]) -> Profiles:
        own: dict[str, Any] = {k: arrays[k] for k in arrays if not k.startswith(_OF_STATES)}
        of_states = {k.removeprefix(_OF_STATES): arrays[k] for k in arrays if k not in own}
        return cls(**own, states=StatePressures(**of_states)) if of_states else cls(**own)

    def arrays(self) -> dict[str, Array]:
        own = {name: each for name, each in vars(self).items() if each is not self.states}
        return {**own, **{_OF_STATES + name: each for name, each in vars(self.states).items()}}

    def consumer_nearest(self, xy: tuple[float, float]) -> int:
        return int(np.nanargmin(norm(self.consumer_xy - xy)))

    def consumer_beyond(self, xy: Any) -> int:
        """One whose way passes the pipes' point nearest to a place.

        It is the one at that point, or else a critical one, or else the nearest.
        """
        if not len(self.xy):
            return self.consumer_nearest(xy)
        distance = norm(self.xy - xy)
        points = np.flatnonzero(distance <= distance.min() + _SAME_PLACE_M)
        pipes = np.searchsorted(self.start, points, side="right") - 1
        passes = np.zeros(len(self.feeder) + 1, bool)  # the last stands for the plants
        passes[pipes] = True
        above = np.append(self.feeder, -1)
        while (above >= 0).any():  # each round looks twice as far upstream
            passes, above = passes | passes[above], above[above]
        is_beyond = passes[self.consumer_pipe]
        is_there = np.isin(self.consumer_pipe, pipes[points + 1 == self.start[pipes + 1]])
        is_critical = np.isin(np.arange(len(is_beyond)), self.critical)
        away = norm(self.consumer_xy - xy)
        for among in (is_there, is_beyond & is_critical, is_beyond):
            if among.any():
                return int(np.where(among, away, np.inf).argmin())
        return self.consumer_nearest(xy)

    def states_at(self, consumer: int) -> dict[StateName, int]:
        """Those in which its subnet was checked, with their rows in `states`."""
        return self.states.rows_of(int(self.consumer_pipe[consumer]))

    def critical_in(self, state: StateName | None, consumer: int) -> int:
        """Beyond the place where a state of the consumer's subnet breaks a limit, if it does."""
        row = self.states_at(consumer).get(state) if state else None
        if row is None or np.isnan(self.states.worst_xy[row, 0]):
            return consumer
        return self.consumer_beyond(self.states.worst_xy[row])

    def to(self, consumer: int, state: StateName | None = None) -> Profile | None:
        """None for a consumer that is not connected, or that stands at the plant.

        Without a `state` that its subnet has, it is in the one that the layers show.
        """
        upstream = [int(self.consumer_pipe[consumer])]
        while upstream[-1] >= 0:
            upstream.append(int(self.feeder[upstream[-1]]))
        if len(upstream) == 1:
            return None
        way = np.array(upstream[-2::-1])
        step, point = members(self.start, way)
        length = self.length[way]
        z, supply, back, static, highest, boiling = self.values[:, point]
        before = np.cumsum(length) - length
        stations = tuple(
            Passed(int(row) + 1, str(self.station_kind[row]), float(before[at]))
            for at, row in zip(*np.nonzero(way[:, None] == self.station_pipe))
        )
        profile = Profile(
            consumer_fid=int(self.consumer_fid[consumer]),
            distance=before[step] + self.share[point] * length[step],
            xy=self.xy[point],
            z=z,
            supply=supply,
            back=back,
            static=static,
            highest=highest,
            boiling=boiling,
            stations=stations,
            medium=str(self.medium),
            needed=float(self.consumer_need[consumer]) if len(self.consumer_need) else None,
            air=self.air[point] if len(self.air) else None,
        )
        if not (rows := self.states_at(consumer)):
            return profile
        solved = next(iter(rows))
        if state is None or state == solved or state not in rows:
            return replace(profile, air_limit=float(self.states.air[rows[solved]]))
        shift = self.states.shift_at(rows[state], way[step], self.share[point])
        # Water cannot pull: where the sums give less than a vacuum, it has long boiled.
        supply, back = np.maximum(np.add((supply, back), shift), 0)
        return replace(
            profile,
            supply=supply,
            back=back,
            boiling=np.full(len(z), self.states.boiling[rows[state]]),
            state=state,
            air_limit=float(self.states.air[rows[state]]),
        )


def _arriving_pipes(design: AnyDesign) -> Array:
    """By live node, with the pipes numbered as in the network."""

    def of_subnet(each: Any) -> Array:
        pipe = presentation_of(design).arriving_pipes(each)
        return np.where(pipe >= 0, each.subnet.first_pipe + pipe, -1)

    return design.joined(of_subnet)
