"""The settings of exchangers and boosters. docs/stations.md explains the defaults."""

from __future__ import annotations

from dataclasses import dataclass

from .setting import choice, number

# fmt: off


@dataclass(frozen=True)
class Stations:
    place_stations: str = choice(
        "none auto", "Place exchangers and boosters",
        "With auto, they are placed where one pressure zone cannot work or costs more.", main=True)
    exchanger_loss_k: float = number(
        3, 0, 50, "K", "Temperature lost in an exchanger",
        "The supply beyond it is so much colder, and the return before it so much warmer.")
    exchanger_dp_bar: float = number(
        0.7, 0, 20, "bar", "Differential that an exchanger needs",
        "Its own pump overcomes as much on the far side.")
    booster_dp_bar: float = number(
        0.3, 0, 20, "bar", "Differential that a booster needs",
        "Its valves and pipework lose as much, which counts in its head.")
    exchanger_cost: float = number(
        120_000, 0, 1e12, "", "Cost of an exchanger station",
        "With its building and pressure holding. Its pump is priced like the plant's. Indicative.",
        in_euros=True)
    exchanger_cost_kw: float = number(
        30, 0, 1e9, "per kW", "Cost of an exchanger by duty", "Indicative.", in_euros=True)
    booster_cost: float = number(
        80_000, 0, 1e12, "", "Cost of a booster station",
        "With its building. Its pumps are priced like the plant's. Indicative.", in_euros=True)
