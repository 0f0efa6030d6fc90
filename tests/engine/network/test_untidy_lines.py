"""Lines as planners draw them."""

import numpy as np
import pytest
from pyproj import Transformer
from pytest import approx

import towns
from helpers import box, column, design, feature, fingerprint, house, line, placed, point, problems

MAIN, BRANCH = line((0, 0), (200, 0)), line((100, 0), (100, 80))
HOUSES = [house(200, 0, kw=300), house(100, 80, kw=120)]


def clean():
    return fingerprint(design([line((0, 0), (100, 0)), line((100, 0), (200, 0)), BRANCH], HOUSES))


@pytest.mark.parametrize(
    ("pipes", "finding"),
    [
        ([MAIN, BRANCH], None),
        ([line((100, 80), (100, 0)), line((200, 0), (0, 0))], None),
        (
            [feature("MultiLineString", [p["geometry"]["coordinates"] for p in (MAIN, BRANCH)])],
            None,
        ),
        ([line((0, 0), (0, 0), (50, 0), (50, 0), (200, 0)), BRANCH], None),
        ([MAIN, line((100, 0.5), (100, 80))], "snapped"),
        ([MAIN, line((100, -0.5), (100, 80))], "snapped"),
        ([line((0, 0), (59.8, 0)), line((60.2, 0), (200, 0)), BRANCH], "snapped"),
        ([line((0, 0), (60.3, 0)), line((60, 0), (200, 0)), BRANCH], "duplicate"),
        (
            [line((0, 0), (60, 0)), line((60, 0), (60.2, 0)), line((60.2, 0), (200, 0)), BRANCH],
            None,
        ),
        ([MAIN, MAIN, BRANCH], "duplicate"),
        ([MAIN, line((200, 0.1), (0, 0.2)), BRANCH], "duplicate"),
        ([line((0, 0), (130, 0)), line((70, 0), (90, 0), (200, 0)), BRANCH], "duplicate"),
        ([MAIN, BRANCH, line((100, 10), (100, 50))], "duplicate"),
        ([MAIN, BRANCH, feature(None, None)], "bad_geometry"),
        ([MAIN, BRANCH, feature("LineString", [])], "bad_geometry"),
        ([MAIN, BRANCH, line((30, 0), (30, 0))], "bad_geometry"),
        ([MAIN, BRANCH, point(5, 5)], "bad_geometry"),
        (
            [MAIN, BRANCH, feature("LineString", [placed((1, 1)), [float("nan"), 0]])],
            "bad_geometry",
        ),
    ],
)
def test_the_same_design_as_the_clean_layers(pipes, finding):
    result = design(pipes, HOUSES, advice=False)
    assert fingerprint(result) == approx(clean(), rel=1e-6)
    assert set(column(result.problems, "code")) == {"flat", "high_gradient", finding} - {None}


@pytest.mark.parametrize("offset", np.linspace(0, 1, 9))
def test_snapping_does_not_depend_on_rounding(offset):
    pipes = [line((0, 0), (60 + offset, 0)), line((60.35 + offset, 0.35), (200, 0)), BRANCH]
    assert design(pipes, HOUSES).connected == 2


def test_short_pipes_do_not_chain_into_one_point():
    stops = np.arange(0, 30.1, 0.3)
    result = design([line((a, 0), (b, 0)) for a, b in zip(stops, stops[1:])], [house(30, 0)])
    assert (len(result.pipes), result.trench_m) == (100, approx(30))


@pytest.mark.parametrize("miss", [0.1, 0.45])
def test_a_row_of_near_misses_does_not_chain(miss):
    xs = 50 + 0.4 * np.arange(20)
    fan = [line((x, miss), (54 + 20 * (x - 54), 30)) for x in xs]
    result = design([MAIN, *fan], [house(54 + 20 * (x - 54), 30) for x in xs])
    starts = [f["geometry"]["coordinates"][0] for f in result.pipes.__geo_interface__["features"]]
    moved = [
        np.hypot(*np.subtract(start, placed((xs[row["src_fid"] - 1], miss))))
        for start, row in zip(starts, result.pipes.rows)
        if row["src_fid"] and row["role"] == "service"
    ]
    assert result.connected == 20
    assert max(moved) <= 1.03


def test_pipes_that_cross_are_not_joined():
    result = design([MAIN, line((100, -50), (100, 80))], HOUSES)
    assert problems(result, "crossing")[0]["xy"] == approx((100, 0))
    assert column(result.consumers, "status") == ["ok", "unconnected"]
    joined = design(
        [line((0, 0), (100, 0), (200, 0)), line((100, -50), (100, 0), (100, 80))], HOUSES
    )
    assert (joined.connected, problems(joined, "crossing")) == (2, [])


