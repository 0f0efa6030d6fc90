"""An output into PostGIS or another server, through QGIS's own connections and logins."""

from __future__ import annotations

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsFeatureSink,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayerExporter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...engine.base.progress import Progress
from ...engine.base.text import Text
from ..compat import python_value
from .database_table import DatabaseTable, Occupant, Swap, free_column, is_queried
from .failures import OTHER_NAME, cannot_write
from .features import ResultFeatures
from .places import DatabaseSource
from .sql import named, quoted, select

# Never reword or translate it. It names the table, so that a renamed result is the user's.
_MARK = "HeatMains result. A run that names the table {} replaces it."
_LONGEST_NAME = 63  # bytes; PostgreSQL cuts a longer one short
_LOCK_WAIT = "10s"  # longer than a map takes to draw, shorter than a colleague's edit session
_ASK_FOR_RIGHTS = Text("Choose another schema or name, or ask the database's administrator.")
_VIEWS_ON = """WITH RECURSIVE reader(id) AS (
    SELECT to_regclass({table})::oid
    UNION
    SELECT ev_class FROM reader
    JOIN pg_depend ON refobjid = id AND classid = 'pg_rewrite'::regclass
    JOIN pg_rewrite ON pg_rewrite.oid = objid
) SELECT nspname::text, relname::text FROM reader
JOIN pg_class ON pg_class.oid = id JOIN pg_namespace ON pg_namespace.oid = relnamespace"""


def table_on_server(provider: str, uri: QgsDataSourceUri) -> DatabaseTable:
    return (PostgisTable if provider == "postgres" else ServerTable)(provider, uri)


@contextmanager
def _connected(provider: str, uri: str) -> Iterator[Any]:
    metadata = QgsProviderRegistry.instance().providerMetadata(provider)
    if metadata is None:
        raise RuntimeError(provider)
    try:
        yield metadata.createConnection(uri, {})
    except (QgsProviderConnectionException, QgsException) as error:
        # The server's own words come after the whole statement.
        raise RuntimeError(str(error).rpartition("ERROR:")[2]) from None


class ServerTable(DatabaseTable):
    """On any server, as far as QGIS goes for all of them: it marks no table, so replaces none."""

    is_on_server = True

    def __init__(self, provider: str, uri: QgsDataSourceUri) -> None:
        self._provider, self._uri, self._staged = provider, uri, ""
        self.schema, self.name = uri.schema(), uri.table()
        parts = (uri.database() or uri.service(), self.schema, self.name)
        self.label = ".".join(filter(None, parts))

    def _connection(self) -> Any:
        return _connected(self._provider, self._uri.uri(False))

    def connect(self) -> None:
        self.identity = self._uri.connectionInfo(False), f"{self.schema}.{self.name}".lower()

    def occupant(self) -> Occupant | None:
        with self._connection() as connection:
            names = {table.tableName().lower() for table in connection.tables(self.schema)}
        return Occupant(is_marked=False, columns=()) if self.name.lower() in names else None

    def is_read_by(self, source: DatabaseSource) -> bool:
        uri = QgsDataSourceUri(source.uri)
        there = (source.provider, uri.database(), uri.schema(), source.table)
        return there == (self._provider, self._uri.database(), self.schema, self.name)

    def _write_aside(self, features: ResultFeatures, context: Any, progress: Progress) -> str:
        self._staged = f"heatmains_{secrets.token_hex(6)}"
        self._key = free_column(self._uri.keyColumn() or "id", features)
        has_geometry = features.wkb_type != QgsWkbTypes.Type.NoGeometry
        geometry = free_column(self._uri.geometryColumn() or "geom", features) * has_geometry
        uri = QgsDataSourceUri(self._uri)
        uri.setDataSource(self.schema, self._staged, geometry, "", self._key)
        exporter = QgsVectorLayerExporter(
            uri.uri(False), self._provider, features.fields, features.wkb_type, features.crs,
            False, {}, QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )  # fmt: skip
        try:
            if exporter.errorMessage() or not (
                features.write(exporter, progress) and exporter.flushBuffer()
            ):
                raise RuntimeError(exporter.errorMessage())
        finally:
            sip.delete(exporter)  # which also makes the spatial index
        uri.setDataSource(self.schema, self.name, geometry, "", self._key)
        uri.setWkbType(features.wkb_type)
        uri.setSrid("")
        return f"{self._provider}://{uri.uri(False)}"

    @contextmanager
    def swapping(self, tables: Sequence[Any], progress: Progress) -> Iterator[Swap]:
        def swap() -> None:
            for table in tables:
                with table._connection() as connection:
                    connection.renameVectorTable(table.schema, table._staged, table.name)
                table._staged = ""

        yield swap

    def discard(self) -> None:
        if self._staged:
            with suppress(RuntimeError), self._connection() as connection:
                connection.dropVectorTable(self.schema, self._staged)


def _run(uri: str, statement: str) -> list[list[Any]]:
    with _connected("postgres", uri) as connection:
        return [list(map(python_value, row)) for row in connection.executeSql(statement)]


def _database_behind(uri: str) -> str:
    """One server has many names, but only one moment at which it was started."""
    started = "extract(epoch FROM pg_postmaster_start_time())"
    return str(_run(uri, f"SELECT {started} || ' ' || current_database()")[0][0])


