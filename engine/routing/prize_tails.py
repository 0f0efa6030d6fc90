"""Giving up the tails of a network, whose few buildings may be fed from other streets."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, spread
from .prize_problem import Choice, Span
from .prize_pruning import Margins

_MOST_BUILDINGS = 12  # on a tail
_WORTH_HAVING = 1e-9  # of the tail's buildings' value; a smaller gain is rounding


def without_tails(choice: Choice, tariff: float) -> Span | None:
    """A span with better service pipes, if there are any. Pruning it drops the idle tails.

    No exchange of one path finds this: a street is saved only once all its buildings have left.
    """
    span, tree, problem = choice.span, choice.span.tree, choice.span.problem
    margins = Margins.near(span, choice.chosen, tariff)
    offers, tap, offered = _offers(choice, margins)
    at_nodes = np.append(0.0, margins.of_pipe * (choice.load > 0))
    at_nodes[span.place] += margins.of_building * choice.chosen

    members = np.flatnonzero(choice.chosen)
    members = members[np.argsort(span.place[members])]
    first = np.searchsorted(span.place[members], np.arange(len(tree)), "right")
    count = np.searchsorted(span.place[members], tree.stop, "right") - first
    count[(count > _MOST_BUILDINGS) | (tree.up == 0)] = 0
    pipe, rank = spread(count)
    building = members[first[pipe] + rank]
    is_on_tail = (tap[building] > pipe[:, None]) & (tap[building] <= tree.stop[pipe, None])
    elsewhere = np.where(is_on_tail, -np.inf, offered[building])
    best, value = elsewhere.argmax(axis=1), elsewhere.max(axis=1, initial=-np.inf)
    moves = problem.mandatory[building] | (value > 0)
    gain = np.bincount(pipe, np.where(moves, value, 0), len(tree)) - tree.sum_below(at_nodes)
    gain[count == 0] = 0

    service, start = span.edge[span.place - 1], np.cumsum(count) - count
    before = service.copy()
    is_gone, is_tapped = np.zeros((2, len(tree) + 1), bool)
    gaining = np.flatnonzero(gain > _WORTH_HAVING * abs(at_nodes).sum())
    for tail in gaining[np.argsort(-gain[gaining], kind="stable")].tolist():
        own = start[tail] + np.flatnonzero(moves[start[tail] :][: count[tail]])
        nodes, taps = slice(tail + 1, tree.stop[tail] + 1), tap[building[own], best[own]]
        if not (is_gone[nodes].any() or is_tapped[nodes].any() or is_gone[taps].any()):
            is_gone[nodes], is_tapped[taps] = True, True
            service[building[own]] = offers[building[own], best[own]]

    offered = np.where(is_gone[tap], -np.inf, offered)
    joins = np.flatnonzero(~choice.chosen & (offered.max(axis=1) > 0))
    service[joins] = offers[joins, offered[joins].argmax(axis=1)]
    if np.array_equal(service, before):
        return None
    return Span.of(
        problem, *span.links(span.node < problem.graph.first_building), service[problem.allowed]
    )


def _offers(choice: Choice, margins: Margins) -> tuple[Array, Array, Array]:
    """A row for each building: its service edges from the network, their nodes and their values."""
    span, problem, graph = choice.span, choice.span.problem, choice.span.problem.graph
    place = np.zeros(graph.nodes, int)
    place[span.node[choice.load > 0]] = np.flatnonzero(choice.load > 0) + 1
    edges = problem.services[place[graph.a[problem.services]] > 0]
    edges = edges[np.argsort(graph.b[edges], kind="stable")]
    count = np.bincount(problem.building_at(edges), minlength=len(graph.load))
    at = building, _ = spread(count)
    shape, load = (len(count), max(count.max(), 1)), graph.load[building]
    offers, tap, value = np.zeros(shape, int), np.zeros(shape, int), np.full(shape, -np.inf)
    offers[at], tap[at] = edges, place[graph.a[edges]]
    value[at] = margins.unpiped[building] - load * margins.per_watt[tap[at]]
    value[at] -= problem.prices.cost(edges, load)
    return offers, tap, value
