"""Numbers such as 25.000, which QGIS reads from delimited text as 25 whatever was meant."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass
from itertools import chain
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.base.numbers import MARKS, decimal_mark_of, read_numbers
from ..engine.base.progress import Progress
from .compat import python_value

_COULD_BE_THOUSANDS = re.compile(r"\s*[+-]?[1-9]\d{0,2}[.,]\d{3}\s*")
# What would make the second reading other than all rows, as text.
_DROPPED_OPTIONS = (
    "detectTypes field subset geomType xField yField zField mField wktField spatialIndex watchFile"
)
_ROWS_PER_REPORT = 5000


@dataclass(frozen=True)
class DelimitedText:
    """A text file from which a layer has numeric fields: its own, or joined ones."""

    uri: str  # that reads every cell as text
    names: dict[str, str]  # the layer's field for each numeric column of the file
    indexes: dict[str, int]  # of the layer's fields
    coordinates: list[str]
    declared_mark: str | None
    is_comma_separated: bool
    key: tuple[str, int] | None  # of a join: the file's column, and the index of the layer's field

    @classmethod
    def behind(cls, layer: QgsVectorLayer) -> list[DelimitedText]:
        found = [cls._of(layer, layer, None)]
        found += [cls._of(layer, join.joinLayer(), join) for join in layer.vectorJoins()]
        return [each for each in found if each and each.names]

    @classmethod
    def _of(cls, layer: QgsVectorLayer, table: Any, join: Any) -> DelimitedText | None:
        if table is None or table.providerType() != "delimitedtext":
            return None
        url = QUrl.fromEncoded(table.source().encode())
        options = QUrlQuery(url)

        def option(name: str) -> str:
            return options.queryItemValue(name, QUrl.ComponentFormattingOption.FullyDecoded)

        coordinates = [option(f"{axis}Field") for axis in "xyz"]
        declared_mark = option("decimalPoint") or None
        is_comma_separated = option("type") in ("", "csv") and option("delimiter") in ("", ",")
        for name in _DROPPED_OPTIONS.split():
            options.removeAllQueryItems(name)
        options.addQueryItem("detectTypes", "no")
        options.addQueryItem("geomType", "none")
        url.setQuery(options)
        indexes = {name: index for index, name in enumerate(layer.fields().names())}
        numeric = [field for field in table.dataProvider().fields() if field.isNumeric()]
        names = {f.name(): join.prefixedFieldName(f) if join else f.name() for f in numeric}
        key = join and (join.joinFieldName(), indexes.get(join.targetFieldName(), -1))
        return cls(
            bytes(url.toEncoded()).decode(),
            {column: name for column, name in names.items() if name in indexes},
            indexes,
            coordinates,
            declared_mark,
            is_comma_separated,
            key,
        )

    def misread(
        self, fids: list[int], rows: list[list[Any]], decimal_mark: str, progress: Progress
    ) -> dict[str, list[Any]]:
        """The right cells of each field that QGIS may have misread: text where nothing tells."""
        mark = MARKS[decimal_mark] or self.declared_mark
        if mark is None and self.is_comma_separated:
            return {}
        texts = self._read(progress)
        keys = [_key(row[self.key[1]]) for row in rows] if self.key else fids
        doubtful = {
            column: cells
            for column, cells in texts.items()
            if column not in self.coordinates
            and any(map(_COULD_BE_THOUSANDS.fullmatch, cells.values()))
        }
        if doubtful and mark is None:
            mark = decimal_mark_of(chain.from_iterable(c.values() for c in texts.values()))
        corrected = {}
        for column, cells in doubtful.items():
            name = self.names[column]
            meant = _meant(cells.values(), mark)
            if any(isinstance(cell, str) for cell in meant.values()):
                meant = {text: text for text in cells.values()}  # for the engine to name
            typed = [python_value(row[self.indexes[name]]) for row in rows]
            # A cell that is empty in the layer was not joined.
            right = [
                None if cell is None else meant.get(cells.get(key, ""), cell)
                for key, cell in zip(keys, typed)
            ]
            if right != typed:
                corrected[name] = right
        return corrected

    def _read(self, progress: Progress) -> dict[str, dict[Any, str]]:
        """Each numeric column's texts, by feature id or by the join's key."""
        table = QgsVectorLayer(self.uri, "text", "delimitedtext")
        present = table.fields().names()
        texts: dict[str, dict[Any, str]] = {name: {} for name in self.names if name in present}
        with closing(table.getFeatures()) as features:
            for count, feature in enumerate(features):
                if count % _ROWS_PER_REPORT == 0:
                    progress.at(1)
                key = _key(feature[self.key[0]]) if self.key else feature.id()
                for name, cells in texts.items():
                    if isinstance(cell := feature[name], str):
                        cells.setdefault(key, cell)
        return texts


def _key(value: Any) -> Any:
    """The same for 7, 7.0 and “007”, since one side of a join may have been read as a number."""
    try:
        return float(python_value(value))
    except (TypeError, ValueError):
        return str(value)


def _meant(texts: Iterable[str], mark: str | None) -> dict[str, Any]:
    distinct = list(set(texts))
    values = read_numbers(distinct, mark=mark).values.tolist()
    return {
        text: text if math.isnan(value) else value
        for text, value in zip(distinct, values)
        if _COULD_BE_THOUSANDS.fullmatch(text)
    }
