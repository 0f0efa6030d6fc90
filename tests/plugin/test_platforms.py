"""Windows, macOS and other versions of GDAL, by imitation; and the remedy for each failure."""

import errno
import os
import re
import sqlite3
import stat
from contextlib import closing
from pathlib import Path

import numpy
import pytest
import scipy
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from checkout import ROOT
from headless import run_algorithm
from qgis_helpers import contents, refusal, rows, run, saved, slope, tee

from heatmains.engine.base.errors import InputError
from heatmains.plugin.dependencies import OLDEST, how_to_install, missing_packages
from heatmains.plugin.output.failures import cannot_write
from heatmains.plugin.output.staging import staged_file
from heatmains.plugin.sample import sample_layers

CLOSE_IT = "Close it in other programs"


def test_files_are_staged_in_a_folder_with_ordinary_rights(tmp_path):
    """On Windows, a file keeps the rights of the folder in which it was made."""
    (tmp_path / "ordinary").mkdir()
    with staged_file(tmp_path / "a.txt") as path:
        path.write_text("a")
        modes = [stat.S_IMODE(each.stat().st_mode) for each in (path.parent, tmp_path / "ordinary")]
    assert modes[0] == modes[1] != 0o700


def test_an_unwritable_folder_fails_at_once(tmp_path, monkeypatch):
    """On Windows, os.access calls every folder writable."""
    attempts, progress = [], []

    def denied(path, *options):
        attempts.append(path)
        raise PermissionError(errno.EACCES, "Access is denied")

    monkeypatch.setattr(Path, "mkdir", denied)
    with pytest.raises(Exception, match=r"\(Access is denied\)\. Choose a place where you may"):
        run(
            {**tee(), "OUTPUT_PIPES": str(tmp_path / "a.gpkg")},
            observer=lambda *at: progress.append(at),
        )
    assert (len(attempts), progress) == (1, [])


def test_returned_paths_keep_a_mapped_drive(tmp_path):
    """A link to a folder resolves as a mapped drive does."""
    share, drive = tmp_path / "share", tmp_path / "Z"
    share.mkdir()
    drive.symlink_to(share)
    outputs = {
        "OUTPUT_PIPES": f"{drive}/a.gpkg|layername=pipes",
        "OUTPUT_PROBLEMS": f"{share}/a.gpkg|layername=problems",
        "OUTPUT_NODES": f"{drive}/b.shp",
        "OUTPUT_REPORT": f"{drive}/c.html",
    }
    results = run_algorithm("design", {**tee(), **outputs})[0]
    assert {key: results[key] for key in outputs} == outputs
    assert {"a.gpkg|pipes", "a.gpkg|problems", "b.shp", "c.html"} <= set(contents(share))
    clash = {"OUTPUT_PIPES": f"{drive}/d.shp", "OUTPUT_NODES": f"{share}/D.shp"}
    assert "like another output" in refusal({**tee(), **clash})


def test_an_output_that_is_a_link_stays_one(tmp_path):
    link, real = tmp_path / "latest.geojson", tmp_path / "real.geojson"
    link.symlink_to(saved(tee()["PLANT"], real))
    assert run({**tee(), "OUTPUT_PIPES": str(link)})["OUTPUT_PIPES"].source() == str(link)
    assert (link.is_symlink(), len(rows(QgsVectorLayer(str(real))))) == (True, 3)


@pytest.fixture(params=["UseExceptions", "DontUseExceptions"])
def gdal_mode(request):
    before = [(module, module.GetUseExceptions()) for module in (gdal, ogr)]
    for module, _ in before if request.param == "UseExceptions" else reversed(before):
        getattr(module, request.param)()
    yield
    for module, raised in reversed(before):
        (module.UseExceptions if raised else module.DontUseExceptions)()


def test_whether_gdal_raises_or_not(tmp_path, gdal_mode):
    gdal.Translate(str(tmp_path / "dem.gpkg"), slope())
    outputs = {
        f"OUTPUT_{key}": str(tmp_path / name)
        for key, name in (("PIPES", "dem.gpkg"), ("NODES", "a.gpkg"), ("CONSUMERS", "b.shp"))
    }
    outputs["OUTPUT_QUANTITIES"] = str(tmp_path / "bill.xlsx")
    for _ in range(2):
        results = run({**tee(), "DEM": str(tmp_path / "dem.gpkg"), **outputs})
        assert [len(rows(results[key])) for key in list(outputs)[:3]] == [3, 4, 2]
    for name in ("junk.gpkg", "junk.xlsx"):
        (tmp_path / name).write_bytes(b"junk" * 500)
        assert "cannot be read as" in refusal({**tee(), "OUTPUT_PIPES": str(tmp_path / name)})
    assert all(each.isValid() for each in sample_layers(tmp_path / "sample").values())


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_a_locked_geopackage(tmp_path, gdal_mode, monkeypatch, lock):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "10")
    path = saved(tee()["PLANT"], tmp_path / "mine.gpkg")
    before = contents(tmp_path)
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute(f"BEGIN {lock}")
        outputs = {"OUTPUT_PIPES": path, "OUTPUT_NODES": str(tmp_path / "nodes.shp")}
        assert CLOSE_IT in refusal({**tee(), **outputs})
    assert contents(tmp_path) == before


