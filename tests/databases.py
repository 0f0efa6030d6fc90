"""A PostGIS server of the tests' own, SpatiaLite files, and layers in either."""

import os
import pwd
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import uuid
from contextlib import closing, contextmanager
from itertools import count
from pathlib import Path

import psycopg2
from osgeo import ogr
from qgis.core import QgsVectorLayer, QgsWkbTypes

from heatmains.plugin.compat import python_value
from heatmains.plugin.output.datasets import execute

PASSWORD = "s3same 0pen"  # with a space, so that hiding its first word is not enough
KEYS = ("integer", "bigint", "uuid")
_COLUMN_TYPES = {"double": "double precision", "string": "text"}
_numbers = count(1)


def _programs():
    found = sorted(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda p: float(p.parts[4])
    )
    assert found, "PostgreSQL is not installed. Run scripts/setup dev."
    return found[-1].parent


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def postgis_server():
    """Gives the port. The cluster listens only on loopback, and is thrown away."""
    # PostgreSQL refuses to run as root, and its own user cannot enter pytest's folders.
    folder = Path(tempfile.mkdtemp(prefix="heatmains-postgis-", dir="/tmp"))
    how = {"cwd": folder, "env": {"LC_ALL": "C"}, "stderr": subprocess.STDOUT}
    if os.geteuid() == 0:
        user = pwd.getpwnam("postgres")
        os.chown(folder, user.pw_uid, user.pw_gid)
        how.update(user=user.pw_uid, group=user.pw_gid, extra_groups=[])
    server = None
    try:
        (folder / "password").write_text(PASSWORD)
        (folder / "password").chmod(0o644)
        options = "-D data -U admin --pwfile=password -A password -E UTF8 --no-locale --no-sync"
        made = subprocess.run(
            [_programs() / "initdb", *options.split()], stdout=subprocess.PIPE, text=True, **how
        )
        assert made.returncode == 0, made.stdout
        for _ in range(3):  # another process may take the port first
            port = _free_port()
            options = f"-D data -h 127.0.0.1 -p {port} -F --unix_socket_directories= --jit=off"
            with (folder / "log").open("w") as log:
                # It ends with the tests, even if they crash.
                command = ["/usr/bin/setpriv", "--pdeathsig=QUIT", _programs() / "postgres"]
                command += options.split()
                server = subprocess.Popen(command, stdout=log, **how)
            if _comes_up(server, folder / "log"):
                break
        else:
            raise AssertionError((folder / "log").read_text())
        Postgis(port, "template1").sql("CREATE EXTENSION postgis")
        for role in ("planner", "editor"):
            Postgis(port, "postgres").sql(f"CREATE ROLE {role} LOGIN PASSWORD '{PASSWORD}'")
        yield port
    finally:
        if server:
            server.send_signal(signal.SIGQUIT)  # does not wait for QGIS's connections
            server.wait()
        shutil.rmtree(folder)


def _comes_up(server, log):
    while server.poll() is None:
        if "ready to accept connections" in log.read_text():
            return True
        time.sleep(0.05)
    return False


