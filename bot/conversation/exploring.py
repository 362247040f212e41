"""The buttons under a result: look closer, change something, or take it away."""

from bot.conversation.exchange import Exchange
from bot.conversation.messages import Attachment
from bot.documents import Kind
from bot.interview.reading import whole_number
from bot.log.database import packed
from bot.screens import Block, menus
from bot.screens.detail import detail_screen, what_if_screen
from bot.screens.editing import answers_screen, counts_screen
from bot.screens.result import headline
from bot.screens.suspension import suspension_screen
from bot.screens.worksheet import worksheet
from engine import Assessment, InputError

_FILES: dict[Kind, str] = {
    "chart": "chart-{}.png",
    "docx": "worksheet-{}.docx",
    "json": "case-{}.json",
}


def finished(exchange: Exchange, with_range: bool = False) -> Assessment:
    result = exchange.interview.result
    if result is None or (with_range and not result.entries):
        raise InputError("choice_needed")
    return result


def number(argument: str) -> int:
    """A page, a place or an id from a button; 0 if it carries none."""
    value = whole_number(argument or "0")
    if value is None:
        raise InputError("choice_needed")
    return value


def detail(exchange: Exchange, _: str) -> None:
    weighed = exchange.interview.plan.suspension_weighed
    exchange.show(detail_screen(finished(exchange), exchange.lang, weighed))


def what_if(exchange: Exchange, _: str) -> None:
    exchange.show(what_if_screen(finished(exchange, with_range=True), exchange.lang))


def suspension(exchange: Exchange, _: str) -> None:
    finished(exchange, with_range=True)
    if not exchange.interview.plan.suspension_weighed:
        exchange.advance(exchange.interview.with_suspension())
    if exchange.interview.question:
        exchange.present()
    else:
        exchange.show(suspension_screen(finished(exchange), exchange.lang))


def set_discretion(exchange: Exchange, reduced: bool) -> None:
    finished(exchange, with_range=True)
    exchange.advance(exchange.interview.with_discretion(reduced))
    exchange.present(replaces=True)


def counts(exchange: Exchange, page: str) -> None:
    finished(exchange)
    exchange.show(counts_screen(exchange.interview, exchange.lang, number(page)), bool(page))


def add_count(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.advance(exchange.interview.add_count())
    exchange.present(replaces=True)


def remove_count(exchange: Exchange, which: str) -> None:
    finished(exchange)
    if number(which) not in exchange.interview.plan.numbers:
        raise InputError("choice_needed")
    exchange.advance(exchange.interview.remove_count(number(which)))
    exchange.reply.toast = exchange.notices.words("notice.count_removed")
    exchange.present(replaces=True)


def answers(exchange: Exchange, page: str) -> None:
    finished(exchange)
    exchange.show(answers_screen(exchange.interview, exchange.lang, number(page)), bool(page))


def answers_of_count(exchange: Exchange, argument: str) -> None:
    finished(exchange)
    which, _, page = argument.partition(":")
    screen = answers_screen(exchange.interview, exchange.lang, number(page), number(which))
    exchange.show(screen, replaces=True)


def edit(exchange: Exchange, place: str) -> None:
    finished(exchange)
    questions = exchange.interview.questions
    if number(place) >= len(questions):
        raise InputError("choice_needed")
    exchange.advance(exchange.interview.edit(questions[number(place)]))
    exchange.present(replaces=True)


def export(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.show(menus.export_screen(exchange.lang))


def text_to_paste(exchange: Exchange, _: str) -> None:
    sheet = worksheet(finished(exchange), exchange.lang, exchange.interview)
    sheet.blocks = [Block(block.text) for block in sheet.blocks]
    exchange.show(sheet.row("result"))


def send_file(exchange: Exchange, kind: Kind) -> None:
    result, lang = finished(exchange, with_range=kind == "chart"), exchange.lang
    caption = exchange.notices.words(
        "notice.json_caption" if kind == "json" else "result.disclaimer"
    )
    exchange.attach(
        Attachment(
            kind, _FILES[kind].format(exchange.session.id), f"{headline(result, lang)}\n{caption}",
            lang, packed(exchange.interview.to_json()),
        )
    )  # fmt: skip
