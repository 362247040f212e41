"""Help, language and the rule book."""

from bot.conversation.exchange import Exchange
from bot.interview.questions import editions_for
from bot.screens import menus
from bot.screens.rules import PRINCIPLES, rules_menu, rules_screen
from engine.basics import lang_named
from engine.law import law


def show_help(exchange: Exchange, _: str) -> None:
    exchange.notices.blocks = []
    screen = menus.help_screen(exchange.lang)
    unfinished = exchange.take_up_current() and exchange.interview.question
    exchange.show_aside(screen.row(*["resume"] * bool(unfinished), "new"))


def language(exchange: Exchange, code: str) -> None:
    lang = lang_named(code)
    if lang is None:
        exchange.show_aside(menus.language_screen(exchange.lang))
        return
    exchange.user.lang = exchange.notices.lang = lang
    if exchange.notices.blocks:
        exchange.notices.blocks = menus.welcome(lang)
    exchange.notice("language_set")
    if exchange.take_up_current():
        exchange.present(replaces=True)
    else:
        exchange.show_aside(exchange.screen().row("new", "history"), replaces=True)


def rules(exchange: Exchange, argument: str) -> None:
    name, _, named = argument.partition(":")
    edition = law().first_guideline.editions.get(named) or editions_for(None, None)[0]
    if name == PRINCIPLES or name in edition.tables:
        screen = rules_screen(name, edition, exchange.lang)
    else:
        screen = rules_menu(edition, exchange.lang)
    if exchange.take_up_current() and exchange.interview.question:
        screen.row("resume")
    exchange.show_aside(screen)
