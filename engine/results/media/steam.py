"""The results of steam."""

from __future__ import annotations

from typing import Any

from ...base.text import N_
from .words import Words

_TABLES = {
    "pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s dn "
    "product inner_mm vel_m_s grad_pa_m dp_s_kpa p_max_bar p_min_bar cond_kg_h loss_w_m loss_kw "
    "loss_s_kw loss_r_kw loss_mwh_a dens_mwh_m cost expand_mm dn_r product_r inner_r_mm "
    "flow_r_kgs vel_r_m_s dp_r_kpa cost_r site_class cathodic advice status",
    "nodes": "node_id kind z_m p_s_bar t_s_c p_r_bar margin_bar status",
    "consumers": "src_fid node_id load_kw flow_kg_s heat_mwh_a p_s_bar t_s_c need_bar margin_bar "
    "p_r_bar head_bar critical status advice",
    "plants": "src_fid heat_kw flow_kg_s p_s_bar t_s_c p_r_bar node_id status",
    "fittings": "kind pipe_id dn z_m travel_mm load_kg_h cap_kg_h p_s_bar rise_m detail",
}
_CHANGES: dict[str, dict[str, Any]] = {
    "p_s_bar": {"label": N_("Steam pressure")},
    "t_s_c": {"label": N_("Steam temperature")},
    "p_r_bar": {"label": N_("Condensate pressure")},
    "dp_s_kpa": {"label": N_("Friction loss of the steam")},
    "dp_r_kpa": {"label": N_("Friction loss of the condensate")},
    "loss_s_kw": {"label": N_("Heat loss of the steam")},
    "loss_r_kw": {"label": N_("Heat loss of the condensate")},
    "flow_r_kgs": {"label": N_("Design flow of the condensate")},
    "head_bar": {"label": N_("Head of the condensate pump")},
    "cost": {"label": N_("Investment in the steam pipe")},
    "vel_m_s": {"label": N_("Velocity at the outlet"), "digits": 1},
    "margin_bar": {"label": N_("Margin above the least pressure")},
    "need_bar": {"digits": 2},
    "INVESTMENT": {"label": N_("Investment in pipes, drip legs and pump")},
    "GAP_PCT": {"label": N_("Gap of the steam pipes to their lower bound")},
    "PLANT_FLOW_KG_S": {"digits": 2},
    "LEAST_PRESSURE_BAR": {"digits": 2},
    "MAKE_UP_MWH_A": {"label": N_("Heat lost with condensate and flash steam")},
}

WORDS = {"steam": Words(_TABLES, _CHANGES)}
