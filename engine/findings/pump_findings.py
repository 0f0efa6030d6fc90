"""Pumps that give too little head, and plants that stand by."""

from .finding import ERROR, INFO, WARNING, FindingKind

# fmt: off

LACKS_FLOW = FindingKind(
    "lacks_flow", ERROR,
    "The pump head is too low, so this consumer lacks {value:.1f} % of its load. Consumers that "
    "are short: {count}. Together they lack {lacking:,.1f} kW, or {share:.1f} % of all the load.",
    "Raise the pump head, or relieve the pipes with the steepest gradient. The field lack_pct "
    "shows who is short.")
FEEDS_LESS = FindingKind(
    "pump_curve", WARNING,
    "This plant's pump is at full speed, and feeds only {value:.2f} of its {limit:.2f} kg/s.",
    "Choose a stronger pump, lay larger pipes from it, or enter what it really feeds.")
NO_CURVE = FindingKind(
    "no_curve", WARNING,
    "This layer has a field rated_bar but no rated_m3h, so its pumps have no curves.",
    "If rated_bar is a pump's head, add its rated flow in a field rated_m3h.")
BEYOND_CURVE = FindingKind(
    "pump_curve", WARNING,
    "This plant's pump needs {value:.2f} bar for its {volume:,.1f} m³/h, but its curve gives only "
    "{limit:.2f}. The flow is kept, since the state is a measured one.",
    "Check the pump's rated flow and head, and the flow that the plant feeds.")
CONTROL_UNUSED = FindingKind(
    "no_effect", WARNING,
    "This plant does not hold the pressure, so its pump keeps a flow of {value:.2f} kg/s, and its "
    "control {control} is not used.",
    "Enter the flow that it feeds and empty its set_ctrl, or let this plant hold the pressure.")
STEPS_IN = FindingKind(
    "standby", INFO,
    "This standby plant has stepped in, and feeds {value:,.0f} kW.",
    "If it is meant to run, take its mark away.")
STANDS_BY = FindingKind(
    "standby", INFO,
    "This plant stands by, and feeds nothing.",
    "To see it step in, stop another plant or shut a pipe.")
