"""Roughly how long the steps of a run take beside each other, so that the bar moves evenly.

All grow alike with the town, so they are counted in the time that writing its pipes takes.
"""

from __future__ import annotations

from ...engine.jobs.job import Job
from ...engine.settings import Settings

READING = 1.0
RECORD = 0.5  # what the panel stores beside a result
COMMIT = 0.3
_OF_OUTPUTS = {
    "OUTPUT": 1.0,
    "OUTPUT_PIPES": 1.0,
    "OUTPUT_CONSUMERS": 1.0,
    "OUTPUT_NODES": 0.4,
    "OUTPUT_FITTINGS": 0.4,
    "OUTPUT_REPORT": 5.0,
    "OUTPUT_QUANTITIES": 2.0,
}
_OF_A_SHORT_TABLE = 0.1
_OF_PIPES, _OF_A_ROUTE, _OF_CHOOSING = 14.0, 50.0, 30.0


def of_output(key: str) -> float:
    return _OF_OUTPUTS.get(key, _OF_A_SHORT_TABLE)


def of_engine(job: Job, settings: Settings) -> float:
    if not job.lays_a_route:
        return _OF_PIPES
    return _OF_PIPES + _OF_A_ROUTE + _OF_CHOOSING * (settings.route.connect == "value")
