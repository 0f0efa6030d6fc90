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
from ..settings.setting import Setting

_NO_CHANCE = 3  # so many values that equal the basic ones were not chosen one by one
_LIKE, _UNLIKE = 2, 3  # factors within which two prices are alike, and beyond which they are not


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
    in_euros = _keys(s for s in in_force if _looks_like_euros(s, settings))
    if in_euros and not is_euro(business.currency):
        yield kinds.OWN_PRICES_IN_EUROS.at(
            xy, value=settings.euro, currency=currency, keys=in_euros
        )


def _looks_like_euros(setting: Setting, settings: Settings) -> bool:
    """Near a built-in figure in euros, and far from what the rate makes of that."""
    price = settings.value(setting.key)
    if not (setting.in_euros and price) or setting.key in settings.unset:
        return False
    built_in = [each for each in (setting.default, setting.de_2026) if each]

    def is_within(factor: float, rate: float) -> bool:
        return any(1 / factor <= price / (each * rate) <= factor for each in built_in)

    return is_within(_LIKE, 1) and not is_within(_UNLIKE, settings.euro)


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
