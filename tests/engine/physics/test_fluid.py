import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from heatmains.engine.physics import friction, water
from heatmains.engine.physics.diversity import diversity
from heatmains.engine.physics.expansion import steel_strain


@pytest.mark.parametrize("t", range(5, 201, 5))
def test_water_follows_iapws(t):
    boiling = IAPWS97(T=t + 273.15, x=0)
    liquid = IAPWS97(T=t + 273.15, P=max(1.0, boiling.P + 0.1))
    assert water.density(t) == approx(liquid.rho, rel=1e-3)
    assert water.heat_capacity(t) == approx(liquid.cp * 1e3, rel=1e-3)
    assert water.vapour_pressure(t) == approx(boiling.P * 1e6, rel=1e-3)
    assert water.viscosity(t) == approx(liquid.mu, rel=1e-2)


def test_enthalpy_differences_follow_iapws():
    hot, cold = (IAPWS97(T=t + 273.15, P=1.0).h * 1e3 for t in (120, 55))
    assert water.enthalpy(120) - water.enthalpy(55) == approx(hot - cold, rel=1e-3)


@pytest.mark.parametrize("roughness", [0, 1e-6, 1e-4, 1e-2, 5e-2])
def test_colebrook_solves_its_equation(roughness):
    reynolds = np.geomspace(2300, 1e8, 40)
    root = friction.colebrook(reynolds, roughness) ** -0.5
    assert root == approx(-2 * np.log10(roughness / 3.7 + 2.51 * root / reynolds), rel=1e-9)


def test_laminar_flow_follows_hagen_and_poiseuille():
    flow, bore = 0.005, 0.0217
    expected = 128 * water.viscosity(50) * flow / water.density(50) / (np.pi * bore**4)
    assert friction.gradient(water.WATER, flow, bore, 5e-5, 50) == approx(expected)


@pytest.mark.parametrize(("bore", "gradient"), [(0.2027, 364), (0.2545, 114), (0.3032, 47)])
def test_power_law_gives_phetteplaces_corrected_table_1(bore, gradient):
    assert friction.gradient(water.WATER, 100, bore, 5e-5, 120, "power_law") == approx(
        gradient, rel=0.01
    )


@pytest.mark.parametrize("model", ["winter", "simple"])
def test_diversity_starts_at_one_and_falls(model):
    factors = diversity(np.arange(1, 500), model)
    assert factors[0] == 1
    assert (np.diff(factors) < 0).all()


# Guyer's Table 9: °F of warming, and inches per 100 feet
@pytest.mark.parametrize(
    ("fahrenheit", "inches"),
    [(10, 0.075), (50, 0.374), (100, 0.755), (150, 1.145), (200, 1.545), (250, 1.955),
     (270, 2.132), (300, 2.376), (360, 2.892), (400, 3.245)],
)  # fmt: skip
def test_steel_expands_as_in_table_9(fahrenheit, inches):
    assert steel_strain(fahrenheit / 1.8) * 1200 == approx(inches, rel=0.02)
