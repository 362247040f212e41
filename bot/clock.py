"""Time, for the parts that may know it. The log keeps UTC; courts and users keep Korean time."""

from datetime import UTC, date, datetime, timedelta, timezone

KOREA = timezone(timedelta(hours=9))


def now() -> datetime:
    return datetime.now(UTC)


def today() -> date:
    return datetime.now(KOREA).date()


def stamp(moment: datetime | None = None) -> str:
    """As the log stores it: text that sorts in time order."""
    return (moment or now()).astimezone(UTC).isoformat(timespec="seconds").replace("+00:00", "Z")


def start_of(day: date) -> str:
    return stamp(datetime(day.year, day.month, day.day, tzinfo=KOREA))


def shown(stamped: str) -> str:
    return datetime.fromisoformat(stamped).astimezone(KOREA).strftime("%Y-%m-%d %H:%M")
