"""An algorithm for every medium, whose parameters have hot water's defaults."""

from __future__ import annotations

from typing import Any

from ...engine.base.errors import InputError
from ...engine.settings import HOT_WATER, Settings
from ...engine.settings.setting import Setting
from ..translation import tr
from .on_buildings import BuildingsAlgorithm


def with_defaults_explained(help_text: str) -> str:
    defaults = tr(
        "The defaults are hot water's. For another medium, a setting that is empty or still at "
        "its default takes that medium's own."
    )
    return f"{help_text} {defaults}"


def _is_changed(setting: Setting, value: Any) -> bool:
    try:
        return bool(setting.checked(value) != setting.default)
    except InputError:
        return True


class AnyMediumAlgorithm(BuildingsAlgorithm):
    def read_settings(self, parameters: dict[str, Any], context: Any) -> Settings:
        values = self.given_values(parameters, context)
        offered = {each.key: each for each in self.offered_settings()}
        medium = offered["medium"].checked(values["medium"])
        changed = [key for key, each in offered.items() if _is_changed(each, values[key])]
        if medium != HOT_WATER:
            # Where the dialog starts from another value, the default was chosen.
            kept = [*changed, *(key for key, each in offered.items() if each.newcomer)]
            values = {key: values[key] for key in kept}
        return self.job_of(parameters, context).read_settings(values)
