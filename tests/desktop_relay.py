"""A pytest plugin that has the tests in tests/ui run inside the QGIS desktop.

They are collected and chosen like any others. Each pytest process starts one desktop when it first
needs it, names one test at a time to the pytest in there, and passes the reports on as its own.
"""

import os
import subprocess
import sys
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection, Pipe
from pathlib import Path

import pytest

from desktop import started_qgis

TESTS = Path(__file__).resolve().parent
INSIDE_QGIS = getattr(sys.modules.get("qgis.utils"), "iface", None) is not None
HANG_S = 1800  # a dialog that nobody answers would hold the run for ever


def pytest_addoption(parser):
    parser.addoption("--relay", type=int, help="inside the desktop: the handle to take tests from")


def pytest_configure(config):
    if not INSIDE_QGIS:
        config.pluginmanager.register(Sender(config))
    elif config.option.relay:
        config.pluginmanager.register(Receiver(config))


def needs_the_desktop(item):
    return item is not None and TESTS / "ui" in item.path.resolve().parents


@contextmanager
def own_display():
    """Desktops on one display would take the keyboard from each other."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


class Sender:
    def __init__(self, config):
        self.config, self.running, self.line = config, ExitStack(), None

    def start(self, session):
        files = {str(item.path) for item in session.items if needs_the_desktop(item)}
        self.line, far_end = Pipe()
        with far_end:
            self.process, self.printed = self.running.enter_context(
                started_qgis(
                    TESTS / "inside_qgis.py",
                    f"--relay={far_end.fileno()}",
                    f"--tb={self.config.option.tbstyle}",
                    *sorted(files),
                    display=self.running.enter_context(own_display()),
                    handles=(far_end.fileno(),),
                )
            )

    def stop(self):
        """Gives what the desktop printed."""
        self.line.close()
        with self.running:
            with suppress(subprocess.TimeoutExpired):
                self.process.wait(60)  # its fixtures may have a server to stop
            self.line = None
            return self.printed()

    def reports(self, item, following):
        if self.line is None:
            self.start(item.session)
        try:
            self.line.send((item.nodeid, following))
            if not self.line.poll(HANG_S):
                raise TimeoutError
            answer = self.line.recv()
        except (EOFError, OSError):  # this test fails, and the next gets a new desktop
            words = f"The QGIS desktop ended or hung.\n{self.stop()}"
            return [pytest.TestReport(item.nodeid, item.location, {}, "failed", words, "call")]
        read = self.config.hook.pytest_report_from_serializable
        return [read(config=self.config, data=data) for data in answer]

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(self, item, nextitem):
        if not needs_the_desktop(item):
            return None
        item.ihook.pytest_runtest_logstart(nodeid=item.nodeid, location=item.location)
        for report in self.reports(item, nextitem.nodeid if needs_the_desktop(nextitem) else None):
            item.ihook.pytest_runtest_logreport(report=report)
        item.ihook.pytest_runtest_logfinish(nodeid=item.nodeid, location=item.location)
        return True

    def pytest_sessionfinish(self):
        if self.line is not None:
            self.stop()


class Receiver:
    def __init__(self, config):
        os.set_inheritable(config.option.relay, False)  # or a child would hide a crash
        self.config, self.line, self.reports = config, Connection(config.option.relay), []

    def pytest_runtest_logreport(self, report):
        write = self.config.hook.pytest_report_to_serializable
        self.reports.append(write(config=self.config, report=report))

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session):
        items = {item.nodeid: item for item in session.items}
        while True:
            try:
                name, following = self.line.recv()
            except EOFError:
                return True
            self.reports = []
            self.config.hook.pytest_runtest_protocol(
                item=items[name], nextitem=items.get(following)
            )
            self.line.send(self.reports)
