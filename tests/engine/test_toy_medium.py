"""Media that are defined wholly here get designed and simulated, with no edit elsewhere."""

from dataclasses import dataclass
from typing import ClassVar

import fluids
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from helpers import column, design, house, line, problems, simulate

from heatmains import engine
from heatmains.engine.base.field import Field
from heatmains.engine.catalogue.built_in import built_in
from heatmains.engine.catalogue.catalogue import load_catalogue, single_pipes
from heatmains.engine.catalogue.products import Product
from heatmains.engine.costs.economics import Economics
from heatmains.engine.findings.compressible_findings import LOW_PRESSURE
from heatmains.engine.findings.plant_findings import METER_FREEZES
from heatmains.engine.jobs import JOBS
from heatmains.engine.media.kinds import CircuitMedium, CompressibleMedium
from heatmains.engine.operating.circuit import conditions as circuit
from heatmains.engine.operating.compressible.conditions import Conditions
from heatmains.engine.physics.compressible import Fluid
from heatmains.engine.physics.heat_loss import UValues
from heatmains.engine.physics.liquid import Liquid
from heatmains.engine.physics.load_curves import sine_curve
from heatmains.engine.physics.year import OperatingYear
from heatmains.engine.results.compressible_tables import GAS_TABLES, all_numbers
from heatmains.engine.results.fields import fields_of
from heatmains.engine.results.presentation import presentation_of
from heatmains.engine.settings.medium import COMMON, OwnGroup
from heatmains.engine.settings.setting import number
from heatmains.engine.settings.shared import keys_of

AT_ONE_BAR, VISCOSITY, ROUGHNESS = 1.85, 15e-6, 2e-5  # kg/m³, Pa·s, m
BORES = {25: 0.025, 40: 0.04, 65: 0.065, 100: 0.1}


@dataclass(frozen=True)
class RealGas(Fluid):
    """Its density rises faster than its pressure."""

    exponent: float

    def density(self, p):
        return AT_ONE_BAR * (p / 1e5) ** self.exponent

    def at_density(self, density):
        return 1e5 * (density / AT_ONE_BAR) ** (1 / self.exponent)

    def potential(self, p):
        return p * self.density(p) / (1 + self.exponent)

    def at_potential(self, potential):
        power = 1 + self.exponent
        return 1e5 * (potential * power / (1e5 * AT_ONE_BAR)) ** (1 / power)

    def viscosity_at(self, p):
        return VISCOSITY


@dataclass(frozen=True)
class OwnSettings:
    density_exponent: float = number(1.05, 1, 1.5, "", "How the density follows the pressure")


class AgainstOneBar(Conditions):
    def empty_at(self, rise):
        return np.full(len(rise), 1e5)


def tubes():
    open_limits = dict.fromkeys(
        ("max_velocity", "max_pressure", "max_temp_c", "continuous_temp_c"), np.inf
    )
    bare = {"u": UValues(0, 0, 0), "layout": None, "casings": (), "foam_w_mk": np.nan}
    return [
        Product(
            name=f"Tube {dn}",
            dn=dn,
            bore=bore,
            return_bore=bore,
            boost_bore=0.0,
            roughness=ROUGHNESS,
            cost_per_m=100 + dn,
            is_steel=False,
            **open_limits,
            **bare,
        )
        for dn, bore in BORES.items()
    ]


