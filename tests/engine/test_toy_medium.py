"""A medium that is defined wholly here gets designed and simulated, with no edit elsewhere."""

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
from heatmains.engine.catalogue.catalogue import single_pipes
from heatmains.engine.catalogue.products import Product
from heatmains.engine.jobs import JOBS
from heatmains.engine.media.kinds import CompressibleMedium
from heatmains.engine.operating.compressible.conditions import Conditions
from heatmains.engine.physics.compressible import Fluid
from heatmains.engine.physics.heat_loss import UValues
from heatmains.engine.results.compressible_tables import GAS_TABLES, all_numbers
from heatmains.engine.results.fields import fields_of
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
        "The pressure is {value:.4f} bar(a); {limit:.4f} is needed.": "The tomatoes go short.",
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


def test_its_setting_is_checked_and_those_of_others_have_no_effect():
    pipes, greenhouse = [line((0, 0), (200, 0))], [house(200, 0, kw=0.3)]
    with pytest.raises(engine.InputError, match="DENSITY_EXPONENT"):
        design(pipes, greenhouse, medium=TOY, density_exponent=2)
    result = design(pipes, greenhouse, medium=TOY, gas_gravity=1.5, supply_temp_c=90)
    assert len(problems(result, "no_effect")) == 2
    assert "density_exponent" in JOBS["simulate"].keys_for(TOY)
