"""The pressure profile on rings and with several plants."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from helpers import simulate
from meshes import random_mesh

from heatmains.engine.base.units import BAR
from heatmains.engine.jobs import JOBS
from heatmains.engine.results.profile import Profiles


def with_profiles(monkeypatch, *layers, **settings):
    job, outcomes = JOBS["simulate"], []

    def numbers(outcome):
        outcomes.append(outcome)
        return job.numbers(outcome)

    monkeypatch.setitem(JOBS, "simulate", replace(job, numbers=numbers))
    return simulate(*layers, **settings), Profiles.of(outcomes[0])


def likeliest_lengths(result):
    """By node, the metres of the way that most of its water takes, by trying all ways."""
    graph = nx.DiGraph()
    for pipe in result.pipes.rows:
        if pipe["flow_kg_s"] > 0:
            graph.add_edge(pipe["from_node"], pipe["to_node"], **pipe)
    for plant in result.plants.rows:
        graph.add_edge(0, plant["node_id"], flow_kg_s=plant["flow_kg_s"], length_m=0)
    inflow = graph.in_degree(weight="flow_kg_s")

    def share(way):
        return np.prod([graph.edges[each]["flow_kg_s"] / inflow[each[1]] for each in way])

    ways = {n: max(nx.all_simple_edge_paths(graph, 0, n), key=share) for n in graph if n}
    return {n: sum(graph.edges[each]["length_m"] for each in way) for n, way in ways.items()}


@pytest.mark.parametrize("seed", range(6))
def test_it_follows_the_water_from_a_plant_to_each_consumer(monkeypatch, seed):
    result, profiles = with_profiles(
        monkeypatch,
        *random_mesh(seed),
        plant_supply_field="hot",
        plant_flow_field="feeds",
        diversity="none",
    )
    nodes, lengths = {row["node_id"]: row for row in result.nodes.rows}, likeliest_lengths(result)
    plants = [approx((row["p_s_bar"], row["p_r_bar"])) for row in result.plants.rows]
    for index, consumer in enumerate(result.consumers.rows):
        profile, node = profiles.to(index), nodes[consumer["node_id"]]
        assert (0 if profile is None else profile.distance[-1]) == approx(lengths[node["node_id"]])
        if profile is None:
            continue
        pressures = np.column_stack((profile.supply, profile.back)) / BAR
        assert tuple(pressures[0]) in plants
        assert pressures[-1] == approx((node["p_s_bar"], node["p_r_bar"]), abs=1e-4)
        steps = np.diff(profile.distance)
        assert steps.min() > -1e-9
        at_joints = steps < 1e-9
        assert abs(np.diff(pressures, axis=0)[at_joints]).max(initial=0) < 1e-4
        assert abs(np.diff(profile.xy, axis=0)[at_joints]).max(initial=0) < 1e-6
        at_rest = profile.static[0] / BAR
        if profile.z[0] == nodes[result.plants.rows[0]["node_id"]]["z_m"]:
            assert at_rest == approx(result.holding_bar)
