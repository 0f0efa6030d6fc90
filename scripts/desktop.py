"""Runs a script in the real QGIS desktop, with a new profile that has this plugin enabled."""

from __future__ import annotations

import faulthandler
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from checkout import ROOT

_SETTINGS = """[PythonPlugins]
heatmains=true
[locale]
overrideFlag=true
userLocale={language}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
NewsFeed\\httpfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
projOpenAtLaunch=3
"""
_NOT_INHERITED = (
    "QT_QPA_PLATFORM",
    "QGIS_CUSTOM_CONFIG_PATH",
    "XDG_CONFIG_HOME",
    "PYTEST_CURRENT_TEST",
)
_STARTER = """
import os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer

def start():
    sys.stdout = sys.stderr = open({log!r}, "w", buffering=1, encoding="utf-8")
    sys.argv, code = {arguments!r}, 0
    try:
        runpy.run_path(sys.argv[0], run_name="__inside_qgis__")
    except SystemExit as stop:
        code = int(stop.code or 0)
    except BaseException:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    os._exit(code)

QTimer.singleShot(0, start)
"""


def write_settings(folder: Path, settings: str) -> None:
    """Each major version of QGIS reads a file of its own."""
    (folder / "QGIS").mkdir(exist_ok=True)
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (folder / "QGIS" / name).write_text(settings)


@contextmanager
def started_qgis(
    script: Path,
    *arguments: str,
    language: str = "en",
    display: str = "",
    handles: tuple[int, ...] = (),
) -> Iterator[tuple[subprocess.Popen[bytes], Callable[[], str]]]:
    """Gives the process, which inherits the file `handles`, and a way to read what it printed."""
    with tempfile.TemporaryDirectory(prefix="heatmains-desktop-") as folder:
        home = Path(folder)
        profile, log, starter = home / "profiles" / "default", home / "log", home / "start.py"
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "heatmains").symlink_to(ROOT)
        write_settings(profile, _SETTINGS.format(language=language))
        starter.write_text(_STARTER.format(log=str(log), arguments=[str(script), *arguments]))
        log.touch()
        environment = {key: value for key, value in os.environ.items() if key not in _NOT_INHERITED}
        environment.update(PYTHONPATH=os.pathsep.join(sys.path), XDG_RUNTIME_DIR=folder)
        if display:
            environment.update(DISPLAY=display)
        options = ["--nologo", "--noversioncheck", "--profiles-path", folder]
        with (home / "errors").open("wb") as errors:
            process = subprocess.Popen(
                ["qgis", *options, "--code", str(starter)],
                env=environment,
                stdout=subprocess.DEVNULL,
                stderr=errors,
                pass_fds=handles,
            )

        def printed() -> str:
            complaints = (home / "errors").read_text(errors="replace") if process.poll() else ""
            return log.read_text(encoding="utf-8") + complaints[-6000:]

        try:
            yield process, printed
        finally:
            process.kill()
            process.wait()


def run_inside_qgis(script: Path, *arguments: str, language: str = "en") -> tuple[int, str]:
    """Gives the exit code and what the script printed. Needs a display, such as Xvfb's."""
    with started_qgis(script, *arguments, language=language) as (process, printed):
        return process.wait(timeout=3000), printed()


def wait_until(condition: Callable[[], Any], seconds: float = 300) -> float:
    """Keeps the window alive meanwhile. Gives the longest time for which it could not respond."""
    from qgis.PyQt.QtCore import QCoreApplication

    last, deadline, longest = time.perf_counter(), time.perf_counter() + seconds, 0.0
    while True:
        QCoreApplication.processEvents()
        longest, last = max(longest, time.perf_counter() - last), time.perf_counter()
        if condition():
            return longest
        if last > deadline:
            faulthandler.dump_traceback(sys.stderr)
            raise TimeoutError("QGIS did not get there")
        time.sleep(0.005)