def test_each_gap_is_shown_with_its_width():
    pipes = [MAIN, line((100, 2), (100, 40)), line((100, 43), (100, 80))]
    result = design(pipes, HOUSES)
    gaps = [p for p in problems(result, "unconnected") if p["layer"] == "pipes"]
    assert [(*g["xy"], g["value"], g["src_fid"]) for g in gaps] == [
        (100, 1, 2, 1),
        (100, 41.5, 3, 2),
    ]
    assert column(result.pipes, "status") == ["ok", "unconnected", "unconnected"]
    assert (result.connected, result.unconnected, result.feasible) == (1, 1, True)


def test_a_loop_opens_where_the_two_ways_meet():
    corners = [(0, 0), (100, 0), (100, 60), (0, 80), (0, 0)]
    result = design(
        [line(a, b) for a, b in zip(corners, corners[1:])], [house(100, 60), house(0, 80)]
    )
    (opened,) = [pipe for pipe in result.pipes.rows if pipe["status"] == "open"]
    assert (opened["src_fid"], opened["flow_kg_s"], result.trench_m) == (2, 0, approx(240))
    side = np.hypot(100, 20)
    assert problems(result, "open")[0]["xy"][0] == approx(100 * (side + 80) / 2 / side)


def test_a_dead_end_stays_as_idle():
    result = design([MAIN, BRANCH], HOUSES[:1])
    assert [(p["status"], p["flow_kg_s"], p["cost"]) for p in result.pipes.rows][-1] == (
        "idle",
        0,
        0,
    )
    assert (problems(result, "idle")[0]["value"], result.trench_m) == (80, 200)


def test_each_plant_feeds_what_is_nearest_along_the_pipes():
    houses = [house(50, 0, kw=100), house(90, 0, kw=100), house(120, 0, kw=40)]
    result = design([MAIN], houses, [point(0, 0), point(200, 0), point(0, 900)], diversity="none")
    plants = [node["node_id"] for node in result.nodes.rows if node["kind"] == "plant"]
    assert [p["load_kw"] for p in result.pipes.rows if p["from_node"] in plants] == [200, 40]
    assert sum(column(result.consumers, "critical")) == 2
    assert (problems(result, "open")[0]["xy"], problems(result, "plant_unused")[0]["src_fid"]) == (
        (100, 0),
        2,
    )


def test_a_consumer_off_the_pipes_gets_a_service_pipe_to_a_reachable_one():
    stray = line((40, 45), (80, 45))
    result = design([MAIN, stray], [house(60, 40), house(60, 40), house(150, 101)])
    (service,) = [pipe for pipe in result.pipes.rows if pipe["role"] == "service"]
    assert (service["length_m"], service["consumers"], service["load_kw"], service["src_fid"]) == (
        40,
        2,
        100,
        None,
    )
    assert [p["value"] for p in problems(result, "unconnected") if p["layer"] == "consumers"] == [
        101
    ]


def test_buildings_are_served_at_the_wall_and_keep_their_shape():
    buildings = [box(50, 12, 70, 30, kw=40, use="shop"), box(190, -10, 220, 10, kw=40, use="hall")]
    result = design([MAIN], buildings, box(-30, -10, -8, 10))
    added = [
        f for f in result.pipes.__geo_interface__["features"] if f["properties"]["src_fid"] is None
    ]
    assert sorted(f["geometry"]["coordinates"] for f in added) == [
        [placed((-8, 0)), placed((0, 0))],
        [placed((60, 0)), placed((60, 12))],
    ]
    assert [f["geometry"] for f in result.consumers.__geo_interface__["features"]] == [
        b["geometry"] for b in buildings
    ]
    assert (column(result.consumers, "use"), result.trench_m) == (["shop", "hall"], 220)


def test_two_service_pipes_may_run_side_by_side():
    services = [line((100, 0), (100, 30)), line((100, 0), (100.2, 60))]
    result = design([line((0, 0), (100, 0)), *services], [house(100, 30), house(100.2, 60)])
    assert result.trench_m == approx(190, abs=0.01)


def test_a_given_length_is_shared_among_a_features_pipes():
    result = design(
        [line((0, 0), (200, 0), m="300 m"), line((100, 0), (100, 80), m=None)],
        HOUSES,
        length_field="m",
    )
    assert sorted(column(result.pipes, "length_m")) == approx([80, 150, 150])


def test_a_fixed_size_survives_a_copy_and_a_conflict_is_told():
    sized = [line((0, 0), (200, 0), dn=dn) for dn in (None, "DN 100", 80)]
    result = design(sized, HOUSES[:1], dn_field="dn")
    assert column(result.pipes, "dn") == [100]
    assert [p["src_fid"] for p in problems(result, "duplicate") if p["severity"] == "warning"] == [
        2
    ]


def test_an_earlier_result_gives_the_same_design_and_no_doubled_fields():
    first = design(
        [line((0, 0), (200, 0), cost="mine", DN=5)], [*HOUSES, house(30, 20, status="let")]
    )
    again = design(first.pipes, first.consumers)
    assert fingerprint(again) == approx(fingerprint(first))
    assert again.pipes.rows[0].keys() == first.pipes.rows[0].keys()
    assert (again.pipes.rows[0]["in_cost"], again.pipes.rows[0]["in_DN"]) == ("mine", 5)
    assert again.consumers.rows[2]["in_status"] == "let"


