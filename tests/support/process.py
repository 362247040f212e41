"""The product, in a folder of its own, never pointed beyond loopback."""

import json
import logging
import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import chdir
from pathlib import Path
from unittest.mock import patch

from click.testing import CliRunner

from bot.cli import main
from tests.support.fake_telegram import TOKEN
from tests.support.warm import WarmProcess

ROOT = Path(__file__).parents[2]
INSTALLED = os.environ.get("COMMAND_UNDER_TEST")
# Without its bytecode, the product would be compiled again at every start.
_SETTINGS = ("SENTENCING_", "TELEGRAM_", "PYTHONPATH", "PYTHONDONTWRITEBYTECODE")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.01)
    return found


def _checked(done, status):
    done.out, done.err = done.stdout.decode(), done.stderr.decode()
    assert done.returncode == status, done.out + done.err
    assert "Traceback" not in done.err
    return done


class Product:
    def __init__(self, folder, warm=False):
        self.warm = warm and not INSTALLED
        self.folder, self.database = folder, folder / "log" / "sessions.db"
        self.processes = []
        self.env = {
            k: v
            for k, v in os.environ.items()
            if not k.startswith(_SETTINGS) and "proxy" not in k.lower()
        }
        self.env["SENTENCING_DB"] = str(self.database)
        self.command = [INSTALLED] if INSTALLED else [sys.executable, "-m", "bot"]
        if not INSTALLED:
            self.env["PYTHONPATH"] = str(ROOT)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.kill()
            process.wait()

    def install_log(self, source):
        self.database.parent.mkdir()
        shutil.copyfile(source, self.database)
        self.database.chmod(0o600)

    def run(self, *arguments, stdin=b"", status=0, **env):
        """In this process, which is far quicker, unless an installed command is under test."""
        if INSTALLED:
            return self.run_process(*arguments, stdin=stdin, status=status, **env)
        runner = CliRunner(env=dict.fromkeys(os.environ) | self.env | env, catch_exceptions=False)
        with chdir(self.folder), patch.object(logging.root, "handlers", []):
            result = runner.invoke(
                main, list(map(str, arguments)), stdin, prog_name="sentencing-bot"
            )
        done = subprocess.CompletedProcess(
            arguments, result.exit_code, result.stdout_bytes, result.stderr_bytes
        )
        return _checked(done, status)

    def run_process(self, *arguments, stdin=b"", status=0, **env):
        done = subprocess.run(
            [*self.command, *map(str, arguments)],
            capture_output=True,
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            cwd=self.folder,
            env=self.env | env,
            timeout=120,
            check=False,
        )
        return _checked(done, status)

    def json(self, *arguments):
        return json.loads(self.run(*arguments, "--json").out)

    def spawn(self, *arguments, command=None, **env):
        arguments, path = list(map(str, arguments)), self.folder / "output.log"
        with path.open("ab") as output:
            if self.warm and not command:
                process = WarmProcess(arguments, self.folder, self.env | env, path)
            else:
                process = subprocess.Popen(
                    [*(command or self.command), *arguments],
                    stdout=output,
                    stderr=output,
                    cwd=self.folder,
                    env=self.env | env,
                )
        self.processes.append(process)
        return process

    def telegram_env(self, api):
        limits = {"SENTENCING_SEND_RATE": "0", "SENTENCING_USER_RATE": "0"}
        return {"TELEGRAM_BOT_TOKEN": TOKEN, "TELEGRAM_API_URL": api.url, **limits}

    def start_bot(self, api, *arguments, **options):
        return self.spawn("telegram", *arguments, **self.telegram_env(api) | options)

    def stop(self):
        self.processes[-1].terminate()
        return self.processes[-1].wait(30)

    def kill(self):
        self.processes[-1].kill()
        self.processes[-1].wait()

    @property
    def output(self):
        return (self.folder / "output.log").read_text(encoding="utf-8")

    @property
    def stored_bytes(self):
        """Read by another process: closing a file here would drop this one's SQLite locks on it."""
        files = [str(path) for path in self.database.parent.iterdir()]
        return subprocess.run(["cat", *files], capture_output=True, check=False).stdout
