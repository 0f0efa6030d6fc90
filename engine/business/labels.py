"""What the parts, cash flow lines, curves, uncertainties and heatings are called."""

from ..base.text import N_

PARTS = {
    "mains": N_("Mains"),
    "services": N_("Service pipes"),
    "pump": N_("Pump"),
    "zoning": N_("Exchangers and boosters"),
    "substations": N_("House stations"),
    "plant": N_("Plant"),
    "planning": N_("Planning"),
}
LINES = {
    "investment": N_("Investment"),
    "grants": N_("Grants"),
    "fees": N_("Connection fees"),
    "sales": N_("Heat sales"),
    "standing": N_("Standing charges"),
    "heat": N_("Heat for consumers"),
    "losses": N_("Heat lost"),
    "electricity": N_("Pump electricity"),
    "upkeep": N_("Upkeep"),
    "staff": N_("Staff"),
    "billing": N_("Metering and billing"),
    "insurance": N_("Insurance"),
    "replacements": N_("Replacements"),
    "residual": N_("Value left at the end"),
}
CURVES = {
    "connection_rate": N_("Connection rate"),
    "demand": N_("Heat demand"),
    "pipe_price": N_("Pipe price"),
    "heat_price": N_("Heat price"),
    "interest": N_("Interest rate"),
}
UNCERTAINTIES = {
    **CURVES,
    "peaks": N_("Peak loads"),
    "plant_price": N_("Price of the plant"),
    "station_price": N_("Price of house stations"),
}
BASES = {
    "estimated": N_("estimated from outlines"),
    "given_heat": N_("annual heat given"),
    "peaks_only": N_("only peak loads given"),
    "by_hours": N_("by full-load hours"),
    "built_in": N_("built-in price"),
    "entered": N_("your own price"),
    "assumed": N_("assumed"),
}
HEATING_NAMES = {
    "gas": N_("Gas"),
    "oil": N_("Oil"),
    "wood": N_("Wood"),
    "coal": N_("Coal"),
    "heat_pump": N_("Heat pump"),
    "electric": N_("Direct electric"),
    "district": N_("District heat"),
}
