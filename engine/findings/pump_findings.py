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
STEPS_IN = FindingKind(
    "standby", INFO,
    "This standby plant has stepped in, and feeds {value:,.0f} kW.",
    "If it is meant to run, take its mark away.")
STANDS_BY = FindingKind(
    "standby", INFO,
    "This plant stands by, since the others meet the load.",
    "To see it step in, stop another plant or shut a pipe.")
