"""The words of natural gas and compressed air."""

from ...base.text import N_
from ..words import IN_ONE_PIPE, PLANT, TITLE

_BOTH = {
    **IN_ONE_PIPE,
    PLANT: N_("works"),
    "load_field.help": N_("Each consumer's peak load or flow."),
    "max_velocity_m_s.help": N_("At each pipe's outlet, where it is highest."),
    "catalogue.help": N_(
        "In pe100_od a size is the outer diameter, so 32 is PE 32, and gas mains are at least "
        "PE 63 under the rules of practice. In the others it is the DN, so 32 is PE 40."
    ),
    "p_s_bar": N_("Pressure"),
    "dp_s_kpa": N_("Friction loss"),
    "INVESTMENT": N_("Investment in pipes"),
}
GAS = {
    **_BOTH,
    TITLE: N_("Gas network"),
    "min_consumer_bar.help": N_(
        "As at the plant's level; it follows the air's pressure with the height. When empty, "
        "21 mbar above the air in a network of up to 100 mbar, and otherwise half the plant's "
        "gauge pressure."
    ),
    "plant_gauge_bar.help": N_(
        "Above the air at the plant's altitude. It replaces the absolute pressure. Low-pressure "
        "gas has about 0.05, and compressed air about 7."
    ),
    "min_gauge_bar.help": N_(
        "Behind the meter, above the air at each consumer's altitude. When empty, 0.021 in a "
        "network of up to 0.1 bar, and otherwise half the plant's."
    ),
    "load_field.help": N_("Each consumer's peak load, flow or annual use."),
    "full_load_hours.help": N_("Annual use divided by peak load. When empty, 2000."),
    "load_kw": N_("Fuel load"),
    "heat_kw": N_("Fuel fed"),
    "Heat fed": N_("Fuel fed"),
}
AIR = {
    **_BOTH,
    TITLE: N_("Compressed air network"),
    "min_gauge_bar.help": N_(
        "Above the air at each consumer's altitude. When empty, 0.1 bar below the plant's."
    ),
    "load_unit.help": N_("Volumes are free air, at 1 bar and 20 °C."),
    "min_consumer_bar.help": N_("As at the plant's level. When empty, 0.1 bar below the plant's."),
    "load_kw": N_("Isothermal power"),
    "heat_kw": N_("Isothermal power"),
    "Heat fed": N_("Isothermal power"),
    "flow_m3_h": N_("Free air"),
    "PLANT_FLOW_M3_H": N_("Free air"),
}
