"""Result.graph(): the network along the flow, with the fields of its rows."""

import networkx as nx
import pytest
from pytest import approx

import towns
from helpers import box, design, house, line, point, simulate
from towns import CRS

from heatmains import engine

LINES = [
    line((300, 0), (0, 0), dn=100, street="High"),  # drawn against the flow
    line((300, 0), (500, 0), dn=80),
    line((300, 0), (300, 200), dn=80),
]
HOUSES = [house(500, 0, kw=40), house(300, 200, kw=25)]
JOBS = [
    ("design", {}),
    ("simulate", {}),
    ("plan", {}),
    ("route", {}),
    ("route", {"medium": "steam"}),
    ("cooling", {}),
    ("cooling", {"medium": "condenser"}),
    ("steam", {}),
    ("gas", {}),
    ("gas", {"medium": "air", "load_unit": "m3/h"}),
]


def pipes_in(graph):
    """All rows, wherever the graph keeps them."""
    rows = list(graph.graph["unused_pipes"])
    for start, end, fields in graph.edges(data=True):
        assert (fields["from_node"], fields["to_node"]) == (start, end)
        own = dict(fields)
        rows += [*own.pop("parallel_pipes"), own]
    return sorted(rows, key=lambda row: row["pipe_id"])


@pytest.mark.parametrize(("job", "settings"), JOBS)
def test_every_job_gives_a_tree_from_the_plant_with_its_rows(job, settings):
    result = getattr(engine, job)(LINES, HOUSES, point(0, 0), CRS, load_field="kw", **settings)
    graph = result.graph()
    assert type(graph) is nx.DiGraph and nx.is_arborescence(graph)
    assert pipes_in(graph) == result.pipes.rows
    leaves = {node for node, leaving in graph.out_degree if not leaving}
    assert leaves == {row["node_id"] for row in result.consumers.rows}
    rows = result.nodes.rows if result.nodes else [{"node_id": node} for node in graph]
    assert dict(graph.nodes(data=True)) == {row["node_id"]: row for row in rows}


def test_in_a_mesh_with_two_plants_the_edges_follow_the_water():
    town = towns.meshed_town(60)
    result = simulate(town.lines, town.consumers, town.plant, plant_flow_field="flow")
    graph = result.graph()
    assert graph.number_of_edges() == len(result.pipes) > len(graph)
    for start, end in graph.edges:
        assert graph.nodes[start]["p_s_bar"] > graph.nodes[end]["p_s_bar"]
    assert min(flow for *_, flow in graph.edges(data="flow_kg_s")) > 0
    assert nx.is_directed_acyclic_graph(graph)


def test_of_parallel_pipes_the_edge_is_that_with_most_flow_and_lists_the_other():
    short, detour = line((0, 0), (200, 0), dn=40), line((0, 0), (100, 80), (200, 0), dn=80)
    result = simulate([short, detour], [house(200, 0, kw=300)])
    graph = result.graph()
    ((_, _, edge),) = graph.edges(data=True)
    (other,) = edge["parallel_pipes"]
    assert (edge["dn"], other["dn"]) == (80, 40)
    assert edge["flow_kg_s"] + other["flow_kg_s"] == approx(result.plant_flow_kg_s)
    assert pipes_in(graph) == result.pipes.rows


def test_no_way_leads_through_an_open_a_shut_or_an_unconnected_pipe():
    more = [
        line((500, 0), (300, 200)),
        line((0, 0), (300, 200), shut=1),
        line((500, 0), (600, 0)),
        line((900, 900), (950, 900)),
    ]
    result = design(LINES + more, HOUSES, closed_field="shut")
    graph = result.graph()
    unused = sorted(row["status"] for row in graph.graph["unused_pipes"])
    assert unused == ["closed", "open", "unconnected"]
    assert sorted(status for *_, status in graph.edges(data="status")) == ["idle", *["ok"] * 3]
    assert nx.is_arborescence(graph) and pipes_in(graph) == result.pipes.rows


def test_changing_the_graph_leaves_the_result_alone():
    result = design(LINES, HOUSES)
    graph = result.graph()
    graph.edges[1, 2]["street"], graph.nodes[1]["kind"] = "Low", "pump"
    assert result.graph().edges[1, 2]["street"] == "High"
    assert result.graph().nodes[1]["kind"] == "plant"


def test_loads_have_an_empty_graph():
    graph = engine.loads([box(0, 0, 12, 10, building="house")], CRS).graph()
    assert (len(graph), graph.graph["unused_pipes"]) == (0, [])
