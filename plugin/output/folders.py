"""Scratch folders beside the outputs, and whether a place can be written to at all."""

from __future__ import annotations

import os
import secrets
from pathlib import Path

from ...engine.text import Text
from .failures import NO_FOLDER, OTHER_NAME, READ_ONLY, cannot_write


def behind_link(path: Path) -> Path:
    """The file that a link stands for, so that the link stays one."""
    return Path(os.path.realpath(path)) if path.is_symlink() else path


def scratch_folder(target: Path) -> Path:
    """Not mkdtemp: on Windows its files stay private, and it hangs where it may not write."""
    folder = behind_link(target).with_name(f".heatmains-{secrets.token_hex(4)}")
    try:
        folder.mkdir()
    except OSError as error:
        raise cannot_write(target, error) from None
    return folder


def check_replaceable(path: Path) -> None:
    if path.is_dir():
        raise cannot_write(path, Text("it is a folder"), OTHER_NAME)
    if path.exists() and not os.access(path, os.W_OK):
        raise cannot_write(path, Text("it is read-only"), READ_ONLY)


def check_writable(path: Path) -> None:
    try:
        if not path.parent.is_dir():
            raise cannot_write(path, Text("its folder does not exist"), NO_FOLDER)
        check_replaceable(path)
        scratch_folder(path).rmdir()  # on Windows, only trying tells
    except OSError as error:
        raise cannot_write(path, error) from None
