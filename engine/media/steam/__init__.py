"""Saturated steam, with its condensate line."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...base.progress import Progress
from ...base.text import N_
from ...base.units import BAR
from ...network.build import build_network
from ...physics import steam
from ...reading.inputs import Inputs
from ...settings import Settings, groups
from ..kinds import CompressibleMedium
from . import fields, findings
from . import settings as own
from .conditions import SteamConditions
from .dead_legs import with_dead_legs
from .pipeline import design_steam
from .pipes import CATALOGUES
from .presentation import SteamPresentation
from .simulation import simulate_steam
from .tables import STEAM_TABLES, steam_numbers
from .words import STEAM


class Steam(CompressibleMedium):
    key, label, job = "steam", N_("Steam"), "steam"
    takes, own_group, changes, idle = own.TAKES, own.GROUP, own.CHANGES, own.IDLE
    never_idle = frozenset({"min_pitch_pct"})  # it spaces the drip legs, with or without advice
    takes_heat_loads, load_field_pattern = True, r"steam|dampf"
    catalogues = CATALOGUES
    anchors_take_offs = has_live_dead_ends = keeps_fixed_rings = can_be_simulated = True
    only_for_designs = frozenset({"drip_cost", "water_price_m3", "min_service_dn"})
    also_for_simulations = never_idle
    tables, table_fields, number_names = STEAM_TABLES, fields.OF_TABLES, fields.NUMBERS
    own_fields, digits, words = fields.OWN, fields.DIGITS, STEAM
    presentation, own_rules = SteamPresentation(), findings.OF_RULES

    def energy_per_kg(self, settings: Settings) -> float:
        return float(steam.latent_heat(settings.compressible.plant_pressure_bar * BAR))

    def warmest_c(self, settings: Settings) -> float:
        return float(steam.temperature(settings.compressible.plant_pressure_bar * BAR))

    def priced_pipes(self, settings: Settings) -> list[str]:
        is_listed = settings.own.condensate != "none" and not settings.own.condensate_file
        return super().priced_pipes(settings) + ["condensate_steel"] * is_listed

    def least_velocity_m_s(self, site: groups.Site) -> float:
        return 0.0

    def conditions(self, settings: Settings) -> SteamConditions:
        return SteamConditions.of(settings)

    def design(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        progress.part(0, 0, "catalogue")
        conditions = self.conditions(settings)
        building = progress.part(0.01, 0.25, "network")
        network = build_network(inputs, settings, building, lay_out=with_dead_legs)
        return self.design_network(inputs, network, conditions, progress.part(0.25, 1))

    def design_network(
        self, inputs: Inputs, network: Any, conditions: Any, progress: Progress
    ) -> Any:
        return design_steam(inputs, network, conditions, progress)

    def simulate(self, inputs: Inputs, settings: Settings, progress: Progress) -> Any:
        return simulate_steam(inputs, settings, progress)

    @property
    def simulation_number_names(self) -> Sequence[str]:  # type: ignore[override]
        return [*super().simulation_number_names, "RINGS"]

    def numbers(self, design: Any) -> dict[str, Any]:
        return steam_numbers(design)
