"""The best bore for one pipe on its own, after Phetteplace (1995), chapters 2 and 3."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from scipy.optimize import minimize_scalar

from heatmains.engine.physics import friction, water
from heatmains.engine.physics.heat_loss import UValues
from heatmains.engine.settings import Settings

_DROP_EXPONENT = 5 + friction.POWER_LAW[1] + friction.POWER_LAW[2]


@dataclass(frozen=True)
class SinglePipe:
    """A supply and a return whose price per metre is linear in the bore. SI throughout."""

    flow: float
    length: float
    fixed_price: float
    price_per_bore: float
    roughness: float
    foam_thickness: float
    foam_w_mk: float
    depth: float  # to the centre line


@dataclass(frozen=True)
class SinglePipeOptimum:
    heat_loss_term: float  # I₁ of eq 2-19
    pumping_term: float  # I₃
    bore: float
    cost: float
    bore_without_loss: float  # eq 2-20
    lower_bound: float  # the least cost if no heat were lost
    neighbours: tuple[tuple[float, float], ...]  # the bores on offer next to the best, with costs


def single_pipe_optimum(
    pipe: SinglePipe, settings: Settings, bores: Sequence[float] = ()
) -> SinglePipeOptimum:
    """Friction follows the power law, whatever the settings say."""
    economics = settings.medium.conditions(settings).economics
    conductance = 2 * math.pi * pipe.foam_w_mk
    lost = UValues(conductance, conductance, 0).loss(*economics.degree_seconds)
    heat_loss_term = pipe.length * economics.own_cost(0, lost)
    pumping_term = pipe.length * sum(  # each pipe's friction is paid at its own density (eq 2-10)
        float(friction.gradient(water.WATER, pipe.flow, 1.0, pipe.roughness, t, "power_law"))
        * replace(economics, pumped_density=float(water.density(t))).head_price(pipe.flow)
        for t in (settings.temperatures.supply_temp_c, settings.temperatures.return_temp_c)
    )
    capital = 1 + economics.upkeep
    per_bore = capital * pipe.length * pipe.price_per_bore
    fixed = capital * (economics.pump_fixed + pipe.length * pipe.fixed_price)

    def without_loss(bore: float) -> float:
        return fixed + per_bore * bore + pumping_term * bore**-_DROP_EXPONENT

    def cost(bore: float) -> float:
        outer = bore + 2 * pipe.foam_thickness
        soil = pipe.foam_w_mk / settings.soil.soil_w_mk * math.log(4 * pipe.depth / outer)
        return without_loss(bore) + heat_loss_term / (math.log(outer / bore) + soil)

    widest = (_DROP_EXPONENT * pumping_term / per_bore) ** (1 / (_DROP_EXPONENT + 1))
    best = float(minimize_scalar(cost, bounds=(widest / 10, widest), method="bounded").x)
    nearest = sorted(b for b in bores if b <= best)[-1:] + sorted(b for b in bores if b > best)[:1]
    return SinglePipeOptimum(
        heat_loss_term,
        pumping_term,
        best,
        cost(best),
        widest,
        without_loss(widest),
        tuple((bore, cost(bore)) for bore in nearest),
    )
