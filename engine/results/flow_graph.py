"""A result's pipes and nodes as a directed graph."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import networkx as nx

from ..findings.input_findings import GAP, OPEN
from ..network.model import SHUT

Row = Mapping[str, Any]
_NO_WAY_THROUGH = (OPEN.code, SHUT, GAP.code)


def flow_graph(pipes: Iterable[Row], nodes: Iterable[Row]) -> nx.DiGraph:
    """The rows are copied. Each pipe is an edge, or parallel to one, or in `unused_pipes`."""
    graph = nx.DiGraph(unused_pipes=[])
    graph.add_nodes_from((row["node_id"], dict(row)) for row in nodes)
    side_by_side: dict[tuple[int, int], list[dict[str, Any]]] = {}
    for row in pipes:
        if row["status"] in _NO_WAY_THROUGH:
            graph.graph["unused_pipes"].append(dict(row))
        else:
            side_by_side.setdefault((row["from_node"], row["to_node"]), []).append(dict(row))
    for (start, end), rows in side_by_side.items():
        main, *others = sorted(rows, key=lambda row: -(row.get("flow_kg_s") or 0))
        # A route has no table of nodes.
        graph.add_nodes_from((node, {"node_id": node}) for node in (start, end))
        graph.add_edges_from([(start, end, {**main, "parallel_pipes": others})])
    return graph
