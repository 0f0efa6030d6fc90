"""What a choice of buildings by value adds to the returned numbers."""

from __future__ import annotations

from typing import Any

from ..routing.router import ByValue

VALUE_NUMBERS = ("NPV_BOUND", "NPV_GAP_PCT", "NEEDED_TARIFF_MWH")


def value_numbers(found: ByValue | None) -> dict[str, Any]:
    if found is None:
        return dict.fromkeys(VALUE_NUMBERS)
    return dict(zip(VALUE_NUMBERS, (found.bound, found.gap_pct, found.needed_tariff)))
