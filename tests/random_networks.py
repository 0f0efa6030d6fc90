"""Small random networks of every medium, with whatever makes sizing awkward."""

import random

from helpers import house, line, point
from towns import CRS

from heatmains import engine
from heatmains.engine.settings import settings_of

MEDIA = ("hot_water", "chilled", "condenser", "steam", "gas", "air")
_JOBS = {"hot_water": "design", "chilled": "cooling", "condenser": "cooling", "air": "gas"}
_SIZES = (25, 32, 50, 80, 100, 150, 200, 300)
_LOADS = {"air": (0.01, 60), "gas": (5, 20_000)}  # m³/min; all others in kW
_PLANT_BAR = {"steam": (0.6, 1.5, 4, 10, 25), "gas": (1.05, 1.1, 2, 5), "air": (2, 8, 11)}


def random_network(medium, seed):
    """The job and its arguments. Pipes join neighbours in a grid, so that none cross."""
    draw = random.Random(f"{medium} {seed}")
    step, relief = draw.choice((8, 60, 150, 900)), draw.choice((0, 0, 3, 30, 120))
    z = {(0, 0): 200.0}
    links = []
    for _ in range(draw.choice((1, 2, 3, 5, 8, 14))):
        (x, y), (east, north) = draw.choice(list(z)[-3:]), draw.choice(((1, 0), (0, 1), (0, -1)))
        link = {(x, y), (x + east, y + north)}
        if link not in links:  # it may close a ring
            z.setdefault((x + east, y + north), z[x, y] + draw.uniform(-relief, relief) / 3)
            links.append(link)

    def at(node):
        return node[0] * step, node[1] * step, z[node]

    fixed_share = draw.choice((0, 0.3, 0.6, 1))
    pipes = []
    for link in links:
        field = draw.choice(("dn", "dn", "exist_dn"))
        size = {field: draw.choice(_SIZES)} if draw.random() < fixed_share else {}
        pipes.append(line(*map(at, sorted(link)), **{"dn": None, **size}))

    least, most = _LOADS.get(medium, (2, 8_000))
    nodes = list(z)  # consumers may share one, or stand at the plant; the rest are dead ends
    loads = [least * (most / least) ** draw.random() for _ in range(draw.randint(1, len(nodes)))]
    consumers = [house(*at(draw.choice(nodes)), kw=kw * (draw.random() > 0.1)) for kw in loads]
    plants = [point(*at(node)) for node in [(0, 0), nodes[-1]][: 1 + (draw.random() < 0.25)]]

    job = _JOBS.get(medium, medium)
    settings = {"design_rules": draw.choice(("practice", "none"))}
    if job in ("cooling", "gas"):
        settings["medium"] = medium
    if medium in _PLANT_BAR and draw.random() < 0.5:
        settings["plant_pressure_bar"] = draw.choice(_PLANT_BAR[medium])
    if medium == "steam":
        settings["condensate"] = draw.choice(("pumped", "traps", "none"))
    if medium in ("gas", "air"):
        settings["catalogue"] = draw.choice(("pe100", "coated_steel"))
    settings = {**_other_settings(draw, job, medium), **settings}
    layers = {"pipes": pipes, "consumers": consumers, "plant": plants}
    return job, {**layers, "crs": CRS, "load_field": "kw", "dn_field": "dn", **settings}


def _other_settings(draw, job, medium):
    """Any keyword, or a number from a fifth to five times the usual one."""
    drawn = {}
    for setting in draw.sample(list(settings_of(job, medium)), draw.choice((0, 10, 40))):
        if setting.key in ("medium", "load_unit"):
            continue
        if setting.kind in ("choice", "flag"):
            drawn[setting.key] = draw.choice(setting.choices or (True, False))
        elif setting.kind == "number" and setting.default and setting.unit != "°C":
            number = setting.default * 5 ** draw.uniform(-1, 1)
            drawn[setting.key] = min(max(number, setting.low), setting.high)
    return drawn


def designed(medium, seed):
    job, arguments = random_network(medium, seed)
    return getattr(engine, job)(**arguments)
