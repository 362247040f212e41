"""The buttons under a result: look closer, change something, or take it away."""

from bot.conversation.answering import named_by
from bot.conversation.exchange import Exchange
from bot.conversation.messages import Attachment
from bot.conversation.presenting import present
from bot.documents import Kind, worksheet_text
from bot.documents.rendering import can_chart
from bot.interview import Interview, keys
from bot.interview.keys import whole_number
from bot.interview.turns import with_counts, without_count
from bot.log.database import packed
from bot.screens import Block, menus
from bot.screens.asides import answer_screen, put_usual_questions
from bot.screens.consequences import consequences_screen
from bot.screens.detail import detail_screen
from bot.screens.editing import answers_screen, counts_screen
from bot.screens.headlines import whole_headline
from bot.screens.still_open import still_open_screen
from bot.screens.suspension import suspension_screen
from bot.screens.what_if import what_if_screen
from bot.understanding.replies import TOPICS, Aside
from engine import Assessment, InputError

_FILES: dict[Kind, str] = {
    "chart": "chart-{}.png",
    "docx": "worksheet-{}.docx",
    "hwpx": "worksheet-{}.hwpx",
    "json": "case-{}.json",
}


def finished(exchange: Exchange, with_range: bool = False) -> Assessment:
    result = exchange.interview.result
    if result is None or (with_range and not exchange.interview.draft.entries):
        raise InputError("button_unknown")
    return result


def number(argument: str) -> int:
    """A page, a place or an id from a button; 0 if it carries none."""
    value = whole_number(argument or "0")
    if value is None:
        raise InputError("button_unknown")
    return value


def detail(exchange: Exchange, _: str) -> None:
    weighed = exchange.interview.has_weighed(keys.SUSPENSION)
    exchange.out.show(detail_screen(finished(exchange), exchange.lang, weighed))


def consequences(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.out.show(consequences_screen(exchange.interview, exchange.lang))


def what_if(exchange: Exchange, _: str) -> None:
    exchange.out.show(what_if_screen(finished(exchange, with_range=True), exchange.lang))


def still_open(exchange: Exchange, _: str) -> None:
    result, weighed = (
        finished(exchange, with_range=True),
        exchange.interview.has_weighed(keys.SUSPENSION),
    )
    exchange.out.show(
        still_open_screen(result, exchange.lang, weighed, exchange.interview.in_court)
    )


def usual_questions(exchange: Exchange, _: str) -> None:
    screen = exchange.screen().say("aside.usual_questions", "bold")
    exchange.out.show(put_usual_questions(screen, exchange.interview))


def usual_question(exchange: Exchange, topic: str) -> None:
    aside = next((Aside(each) for each in TOPICS if each == topic), None)
    answer = aside and answer_screen(exchange.interview, aside, exchange.lang)
    if answer is None:
        raise InputError("button_unknown")
    exchange.out.show(
        answer.row("resume" if exchange.interview.question else "result", "questions")
    )


def suspension(exchange: Exchange, _: str) -> None:
    finished(exchange, with_range=True)
    if not exchange.interview.has_weighed(keys.SUSPENSION):
        exchange.advance(exchange.interview.weighing("suspension"))
    if exchange.interview.question:
        present(exchange)
    else:
        exchange.out.show(suspension_screen(finished(exchange), exchange.lang))


def set_discretion(exchange: Exchange, reduced: bool) -> None:
    finished(exchange, with_range=True)
    exchange.advance(exchange.interview.after({keys.DISCRETION: reduced}))
    present(exchange, replaces=True)


def counts(exchange: Exchange, page: str) -> None:
    finished(exchange)
    exchange.out.show(counts_screen(exchange.interview, exchange.lang, number(page)), bool(page))


def add_count(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.advance(exchange.interview.after(with_counts(exchange.interview.draft, 1)))
    present(exchange, replaces=True)


def remove_count(exchange: Exchange, which: str) -> None:
    finished(exchange)
    if number(which) not in exchange.interview.draft.numbers:
        raise InputError("button_unknown")
    exchange.advance(
        exchange.interview.after(without_count(exchange.interview.draft, number(which)))
    )
    exchange.out.toast("count_removed")
    present(exchange, replaces=True)


def answers(exchange: Exchange, page: str) -> None:
    finished(exchange)
    exchange.out.show(answers_screen(exchange.interview, exchange.lang, number(page)), bool(page))


def answers_of_count(exchange: Exchange, argument: str) -> None:
    finished(exchange)
    which, _, page = argument.partition(":")
    screen = answers_screen(exchange.interview, exchange.lang, number(page), number(which))
    exchange.out.show(screen, replaces=True)


def edit(exchange: Exchange, token: str) -> None:
    finished(exchange)
    question = named_by(token, exchange.interview.questions, lambda each: (each.key,))
    exchange.advance(exchange.interview.edit(question))
    present(exchange, replaces=True)


def go_on(exchange: Exchange, _: str) -> None:
    finished(exchange, with_range=True)
    exchange.advance(exchange.interview.resumed())
    present(exchange)


def general_factors(exchange: Exchange, _: str) -> None:
    finished(exchange, with_range=True)
    exchange.advance(exchange.interview.weighing("general"))
    if exchange.interview.question:
        present(exchange)
    else:
        detail(exchange, "")


def recalculate(exchange: Exchange, _: str) -> None:
    """Under today's data, which may have new questions."""
    interview = Interview(exchange.interview.turns)
    exchange.advance(interview.showing(finished=interview.agenda.next is None))
    present(exchange)


def export(exchange: Exchange, _: str) -> None:
    finished(exchange)
    exchange.out.show(menus.export_screen(exchange.lang))


def text_to_paste(exchange: Exchange, _: str) -> None:
    weighed = exchange.interview.has_weighed(keys.SUSPENSION)
    lines = worksheet_text(finished(exchange), exchange.lang, weighed).splitlines()
    screen = exchange.screen()
    screen.blocks = [Block(line) for line in lines]
    exchange.out.show(screen.row("result"))


def send_file(exchange: Exchange, kind: Kind) -> None:
    result, lang = finished(exchange), exchange.lang
    if kind == "chart" and not can_chart(result):
        raise InputError("button_unknown")
    caption = exchange.out.notices.words(
        "notice.json_caption" if kind == "json" else "result.disclaimer"
    )
    exchange.out.attach(
        Attachment(
            kind=kind,
            name=_FILES[kind].format(exchange.session.id),
            caption=f"{whole_headline(result, lang)}\n{caption}",
            lang=lang,
            source=packed(exchange.interview.to_json()),
        )
    )
