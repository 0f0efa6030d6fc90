"""The project as a whole: its layering, its examples, its docs, and the ways to install it."""

import ast
import doctest
import importlib
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

import fronts_picture
import reference
import towns
from checkout import ROOT
from desktop import write_settings
from package import build_zip
from translations import source_files

from heatmains.engine.media import MEDIA

FORBIDDEN = {
    "engine": {"plugin", "ui", "qgis", "PyQt5", "osgeo"},
    "plugin": {"ui", "gui", "QtWidgets", "PyQt5"},
    "ui": {"PyQt5"},
}


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_no_index_is_an_assignment():
    """Python 3.9 cannot parse `a[b := c]`, which neither ruff nor `feature_version` knows."""
    for path in source_files():
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        indexes = [node.slice for node in nodes if isinstance(node, ast.Subscript)]
        assert not any(isinstance(each, ast.NamedExpr) for each in indexes), path


def test_imports_go_one_way():
    for path in source_files():
        imported = set()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.ImportFrom):
                imported.update((node.module or node.names[0].name).split("."))
            elif isinstance(node, ast.Import):
                imported.update(part for alias in node.names for part in alias.name.split("."))
        assert not imported & {"heatmains", *FORBIDDEN[path.relative_to(ROOT).parts[0]]}, path


# Each part of the engine may import those before it.
ENGINE_PARTS = (
    "base findings settings physics hydraulics reading network optimiser catalogue site costs "
    "operating checking sizing designing business simulation routing estimating results media "
    "jobs api __init__"
)
ONLY_USES = {
    "physics": {"base"},
    "hydraulics": {"base", "physics"},
    "optimiser": {"base"},
    "settings": {"base", "findings"},
    "findings": {"base"},
}


def engine_parts_imported_by(path):
    package = path.relative_to(ROOT / "engine").parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            above = package[: len(package) + 1 - node.level]
            for alias in node.names:
                yield (*above, *filter(None, (node.module or "").split(".")), alias.name)[0]


def test_each_part_of_the_engine_imports_only_those_below_it():
    order = ENGINE_PARTS.split()
    for path in (ROOT / "engine").rglob("*.py"):
        part = path.relative_to(ROOT / "engine").parts[0].removesuffix(".py")
        allowed = ONLY_USES.get(part, order[: order.index(part)])
        assert set(engine_parts_imported_by(path)) <= {part, *allowed}, path
    assert len(list((ROOT / "engine").glob("*.py"))) <= 8


def test_only_physics_and_the_folders_of_media_import_water():
    """Shared steps take the medium's liquid, or another one would get water's results."""
    importing = {
        path.relative_to(ROOT).as_posix()
        for path, tree in source_trees()
        for node in ast.walk(tree)
        if isinstance(node, (ast.Import, ast.ImportFrom))
        if re.search(r"\b(water|WATER)\b", ast.unparse(node))
    }
    assert "engine/media/hot_water/__init__.py" in importing
    assert [path for path in importing if not re.match(r"engine/(physics|media/\w+)/", path)] == []


def test_the_wheel_lists_every_package():
    listed = re.findall(r'"heatmains\.(engine.*)"', (ROOT / "pyproject.toml").read_text())
    folders = (path.parent.relative_to(ROOT) for path in (ROOT / "engine").rglob("__init__.py"))
    assert sorted(listed) == sorted(".".join(folder.parts) for folder in folders)


RELEASED_VERSIONS = [(0, 1, 0)]  # 98737bd and 9d42e8d both carry it


def test_the_version_is_above_the_released_ones():
    """Or QGIS offers no upgrade."""
    (plugin,), (wheel,) = (
        re.findall(r'^version ?= ?"?([\d.]+)', (ROOT / name).read_text(encoding="utf-8"), re.M)
        for name in ("metadata.txt", "pyproject.toml")
    )
    assert plugin == wheel
    assert tuple(map(int, plugin.split("."))) > max(RELEASED_VERSIONS)


def test_the_examples_in_docstrings():
    paths = (
        path.relative_to(ROOT).with_suffix("")
        for path in source_files()
        if ">>>" in path.read_text(encoding="utf-8")
    )
    outcomes = [
        doctest.testmod(importlib.import_module(".".join(("heatmains", *path.parts))))
        for path in paths
    ]
    assert sum(outcome.attempted for outcome in outcomes) > 15
    assert sum(outcome.failed for outcome in outcomes) == 0


def test_the_page_on_the_optimiser_is_true():
    outcome = doctest.testfile(str(ROOT / "docs" / "optimiser.md"), module_relative=False)
    assert (outcome.failed, outcome.attempted > 5) == (0, True)
    assert fronts_picture.PICTURE.read_text(encoding="utf-8") == fronts_picture.picture()