class _Database:
    def layer(self, table, **how):
        opened = QgsVectorLayer(self.source(table, **how), table, self.provider)
        assert opened.isValid()
        return opened

    def output(self, table, **how):
        """As “Save to Database Table” writes it."""
        return f"{self.provider}://{self.source(table, **how)}"

    def store(self, source, table, key="integer"):
        """Copies a layer into a new table, whose keys fall from row to row, and opens that."""
        fields, srid = source.fields(), source.crs().postgisSrid()
        columns = [
            f'"{f.name()}" {_COLUMN_TYPES.get(f.typeName().lower(), "bigint")}' for f in fields
        ]
        shape = QgsWkbTypes.displayString(source.wkbType()).upper()
        rows = []
        for number, feature in enumerate(source.getFeatures()):
            keys = {
                "integer": 9000 - number,
                "bigint": 2**53 + 9000 - number,
                "uuid": str(uuid.UUID(int=2**127 - number)),
            }
            cells = map(_literal, (keys[key], *map(python_value, feature.attributes())))
            geometry = f"ST_GeomFromText('{feature.geometry().asWkt()}', {srid})"
            rows.append(f"({', '.join((*cells, geometry))})")
        self.sql(
            f"CREATE TABLE {table} ({', '.join((f'id {self.types[key]} PRIMARY KEY', *columns))})",
            f"SELECT AddGeometryColumn('{table}', 'geom', {srid}, '{shape}', 2)",
            f"INSERT INTO {table} VALUES {', '.join(rows)}",
        )
        return self.layer(table)

    def reverse(self, table):
        """Puts the rows in the opposite order, as an update or a restore may."""
        order = "ctid" if self.provider == "postgres" else "rowid"
        self.sql(
            f"CREATE TABLE aside AS SELECT * FROM {table} ORDER BY {order} DESC",
            f"DELETE FROM {table}",
            f"INSERT INTO {table} SELECT * FROM aside",
            "DROP TABLE aside",
        )

    def contents(self):
        return {name: self.sql(f'SELECT * FROM "{name}" ORDER BY 1') for name in self.tables()}


def _literal(cell):
    return "NULL" if cell is None else "'" + str(cell).replace("'", "''") + "'"


class Postgis(_Database):
    provider, types = "postgres", {key: key for key in KEYS}

    def __init__(self, port, name, user="admin"):
        self.port, self.name, self.user = port, name, user

    @classmethod
    def new(cls, port):
        """An empty database of the planner's, who is no superuser."""
        name = f"town{next(_numbers)}"
        cls(port, "postgres").sql(f"CREATE DATABASE {name} OWNER planner STRATEGY file_copy")
        return cls(port, name, "planner")

    def drop(self):
        Postgis(self.port, "postgres").sql(f"DROP DATABASE {self.name} WITH (FORCE)")

    def connect(self):
        return psycopg2.connect(
            host="127.0.0.1", port=self.port, dbname=self.name, user=self.user, password=PASSWORD
        )

    def sql(self, *statements):
        """The rows of the last statement."""
        with closing(self.connect()) as connection:
            connection.autocommit, cursor = True, connection.cursor()
            for statement in statements:
                cursor.execute(statement)
            return cursor.fetchall() if cursor.description else []

    def source(self, table, user=None, respelled=False, schema="public"):
        host = "localhost" if respelled else "127.0.0.1"
        return (
            f"dbname='{self.name}' host={host} port={self.port} user='{user or self.user}' "
            f"password='{PASSWORD}' sslmode=disable "
            f'table="{schema}"."{table}" (geom)'
        )

    def tables(self):
        listed = self.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
        return {name for (name,) in listed} - {"spatial_ref_sys"}


class Spatialite(_Database):
    provider, types = "spatialite", {"integer": "integer", "bigint": "bigint", "uuid": "text"}

    def __init__(self, path):
        self.path = path
        options = ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]
        ogr.GetDriverByName("SQLite").CreateDataSource(str(path), options)
        self.sql("SELECT InsertEpsgSrid(25832)")
        self._of_spatialite = set()
        self._of_spatialite = self.tables()

    def sql(self, *statements):
        data = ogr.Open(str(self.path), update=True)
        return [execute(data, statement) for statement in statements][-1]

    def source(self, table, respelled=False):
        path = self.path
        if respelled:
            path = path.with_name("link.sqlite")
            if not path.exists():
                path.symlink_to(self.path)
        return f"dbname='{path}' table=\"{table.upper() if respelled else table}\" (geom)"

    def tables(self):
        listed = self.sql("SELECT name FROM sqlite_master WHERE type = 'table'")
        return {name for (name,) in listed if not name.startswith("idx_")} - self._of_spatialite
