"""What the parts, the lines of the cash flow and the curves are called."""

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
    "pipe_price": N_("Pipe price"),
    "heat_price": N_("Heat price"),
    "interest": N_("Interest rate"),
}
