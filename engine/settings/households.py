"""How a building heats without the network. docs/households.md names the defaults' sources."""

from __future__ import annotations

from dataclasses import dataclass

from .setting import choice, column, number

HEATINGS = ("gas", "oil", "wood", "coal", "heat_pump", "electric", "district")
GAS, OIL, WOOD, COAL, HEAT_PUMP, ELECTRIC, DISTRICT = HEATINGS

# The setting with the price of what each takes
PRICE_KEYS = {
    GAS: "home_gas_price_mwh",
    OIL: "home_oil_price_mwh",
    WOOD: "home_wood_price_mwh",
    COAL: "home_wood_price_mwh",
    HEAT_PUMP: "home_power_price_mwh",
    ELECTRIC: "home_power_price_mwh",
    DISTRICT: "home_district_price_mwh",
}
_FUEL_CO2 = {GAS: 266.0, OIL: 341.0, WOOD: 45.0, COAL: 500.0, DISTRICT: 180.0}

# fmt: off


@dataclass(frozen=True)
class Households:
    heating_field: str | None = column(
        "consumers", "Field of today's heating",
        "Gas, oil, wood, coal, heat pump, electric or district, in English or German words.")
    usual_heating: str = choice(
        " ".join(HEATINGS), "Usual heating today", "Of the buildings for which no field gives one.")
    own_cost_10kw: float = number(
        29_200, 0, 1e12, "", "Cost of a house's own heat pump",
        "An air heat pump of 10 kW, installed, without tax. One of 20 kW costs 1.6 times as much.",
        in_euros=True)
    own_subsidy_pct: float | None = number(
        None, 0, 100, "%", "Grant for that heat pump", "When empty, the same as for the network.")
    own_cop: float = number(3, 1, 10, "", "Seasonal COP of that heat pump")
    own_life_years: float = number(18, 1, 200, "a", "Life of that heat pump")
    own_upkeep_pct: float = number(1.7, 0, 50, "%/a", "Upkeep of that heat pump")
    home_power_price_mwh: float = number(
        250, 0, 1e9, "per MWh", "A household's price of electricity",
        "For heating, without tax. Indicative.", in_euros=True)
    home_gas_price_mwh: float = number(
        105, 0, 1e9, "per MWh", "A household's price of gas",
        "By the net calorific value, with standing charges, without tax. Indicative.",
        in_euros=True)
    home_oil_price_mwh: float = number(
        90, 0, 1e9, "per MWh", "A household's price of oil",
        "A MWh is about 100 litres. Without tax. Indicative.", in_euros=True)
    home_wood_price_mwh: float = number(
        70, 0, 1e9, "per MWh", "A household's price of wood or coal",
        "A MWh is about 200 kg of pellets. Without tax. Indicative.", in_euros=True)
    home_district_price_mwh: float = number(
        140, 0, 1e9, "per MWh", "A household's price of district heat today",
        "With standing charges, without tax. Indicative.", in_euros=True)

    def co2_of(self, heating: str, power_co2: float) -> float:
        """In g for a kWh of heat."""
        electric = {ELECTRIC: power_co2, HEAT_PUMP: power_co2 / self.own_cop}
        return {**_FUEL_CO2, **electric}[heating]
