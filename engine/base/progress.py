"""Progress and cancellation through one callback."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable, Optional, TypeVar

from .errors import Cancelled

Callback = Callable[[float, str], Optional[bool]]
"""Gets the share done (0 to 1) and the stage's name. Returning True cancels the run."""

Item = TypeVar("Item")
_ITEMS_PER_REPORT = 256  # fewer spend the time on reporting; more make Cancel slow to answer


@dataclass(frozen=True)
class Progress:
    """The slice of a run's progress that belongs to one step."""

    callback: Callback | None = None
    start: float = 0.0
    end: float = 1.0
    stage: str = ""
    # Shared by all parts of a run, so that a step that is done again does not turn the bar back
    _farthest: list[float] = field(default_factory=lambda: [0.0], compare=False, repr=False)

    def at(self, share: float) -> None:
        if not self.callback:
            return
        self._farthest[0] = max(self._farthest[0], self._overall(share))
        if self.callback(self._farthest[0], self.stage):
            raise Cancelled

    def part(self, start: float, end: float, stage: str | None = None) -> Progress:
        part = replace(
            self, start=self._overall(start), end=self._overall(end), stage=stage or self.stage
        )
        part.at(0)
        return part

    def split(self, work: Sequence[float], stage: str | None = None) -> Iterator[Progress]:
        """A part for each of several steps in turn, in proportion to their `work`."""
        done, total = 0.0, sum(work) or 1
        for each in work:
            yield self.part(done / total, (done + each) / total, stage)
            done += each

    def each(self, items: Sequence[Item], every: int = _ITEMS_PER_REPORT) -> Iterator[Item]:
        for done, item in enumerate(items):
            if done % every == 0:
                self.at(done / len(items))
            yield item

    def _overall(self, share: float) -> float:
        return self.start + (self.end - self.start) * min(share, 1.0)


SILENT = Progress()
