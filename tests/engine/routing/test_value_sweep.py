"""No choice by value may be beaten by that for another tariff, or by a density threshold."""

import pytest
from value_sweep import shortfall, sweep

from cases import village_layers


@pytest.mark.slow
def test_the_villages_choices_agree_over_a_sweep_of_tariffs(cases):
    village = dict(zip(("streets", "consumers", "plant"), village_layers()), load_field="peak_kw")
    chosen, by_density = sweep(village, (1.02, 1.07, 1.15), (0, 0.5, 0.75))
    closest, *paying = chosen
    assert closest.result.npv < 0 < min(each.result.npv for each in paying)
    assert closest.result.heat_cost_mwh < min(each.result.heat_cost_mwh for each in by_density)
    for run in paying:
        assert shortfall(run, chosen + by_density)[0] <= 0.2
        assert max(each.value_at(run.tariff) for each in chosen) <= run.result.npv_bound
