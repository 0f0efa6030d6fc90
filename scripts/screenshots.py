"""Takes the tutorial's pictures in a real QGIS window.

Usage: xvfb-run -s "-screen 0 1600x1000x24" python3 scripts/screenshots.py [folder [language]]

Any other folder than the tutorial's also gets the search, the groups and the toolbox dialog.
"""

from __future__ import annotations

import sys
import time
from pathlib import Path

from checkout import ROOT
from desktop import run_inside_qgis, wait_until

_TUTORIAL = ROOT / "docs" / "images"
_SYSTEM_BARS = 70  # pixels of a screen that the title bar and the task bar take


def take_pictures(folder: Path) -> None:
    import processing  # type: ignore[import-not-found]
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtWidgets import QDockWidget, QGroupBox, QScrollArea, QToolBar
    from qgis.utils import iface, plugins

    is_review = folder != _TUTORIAL
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    screen = window.screen().size()
    window.setGeometry(0, 0, min(1500, screen.width()), min(860, screen.height() - _SYSTEM_BARS))
    for part in (*window.findChildren(QDockWidget), *window.findChildren(QToolBar)):
        if part.parent() is window:
            part.setVisible(part.objectName() in ("Layers", "mMapNavToolBar", "mPluginToolBar"))
    plugins["heatmains"].action.trigger()
    panel = plugins["heatmains"].panel
    layers = window.findChild(QDockWidget, "Layers")
    widths = [230, 470 if screen.width() > 1500 else 410]
    window.resizeDocks([layers, panel], widths, Qt.Orientation.Horizontal)

    def settle() -> None:
        soon = time.time() + 1
        wait_until(lambda: time.time() > soon and not (panel.runner.busy or canvas.isDrawing()))

    def picture(name: str) -> None:
        settle()
        settle()
        iface.messageBar().clearWidgets()
        window.grab().save(str(folder / f"{name}.png"))

    settle()
    panel.buttons["sample"].click()
    picture("input")
    if is_review:
        panel.form.put({"PRICE_FOAM": 5.0, "REGULATION": "constant_flow"})
        panel.form.search.setText("PRICE_F")
        picture("search")
        panel.form.search.clear()
        settle()
        panel.form.area.ensureWidgetVisible(panel.form.rows["CATALOGUE"])
        picture("groups")
        panel.form.put({"PRICE_FOAM": 0.0, "REGULATION": "constant_supply"})
    panel.buttons["design"].click()
    picture("result")
    panel.tabs.setCurrentWidget(panel.profile)
    settle()
    panel.profile.mark(700)
    picture("profile")

    panel.profile.mark(None)
    panel.tabs.setCurrentWidget(panel.scenarios)
    for name, changes in (("80/50", {}), ("70/50", {"SUPPLY_TEMP_C": 70})):
        panel.form.put(changes)
        panel.scenarios.name.setText(name)
        panel.scenarios.keep()
    panel.scenarios.compare_buttons["design"].click()
    picture("scenarios")

    panel.form.put({"SUPPLY_TEMP_C": 80, "MAX_PRESSURE_BAR": 7})
    panel.buttons["design"].click()
    settle()
    extent, problems = canvas.extent(), panel.result.problems.tree
    problems.setCurrentItem(problems.topLevelItem(0).child(0))
    canvas.setExtent(extent)
    canvas.refresh()
    was_folded = panel.result.engineering.isCollapsed()
    panel.result.engineering.setCollapsed(True)
    picture("problems")
    panel.result.engineering.setCollapsed(was_folded)

    panel.result.remedy.click()
    picture("stations")

    panel.form.put({"MAX_PRESSURE_BAR": 16, "PLACE_STATIONS": "none"})
    panel.buttons["design"].click()
    settle()
    for choice in ("copy", "shut"):
        panel.map_tools.choices[choice].trigger()
        settle()
    mains = panel.form.layer("DESIGN_COPY").getFeatures("role = 'main' AND dn = 65")
    main = max((each.geometry() for each in mains), key=lambda line: line.length())
    middle = main.interpolate(main.length() / 2).asPoint()
    panel.map_tools.tool.canvasClicked.emit(middle, Qt.MouseButton.LeftButton)
    picture("simulation")

    if is_review:
        dialog = processing.createAlgorithmDialog("heatmains:plan")
        dialog.show()
        advanced = dialog.findChild(QGroupBox, "grpAdvanced")
        advanced.setProperty("collapsed", False)
        settle()
        dialog.mainWidget().findChild(QScrollArea).verticalScrollBar().setValue(advanced.y() + 900)
        dialog.grab().save(str(folder / "toolbox.png"))


if __name__ == "__main__":
    target = Path(sys.argv[1]).resolve() if sys.argv[1:] else _TUTORIAL
    target.mkdir(parents=True, exist_ok=True)
    code, log = run_inside_qgis(
        Path(__file__).resolve(), str(target), language=[*sys.argv[2:], "en"][0]
    )
    print(log)
    sys.exit(code)
elif __name__ == "__inside_qgis__":
    take_pictures(Path(sys.argv[1]))
