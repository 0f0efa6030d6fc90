"""Where a subnet's steam and heat go, at peak load or on the year's average."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...operating.compressible.subnet_design import SubnetDesign
from ...physics import steam, water
from .condensate import CondensateLine, suction
from .conditions import SteamConditions


@dataclass(frozen=True)
class Balance:
    """W and kg/s."""

    sold: float
    steam: float  # from the plant
    steam_loss: Array  # by pipe
    return_loss: Array
    make_up: float  # water
    make_up_heat: float  # what the lost water and the vented flash steam take along
    flash_heat: float  # of that
    pumping: float  # hydraulic, of the feed pump and the condensate pumps

    @property
    def lost(self) -> float:
        return float(self.steam_loss.sum() + self.return_loss.sum())

    @property
    def produced(self) -> float:
        return self.sold + self.lost + self.make_up_heat


def balance(
    design: SubnetDesign,
    back: CondensateLine | None,
    heat: Array,
    pressure: Array,
    conditions: SteamConditions,
) -> Balance:
    """`heat` is W by consumer, and `pressure` the steam's by pipe.

    A consumer also uses the heat of its condensate, down to the state in which that leaves. So it
    draws less than the flow that the pipes are sized for.
    """
    subnet, settings, plant = design.subnet, conditions.settings, conditions.plant_pressure
    fresh, in_line = map(
        water.enthalpy, (settings.temperatures.ground_temp_c, conditions.condensate_c)
    )
    vapour, is_pumped = steam.enthalpy(plant), settings.own.condensate == "pumped"
    leaving = np.full(len(heat), in_line)
    if settings.own.condensate == "traps":
        leaving = np.maximum(steam.liquid_enthalpy(np.minimum(design.line.needed, plant)), in_line)
    drawn = heat / (vapour - leaving)

    steam_loss = subnet.pipes.length * conditions.loss(pressure, design.sized.product)
    dripped = steam_loss / steam.latent_heat(pressure)
    mass = subnet.at_nodes(drawn) + np.append(0, dripped)
    flash = subnet.at_nodes(drawn * (leaving - in_line))
    flash[1:] += np.maximum(dripped * (vapour - in_line) - steam_loss, 0)

    share, return_loss = conditions.returned_share, np.zeros(len(dripped))
    if back is not None and share:
        carried = mass * (in_line - fresh) + (0 if is_pumped else flash)
        return_loss = _return_loss(design, back, share * carried, conditions)
    vented = max(flash.sum() - (0 if is_pumped else return_loss.sum()), 0)
    as_flash = vented / (steam.enthalpy(conditions.receiver) - in_line)
    make_up = mass.sum() - share * (mass.sum() - as_flash)

    work = mass.sum() * max(plant - conditions.receiver, 0)
    if back is not None and is_pumped:
        heads = np.maximum(back.pressure[subnet.consumer_node] - suction(conditions), 0)
        work += share * drawn @ heads
    return Balance(
        sold=float(heat.sum()),
        steam=float(mass.sum()),
        steam_loss=steam_loss,
        return_loss=return_loss,
        make_up=float(make_up),
        make_up_heat=float(vented + make_up * (in_line - fresh)),
        flash_heat=float(vented),
        pumping=float(work) / conditions.condensate_density,
    )


def _return_loss(
    design: SubnetDesign, back: CondensateLine, added: Array, conditions: SteamConditions
) -> Array:
    """W by pipe. `added` is the W above the ground's temperature that enter at each node."""
    settings = conditions.settings
    if_hot = (
        back.u
        * design.subnet.pipes.length
        * (conditions.condensate_c - settings.temperatures.ground_temp_c)
    )
    kept = np.exp(-if_hot / np.maximum(design.gathered(added), 1e-9))
    return np.asarray(design.gathered(added, kept) * (1 - kept))
