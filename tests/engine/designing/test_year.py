import numpy as np
import pytest
from pytest import approx

from helpers import column, design, house, line, plain_settings, written

from heatmains.engine import InputError
from heatmains.engine.costs.discounting import present_value_factor
from heatmains.engine.media.hot_water.year import heating_year
from heatmains.engine.operating.circuit.year import load_curve
from heatmains.engine.physics import radiators

SHAN = {
    "design_outdoor_c": -21,
    "mean_outdoor_c": -7.6,
    "heating_limit_c": 5,
    "heating_days": 169,
    "indoor_temp_c": 18,
    "min_load_pct": 0,
    "supply_temp_c": 120,
    "return_temp_c": 60,
}
REGULATIONS = ("constant_flow", "stepped_flow", "constant_difference", "constant_supply")
PIPE, HOUSE = [line((0, 0), (800, 0))], [house(800, 0, kw=500)]


@pytest.mark.parametrize(
    ("approach", "error_pct"),
    [(0.001, -78.1), (0.01, -53.4), (0.1, -19.1), (0.3, -5.79), (0.5, -1.97), (0.9, -0.0462)],
)
def test_phetteplace_table_2(approach, error_pct):
    geometric, logarithmic = (
        radiators.mean_excess(1, approach, m) for m in ("geometric", "logarithmic")
    )
    assert 100 * (geometric / logarithmic - 1) == approx(error_pct, rel=0.003)


@pytest.mark.parametrize(
    ("supply", "load", "geometric", "logarithmic"),
    [(100, 1, 63.75, 62.75), (100, 0.5, 35.06, 31.09), (100, 0.1, 21.27, 20.03),
     (95, 0.7, 46.96, 44.55), (90, 1, 70, 70), (90, 0.4, 32.21, 28.68), (85, 0.9, 65.79, 65.75),
     (80, 0.8, 61.38, 61.29), (80, 0.3, 29.15, 26.07)],
)  # fmt: skip
def test_phetteplace_table_3(supply, load, geometric, logarithmic):
    for model, expected in (("geometric", geometric), ("logarithmic", logarithmic)):
        mean = np.array(radiators.mean_excess(70, 50, model) * load ** (1 / 1.3))
        assert 20 + radiators.return_at_supply(mean, supply - 20, model) == approx(
            expected, abs=0.03
        )


def test_sine_has_phetteplaces_full_load_hours():
    assert load_curve(plain_settings(load_curve="sine", min_load_pct=15)).full_load_hours == approx(
        5037
    )


def test_shans_annual_consumption():
    """Of a whole network, whose peak is 637.5 MW."""
    gigajoules = 637.5 * load_curve(plain_settings(**SHAN)).full_load_hours * 3.6
    assert gigajoules == approx(6.177e6, rel=0.015)
    assert gigajoules == approx(6.153e6, rel=0.001)


@pytest.mark.parametrize("model", ["geometric", "logarithmic"])
def test_shans_order_of_the_regulation_modes(model):
    sized = [line((0, 0), (800, 0), dn=100)]
    losses = [
        design(
            sized, HOUSE, dn_field="dn", regulation=mode, return_model=model, **SHAN
        ).heat_loss_mwh_a
        for mode in REGULATIONS
    ]
    assert (np.diff(losses) > 0).all()


@pytest.mark.parametrize("model", ["geometric", "logarithmic", "fixed"])
@pytest.mark.parametrize("mode", REGULATIONS)
def test_each_regulation_keeps_its_promise(mode, model):
    year = heating_year(plain_settings(regulation=mode, return_model=model))
    cooling, load = year.supply_c - year.return_c, year.curve.load
    assert year.flow * cooling == approx(30 * load)
    assert (year.supply_c[0], year.return_c[0], year.flow[0]) == approx((80, 50, 1))
    kept, value = {
        "constant_flow": (year.flow, 1),
        "stepped_flow": (year.flow, np.where(load > 0.75, 1, 0.75)),
        "constant_difference": (cooling, 30),
        "constant_supply": (year.supply_c, 80),
    }[mode]
    assert kept == approx(value)


def test_the_plant_does_not_go_below_its_lowest_supply():
    year = heating_year(plain_settings(regulation="constant_flow", plant_min_supply_c=65))
    assert year.supply_c.min() == 65
    assert year.flow[-1] < 0.2


