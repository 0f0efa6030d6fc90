"""Runs pytest once the QGIS desktop is up: on the files named, or on all of the panel's."""

import sys
from pathlib import Path

import pytest

has_files = any(".py" in argument for argument in sys.argv[1:])
folder = [] if has_files else [str(Path(__file__).parent / "ui")]
sys.exit(pytest.main([*folder, "-p", "no:cacheprovider", *sys.argv[1:]]))
