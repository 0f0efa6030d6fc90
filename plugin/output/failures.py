"""Why something cannot be written, each cause with its own remedy."""

from __future__ import annotations

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...engine.base.errors import InputError
from ...engine.base.text import Text

LOCKED = Text("Close it in other programs, or choose another place.")
NO_FOLDER = Text("Create the folder, or choose another one.")
READ_ONLY = Text("Choose a place where you may write, or lift the write protection.")
DISK_FULL = Text("Free some space on that drive, or choose another one.")
OTHER_NAME = Text("Choose another name.")
SPARE_IT = Text("Choose another name, or delete the file if you no longer need it.")
OTHER_FORMAT = Text("Choose a GeoPackage (.gpkg), which holds every result.")
DATABASE = Text("Check the connection, the table and your rights, or choose a GeoPackage.")
_BAD_NAME = Text("Choose a shorter name, without special characters.")
_DAMAGED = Text("The file is damaged. Choose another name.")
_UNKNOWN = Text("Choose another place or another format.")

_BY_ERRNO = {
    errno.EBUSY: LOCKED,
    errno.ETXTBSY: LOCKED,
    errno.ENOENT: NO_FOLDER,
    errno.ENOTDIR: NO_FOLDER,
    errno.EACCES: READ_ONLY,
    errno.EPERM: READ_ONLY,
    errno.EROFS: READ_ONLY,
    errno.ENOSPC: DISK_FULL,
    errno.EDQUOT: DISK_FULL,
    errno.EINVAL: _BAD_NAME,
    errno.ENAMETOOLONG: _BAD_NAME,
}
_BY_WINDOWS_ERROR = {32: LOCKED, 33: LOCKED, 206: _BAD_NAME}
# GDAL and SQLite give only words: their own, or the system's.
_BY_WORDS = {
    "is locked": LOCKED,
    "lock timeout": LOCKED,
    "another process": LOCKED,
    "disk is full": DISK_FULL,
    "readonly database": READ_ONLY,
    "is malformed": _DAMAGED,
    **{os.strerror(code): _BY_ERRNO[code] for code in (errno.ENOSPC, errno.EROFS, errno.EACCES)},
}
_LONGEST_REASON = 200
_PASSWORD = re.compile(
    r"""\b(password|pwd)\s*=\s*('(\\.|[^'\\])*'|"(\\.|[^"\\])*"|\S*)|(?<=://)[^/\s:@]*:\S*@""",
    re.IGNORECASE,
)


def without_password(text: object) -> str:
    """QGIS quotes whole connection strings in its errors."""
    return _PASSWORD.sub("", str(text))


def remedy_for(reason: object) -> Text | None:
    if isinstance(reason, OSError):
        by_windows = _BY_WINDOWS_ERROR.get(getattr(reason, "winerror", 0))
        return by_windows or _BY_ERRNO.get(reason.errno or 0)
    return next((remedy for words, remedy in _BY_WORDS.items() if words in str(reason)), None)


def cannot_write(where: object, reason: object, otherwise: Text = _UNKNOWN) -> InputError:
    """`reason` is our own sentence, an exception or a library's words.

    The last two may show the remedy; if not, it is `otherwise`.
    """
    remedy = otherwise
    if not isinstance(reason, Text):
        remedy = remedy_for(reason) or otherwise
        reason = " ".join(without_password(getattr(reason, "strerror", None) or reason).split())
        if len(reason) > _LONGEST_REASON:  # SQLite gives the cause after the whole statement
            reason = f"{reason[: _LONGEST_REASON // 2]} … {reason[-_LONGEST_REASON // 2 :]}"
    return InputError(
        Text(
            "“{path}” cannot be written ({reason}). {remedy}",
            path=without_password(where),
            reason=reason,
            remedy=remedy,
        )
    )


@contextmanager
def blamed_on(where: object, otherwise: Text = _UNKNOWN) -> Iterator[None]:
    """Turns the system's and GDAL's exceptions into a message about this output."""
    try:
        yield
    except (OSError, RuntimeError) as error:
        raise cannot_write(where, error, otherwise) from None


def unreadable(path: Path) -> InputError:
    reason = Text("the file that is there cannot be read as {suffix}", suffix=path.suffix)
    return cannot_write(path, reason, SPARE_IT)


def over_an_input(key: str, where: str) -> InputError:
    return InputError(
        Text("{key} would overwrite the input “{path}”. Choose another name.", key=key, path=where)
    )


def like_another(key: str, where: str) -> InputError:
    return InputError(
        Text(
            "{key} goes to “{path}” like another output. Choose another name.", key=key, path=where
        )
    )


def would_lose(path: Path, table: str) -> InputError:
    return cannot_write(path, Text("its table “{name}” would be lost", name=table), SPARE_IT)
