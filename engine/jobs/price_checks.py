"""Whether the built-in prices, which are in euros, and the user's own are of one currency."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from ..base.text import Text, excerpt, joined
from ..findings import setting_findings as kinds
from ..findings.finding import Finding
from ..settings import Settings
from ..settings.currency import is_euro
from ..settings.effects import without_effect
from ..settings.households import HEAT_PUMP
from ..settings.setting import BASIC, Setting

_NO_CHANCE = 3  # so many values that equal the basic ones were not chosen one by one
_LIKE, _UNLIKE = 2, 3  # factors within which two prices are alike, and beyond which they are not
_MANY_TIMES, _TINY = 5, 1 / 200


def price_findings(
    xy: Any, settings: Settings, used: Collection[str], layers: Collection[str]
) -> Iterator[Finding]:
    """`used` are the keys of the settings that the job reads, and `layers` those of its layers."""
    medium, business = settings.medium, settings.business
    idle = without_effect(medium, settings.values(), layers)
    in_force = [s for key, s in medium.declared.items() if key in used and key.upper() not in idle]
    named = _built_in_prices(settings, in_force)
    currency = excerpt(business.currency)
    if named and business.euro_rate is None and not is_euro(business.currency):
        yield kinds.NO_EURO_RATE.at(xy, currency=currency, prices=named)
    if named and settings.euro != 1 and is_euro(business.currency):
        yield kinds.RATE_FOR_THE_EURO.at(xy, value=settings.euro, currency=currency)
    basic = [s for s in in_force if _is_held_at_basic(s, settings)]
    unconverted = [s for s in basic if s.in_euros and s.default and settings.euro != 1]
    if len(unconverted) >= _NO_CHANCE:
        yield kinds.UNCONVERTED_PRICES.at(xy, currency=currency, keys=_keys(unconverted))
        return
    if len(basic) >= _NO_CHANCE:
        yield kinds.BASIC_VALUES.at(xy, keys=_keys(basic))
    yield from _of_own_prices(xy, settings, in_force)


def _of_own_prices(xy: Any, settings: Settings, in_force: Collection[Setting]) -> Iterator[Finding]:
    """Each is held against both built-in figures, in euros and as converted."""
    in_euros, dear, tiny = [], [], []
    rate, currency = settings.business.euro_rate, settings.business.currency
    for setting in (s for s in in_force if s.in_euros and s.key not in settings.unset):
        price = settings.value(setting.key)
        as_typed = [price / each for each in (setting.default, setting.de_2026) if each and price]
        if not as_typed:
            continue
        converted = [each / settings.euro for each in as_typed]
        if _any_within(_LIKE, as_typed) and not _any_within(_UNLIKE, converted):
            in_euros.append(setting)
        elif setting.unit == "per MWh" and min(converted) > _MANY_TIMES:  # other prices vary more
            dear.append(setting)
        elif max(converted) < _TINY:
            tiny.append(setting)
    if rate and not is_euro(currency):
        for kind, found in (
            (kinds.OWN_PRICES_IN_EUROS, in_euros),
            (kinds.FAR_ABOVE_THE_RATE, dear),
        ):
            if found:
                yield kind.at(xy, value=rate, currency=excerpt(currency), keys=_keys(found))
    if tiny and settings.money.assumptions != BASIC:  # a released script keeps its verdict
        yield kinds.TINY_PRICES.at(xy, keys=_keys(tiny))


def _any_within(factor: float, ratios: Iterable[float]) -> bool:
    return any(1 / factor <= each <= factor for each in ratios)


def _built_in_prices(settings: Settings, in_force: Collection[Setting]) -> Text | str | None:
    """Those of tables, and then those of settings."""
    names: list[Any] = []
    if catalogues := dict.fromkeys(settings.medium.priced_pipes(settings)):
        names.append(Text("the pipes of {catalogues}", catalogues=", ".join(catalogues)))
    homes = settings.households
    if any(s.group == "households" for s in in_force) and (
        homes.heating_field or homes.usual_heating != HEAT_PUMP
    ):
        names.append(Text("the households' present heating systems"))
    unset = (s for s in in_force if s.in_euros and s.key in settings.unset)
    names += filter(None, [_keys(s for s in unset if settings.value(s.key))])
    return joined(names) if names else None


def _is_held_at_basic(setting: Setting, settings: Settings) -> bool:
    """As by a model that was saved while the dialog still filled in every price."""
    built_in = setting.assumed(settings.money.assumptions, settings.euro).default
    return bool(settings.value(setting.key) == setting.default != built_in)


def _keys(settings: Iterable[Setting]) -> str:
    return ", ".join(each.key.upper() for each in settings)
