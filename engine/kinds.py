"""Every kind of finding, declared once, in the order in which they are listed."""

from .base.text import N_
from .findings import ERROR, INFO, WARNING, Kind

# fmt: off

# Limits

STATIC_RANGE = Kind(
    "no_sizes", ERROR,
    "No pipe sizes can work: the heights from {low:.1f} to {high:.1f} m leave too little of the "
    "pressure range. This design needs {value:.2f} bar(a), and {limit:.2f} is allowed.",
    "Choose a higher pressure class, lower the supply temperature, or separate the high part with "
    "a heat exchanger.")
NO_SIZES = Kind(
    "no_sizes", ERROR,
    "No sizes on offer can meet the pressure limits. This design needs {value:.2f} bar(a), where "
    "{limit:.2f} is allowed, and a pump head of {head:.2f} bar.",
    "Choose a higher pressure class or pump head, release fixed sizes, or widen the temperature "
    "difference.")
NONE_FOUND = Kind(
    "no_sizes_found", ERROR,
    "No sizes were found that meet the pressure limits, though some may exist. This design needs "
    "{value:.2f} bar(a), where {limit:.2f} is allowed.",
    "Allow a little more pressure, or release fixed sizes.")
OVERPRESSURE = Kind(
    "overpressure", ERROR,
    "The pressure reaches {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is allowed. "
    "Pipes affected: {count}.",
    "Choose a higher pressure class or larger pipes, or separate the low part with a heat "
    "exchanger.")
BOILING = Kind(
    "boiling", ERROR,
    "The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed "
    "against boiling. Pipes affected: {count}.",
    "Raise the holding pressure or lower the supply temperature.")
AIR_INGRESS = Kind(
    "air_ingress", ERROR,
    "The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed to "
    "keep air out. Pipes affected: {count}.",
    "Raise the holding pressure.")
PUMP_INLET = Kind(
    "pump_inlet", ERROR,
    "The pump inlet has {value:.2f} bar(a) and needs {limit:.2f}.",
    "Raise the holding pressure.")
LOW_DP = Kind(
    "low_dp", ERROR,
    "The differential pressure is {value:.2f} bar; {limit:.2f} is needed.",
    "Allow a higher pump head or larger pipes.")
VELOCITY = Kind(
    "velocity", ERROR,
    "Water runs at {value:.2f} m/s in {product}; {limit:.2f} is allowed. Pipes affected: {count}.",
    "Release the fixed size, offer larger sizes, or split the flow.")
LOW_TEMP = Kind(
    "low_temp", ERROR,
    "At peak load the supply arrives at {value:.1f} °C; {limit:.1f} is needed.",
    "Raise the supply temperature, insulate better or add a bypass.")
LOW_TEMP_SUMMER = Kind(
    "low_temp", WARNING,
    "At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is needed.",
    "Add a bypass that keeps the branch warm, or insulate better.")
COLD_SUPPLY = Kind(
    "low_temp", WARNING,
    "At peak load the supply arrives at {value:.1f} °C, colder than the design return of "
    "{limit:.1f} °C.",
    "Check the load, add a bypass, or leave this consumer out.")
STANDSTILL_UNSAFE = Kind(
    "standstill", WARNING,
    "No pressure is safe at standstill: the highest point needs {value:.2f} bar(a) at the plant, "
    "and the lowest allows {limit:.2f}.",
    "Keep the pump running while the water is hot, or choose a higher pressure class.")
STANDSTILL_RANGE = Kind(
    "standstill", INFO,
    "At standstill the plant must hold between {value:.2f} and {limit:.2f} bar(a).",
    "Set the pressure holding to follow the load.")
TOO_HOT = Kind(
    "product_rating", INFO,
    "Products not rated for {value:g} °C were not used: {products}.",
    "Lower the supply temperature to use them.")

# Input

GAP = Kind(
    "unconnected", WARNING,
    "A gap of {value:.2f} m cuts {length:.0f} m of line off from the plant.",
    "Close the gap, or raise the snapping distance above it.")
CUT_OFF = Kind(
    "unconnected", WARNING,
    "This consumer is on pipes that do not reach a plant.",
    "Close the gap that is marked on those pipes.")
TOO_FAR = Kind(
    "unconnected", WARNING,
    "The nearest line that reaches a plant is {value:.1f} m away; a service pipe may be "
    "{limit:g} m long.",
    "Draw a line closer, or allow longer service pipes.")
