"""Every setting, declared once. Names carry the unit; the keys are these names in capitals."""

from __future__ import annotations

from dataclasses import dataclass

from .setting import BASIC, DE_2026, choice, column, csv_file, flag, number

BUILT_IN = "steel_series1 steel_series2 steel_series3 steel_twin pex_twin steel_any_series"
IDEAL, WORST_POINT = "ideal", "worst_point"
CONSTANT_HEAD, CONSTANT_SPEED = "constant_head", "constant_speed"

# fmt: off


@dataclass(frozen=True)
class Loads:
    load_field: str | None = column(
        "consumers", "Load field", "Each consumer's peak load, flow or annual heat.", main=True)
    load_unit: str = choice("kW W MW kg/s kWh/a MWh/a", "Load unit", main=True)
    name_field: str | None = column(
        "consumers", "Address field", "Names the consumers in messages and lists.")
    full_load_hours: float | None = number(
        None, 1, 8760, "h/a", "Full-load hours",
        "Annual heat divided by peak load. When empty, 2000, though the heat of peak loads then "
        "follows the load curve. Hours that you enter, even 2000, make that heat a given one: "
        "diversity must leave a peak that can deliver it, so the plant may be larger.")
    annual_field: str | None = column(
        "consumers", "Annual heat field",
        "In MWh, beside a peak in the load field. Empty values use the full-load hours.")
    dwellings_field: str | None = column(
        "consumers", "Dwellings field", "Adds the peaks of hot water to the loads.")
    hot_water: str = choice(
        "instantaneous storage", "Hot water heaters", "Of the consumers that have dwellings.")
    storage_kw: float = number(
        1.5, 0, 100, "kW", "Charging power per dwelling", "For hot water from storage.")
    return_temp_field: str | None = column(
        "consumers", "Return temperature field",
        "In °C at peak load. Empty values use the general setting.")
    min_supply_field: str | None = column(
        "consumers", "Least supply temperature field",
        "In °C. Empty values use the general setting.")
    consumer_dp_field: str | None = column(
        "consumers", "Differential pressure field",
        "In bar. Empty values use the general setting.")
    building_height_field: str | None = column(
        "consumers", "Building height field",
        "Metres from the pipe to the highest point that network water reaches.")
    decimal_mark: str = choice(
        "auto point comma", "Decimal mark in text",
        "Settles numbers such as 1,250 where the rest of the column does not.")


@dataclass(frozen=True)
class Estimating:
    sum_field: str | None = column(
        "heat_sums", "Field of the known sums", "Each block's or street's annual heat in MWh.")
    storeys_field: str | None = column(
        "buildings", "Storeys field", "Above ground. When empty, building:levels or anzahlgs.")
    height_field: str | None = column(
        "buildings", "Height field", "In metres, where storeys are missing. When empty, height.")
    use_field: str | None = column(
        "buildings", "Use field",
        "OpenStreetMap's values, German words or ALKIS codes. When empty, building or funktion.")
    year_field: str | None = column(
        "buildings", "Year of construction field", "When empty, start_date or baujahr.")
    floor_field: str | None = column(
        "buildings", "Known floor area field", "Heated m². Empty values are estimated.")
    known_heat_field: str | None = column(
        "buildings", "Known annual heat field", "In MWh. Empty values are estimated.")
    known_peak_field: str | None = column(
        "buildings", "Known peak load field", "In kW. Empty values are estimated.")
    demand_table: str = choice(
        "iwu_2015 iwu_2026", "Built-in table of demands",
        "For houses and flats. That of 2026 follows metered use, and is up to a third lower.")
    demand_file: str | None = csv_file(
        "Own table of demands",
        "Columns use, built_until, kwh_m2, hours and storeys. Replaces the uses that it lists.")
    total_heat_mwh_a: float | None = number(
        None, 1, 1e9, "MWh/a", "Known heat of the whole town",
        "Of all buildings in the layer, also outside the area. The estimates are scaled to it.")
    follow_meters: bool = flag(
        False, "Follow the meters nearby",
        "Where buildings with a known heat take more or less than estimated, so do their "
        "neighbours.")
    renovation_pct: float = number(
        0, 0, 10, "%/a", "Renovation rate",
        "Of the buildings, from 2026 on. It lowers the estimated heat, but no peak.")
    target_year: float = number(2045, 2026, 2100, "", "Target year of the renovation")


