"""A tiny invented town as an OpenStreetMap file."""

from qgis.core import QgsVectorLayer

EAST, NORTH = 1 / 71_695.75, 1 / 111_229.06  # degrees per metre at 50° north


def ring(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north), (west, south)]


WAYS = (
    (ring(-20, -60, 400, 200), "landuse=residential"),
    (ring(20, 15, 30, 25), "building=house building:levels=2 start_date=1900"),
    (ring(230, -50, 260, -30), "natural=water"),
    (ring(34, 15, 40, 21), "building=garage"),
    (ring(150, 110, 190, 130), "building=yes amenity=school height=7"),
    (ring(60, 70, 70, 80), "building=house"),
    ([(0, 0), (100, 0), (200, 0)], "highway=residential"),
    ([(200, 0), (200, 40)], "highway=tertiary"),
    ([(200, 40), (200, 60)], "highway=tertiary bridge=yes layer=1"),
    ([(200, 60), (200, 150)], "highway=tertiary"),
    ([(-300, 50), (400, 50)], "railway=rail"),
    ([(0, 0), (140, 120)], "power=line"),
    ([(100, 0), (140, 100)], "highway=motorway"),
)


def extract_in(folder):
    """Gives the layer of each name."""
    ids = {at: n + 1 for n, at in enumerate(dict.fromkeys(p for way, _ in WAYS for p in way))}
    parts = [
        f'<node id="{n}" lon="{9 + x * EAST:.7f}" lat="{50 + y * NORTH:.7f}"/>'
        for (x, y), n in ids.items()
    ]
    for number, (points, tags) in enumerate(WAYS):
        inner = [f'<nd ref="{ids[at]}"/>' for at in points]
        inner += ['<tag k="{}" v="{}"/>'.format(*tag.split("=")) for tag in tags.split()]
        parts.append(f'<way id="{number + 1}">{"".join(inner)}</way>')
    path = folder / "town.osm"
    path.write_text(f'<?xml version="1.0"?>\n<osm version="0.6">{"".join(parts)}</osm>')
    return lambda name: QgsVectorLayer(f"{path}|layername={name}", name)