BLOCKED = Kind(
    "unconnected", WARNING,
    "Buildings or obstacles block every straight way to a street within {limit:g} m.",
    "Draw an access line into the streets layer.")
PLANT_UNUSED = Kind(
    "plant_unused", WARNING,
    "This plant feeds no consumer.",
    "Move it onto the network, or remove it.")
NO_LOAD = Kind(
    "bad_load", WARNING,
    "The load “{cell}” is empty, zero, negative or unreadable, so the consumer is left out.",
    "Enter a positive number in the chosen unit.")
AMBIGUOUS_LOAD = Kind(
    "bad_load", WARNING,
    "The load “{cell}” can be read in two ways, so the consumer is left out.",
    "Set the decimal mark, or store the loads as numbers.", casts_doubt=True)
BAD_VALUE = Kind(
    "bad_value", WARNING,
    "“{cell}” in field {field} cannot be used and counts as empty.",
    "Correct the value.", casts_doubt=True)
BAD_SIZE = Kind(
    "bad_value", WARNING,
    "“{cell}” in field {field} is no clear pipe size, so this pipe is sized as a new one.",
    "Enter a size such as DN 50.", casts_doubt=True)
BAD_EXISTING_SIZE = Kind(
    "bad_value", WARNING,
    "“{cell}” in field {field} is no clear pipe size, so this existing pipe is not reused.",
    "Enter a size such as DN 50.", casts_doubt=True)
LOADS_TOO_LARGE = Kind(
    "implausible", WARNING,
    "Read as {unit}, field {field} gives a typical consumer a peak load of {value:,.0f} kW, far "
    "more than a building takes. The numbers are probably in {units}.",
    "Check the load unit.", casts_doubt=True)
LOADS_TOO_SMALL = Kind(
    "implausible", WARNING,
    "Read as {unit}, field {field} gives a typical consumer a peak load of {value:.2g} kW, far "
    "less than a building takes. The numbers are probably in {units}, or a thousands mark was "
    "read as a decimal mark.",
    "Check the load unit, and the numbers in the attribute table.", casts_doubt=True)
LOAD_FIELD_NAME = Kind(
    "implausible", WARNING,
    "Field {field} is read as {unit}, but its name suggests {units}.",
    "Check the load unit, or rename the field.", casts_doubt=True)
ODD_LOAD = Kind(
    "implausible", WARNING,
    "This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is "
    "probably annual heat or watts.",
    "Check the value.", casts_doubt=True)
ODD_LENGTH = Kind(
    "implausible", WARNING,
    "Field {field} gives {value:g} m for a line that is drawn {limit:.1f} m long. It is probably "
    "in {unit}.",
    "Convert the lengths to metres, or clear the length field.", casts_doubt=True)
ODD_FACTOR = Kind(
    "implausible", WARNING,
    "Field {field} multiplies the price of laying by {value:g}. It probably holds prices per metre "
    "or percentages.",
    "Enter factors, with 1 for the catalogue's price.", casts_doubt=True)
ODD_BUILDING_HEIGHT = Kind(
    "implausible", WARNING,
    "Field {field} makes this building {value:g} m high. It probably holds elevations above sea "
    "level, centimetres or feet.",
    "Enter the metres above the pipe.", casts_doubt=True)
ODD_DIFFERENTIAL = Kind(
    "implausible", WARNING,
    "Field {field} asks for a differential pressure of {value:g} bar. The numbers are probably in "
    "{units}.",
    "Convert them to bar.", casts_doubt=True)
BAD_GEOMETRY = Kind(
    "bad_geometry", WARNING,
    "The geometry is empty, too short or of the wrong type, so the feature is left out.",
    "Draw it again or delete it.")
SIZE_CONFLICT = Kind(
    "duplicate", WARNING,
    "This line of DN {value:g} lies on feature {other} of DN {limit:g}, which is used.",
    "Delete the wrong one.", casts_doubt=True)
FLAT = Kind(
    "flat", WARNING,
    "There are no elevations, so the ground is taken as flat. On a slope the pressures are wrong.",
    "Add a DEM, Z values or elevation fields.")
HEIGHT_GAP = Kind(
    "height_gap", WARNING,
    "Elevations are missing along {value:.0f} m and were interpolated along the line.",
    "Fill them in if a crest or a dip lies there.")
HELD_LEVEL = Kind(
    "height_gap", WARNING,
    "The elevations end here, so {value:.0f} m of line beyond are taken as level. On a slope the "
    "pressures are wrong.",
    "Fill them in, or add a DEM.", casts_doubt=True)