@dataclass(frozen=True)
class Geometry:
    snap_m: float = number(
        0.5, 0, 10, "m", "Snapping distance", "Line ends this close to another line are joined.")
    pair_m: float = number(
        2, 0, 10, "m", "Widest gap between supply and return lines",
        "Two pipes that are drawn side by side within it are one trench. With 0 they never are.")
    max_service_m: float = number(
        100, 0, 5000, "m", "Longest service pipe",
        "A consumer farther from the pipes stays unconnected.")
    consumer_z_field: str | None = column("consumers", "Consumer elevation field")
    plant_z_field: str | None = column("plant", "Plant elevation field")
    height_source: str = choice(
        "auto dem lines points", "Source of elevations",
        "With auto, the DEM, else the lines' Z, else the elevations of the plant and consumers.")
    height_unit: str = choice("m ft", "Unit of elevations", "Of the DEM, Z values and fields.")
    zero_height: str = choice(
        "auto missing real", "Meaning of elevation 0",
        "With auto, zeros that stand far from all other elevations count as missing.")


@dataclass(frozen=True)
class Drawn:
    dn_field: str | None = column(
        "pipes", "Fixed size field", "A pipe with a DN keeps it; the empty ones are sized.")
    length_field: str | None = column(
        "pipes", "Length field", "In metres. Overrides the length measured along the slope.")
    laying_field: str | None = column(
        "pipes", "Laying field", "buried, above or basement. Empty values are buried.")
    basement_temp_c: float = number(15, -10, 40, "°C", "Temperature in basements")
    closed_field: str | None = column("pipes", "Shut pipes field", "Marked pipes carry nothing.")
    ring_field: str | None = column(
        "pipes", "Wanted ring field",
        "Marked pipes are built even where they close a ring. Other new rings are opened.")


@dataclass(frozen=True)
class Rules:
    design_rules: str = choice(
        "none practice", "Design rules",
        "With practice, the sizes keep the rules that utilities set, and never grow along the "
        "flow. With none, only the hard limits bind, and broken rules are warned of.",
        main=True, newcomer="practice")
    flow_model: str | None = choice(
        "nominal delivered", "Flow model",
        "With nominal, flows follow the design temperatures. With delivered, each consumer takes "
        "its heat from the water as it arrives.", practice="delivered")
    max_consumer_dp_bar: float | None = number(
        None, 0.1, 100, "bar", "Greatest differential at a consumer",
        "What a house station's valve can take.", practice=6)
    max_main_pa_m: float | None = number(
        None, 1, 1e6, "Pa/m", "Greatest gradient in mains", "For one straight pipe.", practice=300)
    min_main_dn: float | None = number(None, 0, 5000, "DN", "Least size of mains", practice=25)
    plant_dp_bar: float | None = number(
        None, 0, 20, "bar", "Pressure drop in the plant", "It counts in the pump head.", practice=1)
    pressure_reserve_bar: float | None = number(
        None, 0, 20, "bar", "Pressure reserve", "Kept free below the highest pressure.", practice=1)
    load_reserve_pct: float = number(
        0, 0, 500, "%", "Load reserve", "Pipes and pump are sized for so much more flow.")
    bypass_temp_c: float | None = number(
        None, 0, 200, "°C", "Supply temperature kept by bypasses",
        "For delivered flows, and at most 10 K below the plant's supply. With 0 there are none.",
        practice=55)
    summer_return_c: float | None = number(
        None, 0, 200, "°C", "Lowest return temperature",
        "Hot water keeps the return warm in summer. At most the design return.", practice=40)


@dataclass(frozen=True)
class Products:
    catalogue: str = choice(
        BUILT_IN, "Pipe system", "A built-in catalogue. Its prices are indicative.", main=True)
    catalogue_file: str | None = csv_file("Own catalogue", "Replaces the built-in catalogue.")
    service_catalogue: str = choice(f"same {BUILT_IN}", "Pipe system for service pipes")
    service_catalogue_file: str | None = csv_file("Own catalogue for service pipes")


@dataclass(frozen=True)
class Sizing:
    method: str = choice(
        "optimal gradient segment", "Sizing method",
        "Least life-cycle cost, the rule of thumb, or each pipe at its own optimum.", main=True)
    max_gradient_pa_m: float = number(
        100, 1, 10_000, "Pa/m", "Rule-of-thumb gradient", "For one straight pipe.")
    max_velocity_m_s: float = number(
        3, 0.1, 20, "m/s", "Highest velocity", "A catalogue may set a lower limit for a size.")


