"""What a route leaves out, and what it had to do to reach the rest."""

from . import causes
from .finding import INFO, WARNING, FindingKind

# fmt: off

SHUT_IN = FindingKind(
    "unconnected", WARNING,
    "Every way to a street is blocked by obstacles, or longer than {limit:g} m.",
    "Draw an access line into the streets layer, or allow longer service pipes.")
EASEMENT = FindingKind(
    "easement", WARNING,
    "A pipe runs {value:.1f} m through this building, since nothing else reaches what lies behind.",
    "Agree an easement with its owner, or draw an access line into the streets layer.")
FAR_PLANT = FindingKind(
    "far_plant", WARNING,
    "The plant's pipe runs {value:,.0f} m across country to reach the streets.",
    "Check the plant's place and the layers' CRS, or draw its way into the streets layer.",
    cause=causes.PLACE)
DETOUR = FindingKind(
    "detour", WARNING,
    "Closing this gap of {width:.2f} m in the streets would save about {value:,.0f} m of trench.",
    "If a pipe can pass here, draw the missing piece into the streets layer.")
LONG_BRANCH = FindingKind(
    "long_branch", WARNING,
    "This branch needs {value:,.0f} m of trench for {load:,.1f} kW.",
    "Check that it is wanted, or set a least line heat density.")
EXISTING_TOO_SMALL = FindingKind(
    "existing_too_small", WARNING,
    "The existing DN {dn:g} can carry {limit:,.0f} kW, but {value:,.0f} kW are needed. A new pipe "
    "of {length:,.0f} m is laid and priced in its place.",
    "Check its size and the loads.")
# What a pipe for a gas can carry depends on what all others on the way lose, so none is stated.
EXISTING_TOO_SMALL_FOR_GAS = FindingKind(
    "existing_too_small", WARNING,
    "With {value:,.0f} kW, the existing {DN} {dn:g} would be too fast, or among the steepest on "
    "the way to a consumer short of pressure. A new pipe of {length:,.0f} m is laid and priced in "
    "its place.",
    "Check its size, the loads and the plant's pressure.")
EXISTING_TOO_SMALL_FOR_AIR = FindingKind(
    "existing_too_small", WARNING,
    "With {value:,.0f} m³/h of free air, the existing {DN} {dn:g} would be too fast, or among the "
    "steepest on the way to a consumer short of pressure. A new pipe of {length:,.0f} m is laid "
    "and priced in its place.",
    "Check its size, the loads and the plant's pressure.")
LIVE_LEFT_OUT = FindingKind(
    "live_left_out", WARNING,
    "The route leaves out {value:,.0f} m of existing pipes that feed nobody, but stay under steam. "
    "Their heat loss, condensate and traps are missing from the figures.",
    "Shut them off and remove them from the existing pipes, or simulate the network with them.",
    casts_doubt=True)
STRAY_STREETS = FindingKind(
    "stray_streets", INFO,
    "{value:,.0f} m of street have no link to the plant's streets and are not used. No building is "
    "left out for that. Pieces: {count}; this is the longest.",
    "Link a piece only if pipes should run along it.")
STREETS_REPAIRED = FindingKind(
    "streets_repaired", INFO,
    "The streets were tidied for the route. Ends joined to a line close by: {ends}. Lines that lie "
    "on another and count once: {copies}.",
    "Nothing needs doing. Inspect lists the places.")
RING_OPENED = FindingKind(
    "open", INFO,
    "Existing pipes close a ring or join plants here. This medium is designed as a tree, so the "
    "route uses only one way to each consumer.",
    "To open the loop elsewhere, remove a pipe there.")
PLANTS_PARTED = FindingKind(
    "open", INFO,
    "Existing pipes join plants here. With this medium each plant feeds an area of its own, so the "
    "route leaves out the pipes between the areas.",
    "To part them elsewhere, remove a pipe there.")
LOW_DENSITY = FindingKind(
    "low_density", INFO,
    "Left out: its branch sells {value:.2f} MWh per metre and year, below {limit:g}.",
    "Mark it as mandatory, or lower the least line heat density.")
UNPROFITABLE = FindingKind(
    "unprofitable", INFO,
    "Left out: with the pipes that only it needs, it lowers the net present value by {value:,.0f}.",
    "Mark it as mandatory, or raise the tariff.")
UNPROFITABLE_BRANCH = FindingKind(
    "unprofitable", INFO,
    "Left out with its branch: the {count} buildings there that would pay do not cover the main "
    "to them, and lower the net present value by {value:,.0f} in all.",
    "Mark one of them as mandatory, or raise the tariff.")
CLOSE_CALL = FindingKind(
    "unprofitable", INFO,
    "Left out, although its branch may add {value:,.0f} to the net present value: the plant has no "
    "room for it, or no network that was designed with it did better.",
    "Mark it as mandatory to see the network with it.")
NOTHING_PAYS = FindingKind(
    "nothing_pays", WARNING,
    "No network was found that pays at a tariff of {limit:g} per MWh. This one comes closest, and "
    "makes a loss: it needs a tariff of {value:g}.",
    "Raise the tariff, or try grants, cheaper heat or another site for the plant.")
NOTHING_PAYS_WITH_MANDATORY = FindingKind(
    "nothing_pays", WARNING,
    "No network with the mandatory buildings was found that pays at a tariff of {limit:g} per MWh. "
    "This one has the least loss found. The closest to paying connects {count} of the buildings, "
    "and needs a tariff of {value:g}.",
    "Enter that tariff to see it, or mark fewer buildings as mandatory.")
PLANT_LEFT_OUT = FindingKind(
    "plant_unused", WARNING,
    "This plant feeds no consumer: the most valuable network that was found does without it.",
    "To see a network from it, mark a building near it as mandatory or offer this plant alone.")
NOT_ROUTED = FindingKind(
    "not_routed", INFO,
    "The route left this building out.",
    "Set its field routed to 1 to connect it.")
# The settings may have changed since, so these speak of the past.
LEFT_BY_ROUTE = (
    FindingKind(
        "unconnected", WARNING,
        "The route left this building out, because it was out of reach with the settings of that "
        "time. It was not judged again.",
        "Draw an access line or allow longer service pipes, and route again."),
    FindingKind(
        "low_density", INFO,
        "The route left this building out, because its branch sold too little for the limit of "
        "that time. It was not judged again.",
        "Route again to judge it by today's settings, or set its field routed to 1."),
    FindingKind(
        "unprofitable", INFO,
        "The route left this building out, because it or its branch did not pay at the tariff and "
        "prices of that time. It was not judged again.",
        "Route again to judge it by today's settings, or set its field routed to 1."),
    FindingKind(
        "bad_load", WARNING,
        "The route left this building out, because its load was unusable then.",
        "Route again, or set its field routed to 1."),
    FindingKind(
        "bad_geometry", WARNING,
        "The route left this building out, because its geometry was unusable then.",
        "Route again, or set its field routed to 1."),
)