def _split(lines, random):
    cuts = [a + random.uniform(0.2, 0.8) * (b - a) for a, b in lines]
    return [np.array(half) for (a, b), cut in zip(lines, cuts) for half in ((a, cut), (cut, b))]


def _merged(lines, random):
    merged = []
    for each in lines:
        if merged and (merged[-1][-1] == each[0]).all() and random.random() < 0.8:
            merged[-1] = np.vstack((merged[-1], each[1:]))
        else:
            merged.append(each)
    return merged


def _jittered(lines, random):
    return [each + random.uniform(-0.15, 0.15, each.shape) * (1, 1, 0) for each in lines]


CHANGES = {
    "flip": lambda lines, random: [each[:: random.choice((1, -1))] for each in lines],
    "shuffle": lambda lines, random: [lines[index] for index in random.permutation(len(lines))],
    "split": _split,
    "merge": _merged,
    "duplicate": lambda lines, random: lines + _split(lines[::3], random) + lines[::4],
    "jitter": _jittered,
    "all": lambda lines, random: CHANGES["shuffle"](
        _jittered(CHANGES["duplicate"](lines, random), random), random
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("change", CHANGES)
def test_redrawing_a_town_leaves_its_design(change, seed):
    town = towns.piped_town(90, relief=20, seed=seed)
    lines = [np.array(each["geometry"]["coordinates"]) for each in town.lines["features"]]
    redrawn = [
        feature("LineString", each.tolist())
        for each in CHANGES[change](lines, np.random.default_rng(seed))
    ]
    before, after = (design(pipes, town.consumers, town.plant) for pipes in (town.lines, redrawn))
    if change in ("jitter", "all"):  # the lengths really change, by centimetres
        assert after.connected == before.connected
        assert (after.trench_m, after.life_cycle_cost) == approx(
            (before.trench_m, before.life_cycle_cost), rel=0.004
        )
    else:
        assert fingerprint(after) == approx(fingerprint(before), rel=1e-6)


@pytest.mark.parametrize(
    "crs", ["EPSG:4326", "EPSG:3857", "+proj=utm +zone=32 +ellps=GRS80 +units=us-ft"]
)
def test_reprojecting_a_town_leaves_its_design(crs):
    town = towns.piped_town(90, relief=20)
    move = Transformer.from_crs(towns.CRS, crs, always_xy=True).transform
    lines = [np.array(each["geometry"]["coordinates"]) for each in town.lines["features"]]
    moved = [
        feature("LineString", [[*move(x, y), z] for x, y, z in each.tolist()]) for each in lines
    ]
    result = design(
        {"type": "FeatureCollection", "crs": crs, "features": moved}, town.consumers, town.plant
    )
    # UTM's own scale is 0.9996 here, and friction follows the length.
    assert fingerprint(result) == approx(fingerprint(design(*vars(town).values())), rel=5e-4)
    assert result.pipes.__geo_interface__["features"][0]["geometry"]["coordinates"][0][
        :2
    ] == approx(move(*town.plant["features"][0]["geometry"]["coordinates"][:2]), rel=1e-9)


@pytest.mark.parametrize("seed", range(25))
def test_in_any_scribble_each_consumer_is_connected_or_listed(seed):
    random = np.random.default_rng(seed)

    def grid(count):
        return random.integers(0, 7, (count, 2)) * 20 + random.choice((0, 0, 0.2, -0.4), (count, 2))

    pipes = [line((0, 0), (60, 60)), *(line(*grid(random.integers(2, 5))) for _ in range(14))]
    houses = [
        house(60, 60),
        *(
            house(*xy, kw=kw)
            for xy, kw in zip(grid(12) * 1.3, random.integers(-1, 30, 12).tolist())
        ),
    ]
    result = design(pipes, houses, max_service_m=25, diversity="none")
    listed = {
        p["src_fid"]
        for p in result.problems.rows
        if p["layer"] == "consumers" and p["severity"] != "info"
    }
    served = [row for row in result.consumers.rows if row["node_id"]]
    assert {row["src_fid"] for row in served} | listed == set(range(13))
    assert result.plant_flow_kg_s == approx(sum(row["flow_kg_s"] for row in served))
    for node in column(result.nodes, "node_id")[1:]:
        flows = [
            p["load_kw"] * ((p["to_node"] == node) - (p["from_node"] == node))
            for p in result.pipes.rows
        ]
        assert sum(flows) == approx(
            sum(row["load_kw"] for row in served if row["node_id"] == node), abs=1e-9
        )
    told = {p["src_fid"] for p in result.problems.rows if p["layer"] == "pipes"}
    assert set(column(result.pipes, "src_fid")) | told >= set(range(15))
