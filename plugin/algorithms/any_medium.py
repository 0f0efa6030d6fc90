"""An algorithm for several media, whose parameters have hot water's defaults."""

from __future__ import annotations

from typing import Any

from ...engine.settings import Settings
from ..translation import tr
from .on_buildings import BuildingsAlgorithm


def with_defaults_explained(help_text: str) -> str:
    defaults = tr(
        "The defaults are hot water's. For another medium, a setting that is empty or still at "
        "its default takes that medium's own."
    )
    return f"{help_text} {defaults}"


class AnyMediumAlgorithm(BuildingsAlgorithm):
    def read_settings(self, parameters: dict[str, Any], context: Any) -> Settings:
        values, job = self.given_values(parameters, context), self.job_of(parameters, context)
        if not job.shows_defaults_of(job.medium_named(values["medium"])):
            # Where the dialog starts from another value, the default was chosen.
            chosen = (
                s
                for s in self.offered_settings()
                if s.newcomer or s.differs(values[s.key], s.default)
            )
            values = {each.key: values[each.key] for each in chosen}
        return job.read_settings(values)
