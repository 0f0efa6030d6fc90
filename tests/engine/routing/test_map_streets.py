"""Streets as OpenStreetMap has them: classes, levels and squares."""

import json

import pytest
from pytest import approx

from helpers import box, column, house, line, problems, route, written

from heatmains import engine


def road(*points, highway="residential", **tags):
    packed = ",".join(f'"{key}"=>"{value}"' for key, value in tags.items())
    return line(*points, highway=highway, other_tags=packed or None)


def routed(streets, *consumers, **settings):
    settings = {"street_class_field": "highway", "route_goal": "length", **settings}
    return route(streets, list(consumers), max_service_m=30, **settings)


def direct_or_round(direct):
    """200 m straight on, or 300 m along ordinary streets."""
    return [direct, road((0, 0), (0, 50), (200, 50), (200, 0))]


@pytest.mark.parametrize(
    ("highway", "tags", "metres", "factor"),
    [
        ("Secondary", {}, 200, 1.4),
        ("primary", {}, 300, 1),
        ("motorway", {}, 300, 1),
        ("residential", {"bridge": "yes"}, 300, 1),
        ("residential", {"tunnel": "building_passage", "layer": -1}, 200, 1),
        (None, {"barrier": "fence"}, 300, 1),
        (None, {"power": "line"}, 300, 1),
        ("track", {}, 200, 0.8),
    ],
)
def test_classes_price_and_close(highway, tags, metres, factor):
    result = routed(direct_or_round(road((0, 0), (200, 0), highway=highway, **tags)), house(200, 0))
    assert (result.trench_m, set(column(result.pipes, "lay_factor"))) == (approx(metres), {factor})
    assert not problems(result, "bad_geometry")


def test_the_cost_field_multiplies_and_unknown_classes_get_one_finding():
    classes = ("tertiary", "trail", "alley")
    streets = [line((n * 50, 0), (n * 50 + 50, 0), highway=c, f=2) for n, c in enumerate(classes)]
    result = routed(streets, house(150, 0), cost_field="f")
    price = sum(pipe["lay_factor"] * pipe["length_m"] for pipe in result.pipes.rows)
    (found,) = problems(result, "unknown_class")
    assert (price, "trail, alley" in found["message"]) == (approx(50 * 2.4 + 100 * 2), True)


def test_a_fence_along_a_street_does_not_close_it():
    streets = [road((0, 0), (200, 0), highway=None, barrier="fence"), road((0, 0), (200, 0))]
    assert routed(streets, house(200, 0)).trench_m == approx(200)


def test_an_own_table(tmp_path):
    streets = direct_or_round(road((0, 0), (200, 0), highway="service"))
    path = written(tmp_path, "Class;Factor\nservice;closed\nresidential;1,5\nprimry;2\n")
    result = routed(streets, house(200, 0), street_class_file=path)
    assert (result.trench_m, set(column(result.pipes, "lay_factor"))) == (approx(300), {1.5})
    assert "no effect: primry." in problems(result, "unused_row")[0]["message"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("class\nservice", "needs the columns"),
        ("class,factor\npath,1\nPath,2", "line 3: This class occurs twice"),
        ("class,factor\npath,1\ntrack,", "line 3: Enter a class"),
        ("class,factor\npath,850", "line 2: Enter a class"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, message):
    with pytest.raises(engine.InputError, match=message):
        routed([road((0, 0), (9, 0))], house(9, 0), street_class_file=written(tmp_path, text))


def test_a_field_without_classes_is_refused():
    with pytest.raises(engine.InputError, match="gives no street a class"):
        routed([road((0, 0), (9, 0), highway=None)], house(9, 0))
    with pytest.raises(engine.InputError, match="no usable lines"):
        routed([road((0, 0), (9, 0), highway="motorway")], house(9, 0))


@pytest.mark.parametrize(
    "tags",
    [{"bridge": "viaduct"}, {"tunnel": "yes"}, {"layer": 1}, {"level": "0;-1"}, {"indoor": "yes"}],
)
def test_levels_join_at_shared_vertices_and_not_where_they_cross(tags):
    ends, beyond = [house(200, 0), house(100, 150)], road((100, 100), (100, 150))
    crossing = [road((0, 0), (200, 0)), road((100, -100), (100, 100), **tags), beyond]
    sharing = [road((0, 0), (100, 0), (200, 0)), road((100, -100), (100, 0), (100, 100), **tags)]
    assert routed(crossing, *ends).connected == 1
    assert routed([*sharing, beyond], *ends).trench_m == approx(350)
    assert routed(crossing, *ends, street_class_field=None).connected == 2


def test_the_junction_inside_a_tunnel(cases):
    folder = cases / "reported" / "junction-inside-tunnel"
    names = ("streets", "consumers", "plant")
    layers = [json.loads((folder / f"{name}.geojson").read_text()) for name in names]
    result = engine.route(*layers, load_field="kw", tunnel_field="tunnel")
    assert (result.connected, result.trench_m) == (2, approx(290 + 190 + 20))


@pytest.mark.parametrize(("tags", "connected"), [({}, 1), ({"tunnel": "yes"}, 2)])
def test_no_service_pipe_crosses_a_railway_but_a_street_does(tags, connected):
    rails = road((-500, 10), (500, 10), highway=None, railway="rail", **tags)
    streets = [road((0, 0), (200, 0), (200, 100)), rails]
    assert routed(streets, house(200, 100), house(50, 20)).connected == connected


CORNERS = ((100, -20), (160, -20), (160, 20), (100, 20), (100, -20))


@pytest.mark.parametrize(
    "square",
    [
        box(100, -20, 160, 20, highway="pedestrian"),
        road(*CORNERS, highway="pedestrian", area="yes"),
    ],
)
def test_squares_join_the_streets_that_end_at_or_in_them(square):
    at_it = [road((0, 0), (100, 0)), square, road((160, 0), (300, 0))]
    assert routed(at_it, house(300, 0)).trench_m == approx(100 + 100 + 140)
    into_it = [road((0, 0), (110, 0)), square, road((150, 0), (300, 0))]
    assert routed(into_it, house(300, 0)).trench_m == approx(100 + 100 + 140)
    within = [road((0, 0), (100, 0)), square, road((105, 0), (130, 0))]
    assert routed(within, house(130, 0)).trench_m == approx(130)


def test_a_layer_of_squares_alone():
    result = route([box(0, 0, 100, 50), box(100, 0, 200, 50)], [house(200, 50)])
    assert result.trench_m == approx(250)
