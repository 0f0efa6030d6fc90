"""A value that is wildly off its estimate casts doubt on the network."""

import pytest

from helpers import box, design, line, problems, route
from towns import CRS

from heatmains import engine

STREET = [line((0, 0), (500, 0))]
PEAK, HEAT = {"load_field": "peak_kw"}, {"load_field": "heat_mwh_a", "load_unit": "MWh/a"}
BOTH = {**PEAK, "annual_field": "heat_mwh_a"}


def estimated(typed=(), use="house", known=(None,) * 4):
    """Houses of 160 m², 27.2 MWh/a and 13 kW. The first has that use and the typed values."""
    houses = [
        box(40 * n + 10, 10, 40 * n + 20, 20, building="house" if n else use, anzahlgs=2, q=heat)
        for n, heat in enumerate(known)
    ]
    result = engine.loads(houses, CRS, known_heat_field="q")
    features = result.consumers.__geo_interface__["features"]
    features[0]["properties"].update(typed)
    return features


@pytest.mark.parametrize("job", [design, route])
@pytest.mark.parametrize("fields", [BOTH, PEAK, HEAT])
def test_kwh_typed_as_mwh(job, fields):
    (found,) = problems(job(STREET, estimated({"heat_mwh_a": 22_000}), **fields), "implausible")
    assert "heat_mwh_a holds 22,000, where this building suggests about 27.2" in found["message"]


@pytest.mark.parametrize(
    "typed",
    [{"heat_mwh_a": 2200}, {"heat_mwh_a": 0.03}, {"peak_kw": 12_000}, {"peak_kw": 0.012},
     {"floor_m2": 16_000}],
)  # fmt: skip
def test_the_doubt_outlasts_the_next_estimate(typed):
    features = estimated(typed)
    for each in (features, engine.loads(features, CRS).consumers):
        result = design(STREET, each, **BOTH)
        assert result.doubts == 1
        assert next(iter(typed)) in problems(result, "implausible")[0]["message"]


def test_storeys_and_unheated_buildings_are_checked_too():
    assert design(STREET, estimated({"est_levels": 150}), **BOTH).doubts == 1
    assert design(STREET, estimated({"heat_mwh_a": 9000}, "garage"), **BOTH).doubts == 1
    assert design(STREET, estimated({"heat_mwh_a": 9}, "garage"), **BOTH).doubts == 0


@pytest.mark.parametrize(
    "typed",
    [{"heat_mwh_a": 200}, {"heat_mwh_a": 3}, {"heat_mwh_a": 0}, {"floor_m2": 5},
     {"heat_mwh_a": 900, "floor_m2": 3000}, {"floor_m2": 4000, "est_levels": 30}],
)  # fmt: skip
def test_what_may_be_meant_casts_none(typed):
    assert design(STREET, estimated(typed), **BOTH).doubts == 0


def test_a_known_field_in_kwh_is_one_fault_and_a_low_meter_none():
    (found,) = problems(design(STREET, estimated(known=[900] * 12), **BOTH), "implausible")
    assert "Buildings: 12" in found["message"]
    assert design(STREET, estimated(known=[0.5, 20, 30]), **BOTH).doubts == 0
