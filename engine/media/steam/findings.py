"""The limits of a condensate line, and advice on draining steam."""

from ...base.text import N_
from ...findings import causes, rule_findings
from ...findings.finding import ERROR, INFO, WARNING, FindingKind, list_before
from ...findings.state_names import PEAK
from ...findings.titles import TITLES

# fmt: off

TRAP_LIFT = FindingKind(
    "back_pressure", ERROR,
    "The condensate needs {value:.2f} bar(a) to reach the plant, and this consumer's traps can "
    "work against {limit:.2f}.",
    "Set CONDENSATE to pumped, or raise the consumer's least pressure.")
PUMP_LIFT = FindingKind(
    "back_pressure", ERROR,
    "The condensate needs {value:.2f} bar(a) to reach the plant, and this consumer's pump can "
    "work against {limit:.2f}.",
    "Raise CONDENSATE_PUMP_BAR, or collect the condensate in a pumping station on the way.")
VELOCITY = FindingKind(
    "condensate_velocity", ERROR,
    "The condensate or its flash steam runs through {product} at {value:.1f} m/s; {limit:.2f} is "
    "allowed. Pipes affected: {count}.",
    "Offer larger sizes in CONDENSATE_FILE, or raise MAX_CONDENSATE_M_S.")
OVERPRESSURE = FindingKind(
    "overpressure", ERROR,
    "The condensate reaches {value:.2f} bar(a), and {product} is rated for {limit:.2f}. "
    "Pipes affected: {count}.",
    "Offer stronger pipes in CONDENSATE_FILE.")
UNRATED = FindingKind(
    "unrated", WARNING,
    "{product} has no temperature rating, and carries steam of {value:.0f} °C.",
    "Make sure that it is made for steam, and fill in max_temp_c in the catalogue.")
DRIP_LIFT = FindingKind(
    "drip_back_pressure", WARNING,
    "The condensate line has {value:.2f} bar(a) at this drip leg, whose trap can work against "
    "{limit:.2f}. Drip legs affected: {count}.",
    "Give each a pumping trap or a drain of its own. The field advice marks the pipes.", state=PEAK)
COUNTERFLOW = FindingKind(
    "counterflow", WARNING,
    "The ground is too steep for a sawtooth: its riser would be {value:.1f} m high, and {limit:g} "
    "is usual. The condensate will run against the steam. Drip legs affected: {count}.",
    "Lay the rising pipes one size larger. The field advice marks them.")
HOT_DRIPS = FindingKind(
    "hot_drips", WARNING,
    "The drip traps discharge at {value:.0f} °C, and {product} is rated for {limit:.0f}.",
    "Cool the drips before they enter the condensate line.")
HOLDING = FindingKind(
    "condensate_holding", INFO,
    "The condensate must arrive at {value:.2f} bar(a), or it would boil on the crests; the "
    "receiver has {limit:.2f}.",
    "Fit a back-pressure valve at the plant. The pumps' heads allow for it.")
DEAD_LEG = FindingKind(
    "dead_leg", WARNING,
    "A dead end of {value:,.0f} m serves no load, but is under steam. It loses {kw:,.1f} kW and "
    "needs its own traps; both are counted.",
    "Add its consumers, or mark it as shut where it begins.")
NOT_COUNTED = FindingKind(
    "dead_leg", WARNING,
    "{value:,.0f} m of pipe with a given size carry no flow, and are left out. Under steam they "
    "would lose heat and need traps. Pipes affected: {count}.",
    "Shut them off at both ends, or allow for their losses and traps.")
RETURN_ASSUMED = FindingKind(
    "size_assumed", WARNING,
    "{value:,.0f} m of the condensate line have no size, so the least that will do is assumed. The "
    "real line is not checked there. Pipes affected: {count}.",
    "Enter its sizes in a field named dn_r, or set CONDENSATE to none.", casts_doubt=True)
HIGH_LOSS = FindingKind(
    "high_loss", WARNING,
    "The pipes lose {value:.0f} % of the heat that this plant makes in a year; more than "
    "{limit:g} % is a lot.",
    "Leave out small, distant consumers, choose thicker insulation or a lower pressure, or compare "
    "with hot water.")

_IF_GAUGE = N_("If it was meant as gauge pressure, enter {limit:.2f}, or use the gauge settings.")

PLANT_IN_VACUUM = FindingKind(
    "vacuum", WARNING,
    "PLANT_PRESSURE_BAR is {value:g} bar(a), which is a vacuum with steam of {celsius:.0f} °C.",
    _IF_GAUGE, casts_doubt=True, cause=causes.PRESSURE_UNIT)
LEAST_IN_VACUUM = FindingKind(
    "vacuum", WARNING,
    "MIN_CONSUMER_BAR is {value:g} bar(a), which lets the steam fall to a vacuum.",
    _IF_GAUGE, casts_doubt=True, cause=causes.PRESSURE_UNIT)
OWN_IN_VACUUM = FindingKind(
    "vacuum", WARNING,
    "Field {field} gives a least pressure of {value:g} bar(a), which is a vacuum. Consumers "
    "affected: {count}.",
    _IF_GAUGE, casts_doubt=True, cause=causes.PRESSURE_UNIT)

OF_RULES = (DRIP_LIFT, COUNTERFLOW, HOT_DRIPS, HIGH_LOSS)

# fmt: on

list_before(
    rule_findings.SHORT_OF_HEAT,
    TRAP_LIFT,
    PUMP_LIFT,
    VELOCITY,
    OVERPRESSURE,
    PLANT_IN_VACUUM,
    LEAST_IN_VACUUM,
    OWN_IN_VACUUM,
    HIGH_LOSS,
    DEAD_LEG,
    NOT_COUNTED,
    RETURN_ASSUMED,
    UNRATED,
    DRIP_LIFT,
    COUNTERFLOW,
    HOT_DRIPS,
    HOLDING,
)
TITLES.update(
    {
        "back_pressure": N_("Condensate cannot return"),
        "condensate_velocity": N_("Condensate too fast"),
        "vacuum": N_("Gauge pressure meant?"),
        "dead_leg": N_("Dead end under steam"),
        "high_loss": N_("High heat loss"),
        "unrated": N_("Not rated for steam"),
        "drip_back_pressure": N_("Drip trap cannot discharge"),
        "counterflow": N_("Condensate against the flow"),
        "hot_drips": N_("Drips too hot"),
        "condensate_holding": N_("Back-pressure valve needed"),
    }
)
