"""Findings: what was repaired, left out or found wrong, each at its place on the map."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..base.text import Text, located
from .causes import CAUSES
from .state_names import PEAK, StateName

ERROR, WARNING, INFO = SEVERITIES = ("error", "warning", "info")
Source = tuple[Any, ...]  # the layer's name, the feature's id, and its own name if it has one
KINDS: list[FindingKind] = []
OF_NO_STATE = ""


@dataclass(frozen=True)
class FindingKind:
    """A sort of finding. Several may share a code. Only a broken limit is an error."""

    code: str
    severity: str
    problem: str
    remedy: str
    casts_doubt: bool = False  # the input is probably wrong, so the figures may be too
    cause: str = ""  # one of CAUSES, if other findings may only follow from it
    state: str | None = None  # in which it is found. For an error, the peak unless it is given
    says_its_state: bool = False  # in the words of its `problem`

    def __post_init__(self) -> None:
        KINDS.append(self)

    @property
    def urgency(self) -> int:
        """The least is listed first: each cause, and then each severity."""
        return (*CAUSES, *SEVERITIES).index(self.cause or self.severity)

    def at(
        self,
        xy: Any,
        source: Source = (None, None),
        value: Any = None,
        limit: Any = None,
        **details: Any,
    ) -> Finding:
        layer, fid, name = (*source, "")[:3]
        value, limit = (None if number is None else float(number) for number in (value, limit))
        place = float(xy[0]), float(xy[1])
        key = PEAK if self.state is None and self.severity == ERROR else self.state
        state = StateName(key) if key else None
        return Finding(
            kind=self,
            xy=place,
            layer=layer,
            fid=fid,
            value=value,
            limit=limit,
            details=details,
            state=state,
            name=name,
        )


@dataclass(frozen=True)
class Finding:
    kind: FindingKind
    xy: tuple[float, float]
    layer: str | None
    fid: Any
    value: float | None
    limit: float | None
    details: dict[str, Any] = field(default_factory=dict)
    state: StateName | None = None  # in which a limit is broken
    name: str = ""
    remedy: str = ""  # where the usual one does not fit

    def in_state(self, key: str, station: int | None = None) -> Finding:
        return replace(self, state=StateName(key, station))

    def of_outer_sizes(self) -> Finding:
        """Whoever ordered DN 200 in place of PE 200 would get a wider pipe."""
        return replace(self, details={**self.details, "DN": "PE"})

    @property
    def text(self) -> Text:
        values = {"DN": "DN", "value": self.value, "limit": self.limit, **self.details}
        problem = Text(self.kind.problem, **values)
        if self.state and not self.kind.says_its_state:
            problem = Text("{problem} State: {state}.", problem=problem, state=self.state.text)
        sentences = Text(
            "{problem} {remedy}",
            problem=problem,
            remedy=Text(self.remedy or self.kind.remedy, **values),
        )
        return located(sentences, self.layer, self.fid, self.name)


def list_before(place: FindingKind, *kinds: FindingKind) -> None:
    """A medium's own kinds are declared last, and would else be listed after all others."""
    rest = [kind for kind in KINDS if kind not in kinds]
    at = rest.index(place)
    KINDS[:] = [*rest[:at], *kinds, *rest[at:]]


def kinds_worst_first(order: Sequence[FindingKind] = KINDS) -> list[FindingKind]:
    return sorted(order, key=lambda kind: SEVERITIES.index(kind.severity))


def worst_first(findings: Iterable[Finding], order: Sequence[FindingKind] = KINDS) -> list[Finding]:
    """Those of one urgency are in the `order` of their kinds."""
    rank = {kind: index for index, kind in enumerate(order)}
    return sorted(findings, key=lambda finding: (finding.kind.urgency, rank[finding.kind]))


def first_cause(findings: Iterable[Finding]) -> str | None:
    """What the user should check before all else, if anything."""
    found = {finding.kind.cause for finding in findings}
    return next((cause for cause in CAUSES if cause in found), None)
