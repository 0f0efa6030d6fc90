"""The settings of the business case. docs/prices.md names the defaults' sources."""

from __future__ import annotations

from dataclasses import dataclass

from .setting import column, number, text

# fmt: off


@dataclass(frozen=True)
class Business:
    currency: str = text("EUR", "Currency", "Of every price that you enter, and of the results.")
    euro_rate: float | None = number(
        None, 0.001, 300_000, "", "Exchange rate of the euro",
        "Units of your currency for one euro. It converts every built-in price, and none of yours.")
    tariff_mwh: float = number(
        140, 0, 1e9, "per MWh", "Heat tariff", "What consumers pay, without tax. Indicative.",
        main=True, in_euros=True, de_2026=170)
    standing_charge_kw: float = number(0, 0, 1e9, "per kW", "Yearly standing charge")
    connection_fee: float = number(0, 0, 1e12, "", "Connection fee", "Once for each connection.")
    subsidy_pct: float = number(
        0, 0, 100, "%", "Grant", "Share of the first investment. Germany's BEW gives up to 40.")
    connection_rate_pct: float = number(
        100, 1, 100, "%", "Connection rate",
        "The share of consumers who join. Mains and pump are sized for all.", main=True, de_2026=70)
    ramp_years: float = number(
        1, 1, 50, "a", "Years to reach that rate", "With 1, all who join do so at once.",
        de_2026=5)
    staff_cost_a: float = number(
        0, 0, 1e12, "", "Yearly cost of staff",
        "Management and call-out service, for each separate network. Work on the parts is in "
        "their upkeep.", in_euros=True, de_2026=25_000)
    billing_cost_a: float = number(
        0, 0, 1e12, "", "Yearly cost of metering and billing", "For each connection.",
        in_euros=True, de_2026=100)
    insurance_pct: float = number(
        0, 0, 50, "%/a", "Insurance", "Share of the price of all parts.", de_2026=0.25)
    phase_field: str | None = column(
        "consumers", "Build phase field",
        "1, 2, 3, or calendar years. Empty values are in the first phase.")
    phase_years: float = number(3, 0, 50, "a", "Years between numbered phases")
    replaced_co2: float = number(
        266, 0, 2000, "g/kWh", "CO₂ of the heating replaced",
        "For each kWh of heat, where no field gives the heating. Unless you enter it, that of the "
        "usual heating counts: 266 for gas, 341 for oil.", de_2026=266)
    plant_co2: float = number(
        45, 0, 2000, "g/kWh", "CO₂ of the plant's fuel or bought heat",
        "It is divided by the boiler's efficiency. Heat from woodchips gives about 45.", de_2026=60)
    power_co2: float = number(489, 0, 2000, "g/kWh", "CO₂ of electricity", de_2026=363)


@dataclass(frozen=True)
class Equipment:
    plant_cost_kw: float = number(
        500, 0, 1e9, "per kW", "Cost of the plant", "Indicative. Enter 0 if the heat is bought in.",
        in_euros=True, de_2026=900)
    station_cost: float = number(
        5000, 0, 1e12, "", "Cost of a house station", "Indicative.", in_euros=True, de_2026=0)
    station_cost_kw: float = number(
        50, 0, 1e9, "per kW", "Its cost by load", "Indicative.", in_euros=True, de_2026=0)
    station_curve_cost: float = number(
        0, 0, 1e12, "", "Cost of a house station by the curve",
        "Multiplied by the load in kW to the power of 0.38. A fixed cost or a cost by load that "
        "you enter for the station replaces it.", in_euros=True, de_2026=2070)
    planning_pct: float = number(10, 0, 100, "%", "Planning", "On top of all parts. Indicative.")
    price_rise_pct: float = number(0, -20, 20, "%/a", "Rise of the prices of parts and upkeep")
    pipe_life_years: float = number(
        40, 1, 200, "a", "Life of the pipes", "About 40 for steel, and 30 for plastic.")
    pump_life_years: float = number(10, 1, 200, "a", "Life of the pump")
    pump_upkeep_pct: float = number(3, 0, 50, "%/a", "Upkeep of the pump")
    station_life_years: float = number(20, 1, 200, "a", "Life of house stations")
    station_upkeep_pct: float = number(3, 0, 50, "%/a", "Upkeep of house stations")
    plant_life_years: float = number(15, 1, 200, "a", "Life of the plant", de_2026=20)
    plant_upkeep_pct: float = number(6, 0, 50, "%/a", "Upkeep of the plant", de_2026=4)