class CarbonDioxide(CompressibleMedium):
    key, label, job = "co2", "Carbon dioxide", "design"
    own_group = OwnGroup("co2", OwnSettings, "Carbon dioxide")
    takes = COMMON | keys_of("compressible") | {"density_exponent"}
    changes: ClassVar = {
        "load_unit": {"default": "kg/s", "choices": ("kg/s",)},
        "catalogue": {"default": "tubes", "choices": ("tubes",)},
        "diversity": {"default": "none"},
        "fittings_pct": {"default": 0},
        "plant_pressure_bar": {"default": 20.0},
        "min_consumer_bar": {"default": 15.0},
        "max_velocity_m_s": {"default": 20.0},
    }
    catalogues: ClassVar = {"tubes": tubes}
    words: ClassVar = {
        "p_s_bar": "Pressure at the greenhouse",
        LOW_PRESSURE.problem: "The tomatoes go short.",
    }
    tables = GAS_TABLES
    table_fields: ClassVar = {
        "pipes": "src_fid from_node to_node length_m flow_kg_s dn product status",
        "nodes": "node_id p_s_bar",
        "consumers": "src_fid p_s_bar status",
        "plants": "src_fid flow_kg_s",
        "fittings": "kind pipe_id",
    }
    own_fields = (Field("CO2_T_H", float, "Carbon dioxide fed", "t/h"),)
    number_names = ("MEDIUM", "FEASIBLE", "INVESTMENT", "CO2_T_H")

    def energy_per_kg(self, settings):
        return 2e5  # the work of compressing it

    def conditions(self, settings):
        listed = built_in(settings.products.catalogue, self)
        fastest = settings.sizing.max_velocity_m_s
        return AgainstOneBar(
            settings=settings,
            catalogue=single_pipes(listed, settings.soil, settings.investment, fastest),
            fluid=RealGas(settings.own.density_exponent),
            least_pressure=settings.compressible.min_consumer_bar * 1e5,
        )

    def numbers(self, design):
        found = all_numbers(design)
        return {**found, "CO2_T_H": found["PLANT_FLOW_KG_S"] * 3.6}


TOY = CarbonDioxide()


def by_hand(flow, dn, length, exponent=1.05, rise=0):
    """The bar at the end of one pipe from the plant: Darcy and Weisbach, metre by metre."""
    bore = BORES[dn]
    flux = flow / (np.pi / 4 * bore**2)
    darcy = fluids.Colebrook(flux * bore / VISCOSITY, ROUGHNESS / bore)

    def gradient(_, p):
        density = AT_ONE_BAR * (p / 1e5) ** exponent
        return -darcy * flux**2 / (2 * bore * density) - density * 9.80665 * rise / length

    return solve_ivp(gradient, (0, length), [20e5], rtol=1e-10).y[0, -1] / 1e5


@pytest.mark.parametrize(("exponent", "dn"), [(1.0, 65), (1.2, 40)])
def test_it_is_designed_with_its_own_fluid_setting_and_pipes(exponent, dn):
    pipes, greenhouse = [line((0, 0), (2000, 0), m=2000)], [house(2000, 0, kw=0.3)]
    result = design(pipes, greenhouse, medium=TOY, length_field="m", density_exponent=exponent)
    assert (by_hand(0.3, 40, 2000, exponent) > 15) == (dn == 40)
    assert column(result.pipes, "product") == [f"Tube {dn}"]
    assert column(result.consumers, "p_s_bar") == approx([by_hand(0.3, dn, 2000, exponent)])
    assert result.numbers == approx(
        {"MEDIUM": "co2", "FEASIBLE": True, "INVESTMENT": 2000 * (100 + dn), "CO2_T_H": 1.08}
    )


@pytest.mark.parametrize(("rise", "within_bar"), [(0, 1e-6), (60, 1e-3)])
def test_it_is_simulated_with_a_ring(rise, within_bar):
    """On a slope a pipe's weight is that at its mean pressure: exact only for an ideal gas."""
    end = (2000, 0, rise)
    pipes = [
        line((0, 0, 0), end, dn=40, m=2000),
        line((0, 0, 0), (1000, 900, rise / 2), end, dn=65, m=2700),
    ]
    result = simulate(pipes, [house(*end, kw=0.8)], medium=TOY, length_field="m")

    def imbalance(direct):
        return by_hand(direct, 40, 2000, rise=rise) - by_hand(0.8 - direct, 65, 2700, rise=rise)

    direct = brentq(imbalance, 0.1, 0.3)
    flows = {row["dn"]: row["flow_kg_s"] for row in result.pipes.rows}
    assert flows == approx({40: direct, 65: 0.8 - direct}, rel=within_bar)
    expected = by_hand(direct, 40, 2000, rise=rise)
    assert column(result.consumers, "p_s_bar") == approx([expected], abs=within_bar)
    assert result.numbers == approx({"MEDIUM": "co2", "FEASIBLE": True, "CO2_T_H": 2.88})


