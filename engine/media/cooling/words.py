"""The words of chilled and condenser water. A loss is cooling lost, which is heat gained."""

from ...base.text import N_
from ...findings import input_findings, limit_findings, plant_findings, rule_findings
from ..words import PLANT, TITLE, WITHOUT_HEATING

_SETTINGS = {
    "load_field.help": N_("Each consumer's peak load, flow or annual cooling."),
    "load_unit.help": N_(
        "TR is tons of refrigeration. A condenser's load is the heat that it rejects, about 1.25 "
        "times the cooling."
    ),
    "full_load_hours.help": N_(
        "Annual cooling divided by peak load. When empty, 1200, or those of a sine or hourly "
        "load curve."
    ),
    "annual_field.label": N_("Annual cooling field"),
    "ground_temp_c.help": N_("At the pipes' depth, in the cooling season."),
    "design_rules.help": N_(
        "With practice, the sizes keep the rules that utilities set, and never grow along the "
        "flow. With none, only the hard limits bind, and broken rules are warned of."
    ),
    "aged_pipe_pct.help": N_(
        "When empty, 85 for condenser water in metal pipe, and otherwise 0. Enter 41 for chilled "
        "water that is refilled every year."
    ),
    "min_load_pct.label": N_("Base load"),
    "min_load_pct.help": N_("Share of the peak."),
    "plant_capacity_field.help": N_(
        "In kW; 0 stops a plant. In a design each plant feeds those nearest to it, and is checked. "
        "In a simulation a plant feeds so much, unless it holds the pressure."
    ),
    "heat_field.label": N_("Measured load field"),
    "heat_field.help": N_(
        "In kW, all at one time. With loads in kg/s, both flow and load are then fixed."
    ),
    "heat_price_mwh.label": N_("Price of cooling at the plant"),
    "heat_price_mwh.help": N_("Heat gains and the heat of friction cost the same."),
    "heat_escalation_pct.label": N_("Rise of the cooling price"),
}
_FIELDS = {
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
_FINDINGS = {
    limit_findings.STATIC_RANGE.remedy: N_(
        "Choose a higher pressure class, or give the high part a network of its own."
    ),
    limit_findings.NO_SIZES.remedy: N_(
        "Choose a higher pressure class, release fixed sizes, or widen the temperature difference."
    ),
    limit_findings.BOILING.remedy: N_("Raise the holding pressure."),
    limit_findings.STANDSTILL_UNSAFE.remedy: N_("Choose a higher pressure class."),
    limit_findings.TOO_HOT.remedy: N_("Lower the return temperature to use them."),
    plant_findings.KEEP_APART.remedy: N_("Leave the pipe out or shut."),
    plant_findings.THROTTLED.problem: N_(
        "The network takes only {value:,.0f} of this plant's {limit:,.0f} kW."
    ),
    plant_findings.AS_MEASURED.problem: N_(
        "The state is judged as it was measured. The supply temperatures at the lowest load are "
        "not checked, and the year's figures take this state for the peak."
    ),
    plant_findings.AS_MEASURED.remedy: N_("To check the lowest load, simulate its readings."),
    rule_findings.HIGH_DP.problem: N_(
        "The differential pressure reaches {value:.1f} bar; control valves take {limit:g}. "
        "Consumers affected: {count}."
    ),
    input_findings.ODD_ANNUAL.problem: N_(
        "The annual cooling in field {field} is {value:,.0f} hours of this consumer's peak load."
    ),
    input_findings.ODD_ANNUAL.remedy: N_(
        "Check that the annual cooling is in MWh, and the peak in the load unit."
    ),
    input_findings.NO_ANNUAL.problem: N_(
        "Field {field} gives no annual cooling, so the peak load counts for {value:,.0f} hours."
    ),
    rule_findings.CURVE_TOO_PEAKED.problem: N_(
        "The annual cooling is {value:,.0f} hours of the summed peaks, but the load curve has only "
        "{limit:,.0f} full-load hours."
    ),
    rule_findings.CURVE_TOO_PEAKED.remedy: N_(
        "Check the peaks, or set FULL_LOAD_HOURS or a load curve that fits these consumers."
    ),
}
_PHRASES = {
    "Heat loss": N_("Heat gain"),
    "No annual heat": N_("No annual load"),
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
        "those of the plant that holds the pressure; of several, the one that lifts most."
    ),
    "The annual loss and pumping come from these states. Flow and heat are of all plants that "
    "share water; head and temperatures are of the one that holds the pressure.": N_(
        "The annual gain and pumping come from these states. Flow and load are of all plants that "
        "share water; head and temperatures are of the one that holds the pressure."
    ),
    "Share of the heat from plant": N_("Share of the load met by plant"),
    "Lay a larger pipe here, close a ring, or lower the return temperatures.": N_(
        "Lay a larger pipe here, close a ring, or raise the return temperatures."
    ),
}
_BOTH = {**WITHOUT_HEATING, **_SETTINGS, **_FIELDS, **_FINDINGS, **_PHRASES}

CHILLED = {
    **_BOTH,
    TITLE: N_("District cooling network"),
    PLANT: N_("chiller plant"),
    "heat_mwh_a": N_("Annual cooling sold"),
    "heat_kw": N_("Cooling fed"),
    "Heat fed": N_("Cooling fed"),
    "HEAT_SOLD_MWH_A": N_("Annual cooling sold"),
    "PLANT_HEAT_KW": N_("Cooling from the plant at peak"),
    "UNSERVED_MWH_A": N_("Annual cooling out of reach"),
}
CONDENSER = {
    **_BOTH,
    TITLE: N_("Condenser water network"),
    PLANT: N_("cooling tower plant"),
    "heat_mwh_a": N_("Annual heat from the condensers"),
    "heat_kw": N_("Heat rejected"),
    "Heat fed": N_("Heat rejected"),
    "HEAT_SOLD_MWH_A": N_("Annual heat from the condensers"),
    "PLANT_HEAT_KW": N_("Heat rejected at peak"),
    "PRODUCTION_MWH_A": N_("Annual heat rejected"),
    "LOSS_PCT": N_("Gain as a share of the heat rejected"),
}
