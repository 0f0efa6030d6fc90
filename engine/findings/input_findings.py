"""What was repaired, left out or doubted in the layers."""

from ..base.text import N_
from . import causes
from .finding import INFO, WARNING, FindingKind

# fmt: off

STRETCHED = FindingKind(
    "misplaced", WARNING,
    "The coordinates lie far outside the zone of this layer's CRS, so every length is changed by "
    "about {value:.0f} %.",
    "Check the layer on a base map, and assign the CRS that it is really in.",
    casts_doubt=True, cause=causes.CRS)
SHIFTED = FindingKind(
    "misplaced", WARNING,
    "The consumers would fit the ends of the pipes if all were moved by {value:.0f} m. One of the "
    "two layers probably has the wrong CRS.",
    "Check both on a base map, and assign the CRS that each is really in.",
    casts_doubt=True, cause=causes.CRS)
MOSTLY_UNREACHED = FindingKind(
    "mostly_unreached", WARNING,
    "{value:,.0f} of {limit:,.0f} consumers cannot be reached from a plant.",
    "Check the plant's place, any gap that is marked, and the layers' CRS. If only a part of the "
    "town is meant, choose an area.", cause=causes.PLACE)
GAP = FindingKind(
    "unconnected", WARNING,
    "A gap of {value:.2f} m cuts {length:.0f} m of line off from the plant.",
    "Close the gap, or raise the snapping distance above it.")
STREET_GAP = FindingKind(
    "unconnected", WARNING,
    "A gap of {value:.2f} m in the streets leaves buildings out of reach. Buildings: {count}.",
    "Draw the missing piece into the streets layer.")
CUT_OFF = FindingKind(
    "unconnected", WARNING,
    "This consumer is on pipes that do not reach a plant.",
    "Close the gap that is marked on those pipes.")
TOO_FAR = FindingKind(
    "unconnected", WARNING,
    "The nearest line that reaches a plant is {value:.1f} m away; a service pipe may be "
    "{limit:g} m long.",
    "Draw a line closer, or allow longer service pipes.")
BLOCKED = FindingKind(
    "unconnected", WARNING,
    "Buildings or obstacles block every straight way to a street within {limit:g} m.",
    "Draw an access line into the streets layer.")
PLANT_UNUSED = FindingKind(
    "plant_unused", WARNING,
    "This plant feeds no consumer.",
    "Move it onto the network, or remove it.")
NO_LOAD = FindingKind(
    "bad_load", WARNING,
    "The load “{cell}” is empty, zero, negative or unreadable, so the consumer is left out.",
    "Enter a positive number in the chosen unit.")
AMBIGUOUS_LOAD = FindingKind(
    "bad_load", WARNING,
    "The load “{cell}” can be read in two ways, so the consumer is left out.",
    "Set the decimal mark, or store the loads as numbers.", casts_doubt=True)
BAD_VALUE = FindingKind(
    "bad_value", WARNING,
    "“{cell}” in field {field} cannot be used and counts as empty.",
    "Correct the value.", casts_doubt=True)
BAD_SIZE = FindingKind(
    "bad_value", WARNING,
    "“{cell}” in field {field} is no clear pipe size, so this pipe is sized as a new one.",
    "Enter a size such as DN 50.", casts_doubt=True)
BAD_EXISTING_SIZE = FindingKind(
    "bad_value", WARNING,
    "“{cell}” in field {field} is no clear pipe size, so this existing pipe is not reused.",
    "Enter a size such as DN 50.", casts_doubt=True)
LOADS_TOO_LARGE = FindingKind(
    "implausible", WARNING,
    "Read as {unit}, field {field} gives a typical consumer a peak load of {value:,.0f} kW, far "
    "more than a building takes. The numbers are probably in {units}.",
    "Check the load unit.", casts_doubt=True, cause=causes.LOAD_UNIT)
LOADS_TOO_SMALL = FindingKind(
    "implausible", WARNING,
    "Read as {unit}, field {field} gives a typical consumer a peak load of {value:.2g} kW, far "
    "less than a building takes. The numbers are probably in {units}, or a thousands mark was "
    "read as a decimal mark.",
    "Check the load unit, and the numbers in the attribute table.", casts_doubt=True,
    cause=causes.LOAD_UNIT)
LOAD_FIELD_NAME = FindingKind(
    "implausible", WARNING,
    "Field {field} is read as {unit}, but its name suggests {units}.",
    "Check the load unit, or rename the field.", casts_doubt=True, cause=causes.LOAD_UNIT)
ODD_LOAD = FindingKind(
    "implausible", WARNING,
    "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is "
    "probably annual heat or watts.",
    "Check the value.", casts_doubt=True, cause=causes.LOAD_UNIT)
