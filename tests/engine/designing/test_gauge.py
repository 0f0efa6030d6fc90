"""Gauge pressures of gas, air and steam, above the air at the site's altitude."""

import pytest
from pytest import approx

from helpers import column, house, line, point
from towns import CRS

from heatmains import engine

AIR_BAR = {0: 1.01325, 1000: 0.89875, 1500: 0.84556}  # ISO 2533


def one_pipe(job, z, kw=415, dn=50, rise=0, cells=(), **settings):
    pipes = [line((0, 0, z), (500, 0, z + rise), dn=dn)]
    houses = [house(500, 0, kw=kw, **dict(cells))]
    settings.update(load_field="kw", dn_field="dn", fittings_pct=0)
    return getattr(engine, job)(pipes, houses, point(0, 0), CRS, **settings)


@pytest.mark.parametrize("job", ["gas", "simulate"])
@pytest.mark.parametrize(("z", "mbar", "passes"), [(1500, 16.3, False), (0, 21.8, True)])
def test_thin_gas_loses_more(job, z, mbar, passes):
    result = one_pipe(job, z, medium="gas", plant_gauge_bar=0.05)
    assert result.least_gauge_mbar == approx(mbar, abs=0.1)  # by pandapipes
    assert result.feasible is passes
    assert column(result.consumers, "need_bar") == approx([AIR_BAR[z] + 0.021], abs=1e-5)


@pytest.mark.parametrize("unit", ["kW", "kg/h"])
def test_steam_is_as_with_the_same_absolute_pressures(unit):
    gauge = one_pipe("steam", 1500, dn=None, load_unit=unit, plant_gauge_bar=1, min_gauge_bar=0.6)
    absolute = {"plant_pressure_bar": 1 + AIR_BAR[1500], "min_consumer_bar": 0.6 + AIR_BAR[1500]}
    same = one_pipe("steam", 1500, dn=None, load_unit=unit, **absolute)
    figures = {name: each for name, each in same.numbers.items() if isinstance(each, float)}
    # Absolute pressures are read against the air of sea level.
    assert gauge.least_gauge_bar - figures.pop("LEAST_GAUGE_BAR") == approx(
        1.01325 - AIR_BAR[1500], abs=1e-4
    )
    assert {name: gauge.numbers[name] for name in figures} == approx(figures, rel=1e-5)


@pytest.mark.parametrize(("job", "medium"), [("gas", "gas"), ("gas", "air"), ("steam", "steam")])
def test_a_least_pressure_is_above_the_air_at_the_consumer(job, medium):
    given = {"medium": medium, "load_unit": "kg/h", "plant_gauge_bar": 4, "min_gauge_bar": 3}
    result = one_pipe(job, 1000, kw=50, rise=500, **given)
    (row,) = result.consumers.rows
    # Above the plant the air has one temperature, and not the standard atmosphere's.
    assert row["need_bar"] == approx(3 + AIR_BAR[1500], abs=3e-3)
    if job == "gas":
        assert row["gauge_bar"] - row["margin_bar"] == approx(3)


@pytest.mark.parametrize(("own", "passes"), [("15 mbar", True), (0.017, False), (None, False)])
def test_a_consumer_may_have_its_own(own, passes):
    result = one_pipe("gas", 1500, cells={"p": own}, plant_gauge_bar=0.05, min_gauge_field="p")
    assert result.feasible is passes


def test_each_plant_stands_in_its_own_air():
    pipes = [line((0, 0, 0), (100, 0, 0)), line((0, 9000, 1000), (100, 9000, 1000))]
    houses, plants = [house(100, 0), house(100, 9000)], [point(0, 0), point(0, 9000)]
    result = engine.gas(pipes, houses, plants, CRS, load_field="kw", plant_gauge_bar=0.05)
    assert column(result.plants, "p_s_bar") == approx([1.06325, 0.94875], abs=1e-5)
    assert result.feasible and all(
        0.021 < each < 0.05 for each in column(result.consumers, "gauge_bar")
    )


def test_along_streets_too():
    streets = [line((0, 0, 1500), (500, 0, 1500))]
    given = {"streets": streets, "load_field": "kw", "plant_gauge_bar": 0.05}
    result = engine.gas(None, [house(490, 10, kw=415)], point(0, 0), CRS, **given)
    assert result.feasible and column(result.plants, "p_s_bar") == approx([0.89556], abs=1e-5)


@pytest.mark.parametrize(
    ("z", "given", "message"),
    [
        (1500, {"min_gauge_bar": 0.06}, r"need 0.06 bar\(g\), and the plant has only 0.05"),
        (7000, {}, "lies at 7000 m"),
    ],
)
def test_what_cannot_be_is_refused(z, given, message):
    with pytest.raises(engine.InputError, match=message):
        one_pipe("gas", z, plant_gauge_bar=0.05, **given)


def test_gas_refuses_a_gauge_need_beside_an_absolute_plant():
    with pytest.raises(engine.InputError, match="Enter PLANT_GAUGE_BAR too"):
        one_pipe("gas", 1500, plant_pressure_bar=1.06325, min_gauge_bar=0.03)
