"""Where the suspension grounds of 횡령·배임 and 사기 differ, by table and by edition."""

import pytest

from engine import InputError
from tests.support.terms import EOK, codes, count, entries_of, result_of

SETTLED = "처벌불원", "실질적 피해 회복"
LOSS = "실질적 손해의 규모가 상당히 큰 경우", "피해자에게 심각한 피해를 야기한 경우"
LEADING = "사기범행을 주도적으로 계획하거나 그 실행을 지휘한 경우", "미합의"
HALF_MEANT = "미필적 고의로 기망행위를 저지른 경우", "단순 가담"
CLEAN = "형사처벌 전력 없음", "처벌불원"


@pytest.mark.parametrize(
    ("offence", "facts", "indicted", "verdict"),
    [
        ("횡령", SETTLED, "2022-02-28", "suspend"),
        ("횡령", SETTLED, "2022-03-01", "discretion"),
        ("사기", SETTLED, "2022-02-28", "discretion"),
        ("횡령", LOSS, None, "prison"),
        ("사기", LOSS, None, "discretion"),
        ("횡령", CLEAN, None, "discretion"),
        ("사기", CLEAN, None, "suspend"),
        ("사기", (*CLEAN, "불특정 또는 다수의 피해자"), None, "discretion"),
        ("횡령", ("미합의", "피해자에게 심각한 피해를 야기한 경우"), None, "prison"),
        ("횡령", ("미합의", "대량 피해자를 발생시킨 경우"), None, "discretion"),
        ("사기", ("미합의", "범행수법이 매우 불량한 경우"), None, "prison"),
        ("사기", ("미합의", "소송사기"), None, "discretion"),
        ("조직적 사기", LEADING, "2025-06-30", "discretion"),
        ("조직적 사기", LEADING, "2025-07-01", "prison"),
        ("조직적 사기", HALF_MEANT, "2025-06-30", "suspend"),
        ("조직적 사기", HALF_MEANT, "2025-07-01", "discretion"),
        ("조직적 사기", ("기망행위의 정도가 약한 경우", "단순 가담"), "2025-07-01", "suspend"),
    ],
)
def test_the_verdict(offence, facts, indicted, verdict):
    (entry,) = entries_of(count(offence, EOK, *facts), indicted_on=indicted)
    assert entry["suspension"] == verdict


def test_no_settlement_can_stand_beside_recovery_but_not_beside_a_waiver():
    """의정부지법 2013고합235 [217553] lists the first pair."""
    (entry,) = entries_of(
        count("횡령", EOK, "미합의", "상당부분 피해 회복된 경우"), indicted_on="2013"
    )
    grounds = entry["suspension_grounds"]
    assert (grounds["major_negative"], grounds["major_positive"]) == (
        ["no_settlement"],
        ["loss_recovered"],
    )
    with pytest.raises(InputError, match="contradict"):
        entries_of(count("횡령", EOK, "미합의", "처벌불원"))


def test_the_rule_for_large_manipulation_has_no_counterpart():
    (entry,) = entries_of(count("사기", 50 * EOK, "범행수법이 매우 불량한 경우"))
    assert entry["suspension"] == "discretion"


@pytest.mark.parametrize("record", [{"repeat_offence": True}, {"factors": ["suspension_barred"]}])
def test_a_bar_holds_even_when_it_is_on_a_count_that_makes_no_entry(record):
    assert result_of(count("사기", EOK), count("사문서위조")).suspension_possible
    assert not result_of(count("사기", EOK), count("사문서위조") | record).suspension_possible


def test_a_whole_factor_gives_no_ground_until_its_half_is_known():
    whole = count("횡령", EOK, "처벌불원 또는 상당부분 피해 회복된 경우")
    assert "ground_needs_half" in codes(result_of(whole, indicted_on="2020"))
    assert "ground_needs_half" not in codes(result_of(whole, indicted_on="2024"))


def test_a_ground_of_another_edition_is_left_out_with_a_warning():
    old = count("횡령", EOK, "피고인이 고령")
    for year, held in (("2020", ["elderly"]), ("2024", [])):
        (entry,) = entries_of(old, indicted_on=year)
        assert entry["suspension_grounds"]["general_positive"] == held
        assert ("fact_not_in_edition" in codes(result_of(old, indicted_on=year))) == (not held)
