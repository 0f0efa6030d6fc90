"""Too little pump head through Processing: the map and the report."""

from qgis_helpers import in_memory, layer, rows, run


def street(rated_bar):
    return {
        "PIPES": layer(
            "LineString",
            "pipes",
            "dn:int",
            ("LineString(0 0, 400 0)", 65),
            ("LineString(400 0, 1000 0)", 40),
        ),
        "CONSUMERS": layer(
            "Point", "houses", "kw:double", ("Point(400 0)", 200), ("Point(1000 0)", 150)
        ),
        "PLANT": layer(
            "Point", "plant", "rated_m3h:double rated_bar:double", ("Point(0 0)", 10, rated_bar)
        ),
        "LOAD_FIELD": "kw",
        "PUMP_CONTROL": "constant_speed",
        **in_memory("CONSUMERS", "PLANTS"),
    }


def test_the_report_states_the_control_and_who_is_short(tmp_path):
    for rated_bar, is_short in ((1.5, True), (5, False)):
        report = tmp_path / f"{is_short}.html"
        result = run({**street(rated_bar), "OUTPUT_REPORT": str(report)}, "simulate")
        page, consumers = report.read_text(encoding="utf-8"), result["OUTPUT_CONSUMERS"]
        (plant,) = rows(result["OUTPUT_PLANTS"])
        assert "Constant speed" in page and f"{plant['pump_m3h']:.1f}" in page
        assert ("Short of pump head" in page) == is_short
        assert [row["lack_pct"] > 0 for row in rows(consumers)] == [False, is_short]
        assert ("Load lacking" in consumers.styleManager().styles()) == is_short
