"""A standby plant in a simulation, and in the failures against simulations with that pipe shut."""

import pytest
from pytest import approx

from helpers import column, house, line, point, problems, simulate

FIELDS = {"plant_capacity_field": "kw", "plant_standby_field": "standby", "diversity": "none"}
HOUSES = [house(300, 0, kw=300), house(600, 0, kw=200)]


def run(main_kw, standby_kw, shut=None, last_dn=80, ring=False, **settings):
    pipes = [
        line((300 * n, 0), (300 * n + 300, 0), dn=dn, shut=n == shut)
        for n, dn in enumerate((80, 80, last_dn))
    ]
    pipes += [line((300, 0), (450, 90), (600, 0), dn=50, shut=False)] * ring
    plants = [point(0, 0, kw=main_kw, standby=None), point(900, 0, kw=standby_kw, standby="yes")]
    return simulate(pipes, HOUSES, plants, closed_field="shut", **FIELDS, **settings)


def cut_kw(result):
    return [row["cut_kw"] for row in sorted(result.pipes.rows, key=lambda row: row["src_fid"])]


def test_it_feeds_nothing_while_the_others_meet_the_load():
    result = run(600, 2000)
    assert column(result.plants, "control") == ["worst_point", "standby"]
    assert column(result.plants, "heat_kw") == approx([result.plant_heat_kw, 0])
    assert result.feasible and not problems(result, "plant_assumed")


def test_it_holds_the_pressure_for_a_stopped_plant():
    result = run(0, 600)
    assert (result.feasible, column(result.plants, "src_fid")) == (True, [1])
    assert problems(result, "standby")[0]["value"] == approx(result.plant_heat_kw)
    assert problems(run(0, 400), "plant_capacity")


@pytest.mark.parametrize(("main_kw", "load"), [(350, 100), (150, 50)])
def test_it_feeds_what_the_others_lack_within_its_capacity(main_kw, load):
    enough, small = (run(main_kw, kw, load_pct=load) for kw in (600, 50))
    assert enough.feasible and enough.plants.rows[0]["heat_kw"] == approx(main_kw, rel=1e-3)
    assert problems(small, "plant_capacity")
    assert small.plants.rows[1]["heat_kw"] == approx(50, rel=1e-3)


@pytest.mark.parametrize("ring", [False, True])
@pytest.mark.parametrize(("last_dn", "lost"), [(80, 0), (32, 500)])
def test_a_failure_cuts_off_those_whom_it_cannot_reach(last_dn, lost, ring):
    given = {"last_dn": last_dn, "ring": ring, "pump_head_bar": 2.5}
    assert cut_kw(run(None, 600, **given))[0] == lost
    left = run(None, 600, shut=0, **given).consumers.rows
    assert sum(row["load_kw"] for row in left if row["lack_pct"]) == lost


def test_a_failure_cuts_off_what_its_capacity_cannot_meet():
    result = run(None, 250, pump_head_bar=2.5)
    assert cut_kw(result) == approx([500 * (1 - 250 / result.plant_heat_kw), 0, 0])
