"""An output into a table of a database.

It is written under another name first, and takes its place only when all outputs are complete.
It replaces no table but an earlier result, which is known by a mark that a copy does not get.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any, Callable

from ...engine.base.progress import Progress
from ...engine.base.text import Text
from .failures import OTHER_NAME, cannot_write
from .features import ResultFeatures
from .ownership import has_result_fields
from .places import DatabaseSource
from .sql import mentions

Swap = Callable[[], None]
_KEY_AND_GEOMETRY = 2  # the columns that a table has beside the result's fields


@dataclass(frozen=True)
class Occupant:
    """What has the table's name now: a table, a view, an index or the like."""

    is_marked: bool
    columns: Sequence[str]
    may_be_of_version_0_1: bool = False  # a table with a key, and without the mark of another name


class DatabaseTable(ABC):
    """The methods raise a RuntimeError with the database's own words."""

    name: str
    label: str  # for messages, so without a password
    identity: tuple[str, str]  # the database and the table, however spelled; known after `connect`
    is_on_server = False
    new_columns: frozenset[str] = frozenset()  # in lower case; known once the result is staged

    @abstractmethod
    def connect(self) -> None: ...

    @abstractmethod
    def occupant(self) -> Occupant | None: ...

    @abstractmethod
    def is_read_by(self, source: DatabaseSource) -> bool: ...

    def stage(self, features: ResultFeatures, context: Any, progress: Progress) -> str:
        """Gives the string that will open the finished table."""
        self.new_columns = frozenset(name.lower() for name in features.fields.names())
        return self._write_aside(features, context, progress)

    @abstractmethod
    def _write_aside(self, features: ResultFeatures, context: Any, progress: Progress) -> str: ...

    @abstractmethod
    def swapping(self, tables: Sequence[Any], progress: Progress) -> AbstractContextManager[Swap]:
        """What it gives puts these staged tables of its database in place: all, or none."""

    @abstractmethod
    def discard(self) -> None:
        """Removes what is still staged."""

    def check(self) -> None:
        if not self.name:
            raise cannot_write(self.label, Text("it names no table"), OTHER_NAME)
        self.check_occupant(self.occupant())

    def check_occupant(self, there: Occupant | None) -> None:
        if there is None or there.is_marked:
            return
        # Version 0.1 marked no table, and its scripts must still replace their results.
        if not (there.may_be_of_version_0_1 and has_result_fields(there.columns)):
            reason = Text("it exists, and HeatMains did not make it")
            raise cannot_write(self.label, reason, OTHER_NAME)
        lost = [name for name in there.columns if name.lower() not in self.new_columns]
        if self.new_columns and len(lost) > _KEY_AND_GEOMETRY:
            raise cannot_write(
                self.label,
                Text("it has columns that this result lacks, such as “{name}”", name=lost[-1]),
                Text("Choose another name, or delete the table if you no longer need it."),
            )


def is_queried(source: DatabaseSource, names: Iterable[str]) -> bool:
    """Whether the layer's query or filter names one of these tables."""
    queries = [text for text in (source.table, source.subset) if mentions(text, "select")]
    return any(mentions(query, name) for name in names for query in queries)


def free_column(usual: str, features: ResultFeatures) -> str:
    """For the key or the geometry. An input's `id` is no key: a split pipe repeats it."""
    taken = {name.lower() for name in features.fields.names()}
    names = (usual, *(f"{usual}_{number}" for number in range(len(taken))))
    return next(name for name in names if name.lower() not in taken)
