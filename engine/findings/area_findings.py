"""What an area leaves out."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

DRAW_NOTHING = FindingKind(
    "outside_draw", WARNING,
    "Buildings outside the area that pipes of a given size could supply: {value:,.0f}. They "
    "draw nothing here. If they are connected, the real flows and pressure drops are greater.",
    "Widen the area to all the buildings that these pipes supply, or choose none.")
UNUSED_HEIGHT = FindingKind(
    "height_source", WARNING,
    "This building outside the area stands at {value:.1f} m, but the pipe beside it is taken at "
    "{limit:.1f} m, since only the buildings in the area give elevations.",
    "Add a DEM or Z values to the lines, or widen the area.", casts_doubt=True)
MANDATORY_OUTSIDE = FindingKind(
    "mandatory_outside", WARNING,
    "Mandatory buildings outside the area: {value:,.0f}. They are not connected.",
    "Widen the area, if this network must supply them.")
OUTSIDE = FindingKind(
    "outside_area", INFO,
    "Buildings outside the area: {value:,.0f} of {limit:,.0f}. They are in no result and no "
    "figure.",
    "To count them, widen the area or choose none.")
WITHOUT_PLACE = FindingKind(
    "outside_area", INFO,
    "Buildings outside the area: {value:,.0f} of {limit:,.0f}, including {count:,.0f} without "
    "geometry. They are in no result and no figure.",
    "To count them, widen the area or choose none.")
LEADS_OUTSIDE = FindingKind(
    "idle", INFO,
    "{value:,.0f} m of pipe lead only to buildings outside the area. They are not sized, priced "
    "or checked.",
    "To count them, widen the area or choose none.")
