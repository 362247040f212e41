import json
import stat

from bot.log import Log
from tests.support.chat import Chat
from tests.support.fake_telegram import TOKEN
from tests.support.phone import Phone
from tests.support.process import wait_for
from tests.support.terms import count
from tests.support.webhook import WebhookSender


def test_webhook_requires_its_secret(api, product):
    hook = WebhookSender(api)
    product.start_bot(api, *hook.arguments)
    phone, secret = Phone(api, transport=hook.until_taken), hook.secret
    update = json.dumps(phone.message(text="증재") | {"update_id": 1})
    assert [hook.post(update, wrong) for wrong in (None, "", secret + "x", "é")] == [403] * 4
    assert hook.post("not json", secret) == 400
    assert product.json("sessions", "list") == []
    assert "어떤 죄입니까" in phone.say("/start").text
    assert product.stop() == 0
    assert secret not in product.output


def test_private_bot_refuses_others_and_stores_nothing_of_them(api, product):
    product.start_bot(api, SENTENCING_ALLOWED_USERS="7, 9")
    assert "ID 8" in Phone(api, 8).say("/start", expect="비공개").text
    Phone(api, 7).say("/start")
    assert [each["user_id"] for each in product.json("sessions", "list")] == [7]


def test_groups_get_a_refusal_and_no_session(api, product, phone):
    for text in ("증재", "/new"):
        api.push(phone.message(text=text, chat={"id": -5, "type": "group"}))
    phone.say("/help")
    assert [sent.text for sent in api.wait_until(lambda: api.delivered[-5])] == [
        "사건 내용을 보호하기 위해 1:1 대화에서만 답합니다."
    ]
    assert [each["offences"] for each in product.json("sessions", "list")] == [[]]


def test_flood_gets_one_refusal_and_others_are_served(api, product):
    product.start_bot(api, SENTENCING_USER_RATE="5")
    flooder = Phone(api, 8)
    for _ in range(300):
        api.push(flooder.message(text="/help"))
    assert Phone(api).say("/start").buttons
    product.stop()
    assert ["너무 빨리" in sent.text for sent in flooder.inbox] == [False] * 5 + [True]


def test_oversize_message_and_upload_are_refused(api, phone):
    assert "1,000자" in phone.say("9" * 4000).text
    assert "256" in phone.send(phone.document(b"{}", file_size=10**7)).text
    assert "getFile" not in api.calls
    assert "256" in phone.send(phone.document(b" " * 300_000)).text


def test_log_is_its_owners_alone_and_the_output_holds_no_secret(product, phone):
    phone.enter(count("시세조종", 731_234_567))
    assert {stat.S_IMODE(p.stat().st_mode) for p in product.database.parent.iterdir()} == {0o600}
    product.stop()
    for secret in (TOKEN.partition(":")[2], "731", "시세조종", "market_manipulation"):
        assert secret not in "".join(line[24:] for line in product.output.splitlines())


def test_forget_leaves_nothing_readable_in_the_file_or_its_journal(api, product):
    product.start_bot(api)
    user_id = 5_123_456_789
    phone = Phone(api, user_id).say("/start").enter(count("시세조종", 731_234_567))
    Phone(api).say("/start", "증재")
    phone.tap("더 보기", "이름 붙이기").say("비밀 사건", "/forget")
    traces = [t.encode() for t in ("비밀 사건", "731234567", "731,234,567")] + [user_id.to_bytes(6)]
    assert all(trace in product.stored_bytes for trace in traces)
    phone.send_tap(phone.data_of("모두 삭제"), expect="모두 삭제했습니다")
    assert not any(trace in product.stored_bytes for trace in traces[:3])
    wait_for(lambda: traces[3] not in product.stored_bytes)
    assert [each["user_id"] for each in product.json("sessions", "list")] == [7]


def test_retention_purges_old_sessions_only(api, product):
    log = Log.open(product.database, create=True)
    for user in (1, 2):
        Chat(log, user).say("/start", "증재", f"{user}23,456,789원")
    log.run("UPDATE sessions SET updated_at = '2020-01-01T00:00:00Z' WHERE user_id = 1")
    log.close()
    product.start_bot(api, SENTENCING_RETENTION_DAYS="30")
    wait_for(lambda: b"123,456,789" not in product.stored_bytes)
    assert [each["user_id"] for each in product.json("sessions", "list")] == [2]


def test_sending_keeps_to_its_rate(api, product):
    product.start_bot(api, SENTENCING_SEND_RATE="10")
    for user in range(1, 31):
        api.push(Phone(api, user).message(text="/help"))
    api.wait_until(lambda: len(api.messages) == 30)
    times = [sent.at for sent in api.messages.values()]
    # Ten may go at once, and the other twenty at ten a second.
    assert max(times) - min(times) > 1