def windows_error(number):
    error = PermissionError(errno.EACCES, "The process cannot access the file")
    error.winerror = number
    return error


@pytest.mark.parametrize(
    ("reason", "remedy"),
    [
        (windows_error(32), CLOSE_IT),
        (RuntimeError("sqlite3_exec(" + "x" * 900 + ") failed: database is locked"), CLOSE_IT),
        (windows_error(5), "Choose a place where you may write"),
        (OSError(errno.EROFS, "Read-only file system"), "Choose a place where you may write"),
        ("attempt to write a readonly database", "Choose a place where you may write"),
        (OSError(errno.ENOENT, "No such file or directory"), "Create the folder"),
        (OSError(errno.ENOSPC, "No space left on device"), "Free some space"),
        ("database or disk is full", "Free some space"),
        ("database disk image is malformed", "The file is damaged"),
        (".xyz", "Choose another place or another format"),
    ],
)
def test_each_cause_has_its_remedy(reason, remedy):
    assert f"). {remedy}" in str(cannot_write("a.gpkg", reason))


def test_the_remedies_of_a_run(tmp_path, monkeypatch):
    def message(name):
        return refusal({**tee(), "OUTPUT_PIPES": name if ":" in name else str(tmp_path / name)})

    assert "Create the folder" in message("nowhere/a.gpkg")
    assert "Choose a shorter name" in message("a" * 300 + ".gpkg")
    assert "Save to Database Table" in message("unknown:dbname='a' table=b")
    saved(tee()["PLANT"], tmp_path / "a.shp")
    before = contents(tmp_path)
    for protected in (".shp", ".dbf"):  # the tests may run as root, whom nothing stops
        monkeypatch.setattr(os, "access", lambda path, _, end=protected: path.suffix != end)
        assert f"a{protected}” cannot be written (it is read-only)" in message("a.shp")
        assert contents(tmp_path) == before


@pytest.mark.parametrize(("key", "name"), [("PIPES", "a.csv"), ("QUANTITIES", "a.xlsx")])
def test_a_full_disk_that_gdal_does_not_report(tmp_path, monkeypatch, key, name):
    def full(path, data):
        raise OSError(errno.ENOSPC, "No space left on device")

    outputs = {f"OUTPUT_{key}": str(tmp_path / name)}
    run({**tee(), **outputs})
    before = contents(tmp_path)
    monkeypatch.setattr(Path, "write_bytes", full)
    assert "Free some space" in refusal({**tee(), **outputs, "SUPPLY_TEMP_C": 95})
    assert contents(tmp_path) == before


def test_a_file_that_was_cut_short_replaces_nothing(tmp_path, monkeypatch):
    outputs = {"OUTPUT_PIPES": str(tmp_path / "a.geojson")}
    run({**tee(), **outputs})
    before = contents(tmp_path)
    monkeypatch.setattr(Path, "replace", lambda path, target: os.truncate(path, 300))
    assert "not all rows arrived" in refusal({**tee(), **outputs, "SUPPLY_TEMP_C": 95})
    assert contents(tmp_path) == before


def test_a_file_that_windows_holds_open(tmp_path, monkeypatch):
    def held(source, target):
        raise windows_error(5)

    (tmp_path / "a.txt").write_text("earlier")
    monkeypatch.setattr(os, "replace", held)
    with pytest.raises(InputError, match=CLOSE_IT), staged_file(tmp_path / "a.txt") as path:
        path.write_text("later")
    assert contents(tmp_path) == {"a.txt": b"earlier"}


def test_an_earlier_file_that_cannot_be_put_back_is_kept(tmp_path, monkeypatch):
    def only_aside(source, target, replace=os.replace):
        if Path(target).suffix != ".old":
            raise OSError(errno.EIO, "Input/output error")
        replace(source, target)

    (tmp_path / "a.txt").write_text("earlier")
    monkeypatch.setattr(os, "replace", only_aside)
    with pytest.raises(InputError) as raised, staged_file(tmp_path / "a.txt") as path:
        path.write_text("later")
    assert Path(str(raised.value).rpartition(": ")[2]).read_text() == "earlier"


def test_the_packages_of_the_older_macos_installers(monkeypatch):
    assert missing_packages() == []
    monkeypatch.setattr(numpy, "__version__", "1.20.1")
    monkeypatch.setattr(scipy, "__version__", "1.5.1")
    message = how_to_install(missing_packages(), "darwin")
    assert "numpy ≥ 1.24, scipy ≥ 1.9. Install QGIS 3.44 or later" in message
    monkeypatch.setattr(scipy, "__version__", "1.10.0rc1")
    assert missing_packages() == ["numpy"]


def test_the_oldest_versions_are_those_of_the_wheel():
    listed = re.findall(r'"(\w+)>=(\d+)\.(\d+)"', (ROOT / "pyproject.toml").read_text())
    assert {name: (int(major), int(minor)) for name, major, minor in listed} == OLDEST
