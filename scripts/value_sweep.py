"""Checks CONNECT=value over a sweep of tariffs: no rival may be worth more at any of them.

    value_sweep.py village|kotka [setting=value ...]

The rivals are the choices for the other tariffs, and those by density. A design does not depend on
the tariff, so each rival's value at another tariff follows from its own cash flow.
"""

from __future__ import annotations

import sys
import time
from typing import Any, NamedTuple

import checkout  # noqa: F401
from cases import arguments_of, village_layers

from heatmains import engine

_DENSITIES = (0, 0.5, 0.75, 1, 1.25, 1.5, 2, 3)
_STEPS = (1.002, 1.02, 1.04, 1.07, 1.1, 1.15, 1.3, 1.6)  # times the least tariff that pays


class Run(NamedTuple):
    name: str
    tariff: float
    result: Any
    seconds: float

    def value_at(self, tariff: float) -> float:
        cost = self.result.heat_cost_mwh
        return float(self.result.npv * (tariff - cost) / (self.tariff - cost))


def _run(name: str, tariff: float, arguments: dict[str, Any]) -> Run:
    began = time.process_time()
    result = engine.plan(**arguments, tariff_mwh=tariff)
    return Run(name, tariff, result, time.process_time() - began)


def sweep(
    arguments: dict[str, Any], steps: tuple[float, ...], densities: tuple[float, ...]
) -> tuple[list[Run], list[Run]]:
    """The choices by value, of which the first does not pay, and those by density."""
    by_value = {**arguments, "connect": "value", "if_nothing_pays": "closest"}
    chosen, by_density = [_run("closest", 1, by_value)], []
    for step in steps:
        tariff = round(step * chosen[0].result.heat_cost_mwh, 1)
        chosen.append(_run(f"tariff {tariff:g}", tariff, by_value))
    for least in densities:
        try:
            by_density.append(
                _run(f"density {least}", 1, {**arguments, "min_density_mwh_m": least})
            )
        except engine.InputError:  # no branch is so dense
            break
    return chosen, by_density


def shortfall(run: Run, rivals: list[Run]) -> tuple[float, str]:
    """Behind the best rival, in % of the investment; and that rival."""
    best = max((each for each in rivals if each is not run), key=lambda x: x.value_at(run.tariff))
    return 100 * (
        best.value_at(run.tariff) - run.result.npv
    ) / run.result.total_investment, best.name


def _arguments(town: str, changes: list[str]) -> dict[str, Any]:
    arguments: dict[str, Any]
    if town == "village":
        arguments = dict(zip(("streets", "consumers", "plant"), village_layers()))
        arguments["load_field"] = "peak_kw"
    else:
        arguments = {**arguments_of(town), "route_goal": "cost"}
    arguments.update(each.partition("=")[::2] for each in changes)
    return arguments


def main(town: str, *changes: str) -> None:
    chosen, by_density = sweep(_arguments(town, list(changes)), _STEPS, _DENSITIES)
    least = min(each.result.heat_cost_mwh for each in chosen + by_density)
    print(f"The closest network needs {chosen[0].result.heat_cost_mwh:.2f}, any one {least:.2f}.")
    print("| Tariff | Buildings | NPV | Best rival | Ahead by % | Gap % | Time ratio |")
    for run in chosen[1:]:
        behind, rival = shortfall(run, chosen + by_density)
        result, ratio = run.result, run.seconds / by_density[0].seconds
        print(
            f"| {run.tariff:g} | {result.connected} | {result.npv:,.0f} | {rival} | {behind:.2f} "
            f"| {result.npv_gap_pct or 0:.0f} | {ratio:.2f} |"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