ODD_ANNUAL = FindingKind(
    "implausible", WARNING,
    "The annual heat in field {field} is {value:,.0f} hours of this consumer's peak load.",
    "Check that the annual heat is in MWh, and the peak in the load unit.", casts_doubt=True,
    cause=causes.LOAD_UNIT)
NO_ANNUAL = FindingKind(
    "no_annual", INFO,
    "Field {field} gives no annual heat, so the peak load counts for {value:,.0f} hours.",
    "Enter it, or set the full-load hours.")
BOTH_FIELDS = FindingKind(
    "both_fields", INFO,
    "Field {field} is from a load estimate, so its field {other} is read with it. The one gives "
    "the peaks, the other the annual heat.",
    "To use one alone, copy it into a field of another name.")
HOURS_UNUSED = FindingKind(
    "both_fields", WARNING,
    "Field {field} is from a load estimate, so its field {other} is read with it. The {value:,.0f} "
    "full-load hours count only where that is empty.",
    "Clear the full-load hours, or copy the loads into a field of another name.")
TYPED_UNREAD = FindingKind(
    "typed_unread", WARNING,
    "{value:,.6g} was typed into field {field}, but that field is not chosen, so the network may "
    "take another value.",
    "Choose peak_kw as the load field, in kW, and heat_mwh_a as the annual heat field.")
_IF_FAR_OFF = N_(
    "Give heat in MWh/a and peaks in kW. If the value is right, enter the floor area and the "
    "storeys that it is for.")
FAR_OFF = FindingKind(
    "implausible", WARNING,
    "Field {field} holds {value:,.9g}, where this building suggests about {limit:,.1f}. It is "
    "taken as it is, but is probably in another unit or mistyped.",
    _IF_FAR_OFF, casts_doubt=True, cause=causes.LOAD_UNIT)
MANY_FAR_OFF = FindingKind(
    "implausible", WARNING,
    "Field {field} is far from what the buildings suggest, here {value:,.9g} for about "
    "{limit:,.1f}. It is taken as it is, but is probably in another unit. Buildings: {count}.",
    _IF_FAR_OFF, casts_doubt=True, cause=causes.LOAD_UNIT)
HOURS_OF_CLIMATE = FindingKind(
    "other_climate", WARNING,
    "The peaks are the annual heat over {value:,.0f} hours, and do not follow the climate. In this "
    "one, about {limit:,.0f} hours are likely, which give higher peaks.",
    "Set the full-load hours, or give the peaks.")
ODD_LENGTH = FindingKind(
    "implausible", WARNING,
    "Field {field} gives {value:g} m for a line that is drawn {limit:.1f} m long. It is probably "
    "in {unit}.",
    "Convert the lengths to metres, or clear the length field.", casts_doubt=True,
    cause=causes.LENGTH_UNIT)
ODD_FACTOR = FindingKind(
    "implausible", WARNING,
    "Field {field} multiplies the price of laying by {value:g}. It probably holds prices per metre "
    "or percentages.",
    "Enter factors, with 1 for the catalogue's price.", casts_doubt=True,
    cause=causes.COST_FACTORS)
ODD_BUILDING_HEIGHT = FindingKind(
    "implausible", WARNING,
    "Field {field} makes this building {value:g} m high. It probably holds elevations above sea "
    "level, centimetres or feet.",
    "Enter the metres above the pipe.", casts_doubt=True, cause=causes.BUILDING_HEIGHTS)
ODD_ELEVATION = FindingKind(
    "implausible", WARNING,
    "The ground lies at about {value:,.0f} m, higher than any town. The elevations are probably in "
    "centimetres or feet.",
    "Convert them to metres, or set the unit of elevations.", casts_doubt=True,
    cause=causes.ELEVATIONS)
ODD_DIFFERENTIAL = FindingKind(
    "implausible", WARNING,
    "Field {field} asks for a differential pressure of {value:g} bar. The numbers are probably in "
    "{units}.",
    "Convert them to bar.", casts_doubt=True, cause=causes.PRESSURE_UNIT)
BAD_GEOMETRY = FindingKind(
    "bad_geometry", WARNING,
    "The geometry is empty, too short or of the wrong type, so the feature is left out.",
    "Draw it again or delete it.")
BROKEN_OUTLINE = FindingKind(
    "bad_geometry", WARNING,
    "This outline is broken: it encloses no area. Without a load, the building is left out.",
    "Draw it again and estimate the loads anew, enter its load, or delete it.")
SIZE_CONFLICT = FindingKind(
    "duplicate", WARNING,
    "This line of {DN} {value:g} lies on feature {other} of {DN} {limit:g}, which is used.",
    "Delete the wrong one.", casts_doubt=True)