def is_postgis_view(source: str) -> bool:
    """QGIS offers its owner to add fields, which the server then refuses."""
    table = QgsDataSourceUri(source).quotedTablename()
    is_view = f"oid = to_regclass({quoted(table)}) AND relkind IN ('v', 'm')"
    with suppress(RuntimeError):
        return bool(select(partial(_run, source), "1", "pg_class", is_view))
    return False


class PostgisTable(ServerTable):
    """Its mark is the table's comment."""

    def _run(self, statement: str) -> list[list[Any]]:
        return _run(self._uri.uri(False), statement)

    def _in_schema(self, name: str) -> str:
        return f"{named(self.schema)}.{named(name)}"

    def _is(self, column: str, name: str) -> str:
        return f"{column} = to_regclass({quoted(self._in_schema(name))})"

    def connect(self) -> None:
        database = _database_behind(self._uri.uri(False))
        self.schema = self.schema or self._run("SELECT current_schema()::text")[0][0] or "public"
        self.identity = database, self._in_schema(self.name)

    def _columns(self, name: str) -> list[list[str]]:
        """The name and the type of each."""
        condition = f"{self._is('attrelid', name)} AND attnum > 0 AND NOT attisdropped"
        wanted = "attname::text, format_type(atttypid, atttypmod)"
        return sorted(select(self._run, wanted, "pg_attribute", condition))

    def occupant(self) -> Occupant | None:
        wanted = "relkind::text, obj_description(oid, 'pg_class')"
        for kind, comment in select(self._run, wanted, "pg_class", self._is("oid", self.name)):
            columns = [name for name, _ in self._columns(self.name)] if kind == "r" else []
            is_key = f"{self._is('conrelid', self.name)} AND contype = 'p'"
            return Occupant(
                is_marked=kind == "r" and _MARK.format(self.name) in (comment or ""),
                columns=columns,
                may_be_of_version_0_1=not comment
                and bool(select(self._run, "1", "pg_constraint", is_key)),
            )
        return None

    def _readers(self) -> list[list[str]]:
        """The schema and the name of the table, and of each view that is built on it."""
        return self._run(_VIEWS_ON.format(table=quoted(self._in_schema(self.name))))

    def is_read_by(self, source: DatabaseSource) -> bool:
        if source.provider != "postgres":
            return False
        readers, schema = self._readers(), QgsDataSourceUri(source.uri).schema()
        is_named = any(
            source.table == f"{its}.{name}" or (source.table == name and schema in ("", its))
            for its, name in readers
        )
        may_read = is_named or is_queried(source, [name for _, name in readers])
        return may_read and _database_behind(source.uri) == self.identity[0]

    def check(self) -> None:
        if len(self.name.encode()) > _LONGEST_NAME:
            raise cannot_write(self.label, Text("its name is too long"), OTHER_NAME)
        super().check()
        may_create = (
            f"nspname = {quoted(self.schema)} AND has_schema_privilege(oid, 'CREATE') "
            "AND current_setting('transaction_read_only') = 'off'"
        )
        is_anothers = f"{self._is('oid', self.name)} AND NOT pg_has_role(relowner, 'USAGE')"
        if not select(self._run, "1", "pg_extension", "extname = 'postgis'"):
            reason = Text("the database has no PostGIS")
        elif not select(self._run, "1", "pg_namespace", may_create):
            reason = Text("its schema does not exist, or you may not create tables there")
        elif select(self._run, "1", "pg_class", is_anothers):
            reason = Text("it is another user's result")
        else:
            return
        raise cannot_write(self.label, reason, _ASK_FOR_RIGHTS)

    def _replacing(self) -> list[str]:
        """Never with CASCADE: what the user has built on the table would go with it."""
        there = self.occupant()
        self.check_occupant(there)  # the calculation took its time
        table, staged = self._in_schema(self.name), self._in_schema(self._staged)
        columns = self._columns(self._staged)
        if (
            there and there.is_marked and columns == self._columns(self.name)
        ):  # its views and grants stay
            names = ", ".join(named(name) for name, _ in columns if name != self._key)
            rows = " ".join(("SELECT", names, "FROM", staged, "ORDER BY", named(self._key)))
            return [
                f"TRUNCATE ONLY {table} RESTART IDENTITY",
                " ".join(("INSERT INTO", table, f"({names})", rows)),
                f"DROP TABLE {staged}",
            ]
        if views := [each[1] for each in self._readers() if each != [self.schema, self.name]]:
            raise cannot_write(
                self.label,
                Text("its columns would change, and the view “{name}” needs them", name=views[0]),
                OTHER_NAME,
            )
        return [
            *([f"DROP TABLE {table}"] if there else []),
            f"ALTER TABLE {staged} RENAME TO {named(self.name)}",
            f"COMMENT ON TABLE {table} IS {quoted(_MARK.format(self.name))}",
        ]

    @contextmanager
    def swapping(self, tables: Sequence[Any], progress: Progress) -> Iterator[Swap]:
        statements = [f"SET LOCAL lock_timeout = '{_LOCK_WAIT}'"]
        statements += [statement for table in tables for statement in table._replacing()]

        def swap() -> None:
            self._run("; ".join(statements))  # sent together, they are one transaction
            for table in tables:
                table._staged = ""

        yield swap

    def discard(self) -> None:
        if self._staged:
            with suppress(RuntimeError):
                self._run(f"DROP TABLE IF EXISTS {self._in_schema(self._staged)}")
