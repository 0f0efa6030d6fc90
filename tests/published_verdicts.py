"""Runs the small networks in cases/verdicts as a user would."""

import json

from qgis_helpers import in_memory, rows, run

_TABLES = ("PIPES", "CONSUMERS", "NODES", "PLANTS", "FITTINGS", "PROBLEMS")


def run_case(cases, name, job, **changes):
    folder = cases / "verdicts" / name
    given = json.loads((folder / "parameters.json").read_text(encoding="utf-8"))
    layers = {key: str(folder / given[key]) for key in ("PIPES", "CONSUMERS", "PLANT")}
    return run({**given, **layers, **in_memory(*_TABLES), **changes}, job)


def cells(results, table, name):
    return [row[name] for row in rows(results[f"OUTPUT_{table}"])]


def found(results, code):
    return [row for row in rows(results["OUTPUT_PROBLEMS"]) if row["code"] == code]
