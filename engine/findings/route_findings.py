"""What a route leaves out."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

LOW_DENSITY = FindingKind(
    "low_density", INFO,
    "Left out: its branch sells {value:.2f} MWh per metre and year, below {limit:g}.",
    "Mark it as mandatory, or lower the least line heat density.")
NOT_ROUTED = FindingKind(
    "not_routed", INFO,
    "The route left this building out.",
    "Set its field routed to 1 to connect it.")
LEFT_BY_ROUTE = (
    FindingKind(
        "unconnected", WARNING,
        "The route left this building out, because no street that reaches a plant is in reach.",
        "Draw an access line or allow longer service pipes, and route again."),
    FindingKind(
        "low_density", INFO,
        "The route left this building out, because its branch sells too little heat.",
        "Mark it as mandatory and route again, or set its field routed to 1."),
    FindingKind(
        "bad_load", WARNING,
        "The route left this building out, because its load was unusable then.",
        "Route again, or set its field routed to 1."),
    FindingKind(
        "bad_geometry", WARNING,
        "The route left this building out, because its geometry was unusable then.",
        "Route again, or set its field routed to 1."),
)
