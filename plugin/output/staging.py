"""Files are written beside their place first, and moved there only when all are complete."""

from __future__ import annotations

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from ...engine.base.errors import InputError
from ...engine.base.progress import SILENT, Progress
from ...engine.base.text import Text
from ..styles import Styles
from .database_table import DatabaseTable
from .destinations import Destination
from .failures import DATABASE, LOCKED, blamed_on, cannot_write
from .folders import behind_link, check_replaceable, check_writable, scratch_folder
from .geopackage import Edit
from .neighbours import outdated_parts
from .places import same_file


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._in_databases: list[DatabaseTable] = []
        self._tables: dict[Path, list[tuple[Destination, Styles]]] = {}

    def _known(self, target: Path) -> Path:
        """One name for a file that outputs reach in different ways."""
        return next(
            (each for each in self._folders if same_file(each, target)), behind_link(target)
        )

    def path_for(self, target: Path) -> Path:
        known = self._known(target)
        if known not in self._folders:
            self._folders[known] = scratch_folder(target)
        return self._folders[known] / known.name

    def add_table(self, target: Path, destination: Destination, styles: Styles) -> None:
        """For a table that was written into the staged GeoPackage."""
        self._tables.setdefault(self._known(target), []).append((destination, styles))

    def add_to_database(self, table: DatabaseTable) -> None:
        """Before it is staged, so that a failure on the way leaves nothing behind."""
        self._in_databases.append(table)

    def commit(self, progress: Progress) -> None:
        with ExitStack() as stack:
            edits = []
            for target, tables in self._tables.items():
                staged = self.path_for(target)
                in_place = target.exists() and target.stat().st_size > 0
                with blamed_on(target):
                    edit = stack.enter_context(closing(Edit(target if in_place else staged)))
                    if in_place:
                        for destination, _ in tables:
                            edit.drop(destination.layer_name, destination.is_named)
                        edit.copy_from(staged, progress)
                        edits.append((target, edit))
                    for destination, styles in tables:
                        edit.save_styles(destination.layer_name, styles)
                    if not in_place:
                        edit.commit()
            by_database: dict[str, list[DatabaseTable]] = {}
            for table in self._in_databases:
                by_database.setdefault(table.identity[0], []).append(table)
            swaps = []
            # Servers first: theirs is the commit that is most likely to fail.
            for group in sorted(by_database.values(), key=lambda each: not each[0].is_on_server):
                label = ", ".join(table.label for table in group)
                with blamed_on(label, DATABASE):
                    swaps.append((label, stack.enter_context(group[0].swapping(group, progress))))
            progress.at(1)  # the last chance to cancel
            with self._moved(but={self.path_for(target) for target, _ in edits}):
                for label, swap in swaps:
                    with blamed_on(label, DATABASE):
                        swap()
                for target, edit in edits:
                    with blamed_on(target):
                        edit.commit()

    @contextmanager
    def _moved(self, but: set[Path]) -> Iterator[None]:
        """Moves the files into place, and back again if anything fails."""
        done: list[tuple[Path, Path]] = []
        try:
            for target, folder in self._folders.items():
                with blamed_on(target):
                    files = sorted(set(folder.iterdir()) - but)
                    places = [target.with_name(file.name) for file in files]
                    for old in [*places, *outdated_parts(target)]:
                        if old.exists():
                            done.append(_set_aside(old, folder))
                    for file, place in zip(files, places):
                        os.replace(file, place)
                        done.append((file, place))
            yield
        except BaseException:
            self._move_back(done)
            raise

    def _move_back(self, moves: list[tuple[Path, Path]]) -> None:
        stranded = []
        for source, target in reversed(moves):
            try:
                os.replace(target, source)
            except OSError:
                if target.parent in self._folders.values():
                    stranded.append(target)
        if stranded:
            kept = {path.parent for path in stranded}
            self._folders = {key: each for key, each in self._folders.items() if each not in kept}
            raise InputError(
                Text(
                    "Writing failed, and earlier files could not be put back. Move them back, and "
                    "remove .old from their names: {paths}",
                    paths=", ".join(map(str, stranded)),
                )
            )

    def close(self) -> None:
        for table in self._in_databases:
            table.discard()
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


def _set_aside(old: Path, folder: Path) -> tuple[Path, Path]:
    check_replaceable(old)
    aside = folder / f"{old.name}.old"
    try:
        os.replace(old, aside)
    except OSError as error:
        # File and folder are writable, so this is how Windows says that the file is open.
        if error.errno == errno.EACCES:
            raise cannot_write(old, Text("it is in use"), LOCKED) from None
        raise cannot_write(old, error) from None
    return old, aside


@contextmanager
def staged_file(target: Path) -> Iterator[Path]:
    """A path to write to, which replaces `target` if all goes well."""
    check_writable(target)
    with closing(Staging()) as staging, blamed_on(target):
        yield staging.path_for(target)
        staging.commit(SILENT)
