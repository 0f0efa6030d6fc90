"""The searches of one run, for the next to take over where they are asked the very same.

A search is known by the content of all its arguments, so no list of settings says when it is stale.
Answers are pickled, but never leave this process, so nothing foreign is unpickled.
"""

from __future__ import annotations

import copyreg
import hashlib
import io
import pickle  # nosec B403
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property, wraps
from types import SimpleNamespace
from typing import Any, Callable, TypeVar, cast

import numpy as np

from .progress import SILENT, Progress

Search = TypeVar("Search", bound=Callable[..., Any])
_Answers = dict[tuple[str, bytes], bytes]  # by the search's name and the digest of its arguments
_OBJECTS_PER_REPORT = 4096  # so that Cancel is heard while a city is packed

_in_use: ContextVar[Memory | None] = ContextVar("memory", default=None)


def reusable(search: Search) -> Search:
    """Marks a search whose answer a `Memory` may give, if one is in use.

    It must read nothing but its arguments, and all that it finds must be in what it returns: what
    it does to an argument is not repeated. Give it arrays and numbers rather than settings and
    layers, or it runs again after every change.
    """

    @wraps(search)
    def remembered(*arguments: Any, **named: Any) -> Any:
        memory = _in_use.get()
        return memory.answer(search, arguments, named) if memory else search(*arguments, **named)

    return cast(Search, remembered)


class Memory:
    """Holds, for each search, the answers of the last finished run that asked it."""

    def __init__(self) -> None:
        self._of_finished: _Answers = {}
        self._of_unfinished: _Answers = {}  # of the last run, if it was cancelled or failed
        self._of_this_run: _Answers = {}

    @property
    def size(self) -> int:
        """In bytes."""
        return sum(map(len, {**self._of_finished, **self._of_unfinished}.values()))

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """For one run, in this thread."""
        token = _in_use.set(self)
        try:
            yield
        except BaseException:
            self._of_unfinished = _updated(self._of_unfinished, self._of_this_run)
            raise
        else:
            self._of_finished = _updated(self._of_finished, self._of_this_run)
            self._of_unfinished = {}
        finally:
            self._of_this_run = {}
            _in_use.reset(token)

    def answer(self, search: Callable[..., Any], arguments: Any, named: dict[str, Any]) -> Any:
        """Answers are kept packed, so that nothing which a run does to one reaches the next."""
        given = (*arguments, *named.values())
        progress = next((each for each in given if isinstance(each, Progress)), SILENT)
        question = _Question((arguments, named), progress)
        key = f"{search.__module__}.{search.__qualname__}", question.digest
        for answers in (self._of_this_run, self._of_finished, self._of_unfinished):
            if key in answers:
                self._of_this_run[key] = answers[key]
                return _Unpacker(answers[key], question.parts).load()
        token = _in_use.set(None)  # its answer covers the searches within it
        try:
            found = search(*arguments, **named)
        finally:
            _in_use.reset(token)
        self._of_this_run[key] = _Answer(found, question.parts, progress).packed
        return found


def _updated(old: _Answers, new: _Answers) -> _Answers:
    new = dict(new)  # a step that was left behind by Cancel may still add to it
    asked = {name for name, _ in new}
    return {**{key: each for key, each in old.items() if key[0] not in asked}, **new}


@cache
def _derived_names(kind: Any) -> frozenset[str]:
    members = (each for base in kind.__mro__ for each in vars(base).items())
    return frozenset(name for name, member in members if isinstance(member, cached_property))


@cache
def _is_frozen(kind: Any) -> bool:
    return hasattr(kind, "__dataclass_params__") and kind.__dataclass_params__.frozen


class _Packer(pickle.Pickler):
    """Leaves out cached properties: they follow from the rest, and only some runs have them."""

    def __init__(self, write: Callable[[bytes], Any], progress: Progress) -> None:
        super().__init__(SimpleNamespace(write=write), protocol=4)
        self._progress, self._count = progress, 0

    def reducer_override(self, value: Any) -> Any:
        self._count += 1
        if self._count % _OBJECTS_PER_REPORT == 0:
            self._progress.at(0)
        kind: Any = type(value)
        if not (derived := _derived_names(kind)):
            return NotImplemented
        state = {name: each for name, each in vars(value).items() if name not in derived}
        return copyreg.__newobj__, (kind,), state  # type: ignore[attr-defined]


class _Question(_Packer):
    """The `digest` of some arguments, and their frozen `parts` in the order in which they came."""

    def __init__(self, arguments: Any, progress: Progress) -> None:
        hashed = hashlib.sha256()
        super().__init__(hashed.update, progress)
        self.fast = True  # equal content counts the same, whether it is one object or two
        self.parts: list[Any] = []
        self.dump(arguments)
        self.digest = hashed.digest()

    def reducer_override(self, value: Any) -> Any:
        kind: Any = type(value)
        if kind is Progress:
            return tuple, ()
        if kind is np.ndarray and not value.dtype.hasobject and not value.dtype.names:
            return tuple, (value.dtype.str, value.shape, value.tobytes())
        if _is_frozen(kind):
            self.parts.append(value)
        return super().reducer_override(value)


class _Part:
    """Stands for a frozen part of the arguments, so that an answer refers to its own run's."""


class _Answer(_Packer):
    def __init__(self, found: Any, parts: list[Any], progress: Progress) -> None:
        file = io.BytesIO()
        super().__init__(file.write, progress)
        self._place = {id(part): place for place, part in enumerate(parts)}
        self.dump(found)
        self.packed = file.getvalue()

    def reducer_override(self, value: Any) -> Any:
        if id(value) in self._place:
            return _Part, (self._place[id(value)],)
        return super().reducer_override(value)


class _Unpacker(pickle.Unpickler):
    def __init__(self, packed: bytes, parts: list[Any]) -> None:
        super().__init__(io.BytesIO(packed))
        self._parts = parts

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return self._parts.__getitem__ if found is _Part else found