DEM_ENDS = Kind(
    "dem_ends", WARNING,
    "The DEM ends here, so the elevations along {value:.0f} m of line are guessed from its edge. "
    "On a slope the pressures are wrong.",
    "Use a DEM that covers the whole network.", casts_doubt=True)
SPIKE = Kind(
    "steep", WARNING,
    "The elevation of {z:.1f} m lies {value:.1f} m off its neighbours, more steeply than a trench "
    "can run. It was replaced from them.",
    "Correct the Z value.", casts_doubt=True)
NOT_GROUND = Kind(
    "steep", WARNING,
    "The DEM jumps by {value:.1f} m here, as at a roof, a tree or a bridge. The elevations were "
    "replaced from the ground nearby.",
    "Use a terrain model, not a surface model.", casts_doubt=True)
STEEP = Kind(
    "steep", WARNING,
    "The elevation changes by {value:.1f} m within {length:.1f} m, more steeply than a trench can "
    "run. It was used as it is.",
    "Check the elevations and their unit. A DEM must show the ground, not roofs and trees.",
    casts_doubt=True)
HEIGHTS_DISAGREE = Kind(
    "height_source", WARNING,
    "The elevation here is {value:.1f} m by {used}, but {limit:.1f} m by {other}. The design "
    "follows {used}.",
    "Choose the source of elevations (HEIGHT_SOURCE).", casts_doubt=True)
ONE_HEIGHT = Kind(
    "height_source", INFO,
    "All Z values of the lines are {value:g} m, so the ground is taken as flat.",
    "If that is only the drawing's level, add a DEM or elevation fields.")
PAIRED = Kind(
    "paired", WARNING,
    "This line runs beside another, within {limit:g} m. They are taken as the supply and return "
    "of one trench.",
    "If each is a trench of its own, lower the widest gap between supply and return lines.")
FEET = Kind(
    "height_unit", WARNING,
    "The CRS is in feet, but elevations are read as metres.",
    "If they are feet, set the unit of elevations.", casts_doubt=True)
ZERO_HEIGHT = Kind(
    "zero_height", INFO,
    "Elevations of exactly 0 fit in with the others and were taken as real. Points: {value:.0f}.",
    "If they are missing values, set the meaning of elevation 0.")
DUPLICATE = Kind(
    "duplicate", INFO,
    "{value:.1f} m of this line lie on another line and count once.",
    "Delete the copy.")
SNAPPED = Kind(
    "snapped", INFO,
    "This end missed a line by {value:.2f} m and was joined to it.",
    "If they should not meet, lower the snapping distance.")
CROSSING = Kind(
    "crossing", INFO,
    "This pipe crosses another without a shared vertex; they are not joined.",
    "If they should meet, add a vertex to both.")
OPEN = Kind(
    "open", INFO,
    "Two ways from a plant meet here, so this pipe of {value:.0f} m is left open and not sized.",
    "To open the loop elsewhere, remove a pipe there.")
IDLE = Kind(
    "idle", INFO,
    "A dead end of {value:.1f} m serves no load. It is not sized, priced or checked.",
    "Add its consumers, or delete it.")
SERVICE_ADDED = Kind(
    "service_added", INFO,
    "A pipe of {value:.1f} m was added to the nearest line.",
    "Draw it yourself if it should run elsewhere.")
PLANT_OUTLET = Kind(
    "service_added", INFO,
    "This main also leaves the plant's building. A pipe of {value:.1f} m was added to feed it.",
    "Draw it yourself if it should run elsewhere.")

# Route

LOW_DENSITY = Kind(
    "low_density", INFO,
    "Left out: its branch sells {value:.2f} MWh per metre and year, below {limit:g}.",
    "Mark it as mandatory, or lower the least line heat density.")
NOT_ROUTED = Kind(
    "not_routed", INFO,
    "The route left this building out.",
    "Set its field routed to 1 to connect it.")
LEFT_BY_ROUTE = (
    Kind(
        "unconnected", WARNING,
        "The route left this building out, because no street that reaches a plant is in reach.",
        "Draw an access line or allow longer service pipes, and route again."),
    Kind(
        "low_density", INFO,
        "The route left this building out, because its branch sells too little heat.",
        "Mark it as mandatory and route again, or set its field routed to 1."),
    Kind(
        "bad_load", WARNING,
        "The route left this building out, because its load was unusable then.",
        "Route again, or set its field routed to 1."),
    Kind(
        "bad_geometry", WARNING,
        "The route left this building out, because its geometry was unusable then.",
        "Route again, or set its field routed to 1."),
)

