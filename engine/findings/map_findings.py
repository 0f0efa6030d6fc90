"""What was assumed or not understood in raw map data."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

BROKEN = FindingKind(
    "no_estimate", WARNING,
    "This outline is broken: it encloses no area, so no load can be estimated.",
    "Draw it again or delete it, or enter the floor area, the annual heat or the peak load.")
NO_OUTLINE = FindingKind(
    "no_estimate", WARNING,
    "There is no outline with an area and no known value, so the load stays empty.",
    "Draw the outline, or enter the floor area, the annual heat or the peak load.")
UNKNOWN_USE = FindingKind(
    "unknown_use", WARNING,
    "These uses are not understood, so the buildings are judged by their size: {words}. "
    "Buildings: {value:.0f}.",
    "Correct them, or list them in your own table of demands.")
UNHEATED_BY_WORD = FindingKind(
    "guessed_unheated", WARNING,
    "These uses sound unheated, so the buildings get no load: {words}. Buildings: {value:.0f}.",
    "For those that are heated, enter another use or a known load.")
LARGE_UNHEATED = FindingKind(
    "guessed_unheated", WARNING,
    "This building is large or tall, but gets no load, since its use is given as {words}.",
    "If it is heated, enter its present use or a known load.")
LOW_PARTS = FindingKind(
    "odd_parts", WARNING,
    "This building's parts leave out storeys that it has. These are counted too: {value:,.0f} m² "
    "within the walls.",
    "If they do not exist, correct the storeys of the building or of its parts.")
FLOATING_PARTS = FindingKind(
    "odd_parts", WARNING,
    "A part begins above this building's top. The storeys between are not counted: "
    "{value:,.0f} m² within the walls.",
    "If they exist, correct the storeys of the building or of its parts.")
LOWERED_BY_PARTS = FindingKind(
    "assumed", INFO,
    "Lower or unheated parts take {value:.0f} % from the floor that this building's own storeys "
    "would give.",
    "If it has all its storeys throughout, correct or delete those parts.")
UNHEATED_BY_STATE = FindingKind(
    "assumed", INFO,
    "Ruins, open sheds and structures below the ground are taken as unheated: {words}. "
    "Buildings: {value:.0f}.",
    "Enter a known load for those that are heated.")
UNUSED_ROWS = FindingKind(
    "unused_row", WARNING,
    "These entries of your table are neither built in nor in the layer, so they have no effect: "
    "{words}.",
    "Check their spelling.")
KNOWN_ZERO = FindingKind(
    "known_zero", WARNING,
    "A known load of 0 makes buildings unheated whose use does not. Buildings: {value:.0f}.",
    "If 0 stands for unknown, empty those cells.")
ODD_KNOWN = FindingKind(
    "implausible", WARNING,
    "Field {field} gives a typical building {value:,.6g} {unit}, where its floor area suggests "
    "{limit:,.0f} {unit}.",
    "Convert the values to {unit}.", casts_doubt=True)
NOT_BUILDINGS = FindingKind(
    "not_building", INFO,
    "Land use, water and other areas that are no buildings were dropped. Areas: {value:.0f}.",
    "To keep one, enter yes in its field building.")
OVERLAP = FindingKind(
    "overlap", INFO,
    "{value:.0f} m² of this building's floor lie within another outline and count there.",
    "If they are separate buildings, correct the outlines.")
NO_STOREYS = FindingKind(
    "assumed", INFO,
    "Without storeys or a height, the storeys follow the neighbours, the built form or the use. "
    "Buildings: {value:.0f}.",
    "Enter the storeys, at least of the large buildings, or choose a surface model.")
NO_ROOF = FindingKind(
    "no_roof", WARNING,
    "The surface model shows no clear roof on some buildings, so their storeys are guessed. "
    "Buildings: {value:.0f}.",
    "Check that it and the elevation model cover them. Enter the storeys of new buildings, and of "
    "those under trees.")
NO_YEAR = FindingKind(
    "assumed", INFO,
    "Without a year of construction, the demand is that of a mixed stock. Buildings: {value:.0f}.",
    "Enter the years, at least of new buildings.")
TINY_OUTLINES = FindingKind(
    "assumed", INFO,
    "Tiny outlines of unknown use are taken as unheated. Buildings: {value:.0f}.",
    "Enter the use of those that are heated.")
NOT_IN_TABLE = FindingKind(
    "assumed", INFO,
    "Your table of demands lacks these uses, so they keep the built-in figures: {words}.",
    "Add them to the table.")
REPLACED = FindingKind(
    "replaced", INFO,
    "The estimates of an earlier run were replaced. Buildings: {value:.0f}.",
    "What you typed was kept. To keep an estimate as it is, set its origin to known.")
UNKNOWN_CLASS = FindingKind(
    "unknown_class", WARNING,
    "These street classes are not known, and are priced as ordinary streets: {words}. "
    "Lines: {value:.0f}.",
    "Price or close them in your own table of street classes.")
NO_CLASS = FindingKind(
    "no_class", INFO,
    "Features without a street class, such as railways, streams and fences, are closed. "
    "Features: {value:.0f}.",
    "Give a line that you have drawn a class, such as service.")
