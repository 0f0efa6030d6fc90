"""The media that HeatMains offers, and every setting and field that one of them has."""

from __future__ import annotations

from ..base.field import Field
from ..base.text import N_
from ..results.fields import FIELDS, NUMBERS
from ..results.presentation import Presentation
from ..settings import Medium
from ..settings.setting import Setting
from ..settings.shared import SHARED_GROUPS, declared_in
from .cooling import ChilledWater, CondenserWater
from .gas import CompressedAir, NaturalGas
from .hot_water import HotWater
from .steam import Steam

MEDIA: dict[str, Medium] = {
    medium.key: medium
    for medium in (
        HotWater(),
        ChilledWater(),
        CondenserWater(),
        Steam(),
        NaturalGas(),
        CompressedAir(),
    )
}
DEFAULT_MEDIUM = next(iter(MEDIA.values()))
MEDIUM = Setting(
    kind="choice",
    default=DEFAULT_MEDIUM.key,
    label=N_("Medium"),
    choices=tuple(MEDIA),
    main=True,
    key="medium",
    group="medium",
)


def _groups() -> dict[str, tuple[type, str]]:
    """The media's own come after the pressures."""
    shared, own = list(SHARED_GROUPS.items()), (each.own_group for each in MEDIA.values())
    place = list(SHARED_GROUPS).index("compressible") + 1
    shared[place:place] = [(each.name, (each.holder, each.title)) for each in own if each]
    return dict(shared)


GROUP_TITLES = {
    MEDIUM.group: MEDIUM.label,
    **{name: title for name, (_, title) in _groups().items()},
}
# Before any medium's changes, in the order in which the user sees them
DECLARED: dict[str, Setting] = {
    MEDIUM.key: MEDIUM,
    **{
        key: setting
        for name, (holder, _) in _groups().items()
        for key, setting in declared_in(holder, name).items()
    },
}
# The fields and the numbers, likewise
DECLARED_FIELDS: dict[str, Field] = {
    **FIELDS,
    **NUMBERS,
    **{field.name: field for medium in MEDIA.values() for field in medium.own_fields},
}


def declared_for(medium: Medium) -> dict[str, Setting]:
    """Every setting, as this medium has it if it does."""
    return {**DECLARED, **medium.declared}


def field_named(name: str, medium: str) -> Field:
    """Any medium's field or number in the words of one, by the keyword that records store."""
    return MEDIA[medium].adapted(DECLARED_FIELDS[name])


def presentation_named(medium: str) -> Presentation:
    """Likewise by the medium's keyword."""
    presentation: Presentation = MEDIA[medium].presentation
    return presentation
