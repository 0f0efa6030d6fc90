"""The fields and numbers of steam."""

from ...base.field import Field, names_in
from ...results.compressible_tables import LEAST_GAUGE
from ...results.fields import OF_EVERY_DESIGN

OWN = (
    LEAST_GAUGE,
    Field("cond_kg_h", float, "Steam that condenses", "kg/h"),
    Field("dn_r", int, "Size of the condensate line", "DN"),
    Field("product_r", str, "Product of the condensate line"),
    Field("inner_r_mm", float, "Bore of the condensate line", "mm", 1),
    Field("vel_r_m_s", float, "Velocity in the condensate line", "m/s"),
    Field("cost_r", float, "Investment in the condensate line", "", 0),
    Field("load_kg_h", float, "Load", "kg/h", 1),
    Field("cap_kg_h", float, "Greatest capacity of the trap", "kg/h", 1),
    Field("rise_m", float, "Height of the riser", "m"),
    Field("detail", str, "Design of the valve"),
    Field("STEAM_TEMP_C", float, "Steam temperature", "°C", 1),
    Field("STEAM_T_A", float, "Steam raised", "t/a", 0),
    Field("CONDENSED_KG_H", float, "Steam that condenses", "kg/h", 1),
    Field("DRIP_TRAPS", int, "Drip legs with traps"),
    Field("FLASH_MWH_A", float, "Of that, vented flash steam", "MWh/a", 1),
    Field("CONDENSATE_INVESTMENT", float, "Investment in the condensate line", "", 0, True),
)
OF_TABLES = {
    "pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s dn "
    "product inner_mm vel_m_s grad_pa_m dp_s_kpa p_max_bar p_min_bar cond_kg_h loss_w_m loss_kw "
    "loss_s_kw loss_r_kw loss_mwh_a dens_mwh_m cost expand_mm dn_r product_r inner_r_mm "
    "flow_r_kgs vel_r_m_s dp_r_kpa cost_r site_class cathodic advice status gauge_bar",
    "nodes": "node_id kind z_m p_s_bar t_s_c p_r_bar margin_bar status gauge_bar",
    "consumers": "src_fid node_id load_kw flow_kg_s heat_mwh_a p_s_bar t_s_c need_bar margin_bar "
    "p_r_bar head_bar critical status advice gauge_bar",
    "plants": "src_fid heat_kw flow_kg_s p_s_bar t_s_c p_r_bar node_id status gauge_bar",
    "fittings": "kind pipe_id dn z_m travel_mm load_kg_h cap_kg_h p_s_bar rise_m detail",
}
NUMBERS = names_in(
    f"{OF_EVERY_DESIGN} RULES_BROKEN CONDENSATE_INVESTMENT LEAST_PRESSURE_BAR TOP_VELOCITY_M_S "
    "STEAM_TEMP_C PLANT_HEAT_KW HEAT_LOSS_KW CONDENSED_KG_H DRIP_TRAPS HEAT_LOSS_MWH_A "
    "HEAT_SOLD_MWH_A PRODUCTION_MWH_A LOSS_PCT STEAM_T_A MAKE_UP_M3_A MAKE_UP_MWH_A FLASH_MWH_A "
    "PUMP_MWH_A DENSITY_MWH_M UNSERVED_MWH_A LEAST_GAUGE_BAR "
    "HEAT_LOW_MWH_A HEAT_HIGH_MWH_A GUESSED_PCT HAS_FAILED_CONTROL"
)
DIGITS = {
    "vel_m_s": 1,
    "need_bar": 2,
    "gauge_bar": 2,
    "LEAST_GAUGE_BAR": 2,
    "PLANT_FLOW_KG_S": 2,
    "LEAST_PRESSURE_BAR": 2,
}
