"""The jobs, for the plugin and the API alike."""

from __future__ import annotations

from ..media import MEDIA
from ..settings.setting import Setting
from .catalogue import CATALOGUE
from .design import DESIGNS
from .inspect import INSPECT, INSPECT_STREETS
from .job import Job
from .loads import LOADS
from .plan import PLANS
from .route import ROUTE
from .simulate import SIMULATE

_OTHERS = (SIMULATE, ROUTE, LOADS, INSPECT, INSPECT_STREETS, CATALOGUE)
JOBS: dict[str, Job] = {job.name: job for job in (*DESIGNS.values(), *PLANS.values(), *_OTHERS)}


def settings_of(job: str, medium: str | None = None) -> list[Setting]:
    """As `Job.settings`, by the names that scenarios and records store."""
    return JOBS[job].settings(None if medium is None else MEDIA[medium])
