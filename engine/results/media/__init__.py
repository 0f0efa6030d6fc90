"""Which fields and numbers each medium's results have, and in which words."""

from __future__ import annotations

from dataclasses import replace

from ..fields import FIELDS, JOB_NUMBERS, NUMBERS, Field, fields_of
from . import cooling, gas, steam
from .words import Words

WORDS: dict[str, Words] = {**cooling.WORDS, **steam.WORDS, **gas.WORDS}


def _worded(field: Field, medium: str) -> Field:
    return replace(field, **WORDS[medium].changes.get(field.name, {})) if medium in WORDS else field


def field_of(name: str, medium: str) -> Field:
    """A field or a number."""
    return _worded(FIELDS.get(name) or NUMBERS[name], medium)


def fields_for(table: str, medium: str) -> list[Field]:
    if medium in WORDS and table in WORDS[medium].tables:
        return [field_of(name, medium) for name in WORDS[medium].tables[table].split()]
    return [_worded(field, medium) for field in fields_of(table)]


def numbers_for(job: str, medium: str) -> list[Field]:
    return [field_of(name, medium) for name in JOB_NUMBERS[job]]
