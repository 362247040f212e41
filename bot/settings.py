"""Settings, from the environment or else from a .env file in the working directory."""

import os
import re
from dataclasses import dataclass, field
from io import StringIO
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from dotenv import dotenv_values
from platformdirs import user_data_path

from bot.files import decoded
from engine.basics import Lang, lang_named

TELEGRAM_API = "https://api.telegram.org"
_LONGEST_RETENTION_DAYS = 36_500


class SetupError(Exception):
    """Something the operator must mend. The message says what, and how."""


@dataclass(frozen=True)
class Settings:
    database: Path
    token: str = field(default="", repr=False)
    api_url: str = TELEGRAM_API
    webhook_secret: str = field(default="", repr=False)
    lang: Lang | None = None
    allowed_users: frozenset[int] = frozenset()
    reviewers: frozenset[int] = frozenset()
    retention_days: int | None = None
    # Updates a minute from one user, and messages a second from the bot. 0 lifts the limit.
    user_rate: int = 200
    send_rate: int = 30

    @classmethod
    def load(cls) -> Self:
        values = {name: (value or "").strip() for name, value in (_dotenv() | os.environ).items()}

        def number(name: str, default: int, least: int = 0, most: int = 10**6) -> int:
            text = values.get(name) or str(default)
            if values.get(name) and not (_is_number(text) and least <= int(text) <= most):
                raise SetupError(f"{name} must be a whole number from {least} to {most:,}.")
            return int(text)

        database = values.get("SENTENCING_DB") or user_data_path("sentencing-bot") / "sessions.db"
        return cls(
            database=Path(database).expanduser(),
            token=values.get("TELEGRAM_BOT_TOKEN", ""),
            api_url=_api_url(values.get("TELEGRAM_API_URL") or TELEGRAM_API),
            webhook_secret=values.get("TELEGRAM_WEBHOOK_SECRET", ""),
            lang=_lang(values.get("SENTENCING_LANG", "")),
            allowed_users=_ids("SENTENCING_ALLOWED_USERS", values),
            reviewers=_ids("SENTENCING_REVIEWERS", values),
            retention_days=number("SENTENCING_RETENTION_DAYS", 0, 1, _LONGEST_RETENTION_DAYS)
            or None,
            user_rate=number("SENTENCING_USER_RATE", cls.user_rate),
            send_rate=number("SENTENCING_SEND_RATE", cls.send_rate),
        )

    def admits(self, user_id: int) -> bool:
        return not self.allowed_users or user_id in self.allowed_users or user_id in self.reviewers


def _dotenv() -> dict[str, str | None]:
    path = Path(".env")
    # Unlike Path.is_file, this is false in a folder that the user may not enter, as after sudo.
    if not os.path.isfile(path):  # noqa: PTH113
        return {}
    try:
        text = decoded(path.read_bytes()).removeprefix("\ufeff")
    except OSError as error:
        raise SetupError(
            f"{path.absolute()} cannot be read: {error.strerror}."
            " Check its owner, or run from another folder."
        ) from None
    except UnicodeError as error:
        raise SetupError(f".env cannot be read ({error}). Save it as UTF-8 text.") from None
    return dotenv_values(stream=StringIO(text))


def _is_number(text: str) -> bool:
    return re.fullmatch(r"[0-9]{1,18}", text) is not None


def _ids(name: str, values: dict[str, str]) -> frozenset[int]:
    text = values.get(name, "")
    ids = [part.strip() for part in text.split(",") if part.strip()]
    # A list that is set but names nobody must not open the bot to everybody.
    if not all(map(_is_number, ids)) or (text and not ids):
        raise SetupError(f"{name} must list numeric Telegram ids, separated by commas.")
    return frozenset(map(int, ids))


def _lang(text: str) -> Lang | None:
    lang = lang_named(text)
    if text and lang is None:
        raise SetupError("SENTENCING_LANG must be ko or en.")
    return lang


def _api_url(url: str) -> str:
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        usable = False
    if not usable:
        raise SetupError("TELEGRAM_API_URL must be a URL such as http://127.0.0.1:8081.")
    return url.rstrip("/")
