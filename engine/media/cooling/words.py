"""The words of chilled and condenser water. A loss is cooling lost, which is heat gained."""

from ...base.text import N_

_BOTH = {
    "loss_w_m": N_("Heat gain at peak"),
    "loss_kw": N_("Heat gain at peak"),
    "loss_s_kw": N_("Heat gain of the supply"),
    "loss_r_kw": N_("Heat gain of the return"),
    "loss_mwh_a": N_("Annual heat gain"),
    "HEAT_LOSS_KW": N_("Heat gain at peak"),
    "HEAT_LOSS_MWH_A": N_("Annual heat gain"),
    "LOSS_PCT": N_("Gain as a share of production"),
    "COLD_CONSUMERS": N_("Consumers that are short of cooling"),
    "dens_mwh_m": N_("Line density of the branch"),
    "DENSITY_MWH_M": N_("Line density"),
    "UNHEATED": N_("Buildings without a load"),
}
CHILLED = {
    **_BOTH,
    "heat_mwh_a": N_("Annual cooling sold"),
    "heat_kw": N_("Cooling fed"),
    "HEAT_SOLD_MWH_A": N_("Annual cooling sold"),
    "PLANT_HEAT_KW": N_("Cooling from the plant at peak"),
    "UNSERVED_MWH_A": N_("Annual cooling out of reach"),
}
CONDENSER = {
    **_BOTH,
    "heat_mwh_a": N_("Annual heat from the condensers"),
    "heat_kw": N_("Heat rejected"),
    "HEAT_SOLD_MWH_A": N_("Annual heat from the condensers"),
    "PLANT_HEAT_KW": N_("Heat rejected at peak"),
    "PRODUCTION_MWH_A": N_("Annual heat rejected"),
    "LOSS_PCT": N_("Gain as a share of the heat rejected"),
}
