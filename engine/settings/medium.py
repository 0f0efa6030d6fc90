"""All that shared code may ask of a medium. The media themselves are in `engine/media`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Callable

from ..base.errors import InputError
from ..base.field import Field
from ..base.progress import Progress
from ..base.text import Text
from ..base.units import KW
from ..findings import route_findings
from ..findings.finding import FindingKind
from .setting import Setting
from .shared import SHARED, declared_in, keys_of

if TYPE_CHECKING:
    from . import Settings
    from .effects import Idle
    from .groups import Site

# What every medium takes
COMMON = keys_of(
    "load_field load_unit name_field decimal_mark geometry dn_field length_field closed_field "
    "design_rules min_main_dn load_reserve_pct catalogue catalogue_file max_velocity_m_s "
    "fittings_method fittings_pct diversity interest_pct life_years maintenance_pct currency "
    "euro_rate assumptions cover_m fittings site route -connect -min_density_mwh_m "
    "-mandatory_field -if_nothing_pays"
)
BY_DENSITY = keys_of("min_density_mwh_m mandatory_field")  # for a medium with an annual demand


@dataclass(frozen=True)
class OwnGroup:
    """Settings that no medium of another kind has."""

    name: str
    holder: type  # a dataclass of settings
    title: str


class Medium:
    """What flows in the pipes: its settings, its fluid, and the steps that differ for it.

    The steps' arguments and results belong to parts above this one, and so are typed as Any here.
    """

    key: str  # the keyword of MEDIUM
    label: str
    job: str  # the one that designs it on drawn pipes
    # All that it says in place of hot water's words. A key is the name of a field or a number,
    # a setting's key with ".label" or ".help", or else the English text itself.
    words: Mapping[str, str] = MappingProxyType({})

    liquid: Any  # the `Liquid` of a circuit; no other kind has one

    # Settings
    takes: frozenset[str]  # the keys of those that bear on it, shared or its own
    own_group: OwnGroup | None = None
    changes: Mapping[str, Mapping[str, Any]] = MappingProxyType({})  # default, choices, range, …
    converts_loads_by: frozenset[str]  # the keys that `energy_per_kg` and the volumes depend on
    idle: tuple[Idle, ...] = ()  # when some have no effect, beside the shared rules
    never_idle: frozenset[str] = frozenset()  # whatever those rules say

    @cached_property
    def declared(self) -> dict[str, Setting]:
        """The shared settings and its own, with its defaults, ranges and words."""
        own = declared_in(self.own_group.holder, self.own_group.name) if self.own_group else {}
        return {
            key: replace(
                setting,
                label=self.words.get(f"{key}.label", setting.label),
                help=self.words.get(f"{key}.help", setting.help),
                **self.changes.get(key, {}),
            )
            for key, setting in {**SHARED, **own}.items()
        }

    def puts_up_with(self, key: str) -> bool:
        """Whether its design only warns of this setting of other media, and does not refuse it."""
        return False

    def by_practice(self, setting: Setting, settings: Settings) -> Any:
        """What an empty setting means under the rules of practice."""
        return setting.practice

    def check(self, settings: Settings) -> None:
        """Refuses settings that contradict each other, before any layer is read."""

    # Loads
    usual_full_load_hours = 2000.0
    least_usual_load = 1e3  # W; if the middle consumer takes less, the unit is in doubt
    more_power_units: Mapping[str, float] = MappingProxyType({})  # the W of each
    takes_heat_loads = False  # whether a building's heat can be its load
    load_field_pattern = ""  # a regular expression for the names of fields that hold its loads

    def energy_per_kg(self, settings: Settings) -> float:
        """The J that a consumer gets from each kg."""
        raise NotImplementedError

    def more_annual_units(self, settings: Settings) -> Mapping[str, float]:
        """The Wh of each, beside kWh/a and MWh/a."""
        return {}

    def density_of_volumes(self, settings: Settings) -> float | None:
        """kg in a m³ as loads are given; None if they go by mass alone."""
        return None

    def own_returns(self, consumers: Any) -> tuple[Any, Any]:
        """For each row of a `Reader`: its return temperature, and the J that a kg then gives it."""
        raise NotImplementedError

    # Pipes
    # By keyword, what makes the products of each built-in catalogue that only this medium has
    catalogues: Mapping[str, Callable[[], Any]] = MappingProxyType({})
    keeps_rings = False  # whether a design can leave a ring closed
    keeps_fixed_rings = False  # if not: whether it can at least leave those of fixed pipes closed
    joins_plants = False  # and whether several plants can then feed the same fixed pipes
    heeds_plant_capacity = False  # whether it shapes the supply areas; else it is only checked
    anchors_take_offs = False
    has_live_dead_ends = False  # whether a pipe that feeds nobody stays hot
    loss_sign = 1  # turns the heat that leaves a pipe into the loss of what the network carries

    def priced_pipes(self, settings: Settings) -> list[str]:
        """The keywords of the built-in catalogues whose prices count."""
        chosen = settings.products
        mains = [] if chosen.catalogue_file else [chosen.catalogue]
        has_services = not chosen.service_catalogue_file and chosen.service_catalogue != "same"
        by_metre = settings.investment.cost_model == "per_metre"
        return (mains + [chosen.service_catalogue] * has_services) * by_metre

    @property
    def keeps_existing_rings(self) -> bool:
        return self.keeps_rings or self.keeps_fixed_rings

    def has_outer_sizes(self, settings: Settings) -> bool:
        """Whether the chosen catalogue's sizes are outer diameters, and not nominal bores."""
        return False

    def suited_sizes(self, pipes: Any, field: str, sizes: Any) -> Any:
        """The sizes that a `Reader` found in a field, as its own catalogues name them."""
        return sizes

    def warmest_c(self, settings: Settings) -> float:
        """What the products must be rated for."""
        return settings.temperatures.supply_temp_c

    def expanding_to_c(self, settings: Settings) -> float:
        """The temperature for whose expansion since laying the pipes need room."""
        return self.warmest_c(settings)

    def least_velocity_m_s(self, site: Site) -> float:
        """Slower mains get advice."""
        return site.min_velocity_m_s

    def least_pitch_pct(self, site: Site) -> float:
        """Flatter mains get advice."""
        return site.min_pitch_pct

    def tower_lift_m(self, settings: Settings) -> float | None:
        """From an open basin to its sprays; None in a closed network."""
        return None

    def overload(self, settings: Settings) -> tuple[FindingKind, float]:
        """The finding for an existing pipe that is too small, and its unit's amount in a kg/s."""
        return route_findings.EXISTING_TOO_SMALL, self.energy_per_kg(settings) / KW

    # Results. The shared fields and numbers are in `results/fields.py`.
    tables: Mapping[str, Callable[[Any], Any]]  # make each `Table` of its design
    table_fields: Mapping[str, str] = MappingProxyType({})  # of the tables that have other fields
    number_names: Sequence[str]  # those of `numbers` that a design returns, in order
    own_fields: tuple[Field, ...] = ()  # fields and numbers that no medium of another kind has
    own_rules: tuple[FindingKind, ...] = ()  # its findings that count as broken rules of practice
    digits: Mapping[str, int] = MappingProxyType({})  # to show, where the shared ones do not suit
    presentation: Any  # the `Presentation` that the papers, the map and the charts ask

    def adapted(self, field: Field) -> Field:
        """With its label and its digits."""
        label, digits = self.words.get(field.name), self.digits.get(field.name, field.digits)
        return replace(field, label=label or field.label, digits=digits)

    # Steps
    def conditions(self, settings: Settings) -> Any:
        """What all subnets of a design share, a `Basis`."""
        raise NotImplementedError

    def conditions_as_built(self, settings: Settings) -> Any:
        """The same for a network that exists, whose products need no price."""
        return self.conditions(settings)

    def design(self, inputs: Any, settings: Settings, progress: Progress) -> Any:
        """A `NetworkDesign` of the drawn pipes."""
        raise NotImplementedError

    def design_network(self, inputs: Any, network: Any, conditions: Any, progress: Progress) -> Any:
        """The same for a network that is built already."""
        raise NotImplementedError

    def numbers(self, design: Any) -> dict[str, Any]:
        raise NotImplementedError

    def costing(self, settings: Settings) -> Any:
        """The `Costing` that steers a route."""
        raise NotImplementedError

    can_be_simulated = False
    only_for_designs: frozenset[str] = frozenset()  # of its own settings
    also_for_simulations: frozenset[str] = frozenset()  # shared ones that others' do not take
    simulation_tables: Mapping[str, Callable[[Any], Any]]
    simulation_number_names: Sequence[str]

    def simulate(self, inputs: Any, settings: Settings, progress: Progress) -> Any:
        """A `NetworkDesign` with the sizes that the pipes have, and every ring closed."""
        raise InputError(
            Text(
                "{medium} cannot be simulated. Design it, with its sizes in DN_FIELD.",
                medium=Text(self.label),
            )
        )

    def simulation_numbers(self, simulation: Any) -> dict[str, Any]:
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"<medium {self.key}>"