@dataclass(frozen=True)
class Temperatures:
    supply_temp_c: float = number(
        80, 5, 200, "°C", "Supply temperature", "At the plant, at peak load.", main=True)
    return_temp_c: float = number(
        50, 5, 200, "°C", "Return temperature", "From the consumers, at peak load.", main=True)
    ground_temp_c: float = number(8, -20, 40, "°C", "Ground temperature", "The annual mean.")
    min_supply_temp_c: float | None = number(
        None, 0, 200, "°C", "Lowest supply temperature at a consumer",
        "Checked at peak load and at the lowest load.")


@dataclass(frozen=True)
class Pressures:
    max_pressure_bar: float = number(
        16, 1.1, 100, "bar(a)", "Highest pressure", "Anywhere in the network.", main=True)
    boiling_margin_bar: float = number(0.5, 0, 20, "bar", "Margin above boiling")
    air_margin_bar: float = number(0.5, 0, 20, "bar", "Margin above the atmosphere")
    pump_inlet_bar: float = number(2, 0, 100, "bar(a)", "Lowest pump inlet pressure")
    consumer_dp_bar: float = number(
        0.7, 0, 20, "bar", "Differential pressure at a consumer", "Exchanger plus open valve.")
    pressure_holding: str = choice(
        "return free", "Pressure holding",
        "With return, the pump inlet keeps one pressure all year. With free, both plant pressures "
        "move with the load.")
    holding_pressure_bar: float | None = number(
        None, 0.1, 100, "bar(a)", "Holding pressure",
        "For return holding. When empty, the lowest that will do.")
    max_pump_head_bar: float | None = number(
        None, 0.1, 100, "bar", "Highest pump head", "For a pump that is already chosen.")


@dataclass(frozen=True)
class Compressible:
    plant_gauge_bar: float | None = number(
        None, 0.002, 98, "bar(g)", "Gauge pressure at the plant",
        "Above the air at the plant's altitude. It replaces the absolute pressure.", main=True)
    min_gauge_bar: float | None = number(
        None, 0.001, 98, "bar(g)", "Least gauge pressure at a consumer",
        "Above the air at each consumer's altitude. It replaces the absolute pressure.", main=True)
    plant_pressure_bar: float = number(
        10, 0.1, 100, "bar(a)", "Pressure at the plant", main=True)
    min_consumer_bar: float | None = number(
        None, 0.05, 100, "bar(a)", "Least pressure at a consumer", main=True)
    min_pressure_field: str | None = column(
        "consumers", "Least pressure field", "In bar(a). Empty values use the general setting.")
    min_gauge_field: str | None = column(
        "consumers", "Least gauge pressure field",
        "In bar(g). A value replaces the consumer's other least pressures.")

    @property
    def has_least_gauge(self) -> bool:
        return bool(self.min_gauge_bar or self.min_gauge_field)

    @property
    def has_gauge(self) -> bool:
        """Only then does the site's altitude count."""
        return bool(self.plant_gauge_bar) or self.has_least_gauge


@dataclass(frozen=True)
class Flow:
    friction: str = choice("colebrook power_law", "Friction model")
    fittings_method: str = choice(
        "percent lengths", "Friction of fittings",
        "A flat surcharge, or the equivalent lengths of the tees, bends, valves and loops.")
    fittings_pct: float = number(10, 0, 500, "%", "Surcharge for fittings")
    aged_pipe_pct: float = number(
        0, 0, 500, "%", "Surcharge for aged pipe", "Added friction of fouled, rough pipe.")
    diversity: str = choice(
        "winter none simple", "Diversity",
        "Consumers do not all peak at once: Winter et al. (2001), none, or 0.62 + 0.38 / n.")


@dataclass(frozen=True)
class Year:
    load_curve: str = choice("climate sine hourly", "Load curve")
    min_load_pct: float = number(
        10, 0, 100, "%", "Summer base load", "Share of the peak. With 0 the plant rests in summer.")
    hourly_file: str | None = csv_file(
        "Hourly values", "A year of hours, in a column named temperature or load.")
    design_outdoor_c: float = number(-14, -60, 15, "°C", "Design outdoor temperature")
    mean_outdoor_c: float = number(4.5, -40, 20, "°C", "Mean outdoor temperature in the season")
    heating_limit_c: float = number(
        12, -10, 25, "°C", "Heating limit", "The outdoor temperature at which the season ends.")
    heating_days: float = number(220, 6, 365, "d", "Length of the heating season")
    indoor_temp_c: float = number(20, 5, 30, "°C", "Indoor temperature")
    regulation: str = choice(
        "constant_supply constant_flow stepped_flow constant_difference", "Regulation",
        "What the plant keeps constant as the load falls.")
    flow_step_pct: float = number(75, 10, 100, "%", "Lower step of stepped flow")
    plant_min_supply_c: float | None = number(
        None, 5, 200, "°C", "Lowest supply temperature at the plant",
        "Where the regulation would go lower, the flow falls instead.", practice=65)
    return_model: str = choice("geometric logarithmic fixed", "Return temperature model")
    radiator_supply_c: float | None = number(
        None, 20, 200, "°C", "Radiators' design supply", "When empty, the network's.")
    radiator_return_c: float | None = number(
        None, 20, 200, "°C", "Radiators' design return", "When empty, the network's.")
    radiator_exponent: float = number(1.3, 1, 2, "", "Radiator exponent")
    make_up_pct: float = number(
        0, 0, 20, "%", "Make-up water", "Water lost, as a share of the water circulated.")


