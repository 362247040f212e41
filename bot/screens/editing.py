"""The lists from which counts and answers are changed."""

from bot.interview import Interview, keys
from bot.interview.questions import NOT_ASKED
from bot.screens.labels import DOT, amount_text, answer_text, count_title, question_label, shortened
from bot.screens.screen import PAGE_SIZE, Button, Screen
from engine.basics import Lang


def counts_screen(interview: Interview, lang: Lang, page: int) -> Screen:
    draft, screen = interview.draft, Screen(lang).say("menu.counts", "bold")
    shown, page = screen.page_of(draft.counts, page)
    for own in shown:
        amount, span = draft.answers.get(own.amount_key or ""), own.entered.guideline_range
        parts = [count_title(draft, own.number, lang), span.text(lang) if span else ""]
        screen.put(
            DOT.join(filter(None, [*parts, "" if amount is None else amount_text(amount, lang)]))
        )
        n = draft.position_of(own.number)
        buttons = [screen.button("change_count", f"count:{own.number}", n=n)]
        if len(draft.counts) > 1:
            buttons.append(screen.button("remove_count", f"remove:{own.number}", n=n))
        screen.row(*buttons)
    screen.gap().say("ask.one_count").say("menu.counts_hint")
    screen.pager("counts", page, (page + 1) * PAGE_SIZE < len(draft.counts))
    return screen.row("result", "add")


def answers_screen(interview: Interview, lang: Lang, page: int, count: int | None = None) -> Screen:
    """Every answer, or only those about one count; then what was not asked."""
    answers = interview.answers
    screen = Screen(lang).say("menu.answers", "bold").say("menu.answers_hint")
    listed = [q for q in interview.questions if count in (None, *q.counts) and q.kind != "more"]
    listed.sort(key=lambda question: answers.get(question.key) in (None, NOT_ASKED))
    shown, page = screen.page_of(listed, page)
    for question in shown:
        name = question_label(interview.draft, question, lang)
        value = answers.get(question.key)
        if question.kind == "fact" and value in (None, NOT_ASKED):
            value = interview.agenda.settled(question)
        answer = answer_text(question, value, lang)
        # A phone cuts a long label at its end, so a fact's short answer goes first.
        label = (
            f"{answer}{DOT}{name}"
            if question.kind in ("fact", "reduction")
            else f"{name}: {answer}"
        )
        screen.row(Button(shortened(label), f"edit:{keys.token(question.key)}"))
    action = "answers" if count is None else f"count:{count}"
    screen.pager(action, page, (page + 1) * PAGE_SIZE < len(listed))
    return screen.row("result")
