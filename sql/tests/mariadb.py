"""Runs SQL in a private, temporary MariaDB server, with the extension from the build."""

import atexit
import os
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from sql.tests.engines import BUILD, Engine, cmake_setting, run_client, with_json_arrays

# The columns of each function whose JSON holds objects. The others give an array of dates.
COLUMNS = {
    "epact_calendars": "id TEXT, name TEXT, kind TEXT, day_start TEXT, "
    "first_date TEXT, last_date TEXT",
    "epact_holiday_list": "id TEXT, name TEXT, calendar TEXT",
    "epact_dates": "date DATE, year INT, quarter INT, month INT, leap_month INT, day INT, "
    "week INT, week_year INT, weekday INT, month_name TEXT, "
    "month_start DATE, quarter_start DATE, year_start DATE",
}
# A call after FROM, whose arguments may hold calls of their own, and its alias.
TABLE_CALL = re.compile(r"\bFROM ((epact_\w+)\((?:[^()]|\([^()]*\))*\))(?: AS (\w+))?")


def json_table(call: re.Match[str]) -> str:
    columns = "date DATE PATH '$' ERROR ON ERROR"
    if call[2] in COLUMNS:
        columns = re.sub(r"(\w+) \w+", r"\g<0> PATH '$.\1'", COLUMNS[call[2]])
    text = f"CONVERT({call[1]} USING utf8mb4)"
    return f"FROM JSON_TABLE({text}, '$[*]' COLUMNS ({columns})) AS {call[3] or 'listed'}"


class MariaDB(Engine):
    """A server of our own, which listens only on a socket in its private folder.

    It reads no option file, and the extension is put in its plugin folder by the real installer.
    """

    name = "MariaDB"
    SETTINGS = (
        "--skip-networking",
        "--character-set-server=utf8mb4",
        "--innodb-buffer-pool-size=16M",
        "--innodb-log-file-size=4M",
    )

    def __init__(self) -> None:
        self.extension = BUILD / "sql/mariadb/epact.so"
        # TMPDIR may be too long for the name of a socket.
        self.home = Path(tempfile.mkdtemp(prefix="epact-", dir="/tmp"))
        self.socket = f"--socket={self.home / 'socket'}"
        self.login = ["--no-defaults", "--protocol=socket", self.socket, "--user=root"]
        self.common = ["--no-defaults", f"--datadir={self.home / 'data'}", *self.SETTINGS]
        self.common += [f"--tmpdir={self.home}", *(["--user=root"] if os.geteuid() == 0 else [])]
        self.server: subprocess.Popen[bytes] | None = None
        atexit.register(self.close)
        (self.home / "plugins").mkdir()
        options = ["--auth-root-authentication-method=normal", "--skip-test-db", "--force"]
        run_client(["mariadb-install-db", *self.common, *options], "")
        self.start()
        self.install()
        self.run_verbatim("CREATE DATABASE tests", "mysql")

    def start(self) -> None:
        places = [self.socket, f"--plugin-dir={self.home / 'plugins'}"]
        command = [cmake_setting("EPACT_MARIADBD"), *self.common, *places]
        log = self.home / "log"
        with log.open("w") as output:
            server = self.server = subprocess.Popen(command, stdout=output, stderr=output)
        while "ready for connections" not in log.read_text():
            if server.poll() is not None:
                raise RuntimeError(f"the server did not start: {log.read_text()}")
            time.sleep(0.05)

    def restart(self) -> None:
        assert self.server is not None
        self.server.terminate()
        self.server.wait()
        self.start()

    def install(self) -> None:
        run_client([self.extension.with_name("install"), *self.login], "")

    @staticmethod
    def adapt(script: str) -> str:
        """Rewrites what the other databases have in common, and MariaDB lacks."""
        script = re.sub(r"\b(DATE|TIMESTAMP) (?='-?infinity')", "", with_json_arrays(script))
        script = TABLE_CALL.sub(json_table, script).replace("DOUBLE PRECISION", "DOUBLE")
        return f"SET sql_mode = concat(@@sql_mode, ',PIPES_AS_CONCAT'); {script}"

    def run_verbatim(self, script: str, database: str = "tests") -> list[str]:
        output = ["--default-character-set=utf8mb4", "--batch", "--raw", "--skip-column-names"]
        client = ["mariadb", *self.login, *output, "--skip-print-query-on-error", database]
        return [row.replace("\t", "|") for row in run_client(client, script)]

    def run(self, script: str) -> list[str]:
        return self.run_verbatim(self.adapt(script))

    def run_as_newcomer(self, script: str) -> list[str]:
        self.run_verbatim("CREATE OR REPLACE DATABASE newcomer")
        return self.run_verbatim(self.adapt(script), "newcomer")

    def close(self) -> None:
        atexit.unregister(self.close)
        if self.server is not None:
            self.server.kill()
            self.server.wait()
        shutil.rmtree(self.home)
