"""What people call a design's buildings and plants, so that none goes by its feature id."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np

from ..engine.base.arrays import Array, norm
from ..engine.base.progress import SILENT, Progress
from ..engine.base.text import N_, excerpt
from ..engine.network.segments import SegmentIndex
from ..engine.operating.design import AnyDesign
from ..engine.reading import origins
from ..engine.reading.addresses import read_own_streets, read_plant_names, read_street_names
from ..engine.reading.layer import Layer
from ..engine.reading.tags import Tags
from ..engine.reading.uses import DWELLING, read_uses
from .rounding import Rounding
from .translation import tr

_USES = {
    "house": N_("House"),
    "flats": N_("Flats"),
    DWELLING: N_("Residential building"),
    "office": N_("Offices"),
    "retail": N_("Shop"),
    "school": N_("School"),
    "hospital": N_("Hospital or care home"),
    "hotel": N_("Hotel"),
    "public": N_("Public building"),
    "sports": N_("Sports building"),
    "church": N_("Place of worship"),
    "industry": N_("Industrial building"),
}
_DIRECTIONS = (
    N_("north"), N_("north-east"), N_("east"), N_("south-east"),
    N_("south"), N_("south-west"), N_("west"), N_("north-west"),
)  # fmt: skip
_STREET_REACH_M = 60  # from a building's walls; a street farther off is not its own
_AT_THE_PLANT_M = 10
_LONGEST = 40  # letters of a user's words


def consumer_names(
    design: AnyDesign, rows: Iterable[int], progress: Progress = SILENT
) -> list[str]:
    """An address; else a use and a street; else a use and the way from the nearest plant."""
    district, chosen = design.network.district, np.fromiter(rows, int)
    consumers, sites = district.consumers, district.consumer_sites
    names = [excerpt(consumers.names[row], _LONGEST) for row in chosen.tolist()]
    nameless = [index for index, name in enumerate(names) if not name]
    if not nameless:
        return names
    lacking = chosen[nameless]
    uses, own = _uses(consumers.layer), read_own_streets(consumers.layer)
    nearest = _nearest_streets(design, sites.centre[lacking], sites.radius[lacking])
    plants = district.plant_sites.centre[district.plant_sites.has_shape]
    of_plants = [
        name for name, has in zip(plant_names(design), district.plant_sites.has_shape) if has
    ]
    for index, row, near in zip(progress.each(nameless), lacking.tolist(), nearest):
        use = tr(_USES.get(uses[row], N_("Building")))
        if street := own[row] or near:
            names[index] = tr("{use} in {street}", use=use, street=excerpt(street, _LONGEST))
        elif sites.has_shape[row]:
            names[index] = _seen_from_a_plant(use, sites.centre[row] - plants, of_plants)
        else:  # only its id can lead to it
            fid = consumers.layer.fids[row]
            names[index] = tr("{use} without a place (feature {fid})", use=use, fid=fid)
    return names


def consumer_name(design: AnyDesign, row: int) -> str:
    return consumer_names(design, [row])[0]


def plant_names(design: AnyDesign) -> list[str]:
    """By row. Those that would have the same name are told apart by their ids."""
    district = design.network.district
    layer, sites = district.plants.layer, district.plant_sites
    streets = _nearest_streets(design, sites.centre, sites.radius)
    offsets = sites.centre - sites.centre[sites.has_shape].mean(axis=0)

    def described(street: str, offset: Array) -> str:
        if len(layer) > 1 and street and streets.count(street) == 1:
            return tr("Plant in {street}", street=excerpt(street, _LONGEST))
        if offset @ offset > _AT_THE_PLANT_M**2:
            return tr("Plant ({direction})", direction=_direction(offset))
        return tr("Plant")

    names = [
        excerpt(name, _LONGEST) or described(street, offset)
        for name, street, offset in zip(read_plant_names(layer), streets, offsets)
    ]
    counts = Counter(names)
    return [name if counts[name] == 1 else f"{name} {fid}" for name, fid in zip(names, layer.fids)]


def plant_names_by_fid(design: AnyDesign, fids: Iterable[float]) -> list[str]:
    names = dict(zip(design.inputs.plant.fids, plant_names(design)))
    return [names[int(fid)] for fid in fids]


def named_streets(design: AnyDesign) -> tuple[Array, Array, Array]:
    """The ends and the name of each segment of the streets, or of the pipes, that has one."""
    lines = design.network.district.frame.take(design.inputs.lines)
    names = np.array(read_street_names(lines, are_streets=design.laid_its_route), object)
    shapes = lines.shapes.only(names[lines.shapes.row] != "")
    first, last = shapes.segments()
    xy = shapes.xyz[:, :2]
    return xy[first], xy[last], names[shapes.row[shapes.part_of_vertex[first]]]


def _nearest_streets(design: AnyDesign, centre: Array, radius: Array) -> list[str]:
    a, b, names = named_streets(design)
    found, placed = np.full(len(centre), "", object), np.flatnonzero(np.isfinite(centre[:, 0]))
    if len(names) and len(placed):
        segment, _, distance = SegmentIndex(a, b).nearest(centre[placed])
        found[placed] = np.where(distance <= radius[placed] + _STREET_REACH_M, names[segment], "")
    return list(found)


def _uses(buildings: Layer) -> list[str]:
    """What the map says, else what an estimate took it for."""
    told = read_uses(Tags(buildings))[0]
    estimated = buildings.find(origins.USE) or [""] * len(buildings)
    return [own if own in _USES else str(guess) for own, guess in zip(told, estimated)]


def _seen_from_a_plant(use: str, offsets: Array, plants: list[str]) -> str:
    nearest = int(norm(offsets).argmin())
    distance = float(norm(offsets)[nearest])
    if distance < _AT_THE_PLANT_M:
        return tr("{use} at the plant", use=use)
    way = {
        "distance": Rounding.to_digits(distance, 2, decimals=-1).text(distance),
        "direction": _direction(offsets[nearest]),
    }
    if len(plants) == 1:
        return tr("{use} {distance} m {direction} of the plant", use=use, **way)
    return tr("{use} {distance} m {direction} of {plant}", use=use, plant=plants[nearest], **way)


def _direction(offset: Array) -> str:
    return tr(_DIRECTIONS[round(float(np.arctan2(*offset)) / (np.pi / 4)) % 8])
