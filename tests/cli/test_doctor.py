from tests.support.bot_api_rules import Refusal


def doctor(product, api, status, **settings):
    return product.run("doctor", status=status, **product.telegram_env(api) | settings).out


def test_all_is_well(product, api, log):
    lines = doctor(product, api, 0).splitlines()
    assert [line.split()[:2] for line in lines] == [
        ["ok", f"{subject}:"] for subject in ("data", "database", "token", "API")
    ]


def test_missing_and_rejected_tokens(product, api):
    assert "@BotFather" in doctor(product, api, 1, TELEGRAM_BOT_TOKEN="")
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
