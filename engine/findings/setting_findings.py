"""Settings that were given in vain."""

from .finding import WARNING, FindingKind

# fmt: off

NO_EFFECT = FindingKind(
    "no_effect", WARNING,
    "{key} ({label}) has no effect: it does not belong to this job or to this medium.",
    "Leave it out, or run a job that takes it.")
