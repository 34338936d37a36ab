"""Loads the SQL extensions that come with the package."""

import ctypes
import os
import sys
import threading
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from ._errors import EpactError
from ._library import NATIVE

if TYPE_CHECKING:
    import sqlite3

_Connection = TypeVar("_Connection")

_FILES = {
    "sqlite": "epact.dylib" if sys.platform == "darwin" else "epact.so",
    "duckdb": "epact.duckdb_extension",
}
# SQLITE_DBCONFIG_ENABLE_LOAD_EXTENSION, which Python names only from 3.12.
_LOADING_IS_ENABLED = 1005
# One thread must not cancel the automatic extension while another is connecting.
_AUTOMATIC_LOADING = threading.Lock()


def extension_path(database: Literal["sqlite", "duckdb"]) -> Path:
    """The extension's file, for a database's own shell or a driver that `load` does not know."""
    if database not in _FILES:
        raise EpactError(f"the database must be 'sqlite' or 'duckdb', not {database!r}")
    path = Path(str(NATIVE / _FILES[database]))
    if not path.is_file():
        raise EpactError(
            f"this copy of epact was built without its {database} extension, whose headers were"
            " missing (for SQLite, install libsqlite3-dev): add them, and install epact again",
            "unsupported",
        )
    return path


def load(connection: _Connection) -> _Connection:
    """Adds Epact's SQL functions to a sqlite3, APSW or DuckDB connection, and returns it."""
    packages = {kind.__module__.lstrip("_").partition(".")[0] for kind in type(connection).__mro__}
    if "duckdb" in packages:
        _load_into_duckdb(connection)
    elif any("sqlite" in name or name in ("apsw", "sqlean", "sqlcipher3") for name in packages):
        _load_into_sqlite(connection)
    else:
        kind = type(connection).__name__
        raise TypeError(f"expected a sqlite3 or DuckDB connection, not {kind}")
    return connection


def _load_into_duckdb(connection: Any) -> None:
    if not hasattr(connection, "load_extension"):
        raise TypeError(f"expected a connection, not {type(connection).__name__}")
    needed = ("allow_unsigned_extensions", "enable_external_access")
    settings = ", ".join(f"current_setting('{name}')" for name in needed)
    if not all(connection.execute(f"SELECT {settings}").fetchall()[0]):
        raise EpactError(
            "this DuckDB connection forbids loading Epact, which is not signed. Open it with"
            ' duckdb.connect(config={"allow_unsigned_extensions": True}), and leave'
            " enable_external_access on until Epact is loaded",
            "unsupported",
        )
    connection.load_extension(str(extension_path("duckdb")))


def _load_into_sqlite(connection: Any) -> None:
    if not hasattr(connection, "cursor"):
        raise TypeError(f"expected a connection, not {type(connection).__name__}")
    if not hasattr(connection, "enable_load_extension"):
        raise EpactError(
            "this Python's sqlite3 was built without extension loading, so an open connection"
            " cannot take Epact. Open the database with epact.connect_sqlite(path) instead",
            "unsupported",
        )
    was_enabled = hasattr(connection, "getconfig") and connection.getconfig(_LOADING_IS_ENABLED)
    connection.enable_load_extension(True)
    try:
        connection.load_extension(str(extension_path("sqlite")))
    finally:
        # While this is on, any SQL can load a library.
        connection.enable_load_extension(was_enabled)


def connect_sqlite(database: str | os.PathLike[str], **options: Any) -> "sqlite3.Connection":
    """Like `sqlite3.connect`, with Epact loaded, even in a Python that lacks `load_extension`."""
    import _sqlite3
    import sqlite3

    def connect() -> sqlite3.Connection:
        return cast(sqlite3.Connection, sqlite3.connect(database, **options))

    if hasattr(sqlite3.Connection, "enable_load_extension"):
        return load(connect())

    # SQLite itself can still be asked to start an extension on each new connection. Its functions
    # are found through Python's module, so that they are those of the copy that Python uses.
    sqlite = ctypes.CDLL(getattr(_sqlite3, "__file__", None))
    if not hasattr(sqlite, "sqlite3_load_extension"):
        raise EpactError(
            "this Python's SQLite cannot run any extension. Use a Python that was configured with"
            " --enable-loadable-sqlite-extensions, or the package apsw",
            "unsupported",
        )
    start = ctypes.CDLL(str(extension_path("sqlite"))).sqlite3_epact_init
    with _AUTOMATIC_LOADING:
        if sqlite.sqlite3_auto_extension(start):
            raise MemoryError("SQLite could not register the extension")
        try:
            return connect()
        finally:
            sqlite.sqlite3_cancel_auto_extension(start)
