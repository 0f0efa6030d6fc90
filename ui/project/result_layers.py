"""The layers that the panel puts into the project.

What each one is stands in the project, since a change of style resets a layer's own properties.
"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsMapLayerStyle, QgsProject, QgsVectorLayer, QgsWkbTypes

from ...plugin.print_layout import add_to_legend
from ...plugin.scenario import SCOPE, entry_for
from ...plugin.styles import Styles, apply_styles
from ...plugin.translation import tr
from ..actions import ACTIONS, WITH_PRESSURES

ADOPTED = "adopted"  # a route, a plant or loads that are now the user's
_GROUP_ACTION = "heatmains/job"
_TOP_DOWN = (
    "OUTPUT_PROBLEMS",
    "OUTPUT_PLANTS",
    "OUTPUT_STATIONS",
    "OUTPUT_FITTINGS",
    "OUTPUT_NODES",
    "OUTPUT_PIPES",
    "OUTPUT_CONSUMERS",
)
_IN_LEGEND = (
    "OUTPUT_PIPES",
    "OUTPUT_CONSUMERS",
    "OUTPUT_PLANTS",
    "OUTPUT_STATIONS",
    "OUTPUT_NODES",
    "OUTPUT_FITTINGS",
    "OUTPUT_PROBLEMS",
)


def _marks(layer: Any) -> list[str]:
    """The action, the output's key, and a related layer's id; all empty for a user's layer."""
    return QgsProject.instance().readEntry(SCOPE, entry_for("results", layer), "||")[0].split("|")


def mark(layer: Any, action: str, output: str, related_id: str = "") -> None:
    entry = entry_for("results", layer)
    QgsProject.instance().writeEntry(SCOPE, entry, f"{action}|{output}|{related_id}")


def action_of(layer: Any) -> str:
    return _marks(layer)[0]


def output_of(layer: Any) -> str:
    return _marks(layer)[1]


def related_to(layer: Any) -> Any | None:
    """The input that a result's `src_fid` refers to, or what an adopted route leaves out."""
    return QgsProject.instance().mapLayer(_marks(layer)[2])


def may_be_input(layer: Any) -> bool:
    return action_of(layer) in ("", ADOPTED) and output_of(layer) != "OUTPUT_PROBLEMS"


def layers_of_action(action: str) -> list[Any]:
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if action_of(layer) == action]


def result_layer(action: str, output: str) -> Any | None:
    return next((each for each in layers_of_action(action) if output_of(each) == output), None)


def legend_layers() -> list[Any]:
    """The legend leaves out those that the map does not show."""
    layers = (result_layer(action, key) for action in WITH_PRESSURES for key in _IN_LEGEND)
    return [layer for layer in layers if layer is not None]


def file_of(layer: Any) -> Path:
    return Path(layer.source().split("|")[0])


def result_file(action: str) -> Path | None:
    return next(map(file_of, layers_of_action(action)), None)


def group_of(action: str) -> Any | None:
    def groups(parent: Any) -> list[Any]:
        return [each for group in parent.findGroups() for each in (group, *groups(group))]

    found = groups(QgsProject.instance().layerTreeRoot())
    return next((group for group in found if group.customProperty(_GROUP_ACTION) == action), None)


def disown_group(action: str, title: str) -> None:
    if (group := group_of(action)) is not None:
        group.removeCustomProperty(_GROUP_ACTION)
        group.setName(title)


def _remove(*layers: Any) -> None:
    for layer in layers:
        QgsProject.instance().removeEntry(SCOPE, entry_for("results", layer))
    if layers:
        QgsProject.instance().removeMapLayers([layer.id() for layer in layers])


def empty_group(action: str) -> None:
    _remove(*layers_of_action(action))


def remove_layers(action: str) -> None:
    empty_group(action)
    group = group_of(action)
    if group is not None and not group.children():
        group.parent().removeChildNode(group)


def show_only(shown: str | None) -> None:
    for action in (*ACTIONS, "compare"):
        if (group := group_of(action)) is not None:
            group.setItemVisibilityChecked(action == shown)
            group.setExpanded(action == shown)


def raise_group(action: str) -> None:
    """Puts the result above the user's own routes, which would hide it."""
    root, group = QgsProject.instance().layerTreeRoot(), group_of(action)
    if group is None or group.parent() is not root:
        return
    above = root.children()[: root.children().index(group)]
    for node in [node for node in above if hasattr(node, "layerId")]:
        if node.layer() is not None and action_of(node.layer()) == ADOPTED:
            root.insertChildNode(root.children().index(group) + 1, node.clone())
            root.removeChildNode(node)


def show_for_print(action: str) -> None:
    """A layout prints the map as it is, so that must show the result whose figures it quotes."""
    show_only(action)
    raise_group(action)
    pipes = result_layer(action, "OUTPUT_PIPES")
    if pipes is not None and (node := QgsProject.instance().layerTreeRoot().findLayer(pipes)):
        node.setItemVisibilityCheckedParentRecursive(True)


