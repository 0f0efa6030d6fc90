"""The two ways in which a run ends without a result."""

from __future__ import annotations

from .text import Text, located


class InputError(ValueError):
    """The input allows no design. The message names the place and the remedy."""

    def __init__(
        self, text: Text, layer: str | None = None, fid: object = None, name: str = ""
    ) -> None:
        self.text = located(text, layer, fid, name)
        super().__init__(str(self.text))


class Cancelled(Exception):
    """The progress callback asked the run to stop."""
