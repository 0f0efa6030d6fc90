"""Which of an input's columns come along into a result, and under which names."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..media import MEDIA
from ..results.fields import TABLE_FIELDS
from ..results.marks import MARK_FIELDS
from ..results.table import Table

# A layer with all the fields of one of these sets is an earlier result.
_EARLIER_RESULTS = (
    ({"pipe_id", "src_fid", "from_node", "to_node"}, ("pipes", "route_pipes")),
    ({"src_fid", "node_id", "load_kw", "status"}, ("consumers", "route_consumers", "households")),
)
_EARLIER_ESTIMATE = {"floor_m2", "heat_mwh_a", "peak_kw", "floor_from", "heat_from", "peak_from"}
_STILL_READ = {"exist_dn", "lay_factor", "routed"}  # so that a result can be designed again
_OF_SOME_RUNS = re.compile(r"share_\d+|feed_kw|spare_kw|limit_pipe|limit_by|cut_kw|lack_pct")
_KEPT_BY_FORMATS = {"fid", "geom"}


def carried_columns(table: Table, input_names: Iterable[str]) -> dict[str, str]:
    """The input's columns that come along, and their names in the table.

    Those of an earlier result are replaced. Others that clash get the prefix `in_`.
    """
    names = list(input_names) if table.input_row is not None else []
    replaced = _of_an_earlier_result(table, {name.lower() for name in names})
    names = [name for name in names if name.lower() not in replaced]
    taken, renamed = {field.name for field in table.fields} | _KEPT_BY_FORMATS, {}
    for name in names:
        new = name
        while new.lower() in taken or (new != name and new.lower() in map(str.lower, names)):
            new = "in_" + new
        taken.add(new.lower())
        renamed[name] = new
    return renamed


def _of_an_earlier_result(table: Table, present: set[str]) -> set[str]:
    """It may have been of any medium."""
    own = {field.name for field in table.fields}
    media = [*MEDIA.values(), *filter(None, [table.medium])]
    replaced: set[str] = set()
    for signature, tables in _EARLIER_RESULTS:
        if signature <= present:
            listed = [TABLE_FIELDS[name] for name in tables]
            listed += [medium.table_fields.get(tables[0], "") for medium in media]
            replaced = {"fid", *MARK_FIELDS, *" ".join(listed).split()}
            replaced |= set(filter(_OF_SOME_RUNS.fullmatch, present))
            replaced -= _STILL_READ - own
    if table.name == "buildings" and present >= _EARLIER_ESTIMATE:  # a design keeps these marks
        replaced |= {"fid", *own}
    return replaced
