"""Conflicts and advice, and the findings that count others."""

from .finding import INFO, WARNING, FindingKind
from .state_names import PEAK

# fmt: off

CONFLICT = FindingKind(
    "conflict", WARNING,
    "The trench crosses feature {other} of “{other_layer}”.",
    "Agree the crossing with its owner, or move the trench.")
CLEARANCE = FindingKind(
    "clearance", INFO,
    "Feature {other} of “{other_layer}” is {value:.1f} m away, within the corridor of {limit:g} m.",
    "Show it in the construction plan.")
LOW_COVER = FindingKind(
    "low_cover", INFO,
    "The cover falls to {value:.2f} m; {limit:.2f} is advised. Pipes affected: {count}.",
    "Lay the pipe deeper, or protect it.")
LOW_PITCH = FindingKind(
    "low_pitch", INFO,
    "The pitch is {value:.2f} %; {limit:.2f} is advised. Pipes affected: {count}.",
    "Grade the trench towards a drain. The field advice marks the pipes.")
LOW_VELOCITY = FindingKind(
    "low_velocity", INFO,
    "Water runs at {value:.2f} m/s; {limit:.2f} is advised. Pipes affected: {count}.",
    "Provide for flushing and venting. The field advice marks the pipes.", state=PEAK)
CORROSIVE = FindingKind(
    "cathodic_protection", INFO,
    "The soil's resistivity is {value:.0f} Ω·cm, below {limit:.0f}. Pipes affected: {count}.",
    "Plan cathodic protection for buried metal.")
NO_SURVEY = FindingKind(
    "no_survey", INFO,
    "The survey gives no site class for {value:.0f} m of trench.",
    "Add survey points with groundwater, and drainage or soil.")
MORE_ADVICE = FindingKind(
    "more_advice", INFO,
    "{value:.0f} more places with the code {code} are not listed.",
    "See the field advice of the pipes and the consumers.")
MORE_FINDINGS = FindingKind(
    "more_findings", INFO,
    "{value:.0f} more findings with the code {code} are not listed.",
    "Mend the listed ones and run again. The field status marks every pipe and consumer that is "
    "left out.")