@dataclass(frozen=True)
class Money:
    assumptions: str = choice(
        f"{BASIC} {DE_2026}", "Prices and assumptions",
        "The built-in values of all that you leave unset: round figures with everyone connected "
        "at once, or those of a first study in Germany in 2026.", main=True, suggested=DE_2026)
    interest_pct: float = number(4, 0, 50, "%", "Interest rate")
    life_years: float = number(30, 1, 100, "a", "Service life")
    heat_price_mwh: float = number(
        60, 0, 1e9, "per MWh", "Price of fuel or bought heat",
        "Divided by the boiler's efficiency, it is what the heat costs at the plant, sold or lost.",
        main=True, in_euros=True, de_2026=45)
    boiler_efficiency_pct: float | None = number(
        None, 10, 1000, "%", "Efficiency of the boiler",
        "Over the year. Enter 100 if your price is for heat. When empty, 100; with de_2026 it is "
        "85.", main=True)
    power_price_mwh: float = number(
        200, 0, 1e9, "per MWh", "Price of electricity", in_euros=True, de_2026=179)
    heat_escalation_pct: float = number(0, -20, 20, "%/a", "Rise of the heat price")
    power_escalation_pct: float = number(0, -20, 20, "%/a", "Rise of the electricity price")
    maintenance_pct: float = number(1, 0, 50, "%/a", "Upkeep", "Share of the investment.")
    pump_fixed_cost: float = number(10_000, 0, 1e12, "", "Fixed cost of a pump", in_euros=True)
    pump_cost_kw: float = number(
        500, 0, 1e9, "per kW", "Pump cost by hydraulic power", in_euros=True)
    standby_pumps: float = number(
        0, 0, 3, "", "Standby pumps",
        "For each pump that runs, and at its price. With 0.5, two share one.", de_2026=1)
    pump_efficiency_pct: float = number(75, 1, 100, "%", "Pump efficiency")
    pump_part_load: str = choice(
        "constant proportional", "Pump efficiency at part load",
        "Constant, or proportional to the flow.")
    pump_control: str = choice(
        f"{IDEAL} {WORST_POINT} {CONSTANT_HEAD} {CONSTANT_SPEED}", "Pump control",
        "What the pumps keep as the load falls: the differential of the worst consumer, their head "
        "or their speed. With ideal, a design's whole head falls with the flow, which no real "
        "control reaches; a simulation takes worst_point for it.", suggested=WORST_POINT)

    @property
    def boiler_efficiency(self) -> float:
        return (self.boiler_efficiency_pct or 100) / 100


@dataclass(frozen=True)
class Investment:
    cost_model: str = choice(
        "per_metre materials", "Pipe cost model",
        "The catalogue's price per metre, or Kristjansson and Bøhm's model with your factors.")
    price_carrier: float = number(0, 0, 1e12, "", "Price factor: carrier pipe")
    price_foam: float = number(0, 0, 1e12, "", "Price factor: foam")
    price_casing: float = number(0, 0, 1e12, "", "Price factor: casing")
    price_surface: float = number(0, 0, 1e12, "", "Price factor: trench surface")
    price_gravel: float = number(0, 0, 1e12, "", "Price factor: gravel")
    price_trench_m: float = number(0, 0, 1e12, "per m", "Fixed cost of the trench")
    component_factor: float = number(
        1, 0.1, 10, "", "Factor for components", "Raises the pipe's cost for tees and joints.")


@dataclass(frozen=True)
class Soil:
    cover_m: float = number(0.8, 0.05, 10, "m", "Cover", "From the surface to the casing.")
    soil_w_mk: float = number(1.5, 0.1, 10, "W/(m·K)", "Soil conductivity")
    pipe_gap_m: float = number(0.15, 0.01, 5, "m", "Gap between two casings")
    surface_m2k_w: float = number(0.0685, 0, 1, "m²·K/W", "Thermal resistance of the surface")
    foam_model: str = choice(
        "constant temperature", "Foam conductivity",
        "The catalogue's value, or that value at 50 °C corrected to the foam's temperature.")
    foam_ageing_pct: float = number(
        0, 0, 10, "%/a", "Foam ageing", "Yearly rise of the conductivity; the mean over the life "
        "is used.")
    triple_share_pct: float = number(
        100 / 24, 0, 100, "%", "Running time of a triple's second supply")


