"""The words of steam."""

from ...base.text import N_
from ..words import IN_ONE_PIPE, TITLE

STEAM = {
    **IN_ONE_PIPE,
    TITLE: N_("Steam network"),
    "plant_pressure_bar.help": N_("The steam is dry and saturated."),
    "min_consumer_bar.help": N_(
        "When empty, half the plant's gauge pressure, or in a vacuum 80 % of its pressure."
    ),
    "max_velocity_m_s.help": N_(
        "At each pipe's outlet. When empty, 51 above 2.73 bar(a), 30 up to there, and 91 if "
        "the plant is under vacuum."
    ),
    "boiling_margin_bar.help": N_("On the crests of a pumped condensate line."),
    "make_up_pct.help": N_("The share of the condensate that is lost in spite of a return line."),
    "min_pitch_pct.help": N_("The steam pipe falls so much towards each drip leg."),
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
    "INVESTMENT": N_("Investment in pipes, drip legs and pump"),
    "GAP_PCT": N_("Gap of the steam pipes to their lower bound"),
    "MAKE_UP_MWH_A": N_("Heat lost with condensate and flash steam"),
}
