"""How a medium's results are declared."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Words:
    tables: Mapping[str, str]  # the fields of those that differ from hot water's
    changes: Mapping[str, Mapping[str, Any]]  # to a field's or a number's label, unit or digits