def test_it_speaks_its_own_words():
    pipes, greenhouse = [line((0, 0), (2000, 0), dn=40)], [house(2000, 0, kw=0.35)]
    (problem,) = problems(simulate(pipes, greenhouse, medium=TOY), "low_pressure")
    assert "The tomatoes go short." in problem["message"]
    assert "Pressure at the greenhouse" in [each.label for each in fields_of("consumers", TOY)]


def test_its_setting_is_checked_and_foreign_ones_are_refused_or_warned_of():
    pipes, greenhouse = [line((0, 0), (200, 0))], [house(200, 0, kw=0.3)]
    with pytest.raises(engine.InputError, match="DENSITY_EXPONENT"):
        design(pipes, greenhouse, medium=TOY, density_exponent=2)
    with pytest.raises(engine.InputError, match=r"GAS_GRAVITY.*does not apply"):
        design(pipes, greenhouse, medium=TOY, gas_gravity=1.5)
    result = design(pipes, greenhouse, medium=TOY, route_goal="length")
    assert len(problems(result, "no_effect")) == 1
    assert "density_exponent" in JOBS["simulate"].keys_for(TOY)


# A liquid: kg/m³, Pa·s, J/(kg·K), Pa and °C
DENSITY, BRINE_VISCOSITY, CAPACITY, VAPOUR, FREEZING = 1070.0, 3e-3, 3400.0, 1.6e5, -25.0
WEIGHT = DENSITY * 9.80665 / 1e5  # bar a metre


class InMildAir(circuit.Conditions):
    def air_c(self, load):
        return np.full(np.shape(load), 10.0)


class Brine(CircuitMedium):
    key, label, job = "brine", "Glycol brine", "design"
    liquid = Liquid(
        density=lambda t: DENSITY + 0 * t,
        viscosity=lambda t: BRINE_VISCOSITY + 0 * t,
        heat_capacity=lambda t: CAPACITY + 0 * t,
        enthalpy=lambda t: CAPACITY * t,
        temperature=lambda h: h / CAPACITY,
        vapour_pressure=lambda t: VAPOUR + 0 * t,
        freezing_c=FREEZING,
        enthalpy_range=(-40 * CAPACITY, 120 * CAPACITY),
    )
    takes = COMMON | keys_of("temperatures pressures simulation sizing")
    changes: ClassVar = {
        "catalogue": {"default": "tubes", "choices": ("tubes",)},
        "design_rules": {"newcomer": None},
        "diversity": {"default": "none"},
        "fittings_pct": {"default": 0},
        "supply_temp_c": {"default": 40.0},
        "return_temp_c": {"default": 20.0},
    }
    catalogues: ClassVar = {"tubes": tubes}
    number_names = ("FEASIBLE", "INVESTMENT", "PLANT_FLOW_KG_S", "PUMP_HEAD_BAR", "HOLDING_BAR")

    def usable_returns_c(self, supply_c):
        return FREEZING, supply_c - 1

    def conditions(self, settings):
        curve, design = sine_curve(0.2), settings.temperatures
        alike = np.ones(len(curve.load))
        supply_c, return_c = alike * design.supply_temp_c, alike * design.return_temp_c
        year = OperatingYear(curve, supply_c, return_c, flow=curve.load)
        return InMildAir(settings, year, load_catalogue(settings), Economics.of(settings, year))


BRINE = Brine()
HILL = 30  # m
HOLDING = VAPOUR / 1e5 + 0.5 + WEIGHT * HILL  # keeps the margin above boiling on the hill


def brine_drop(flow, dn, length):
    """The bar of friction in one pipe."""
    bore = BORES[dn]
    flux = flow / (np.pi / 4 * bore**2)
    darcy = fluids.Colebrook(flux * bore / BRINE_VISCOSITY, ROUGHNESS / bore)
    return darcy * length / bore * flux**2 / (2 * DENSITY) / 1e5


