"""The fields and numbers of natural gas and compressed air."""

from ...base.field import names_in
from ...results.fields import OF_EVERY_DESIGN

OF_TABLES = {
    "pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s "
    "flow_m3_h dn product inner_mm vel_m_s grad_pa_m dp_s_kpa p_max_bar p_min_bar cost site_class "
    "cathodic advice status gauge_bar",
    "nodes": "node_id kind z_m p_s_bar gauge_bar margin_bar status",
    "consumers": "src_fid node_id load_kw flow_kg_s flow_m3_h p_s_bar gauge_bar need_bar "
    "margin_bar critical status advice",
    "plants": "src_fid heat_kw flow_kg_s flow_m3_h p_s_bar node_id status gauge_bar",
    "fittings": "kind pipe_id dn z_m",
}
NUMBERS = names_in(
    f"{OF_EVERY_DESIGN} PLANT_FLOW_M3_H LEAST_PRESSURE_BAR LEAST_GAUGE_MBAR TOP_VELOCITY_M_S "
    "LEAST_GAUGE_BAR "
    "HAS_FAILED_CONTROL"
)
DIGITS = {
    "p_s_bar": 4,
    "dp_s_kpa": 3,
    "vel_m_s": 1,
    "grad_pa_m": 1,
    "flow_kg_s": 4,
    "margin_bar": 6,  # a design at low pressure leaves fractions of a Pa
    "p_max_bar": 4,
    "p_min_bar": 4,
    "PLANT_FLOW_KG_S": 3,
}
