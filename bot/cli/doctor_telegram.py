"""`doctor`'s checks of the token and the Bot API server."""

from contextlib import suppress

from telegram import Bot
from telegram.error import InvalidToken, TelegramError

from bot.cli.finding import Finding
from bot.settings import TELEGRAM_API, Settings, SetupError
from bot.telegram.answering.downloads import DownloadFailure, FilesUnavailable, download
from bot.telegram.api import TOKEN_ADVICE, make_bot
from bot.telegram.diagnostics import redacted, start_logging

_FILES_UNTESTED = (
    "Not tested. A self-hosted server has no /file/ route: uploads need it started with --local,"
    " and its working folder readable by the bot. To have this tested, give the bot a picture"
    " with @BotFather (/setuserpic)."
)


async def telegram_findings(settings: Settings, last_files_fault: str) -> list[Finding]:
    start_logging(settings.token)
    try:
        bot = make_bot(settings)
    except SetupError as error:
        return [Finding("FAIL", "token", str(error))]
    try:
        async with bot:
            hook = await bot.get_webhook_info()
            self_hosted = settings.api_url != TELEGRAM_API
            files = [await _files(bot, last_files_fault)] if self_hosted else []
    except InvalidToken:
        return [Finding("FAIL", "token", TOKEN_ADVICE)]
    except TelegramError as error:
        cause = redacted(error.message, settings.token)[:200]
        advice = "Check the network, any proxy, and TELEGRAM_API_URL."
        return [Finding("FAIL", "API", f"No proper answer ({cause}). {advice}")]
    mode = "a webhook is set" if hook.url else "no webhook is set"
    found = [
        Finding("ok", "token", f"accepted for @{bot.username}"),
        Finding("ok", "API", f"reached, {mode}, updates waiting: {hook.pending_update_count}"),
        *files,
    ]
    if hook.url and hook.last_error_message:
        cause = redacted(hook.last_error_message, settings.token)
        found.append(Finding("note", "webhook", f"Its last error was: {cause}. Check the proxy."))
    return found


async def _files(bot: Bot, last_fault: str) -> Finding:
    """The bot's own picture is the one file that it can fetch without being sent it."""
    with suppress(TelegramError, DownloadFailure):
        if pictures := (await bot.get_user_profile_photos(bot.id, limit=1)).photos:
            try:
                await download(bot, pictures[0][0].file_id)
            except FilesUnavailable as error:
                return Finding("FAIL", "files", str(error))
            return Finding("ok", "files", "a file was fetched")
    if last_fault:
        advice = "Then send the bot a file."
        return Finding("FAIL", "files", f"The last upload failed. {last_fault} {advice}")
    return Finding("note", "files", _FILES_UNTESTED)
