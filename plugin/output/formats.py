"""The file formats that can hold a result, and what is special about each."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ...engine.base.text import Text
from .failures import cannot_write

_NUMBER = re.compile(r"[+-]?[\d.,]+(e[+-]?\d+)?", re.IGNORECASE)


@dataclass(frozen=True)
class Format:
    driver: str  # as QGIS names it
    companions: tuple[str, ...] = ()  # suffixes of the files written with it; its index first
    derived: tuple[str, ...] = ()  # suffixes of files that describe the old rows, and go with them
    several_tables: bool = False
    text_bytes: int | None = None
    has_null: bool = True
    formula_starts: tuple[str, ...] = ()
    layer_options: tuple[str, ...] = ()

    def as_text(self, text: str) -> str:
        """With an apostrophe in front if a spreadsheet would take it for a formula."""
        is_formula = text.lstrip().startswith(self.formula_starts)
        return f"'{text}" if is_formula and not _NUMBER.fullmatch(text.strip()) else text


GEOPACKAGE = Format("GPKG", several_tables=True)
SHAPEFILE = Format(
    "ESRI Shapefile",
    (".shx", ".dbf", ".prj", ".cpg"),
    (".qix", ".sbn", ".sbx", ".qpj", ".idm", ".ind"),
    text_bytes=254,
)
SQLITE = Format("SQLite", several_tables=True)
CSV = Format("CSV", derived=(".csvt",), formula_starts=("=", "+", "-", "@"))
FORMATS = {
    ".gpkg": GEOPACKAGE,
    ".shp": SHAPEFILE,
    ".dbf": Format("DBF file", (".cpg",), text_bytes=254),
    ".geojson": Format("GeoJSON"),
    ".json": Format("GeoJSON"),
    ".geojsonl": Format("GeoJSONSeq"),
    ".geojsons": Format("GeoJSONSeq"),
    # Its index would reorder the rows, and take none without geometry.
    ".fgb": Format("FlatGeobuf", layer_options=("SPATIAL_INDEX=NO",)),
    ".gml": Format("GML", (".xsd",), (".gfs",), several_tables=True),
    ".kml": Format("KML", several_tables=True),
    ".sqlite": SQLITE,
    ".tab": Format(
        "MapInfo File", (".id", ".dat", ".map"), (".ind",), text_bytes=254, has_null=False
    ),
    ".mif": Format("MapInfo MIF", (".mid",), text_bytes=254, has_null=False),
    ".csv": CSV,
    ".xlsx": Format("XLSX", several_tables=True),
    ".ods": Format("ODS", several_tables=True, formula_starts=("of:=",)),
}


def format_of(path: Path) -> Format | None:
    return FORMATS.get(path.suffix.lower())


def is_sqlite(path: Path) -> bool:
    return path.suffix.lower() in (".sqlite", ".sqlite3", ".db", ".db3", ".s3db", ".spatialite")


def format_for_layer(path: Path) -> Format:
    found = format_of(path)
    if found is None:
        raise cannot_write(
            path,
            Text("this format cannot hold a result"),
            Text("Choose a name that ends in one of {suffixes}.", suffixes=", ".join(FORMATS)),
        )
    return found
