"""The results of natural gas and compressed air."""

from __future__ import annotations

from typing import Any

from ...base.text import N_
from .words import Words

_TABLES = {
    "pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s "
    "flow_m3_h dn product inner_mm vel_m_s grad_pa_m dp_s_kpa p_max_bar p_min_bar cost site_class "
    "cathodic advice status gauge_bar",
    "nodes": "node_id kind z_m p_s_bar gauge_bar margin_bar status",
    "consumers": "src_fid node_id load_kw flow_kg_s flow_m3_h p_s_bar gauge_bar need_bar "
    "margin_bar critical status advice",
    "plants": "src_fid heat_kw flow_kg_s flow_m3_h p_s_bar node_id status",
    "fittings": "kind pipe_id dn z_m",
}
_BOTH: dict[str, dict[str, Any]] = {
    "p_s_bar": {"label": N_("Pressure"), "digits": 4},
    "dp_s_kpa": {"label": N_("Friction loss"), "digits": 3},
    "vel_m_s": {"label": N_("Velocity at the outlet"), "digits": 1},
    "grad_pa_m": {"digits": 1},
    "flow_kg_s": {"digits": 4},
    "margin_bar": {"label": N_("Margin above the least pressure"), "digits": 4},
    "p_max_bar": {"digits": 4},
    "p_min_bar": {"digits": 4},
    "INVESTMENT": {"label": N_("Investment in pipes")},
    "PLANT_FLOW_KG_S": {"digits": 3},
}
_FREE_AIR, _POWER = {"label": N_("Free air")}, {"label": N_("Isothermal power")}

WORDS = {
    "gas": Words(
        _TABLES,
        {**_BOTH, "load_kw": {"label": N_("Fuel load")}, "heat_kw": {"label": N_("Fuel fed")}},
    ),
    "air": Words(
        _TABLES,
        {
            **_BOTH,
            "load_kw": _POWER,
            "heat_kw": _POWER,
            "flow_m3_h": _FREE_AIR,
            "PLANT_FLOW_M3_H": _FREE_AIR,
        },
    ),
}
