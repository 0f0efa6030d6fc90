"""The simulation that confirms a tree near a pressure limit."""

import pytest

import towns
from helpers import design

from heatmains.engine.base.progress import SILENT
from heatmains.engine.operating.circuit.meshed import MeshedSubnet
from heatmains.engine.sizing.circuit import tree_sizing


@pytest.mark.parametrize("reserve", [0, 20])
@pytest.mark.parametrize("flows", ["nominal", "delivered"])
def test_the_peak_alone_needs_the_head_of_the_whole_simulation(monkeypatch, flows, reserve):
    heads, at_peak = [], MeshedSubnet.at_peak

    def both(meshed, product, *rest):
        alone, whole = at_peak(meshed, product, *rest), meshed.at_work(product, SILENT)
        heads.append((alone.hydraulics.pump_head, whole.hydraulics.pump_head))
        return alone

    monkeypatch.setattr(MeshedSubnet, "at_peak", both)
    monkeypatch.setattr(tree_sizing, "_NEAR", 1)
    layers = vars(towns.piped_town(44, seed=3)).values()
    design(*layers, flow_model=flows, load_reserve_pct=reserve)
    assert heads
    for alone, whole in heads:
        assert alone == pytest.approx(whole, rel=1e-4)