@dataclass(frozen=True)
class Fittings:
    relief_noise_m: float = number(
        0.5, 0.01, 50, "m", "Smallest crest or dip", "Lower ones get no vent or drain.")
    valve_length_m: float = number(100, 0, 1e6, "m", "Branch length that needs a valve")
    valve_consumers: float = number(3, 1, 1e6, "", "Consumers that need a valve")
    manhole_dn: float = number(80, 1, 5000, "DN", "Branch size that needs a manhole")
    bend_deg: float = number(15, 1, 90, "°", "Smallest bend")
    anchor_spacing_m: float = number(61, 5, 10_000, "m", "Greatest distance between anchors")
    max_travel_mm: float = number(150, 10, 5000, "mm", "Greatest expansion between anchors")
    install_temp_c: float = number(10, -20, 100, "°C", "Temperature at laying")


@dataclass(frozen=True)
class Site:
    advice: bool = flag(True, "Advise on pitch, cover and low velocity")
    min_pitch_pct: float = number(0.21, 0, 10, "%", "Least pitch")
    min_cover_m: float = number(0.61, 0, 10, "m", "Least cover", "Needs both pipe Z and a DEM.")
    min_velocity_m_s: float = number(0.61, 0, 5, "m/s", "Lowest velocity in mains")
    clearance_m: float = number(
        7.6, 0, 100, "m", "Clearance corridor", "On each side of the centre line.")
    groundwater_field: str | None = column(
        "survey", "Groundwater field",
        "How often the water table is above the trench bottom (frequent, occasional, never), or "
        "its least depth in metres.")
    soil_field: str | None = column("survey", "Soil field", "The USCS group, such as GW or CL.")
    drainage_field: str | None = column(
        "survey", "Drainage field", "How long surface water stays in the soil: long, short, none.")
    resistivity_field: str | None = column("survey", "Soil resistivity field", "In Ω·cm.")
    survey_reach_m: float = number(30.5, 0.1, 1000, "m", "Reach of a survey point")
    frequent_water_m: float = number(
        0.305, 0, 20, "m", "Frequent groundwater within", "Below the trench bottom.")
    occasional_water_m: float = number(
        1.53, 0, 20, "m", "Occasional groundwater within", "Below the trench bottom.")
    corrosive_ohm_cm: float = number(30_000, 0, 1e9, "Ω·cm", "Soil is corrosive below")


@dataclass(frozen=True)
class Route:
    route_goal: str = choice(
        "cost length", "Goal of the route", "Least life-cycle cost, or the shortest network.",
        main=True)
    service_routing: str = choice(
        "shared straight", "Service pipes",
        "Shared ones bend round buildings and may serve several. Straight ones run from the "
        "street to the wall, or not at all.")
    street_class_field: str | None = column(
        "streets", "Street class field",
        "OpenStreetMap's highway. Prices each class, closes motorways and all that is no road, and "
        "finds bridges, tunnels and levels.")
    street_class_file: str | None = csv_file(
        "Own table of street classes",
        "Columns class and factor. Replaces the classes that it lists.")
    cost_field: str | None = column(
        "streets", "Street cost field",
        "A factor on the price of laying. Empty is 1; 0, a negative number or the word closed "
        "closes the street.")
    bridge_field: str | None = column(
        "streets", "Bridge field", "Marked streets do not join what they cross.")
    tunnel_field: str | None = column(
        "streets", "Tunnel field", "Marked streets do not join what they cross.")
    existing_dn_field: str | None = column(
        "existing_pipes", "Size field of existing pipes", "When empty, the field named dn.")
    connect: str = choice(
        "all value", "Whom to connect",
        "All that can be reached, or those that give the greatest net present value.", main=True)
    if_nothing_pays: str = choice(
        "refuse closest", "If no network pays",
        "Stop and name the tariff that is needed, or give the network that needs the least tariff, "
        "with a warning.", suggested="closest")
    min_density_mwh_m: float = number(
        0, 0, 1000, "MWh/(m·a)", "Least line heat density",
        "Branches that sell less heat per metre are left out. With 0 all are connected.")
    mandatory_field: str | None = column(
        "consumers", "Mandatory field", "Marked buildings are connected whether it pays or not.")
