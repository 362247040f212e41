"""The handler of each command and each button."""

from collections.abc import Callable

from bot.conversation import (
    answering,
    confirming,
    exploring,
    history,
    papers,
    reference,
    reviewing,
    starting,
)
from bot.conversation.exchange import Exchange

Handler = Callable[[Exchange, str], None]

COMMANDS: dict[str, Handler] = {
    "start": starting.start,
    "new": starting.new,
    "back": starting.back_command,
    "cancel": starting.cancel,
    "history": lambda exchange, _: history.listing(exchange, ""),
    "rules": reference.rules,
    "lang": reference.language,
    "forget": history.ask_forget,
    "help": reference.show_help,
    "review": lambda exchange, which: reviewing.listing(exchange, which.partition(":")[0]),
}
# Buttons that mean the same however old they are.
USER_ACTIONS: dict[str, Handler] = {
    "new": starting.new,
    "history": history.listing,
    "open": history.reopen,
    "rules": reference.rules,
    "lang": reference.language,
    "forget": history.forget,
    "keep": history.keep,
    "defendant": papers.open_defendant,
}
REVIEWER_ACTIONS: dict[str, Handler] = {
    "review": reviewing.listing,
    "misread": reviewing.misread,
    "inspect": reviewing.inspect,
    "transcript": reviewing.transcript,
    "mark_reviewed": reviewing.ask_note,
    "reviewed": reviewing.take_note,
}
# Buttons that hold only for one step of one session.
SESSION_ACTIONS: dict[str, Handler] = {
    "a": answering.choose,
    "on": lambda exchange, token: answering.tick(exchange, token, on=True),
    "off": lambda exchange, token: answering.tick(exchange, token, on=False),
    "done": answering.finish_list,
    "checklist": answering.open_checklist,
    "singly": answering.ask_singly,
    "now": answering.result_now,
    "pick": confirming.pick,
    "fresh": confirming.as_another_case,
    "fix": confirming.ask_what_is_wrong,
    "drop": confirming.drop,
    "go_on": exploring.go_on,
    "general": exploring.general_factors,
    "recalculate": exploring.recalculate,
    "hwpx": lambda exchange, _: exploring.send_file(exchange, "hwpx"),
    "back": starting.back,
    "resume": starting.resume,
    "result": starting.resume,
    "detail": exploring.detail,
    "consequences": exploring.consequences,
    "still_open": exploring.still_open,
    "questions": exploring.usual_questions,
    "ask": exploring.usual_question,
    "what_if": exploring.what_if,
    "suspension": exploring.suspension,
    "reduce": lambda exchange, _: exploring.set_discretion(exchange, True),
    "unreduce": lambda exchange, _: exploring.set_discretion(exchange, False),
    "counts": exploring.counts,
    "count": exploring.answers_of_count,
    "add": exploring.add_count,
    "remove": exploring.remove_count,
    "answers": exploring.answers,
    "edit": exploring.edit,
    "export": exploring.export,
    "text": exploring.text_to_paste,
    "chart": lambda exchange, _: exploring.send_file(exchange, "chart"),
    "docx": lambda exchange, _: exploring.send_file(exchange, "docx"),
    "json": lambda exchange, _: exploring.send_file(exchange, "json"),
    "more": history.more,
    "label": history.ask_label,
    "flag": history.ask_flag,
    "flag_only": history.flag_without_comment,
    "copy": history.copy,
    "compare": history.pick_to_compare,
    "with": history.compare,
}
