import json

import pytest

from bot.conversation import actions
from bot.log import queries
from tests.chat.steps import open_file
from tests.support.chat import Chat
from tests.support.judgments import METHOD
from tests.support.terms import count

CASE = count("시세조종", 731_234_567, METHOD)


@pytest.fixture
def done(chat):
    return chat.enter(CASE)


def test_label_shows_in_history_and_reopens(done):
    done.tap("더 보기", "이름 붙이기").say("1심 <초안>", "/new", "/history")
    assert "권고 형량: 징역 4년∼7년" in done.tap("1심 <초안>").text


def test_copy_leaves_the_original_and_the_two_compare(done, log):
    done.tap("더 보기", "복사").find_answer("일부러 숨겼").tap("예", "더 보기", "비교", "#1")
    for part in ("4년∼7년", "4년∼10년 6개월", "일부러 숨겼"):
        assert part in done.text
    assert queries.summary(log, 1)["range_text"] == "4년∼7년"


def test_history_has_pages(chat):
    for _ in range(12):
        chat.say("/new", "증재")
    assert "#1 " not in "".join(chat.say("/history").buttons)
    assert "#1 " in "".join(chat.tap("뒤쪽").buttons)


def test_flag_reaches_a_reviewer_who_marks_it(done, log):
    done.tap("더 보기", "오류 신고").say("상한이 틀린 것 같습니다")
    reviewer = Chat(log, 9, reviewers=[9]).say("/review").tap("신고됨", "#1")
    assert "상한이 틀린 것 같습니다" in reviewer.text
    assert "731,234,567" in reviewer.tap("대화 내용").files[0].content().decode()
    reviewer.tap("검토 완료 표시").say("표와 일치")
    assert queries.summary(log, 1)["review_note"] == "표와 일치"


def test_review_does_nothing_for_anyone_else(done, log):
    stranger = Chat(log, 8, reviewers=[9])
    assert stranger.say("/review").reply.items == []
    for action in actions.REVIEWER_ACTIONS:
        assert stranger.send_tap(f"0:0:{action}:1").reply.items == []


def test_no_button_data_reaches_another_users_session(done, log):
    done.tap("더 보기", "이름 붙이기").say("비밀 사건")
    before, revision = done.logged, done.state[0][1]
    stranger = Chat(log, 8).say("/start").enter(count("증재", 1))
    for action in [*actions.SESSION_ACTIONS, *actions.USER_ACTIONS.keys() - {"forget", "lang"}]:
        for place in (f"1:{revision}", f"2:{stranger.state[1][1]}"):
            stranger.send_tap(f"{place}:{action}:1")
            seen = "".join([stranger.text, *stranger.buttons, *(f.caption for f in stranger.files)])
            assert not any(secret in seen for secret in ("비밀 사건", "4년∼7년", "3,123만"))
    assert done.logged == before


def test_forget_needs_confirmation_and_spares_other_users(done, log):
    Chat(log, 8).say("/start", "증재")
    old_button = done.say("/forget").data_of("모두 삭제")
    done.tap("취소").send_tap(old_button)
    assert log.value("SELECT count(*) FROM sessions") == 2
    done.tap("모두 삭제")
    assert list(log.run("SELECT user_id FROM sessions UNION SELECT id FROM users")) == [(8,)]
    assert log.value("SELECT count(*) FROM events WHERE session_id = 1") == 0


def test_exported_case_opens_as_a_new_session(done):
    content = done.tap("내보내기", "사건 파일").files[0].content()
    assert json.loads(content)["counts"][0]["amount"] == 731_234_567
    assert "권고 형량: 징역 4년∼7년" in done.upload(content).text
    assert done.logged["id"] == 2


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"{}",
        b"[{}]",
        b"\xff\xfe\xfd",
        b'{"counts": [{"offence": "murder"}]}',
        b"[" * 100_000,
        json.dumps([{"counts": [CASE]}] * 2).encode(),
        json.dumps({"counts": [CASE] * 101}).encode(),
    ],
    ids=range(8),
)
def test_upload_that_is_no_case_changes_nothing(chat, content):
    before = open_file(chat, CASE).state
    assert chat.upload(content).text.startswith("⚠")
    assert chat.state == before
