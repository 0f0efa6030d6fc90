"""Today's heating through Processing, into a shapefile with its short field names."""

from pytest import approx

from qgis_helpers import layer, rows, run, tee


def test_the_costs_and_the_heating_reach_the_consumers_layer(tmp_path):
    houses = ("Point(200 0)", 10, "Heizöl"), ("Point(100 80)", 20, None)
    given = {
        "CONSUMERS": layer("Point", "houses", "kw:double heating:string", *houses),
        "HEATING_FIELD": "heating",
        "USUAL_HEATING": "wood",
        "OUTPUT_CONSUMERS": str(tmp_path / "consumers.shp"),
    }
    result = run({**tee(), **given})
    small, large = rows(result["OUTPUT_CONSUMERS"])
    assert (small["heating"], small["heats_with"], large["heats_with"]) == ("Heizöl", "oil", "wood")
    assert result["HOUSE_HEATING"] == "oil"
    assert [small[name] for name in ("net_cost_a", "own_cost_a", "now_cost_a")] == approx(
        [result[name] for name in ("HOUSE_COST_A", "HOUSE_OWN_COST_A", "HOUSE_TODAY_COST_A")]
    )
