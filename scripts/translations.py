"""Brings i18n/*.ts up to date with the source. Translate the new entries with Qt Linguist."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

from heatmains.engine.findings.finding import KINDS
from heatmains.engine.media import DECLARED, DECLARED_FIELDS
from heatmains.engine.media.words import PLANT

_MARKERS = ("tr", "N_", "Text")
PLANT_PLACEHOLDER = "{Plant}"  # plugin/translation.py fills it in


def source_files() -> list[Path]:
    return sorted(
        path for part in ("engine", "plugin", "ui") for path in (ROOT / part).rglob("*.py")
    )


def wanted() -> list[str]:
    """Every string that a user may see."""
    strings = [text for setting in DECLARED.values() for text in (setting.label, setting.help)]
    strings += [field.label for field in DECLARED_FIELDS.values()]
    strings += [text for kind in KINDS for text in (kind.problem, kind.remedy)]
    for path in source_files():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in _MARKERS:
                strings += [str(a.value) for a in node.args[:1] if isinstance(a, ast.Constant)]
    return sorted(set(strings) - {""})


def translated(path: Path) -> dict[str, str]:
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def _for_any_medium(text: str, known: dict[str, str]) -> str:
    """A translator may write hot water's word for the plant. It becomes the placeholder."""
    translation, plant = known.get(text, ""), known.get(PLANT)
    return translation.replace(plant, PLANT_PLACEHOLDER) if plant and text != PLANT else translation


def write(path: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "HeatMains"
    for text in wanted():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = _for_any_medium(text, known)
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8")


if __name__ == "__main__":
    for file in (ROOT / "i18n").glob("*.ts"):
        write(file, translated(file))
