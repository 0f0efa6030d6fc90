"""A job: the layers and the settings that it takes, its steps, and its tables."""

from __future__ import annotations

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.progress import Progress
from ..base.text import Text, joined
from ..base.units import ATMOSPHERE
from ..findings.finding import Finding
from ..findings.setting_findings import DEFAULT_REPLACED, NO_EFFECT
from ..media import DECLARED, MEDIA, MEDIUM, declared_for
from ..results.table import Table
from ..settings import Medium, Settings
from ..settings.setting import BASIC, Setting, is_unset
from ..settings.shared import SHARED
from .equipment_checks import equipment_findings
from .price_checks import price_findings

Tables = Mapping[str, Callable[[Any], Table]]  # each makes its table from the job's outcome
OF_EVERY_NETWORK = ("CONSUMERS", "PLANT", "DEM", "AREA")
_LINES = ("PIPES", "STREETS")


def own_keys(medium: Medium) -> frozenset[str]:
    return medium.takes - SHARED.keys()


def refuses_none(medium: Medium, key: str) -> bool:
    return False


def is_of_another_medium(medium: Medium, key: str) -> bool:
    """It may be a limit, and the verdict would pass for having kept it."""
    return key not in medium.takes and not medium.puts_up_with(key)


def at_the_plant(outcome: Any) -> Array:
    place: Array = outcome.network.district.lines.fallback_xy
    return place