def test_the_reference_pages_are_current():
    for name, text in reference.pages().items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == text, (
            "run scripts/reference.py"
        )


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.slow
def test_the_demo(tmp_path):
    assert "All limits are met" in run(sys.executable, ROOT / "scripts" / "demo.py", tmp_path)
    assert {"design.gpkg", "demo.qgz", "map.png", "report.html"} <= {
        file.name for file in tmp_path.iterdir()
    }


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the source as it is now."""
    folder = tmp_path_factory.mktemp("repository") / "source"
    shutil.copytree(
        ROOT,
        folder,
        ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "demo-output"),
    )
    for command in (
        "init -q",
        "add .",
        "-c user.name=test -c user.email=test@example.org commit -qm source",
    ):
        run("git", *command.split(), cwd=folder)
    return folder


def qgis_process(home, *arguments, language="en", hidden=None):
    """Runs in a profile below `home`, whose plugins folder the caller has filled."""
    profile = home / "profiles" / "default"
    settings = (
        f"[PythonPlugins]\nheatmains=true\n[locale]\noverrideFlag=true\nuserLocale={language}\n"
    )
    for folder in (profile, home):
        write_settings(folder, settings)
    environment = {
        "PATH": "/usr/bin",
        "HOME": str(home),
        "QGIS_CUSTOM_CONFIG_PATH": str(home),
        "LANG": "C.UTF-8",
        "QT_QPA_PLATFORM": "offscreen",
        "XDG_CONFIG_HOME": str(home),
        "PYTHONPATH": str(hidden or ""),
    }
    program = shutil.which("qgis_process.bin") or "qgis_process"  # Debian 12's wrapper is broken
    return subprocess.run(
        [program, *arguments], env=environment, cwd=home, capture_output=True, text=True
    )


@pytest.mark.slow
@pytest.mark.parametrize("source", ["zip", "clone"])
def test_qgis_process_designs_from(source, repository, tmp_path):
    plugins = tmp_path / "profiles" / "default" / "python" / "plugins"
    if source == "zip":
        with zipfile.ZipFile(build_zip(tmp_path)) as archive:
            assert not [
                name for name in archive.namelist() if re.search(r"/tests/|\.pyc$|\.ts$", name)
            ]
            assert {"heatmains/LICENSE", "heatmains/i18n/heatmains_de.qm"} <= set(
                archive.namelist()
            )
            archive.extractall(plugins)
    else:
        run("git", "clone", "-q", repository, plugins / "heatmains")
    layers = zip(("PIPES", "CONSUMERS", "PLANT"), towns.save(towns.piped_town(44, 20), tmp_path))
    given = [
        "run",
        "heatmains:design",
        "--json",
        "--",
        *(f"{key}={path}" for key, path in layers),
        "LOAD_FIELD=kw",
    ]
    done = qgis_process(
        tmp_path,
        *given,
        "METHOD=gradient",
        "OUTPUT_PIPES=sized.gpkg",
        "OUTPUT_REPORT=report.html",
        language="de",
    )
    assert done.returncode == 0, done.stderr
    results = json.loads(done.stdout)["results"]
    assert (results["FEASIBLE"], results["CONNECTED"], Path(results["OUTPUT_PIPES"]).exists()) == (
        True,
        20,
        True,
    )
    assert "Kosten über der Förderhöhe" in (tmp_path / "report.html").read_text(encoding="utf-8")

    in_kroner = qgis_process(tmp_path, *given, "METHOD=gradient", "CURRENCY=DKK", "EURO_RATE=7.46")
    npv = json.loads(in_kroner.stdout)["results"]["NPV"]  # so it sends no default as a given price
    assert npv == pytest.approx(7.46 * results["NPV"])

    refused = qgis_process(tmp_path, *given, "LOAD_UNIT=hp")
    assert (
        refused.returncode != 0,
        "Enter one of kW" in refused.stderr,
        "Traceback" in refused.stderr,
    ) == (True, True, False)

    (tmp_path / "hidden").mkdir()
    (tmp_path / "hidden" / "networkx.py").write_text("raise ImportError")
    assert "python3-networkx" in qgis_process(tmp_path, *given, hidden=tmp_path / "hidden").stderr


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_documented_python_example_runs_after_pip_install_from(source, repository, tmp_path):
    pip, offline = (
        (sys.executable, "-m", "pip"),
        ("--no-deps", "--no-build-isolation", "--no-index"),
    )
    wanted = f"git+{repository.as_uri()}"
    if source == "wheel":
        run(*pip, "wheel", *offline, "--wheel-dir", tmp_path, repository)
        (wanted,) = tmp_path.glob("*.whl")
    run(*pip, "install", *offline, "--target", tmp_path / "site", wanted)
    example, printed = re.findall(
        r"```\w*\n(.*?)```", (ROOT / "docs" / "python.md").read_text(encoding="utf-8"), re.S
    )[1:3]
    without_qgis = "import sys; sys.modules['qgis'] = sys.modules['osgeo'] = None\n"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    assert (
        run(sys.executable, "-c", without_qgis + example, cwd=tmp_path, env=environment) == printed
    )


def source_trees():
    return ((path, ast.parse(path.read_text(encoding="utf-8"))) for path in source_files())


def test_long_calls_name_their_arguments():
    """A list of like things, such as declarations, is no such call."""
    of_lists = {
        node.name
        for _, tree in source_trees()
        for node in ast.walk(tree)
        if isinstance(node, ast.FunctionDef) and node.args.vararg
    }
    long_calls = [
        f"{path.name}:{node.lineno}"
        for path, tree in source_trees()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and len(node.args) >= 9
        if ast.unparse(node.func).rpartition(".")[2] not in of_lists
    ]
    assert long_calls == []


def test_no_code_compares_a_medium_with_a_keyword():
    keywords = set(MEDIA)
    comparing = [
        f"{path.name}:{node.lineno}"
        for path, tree in source_trees()
        for node in ast.walk(tree)
        if isinstance(node, ast.Compare) and "medium" in ast.unparse(node)
        if keywords & {each.value for each in ast.walk(node) if isinstance(each, ast.Constant)}
    ]
    assert comparing == []
