"""The product that each pipe of an existing network is."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..base.arrays import Array
from ..catalogue.catalogue import Catalogue
from ..findings import plant_findings
from ..findings.finding import Finding
from ..network.linework import ADDED
from ..network.model import Network, Subnet
from ..operating.products import offered_products
from .layout import no_size

_PRODUCT_FIELD = "product"


def given_products(
    network: Network,
    subnet: Subnet,
    catalogue: Catalogue,
    by_thumb: Callable[[Array, Array], Array],
    findings: list[Finding],
) -> Array:
    """Only a connection may lack a size. It gets the least that a rule of thumb allows.

    `by_thumb` takes those pipes and the products offered for them, and marks the ones that will do.
    """
    pipes = subnet.pipes
    unsized = np.flatnonzero(np.isnan(pipes.fixed_dn))
    for pipe in unsized[~pipes.is_service[unsized] & (pipes.row[unsized] != ADDED)]:
        raise no_size(network.source(pipes.row[pipe]))

    offered = offered_products(subnet, catalogue, network.source)
    if names := network.district.lines.layer.find(_PRODUCT_FIELD):  # as a design leaves them
        named = np.array([*map(str, names), ""])[pipes.row, None] == catalogue.of("name")
        offered = np.where((named & offered).any(axis=1, keepdims=True), named & offered, offered)
    product = offered.argmax(axis=1)
    if len(unsized):
        product[unsized] = by_thumb(unsized, offered[unsized]).argmax(axis=1)
        _widen_outlets(subnet, product, unsized[~pipes.is_service[unsized]])
    findings += [
        plant_findings.SIZE_ASSUMED.at(
            pipes.paths.place(pipe),
            network.source(pipes.row[pipe]),
            catalogue.of("dn")[product[pipe]],
        )
        for pipe in unsized
    ]
    return product


def _widen_outlets(subnet: Subnet, product: Array, links: Array) -> None:
    """A link to a plant is no narrower than the pipes that it joins."""
    ends = np.array((subnet.tree.up, subnet.rings.end))
    of_plants = links[np.isin(ends[:, links], subnet.plant_nodes).any(axis=0)]
    widest, is_sized = np.zeros(len(subnet.node_z), int), np.isfinite(subnet.pipes.fixed_dn)
    for end in ends:
        np.maximum.at(widest, end[is_sized], product[is_sized])
    product[of_plants] = np.maximum(product[of_plants], widest[ends[:, of_plants]].max(axis=0))
