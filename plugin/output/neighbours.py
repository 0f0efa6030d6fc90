"""What writing a file would do to the files that share its name, and to what it holds now."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from pathlib import Path

from osgeo import ogr

from ...engine.base.errors import InputError
from ...engine.base.text import Text
from .datasets import fields_by_table, layers_in, opened
from .failures import OTHER_NAME, cannot_write, unreadable, would_lose
from .formats import FORMATS, format_of
from .ownership import has_result_fields, is_bill_of_quantities, is_untouched_style, is_workbook
from .places import same_file

_GRIDS_WITH_PRJ = {".asc", ".bil", ".bip", ".bsq", ".flt", ".grd", ".rst", ".sdat"}
_NO_MAP_LAYERS = {".qml", ".qmd", ".sld", ".qlr", ".qgs", ".qgz", ".html", ".htm", ".pdf", ".xlsx"}


def namesakes(path: Path) -> list[Path]:
    """The other files whose names differ only in the suffix, even if packed."""

    def stem(file: Path) -> str:
        inner = file.with_suffix("")
        is_packed = file.suffix.lower() in (".zip", ".gz") and format_of(inner)
        return (inner if is_packed else file).stem.casefold()

    alike = (file for file in path.parent.iterdir() if stem(file) == path.stem.casefold())
    return sorted(file for file in alike if file.is_file() and not same_file(file, path))


def parts_of(path: Path, suffixes: Collection[str]) -> list[Path]:
    """The files of these suffixes that GDAL would read with `path`."""
    return [
        file
        for file in namesakes(path)
        if file.suffix.lower() in suffixes and same_file(file, path.with_suffix(file.suffix))
    ]


def _shared(path: Path, other: Path) -> InputError:
    return cannot_write(path, Text("it would change “{name}”", name=other.name), OTHER_NAME)


def check_sidecars(path: Path) -> None:
    """Refuses a file whose sidecars belong to something else, or that is a sidecar itself."""
    for other in namesakes(path):
        if (theirs := format_of(other)) and path.suffix.lower() in theirs.companions:
            raise _shared(path, other)
    found = format_of(path)
    if found is None:
        return
    # With its index there, these are the remains of a deleted file of this format.
    if not (path.exists() or parts_of(path, found.companions[:1])):
        for suffix in found.companions:
            for other in parts_of(path, [suffix]):
                raise _shared(path, other)
        for other in outdated_parts(path):
            raise _shared(path, other)
    if ".prj" in found.companions:
        for other in filter(_reads_prj, namesakes(path)):
            raise _shared(path, other)


def _reads_prj(path: Path) -> bool:
    if path.suffix.lower() != ".csv":
        return path.suffix.lower() in _GRIDS_WITH_PRJ
    data = opened(path)
    return data is not None and any(each.GetGeomType() != ogr.wkbNone for each in layers_in(data))


def outdated_parts(path: Path) -> list[Path]:
    """The sidecars that would misdescribe a new file at `path`, and that no other file needs."""
    found = format_of(path)
    if found is None:
        return []
    others = filter(None, map(format_of, namesakes(path)))
    needed = {suffix for other in others for suffix in other.derived}
    return parts_of(path, {*found.companions, *found.derived} - needed)


def check_tables(path: Path, named: Collection[str | None]) -> None:
    """Refuses to replace tables or sheets that are neither named nor an earlier result."""
    found = format_of(path)
    if not (found and found.several_tables and path.exists()):
        return
    tables = fields_by_table(path) or {}
    told = {name.lower() for name in named if name}
    if not told and is_workbook(list(tables.values())):
        return
    for name, fields in tables.items():
        is_result = has_result_fields(fields) or is_bill_of_quantities(fields)
        if name.lower() not in told and not (is_result and len(tables) == 1 and not told):
            raise would_lose(path, name)


def check_readable(path: Path) -> None:
    """What cannot be read may hold tables too: it may be encrypted, damaged or misnamed."""
    found = format_of(path)
    is_filled = path.exists() and path.stat().st_size > 0
    if found and found.several_tables and is_filled and fields_by_table(path) is None:
        raise unreadable(path)


def may_have_style(path: Path, layers: Iterable[Path], documents: Iterable[Path]) -> bool:
    """Whether the .qml beside `path` is free: no other layer would load it, and no user saved it.

    `layers` are the run's inputs and outputs, `documents` its other outputs.
    """
    style, found = path.with_suffix(".qml"), FORMATS[path.suffix.lower()]
    harmless = {*_NO_MAP_LAYERS, *found.companions, *found.derived}
    others = [file for file in namesakes(path) if file.suffix.lower() not in harmless]
    others = [file for file in others if not any(same_file(file, each) for each in documents)]
    others += [
        file
        for file in layers
        if format_of(file)
        and same_file(file.with_suffix(".qml"), style)
        and not same_file(file, path)
    ]
    if others or not style.exists():
        return not others
    return style.is_file() and is_untouched_style(style.read_text("utf-8", "replace"))
