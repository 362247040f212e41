"""The lists from which counts and answers are changed."""

from bot.interview import Interview
from bot.screens.labels import DOT, answer_text, count_title, question_label
from bot.screens.screen import PAGE_SIZE, Button, Screen
from engine.basics import Lang, won_text

_LONGEST_LABEL = 64


def counts_screen(interview: Interview, lang: Lang, page: int) -> Screen:
    plan, screen = interview.plan, Screen(lang).say("menu.counts", "bold")
    shown, page = screen.page_of(plan.counts, page)
    for count in shown:
        amount, span = count.fields.get("amount"), count.fields.get("guideline_range")
        parts = [count_title(plan, count.number, lang), span.text(lang) if span else ""]
        if amount is not None:
            parts.append(
                won_text(amount, lang) if type(amount) is int else screen.words(f"label.{amount}")
            )
        screen.put(DOT.join(filter(None, parts)))
        n = plan.numbers.index(count.number) + 1
        buttons = [screen.button("change_count", f"count:{count.number}", n=n)]
        if len(plan.counts) > 1:
            buttons.append(screen.button("remove_count", f"remove:{count.number}", n=n))
        screen.row(*buttons)
    screen.gap().say("ask.one_count").say("menu.counts_hint")
    screen.pager("counts", page, (page + 1) * PAGE_SIZE < len(plan.counts))
    return screen.row("result", "add")


def answers_screen(interview: Interview, lang: Lang, page: int, count: int | None = None) -> Screen:
    """Every answer, or only those about one count."""
    plan = interview.plan
    screen = Screen(lang).say("menu.answers", "bold").say("menu.answers_hint")
    listed = [(i, q) for i, q in enumerate(interview.questions) if count in (None, *q.counts)]
    shown, page = screen.page_of(listed, page)
    for index, question in shown:
        name = question_label(plan, question, lang)
        answer = answer_text(question, plan.sheet.used.get(question.key), lang)
        # A phone cuts a long label at its end, so a factor's short answer goes first.
        label = f"{answer}{DOT}{name}" if question.subject and question.kind != "amount" else None
        screen.row(Button(shortened(label or f"{name}: {answer}"), f"edit:{index}"))
    action = "answers" if count is None else f"count:{count}"
    screen.pager(action, page, (page + 1) * PAGE_SIZE < len(listed))
    return screen.row("result")


def shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"
