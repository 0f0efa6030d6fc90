"""The critical consumers of a design, whatever its medium."""

from __future__ import annotations

from ..designing.circuit import Design
from ..operating.design import AnyDesign
from . import compressible_tables, design_tables


def critical_rows(design: AnyDesign) -> list[int]:
    """One for each subnet."""
    if isinstance(design, Design):
        return design_tables.critical_consumers(design)
    return compressible_tables.critical_consumers(design)
