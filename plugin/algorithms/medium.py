"""What the algorithms for cooling, steam and gas share."""

from __future__ import annotations

from typing import ClassVar

from .design import DesignAlgorithm


class MediumAlgorithm(DesignAlgorithm):
    sinks: ClassVar = {
        key: sink for key, sink in DesignAlgorithm.sinks.items() if key != "OUTPUT_STATIONS"
    }
