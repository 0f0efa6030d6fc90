"""Settings that were given in vain."""

from .finding import WARNING, FindingKind

# fmt: off

NO_EFFECT = FindingKind(
    "no_effect", WARNING,
    "{key} ({label}) has no effect: it does not belong to this job or to this medium.",
    "Leave it out, or run a job that takes it.")
DEFAULT_REPLACED = FindingKind(
    "default_replaced", WARNING,
    "A dialog or a model sends hot water's defaults even if nobody chose them, so this medium's "
    "own were taken: {changes}.",
    "If you meant such a value, enter it in the panel, or name it in a script that gives only the "
    "settings you chose.")
