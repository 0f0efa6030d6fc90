"""The algorithms that give the buildings back, with their own geometries."""

from __future__ import annotations

from typing import Any, Callable

from ...engine.base.progress import Progress
from ...engine.results.table import Table
from .on_layers import LayerAlgorithm


class BuildingsAlgorithm(LayerAlgorithm):
    def compute(
        self, context: Any, feedback: Any, progress: Progress
    ) -> tuple[dict[str, Any], Callable[[str], Table]]:
        numbers, table_for = super().compute(context, feedback, progress)
        given = {role: snapshot.geometries for role, snapshot in self.snapshots.items()}

        def with_its_geometries(key: str) -> Table:
            """The writers take them in order, and not every feature has a row."""
            table = table_for(key)
            if table.like and table.points is None and table.input_row is not None:
                rows = table.input_row.tolist()
                self.snapshots[table.like].geometries = [given[table.like][row] for row in rows]
            return table

        return numbers, with_its_geometries
