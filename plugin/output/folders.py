"""Scratch folders beside the outputs, and whether a place can be written to at all."""

from __future__ import annotations

import os
import secrets
from pathlib import Path

from ...engine.base.text import Text
from .failures import NO_FOLDER, OTHER_NAME, READ_ONLY, blamed_on, cannot_write

_PROBE_BYTES = 2**16


def behind_link(path: Path) -> Path:
    """The file that a link stands for, so that the link stays one."""
    return Path(os.path.realpath(path)) if path.is_symlink() else path


def scratch_folder(target: Path) -> Path:
    """Not mkdtemp: on Windows its files stay private, and it hangs where it may not write."""
    folder = behind_link(target).with_name(f".heatmains-{secrets.token_hex(4)}")
    with blamed_on(target):
        folder.mkdir()
    return folder


def check_replaceable(path: Path) -> None:
    if path.is_dir():
        raise cannot_write(path, Text("it is a folder"), OTHER_NAME)
    if path.exists() and not os.access(path, os.W_OK):
        raise cannot_write(path, Text("it is read-only"), READ_ONLY)


def check_writable(path: Path) -> None:
    with blamed_on(path):
        if not path.parent.is_dir():
            raise cannot_write(path, Text("its folder does not exist"), NO_FOLDER)
        check_replaceable(path)
        scratch_folder(path).rmdir()  # on Windows, only trying tells


def check_room_beside(staged: Path) -> None:
    """Raises the system's error if the disk is full, which GDAL often does not report."""
    probe = staged.with_name(f"{staged.name}.probe")
    probe.write_bytes(bytes(_PROBE_BYTES))
    probe.unlink()
