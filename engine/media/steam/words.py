"""The words of steam."""

from ...base.text import N_

STEAM = {
    "p_s_bar": N_("Steam pressure"),
    "t_s_c": N_("Steam temperature"),
    "p_r_bar": N_("Condensate pressure"),
    "dp_s_kpa": N_("Friction loss of the steam"),
    "dp_r_kpa": N_("Friction loss of the condensate"),
    "loss_s_kw": N_("Heat loss of the steam"),
    "loss_r_kw": N_("Heat loss of the condensate"),
    "flow_r_kgs": N_("Design flow of the condensate"),
    "head_bar": N_("Head of the condensate pump"),
    "cost": N_("Investment in the steam pipe"),
    "vel_m_s": N_("Velocity at the outlet"),
    "margin_bar": N_("Margin above the least pressure"),
    "INVESTMENT": N_("Investment in pipes, drip legs and pump"),
    "GAP_PCT": N_("Gap of the steam pipes to their lower bound"),
    "MAKE_UP_MWH_A": N_("Heat lost with condensate and flash steam"),
}
