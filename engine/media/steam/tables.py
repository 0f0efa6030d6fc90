"""The tables and numbers of steam."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...base.arrays import Array
from ...base.units import BAR, HOUR, KPA, KW, MM, MWH, PERCENT
from ...operating.design import AnyDesign
from ...physics import steam
from ...results import compressible_tables as shared
from ...results.common import padded
from ...results.laid import by_pipe, design_problems, fittings_table
from ...results.table import Table
from .condensate import suction
from .conditions import WATER_KG_M3

_TRAP_RESERVE = 2  # Guyer, 4.2.6.3c


def _of_return(design: AnyDesign, values: Callable[[Any], Array], fill: Any = np.nan) -> Array:
    """By pipe, from each subnet's condensate line."""
    if design.conditions.returns is None:
        return np.full(len(design.network.pipes), fill)
    return by_pipe(design, lambda z: values(z.back), fill)


def _return_pressure(design: AnyDesign) -> Array:
    """Bar for every node, and then for none."""
    known = design.joined(lambda z: z.back.pressure if z.back else np.empty(0))
    return padded(known / BAR, len(design.network.nodes.z) + 1)


def pipes_table(design: AnyDesign) -> Table:
    def of_product(name: str, fill: Any = np.nan) -> Array:
        return _of_return(design, lambda c: c.catalogue.of(name).astype(object)[c.product], fill)

    own, back = (
        by_pipe(design, lambda z: z.peak.steam_loss),
        by_pipe(design, lambda z: z.peak.return_loss),
    )
    annual = by_pipe(design, lambda z: z.mean.steam_loss + z.mean.return_loss)
    return shared.pipes_table(design).with_values(
        loss_w_m=(own + back) / design.network.pipes.length,
        loss_kw=(own + back) / KW,
        loss_s_kw=own / KW,
        loss_r_kw=back / KW,
        loss_mwh_a=annual * design.conditions.seconds / MWH,
        cond_kg_h=by_pipe(design, lambda z: z.state.condensed) * HOUR,
        dn_r=of_product("dn").astype(float).round(),
        product_r=of_product("name", None),
        inner_r_mm=(of_product("bore").astype(float) / MM).round(6),
        flow_r_kgs=_of_return(design, lambda c: c.flow),
        vel_r_m_s=_of_return(design, lambda c: c.velocity),
        dp_r_kpa=_of_return(design, lambda c: c.drop) / KPA,
        cost_r=_of_return(design, lambda c: c.investment, 0.0),
    )


def nodes_table(design: AnyDesign) -> Table:
    table = shared.nodes_table(design)
    return table.with_values(
        t_s_c=steam.temperature(table.columns["p_s_bar"] * BAR),
        p_r_bar=_return_pressure(design)[:-1][design.network.nodes.is_own],
    )


def consumers_table(design: AnyDesign) -> Table:
    table, conditions = shared.consumers_table(design), design.conditions
    back = _return_pressure(design)[design.network.consumer_node]
    head = np.maximum(back - suction(conditions) / BAR, 0)
    return table.with_values(
        t_s_c=steam.temperature(table.columns["p_s_bar"] * BAR),
        p_r_bar=back,
        head_bar=head if conditions.settings.own.condensate == "pumped" else head * np.nan,
    )


def plants_table(design: AnyDesign) -> Table:
    node = [each.first_node for each in design.network.subnets]
    return shared.plants_table(design).with_values(
        heat_kw=np.array([each.peak.produced for each in design.subnets]) / KW,
        t_s_c=np.array([each.line.conditions.steam_c for each in design.subnets]),
        p_r_bar=_return_pressure(design)[node],
    )


def steam_fittings_table(design: AnyDesign) -> Table:
    groups, table = [each for own in design.fittings for each in own], fittings_table(design)

    def optional(name: str, fill: Any = np.nan) -> Array:
        given = ((getattr(each, name, None), len(each.pipe)) for each in groups)
        return np.concatenate([np.full(n, fill) if own is None else own for own, n in given])

    load, is_trap = optional("flow") * HOUR, np.array(table.columns["kind"], str) == "drip_trap"
    return table.with_values(
        load_kg_h=load,
        cap_kg_h=np.where(is_trap, _TRAP_RESERVE * load, np.nan),
        p_s_bar=optional("pressure") / BAR,
        rise_m=optional("rise"),
        detail=optional("detail", None),
    )


def steam_numbers(design: AnyDesign) -> dict[str, Any]:
    def total(value: Callable[[Any], Any]) -> float:
        return float(sum(np.sum(value(each)) for each in design.subnets))

    seconds, production = design.conditions.seconds, total(lambda z: z.mean.produced)
    return {
        **shared.all_numbers(design),
        "LIFE_CYCLE_COST": total(lambda z: z.costs.total),
        "INVESTMENT": total(lambda z: z.costs.investment),
        "CONDENSATE_INVESTMENT": total(lambda z: z.costs.condensate_line),
        "PLANT_HEAT_KW": total(lambda z: z.peak.produced) / KW,
        "HEAT_LOSS_KW": total(lambda z: z.peak.lost) / KW,
        "HEAT_LOSS_MWH_A": total(lambda z: z.mean.lost) * seconds / MWH,
        "PRODUCTION_MWH_A": production * seconds / MWH,
        "LOSS_PCT": total(lambda z: z.mean.lost) / production / PERCENT,
        "PUMP_MWH_A": total(lambda z: z.pump_energy) / MWH,
        "MAKE_UP_M3_A": total(lambda z: z.mean.make_up) * seconds / WATER_KG_M3,
        "MAKE_UP_MWH_A": total(lambda z: z.mean.make_up_heat) * seconds / MWH,
        "FLASH_MWH_A": total(lambda z: z.mean.flash_heat) * seconds / MWH,
        "STEAM_T_A": total(lambda z: z.mean.steam) * seconds / 1e3,
        "STEAM_TEMP_C": design.conditions.steam_c,
        "CONDENSED_KG_H": total(lambda z: z.state.condensed) * HOUR,
        "RINGS": sum(len(each.rings.closure_nodes) for each in design.network.subnets),
        "DRIP_TRAPS": sum(len(each.drips.pipe) for each in design.subnets),
    }


STEAM_TABLES: dict[str, Callable[[AnyDesign], Table]] = {
    "pipes": pipes_table,
    "nodes": nodes_table,
    "consumers": consumers_table,
    "problems": design_problems,
    "fittings": steam_fittings_table,
    "plants": plants_table,
}
