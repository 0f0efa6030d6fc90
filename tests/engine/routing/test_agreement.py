"""A route can be dug, and its design finds nothing to mend."""

import json
from functools import reduce

import numpy as np
import pytest
from osgeo import ogr
from pytest import approx

import towns
from cases import arguments_of, read_geojson, village_layers
from helpers import column, design, route

from heatmains import engine

MENDED = {"idle", "open", "crossing", "duplicate", "snapped", "service_added"}


def assert_the_design_agrees(routed, designed):
    assert set(column(designed.problems, "code")) & MENDED == set()
    assert set(column(routed.pipes, "status")) == set(column(designed.pipes, "status")) == {"ok"}
    assert all(pipe["cost"] > 0 for pipe in designed.pipes.rows)
    assert sum(column(designed.pipes, "length_m")) == approx(routed.trench_m, abs=0.01)
    assert designed.connected == routed.connected


def shapes(layer):
    features = getattr(layer, "__geo_interface__", layer)["features"]
    return [ogr.CreateGeometryFromJson(json.dumps(each["geometry"])) for each in features]


def union(geometries):
    return reduce(lambda whole, part: whole.Union(part), geometries)


def metres_from_the_streets(routed, streets):
    """At the end of each pipe, along the pipes."""
    streets, beyond = union(shapes(streets)).Buffer(0.01), {}
    for pipe, course in zip(routed.pipes.rows, shapes(routed.pipes)):
        walked = beyond.get(pipe["from_node"], 0) + pipe["length_m"]
        beyond[pipe["to_node"]] = 0 if streets.Contains(course) else walked
    return list(beyond.values())


@pytest.mark.slow
@pytest.mark.parametrize("mode", ["shared", "straight"])
@pytest.mark.parametrize("seed", range(8))
def test_dense_blocks(seed, mode):
    town = towns.dense_town(3, seed)
    given = {"service_routing": mode, "route_goal": "length", "max_service_m": 60}
    routed = route(town.lines, town.consumers, town.plant, **given)
    designed = design(routed.pipes, town.consumers, town.plant, left_out=routed.consumers)
    assert_the_design_agrees(routed, designed)
    assert max(metres_from_the_streets(routed, town.lines)) <= 61.1  # one ends a metre indoors
    if mode == "shared":
        assert routed.unconnected == 0

    built = union(shapes(town.consumers)).Buffer(-0.02)
    courses = shapes(routed.pipes)
    for pipe, course in zip(routed.pipes.rows, courses):
        indoors = course.Intersection(built).Length()
        assert indoors > 0 if pipe["easement"] else indoors < 1.1
    assert union(courses).Length() == approx(sum(course.Length() for course in courses))
    assert not any(a.Crosses(b) for i, a in enumerate(courses) for b in courses[:i])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("case", "connected", "metres"), [("kotka", 2200, 70_000), ("helsinki", 480, np.inf)]
)
def test_real_towns(cases, case, connected, metres):
    given = arguments_of(case)
    routed = engine.route(**given)
    assert routed.connected >= connected
    assert routed.trench_m <= metres
    designed = engine.design(
        routed.pipes, given["consumers"], given["plant"], load_field="kw", left_out=routed.consumers
    )
    assert_the_design_agrees(routed, designed)


def test_the_village_is_no_longer_than_with_straight_pipes(cases):
    routed = engine.route(*village_layers(), load_field="peak_kw", route_goal="length")
    assert (routed.connected, set(column(routed.problems, "code"))) == (200, {"flat"})
    assert routed.trench_m <= 7867


@pytest.mark.parametrize(
    ("case", "connected"),
    [
        ("plant-inside-building", 2),
        ("plant-beside-stray-path", 7),
        ("terrace-shared-service", 8),
        ("courtyard-building", 4),
        ("existing-pipe-overloaded", 10),
    ],
)
def test_reported_routes(cases, case, connected):
    given = arguments_of(f"reported/{case}")
    if isinstance(given.get("existing_pipes"), str):
        given["existing_pipes"] = read_geojson(cases / "reported" / case / given["existing_pipes"])
    routed = engine.route(**given)
    designed = engine.design(routed.pipes, given["consumers"], given["plant"], load_field="kw")
    assert (routed.connected, designed.feasible) == (connected, True)
    assert_the_design_agrees(routed, designed)
