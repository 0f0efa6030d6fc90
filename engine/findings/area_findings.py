"""What an area leaves out."""

from .finding import INFO, WARNING, FindingKind

# fmt: off

OUTSIDE = FindingKind(
    "outside_area", INFO,
    "Buildings outside the area: {value:,.0f} of {limit:,.0f}. They are in no result and no "
    "figure.",
    "To count them, widen the area or choose none.")
DRAW_NOTHING = FindingKind(
    "outside_draw", WARNING,
    "Buildings outside the area lie on these pipes: {value:,.0f}. They draw nothing here. If they "
    "are connected, the real flows and pressure drops are greater.",
    "Widen the area to all the buildings that these pipes supply, or choose none.")
