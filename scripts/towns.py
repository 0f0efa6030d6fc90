"""Seeded towns of any size, as GeoJSON in EPSG:25832, for the benchmark and the tests."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra

CRS = "EPSG:25832"
ORIGIN = np.array([500_000.0, 5_500_000.0])
_BLOCK_M = 110.0
_HOUSES_PER_STREET = 5
_SIZES = np.array([32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000])


@dataclass(frozen=True)
class Town:
    """`lines` are pipes or streets. Consumers have their peak load in the field `kw`."""

    lines: dict[str, Any]
    consumers: dict[str, Any]
    plant: dict[str, Any]


def _collection(kind: str, shapes: Iterable[Any], loads: Iterable[float] = ()) -> dict[str, Any]:
    load = iter(loads)
    features = [
        {
            "type": "Feature",
            "properties": {"kw": next(load, None)} if kind != "LineString" else {},
            "geometry": {"type": kind, "coordinates": shape},
        }
        for shape in shapes
    ]
    return {"type": "FeatureCollection", "features": features}


def _placed(xy: Any, relief: float, size: float) -> Any:
    """On rolling ground that spans `relief` metres, with the plant on a slope."""
    x, y = np.moveaxis(xy, -1, 0) / size
    hills = 0.6 * np.sin(5.0 * x + 0.3) * np.cos(3.7 * y) + 0.4 * np.sin(9.0 * y + 4.0 * x)
    return np.concatenate((xy + ORIGIN, (300 + relief / 2 * hills)[..., None]), axis=-1)


def _grid(streets: int, random: Any) -> tuple[Any, Any, int]:
    side = math.ceil(math.sqrt(streets)) + 1
    index = np.arange(side * side).reshape(side, side)
    xy = (
        np.argwhere(index >= 0) - side // 2 + random.uniform(-0.2, 0.2, (side * side, 2))
    ) * _BLOCK_M
    links = [
        np.c_[a.ravel(), b.ravel()]
        for a, b in ((index[:-1], index[1:]), (index[:, :-1], index[:, 1:]))
    ]
    return xy, np.vstack(links), int(index[side // 2, side // 2])


def _houses(a: Any, b: Any, random: Any) -> tuple[Any, Any]:
    """For each street from a to b, the taps along it and the houses beside them."""
    share = np.arange(_HOUSES_PER_STREET) + random.uniform(0.7, 1.3, (len(a), _HOUSES_PER_STREET))
    taps = a[:, None] + (b - a)[:, None] * (share / (_HOUSES_PER_STREET + 1))[..., None]
    sideways = (b - a)[:, ::-1] * (1, -1) / np.hypot(*(b - a).T)[:, None]
    setback = random.uniform(9, 15, share.shape) * (-1) ** np.arange(_HOUSES_PER_STREET)
    return taps, taps + sideways[:, None] * setback[..., None]


def _loads(count: int, random: Any) -> list[float]:
    return random.lognormal(math.log(14), 0.6, count).round(1).tolist()


def piped_town(pipes: int, relief: float = 0.0, seed: int = 1) -> Town:
    """About so many pipes: a tree of mains on a bent grid, and a service pipe to each house."""
    random = np.random.default_rng(seed)
    streets = max(round(pipes / (2 * _HOUSES_PER_STREET + 1)), 1)
    xy, links, centre = _grid(streets, random)
    weights = coo_matrix((random.uniform(1, 3, len(links)), tuple(links.T)), (len(xy), len(xy)))
    distance, parent = dijkstra(weights, False, centre, True)
    far = np.argsort(distance)[1 : streets + 1]
    taps, houses = _houses(xy[parent[far]], xy[far], random)
    stops = np.concatenate((xy[parent[far], None], taps, xy[far, None]), axis=1)
    ends = [
        np.stack(pair, axis=2).reshape(-1, 2, 2)
        for pair in ((stops[:, :-1], stops[:, 1:]), (taps, houses))
    ]
    size = float(np.ptp(xy))
    doors = _placed(houses.reshape(-1, 2), relief, size).tolist()
    return Town(
        _collection("LineString", _placed(np.vstack(ends), relief, size).tolist()),
        _collection("Point", doors, _loads(len(doors), random)),
        _collection("Point", [_placed(xy[centre], relief, size).tolist()]),
    )


def chain(pipes: int, relief: float = 0.0, seed: int = 1) -> Town:
    """One main, so many pipes deep, with a small consumer at every joint."""
    random = np.random.default_rng(seed)
    x = np.cumsum(np.append(0, random.uniform(0.8, 1.6, pipes)))
    points = _placed(np.c_[x, np.zeros(pipes + 1)], relief, x[-1]).tolist()
    return Town(
        _collection("LineString", map(list, zip(points, points[1:]))),
        _collection("Point", points[1:], [load / 4 for load in _loads(pipes, random)]),
        _collection("Point", points[:1]),
    )


def meshed_town(trenches: int, relief: float = 0.0, seed: int = 1) -> Town:
    """A bent grid of pipes with a `dn`, every block a ring, and a consumer at each corner.

    Each draws its `flow` and takes its `kw`. Of the two plants the second feeds a `flow`.
    """
    random = np.random.default_rng(seed)
    xy, links, centre = _grid(round((math.sqrt(trenches / 2) - 0.5) ** 2), random)
    points, kw = _placed(xy, relief, float(np.ptp(xy))), np.array(_loads(len(xy), random))
    kw = kw * _HOUSES_PER_STREET
    flow, second = kw / 125, int(np.hypot(*(xy - xy.max() / 2).T).argmin())
    carried = 0.05  # roughly: each plant's water spreads evenly on all sides
    for plant, share in ((centre, 0.85), (second, 0.15)):
        blocks = np.hypot(*(xy[links].mean(axis=1) - xy[plant]).T) / _BLOCK_M
        carried = carried + share * flow.sum() / (7 * blocks)
    dn = _SIZES[np.searchsorted(_SIZES, 42 * carried**0.4).clip(0, len(_SIZES) - 1)]
    town = Town(
        _collection("LineString", points[links].tolist()),
        _collection("Point", points.tolist(), kw.tolist()),
        _collection("Point", points[[centre, second]].tolist()),
    )
    added: tuple[tuple[Any, dict[str, Any]], ...] = (
        (town.lines, {"dn": dn.tolist()}),
        (town.consumers, {"flow": flow.tolist()}),
        (town.plant, {"flow": [None, 0.15 * flow.sum()], "supply_c": [80, 75]}),
    )
    for layer, columns in added:
        for name, cells in columns.items():
            for feature, cell in zip(layer["features"], cells):
                feature["properties"][name] = cell
    return town


def street_town(buildings: int, relief: float = 0.0, seed: int = 1) -> Town:
    """A bent grid of streets with square buildings along some of them."""
    random = np.random.default_rng(seed)
    built_up = math.ceil(buildings / _HOUSES_PER_STREET)
    xy, links, centre = _grid(math.ceil(built_up / 1.3), random)
    chosen = links[random.permutation(len(links))[:built_up]]
    houses = _houses(xy[chosen[:, 0]], xy[chosen[:, 1]], random)[1].reshape(-1, 2)[:buildings]
    square = 3.5 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)])
    size = float(np.ptp(xy))
    return Town(
        _collection("LineString", _placed(xy[links], relief, size).tolist()),
        _collection(
            "Polygon", (houses[:, None, None] + square + ORIGIN).tolist(), _loads(buildings, random)
        ),
        _collection("Point", [(xy[centre] + ORIGIN).tolist()]),
    )


def dense_town(blocks: int, seed: int = 1) -> Town:
    """A row of blocks with terraces, some closed all round, and rear houses with annexes."""
    random = np.random.default_rng(seed)
    side, turn = 80.0, np.exp(1j * random.uniform(0, math.pi))
    corners = side * (np.arange(blocks + 1)[:, None] + (0, 1j))
    streets = [*corners, *corners.T]
    outlines = []
    for centre in corners[:-1, 0] + side * (0.5 + 0.5j):
        gaps = random.choice((0, 0.3))
        for facing in 1j ** np.arange(4):
            walls = np.r_[-34, np.linspace(-34, 24, 6)[1:-1] + random.uniform(-2, 2, 4), 24]
            outlines += [
                centre + facing * _rectangle(west - 34j, east - west + 10j)
                for west, east in zip(walls, walls[1:])
                if random.random() >= gaps
            ]
        for plot in random.permutation(9)[:6]:
            place = centre + 15 * complex(*divmod(plot, 3)) - 15 - 15j
            askew = np.exp(1j * random.uniform(0, math.pi))
            outlines.append(place + askew * _rectangle(-4 - 3j, 8 + 6j))
            if random.random() < 0.3:
                outlines.append(place + askew * _rectangle(1 + 0j, 4 + 4j))

    def placed(points: Any) -> Any:
        return (np.c_[(points * turn).real, (points * turn).imag] + ORIGIN).round(2).tolist()

    return Town(
        _collection("LineString", map(placed, streets)),
        _collection("Polygon", ([placed(o)] for o in outlines), _loads(len(outlines), random)),
        _collection("Point", placed(np.array([-20 + 30j]))),
    )


def _rectangle(corner: complex, size: complex) -> Any:
    return corner + np.array((0, size.real, size, 1j * size.imag, 0))


def untidy(town: Town, seed: int = 1) -> Town:
    """The same town, drawn carelessly: every end off by up to 14 cm, and every tenth line twice."""
    random = np.random.default_rng(seed)
    lines = [np.array(each["geometry"]["coordinates"]) for each in town.lines["features"]]
    lines += lines[::10]
    drawn = [
        line[:: random.choice((1, -1))] + random.uniform(-0.1, 0.1, line.shape) * (1, 1, 0)
        for line in lines
    ]
    shuffled = (drawn[index].tolist() for index in random.permutation(len(drawn)))
    return Town(_collection("LineString", shuffled), town.consumers, town.plant)


def shaken(layer: dict[str, Any], amplitude: float, random: Any) -> dict[str, Any]:
    """Each vertex of each line or point moved on its own, by up to so much along each axis."""
    features = []
    for each in layer["features"]:
        points = np.array(each["geometry"]["coordinates"])
        points[..., :2] += random.uniform(-amplitude, amplitude, points[..., :2].shape)
        features.append({**each, "geometry": {**each["geometry"], "coordinates": points.tolist()}})
    return {**layer, "features": features}


def save(town: Town, folder: Path) -> list[str]:
    """As GeoPackages: the paths of the lines, the consumers and the plant."""
    from osgeo import gdal

    paths = []
    for name, collection in vars(town).items():
        text = folder / f"{name}.json"
        text.write_text(json.dumps(collection))
        paths.append(str(folder / f"{name}.gpkg"))
        gdal.VectorTranslate(paths[-1], str(text), dstSRS=CRS, reproject=False, layerName=name)
        text.unlink()
    return paths
