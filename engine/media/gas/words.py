"""The words of natural gas and compressed air."""

from ...base.text import N_

_BOTH = {
    "p_s_bar": N_("Pressure"),
    "dp_s_kpa": N_("Friction loss"),
    "vel_m_s": N_("Velocity at the outlet"),
    "margin_bar": N_("Margin above the least pressure"),
    "INVESTMENT": N_("Investment in pipes"),
}
GAS = {**_BOTH, "load_kw": N_("Fuel load"), "heat_kw": N_("Fuel fed")}
AIR = {
    **_BOTH,
    "load_kw": N_("Isothermal power"),
    "heat_kw": N_("Isothermal power"),
    "flow_m3_h": N_("Free air"),
    "PLANT_FLOW_M3_H": N_("Free air"),
}
