"""Greetings, help and the small menus."""

from bot.screens.screen import Block, Button, Screen
from engine.basics import Lang

COMMANDS = ("start", "new", "back", "cancel", "history", "rules", "lang", "forget", "help")


def welcome(lang: Lang) -> list[Block]:
    return Screen(lang).say("menu.welcome", "bold").say("menu.welcome_body").blocks


def help_screen(lang: Lang) -> Screen:
    screen = Screen(lang).say("menu.help", "bold").say("menu.help_body").gap()
    for name in COMMANDS:
        screen.say("menu.command", name=name, text=screen.words(f"menu.command_{name}"))
    return screen.gap().say("menu.welcome_body").say("result.disclaimer", "italic")


def language_screen(lang: Lang) -> Screen:
    screen = Screen(lang).say("menu.language")
    return screen.row(Button("한국어", "lang:ko"), Button("English", "lang:en"))


def export_screen(lang: Lang) -> Screen:
    screen = Screen(lang).say("menu.export", "bold").say("menu.export_hint")
    return screen.row("hwpx").row("docx").row("text").row("json").row("result")


def more_screen(title: str, lang: Lang) -> Screen:
    screen = Screen(lang).put(title, "bold")
    return screen.row("label", "flag").row("copy").row("compare").row("result", "history")
