"""The panel's verdict and list, where one fault of the input makes many problems."""

from panel_helpers import enter
from qgis_helpers import layer, tee


def titles(panel):
    tree = panel.result.problems.tree
    return [tree.topLevelItem(index).text(0) for index in range(tree.topLevelItemCount())]


def test_the_cause_leads_and_a_title_counts_what_is_not_listed(project, panel, press):
    near = [(f"Point({5 * n} 0)", 20_000 + n) for n in range(1, 41)]
    far = [(f"Point({n} 900)", 20_000) for n in range(130)]
    given = {**tee(), "CONSUMERS": layer("Point", "houses", "kw:double", *near, *far)}
    for key in ("PIPES", "CONSUMERS", "PLANT"):
        enter(panel, key, project.addMapLayer(given[key]))
    panel.form.put({"LOAD_FIELD": "kw", "LOAD_UNIT": "kW"})
    for action in ("inspect", "design"):
        press(action)
        assert titles(panel)[:2] == ["Probably a wrong unit (1)", "Most consumers out of reach (1)"]
        assert "Not connected (130)" in titles(panel)
        assert "Check the loads first" in panel.result.verdict.text()
