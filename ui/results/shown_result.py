"""The latest result of one of the panel's actions, and whether it is still true."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...engine.base.text import excerpt
from ...engine.jobs import JOBS
from ...engine.media import DECLARED
from ...engine.operating.design import NetworkDesign
from ...plugin.corrections import why_figures_differ
from ...plugin.corrections.listed import WITHOUT_RECORD
from ...plugin.form_contents import BASE_MEDIUM
from ...plugin.record import Record
from ...plugin.report.paying import answer_at
from ...plugin.scenario import Scenario
from ...plugin.translation import speaking_of, tr
from ...plugin.verdicts import verdict
from ..project.earlier_projects import numbers_of_earlier_design
from ..project.freshness import InputWatch, settled
from ..project.result_files import record_of
from ..project.result_layers import result_file


@dataclass(frozen=True)
class ShownResult:
    action: str
    record: Record | None
    numbers: dict[str, Any]  # empty if there is no result

    @classmethod
    def of(cls, action: str) -> ShownResult:
        if record := record_of(action):
            return cls(action, record, record.numbers)
        is_earlier = action == "design" and result_file(action) is not None
        return cls(action, None, numbers_of_earlier_design() if is_earlier else {})

    @property
    def job(self) -> str:
        return self.record.job if self.record else self.action

    @property
    def medium(self) -> str:
        return self.record.scenario.medium if self.record else BASE_MEDIUM

    @property
    def is_planned(self) -> bool:
        """Whether it is a design on a route that was laid for it."""
        return self.action == "design" and JOBS[self.job].lays_a_route

    @property
    def verdict(self) -> str:
        """“Every consumer” must not be read as the whole town if a filter left out most of it."""
        return verdict(self.numbers, self.record.parts if self.record else "", self.currency)

    @property
    def whether_it_pays(self) -> str:
        """Empty without a business case, and where the verdict says that no network pays."""
        numbers = self.numbers
        has_a_case = all(numbers.get(name) is not None for name in ("NPV", "NPV_LOW", "NPV_HIGH"))
        if not (self.record and has_a_case) or numbers.get("NEEDED_TARIFF_MWH"):
            return ""
        return answer_at(self.record.scenario.settings["TARIFF_MWH"], numbers, self.currency)

    @property
    def currency(self) -> str:
        return self.record.scenario.settings["CURRENCY"] if self.record else ""

    def changes(self, scenario: Scenario, watch: InputWatch, now: bool = False) -> list[str] | None:
        """What has changed. None while large layers are read, unless it must be known `now`."""
        if self.numbers and self.medium != scenario.medium:
            return [tr(DECLARED["medium"].label)]
        if self.record is None:
            return []
        pending = watch.fingerprints(scenario, self.record.job, anew=now)
        if not (now or all(each.done() for each in pending.values())):
            return None
        job = scenario.job_for(self.action)
        with speaking_of(self.medium):
            return self.record.changes(job, scenario.seen_by(job), settled(pending))

    def against(self, earlier: ShownResult, outcome: Any) -> str:
        """Why it has other figures than the result that it replaced, if corrections have a part."""
        then, now = earlier.record, self.record
        if now is None or earlier.medium != self.medium or not isinstance(outcome, NetworkDesign):
            return ""
        is_same = then is not None and not then.changes(now.job, now.scenario, now.fingerprints)
        with speaking_of(self.medium):
            return why_figures_differ(
                version=then.version if then else WITHOUT_RECORD,
                then=earlier.numbers,
                now=self.numbers,
                design=outcome,
                is_same_input=is_same,
            )

    def caution(self, changes: list[str] | None) -> str:
        """Empty for a result that is known to be up to date."""
        if self.numbers and self.record is None:
            return tr("It is from an earlier version. Press Design to be sure that it is current.")
        if changes is None:
            return tr("Checking whether the layers have changed…")
        if changes:
            return tr(
                "Out of date. Changed since this result: {names}. Run it again.",
                names=excerpt(", ".join(changes), 150),
            )
        return ""
