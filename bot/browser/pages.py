"""A Datasette plugin: the page of one session, and links to it from the tables."""

from contextlib import closing
from pathlib import Path
from typing import Any

from datasette import hookimpl
from datasette.utils.asgi import NotFound, Response
from markupsafe import Markup

from bot.log import Log, queries
from bot.screens.records import record_screen

DATABASE = "log"
_LISTING = f"/{DATABASE}/session_list"


async def _home() -> Any:
    return Response.redirect(_LISTING)


async def _session(datasette: Any, request: Any) -> Any:
    with closing(Log.open(Path(datasette.get_database(DATABASE).path))) as log:
        found = queries.summary(log, int(request.url_vars["id"]))
        if found is None:
            raise NotFound("There is no such session.")
        session = queries.in_korean_time(queries.whole(log, found))
    title, *record = record_screen(session, session["lang"], with_steps=False).blocks
    context = {"session": session, "title": title.text, "record": record, "listing": _LISTING}
    return Response.html(await datasette.render_template("session.html", context, request))


def register_routes() -> list[tuple[str, object]]:
    return [(r"^/$", _home), (r"^/session/(?P<id>[0-9]{1,18})$", _session)]


def render_cell(value: object, column: str, table: str | None) -> Markup | None:
    is_session = column == "session_id" or (table, column) == ("session_list", "id")
    if is_session and isinstance(value, int):
        return Markup('<a href="/session/{0}">#{0}</a>').format(value)
    return None


hookimpl(register_routes)
hookimpl(render_cell)
