"""Words that several media use in place of hot water's. `Medium.words` says how they are keyed."""

from ..base.text import N_

TITLE = "District heating network"  # of the papers, if the project has none
# English says "plant" for every medium. A translation that needs another word for each writes
# {Plant}, and gets the translation of this one.
PLANT = N_("heating plant")

WITHOUT_HEATING = {
    "Unheated": N_("No load"),
    "Unheated buildings": N_("Buildings without a load"),
    "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is "
    "probably annual heat or watts.": N_(
        "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The "
        "number is probably in another unit."
    ),
    "Check that it is wanted, or set a least line heat density.": N_("Check that it is wanted."),
}
IN_ONE_PIPE = {
    **WITHOUT_HEATING,
    "design_rules.help": N_(
        "With practice, mains have a least size, and sizes never grow along the flow."
    ),
    "vel_m_s": N_("Velocity at the outlet"),
    "margin_bar": N_("Margin above the least pressure"),
    "Direction of the supply": N_("Direction of flow"),
    "Supply flow": N_("Direction of flow"),
    "Widest gap between supply and return lines": N_("Widest gap between doubled lines"),
    "Supply and return as two lines": N_("Two lines in one trench"),
    "This line runs beside another, within {limit:g} m. They are taken as the supply and return "
    "of one trench.": N_("This line runs beside another, within {limit:g} m. They count as one."),
    "If each is a trench of its own, lower the widest gap between supply and return lines.": N_(
        "If each is a pipe of its own, lower the widest gap between doubled lines."
    ),
    "Ground and foam": N_("Ground"),
    "Pressures of steam, gas and air": N_("Pressures"),
}
