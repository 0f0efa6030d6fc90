"""The output fields and returned numbers that media share. Names fit a shapefile's ten letters."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..base.field import Field
from ..base.text import N_
from ..settings import Medium

_FIELDS = (
    Field("pipe_id", int, "Pipe"),
    Field("src_fid", int, "Input feature"),
    Field("from_node", int, "From node"),
    Field("to_node", int, "To node"),
    Field("role", str, "Role"),
    Field("length_m", float, "Length", "m", 1),
    Field("consumers", int, "Consumers fed"),
    Field("load_kw", float, "Connected load", "kW", 1),
    Field("flow_kg_s", float, "Design flow", "kg/s", 3),
    Field("dn", int, "Nominal size", "DN"),
    Field("product", str, "Product"),
    Field("inner_mm", float, "Bore", "mm", 1),
    Field("vel_m_s", float, "Velocity", "m/s"),
    Field("grad_pa_m", float, "Pressure gradient", "Pa/m", 0),
    Field("dp_s_kpa", float, "Supply friction loss", "kPa"),
    Field("dp_r_kpa", float, "Return friction loss", "kPa"),
    Field("p_max_bar", float, "Highest pressure", "bar(a)"),
    Field("p_min_bar", float, "Lowest pressure", "bar(a)"),
    Field("loss_w_m", float, "Heat loss at peak", "W/m", 1),
    Field("loss_kw", float, "Heat loss at peak", "kW", 3),
    Field("loss_s_kw", float, "Heat loss of the supply", "kW", 3),
    Field("loss_r_kw", float, "Heat loss of the return", "kW", 3),
    Field("loss_mwh_a", float, "Annual heat loss", "MWh/a"),
    Field("heat_mwh_a", float, "Annual heat sold", "MWh/a", 1),
    Field("dens_mwh_m", float, "Line heat density of the branch", "MWh/(m·a)"),
    Field("cost", float, "Investment", "", 0),
    Field("expand_mm", float, "Expansion of the straight run", "mm", 0),
    Field("site_class", str, "Site class"),
    Field("cathodic", int, "Needs cathodic protection"),
    Field("advice", str, "Advice"),
    Field("status", str, "Status"),
    Field("exist_dn", int, "Size of the existing pipe", "DN"),
    Field("lay_factor", float, "Factor on the price of laying"),
    Field("easement", int, "Passes through another building"),
    Field("keep_ring", int, "New, and keeps a ring closed or joins plants"),
    Field("structure", str, "In a tunnel or on a bridge"),
    Field("keep_z", int, "Ends inside a tunnel or on a bridge, at its Z value"),
    Field("is_plastic", int, "Named as a plastic pipe"),
    Field("routed", int, "Connected by the route"),
    Field("npv", float, "Contribution to the net present value", "", 0, True),
    Field("build_year", int, "Built in year"),
    Field("net_cost_a", float, "Cost on the network, at cost price", "a year", 0, True),
    Field("net_bill_a", float, "Cost on the network, at the tariff", "a year", 0, True),
    Field("own_cost_a", float, "Cost with its own heat pump", "a year", 0, True),
    Field("now_cost_a", float, "Cost with today's heating", "a year", 0, True),
    Field("heats_with", str, "Heating today"),
    Field("floor_m2", float, "Heated floor area", "m²", 0),
    Field("peak_kw", float, "Peak load", "kW", 1),
    Field("floor_from", str, "Origin of the floor area"),
    Field("heat_from", str, "Origin of the annual heat"),
    Field("peak_from", str, "Origin of the peak load"),
    Field("est_use", str, "Use taken"),
    Field("est_levels", float, "Storeys taken", "", 1),
    Field("est_kwh_m2", float, "Demand taken", "kWh/(m²·a)", 0),
    Field("heat_low", float, "Annual heat, low end", "MWh/a", 1),
    Field("heat_high", float, "Annual heat, high end", "MWh/a", 1),
    Field("est_scale", float, "Factor from meters and sums"),
    Field("dwellings", int, "Dwellings"),
    Field("est_memo", str, "The estimate's own notes"),
    Field("node_id", int, "Node"),
    Field("kind", str, "Kind"),
    Field("z_m", float, "Elevation", "m", 1),
    Field("p_s_bar", float, "Supply pressure", "bar(a)"),
    Field("p_r_bar", float, "Return pressure", "bar(a)"),
    Field("dp_bar", float, "Differential pressure", "bar"),
    Field("t_s_c", float, "Supply temperature", "°C", 1),
    Field("t_r_c", float, "Return temperature", "°C", 1),
    Field("t_s_low_c", float, "Supply temperature at the lowest load", "°C", 1),
    Field("margin_bar", float, "Margin to the nearest pressure limit", "bar"),
    Field("valve_bar", float, "Throttled by the valve", "bar"),
    Field("draw_kw", float, "Load at the plant's peak", "kW", 1),
    Field("bypass_kgs", float, "Bypass flow at the lowest load", "kg/s", 4),
    Field("critical", int, "Critical consumer"),
    Field("flow_r_kgs", float, "Flow in the return", "kg/s", 3),
    Field("plant_fid", int, "Plant that feeds most"),
    Field("holds", int, "Holds the pressure"),
    Field("heat_kw", float, "Heat fed", "kW", 0),
    Field("head_bar", float, "Pump head", "bar"),
    Field("load_pct", float, "Load", "%", 0),
    Field("hours_a", float, "Duration", "h/a", 0),
    Field("pump_kw", float, "Pump electricity", "kW", 2),
    Field("coldest_c", float, "Coldest supply at a consumer", "°C", 1),
    Field("spare_kw", float, "Spare load", "kW", 0),
    Field("limit_pipe", int, "Pipe that limits the spare load"),
    Field("limit_by", str, "What limits the spare load"),
    Field("cut_kw", float, "Load cut off by a failure", "kW", 0),
    Field("lack_pct", float, "Load lacking for want of pump head", "%", 1),
    Field("control", str, "Pump control"),
    Field("pump_m3h", float, "Pump flow", "m³/h", 1),
    Field("speed_pct", float, "Pump speed", "%", 0),
    Field("rated_m3h", float, "Rated flow", "m³/h", 1),
    Field("rated_bar", float, "Rated head", "bar"),
    Field("shut_bar", float, "Shut-off head", "bar"),
    Field("state", str, "State"),
    Field("station", int, "Stopped station"),
    Field("drawn_kgs", float, "Flow through the consumers and bypasses", "kg/s", 2),
    Field("controlled", int, "The controls work"),
    Field("zone", int, "Pressure zone"),
    Field("side", str, "Side that a booster may raise"),
    Field("in_s_bar", float, "Supply pressure on the plant's side", "bar(a)"),
    Field("in_r_bar", float, "Return pressure on the plant's side", "bar(a)"),
    Field("flow_m3_h", float, "Standard flow", "m³/h", 1),
    Field("g_max_bar", float, "Highest gauge pressure", "bar(g)", 4),
    Field("g_min_bar", float, "Lowest gauge pressure", "bar(g)", 4),
    Field("gauge_bar", float, "Pressure above the local air", "bar", 4),
    Field("need_bar", float, "Least pressure", "bar(a)", 4),
    Field("travel_mm", float, "Expansion taken up", "mm", 0),
    Field("code", str, "Code"),
    Field("severity", str, "Severity"),
    Field("message", str, "Message"),
    Field("value", float, "Value"),
    Field("limit_val", float, "Limit"),
    Field("layer", str, "Input layer"),
    Field("layout", str, "Layout"),
    Field("u11", float, "U of the supply", "W/(m·K)", 4),
    Field("u22", float, "U of the return", "W/(m·K)", 4),
    Field("u12", float, "U between the two", "W/(m·K)", 4),
    Field("cap_kg_s", float, "Capacity", "kg/s"),
    Field("cap_kw", float, "Capacity", "kW", 0),
    Field("cost_per_m", float, "Investment per metre", "", 0),
    Field("max_bar", float, "Pressure rating", "bar(a)", 1),
    Field("cont_c", float, "Continuous temperature rating", "°C", 0),
    Field("max_temp_c", float, "Temperature rating", "°C", 0),
)
FIELDS = {field.name: field for field in _FIELDS}

_NUMBERS = (
    Field("FEASIBLE", bool, "All limits are met"),
    Field("LIFE_CYCLE_COST", float, "Life-cycle cost", "", 0, True),
    Field("INVESTMENT", float, "Investment in pipes and pump", "", 0, True),
    Field("SAVING_PCT", float, "Saving against the rule of thumb", "%", 1),
    Field("GAP_PCT", float, "Gap to the lower bound", "%", 3),
    Field("PUMP_HEAD_BAR", float, "Pump head", "bar"),
    Field("PLANT_FLOW_KG_S", float, "Plant flow", "kg/s", 1),
    Field("PLANT_HEAT_KW", float, "Heat from the plant at peak", "kW", 0),
    Field("HEAT_LOSS_KW", float, "Heat loss at peak", "kW", 1),
    Field("HEAT_LOSS_MWH_A", float, "Annual heat loss", "MWh/a", 0),
    Field("HEAT_SOLD_MWH_A", float, "Annual heat sold", "MWh/a", 0),
    Field("PRODUCTION_MWH_A", float, "Annual production", "MWh/a", 0),
    Field("LOSS_PCT", float, "Loss as a share of production", "%", 1),
    Field("PUMP_MWH_A", float, "Pump electricity", "MWh/a", 1),
    Field("DENSITY_MWH_M", float, "Line heat density", "MWh/(m·a)"),
    Field("TRENCH_M", float, "Trench length", "m", 0),
    Field("CONNECTED", int, "Consumers connected"),
    Field("UNCONNECTED", int, "Consumers left out"),
    Field("UNSERVED", int, "Of those, out of reach"),
    Field("UNSERVED_MWH_A", float, "Annual heat out of reach", "MWh/a", 0),
    Field("UNHEATED", int, "Unheated buildings"),
    Field("OUTSIDE_AREA", int, "Buildings outside the area"),
    Field("ESTIMATED", int, "Loads that are estimates"),
    Field("HEATED", int, "Heated buildings"),
    Field("FLOOR_M2", float, "Heated floor area", "m²", 0),
    Field("HEAT_MWH_A", float, "Annual heat", "MWh/a", 0),
    Field("HEAT_LOW_MWH_A", float, "Annual heat, low end", "MWh/a", 0),
    Field("HEAT_HIGH_MWH_A", float, "Annual heat, high end", "MWh/a", 0),
    Field("GUESSED_PCT", float, "Heat that rests on guessed storeys", "%", 0),
    Field("PEAK_KW", float, "Sum of the peak loads", "kW", 0),
    Field("WARNINGS", int, "Warnings"),
    Field("DOUBTS", int, "Warnings that put the input in doubt"),
    Field("CHECK_FIRST", str, "Likely fault of the input, from which other findings follow"),
    Field("COLD_CONSUMERS", int, "Consumers that are cold or short of heat"),
    Field("RULES_BROKEN", int, "Rules of practice broken"),
    Field("UNPROTECTED", int, "Warnings that call for protection"),
    Field("HAS_ELEVATIONS", bool, "The ground has elevations"),
    Field("HAS_HOT_WATER", bool, "The loads have hot-water peaks, or are measured"),
    Field("HAS_FAILED_CONTROL", bool, "A failure of the pressure control was checked"),
    Field("HAS_PEAK", bool, "The state is the peak load, or more"),
    Field("THUMB_PA_M", float, "Gradient that the saving is measured against", "Pa/m", 0),
    Field("BYPASSES", int, "Bypasses"),
    Field("BYPASS_KG_S", float, "Bypass flow at the lowest load", "kg/s"),
    Field("SUMMER_RETURN_TEMP_C", float, "Return at the lowest load", "°C", 1),
    Field("HOLDING_BAR", float, "Pressure at the pump inlet", "bar(a)"),
    Field("RINGS", int, "Closed rings"),
    Field("ZONES", int, "Pressure zones"),
    Field("EXCHANGERS", int, "Exchanger stations"),
    Field("BOOSTERS", int, "Booster stations"),
    Field("WATER_VOLUME_M3", float, "Water in the pipes", "m³", 1),
    Field("MAKE_UP_M3_A", float, "Make-up water", "m³/a", 0),
    Field("MAKE_UP_MWH_A", float, "Heat for make-up water", "MWh/a", 1),
    Field("TOTAL_INVESTMENT", float, "Total investment", "", 0, True),
    Field("HEAT_COST_MWH", float, "Heat cost", "per MWh", 1, True),
    Field("HOUSE_MWH_A", float, "Heat of a typical house", "MWh/a", 1),
    Field("HOUSE_COST_A", float, "Heat cost of a typical house", "a year", 0, True),
    Field("NPV", float, "Net present value", "", 0, True),
    Field("PAYBACK_YEARS", float, "Payback", "years", 1),
    Field("BREAK_EVEN_RATE_PCT", float, "Connection rate that breaks even", "%", 0),
    Field("CO2_T_A", float, "CO₂ saved", "t/a", 0),
    Field("CO2_BEFORE_T_A", float, "CO₂ of the heating replaced", "t/a", 0),
    Field("CO2_OWN_T_A", float, "CO₂ with a heat pump in each building", "t/a", 0),
    Field("FULL_COST_MWH", float, "Heat cost with fees and standing charges", "per MWh", 1, True),
    Field("HOUSE_TARIFF_COST_A", float, "Typical house at the tariff", "a year", 0, True),
    Field("HOUSE_OWN_COST_A", float, "Typical house with its own heat pump", "a year", 0, True),
    Field("HOUSE_TODAY_COST_A", float, "Typical house with today's heating", "a year", 0, True),
    Field("HOUSE_HEATING", str, "Heating of the typical house today"),
    Field("CHEAPER_THAN_OWN_PCT", float, "Cheaper than a heat pump, at cost price", "%", 0),
    Field("CHEAPER_THAN_TODAY_PCT", float, "Cheaper than today's heating, at cost price", "%", 0),
    Field("TARIFF_CHEAPER_THAN_OWN_PCT", float, "Cheaper than a heat pump, at the tariff", "%", 0),
    Field(
        "TARIFF_CHEAPER_THAN_TODAY_PCT",
        float,
        "Cheaper than today's heating, at the tariff",
        "%",
        0,
    ),
    Field("TOTAL_INVESTMENT_LOW", float, "Total investment, low end", "", 0, True),
    Field("TOTAL_INVESTMENT_HIGH", float, "Total investment, high end", "", 0, True),
    Field("HEAT_COST_LOW_MWH", float, "Heat cost, low end", "per MWh", 1, True),
    Field("HEAT_COST_HIGH_MWH", float, "Heat cost, high end", "per MWh", 1, True),
    Field("HOUSE_COST_LOW_A", float, "Heat cost of a typical house, low end", "a year", 0, True),
    Field("HOUSE_COST_HIGH_A", float, "Heat cost of a typical house, high end", "a year", 0, True),
    Field(
        "NPV_BOUND", float, "Ceiling on the estimated value of any choice; no forecast", "", 0, True
    ),
    Field("NPV_GAP_PCT", float, "Distance to that ceiling, as a share of the investment", "%", 0),
    Field("NEEDED_TARIFF_MWH", float, "Tariff that the closest network needs", "per MWh", 1, True),
    Field("NPV_LOW", float, "Net present value, low end", "", 0, True),
    Field("NPV_HIGH", float, "Net present value, high end", "", 0, True),
    Field("CO2_LOW_T_A", float, "CO₂ saved, low end", "t/a", 0),
    Field("CO2_HIGH_T_A", float, "CO₂ saved, high end", "t/a", 0),
    Field("MEDIUM", str, "Medium"),
    Field("PLANT_FLOW_M3_H", float, "Standard flow", "m³/h", 0),
    Field("LEAST_PRESSURE_BAR", float, "Lowest pressure at a consumer", "bar(a)", 4),
    Field("LEAST_GAUGE_MBAR", float, "Lowest pressure above the local air", "mbar", 1),
    Field("TOP_VELOCITY_M_S", float, "Highest velocity", "m/s", 1),
)
NUMBERS = {field.name: field for field in _NUMBERS}

# fmt: off
TABLE_FIELDS = {
    "pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw flow_kg_s dn "
             "product inner_mm vel_m_s grad_pa_m dp_s_kpa dp_r_kpa p_max_bar p_min_bar loss_w_m "
             "loss_kw loss_s_kw loss_r_kw loss_mwh_a dens_mwh_m cost expand_mm site_class "
             "cathodic advice status npv build_year flow_r_kgs plant_fid zone",
    "nodes": "node_id kind z_m p_s_bar p_r_bar dp_bar t_s_c t_r_c margin_bar status zone",
    "consumers": "src_fid node_id load_kw flow_kg_s heat_mwh_a dp_bar valve_bar t_s_c t_r_c "
                 "t_s_low_c critical status draw_kw bypass_kgs advice npv build_year "
                 "plant_fid",
    "plants": "src_fid holds heat_kw cap_kw flow_kg_s t_s_c t_r_c p_s_bar p_r_bar head_bar node_id "
              "status",
    "stations": "kind src_fid pipe_id node_id zone z_m side heat_kw cap_kw flow_kg_s head_bar "
                "pump_kw in_s_bar in_r_bar p_s_bar p_r_bar t_s_c t_r_c cost status",
    "states": "load_pct hours_a heat_kw flow_kg_s loss_kw head_bar pump_kw t_s_c t_r_c coldest_c "
              "plant_fid",
    "checked_states": "state station plant_fid controlled p_max_bar p_min_bar margin_bar "
                      "coldest_c holds status load_pct flow_kg_s drawn_kgs heat_kw draw_kw loss_kw "
                      "head_bar t_s_c t_r_c",
    "one_pipe_states": "state plant_fid p_max_bar p_min_bar margin_bar holds status load_pct "
                       "flow_kg_s g_max_bar g_min_bar",
    "households": "net_cost_a net_bill_a own_cost_a now_cost_a heats_with",
    "spare": "spare_kw limit_pipe limit_by",
    "failures": "cut_kw",
    "shortage": "lack_pct",
    "pumps": "control pump_m3h speed_pct rated_m3h rated_bar shut_bar",
    "problems": "code severity message value limit_val layer src_fid state station",
    "fittings": "kind pipe_id dn z_m travel_mm bypass_kgs",
    "route_pipes": "pipe_id src_fid from_node to_node role length_m consumers load_kw heat_mwh_a "
                   "flow_m3_h dens_mwh_m dn exist_dn lay_factor status npv",
    "route_consumers": "src_fid node_id load_kw heat_mwh_a flow_m3_h routed status npv",
    "buildings": "floor_m2 heat_mwh_a peak_kw floor_from heat_from peak_from est_use est_levels "
                 "est_kwh_m2 heat_low heat_high est_scale dwellings est_memo",
    "catalogue": "product dn layout inner_mm u11 u22 u12 loss_w_m cap_kg_s cap_kw cost_per_m "
                 "max_bar max_temp_c cont_c",
}
# fmt: on

# Every design has these, but hot water's came before there was a MEDIUM.
OF_EVERY_DESIGN = (
    "MEDIUM FEASIBLE LIFE_CYCLE_COST INVESTMENT GAP_PCT PLANT_FLOW_KG_S TRENCH_M CONNECTED "
    "UNCONNECTED UNSERVED UNHEATED OUTSIDE_AREA ESTIMATED DOUBTS UNPROTECTED HAS_ELEVATIONS "
    "CHECK_FIRST"
)
_OF_ROUTES = ("route_pipes", "route_consumers")
_OF_LAYING = ("exist_dn", "lay_factor", "routed")
# Where a name means something narrower in one of the tables above
_IN_TABLE: dict[tuple[str, str], dict[str, Any]] = {
    ("buildings", "heat_mwh_a"): {"label": NUMBERS["HEAT_MWH_A"].label},
    ("plants", "flow_kg_s"): {"label": NUMBERS["PLANT_FLOW_KG_S"].label},
    ("states", "flow_kg_s"): {"label": NUMBERS["PLANT_FLOW_KG_S"].label},
    ("states", "loss_kw"): {"label": N_("Heat loss"), "digits": 1},
    ("states", "plant_fid"): {"label": N_("Plant")},
    ("checked_states", "plant_fid"): {"label": N_("Plant")},
    ("checked_states", "holds"): {"label": N_("Limits hold")},
    ("checked_states", "flow_kg_s"): {"label": N_("Flow from the plants"), "digits": 2},
    ("checked_states", "draw_kw"): {"label": N_("Load delivered"), "digits": 0},
    ("checked_states", "loss_kw"): {"label": N_("Heat loss"), "digits": 1},
    ("one_pipe_states", "plant_fid"): {"label": N_("Plant")},
    ("one_pipe_states", "holds"): {"label": N_("Limits hold")},
    ("one_pipe_states", "flow_kg_s"): {"label": N_("Flow from the plants")},
    ("stations", "heat_kw"): {"label": N_("Duty")},
}


def field_of(name: str, medium: Medium) -> Field:
    """A field or a number, as the medium has it."""
    own = (each for each in medium.own_fields if each.name == name)
    return medium.adapted(next(own, None) or FIELDS.get(name) or NUMBERS[name])


def fields_of(table: str, medium: Medium | None = None) -> list[Field]:
    """Without a medium, those of a table that is the same for all."""
    if medium is not None and table in medium.table_fields:
        own = [field_of(name, medium) for name in medium.table_fields[table].split()]
        return [medium.adapted(replace(f, **_IN_TABLE.get((table, f.name), {}))) for f in own]
    names = TABLE_FIELDS[table].split()
    fields = [replace(FIELDS[name], **_IN_TABLE.get((table, name), {})) for name in names]
    if medium is None:
        return fields
    if table in _OF_ROUTES:  # as far as the medium's design has them
        of_design = (*fields_of("pipes", medium), *fields_of("consumers", medium))
        known = {*_OF_LAYING, *(each.name for each in of_design)}
        fields = [each for each in fields if each.name in known]
    return [medium.adapted(each) for each in fields]
