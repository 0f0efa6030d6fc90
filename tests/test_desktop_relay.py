"""Whatever happens to a test inside the QGIS desktop is told outside."""

import os
import re
import shutil
import subprocess
import sys

import pytest

from checkout import ROOT

PANEL_TESTS = """
import os, pytest
from qgis import utils

def test_passes():
    assert utils.iface.mainWindow().isVisible() and "heatmains" in utils.plugins

def test_fails():
    assert 6 * 7 == 41

def test_crashes():
    os._exit(0)

@pytest.fixture
def complaining():
    yield
    raise ValueError

def test_after_the_crash(complaining):
    assert utils.iface

@pytest.mark.skip
def test_skipped():
    pass
"""


@pytest.mark.slow
def test_failures_and_crashes_fail_the_run(tmp_path):
    tests = tmp_path / "tests"
    (tests / "ui").mkdir(parents=True)
    for name in ("desktop_relay.py", "inside_qgis.py"):
        shutil.copy(ROOT / "tests" / name, tests)
    (tmp_path / "pytest.ini").touch()
    (tests / "conftest.py").write_text('pytest_plugins = ["desktop_relay"]')
    (tests / "ui" / "test_new.py").write_text(PANEL_TESTS)
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-v", "tests"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(ROOT / "scripts")},
        capture_output=True,
        text=True,
    )
    assert re.findall(r"::test_(\w+) ([A-Z]+)", done.stdout) == [
        ("passes", "PASSED"),
        ("fails", "FAILED"),
        ("crashes", "FAILED"),
        ("after_the_crash", "PASSED"),
        ("after_the_crash", "ERROR"),
        ("skipped", "SKIPPED"),
    ], done.stdout + done.stderr
    assert (done.returncode, "assert (6 * 7) == 41" in done.stdout) == (1, True)
