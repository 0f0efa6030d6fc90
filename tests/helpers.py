"""Small networks for the engine's tests, in metres from a point in UTM zone 32."""

import numpy as np

import checkout  # noqa: F401
from towns import CRS, ORIGIN

from heatmains import engine
from heatmains.engine.media import DEFAULT_MEDIUM, MEDIA
from heatmains.engine.settings import Settings

OTHER_MEDIA = {key: medium for key, medium in MEDIA.items() if medium is not DEFAULT_MEDIUM}

CATALOGUE = """name,dn,inner_mm,roughness_mm,u11,u22,u12,cost_per_m
DN25,25,28.5,0.05,0.14,0.14,0.004,650
DN40,40,43.1,0.05,0.17,0.17,0.005,740
DN65,65,70.3,0.05,0.22,0.22,0.009,890
DN100,100,107.1,0.05,0.25,0.25,0.01,1090
"""


def plain_settings(**values):
    """Hot water's, unchecked and without the rules of practice."""
    return Settings.of(DEFAULT_MEDIUM, values)


def placed(point):
    return [float(point[0] + ORIGIN[0]), float(point[1] + ORIGIN[1]), *map(float, point[2:])]


def feature(kind, coordinates, /, **properties):
    geometry = kind and {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "geometry": geometry, "properties": properties}


def line(*points, **properties):
    return feature("LineString", [placed(point) for point in points], **properties)


def point(*at, **properties):
    return feature("Point", placed(at), **properties)


def house(*at, kw=50, **properties):
    return point(*at, kw=kw, **properties)


def box(west, south, east, north, **properties):
    ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    return feature("Polygon", [[placed(corner) for corner in ring]], **properties)


def design(pipes, consumers, plant=None, **settings):
    plant = point(0, 0) if plant is None else plant
    return engine.design(pipes, consumers, plant, **{"crs": CRS, "load_field": "kw", **settings})


def simulate(pipes, consumers, plant=None, **settings):
    plant = point(0, 0) if plant is None else plant
    return engine.simulate(pipes, consumers, plant, **{"crs": CRS, "load_field": "kw", **settings})


def route(streets, consumers, plant=None, **settings):
    plant = point(0, 0) if plant is None else plant
    return engine.route(streets, consumers, plant, **{"crs": CRS, "load_field": "kw", **settings})


def column(table, name):
    return [row[name] for row in table.rows]


def located(table, **wanted):
    """The matching rows, each with its place as `xy`."""
    return [
        {**each["properties"], "xy": tuple(np.array(each["geometry"]["coordinates"]) - ORIGIN)}
        for each in table.__geo_interface__["features"]
        if wanted.items() <= each["properties"].items()
    ]


def problems(result, code):
    return located(result.problems, code=code)


def dem(height, west=-50, south=-50, east=1050, north=250, cell=2.0):
    """`height` takes arrays of x and y."""
    x, y = np.meshgrid(
        np.arange(west + cell / 2, east, cell), np.arange(north - cell / 2, south, -cell)
    )
    return engine.Dem(height(x, y) + 0 * x, (*placed((west, south)), *placed((east, north))))


def written(folder, text, name="catalogue.csv", encoding="utf-8"):
    (folder / name).write_bytes(text.encode(encoding))
    return str(folder / name)


def fingerprint(result):
    """What makes two designs the same: the metres of each size, and the key numbers."""
    metres = {}
    for pipe in result.pipes.rows:
        if pipe["consumers"]:
            metres[f"DN{pipe['dn']}"] = metres.get(f"DN{pipe['dn']}", 0) + pipe["length_m"]
    names = ("LIFE_CYCLE_COST", "PUMP_HEAD_BAR", "PLANT_FLOW_KG_S", "TRENCH_M", "CONNECTED")
    return {**metres, **{name: result.numbers[name] for name in names}}
