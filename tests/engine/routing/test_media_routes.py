import numpy as np
import pytest
from pytest import approx

import towns
from helpers import CRS, OTHER_MEDIA, column, house, line, point, problems, route

from heatmains import engine
from heatmains.engine import InputError
from heatmains.engine.jobs import settings_of

COMPRESSIBLE = ["gas", "air", "steam"]
LENGTH = {"route_goal": "length"}


def of(medium, **more):
    units = {"load_unit": "m3/h"} if medium == "air" else {}
    return {"crs": CRS, "load_field": "kw", "medium": medium, **units, **more}


def designed(medium, pipes, consumers, plant=None, **more):
    job = getattr(engine, OTHER_MEDIA[medium].job)
    return job(pipes, consumers, point(0, 0) if plant is None else plant, **of(medium, **more))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_one_run_equals_a_route_and_its_design(medium, seed):
    streets, consumers, plant = vars(towns.street_town(24, 10 * seed, seed)).values()
    more = {"crs": towns.CRS}
    routed = engine.route(streets, consumers, plant, **of(medium, **more))
    apart = designed(medium, routed.pipes, routed.consumers, plant, **more)
    at_once = designed(medium, None, consumers, plant, streets=streets, **more)
    again = designed(medium, at_once.pipes, at_once.consumers, plant, **more)
    assert (routed.medium, routed.connected, at_once.feasible) == (medium, 24, True)
    for other in (apart, again):
        assert other.life_cycle_cost == approx(at_once.life_cycle_cost, rel=1e-6)
        assert sorted(column(other.pipes, "dn")) == sorted(column(at_once.pipes, "dn"))
    assert {"exist_dn", "lay_factor", "easement"} <= set(at_once.pipes.rows[0])
    assert not any(value != value for value in routed.numbers.values())
    for table in (routed.pipes, routed.consumers):
        empty = {name for name in table.rows[0] if set(column(table, name)) == {None}}
        assert empty <= {"dn", "exist_dn", "structure"}

    shortest = designed(medium, None, consumers, plant, streets=streets, **more, **LENGTH)
    assert at_once.life_cycle_cost <= shortest.life_cycle_cost * (
        1.001 if medium not in COMPRESSIBLE else 1 + 1e-9
    )


def test_air_is_routed_in_its_own_units():
    routed = route([line((0, 0), (200, 0))], [house(200, 0, kw=3)], medium="air")
    assert column(routed.pipes, "flow_m3_h") == approx([180])
    assert routed.heat_sold_mwh_a is None and "heat_mwh_a" not in routed.pipes.rows[0]


@pytest.mark.slow
@pytest.mark.parametrize("medium", COMPRESSIBLE)
def test_an_existing_pipe_stays_just_as_long_as_its_design_works(medium):
    kept = []
    for kw in np.geomspace(20, 20_000, 12):
        pipe, consumers = [line((0, 0), (900, 0), dn=50)], [house(900, 0, kw=kw)]
        plan = designed(medium, None, consumers, streets=pipe, existing_pipes=pipe)
        kept.append(column(plan.pipes, "exist_dn") == [50])
        assert plan.feasible
        assert kept[-1] == designed(medium, pipe, consumers, dn_field="dn").feasible
        assert kept[-1] != bool(problems(plan, "existing_too_small"))
    assert kept[0] and not kept[-1]


def test_only_the_bottleneck_of_existing_pipes_is_replaced():
    existing = [line((0, 0), (500, 0), dn=150), line((500, 0), (1500, 0), dn=50)]
    given = {"streets": existing, "existing_pipes": existing, "catalogue": "coated_steel"}
    plan = designed("gas", None, [house(1500, 0, kw=400)], plant_pressure_bar=1.036, **given)
    assert plan.feasible and column(plan.pipes, "exist_dn") == [150, None]
    (found,) = problems(plan, "existing_too_small")
    assert found["limit_val"] < found["value"] == approx(400)


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_an_existing_ring_stays_closed(medium):
    ring = [line((0, 0), (200, 0), (200, 100), dn=100), line((0, 0), (0, 130), (200, 100), dn=100)]
    plan = designed(medium, None, [house(200, 100)], streets=ring, existing_pipes=ring)
    assert plan.trench_m == approx(430 + np.hypot(200, 30)) and not problems(plan, "open")
    flows = [abs(each) for each in column(plan.pipes, "flow_kg_s")]
    assert min(flows) > 0.4 * plan.plant_flow_kg_s


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_a_ring_stays_closed_where_a_part_is_replaced(medium):
    corners = [(0, 0), (300, 0), (300, 200), (0, 200), (0, 0)]
    ring = [line(*side, dn=50) for side in zip(corners, corners[1:])]
    kw = {"gas": 9000, "air": 900, "steam": 3000}.get(medium, 400)
    houses = [house(300, 0, kw=kw), house(0, 200, kw=kw / 50)]
    plan = designed(medium, None, houses, streets=[line(*corners)], existing_pipes=ring)
    assert plan.feasible and plan.trench_m == approx(1000)
    assert problems(plan, "existing_too_small") and any(column(plan.pipes, "keep_ring"))
    routed = route([line(*corners)], houses, existing_pipes=ring, **of(medium))
    again = designed(medium, routed.pipes, houses)
    assert again.life_cycle_cost == approx(plan.life_cycle_cost) and not problems(again, "open")


@pytest.mark.parametrize("medium", OTHER_MEDIA)
def test_existing_pipes_between_plants_stay_or_are_named(medium):
    main = [line((0, 0), (100, 0), (300, 0), (400, 0), dn=100)]
    houses, plants = [house(100, 0), house(300, 0)], [point(0, 0), point(400, 0)]
    plan = designed(medium, None, houses, plants, streets=main, existing_pipes=main)
    is_joined = OTHER_MEDIA[medium].joins_plants
    assert plan.trench_m == approx(400 if is_joined else 200)
    assert len(problems(plan, "open")) == (not is_joined)


@pytest.mark.parametrize("medium", ["gas", "air"])
@pytest.mark.parametrize(
    "asked", [{"connect": "value"}, {"min_density_mwh_m": 1}, {"plant_capacity_field": "kw"}]
)
def test_what_a_medium_lacks_is_not_offered_and_is_refused(medium, asked):
    (key,) = asked
    assert key not in [each.key for each in settings_of("route", medium)]
    with pytest.raises(InputError, match=key.upper()):
        route([line((0, 0), (200, 0))], [house(200, 0)], medium=medium, **asked)


def test_pipes_and_streets_exclude_each_other():
    lines = [line((0, 0), (200, 0))]
    with pytest.raises(InputError, match="either pipes"):
        designed("gas", lines, [house(200, 0)], streets=lines)


@pytest.mark.parametrize(
    "job", [engine.plan, lambda s, *a, **k: engine.gas(None, *a, streets=s, **k)]
)
def test_an_unknown_size_is_blamed_on_the_existing_pipes(job):
    streets, existing = [line((0, 0), (200, 0))], [line((0, 0), (100, 0), dn=77)]
    with pytest.raises(InputError, match=r"existing_pipes.*no DN 77"):
        job(streets, [house(200, 0)], point(0, 0), CRS, existing_pipes=existing, load_field="kw")
