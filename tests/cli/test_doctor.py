import os
from contextlib import contextmanager

from bot.settings import Settings
from tests.support.bot_api_rules import Refusal
from tests.support.fake_telegram import PICTURE


def doctor(product, api, status, **settings):
    return product.run("doctor", status=status, **product.telegram_env(api) | settings).out


def test_all_is_well(product, api, log):
    api.files[PICTURE] = b"picture"
    lines = doctor(product, api, 0).splitlines()
    assert [line.split()[:2] for line in lines if "pictures:" not in line] == [
        ["ok", f"{subject}:"] for subject in ("data", "database", "token", "API", "files")
    ]


def test_no_token_is_no_failure(product, api):
    assert doctor(product, api, 0, TELEGRAM_BOT_TOKEN="").splitlines()[-1].startswith("note  token")
    assert api.calls == []


@contextmanager
def shut_out_of(folder):
    """Root may enter any folder, so it becomes another user for the while."""
    user = os.geteuid()
    folder.chmod(0)
    os.seteuid(user or 65534)
    try:
        yield
    finally:
        os.seteuid(user)
        folder.chmod(0o700)


def test_settings_load_in_a_folder_that_the_services_user_may_not_enter(product, monkeypatch):
    monkeypatch.chdir(product.folder)
    monkeypatch.setenv("SENTENCING_DB", str(product.database))
    with shut_out_of(product.folder):
        assert Settings.load().database == product.database


def test_self_hosted_server_is_asked_for_a_file(product, api, tmp_path):
    api.serves_files = False
    assert "note  files: Not tested" in doctor(product, api, 0)
    api.files[PICTURE] = b"picture"
    assert "FAIL  files: The Bot API server does not serve files" in doctor(product, api, 1)
    api.local_folder = tmp_path / "in-a-container"
    assert "read access" in doctor(product, api, 1)
    api.local_folder = tmp_path
    assert "ok    files" in doctor(product, api, 0)


def test_flagged_sessions_that_wait_are_counted(product, api, three_sessions):
    assert "until they are reviewed: 1." in doctor(product, api, 0)


def test_rejected_token(product, api):
    output = doctor(product, api, 1, TELEGRAM_BOT_TOKEN="1:wrong-secret")
    assert "rejected the token" in output
    assert "wrong-secret" not in output


def test_api_that_does_not_answer(product, api):
    api.fail_next("getMe", Refusal("Bad Gateway", 502))
    assert "TELEGRAM_API_URL" in doctor(product, api, 1)


def test_log_that_is_locked_or_open_to_others(product, api, log):
    with log.transaction():
        assert "Close the program" in doctor(product, api, 1)
    product.database.chmod(0o644)
    assert "chmod 600" in doctor(product, api, 1)
