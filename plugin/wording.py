"""What each medium says in place of hot water's words. `translation.speaking_of` applies it."""

from __future__ import annotations


def N_(template: str) -> str:
    """As the engine's. Importing that would keep the plugin from telling of a missing package."""
    return template


_TITLE = "District heating network"
_WITHOUT_HEATING = {
    "Unheated": N_("No load"),
    "Unheated buildings": N_("Buildings without a load"),
    "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is "
    "probably annual heat or watts.": N_(
        "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The "
        "number is probably in another unit."
    ),
    "Check that it is wanted, or set a least line heat density.": N_("Check that it is wanted."),
}
_COOLING = {
    **_WITHOUT_HEATING,
    "Heat loss": N_("Heat gain"),
    "Field {field} gives no annual heat, so the peak load counts for {value:,.0f} hours.": N_(
        "Field {field} gives no annual load, so the peak load counts for {value:,.0f} hours."
    ),
    "No annual heat": N_("No annual load"),
    "The annual heat in field {field} is {value:,.0f} hours of this consumer's peak load.": N_(
        "The annual load in field {field} is {value:,.0f} hours of this consumer's peak load."
    ),
    "Check that the annual heat is in MWh, and the peak in the load unit.": N_(
        "Check that the annual load is in MWh, and the peak in the load unit."
    ),
    "The annual heat is {value:,.0f} hours of the summed peaks, but the load curve has only "
    "{limit:,.0f} full-load hours.": N_(
        "The annual load is {value:,.0f} hours of the summed peaks, but the load curve has only "
        "{limit:,.0f} full-load hours."
    ),
    "Least line heat density": N_("Least line density"),
    "Mark it as mandatory, or lower the least line heat density.": N_(
        "Mark it as mandatory, or lower the least line density."
    ),
    "Heat density": N_("Line density"),
    "Consumers that are cold or short of heat: {count}.": N_(
        "Consumers that are short of cooling: {count}."
    ),
    "Flow and heat are sums over the plants. The pump head and the inlet pressure are "
    "those of the plant that holds the pressure; of several, the one that lifts most.": N_(
        "Flow and load are sums over the plants. The pump head and the inlet pressure are "
        "those of the plant that lifts most."
    ),
}
_ONE_PIPE = {
    **_WITHOUT_HEATING,
    "Direction of the supply": N_("Direction of flow"),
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

PHRASES: dict[str, dict[str, str]] = {
    "chilled": {**_COOLING, _TITLE: N_("District cooling network")},
    "condenser": {**_COOLING, _TITLE: N_("Condenser water network")},
    "steam": {**_ONE_PIPE, _TITLE: N_("Steam network")},
    "gas": {**_ONE_PIPE, _TITLE: N_("Gas network")},
    "air": {**_ONE_PIPE, _TITLE: N_("Compressed air network")},
}
# German calls the plant a heating works. These decline alike, so they fit every sentence.
_PLANTS = {"chilled": "Kältewerk", "condenser": "Rückkühlwerk", "gas": "Werk", "air": "Werk"}


def with_own_plant(translated: str, medium: str) -> str:
    return translated.replace("Heizwerk", _PLANTS[medium]) if medium in _PLANTS else translated
