"""The currency of the built-in prices."""

from __future__ import annotations

import re

_NAMES_OF_THE_EURO = {"eur", "€", "euro", "euros"}
# Of tax and of the prices' date. Any other word may change the unit, as in “1000 EUR”.
_REMARK = re.compile(
    r"netto|brutto|net|gross|real|nominal|ohne|mit|zzgl|in[ck]l|ex[ck]l|ex|with|without|plus|of"
    r"|mwst|ust|mehrwertsteuer|umsatzsteuer|vat|tax|ht|ttc|preise|preisstand|stand|prices"
    r"|(19|20)\d\d"
)
_TAX_RATE = re.compile(r"[\d.,]+ ?%")
_WORD = re.compile(r"[^\W\d_]+|\d+|[^\w\s.,;()\[\]/-]")  # a sign such as $ is one too


def is_euro(currency: str) -> bool:
    """
    >>> is_euro(" Euro"), is_euro("EUR netto"), is_euro("DKK"), is_euro("Mio. EUR")
    (True, True, False, False)
    """
    words = _WORD.findall(_TAX_RATE.sub("", currency.casefold()))
    named = {word for word in words if not _REMARK.fullmatch(word)}
    return bool(named) and named <= _NAMES_OF_THE_EURO
