"""The pressure profile in each state that was checked."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import towns
from helpers import design, house, line, point, problems, simulate
from meshes import random_mesh

from heatmains.engine.base.units import BAR
from heatmains.engine.findings.state_names import StateName
from heatmains.engine.jobs import JOBS
from heatmains.engine.results.profile import Profiles


@pytest.fixture
def outcomes(monkeypatch):
    found = []
    for name in ("design", "simulate"):
        job = JOBS[name]
        noting = lambda outcome, job=job: found.append(outcome) or job.numbers(outcome)  # noqa: E731
        monkeypatch.setitem(JOBS, name, replace(job, numbers=noting))
    return found


def chain():
    pipes = [line((0, 0, 0), (3000, 0, 25), (6000, 0, -10), dn=100), line((0, 0, 0), (0, 200, 0))]
    houses = [house(6000, 0, -10, kw=1500), house(0, 200, 0)]
    stations = [point(2000, 0, kind="booster"), point(4500, 0, kind="exchanger")]
    return design(pipes, houses, point(0, 0, 0), stations=stations, dn_field="dn")


def two_plants():
    pipes = [line((0, y, 0), (900, y, z)) for y, z in ((0, 30), (500, -30))]
    return design(pipes, [house(900, 0, 30), house(900, 500, -30)], [point(0, 0), point(0, 500)])


def mesh():
    return simulate(*random_mesh(1), plant_flow_field="feeds")


@pytest.mark.parametrize("run", [chain, two_plants, mesh])
def test_each_state_is_kept_to_a_millibar(outcomes, run):
    run()
    (outcome,) = outcomes
    profiles = Profiles.from_arrays(Profiles.of(outcome).arrays())
    for subnet, states in zip(outcome.network.subnets, outcome.states):
        for state in states:
            pressures = state.hydraulics.along_pipes()
            wanted = np.maximum((pressures.supply, pressures.back), 0)
            for consumer in subnet.consumer_rows:
                if (profile := profiles.to(consumer, state.name)) is None:
                    continue
                for xy, *drawn in zip(profile.xy, profile.supply, profile.back):
                    there = (subnet.pipes.paths.xy == xy).all(axis=1)
                    assert abs(wanted[:, there].T - drawn).max(axis=1).min() < 1e-3 * BAR


def test_against_closed_valves_the_profile_is_the_sum_of_the_heads(outcomes):
    flat_curve = {"rated_m3h": 100, "rated_bar": 4.999, "shut_bar": 5}
    stations = [point(x, 0, kind="booster", side="supply", **flat_curve) for x in (2000, 4000)]
    pipes = [line((0, 0), (6000, 0), dn=125), line((0, 0), (0, 100), dn=50)]
    given = {"stations": stations, "pump_head_bar": 5, "holding_pressure_bar": 3}
    result = simulate(pipes, [house(0, 100), house(6000, 0, kw=2000)], **given)
    profiles, state = Profiles.of(outcomes[0]), StateName("full_speed_closed")
    assert profiles.critical_in(state, consumer=0) == 1
    profile = profiles.to(1, state)
    at = np.interp((1000, 3000, 5000), profile.distance, profile.supply) / BAR
    assert at == approx((8, 13, 18), abs=0.01) and profile.back / BAR == approx(3, abs=0.01)
    found = next(
        each for each in problems(result, "needs_protection") if each["state"] == state.key
    )
    assert profiles.consumer_beyond(np.add(found["xy"], towns.ORIGIN)) == 1


def test_the_way_through_a_place_is_not_that_to_the_nearest_consumer(outcomes):
    pipes = [line((0, 0), (1000, 0)), line((0, 0), (0, 30), (500, 30))]
    design(pipes, [house(500, 30), house(1000, 0)])
    profiles, place = Profiles.of(outcomes[0]), np.add((990, 0), towns.ORIGIN)
    assert profiles.consumer_beyond(place) == 1
    pipes = [line((0, 0), (500, 0), (1000, 0)), pipes[1]]
    design(pipes, [house(500, 30), house(1000, 0)])
    profiles, place = Profiles.of(outcomes[1]), np.add((500, 0), towns.ORIGIN)
    assert (profiles.consumer_nearest(place), profiles.consumer_beyond(place)) == (0, 1)
