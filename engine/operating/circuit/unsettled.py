"""A state that does not settle is refused, at its worst consumer or pipe."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...base.errors import InputError
from ...base.text import Text
from ...base.units import PERCENT
from ...hydraulics.circuit import Unsettled
from ...network.model import Network, Subnet


@contextmanager
def located(network: Network, subnet: Subnet, load: float) -> Iterator[None]:
    """`load` is the share of the peak."""
    try:
        yield
    except Unsettled as worst:
        if worst.pipe is None:
            text = Text(
                "At {load:.0f} % of the peak no flow brings this consumer its heat. Check the "
                "plants' supply temperatures and its return temperature.",
                load=load / PERCENT,
            )
            row = subnet.consumer_rows[worst.consumer]
            raise InputError(text, *network.district.consumers.source(row)) from None
        text = Text(
            "At {load:.0f} % of the peak the flows do not settle, least of all in this pipe. "
            "Check the sizes and elevations of its ring, or mark a pipe of the ring as shut.",
            load=load / PERCENT,
        )
        row = subnet.pipes.row[worst.pipe]
        raise InputError(text, *network.source(row)) from None
