"""Help, language and the rule book."""

from bot.conversation.exchange import Exchange
from bot.conversation.presenting import present
from bot.screens import menus
from bot.screens.rules import edition_of, rules_menu, rules_screen
from engine.basics import lang_named


def show_help(exchange: Exchange, _: str) -> None:
    exchange.out.notices.blocks = []
    screen = menus.help_screen(exchange.lang)
    unfinished = exchange.work.take_up_current() and exchange.interview.question
    exchange.out.show_aside(screen.row(*["resume"] * bool(unfinished), "new"))


def language(exchange: Exchange, code: str) -> None:
    lang = lang_named(code)
    if lang is None:
        exchange.out.show_aside(menus.language_screen(exchange.lang))
        return
    exchange.user.lang = exchange.out.notices.lang = lang
    if exchange.out.notices.blocks:
        exchange.out.notices.blocks = menus.welcome(lang)
    exchange.out.notice("language_set")
    if exchange.work.take_up_current():
        present(exchange, replaces=True)
    else:
        exchange.out.show_aside(exchange.screen().row("new", "history"), replaces=True)


def rules(exchange: Exchange, argument: str) -> None:
    name, _, named = argument.partition(":")
    edition = edition_of(name, named) or edition_of(name, None)
    screen = (
        rules_screen(name, edition, exchange.lang) if edition else rules_menu(exchange.lang, name)
    )
    if exchange.work.take_up_current() and exchange.interview.question:
        screen.row("resume")
    exchange.out.show_aside(screen)
