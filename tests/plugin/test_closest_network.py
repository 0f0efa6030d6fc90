"""Where no network pays, nothing may read as if the closest one did."""

from pathlib import Path

from qgis_helpers import in_memory, refusal, run, tee

from heatmains.engine.media import DECLARED
from heatmains.plugin.verdicts import verdict, verdict_severity


def at_a_loss(**more):
    given = tee()
    return {"STREETS": given.pop("PIPES"), **given, "CONNECT": "value", "TARIFF_MWH": 20, **more}


def test_a_script_is_refused_and_the_dialog_starts_from_the_closest():
    assert "The closest needs" in refusal(at_a_loss(), "plan")
    assert DECLARED["if_nothing_pays"].first_shown == "closest"


def test_the_verdict_and_the_report_say_that_the_closest_network_does_not_pay(tmp_path):
    asked = at_a_loss(IF_NOTHING_PAYS="closest", OUTPUT_REPORT=str(tmp_path / "report.html"))
    result = run({**asked, **in_memory("PIPES")}, "plan")
    assert result["NPV"] < 0 < result["NEEDED_TARIFF_MWH"] - 20
    assert verdict(result).startswith("No network was found that pays at this tariff.")
    assert verdict_severity(result) == "warning"
    report = Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    for words in ("was found that pays at this tariff.", "it does not pay", "for the least tariff"):
        assert words in report
    assert f"and needs {result['NEEDED_TARIFF_MWH']:.1f} EUR per MWh." in report
    assert verdict({**result, "DOUBTS": 1}).startswith("The input is in doubt")


def test_with_mandatory_buildings_the_verdict_does_not_call_this_network_the_closest():
    result = run({**at_a_loss(IF_NOTHING_PAYS="closest"), **in_memory("PIPES")}, "plan")
    said = verdict({**result, "NPV_BOUND": result["NPV"]})
    assert said.startswith("No network with the mandatory buildings was found that pays")
    assert "This one" not in said
