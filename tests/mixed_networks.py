"""Seeded networks in which features meet: media, rings, plants, stations, fixed sizes, hills."""

import random
from dataclasses import dataclass

from helpers import house, line, point, problems
from towns import CRS

from heatmains import engine
from heatmains.engine.jobs import settings_of

MEDIA = ("hot_water", "chilled", "condenser", "steam", "gas", "air")
_JOBS = {"hot_water": "design", "chilled": "cooling", "condenser": "cooling", "air": "gas"}
_LOADS = {"air": (0.1, 4), "chilled": (40, 400), "condenser": (40, 400)}  # m³/min, or else kW
_FIXED_SIZES = (80, 100, 150, 200)


@dataclass
class Mixed:
    medium: str
    pipes: list
    consumers: list
    plants: list
    stations: list
    settings: dict

    def designed(self):
        job, settings = _JOBS.get(self.medium, self.medium), dict(self.settings)
        if job in ("cooling", "gas"):
            settings["medium"] = self.medium
        if self.stations:
            settings["stations"] = self.stations
        return getattr(engine, job)(self.pipes, self.consumers, self.plants, CRS, **settings)

    def simulated(self, design, **changes):
        """The design's own pipes and stations, and its settings as far as a simulation has them."""
        known = {each.key for each in settings_of("simulate", self.medium)}
        settings = {key: value for key, value in self.settings.items() if key in known}
        settings.update(medium=self.medium, **changes)
        if design.stations:
            settings["stations"] = design.stations
        pipes = design.pipes.__geo_interface__["features"]
        if problems(design, "taken_as_shut"):  # as that warning asks
            settings["closed_field"] = "shut"
            for row in (each["properties"] for each in pipes):
                row["shut"] = int(row["status"] == "open" and bool(row["dn"]))
        return engine.simulate(pipes, self.consumers, self.plants, CRS, **settings)


def mixed_network(medium, seed):
    """A grid of six places, whose cross links close rings, with a spur at each end."""
    draw = random.Random(f"{medium} {seed}")
    step, relief = draw.choice((60, 150, 400)), draw.choice((0, 8, 25, 70))
    if medium == "condenser":
        relief /= -10  # an open tower stands above its network
    grid = [(east, north) for east in range(3) for north in range(2)]
    height = {
        place: 300 + relief * (place[0] + draw.uniform(0, 0.6)) / 4
        for place in [(-1, 0), *grid, (3, 1), (4, 1)]
    }

    def at(place):
        return place[0] * step, place[1] * step, height[place]

    links = [((east, north), (east + 1, north)) for east in range(2) for north in range(2)]
    links += [((east, 0), (east, 1)) for east in range(3) if not east or draw.random() < 0.6]
    fixed_share, size = draw.choice((0, 0.5, 1, 1)), draw.choice(_FIXED_SIZES)
    pipes = [
        line(*map(at, link), dn=size if draw.random() < fixed_share else None, ring=0)
        for link in links
    ]
    spurs = [((-1, 0), (0, 0)), ((2, 1), (3, 1)), ((3, 1), (4, 1))]
    pipes += [line(*map(at, link), dn=None, ring=0) for link in spurs]

    loads = _LOADS.get(medium, (20, 400))
    served = [place for place in [*grid[1:], (3, 1)] if draw.random() < 0.7] + [(4, 1)]
    consumers = [house(*at(place), kw=draw.uniform(*loads)) for place in served]
    plants = [point(*at((-1, 0)))]
    if draw.random() < 0.35:
        pipes.append(line(at((2, 0)), (2.5 * step, -step / 2, height[2, 0]), dn=None, ring=0))
        plants.append(point(2.5 * step, -step / 2, height[2, 0]))

    settings = {"load_field": "kw", "dn_field": "dn"}
    settings["design_rules"] = draw.choice(("none", "practice"))
    stations = []
    if medium == "hot_water":
        settings["flow_model"] = draw.choice(("nominal", "delivered"))
        settings["diversity"] = draw.choice(("none", "winter"))
        kind = draw.choice((None, "auto", "booster", "exchanger"))
        if kind == "auto":
            settings.update(place_stations="auto", max_pressure_bar=10)
        elif kind:
            stations.append(point(2.5 * step, step, kind=kind))
        if draw.random() < 0.3:
            pipes[len(links) - 1]["properties"]["ring"] = 1
            settings["ring_field"] = "ring"
    return Mixed(medium, pipes, consumers, plants, stations, settings)