def assert_pressures_on_the_hill(result, flow, drop):
    """The consumer gets its 0.7 bar."""
    numbers = {name: result.numbers[name] for name in ("PLANT_FLOW_KG_S", "HOLDING_BAR")}
    assert numbers == approx({"PLANT_FLOW_KG_S": flow, "HOLDING_BAR": HOLDING})
    assert result.numbers["PUMP_HEAD_BAR"] == approx(2 * drop + 0.7)
    (top,) = (row for row in result.nodes.rows if row["z_m"] == HILL)
    back = HOLDING - WEIGHT * HILL + drop
    assert (top["p_s_bar"], top["p_r_bar"]) == approx((back + 0.7, back))
    assert (top["t_s_c"], top["t_r_c"]) == approx((40, 20))
    assert result.numbers["FEASIBLE"]


def test_a_brine_is_designed_with_its_own_properties():
    end, flow = (800, 0, HILL), 200e3 / (CAPACITY * 20)
    result = design(
        [line((0, 0, 0), end, m=800)],
        [house(*end, kw=200)],
        medium=BRINE,
        length_field="m",
        method="gradient",
        max_gradient_pa_m=140,
    )
    (pipe,) = result.pipes.rows
    assert brine_drop(flow, 65, 1e5) > 140 > brine_drop(flow, 100, 1e5)  # water would do with 65
    assert (pipe["product"], pipe["flow_kg_s"]) == ("Tube 100", approx(flow))
    assert pipe["vel_m_s"] == approx(flow / (DENSITY * np.pi / 4 * 0.1**2))
    drop = brine_drop(flow, 100, 800)
    assert (pipe["dp_s_kpa"], pipe["dp_r_kpa"]) == approx((100 * drop, 100 * drop))
    assert_pressures_on_the_hill(result, flow, drop)


def test_a_brine_is_simulated_with_a_ring():
    end, flow = (800, 0, HILL), 300e3 / (CAPACITY * 20)
    pipes = [
        line((0, 0, 0), end, dn=40, m=800),
        line((0, 0, 0), (400, 300, HILL / 2), end, dn=65, m=1100),
    ]
    result = simulate(pipes, [house(*end, kw=300)], medium=BRINE, length_field="m")
    direct = brentq(lambda m: brine_drop(m, 40, 800) - brine_drop(flow - m, 65, 1100), 0.5, 2)
    flows = {row["dn"]: row["flow_kg_s"] for row in result.pipes.rows}
    assert flows == approx({40: direct, 65: flow - direct})
    drop = brine_drop(direct, 40, 800)
    assert column(result.pipes, "dp_s_kpa") == approx([100 * drop] * 2)
    assert_pressures_on_the_hill(result, flow, drop)
    assert "INVESTMENT" not in result.numbers


def test_a_metered_brine_freezes_at_its_own_temperature():
    def metered(return_c):
        meter = house(100, 0, kw=1, heat=CAPACITY * (40 - return_c) / 1e3)
        pipes = [line((0, 0), (100, 0), dn=40)]
        return simulate(pipes, [meter], medium=BRINE, load_unit="kg/s", heat_field="heat")

    result = metered(-20)
    assert column(result.consumers, "t_r_c") == approx([-20])
    assert not problems(result, METER_FREEZES.code)
    with pytest.raises(engine.InputError, match="without freezing"):
        metered(-30)


def test_a_brine_has_the_presentation_of_a_circuit():
    class Shown(Brine):
        number_names = ("STILL_BAR",)

        def numbers(self, design):
            still = presentation_of(design).pressures(design).along_paths[3]
            return {"STILL_BAR": [still.min() / 1e5, still.max() / 1e5]}

    end = (800, 0, HILL)
    result = design([line((0, 0, 0), end)], [house(*end)], medium=Shown())
    assert result.still_bar == approx([HOLDING - WEIGHT * HILL, HOLDING])
