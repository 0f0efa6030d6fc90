"""The limits of gas, air and steam."""

from .finding import ERROR, OF_NO_STATE, WARNING, FindingKind
from .state_names import NO_FLOW

# fmt: off

_LARGER = "Raise PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, release fixed sizes, or offer larger ones."

NO_SIZES = FindingKind(
    "no_sizes", ERROR,
    "No sizes on offer can deliver all loads from {value:.4g} bar(a) within the limits. The map "
    "shows where even the largest fail.",
    _LARGER, state=OF_NO_STATE)
CHOKED = FindingKind(
    "choked", ERROR,
    "{product} cannot pass {flow:.3g} kg/s: the flow would choke at {limit:.0f} m/s. The pressures "
    "from here on cannot occur.",
    _LARGER)
SPENT = FindingKind(
    "no_pressure", ERROR,
    "The {gauge:.4g} bar(g) that arrive cannot drive {flow:.3g} kg/s through {product}. From here "
    "on, {limit:.4g} bar(a) stands for no pressure. Pipes affected: {count}.",
    _LARGER)
LOW_PRESSURE = FindingKind(
    "low_pressure", ERROR,
    "The pressure is {gauge:.4g} bar(g), and {need:.4g} is needed: {value:.4f} and {limit:.4f} "
    "bar(a).",
    _LARGER)
VELOCITY = FindingKind(
    "velocity", ERROR,
    "The flow leaves {product} at {value:.1f} m/s; {limit:.1f} is allowed. "
    "Pipes affected: {count}.",
    _LARGER)
OVERPRESSURE = FindingKind(
    "overpressure", ERROR,
    "Without flow the pressure reaches {value:.2f} bar(a), and {product} is rated for {limit:.2f}. "
    "Pipes affected: {count}.",
    "Lower PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, or choose another catalogue.",
    state=NO_FLOW, says_its_state=True)
OTHER_CATALOGUE = FindingKind(
    "other_catalogue", WARNING,
    "By its field product this pipe is {product} from {own}. In the chosen catalogue, {chosen}, "
    "its size is another pipe.",
    "Set CATALOGUE to {own}, or delete the field product if you mean {chosen}.", casts_doubt=True)
NARROWER_PIPE = FindingKind(
    "other_catalogue", WARNING,
    "“{cell}” is an outer diameter that the catalogue pe100 lacks. The narrower PE {value:.0f} is "
    "taken for it.",
    "Set CATALOGUE to pe100_od.", casts_doubt=True)
TAKEN_AS_SHUT = FindingKind(
    "taken_as_shut", WARNING,
    "This pipe has a size, but the design counts it as shut: it joins two plants' areas, or its "
    "ring needs the new pipes since the fixed ones are too small. Open, it would change the "
    "pressures.",
    "Shut it in the real network and mark it so, or simulate the result, which counts it as open. "
    "Steam can be simulated with only one plant in each network.", casts_doubt=True)
