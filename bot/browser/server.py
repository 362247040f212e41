"""Datasette over the live log: read-only, on loopback, with a page for each session."""

import socket
import threading
import webbrowser
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

import click
import uvicorn
from datasette.app import Datasette
from datasette.database import Database
from datasette.plugins import pm
from datasette.utils.asgi import Request, Response

from bot.browser import pages
from bot.log import Log
from bot.settings import SetupError

HOST = "127.0.0.1"
_OWN_NAMES = (HOST, "localhost")
_Application = Callable[[dict[str, Any], Any, Any], Awaitable[None]]

_METADATA = {
    "title": "sentencing-bot review",
    "databases": {
        pages.DATABASE: {
            "tables": {
                "session_list": {
                    "title": "Sessions",
                    "description": "Newest first; times are Korean. An id opens its session.",
                    "facets": ["offence", "zone", "status", "flagged", "reviewed"],
                    "sortable_columns": ["id", "started", "user_id", "status", "offence", "zone"],
                },
                **{
                    name: {"hidden": True}
                    for name in ("states", "seen_updates", "outbox", "chores")
                },
            }
        }
    },
}
_SETTINGS = {
    "allow_download": False,
    "suggest_facets": False,
    "facet_time_limit_ms": 3000,
    "sql_time_limit_ms": 5000,
    "default_cache_ttl": 0,
    "truncate_cells_html": 300,
}


def serve(path: Path, port: int, open_browser: bool) -> None:
    Log.open(path).close()
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise SetupError(f"Cannot listen on port {port}: {error.strerror}. Try --port.") from None
    url = f"http://{HOST}:{port}/"
    click.echo(f"The log is at {url} (Ctrl-C stops it)")
    if open_browser:
        threading.Timer(1, webbrowser.open, [url]).start()
    config = uvicorn.Config(_application(path), log_level="warning", lifespan="on")
    uvicorn.Server(config).run([listener])


def _application(path: Path) -> _Application:
    pm.register(pages)
    datasette = Datasette(
        metadata=_METADATA,
        settings=_SETTINGS,
        template_dir=str(Path(__file__).with_name("templates")),
    )
    # Datasette opens a mutable file read-only. As immutable, it would show stale rows.
    datasette.add_database(Database(datasette, str(path), is_mutable=True), pages.DATABASE)
    datasette.remove_database("_memory")
    inner: _Application = datasette.app()

    async def guarded(scope: dict[str, Any], receive: Any, send: Any) -> None:
        if scope["type"] == "http" and (refusal := _refusal(Request(scope, receive))):
            await Response.text(refusal, status=403).asgi_send(send)
        else:
            await inner(scope, receive, send)

    return guarded


def _refusal(request: Any) -> str | None:
    # There is no login, so a web page must not reach it under a name of its own.
    if request.headers.get("host", "").partition(":")[0] not in _OWN_NAMES:
        return f"Use {HOST} or localhost."
    # Datasette's CSV would let a spreadsheet run users' text as formulas.
    if request.scope["path"].endswith(".csv") or "csv" in request.args.getlist("_format"):
        return "For CSV that is safe to open in a spreadsheet, run: sentencing-bot sessions export"
    return None
