"""Limits that break off the peak, or that hold only while a control or a safety device works."""

from .finding import ERROR, INFO, WARNING, FindingKind

# fmt: off

NEEDS_PROTECTION = "needs_protection"

TOO_HIGH_OFF_PEAK = FindingKind(
    "overpressure", ERROR,
    "The pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed. The water is "
    "cooler than at the peak, and weighs more.",
    "Keep a PRESSURE_RESERVE_BAR, or choose a higher pressure class.")
TOO_LOW_OFF_PEAK = FindingKind(
    "low_pressure", ERROR,
    "The pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed.",
    "Raise the holding pressure, or AIR_MARGIN_BAR, which must cover the weight of cooled water.")
TOO_HIGH_BY_A_BOOSTER = FindingKind(
    "overpressure", ERROR,
    "The pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed. A booster keeps its "
    "head or speed, while the pipes take less of it than at the peak.",
    "Control the boosters by the worst point (PUMP_CONTROL or set_ctrl, without a set_head). Or "
    "choose larger pipes or a higher pressure class.")
TOO_LOW_BY_A_BOOSTER = FindingKind(
    "low_pressure", ERROR,
    "The pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed. A booster keeps its "
    "head or speed, while the pipes take less of it than at the peak.",
    "Control the boosters by the worst point (PUMP_CONTROL or set_ctrl, without a set_head). Or "
    "hold a higher pressure at the pump inlet.")
HIGH_DP_OFF_PEAK = FindingKind(
    "high_dp", WARNING,
    "The differential pressure reaches {value:.1f} bar; house stations take {limit:g}. Consumers "
    "affected: {count}.",
    "Control the pumps by the worst point, or fit differential pressure controllers.")
SHORT_OF_HEAD = FindingKind(
    "low_dp", WARNING,
    "With the pump head of the peak, the differential pressure here is about {value:.2f} bar; "
    "{limit:.2f} is needed. Consumers affected: {count}.",
    "Simulate this load to see the head that it needs. A warmer supply at low load takes less "
    "flow.")
TOO_HIGH_AT_FULL_SPEED = FindingKind(
    NEEDS_PROTECTION, WARNING,
    "Without protection the pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed.",
    "Control each pump's speed by its outlet pressure, and fit a pressure switch that stops it and "
    "a safety valve. Or choose larger pipes or a higher pressure class.")
TOO_LOW_AT_FULL_SPEED = FindingKind(
    NEEDS_PROTECTION, WARNING,
    "Without protection the pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed.",
    "Control each pump's speed, and fit a switch that stops it when its inlet pressure is low. Or "
    "hold a higher pressure at the pump inlet.")
TOO_HIGH_AFTER_A_STOP = FindingKind(
    NEEDS_PROTECTION, WARNING,
    TOO_HIGH_AT_FULL_SPEED.problem,
    "Interlock the pumps, so that those beyond a stopped one stop too, and fit a safety valve.")
TOO_LOW_AFTER_A_STOP = FindingKind(
    NEEDS_PROTECTION, WARNING,
    TOO_LOW_AT_FULL_SPEED.problem,
    "Interlock the pumps, so that those beyond a stopped one stop too. Or hold a higher pressure "
    "at the pump inlet.")
TOO_HIGH_IF_HELD = FindingKind(
    NEEDS_PROTECTION, WARNING,
    TOO_HIGH_AT_FULL_SPEED.problem,
    "The pressure holding must follow the load, even in a power cut, and a safety valve must back "
    "it up. Or set PRESSURE_HOLDING to return.")
TOO_LOW_IF_HELD = FindingKind(
    NEEDS_PROTECTION, WARNING,
    TOO_LOW_AT_FULL_SPEED.problem,
    "The pressure holding must follow the load, even in a power cut. Or set PRESSURE_HOLDING to "
    "return.")
HEAD_RAISED = FindingKind(
    "head_raised", WARNING,
    "A booster beyond this pump is stopped, and this pump is taken to make up for it: it lifts "
    "{value:.2f} bar, where {limit:.2f} would do with the booster.",
    "Give its real head, in PUMP_HEAD_BAR or a station's set_head, to see who is short.",
    casts_doubt=True)
SLOPING_RING = FindingKind(
    "sloping_ring", INFO,
    "The rings differ by {value:.0f} m in height. At low loads warm water rises in them, which "
    "was not checked: a consumer can get a far colder or warmer supply than the summer state says.",
    "Simulate the network with LOAD_PCT at its lowest load.")
