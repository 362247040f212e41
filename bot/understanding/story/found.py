"""A count while it is being read."""

from dataclasses import dataclass, field

from bot.understanding.story.mentions import Place


@dataclass
class Found:
    """A count in the making. With no offences it is an outside one, which keeps its own sums."""

    offences: tuple[str, ...]
    may_be: tuple[str, ...] = ()
    charge: str | None = None
    type: int | None = None
    named_at: list[Place] = field(default_factory=list)
    told_at: list[Place] = field(default_factory=list)
    flags: set[str] = field(default_factory=set)

    @property
    def places(self) -> list[Place]:
        return self.named_at + self.told_at

    def narrowed_by(self, offences: tuple[str, ...], may_be: tuple[str, ...]) -> bool:
        """Takes in another reading of the same count, if that is what it is."""
        shared = tuple(o for o in offences if o in self.offences + self.may_be)
        if not shared:
            return bool(set(may_be) & set(self.offences))
        if not (may_be and set(self.offences) <= {*offences, *may_be}):
            self.offences, self.may_be = shared, tuple(o for o in self.may_be if o in may_be)
        return True
