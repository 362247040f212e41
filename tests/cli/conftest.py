import pytest

from tests.support.chat import Chat
from tests.support.judgments import HIDING, METHOD
from tests.support.terms import MAN, count


@pytest.fixture
def three_sessions(log):
    """1 is complete, labelled and flagged; 2 is abandoned; 3 is complete."""
    first = (
        Chat(log, 7)
        .say("/start")
        .enter(count("시세조종", "7억 3천만 원", METHOD, unknown=[HIDING]))
    )
    first.tap("더 보기", "이름 붙이기").say("=1+1")
    first.tap("← 결과", "더 보기", "오류 신고").say("<script>document.title='ran'</script>")
    Chat(log, 8).say("/start", "증재", "/new").enter(count("증재", 2_200 * MAN))
    log.run("UPDATE sessions SET created_at = '2025-03-01T15:30:00Z' WHERE id = 1")
