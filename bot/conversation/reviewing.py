"""/review. The router lets only reviewers reach anything here."""

from bot.conversation.exchange import Exchange
from bot.conversation.exploring import number
from bot.conversation.history import not_found, page_of_sessions
from bot.conversation.messages import LONGEST_MESSAGE, Attachment
from bot.conversation.presenting import title
from bot.log import misreadings, queries, sessions
from bot.log.queries import Filter
from bot.screens.records import misreadings_screen, put_listing, record_screen, transcript_text
from bot.screens.screen import PAGE_SIZE


def listing(exchange: Exchange, argument: str) -> None:
    which, _, page = argument.partition(":")
    which, other = ("flagged", "recent") if which == "flagged" else ("recent", "flagged")
    found = page_of_sessions(exchange, Filter(flagged=which == "flagged"), number(page))
    screen = exchange.screen().say(f"menu.review_{which}", "bold")
    if not found:
        screen.say("menu.review_empty")
    put_listing(screen, found[:PAGE_SIZE], "inspect")
    screen.pager(f"review:{which}", number(page), len(found) > PAGE_SIZE)
    exchange.out.show_aside(
        screen.row(screen.button(other, f"review:{other}"), "misread"), replaces=True
    )


def misread(exchange: Exchange, _: str) -> None:
    screen = misreadings_screen(
        misreadings.most_frequent(exchange.log, 2 * PAGE_SIZE), exchange.lang
    )
    exchange.out.show_aside(screen.row(screen.button("recent", "review")))


def inspect(exchange: Exchange, which: str) -> None:
    session = queries.summary(exchange.log, number(which))
    if session is None:
        not_found(exchange)
        return
    record = queries.in_korean_time(queries.with_result(exchange.log, session))
    screen = record_screen(record, exchange.lang)
    screen.row(
        *(screen.button(name, f"{name}:{record['id']}") for name in ("transcript", "mark_reviewed"))
    )
    exchange.out.show_aside(screen.row(screen.button("recent", "review")))


def transcript(exchange: Exchange, which: str) -> None:
    session = queries.summary(exchange.log, number(which))
    if session is None:
        not_found(exchange)
        return
    events = queries.in_korean_time(queries.whole(exchange.log, session))["events"]
    name, caption = f"session-{session['id']}.txt", title(exchange, session["id"])
    exchange.out.reply.items.append(
        Attachment("text", name, caption, exchange.lang, transcript_text(events))
    )


def ask_note(exchange: Exchange, which: str) -> None:
    exchange.user.prompt = f"note:{number(which)}"
    screen = exchange.screen().say("menu.prompt_note", limit=LONGEST_MESSAGE)
    without = screen.button("without_text", f"reviewed:{number(which)}")
    exchange.out.show_aside(screen.row(without, "keep"))


def take_note(exchange: Exchange, which: str, note: str = "") -> None:
    if queries.summary(exchange.log, number(which)) is None:
        not_found(exchange)
    elif exchange.prompt != f"note:{number(which)}":
        ask_note(exchange, which)
    else:
        sessions.mark_reviewed(exchange.log, number(which), note)
        screen = exchange.screen().say("notice.reviewed", id=number(which))
        lists = (screen.button(name, f"review:{name}") for name in ("recent", "flagged"))
        exchange.out.show_aside(screen.row(*lists), replaces=True)
