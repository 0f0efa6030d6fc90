"""numpy 1 on Windows counts in 32 bits. Here the indices are given so."""

import re

import numpy as np

from checkout import ROOT

from heatmains.engine.network.linework import Linework
from heatmains.engine.routing.graph import Graph

# In 32 bits, a * COUNT + b is the same number for both of these links.
COUNT = 2**17
A, B = np.array([1, 1 + 2**15], np.int32), np.array([100_000, 100_000], np.int32)


def test_two_segments_of_a_large_linework_are_not_taken_for_one():
    assert len(set(A * np.int32(COUNT) + B)) == 1
    each = np.arange(2, dtype=np.int32)
    linework = Linework(np.zeros((COUNT, 2)), np.zeros(COUNT), A, B, each, each, np.zeros(2, bool))
    assert linework.merged(np.arange(COUNT, dtype=np.int32)).a.tolist() == A.tolist()


def test_nor_are_two_streets_of_a_large_graph():
    one = np.ones(2)
    streets = Graph(A, B, one, one, one * np.nan, COUNT, np.ones(1)).streets(one)
    parent = np.full(COUNT, -1, np.int32)
    parent[A] = B
    assert streets.edges_to(parent)[A].tolist() == [0, 1]


def test_no_key_is_made_by_hand():
    by_hand = re.compile(r"[\w\])] \* \(?(len\([\w.]+\)|nodes|width)( \+ 1\))? \+ [a-z]")
    files = [path for path in (ROOT / "engine").rglob("*.py") if path.name != "arrays.py"]
    assert [path.name for path in files if by_hand.search(path.read_text("utf-8"))] == []