def test_a_supply_too_low_for_the_radiators_is_refused():
    with pytest.raises(InputError, match=r"70 °C is too low for radiators designed for 90/70"):
        design(PIPE, HOUSE, supply_temp_c=70, radiator_supply_c=90, radiator_return_c=70)


def hourly(folder, header, values, **more):
    path = written(folder, "\n".join([header, *values]), "year.csv")
    return load_curve(plain_settings(load_curve="hourly", hourly_file=path, **more))


def test_hourly_loads_and_temperatures(tmp_path):
    assert hourly(
        tmp_path, "Load [kW]", ["400,5"] * 760 + ["200,25"] * 8000
    ).full_load_hours == approx(4760)
    cold, mild, warm = (["1;-14"] * 760, ["2;3,0"] * 4000, ["3;25"] * 4000)
    curve = hourly(tmp_path, "Stunde;Außentemperatur", cold + mild + warm, min_load_pct=0)
    assert (curve.full_load_hours, curve.hours.sum()) == approx((760 + 2000, 4760))


@pytest.mark.parametrize(
    ("values", "message"),
    [(["5"] * 100, "has 100 rows"), (["5"] * 8759 + ["-999"], "line 8761.*implausible"),
     (["5"] * 9 + ["cold"] + ["5"] * 8750, "line 11.*“cold”")],
)  # fmt: skip
def test_a_bad_hourly_file_is_refused(tmp_path, values, message):
    with pytest.raises(InputError, match=message):
        hourly(tmp_path, "temperature", values)


def test_price_escalation_is_the_sum_of_its_years():
    assert present_value_factor(0.04, 30, 0.02) == approx(
        sum((1.02 / 1.04) ** n for n in range(1, 31))
    )
    assert present_value_factor(0.03, 30, 0.03) == 30


@pytest.mark.parametrize("catalogue", ["steel_series1", "steel_twin"])
def test_the_energy_balance_closes(catalogue):
    pipes = [*PIPE, line((400, 0), (400, 300))]
    result = design(pipes, [*HOUSE, house(400, 300, kw=20)], diversity="none", catalogue=catalogue)
    assert result.plant_heat_kw == approx(520 + sum(column(result.pipes, "loss_kw")), rel=1e-9)
    lost = sum(column(result.pipes, "loss_mwh_a"))
    assert result.production_mwh_a == approx(sum(column(result.consumers, "heat_mwh_a")) + lost)
    assert result.loss_pct == approx(100 * lost / result.production_mwh_a)
    assert result.density_mwh_m == approx(result.heat_sold_mwh_a / 1100)


def test_supply_and_return_exchange_heat_as_the_exact_solution_says(tmp_path):
    from scipy.linalg import expm

    text = "name,dn,inner_mm,roughness_mm,u11,u22,u12,cost_per_m\nT,25,28,0.05,0.18,0.18,0.06,1"
    result = design(PIPE, [house(800, 0, kw=40)], catalogue_file=written(tmp_path, text))
    along = expm(np.array([[-0.18, 0.06], [-0.06, 0.18]]) * 800 / (40e3 / 30))
    at_house = along[0] - along[1]  # supply less return there, which is 30 K
    back = (30 - at_house[0] * 72) / at_house[1]
    assert result.consumers.rows[0]["t_s_c"] == approx(8 + along[0] @ (72, back), abs=0.05)
    assert result.nodes.rows[0]["t_r_c"] == approx(8 + back, abs=0.05)


def test_supply_temperature_is_checked_at_peak_and_at_the_lowest_load():
    far = [house(800, 0, kw=100)]
    consumer = design(PIPE, far).consumers.rows[0]
    assert consumer["t_s_low_c"] < 50 < 70 < consumer["t_s_c"] < 79
    for lowest, severity, feasible in ((60, "warning", True), (79, "error", False)):
        result = design(PIPE, far, min_supply_temp_c=lowest)
        assert (result.problems.rows[0]["code"], result.problems.rows[0]["severity"]) == (
            "low_temp",
            severity,
        )
        assert (result.feasible, result.consumers.rows[0]["status"]) == (feasible, "low_temp")
