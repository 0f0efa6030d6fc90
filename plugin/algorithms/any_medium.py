"""An algorithm for several media, whose parameters have hot water's defaults."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.settings import Settings
from ...engine.settings.setting import Setting, is_unset
from ..translation import tr
from .on_buildings import BuildingsAlgorithm


def with_defaults_explained(help_text: str) -> str:
    defaults = tr(
        "The defaults are hot water's. For another medium, a setting that a script leaves out "
        "takes that medium's own. So does one that this dialog or a model sends at hot water's "
        "default, and a warning names both values."
    )
    return f"{help_text} {defaults}"


class AnyMediumAlgorithm(BuildingsAlgorithm):
    def read_settings(self, parameters: dict[str, Any], context: Any) -> Settings:
        values, job = self.given_values(parameters, context), self.job_of(parameters, context)
        medium = job.medium_named(values["medium"])
        if job.shows_defaults_of(medium):
            return job.read_settings(values)
        offered, taken = self.offered_settings(), {each.key for each in job.settings(medium)}
        # Where the dialog starts from another value, the default was chosen.
        at_default = [s for s in offered if not (s.newcomer or s.differs(values[s.key], s.default))]
        if _leaves_prices_unset(parameters, values, offered):
            at_default = [s for s in at_default if not (s.is_assumed and s.key in taken)]
        is_whole_form = _names_most(parameters, [s.key for s in offered if s.key not in taken])
        unchosen = {s.key: s for s in at_default if is_whole_form or s.key not in taken}
        settings = job.read_settings({k: v for k, v in values.items() if k not in unchosen})
        replaced = (
            (medium.declared[key], shown.default)
            for key, shown in unchosen.items()
            if key in taken and shown.default is not None and values[key] not in (None, "")
            if settings.value(key) is None or shown.differs(settings.value(key), shown.default)
        )
        return replace(settings, replaced=tuple(replaced))


def _leaves_prices_unset(
    parameters: dict[str, Any], values: dict[str, Any], offered: list[Setting]
) -> bool:
    """Then any price in the form was typed. Only a model of a release sends them all unasked.

    Newer QGIS versions send what such a model lacks as empty, ASSUMPTIONS among them.
    """
    sent = (s for s in offered if s.is_assumed and s.key.upper() in parameters)
    return not is_unset(values.get("assumptions")) and any(is_unset(values[s.key]) for s in sent)


def _names_most(parameters: dict[str, Any], of_other_media: list[str]) -> bool:
    """A dialog or a model sends every parameter, touched or not. No script or panel names these.

    Not all are asked for, since a model may be older than some of them.
    """
    return 2 * sum(key.upper() in parameters for key in of_other_media) > len(of_other_media)
