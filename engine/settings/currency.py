"""The currency of the built-in prices."""

from __future__ import annotations

_NAMES_OF_THE_EURO = ("eur", "€", "euro", "euros")


def is_euro(currency: str) -> bool:
    """
    >>> is_euro(" Euro"), is_euro("DKK")
    (True, False)
    """
    return currency.strip().casefold() in _NAMES_OF_THE_EURO
