"""The outline of a supply area, against GEOS's buffers."""

import json

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx

from heatmains.engine.network.outline import area_around
from heatmains.engine.reading.layer import SHELL


def geometry(kind, coordinates):
    return ogr.CreateGeometryFromJson(json.dumps({"type": kind, "coordinates": coordinates}))


def polygons(shapes):
    found = []
    for kind, ring in zip(shapes.kind, np.split(shapes.xyz[:, :2], shapes.start[1:-1])):
        if kind == SHELL:
            found.append([])
        found[-1].append(ring.tolist())
    return geometry("MultiPolygon", found)


@pytest.mark.parametrize("seed", range(6))
def test_it_is_valid_holds_everything_and_is_near_the_closed_buffer(seed):
    random = np.random.default_rng(seed)
    a = random.uniform(0, 1500, (40, 2)) + np.array((500_000, 5_400_000))
    b = a + random.normal(0, 120, a.shape)
    lines = geometry("MultiLineString", np.stack((a, b), axis=1).tolist())
    area = polygons(area_around(a, b))
    assert area.IsValid() and area.Contains(lines.Buffer(10))
    assert area.Area() == approx(lines.Buffer(70).Buffer(-50).Area(), rel=0.08)


def test_a_wide_ring_keeps_its_hole_and_a_block_is_filled():
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], float)
    for side, holes in ((120, 0), (600, 1)):
        area = polygons(area_around(side * square[:-1], side * square[1:]))
        assert [each.GetGeometryCount() for each in area] == [1 + holes]


def test_points_far_apart_and_nothing():
    points = np.array([(0.0, 0.0), (90_000.0, 0.0)])
    area = polygons(area_around(points, points))
    assert area.GetGeometryCount() == 2
    assert all(area.Contains(geometry("Point", each)) for each in points.tolist())
    assert len(area_around(points[:0], points[:0]).row) == 0
