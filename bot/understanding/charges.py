"""What a paper charges, as the story that it tells."""

from bot.understanding.story import Outside, Story, StoryCount
from engine.basics import Period, Text
from engine.law import law
from engine.papers import Accused, Indictment

_PRIOR_JUDGMENT = "prior_judgment"
_NOT_COVERED = "not_covered"
_WHY = Text(
    ko="이 계산기가 다루는 죄가 아닙니다.", en="It is not among the offences that we cover."
)


def story_of(indictment: Indictment, accused: Accused) -> Story:
    counts = tuple(
        StoryCount(
            offences=each.match.offences,
            amount=each.total.value if each.total else None,
            committed_on=each.ended.value if each.ended else None,
            charge=each.match.charge,
            flags=each.match.flags,
            largest_part=each.largest,
            type=each.match.type,
            name=each.name,
        )
        for each in accused.charges
        if each.match
    )
    day = indictment.indicted_on
    return Story(
        counts=counts,
        indicted_on=Period(day, day) if day else None,
        facts=(law().criminal_act.repeat_fact,) if accused.released else (),
        situations=(_PRIOR_JUDGMENT,) if accused.judged else (),
        outside=tuple(
            Outside(_NOT_COVERED, each.name, _WHY, each.name)
            for each in accused.charges
            if not each.match
        ),
        role="accused",
        on_trial=True,
    )