@dataclass(frozen=True)
class Job:
    """A setting bears on a run if both the job and the medium take it. No other reaches a step."""

    name: str
    media: tuple[Medium, ...]  # those on offer; the first is the default
    layers: tuple[str, ...]  # by their parameters' names; the lines come first
    takes: frozenset[str]  # of the shared settings
    steps: Callable[[Any, Settings, Progress], Any]  # from the inputs to an outcome with `findings`
    tables: Callable[[Medium], Tables]
    numbers: Callable[[Any], dict[str, Any]]
    number_names: Callable[[Medium], Sequence[str]]  # the keys of `numbers`
    takes_of_medium: Callable[[Medium], frozenset[str]] = own_keys  # beside `takes`
    place: Callable[[Any], Array] = at_the_plant  # of the findings that concern the whole run
    # With these media it has the plain defaults, and not those for newcomers: released scripts keep
    # their results, and a simulation assumes no rules of practice.
    plain_defaults_for: tuple[Medium, ...] = ()
    empty_by_default: frozenset[str] = frozenset()  # parameters that were released so
    # Of a setting that it does not take: whether to go on would answer another question
    refuses: Callable[[Medium, str], bool] = refuses_none
    offers_practice: bool = True  # whether its dialog starts from the values for newcomers
    later_media: tuple[Medium, ...] = ()  # the last of `media`, which it was released without
    lays_a_route: bool = False
    part_of: str = ""  # the Processing algorithm that runs it, if that has another name

    @property
    def algorithm(self) -> str:
        return self.part_of or self.name

    def keys_for(self, medium: Medium) -> frozenset[str]:
        return (self.takes | self.takes_of_medium(medium)) & medium.takes

    @property
    def returned(self) -> list[str]:
        """The names of its numbers, with any of its media."""
        return list(dict.fromkeys(name for each in self.media for name in self.number_names(each)))

    def default_of(self, setting: Setting, medium: Medium) -> Any:
        return setting.default if medium in self.plain_defaults_for else setting.start

    def shows_defaults_of(self, medium: Medium) -> bool:
        """Whether its parameters keep this medium's defaults, even where another has others."""
        return medium in self.plain_defaults_for[:1]

    def settings(self, medium: Medium | None = None) -> list[Setting]:
        """Those that bear on it: as one `medium` has them, or as parameters for all its media."""
        media = self.media if medium is None else (medium,)
        keys = {each: self.keys_for(each) for each in media}
        found = [self._choice_of_medium] if len(self.media) > 1 else []
        for key in dict.fromkeys((*DECLARED, *media[0].declared)):
            if takers := [each for each in media if key in keys[each]]:
                found.append(
                    self._parameter(key, takers) if medium is None else medium.declared[key]
                )
        return found

    @property
    def _choice_of_medium(self) -> Setting:
        keywords = tuple(each.key for each in self.media)
        return replace(MEDIUM, default=keywords[0], choices=keywords)

    def _parameter(self, key: str, takers: Sequence[Medium]) -> Setting:
        """One for several media. Where their defaults differ, it has a released one or none."""
        versions = [each.declared[key] for each in takers]
        default = self.default_of(versions[0], takers[0])
        is_released = self.shows_defaults_of(takers[0]) and key not in self.empty_by_default
        if not is_released and len({each.default for each in versions}) > 1:
            default = None
        # Models store a choice by its place, so one medium's new ones go behind the others' old.
        first = [own for each, own in zip(takers, versions) if each not in self.later_media]
        earlier = (
            word for each in first for word in each.choices if word not in each.later_choices
        )
        later = (word for each in first for word in each.later_choices)
        latest = (word for each in versions for word in each.choices)
        return replace(
            versions[0],
            default=default,
            choices=tuple(dict.fromkeys((*earlier, *later, *latest))),
            low=min(each.low for each in versions),
            high=max(each.high for each in versions),
        )

    def medium_named(self, given: Any) -> Medium:
        """By its keyword. A `Medium` that is not built in is taken as it is."""
        if isinstance(given, Medium) and given not in MEDIA.values():
            return given
        keyword = self._choice_of_medium.checked(given.key if isinstance(given, Medium) else given)
        return next(each for each in self.media if each.key == keyword)

    def read_settings(self, values: Mapping[str, Any]) -> Settings:
        """Checks values by their lower-case keys. What is not given takes its default."""
        medium = self.medium_named(values.get(MEDIUM.key))
        declared, taken = declared_for(medium), self.keys_for(medium)
        for key in (key for key in values if key not in declared):
            nearest = difflib.get_close_matches(str(key).lower(), declared, 1, cutoff=0)[0]
            raise InputError(
                Text("There is no setting “{key}”. Is it “{other}”?", key=key, other=nearest)
            )
        usual = {
            key: replace(each, default=self.default_of(each, medium))
            for key, each in declared.items()
            if key != MEDIUM.key
        }
        assumptions, rate = (
            usual[key].checked(values.get(key)) if key in taken else declared[key].default
            for key in ("assumptions", "euro_rate")
        )
        checked, ignored = {}, []
        for key, setting in usual.items():
            built_in = setting.assumed(assumptions if key in taken else BASIC, rate or 1.0)
            checked[key] = built_in.checked(values.get(key)) if key in taken else built_in.default
            value = setting.checked(values.get(key))
            is_untouched = value == setting.suggested  # a dialog serves several media
            if key in taken or is_untouched or not setting.differs(value, setting.default):
                continue
            if self.refuses(medium, key):
                raise InputError(
                    Text(
                        "{key} ({label}) does not apply to this medium. Leave it out.",
                        key=key.upper(),
                        label=Text(declared[key].label),
                    )
                )
            ignored.append(declared[key])
        unset = frozenset(k for k in taken if usual[k].is_assumed and is_unset(values.get(k)))
        settings = Settings.of(medium, checked)
        settings = replace(settings, ignored=tuple(ignored), unset=settings.unset | unset)
        settings = settings.with_entered_station_price().with_usual_co2()
        if settings.rules.design_rules == "practice":
            settings = settings.with_practice()
        settings = settings.in_air(ATMOSPHERE)  # until the elevations are known
        medium.check(settings)
        return settings

    def run(self, inputs: Any, settings: Settings, progress: Progress) -> Any:
        outcome = self.steps(inputs, settings, progress)
        if settings.medium.has_outer_sizes(settings):
            named = tuple(each.of_outer_sizes() for each in outcome.findings)
            outcome = replace(outcome, findings=named)
        if not (of_settings := self._findings_on(settings, inputs, self.place(outcome))):
            return outcome
        listed = [*outcome.findings, *of_settings]
        listed.sort(key=lambda finding: finding.kind.urgency)
        return replace(outcome, findings=tuple(listed))

    def _findings_on(self, settings: Settings, inputs: Any, xy: Array) -> list[Finding]:
        found = [
            NO_EFFECT.at(xy, key=each.key.upper(), label=Text(each.label))
            for each in settings.ignored
        ]
        found += _defaults_replaced(xy, settings)
        found += equipment_findings(xy, settings, self._read_for_prices(settings))
        if "euro_rate" in self.keys_for(settings.medium):
            given = [
                key
                for key in self.layers
                if key in _LINES or getattr(inputs, key.lower(), None) is not None
            ]
            found += price_findings(xy, settings, self._read_for_prices(settings), given)
        return found

    def _read_for_prices(self, settings: Settings) -> set[str]:
        """A route takes a design's settings, but reads the business case only to choose by it."""
        unread: tuple[str, ...] = ()
        if "NPV" not in self.number_names(settings.medium):
            by_value = settings.route.connect == "value"
            unread = ("households",) if by_value else ("households", "business", "equipment")
        declared = settings.medium.declared
        return {key for key in self.keys_for(settings.medium) if declared[key].group not in unread}


def only_in_area(tables: Tables) -> Tables:
    """The buildings outside lose their rows last, since each column is made for all of them."""

    def consumers(outcome: Any) -> Table:
        in_area = outcome.network.district.consumers.layer.in_area
        return tables["consumers"](outcome).only(in_area)

    return {**tables, "consumers": consumers}


def _defaults_replaced(xy: Any, settings: Settings) -> list[Finding]:
    """One for all, so that no list cuts any off."""

    def shown(value: Any) -> Any:
        if value is None:
            return Text("empty")
        return Text("{value:g}", value=value) if isinstance(value, float) else value

    changes = [
        Text(
            "{key} {taken} in place of {sent}",
            key=each.key.upper(),
            taken=shown(settings.value(each.key)),
            sent=shown(sent),
        )
        for each, sent in settings.replaced
    ]
    if not changes:
        return []
    return [DEFAULT_REPLACED.at(xy, changes=joined(changes))]
