"""Which Python packages are missing or too old, and how to get them on this platform."""

from __future__ import annotations

import importlib
import re
import sys

from .translation import tr

OLDEST = {"numpy": (1, 24), "scipy": (1, 9), "networkx": (2, 6)}  # as in pyproject.toml
# A scipy that was built for another numpy fails only when a compiled part is imported.
_COMPILED = {"scipy": "scipy.optimize"}


def _version(package: str) -> tuple[int, ...]:
    """Empty if the package cannot be imported."""
    try:
        importlib.import_module(_COMPILED.get(package, package))
        version = importlib.import_module(package).__version__
    except (ImportError, AttributeError, ValueError):
        return ()
    return tuple(map(int, re.findall(r"\d+", version)[:2]))


def missing_packages() -> list[str]:
    """Those that are absent, broken or too old."""
    return [package for package, oldest in OLDEST.items() if _version(package) < oldest]


def how_to_install(packages: list[str], platform: str = sys.platform) -> str:
    system_names = " ".join(f"python3-{name}" for name in packages)
    if platform == "win32":
        remedy = tr("Run the OSGeo4W setup and add {names}.", names=system_names)
    elif platform == "darwin":
        # pip cannot safely replace the packages inside QGIS.app, to which GDAL is bound.
        remedy = tr(
            "Install QGIS 3.44 or later from qgis.org: the macOS installers up to 3.40 hold "
            "packages that are too old."
        )
    else:
        remedy = tr("Install the system packages {names}.", names=system_names)
    needed = ("{} ≥ {}.{}".format(name, *OLDEST[name]) for name in packages)
    return tr(
        "HeatMains needs Python packages that are missing or too old: {packages}. {remedy} Then "
        "restart QGIS.",
        packages=", ".join(needed),
        remedy=remedy,
    )
