"""Which fields and numbers each medium's results have, and in which words."""

from __future__ import annotations

from dataclasses import replace

from ..fields import FIELDS, JOB_NUMBERS, NUMBERS, TABLE_FIELDS, Field, fields_of
from . import cooling, gas, steam
from .words import Words

WORDS: dict[str, Words] = {**cooling.WORDS, **steam.WORDS, **gas.WORDS}


def _worded(field: Field, medium: str) -> Field:
    return replace(field, **WORDS[medium].changes.get(field.name, {})) if medium in WORDS else field


def field_of(name: str, medium: str) -> Field:
    """A field or a number."""
    return _worded(FIELDS.get(name) or NUMBERS[name], medium)


def _of_route(table: str, medium: str) -> list[Field]:
    """Hot water's, as far as the medium's design has them."""
    known = {each.name for name in ("pipes", "consumers") for each in fields_for(name, medium)}
    known = (known | {"exist_dn", "lay_factor", "routed"}) - {"npv"}
    names = TABLE_FIELDS[table].replace("load_kw", "load_kw flow_m3_h").split()
    return [field_of(name, medium) for name in names if name in known]


def fields_for(table: str, medium: str) -> list[Field]:
    if medium in WORDS and table.startswith("route_"):
        return _of_route(table, medium)
    if medium in WORDS and table in WORDS[medium].tables:
        return [field_of(name, medium) for name in WORDS[medium].tables[table].split()]
    return [_worded(field, medium) for field in fields_of(table)]


def numbers_for(job: str, medium: str) -> list[Field]:
    names = JOB_NUMBERS[job]
    if job == "route" and all(f.name != "heat_mwh_a" for f in fields_for("consumers", medium)):
        names = [name for name in names if "MWH" not in name]
    return [field_of(name, medium) for name in names]
