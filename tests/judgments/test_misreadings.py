"""Layouts that could make a sound judgment seem to differ. The texts are invented."""

from io import BytesIO
from zipfile import ZipFile

import pytest

from bot.files import text_of
from engine.checking import check_judgment
from tests.judgments.files import pdf_of
from tests.judgments.texts import WHOLE

FIRST = "[권고형의 범위] 일반사기 > 제1유형(1억 원 미만) > 기본영역(6월~1년6월)"
SECOND = "[권고형의 범위] 일반사기 > 제2유형(1억 원 이상, 5억 원 미만) > 기본영역(1년~4년)"
BOTH = f"이 유\n양형의 이유\n1. 피고인 A\n{SECOND}\n2. 피고인 B\n{FIRST}"


def defendants(*lines):
    return check_judgment("\n".join(lines)).defendants


@pytest.mark.parametrize(
    ("second", "days"), [("피고인의 항소를 기각한다.", None), ("피고인을 징역 10월에 처한다.", 300)]
)
def test_a_sentence_goes_to_the_defendant_whose_heading_it_stands_under(second, days):
    found = defendants(
        "주 문", "[피고인 A]", "피고인을 징역 3년에 처한다.", "[피고인 B]", second, BOTH
    )
    assert [each.sentence_days for each in found] == [1080, days]


def test_a_heading_may_name_its_defendants():
    found = defendants(
        "【주 문】",
        "피고인들을 각 징역 1년에 처한다.",
        f"【피고인 A, B에 대한 양형의 이유】{FIRST}",
    )
    assert [(each.who, each.verdict) for each in found] == [
        ("피고인 A", "agrees"),
        ("피고인 B", "agrees"),
    ]


def test_the_rest_of_a_group_get_their_own_range():
    found = defendants(
        "양형의 이유",
        "1. 인출책들(피고인 A, 피고인 B)",
        "가. 피고인 A",
        SECOND,
        "나. 나머지 피고인들",
        FIRST,
    )
    assert [(d.who, d.recommended.max_days) for d in found] == [
        ("피고인 A", 1440),
        ("피고인 B", 540),
    ]


def test_a_zone_on_the_combined_line_opens_no_entry():
    (found,) = defendants(
        FIRST,
        "[다수범죄 처리기준에 따른 권고형의 범위] 기본영역, 징역 6월 이상(양형기준 미설정 범죄와 경합)",
    )
    assert (len(found.entries), found.verdict) == (1, "agrees")


def test_a_range_may_stand_before_its_type():
    (found,) = defendants(
        "양형의 이유",
        "[특별감경요소] 처벌불원, 자수",
        "[특별조정 권고형량의 범위] 징역 5월 ~ 2년 6월{일반사기, 제2유형(1억 원 이상, 5억 원 미만), 감경영역}",
    )
    assert found.verdict == "agrees"


def test_working_with_more_counts_than_entries_is_left_unchecked():
    (found,) = defendants(
        "양형의 이유", "2. 양형기준상 권고형의 범위: 징역 1년 ~ 6년(= 4년 + 4년/2)", SECOND
    )
    assert found.verdict == "agrees"
    assert "total_after_unread" in [finding.code for finding in found.findings]


def test_the_courts_own_word_that_no_guideline_applies():
    (found,) = defendants(
        "양형의 이유",
        "1. 처단형의 범위: 징역 1월~10년",
        "2. 후단 경합범이어서 양형기준이 적용되지 않는다.",
    )
    assert [finding.code for finding in found.findings] == ["no_guideline_applied"]


def test_the_sites_notice_within_a_range():
    notice = "- 7 -\n본 판결서는 판결서 인터넷열람 사이트에서 열람·출력되었습니다. 영리 목적의\n배포는 금지됩니다. 비실명처리일자 : 2024-01-05\n"
    assert defendants("양형의 이유", SECOND.replace("~", f"~\n{notice}"))[0].verdict == "agrees"


def package(**parts):
    content = BytesIO()
    with ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def docx(body, notes="", namespace="http://schemas.openxmlformats.org/wordprocessingml/2006/main"):
    spaces = f'xmlns:w="{namespace}" xmlns:mc="urn:mc"'
    return package(
        **{
            "word/document.xml": f"<w:document {spaces}><w:body>{body}</w:body></w:document>",
            "word/footnotes.xml": f'<w:footnotes {spaces}><w:footnote w:id="2">{notes}</w:footnote></w:footnotes>',
            "word/_rels/document.xml.rels": "a broken link",
        }
    )


def run(text):
    return f"<w:r><w:t>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    "body",
    [
        f"<w:p><mc:Choice>{run('징역 4년')}</mc:Choice><mc:Fallback>{run('징역 4년')}</mc:Fallback></w:p>",
        f"<w:p><w:moveFrom>{run('징역 4년')}</w:moveFrom><w:moveTo>{run('징역 4년')}</w:moveTo></w:p>",
    ],
)
@pytest.mark.parametrize(
    "namespace", ["urn:transitional", "http://purl.oclc.org/ooxml/wordprocessingml/main"]
)
def test_a_docx_gives_its_live_text_once(body, namespace):
    assert text_of(docx(body, namespace=namespace)).strip() == "징역 4년"


@pytest.mark.parametrize(("body", "read"), [("양형의 이유", SECOND), (FIRST, FIRST)])
def test_a_footnote_counts_only_where_it_holds_the_calculation(body, read):
    marked = f'<w:p>{run(body)}<w:r><w:footnoteReference w:id="2"/></w:r></w:p>'
    assert text_of(docx(marked, f"<w:p>{run(SECOND)}</w:p>")).strip().endswith(read)


def test_a_tracked_deletion_in_an_hwpx_is_not_read():
    changed = "징역 <hp:deleteBegin/>2년<hp:deleteEnd/><hp:insertBegin/>4년<hp:insertEnd/>"
    section = f'<sec xmlns:hp="urn:hp"><hp:p><hp:run><hp:t>{changed}</hp:t></hp:run></hp:p></sec>'
    assert text_of(package(**{"Contents/section0.xml": section})).strip() == "징역 4년"


def drawn(text, how):
    return b"q BT /F %b <%b> Tj ET Q" % (how, text.encode("utf-16-be").hex().encode())


@pytest.mark.parametrize(
    "page",
    [
        {"rotate": 90},
        {"rotate": 180},
        {"around": b"q 0 1 -1 0 842 0 cm %b Q", "rotate": 90},
        {"around": b"q 0 1 -1 0 842 0 cm %b Q"},
        {"around": b"q 0 -1 1 0 0 842 cm %b Q"},
        {"around": b"%b\n" + drawn("사본 3년", b"20 Tf 0.7 0.7 -0.7 0.7 200 300 Tm")},
        {"around": b"%b\n" + drawn("사본 3년", b"60 Tf 200 400 Td")},
        {"around": b"%b\n" + drawn("사본 3년", b"12 Tf 0.85 g 200 400 Td")},
        {"head": "\U00020bb7\U00020bb7\U00020bb7 가상지방법원 열람용"},
    ],
)
def test_a_turned_or_marked_pdf_reads_as_a_plain_one(page):
    assert text_of(pdf_of(WHOLE, **page)) == text_of(pdf_of(WHOLE))


def test_a_pdfs_footnote_and_its_mark_are_left_out():
    mark = drawn("1)", b"7 Tf 500 724 Td") + drawn(
        "1) 2년~9년이라는 주장도 있다.", b"10 Tf 70 120 Td"
    )
    assert text_of(pdf_of(FIRST, around=b"%b\n" + mark)) == text_of(pdf_of(FIRST))