FLAT = FindingKind(
    "flat", WARNING,
    "There are no elevations, so the ground is taken as flat. On a slope the pressures are wrong.",
    "Add a DEM, Z values or elevation fields.")
HEIGHT_GAP = FindingKind(
    "height_gap", WARNING,
    "Elevations are missing along {value:.0f} m and were interpolated along the line.",
    "Fill them in if a crest or a dip lies there.")
HELD_LEVEL = FindingKind(
    "height_gap", WARNING,
    "The elevations end here, so {value:.0f} m of line beyond are taken as level. On a slope the "
    "pressures are wrong.",
    "Fill them in, or add a DEM.", casts_doubt=True)
DEM_ENDS = FindingKind(
    "dem_ends", WARNING,
    "The DEM ends here, so the elevations along {value:.0f} m of line are guessed from its edge. "
    "On a slope the pressures are wrong.",
    "Use a DEM that covers the whole network.", casts_doubt=True)
SPIKE = FindingKind(
    "steep", WARNING,
    "The elevation of {z:.1f} m lies {value:.1f} m off its neighbours, more steeply than a trench "
    "can run. It was replaced from them.",
    "Correct the Z value.", casts_doubt=True)
NOT_GROUND = FindingKind(
    "steep", WARNING,
    "The DEM jumps by {value:.1f} m here, as at a roof, a tree or a bridge. The elevations were "
    "replaced from the ground nearby.",
    "Use a terrain model, not a surface model.", casts_doubt=True)
STEEP = FindingKind(
    "steep", WARNING,
    "The elevation changes by {value:.1f} m within {length:.1f} m, more steeply than a trench can "
    "run. It was used as it is.",
    "Check the elevations and their unit. A DEM must show the ground, not roofs and trees.",
    casts_doubt=True, cause=causes.ELEVATIONS)
HEIGHTS_DISAGREE = FindingKind(
    "height_source", WARNING,
    "The elevation here is {value:.1f} m by {used}, but {limit:.1f} m by {other}. The design "
    "follows {used}.",
    "Choose the source of elevations (HEIGHT_SOURCE).", casts_doubt=True, cause=causes.ELEVATIONS)
ONE_HEIGHT = FindingKind(
    "height_source", INFO,
    "All Z values of the lines are {value:g} m, so the ground is taken as flat.",
    "If that is only the drawing's level, add a DEM or elevation fields.")
PAIRED = FindingKind(
    "paired", WARNING,
    "This line runs beside another, within {limit:g} m. They are taken as the supply and return "
    "of one trench.",
    "If each is a trench of its own, lower the widest gap between supply and return lines.")
FEET = FindingKind(
    "height_unit", WARNING,
    "The CRS is in feet, but elevations are read as metres.",
    "If they are feet, set the unit of elevations.", casts_doubt=True, cause=causes.ELEVATIONS)
ZERO_HEIGHT = FindingKind(
    "zero_height", INFO,
    "Elevations of exactly 0 fit in with the others and were taken as real. Points: {value:.0f}.",
    "If they are missing values, set the meaning of elevation 0.")
DUPLICATE = FindingKind(
    "duplicate", INFO,
    "{value:.1f} m of this line lie on another line and count once.",
    "Delete the copy.")
SNAPPED = FindingKind(
    "snapped", INFO,
    "This end missed a line by {value:.2f} m and was joined to it.",
    "If they should not meet, lower the snapping distance.")
CROSSING = FindingKind(
    "crossing", INFO,
    "This pipe crosses another without a shared vertex; they are not joined.",
    "If they should meet, add a vertex to both.")
OPEN = FindingKind(
    "open", INFO,
    "Two ways from a plant meet here, so this pipe of {value:.0f} m is left open and not sized.",
    "To open the loop elsewhere, remove a pipe there.")
IDLE = FindingKind(
    "idle", INFO,
    "A dead end of {value:.1f} m serves no load. It is not sized, priced or checked.",
    "Add its consumers, or delete it.")
SERVICE_ADDED = FindingKind(
    "service_added", INFO,
    "A pipe of {value:.1f} m was added to the nearest line.",
    "Draw it yourself if it should run elsewhere.")
PLANT_OUTLET = FindingKind(
    "service_added", INFO,
    "This main also leaves the plant's building. A pipe of {value:.1f} m was added to feed it.",
    "Draw it yourself if it should run elsewhere.")

# What only the finished route shows: a route reports these from its own pipes
OF_LAID_PIPES = (
    FLAT, HEIGHT_GAP, HELD_LEVEL, DEM_ENDS, SPIKE, NOT_GROUND, STEEP, HEIGHTS_DISAGREE, ONE_HEIGHT,
    ODD_ELEVATION, ODD_FACTOR, PLANT_UNUSED, CUT_OFF, TOO_FAR)
