"""Plastic pipe goes by its bore or by its outer diameter, and one must not pass for the other."""

from __future__ import annotations

import re
from collections import Counter
from functools import cache

import numpy as np

from ...base.arrays import Array
from ...base.text import N_, excerpt
from ...catalogue.dimensions import PE100
from ...findings.compressible_findings import NARROWER_PIPE, OTHER_CATALOGUE
from ...reading.columns import Reader
from ...reading.sizes import read_outer_size
from .pipes import BY_BORE, BY_OUTER, CATALOGUES, PE_WALLS

# By catalogue, what to add when it lacks a size
OTHER_SIZES = {
    BY_BORE: N_("If the sizes are outer diameters, such as 63 or 110, set CATALOGUE to pe100_od."),
    BY_OUTER: N_(
        "Its sizes are outer diameters. If yours are nominal bores, such as 80 or 100, set "
        "CATALOGUE to pe100 or coated_steel."
    ),
}
_DN_OF_OUTER = {outer: dn for dn, (outer, _) in PE100.items()}
_SAYS_OUTER, _SAYS_BORE = re.compile(r"pe|sdr|d[ae]|[oa]d|\d\d ?[x×*]"), re.compile(r"dn|nw")


def as_nominal_bores(pipes: Reader, field: str, sizes: Array) -> Array:
    """By the usual reading “PE 160” is DN 150, which here is the wider PE 180."""
    sizes = sizes.copy()
    for row, cell in enumerate(pipes.layer.column(field)):
        if isinstance(cell, str) and (outer := _plainly_outer(cell)):
            listed = max(
                (each for each in _DN_OF_OUTER if each <= outer), default=min(_DN_OF_OUTER)
            )
            if listed != outer:
                pipes.report(NARROWER_PIPE, row, value=listed, cell=excerpt(cell))
            sizes[row] = _DN_OF_OUTER[listed]
    return sizes


@cache
def _plainly_outer(text: str) -> int | None:
    outer, text = read_outer_size(text), text.casefold()
    is_plain = outer in PE_WALLS and _SAYS_OUTER.search(text) and not _SAYS_BORE.search(text)
    return int(outer) if is_plain else None


def check_products(pipes: Reader, sizes: Array) -> None:
    """A design's result names its products, and most of them tell the catalogue that it had."""
    names, chosen = pipes.layer.find("product"), pipes.settings.products.catalogue
    if names is None:
        return
    given = [(str(name), size) for name, size in zip(names, sizes.tolist())]
    fits = {}
    for keyword, products in CATALOGUES.items():
        listed = {(each.name, each.dn) for each in products()}
        fits[keyword] = np.array([each in listed for each in given], bool)
    likeliest, count = Counter({key: rows.sum() for key, rows in fits.items()}).most_common(1)[0]
    if count > fits[chosen].sum():
        row = int((fits[likeliest] & ~fits[chosen]).argmax())
        pipes.report(OTHER_CATALOGUE, row, product=given[row][0], own=likeliest, chosen=chosen)