def show_out_of_date(action: str, is_so: bool) -> None:
    if (group := group_of(action)) is not None:
        suffix = " " + tr("(out of date)")
        name = group.name().removesuffix(suffix) + suffix * is_so
        if name != group.name():
            group.setName(name)


def add_layers(action: str, title: str, layers: Iterable[tuple[Any, str]]) -> None:
    """Each layer comes with its output's key, and goes to its place in the action's group."""
    project, group = QgsProject.instance(), group_of(action)
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, title)
        group.setCustomProperty(_GROUP_ACTION, action)
    for index, (layer, output) in enumerate(layers):
        if project.mapLayer(layer.id()) is None:
            mark(layer, action, output)
            project.addMapLayer(layer, False)
            node = group.insertLayer(min(index, len(group.children())), layer)
            node.setExpanded(output not in ("OUTPUT_NODES", "OUTPUT_FITTINGS"))
    for expanded in (False, True):  # the tree view only follows a change
        group.setExpanded(expanded)


def point_at(sources: dict[Any, str]) -> None:
    """Gives layers other sources. They keep their ids, so layouts and joins keep them too."""
    options = QgsDataProvider.ProviderOptions()
    styles = {layer: QgsMapLayerStyle() for layer in sources}
    for layer, style in styles.items():
        style.readFromLayer(layer)
        layer.removeSelection()
        # First away from the file altogether, so that QGIS drops what it has cached of it
        layer.setDataSource(f"{_geometry_name(layer)}?", layer.name(), "memory", options)
    for layer, source in sources.items():
        layer.setDataSource(source, layer.name(), "ogr", options)
        layer.reload()
        styles[layer].writeToLayer(layer)
        layer.triggerRepaint()


def _geometry_name(layer: Any) -> str:
    return QgsWkbTypes.displayString(layer.wkbType()) if layer.isValid() else "None"


def restyle(layer: Any, styles: Styles) -> None:
    """The theme on show stays, and so do styles that the user saved under other names."""
    manager, entry = layer.styleManager(), entry_for("styles", layer)
    ours = QgsProject.instance().readListEntry(SCOPE, entry)[0] or styles
    shown = manager.currentStyle()
    theirs = {n: manager.style(n) for n in manager.styles() if n not in (*ours, *styles)}
    apply_styles(layer, styles)
    for name, style in theirs.items():
        manager.addStyle(name, style)
    manager.setCurrentStyle(shown)
    QgsProject.instance().writeEntry(SCOPE, entry, list(styles))


def station_counts(results: list[dict[str, Any]]) -> list[str]:
    """The names of those numbers on stations that are worth showing for one of the results."""
    names = [name for name in ("EXCHANGERS", "BOOSTERS") if any(n.get(name) for n in results)]
    return ["ZONES"] * ("EXCHANGERS" in names) + names


def unlabel_estimates() -> None:
    """A later result names much the same problems. The marks of an estimate's own stay."""
    for layer in layers_of_action(ADOPTED):
        if output_of(layer) == "OUTPUT_PROBLEMS":
            layer.setLabelsEnabled(False)
            layer.triggerRepaint()


def load_results(action: str, title: str, algorithm: Any, parameters: dict[str, Any]) -> None:
    """Shows a finished run in the layers of the one before it, or else in new ones."""
    keys = [key for key in dict.fromkeys((*_TOP_DOWN, *algorithm.sinks)) if key in algorithm.styles]
    layers: dict[str, Any] = {key: result_layer(action, key) for key in keys}
    point_at({layer: algorithm.results[key] for key, layer in layers.items() if layer is not None})
    if "OUTPUT_STATIONS" in keys and not station_counts([algorithm.numbers]):
        keys.remove("OUTPUT_STATIONS")
    has_year = action != "design" and algorithm.settings.medium.presentation.is_circuit
    if "OUTPUT_STATES" in keys and not has_year:  # the report shows them
        keys.remove("OUTPUT_STATES")
    new = [key for key in keys if layers[key] is None]
    for key in new:
        layers[key] = QgsVectorLayer(algorithm.results[key], tr(algorithm.sinks[key][0]))
        apply_styles(layers[key], algorithm.styles[key])
    for key in keys:
        restyle(layers[key], algorithm.styles[key])
        layers[key].setReadOnly(action == "route")  # Design would not see an edit there
    unlabel_estimates()
    add_layers(action, title, [(layers[key], key) for key in keys])
    for key in keys:
        mark(layers[key], action, key, parameters.get(key.removeprefix("OUTPUT_")) or "")
    for key, layer in layers.items():  # last, since the panel then reads the other layers
        if key not in keys and layer is not None:
            _remove(layer)
    if action in WITH_PRESSURES:
        add_to_legend(QgsProject.instance(), [layers[key] for key in _IN_LEGEND if key in new])
