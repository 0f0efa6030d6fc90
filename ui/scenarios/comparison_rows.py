"""The rows of a comparison: how the scenarios differ, and their figures."""

from __future__ import annotations

from typing import Any

from ...engine.base.text import excerpt
from ...engine.jobs import settings_of
from ...plugin.built_in_values import emptied
from ...plugin.form_contents import BASE_MEDIUM, declarations, defaults, offered, takes_heat_loads
from ...plugin.labels import setting_text
from ...plugin.parameters import LAYERS, layers_of
from ...plugin.quoting import has_charges, medium_of, number_label, quoted, range_text
from ...plugin.scenario import Reference, Scenario
from ...plugin.translation import figure, tr
from ..form.currency import text_in
from ..project.result_layers import station_counts
from ..results.result_tab import HOUSEHOLDS, figures_of

_COSTS = ("INVESTMENT", "LIFE_CYCLE_COST")
_COUNTS = ("DOUBTS", "UNPROTECTED", "COLD_CONSUMERS", "RULES_BROKEN")


def figure_rows(
    scenarios: list[Scenario], action: str, numbers: list[dict[str, Any]]
) -> list[list[str]]:
    figures = _figures([each.job_for(action) for each in scenarios], numbers)
    counts = [name for name in _COUNTS if any(each.get(name) for each in numbers)]
    currencies = [each.settings["CURRENCY"] for each in scenarios]
    rows = []
    for name in dict.fromkeys(("FEASIBLE", *counts, *station_counts(numbers), *figures)):
        label = _shared_label(name, [each for each in numbers if name in each])
        texts = (quoted(name, each, currency) for each, currency in zip(numbers, currencies))
        rows.append([label, *texts])
        spans = [range_text(name, each, currency) for each, currency in zip(numbers, currencies)]
        if any(spans):
            rows.append([tr("{figure}, range", figure=label), *(each or "–" for each in spans)])
        if name in _COSTS and len(set(currencies)) == 1 and len(numbers) > 1:
            changes = (_change(numbers[0].get(name), each.get(name)) for each in numbers[1:])
            rows.append([tr("{figure}, against the first", figure=label), "–", *changes])
    return rows


def _change(first: float | None, other: float | None) -> str:
    """Rounding hides it, though it is known better than either: their errors are much alike."""
    if not first or other is None:
        return "–"
    share = round(100 * (other / first - 1), 1)
    return f"{'+' * (share > 0)}{figure(share, 1)} %"


def _figures(jobs: list[str], numbers: list[dict[str, Any]]) -> list[str]:
    """Of several media, those that all have come first."""
    names = [name for job, each in zip(jobs, numbers) for name in figures_of(job, medium_of(each))]
    if any(map(has_charges, numbers)):
        names.insert(names.index("HEAT_COST_MWH") + 1, "FULL_COST_MWH")
    names += [name for name in HOUSEHOLDS if any(name in each for each in numbers)]
    if len(set(map(medium_of, numbers))) > 1 and any("HEAT_SOLD_MWH_A" in x for x in numbers):
        names.append("HEAT_SOLD_MWH_A")  # what the losses must be held against
    return sorted(names, key=lambda name: not all(name in each for each in numbers))


def differ_in_demand(scenarios: list[Scenario]) -> bool:
    """Among the media that sell heat. Their defaults do, so it happens without the user's doing."""
    by_medium: dict[str, set[str]] = {}
    for each in scenarios:
        if takes_heat_loads(each.medium) and "FULL_LOAD_HOURS" in offered(each.medium):
            by_medium.setdefault(each.medium, set()).add(each.settings["DIVERSITY"])
    return len(by_medium) > 1 and not set.intersection(*by_medium.values())


def _shared_label(name: str, numbers: list[dict[str, Any]]) -> str:
    """A heat loss and a heat gain may share a row, so each medium's word is given."""
    by_medium: dict[str, list[dict[str, Any]]] = {}
    for each in numbers:
        by_medium.setdefault(medium_of(each), []).append(each)
    labels = []
    for medium, own in by_medium.items():
        alike = len({number_label(name, each) for each in own}) == 1
        labels.append(number_label(name, own[0] if alike else {"MEDIUM": medium}))
    return " / ".join(dict.fromkeys(labels))


def difference_rows(scenarios: list[Scenario], action: str) -> list[list[str]]:
    """A row for each layer and setting that one of them uses and that they do not share."""
    jobs = [each.job_for(action) for each in scenarios]
    scenarios = [each.seen_by(job) for each, job in zip(scenarios, jobs)]
    rows = []
    for layer in LAYERS:
        if any(layer in layers_of(job) for job in jobs):
            chosen = [each.layers.get(layer.key, []) for each in scenarios]
            if len({tuple(map(_what_is_read, each)) for each in chosen}) > 1:
                names = (", ".join(map(_layer_text, each)) or "–" for each in chosen)
                rows.append([tr(layer.label), *names])
    used = {s.key.upper() for x, job in zip(scenarios, jobs) for s in settings_of(job, x.medium)}
    for key in declarations(BASE_MEDIUM):
        takers = [each for each in scenarios if key in offered(each.medium)]
        if key in (*used, "MEDIUM") and _tells_apart(key, takers, len(takers) == len(scenarios)):
            labels = dict.fromkeys(tr(declarations(each.medium)[key].label) for each in takers)
            shown = (_value(each, key) if each in takers else "–" for each in scenarios)
            rows.insert(0 if key == "MEDIUM" else len(rows), [" / ".join(labels), *shown])
    return rows


def _what_is_read(reference: Reference) -> tuple[Any, ...]:
    return reference["id"], reference.get("filter", ""), tuple(reference.get("selection", ()))


def _layer_text(reference: Reference) -> str:
    text = reference["name"]
    if reference.get("filter"):
        text = tr("{layer} where {filter}", layer=text, filter=excerpt(reference["filter"], 60))
    if "selection" in reference:
        text = tr("{layer} ({count} selected)", layer=text, count=len(reference["selection"]))
    return text


def _value(scenario: Scenario, key: str) -> str:
    held = scenario.settings
    return text_in(held["CURRENCY"], declarations(scenario.medium)[key], held[key])


def _tells_apart(key: str, takers: list[Scenario], is_of_all: bool) -> bool:
    """What only some media have counts if it is a main setting or was changed."""
    declared = [declarations(each.medium)[key] for each in takers]
    follow = all(s.in_euros and each.entered[key] is None for s, each in zip(declared, takers))
    values = [  # built-in prices are not told apart by the exchange rate, which has its own row
        s.assumed(each.settings["ASSUMPTIONS"], 1).default if follow else each.settings[key]
        for s, each in zip(declared, takers)
    ]
    if len(set(map(setting_text, declared, values))) > 1:
        return True
    return not is_of_all and any(
        each.entered[key] != emptied(defaults(each.medium))[key]
        or (s.main and s.kind == "number" and s.default is not None)
        for s, each in zip(declared, takers)
    )