# Site

CONFLICT = Kind(
    "conflict", WARNING,
    "The trench crosses feature {other} of “{other_layer}”.",
    "Agree the crossing with its owner, or move the trench.")
CLEARANCE = Kind(
    "clearance", INFO,
    "Feature {other} of “{other_layer}” is {value:.1f} m away, within the corridor of {limit:g} m.",
    "Show it in the construction plan.")
LOW_COVER = Kind(
    "low_cover", INFO,
    "The cover falls to {value:.2f} m; {limit:.2f} is advised. Pipes affected: {count}.",
    "Lay the pipe deeper, or protect it.")
LOW_PITCH = Kind(
    "low_pitch", INFO,
    "The pitch is {value:.2f} %; {limit:.2f} is advised. Pipes affected: {count}.",
    "Grade the trench towards a drain.")
LOW_VELOCITY = Kind(
    "low_velocity", INFO,
    "Water runs at {value:.2f} m/s at peak load; {limit:.2f} is advised. Pipes affected: {count}.",
    "Provide for flushing and venting.")
CORROSIVE = Kind(
    "cathodic_protection", INFO,
    "The soil's resistivity is {value:.0f} Ω·cm, below {limit:.0f}. Pipes affected: {count}.",
    "Plan cathodic protection for buried metal.")
NO_SURVEY = Kind(
    "no_survey", INFO,
    "The survey gives no site class for {value:.0f} m of trench.",
    "Add survey points with groundwater, and drainage or soil.")
MORE_ADVICE = Kind(
    "more_advice", INFO,
    "{value:.0f} more places with the code {code} are not listed.",
    "See the field advice of the pipes.")
MORE_FINDINGS = Kind(
    "more_findings", INFO,
    "{value:.0f} more findings with the code {code} are not listed.",
    "Mend the listed ones and run again. The field status marks every pipe and consumer that is "
    "left out.")

# What only the finished route shows: a route reports these from its own pipes
OF_LAID_PIPES = (
    FLAT, HEIGHT_GAP, HELD_LEVEL, DEM_ENDS, SPIKE, NOT_GROUND, STEEP, HEIGHTS_DISAGREE, ONE_HEIGHT,
    ODD_FACTOR, PLANT_UNUSED, CUT_OFF, TOO_FAR)

TITLES = {
    "no_sizes": N_("No sizes can work"),
    "no_sizes_found": N_("No sizes found"),
    "overpressure": N_("Overpressure"),
    "boiling": N_("Boiling"),
    "air_ingress": N_("Air ingress"),
    "pump_inlet": N_("Pump inlet too low"),
    "low_dp": N_("Too little differential pressure"),
    "velocity": N_("Too fast"),
    "low_temp": N_("Supply too cold"),
    "standstill": N_("Pressure at standstill"),
    "product_rating": N_("Products not rated"),
    "unconnected": N_("Not connected"),
    "plant_unused": N_("Unused plant"),
    "bad_load": N_("Unusable load"),
    "bad_value": N_("Unusable value"),
    "implausible": N_("Probably a wrong unit"),
    "bad_geometry": N_("Unusable geometry"),
    "duplicate": N_("Drawn twice"),
    "flat": N_("No elevations"),
    "height_gap": N_("Gap in the elevations"),
    "dem_ends": N_("The DEM ends"),
    "steep": N_("Too steep for a trench"),
    "height_source": N_("Source of elevations"),
    "paired": N_("Supply and return as two lines"),
    "height_unit": N_("Unit of elevations"),
    "zero_height": N_("Elevation 0"),
    "snapped": N_("End joined"),
    "crossing": N_("Crossing without a joint"),
    "open": N_("Loop opened"),
    "idle": N_("Dead end"),
    "service_added": N_("Pipe added"),
    "low_density": N_("Does not pay"),
    "not_routed": N_("Left out by the route"),
    "conflict": N_("Crosses another layer"),
    "clearance": N_("Within the corridor"),
    "low_cover": N_("Too little cover"),
    "low_pitch": N_("Too little pitch"),
    "low_velocity": N_("Low velocity"),
    "cathodic_protection": N_("Corrosive soil"),
    "no_survey": N_("Not surveyed"),
    "more_advice": N_("More advice"),
    "more_findings": N_("More of the same"),
}
