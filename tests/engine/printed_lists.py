"""Each table's factors and suspension grounds, restated from the guidelines under their own names.

Factors come in the order of FACTOR_ROLES and grounds in that of GROUND_ROLES, a line for each.
"""

FACTOR_ROLES = [
    (rank, side, of)
    for rank in ("special", "general")
    for of in ("act", "actor")
    for side in ("mitigating", "aggravating")
]
GROUND_ROLES = [(rank, side) for rank in ("major", "general") for side in ("negative", "positive")]


def _lists(text):
    lines = [line.strip() for line in text.strip().splitlines()]
    return dict(zip(FACTOR_ROLES + GROUND_ROLES, (line.split("; ") for line in lines), strict=True))


def _revised(lists, renamed=(), added=()):
    """A name that is renamed to None is dropped."""
    names = dict(renamed)
    kept = {role: [names.get(name, name) for name in each] for role, each in lists.items()}
    for name, *roles in added:
        for role in roles:
            kept[tuple(role.split())].append(name)
    return {role: [name for name in each if name] for role, each in kept.items()}


_HEALTH = "피고인의 건강상태가 매우 좋지 않음; 피고인의 구금이 부양가족에게 과도한 곤경을 수반"
_FIVE_YEARS = "동종 전과[5년 이내의, 금고형의 집행유예 이상 또는 3회 이상 벌금(집행유예 포함)]"
_RECORD = "동종 전과가 있거나 2회 이상 금고형의 집행유예 이상 전과"
_SANCTION = "또는 규제기구로부터 징계나 과징금 등의 제재조치를 받은 전력"
_EVIDENCE = "범행 후 증거은폐 또는 은폐 시도"
_NOT_KEPT = "범죄수익의 대부분을 소비하지 못하고 보유하지도 못한 경우"
_PRESSURE = "사실상 압력 등에 의한 소극적 범행가담"
_HIDING, _METHOD = "범죄수익을 의도적으로 은닉한 경우", "범행수법이 매우 불량한 경우"
_SURRENDER, _INCITING = "자수 또는 내부비리 고발", "피지휘자에 대한 교사"
_DISABLED = "청각 및 언어 장애인; 심신미약(본인 책임 없음)"
_SMALL_BRIBE = "수수한 금품 기타 이익의 금액이 2,000만 원 미만인 경우; 현저한 개전의 정(자수, 자백, 내부비리 고발)"
_IMPROPER = (
    "수재와 관련하여 부정한 업무처리 또는 알선행위를 하거나 금융기관에 실질적인 피해를 야기한 경우"
)
_UNLAWFUL = "청탁내용이 불법하거나 부정한 업무처리와 관련된 경우"

FAIRNESS = _lists(f"""
    {_PRESSURE}; 범행가담 정도가 경미한 경우; 실제 주가 등에 미친 영향이나 행위의 규모가 작은 경우(시세조종, 부정거래의 경우)
    실제 주가 등에 중대한 영향을 미쳤거나 불공정거래의 규모가 매우 큰 경우(시세조종, 부정거래의 경우); {_HIDING}; {_METHOD}; {_INCITING}
    청각 및 언어 장애인; {_SURRENDER}
    동종 누범
    {_NOT_KEPT}; 소극 가담
    비난 동기
    형사처벌 전력 없음; 진지한 반성
    {_EVIDENCE}; 이종 누범, 누범에 해당하지 않는 동종 실형전과(집행 종료 후 10년 미만) {_SANCTION}
    {_HIDING}; {_METHOD}; 실제 주가 등에 중대한 영향을 미쳤거나 불공정거래의 규모가 매우 큰 경우; {_FIVE_YEARS}
    {_PRESSURE}; 범행가담 정도가 경미한 경우; 실제 주가 등에 미친 영향이나 행위의 규모가 작은 경우; {_SURRENDER}
    {_RECORD} {_SANCTION}; 사회적 유대관계 결여; 진지한 반성 없음; 공범으로서 주도적 역할; {_EVIDENCE}; 비난 동기
    사회적 유대관계 분명; 진지한 반성; 금고형의 집행유예 이상 전과 없음; 공범으로서 소극 가담; {_HEALTH}; {_NOT_KEPT}
""")
TRANSPARENCY = _lists(f"""
    {_PRESSURE}; 범행동기에 특히 참작할 사유가 있는 경우
    장기간 반복해서 범행이 이루어진 경우; {_METHOD}; {_INCITING}
    청각 및 언어 장애인; {_SURRENDER}
    동종 누범
    소극 가담
    비난 동기
    형사처벌 전력 없음; 진지한 반성
    {_EVIDENCE}; 이종 누범, 누범에 해당하지 않는 동종 실형전과(집행 종료 후 10년 미만) {_SANCTION}
    장기간 반복해서 범행이 이루어진 경우; {_METHOD}; {_FIVE_YEARS}
    {_PRESSURE}; 범행동기에 특히 참작할 사유가 있는 경우; {_SURRENDER}
    {_RECORD} {_SANCTION}; 사회적 유대관계 결여; 진지한 반성 없음; 공범으로서 주도적 역할; {_EVIDENCE}; 비난 동기
    사회적 유대관계 분명; 진지한 반성; 금고형의 집행유예 이상 전과 없음; 공범으로서 소극 가담; {_HEALTH}
""")
TAKING = _lists(f"""
    가담정도 및 실제 이득액이 극히 경미한 경우; 요구·약속에 그친 경우
    {_IMPROPER}; 적극적 요구; {_INCITING}
    {_DISABLED}; 수사개시 전 금품 기타 이익 반환; {_SURRENDER}
    누범
    가담정도 또는 실제 이득액이 경미한 경우
    2년 이상 장기간의 금품 기타 이익 수수; 업무 관련성이 높은 경우
    형사처벌 전력 없음; 진지한 반성
    금융기관 임원; 누범에 해당하지 않는 동종 전과 및 동종 징계전력
    적극적 요구; {_IMPROPER}
    {_SMALL_BRIBE}
    동종 전과 또는 동종 징계 전력; 2년 이상 장기간의 금품 기타 이익의 수수; 공범으로서 주도적 역할; 금융기관 임원; {_EVIDENCE}
    수사개시 전 금품 기타 이익의 반환; 장기간 성실한 근무; 공범으로서 소극 가담; {_HEALTH}; 형사처벌 전력 없음
""")
GIVING = _lists(f"""
    수재자의 적극적 요구에 수동적으로 응한 경우; 약속·공여의 의사표시에 그친 경우
    적극적 증재; {_UNLAWFUL}; {_INCITING}
    {_DISABLED}; {_SURRENDER}
    동종 누범
    소극 가담; 금품 기타 이익의 전달
    업무 관련성이 높은 경우
    형사처벌 전력 없음; 진지한 반성
    이종 누범, 누범에 해당하지 않는 동종 전과
    수수된 금품 기타 이익의 금액이 5,000만 원 이상인 경우; 동종 전과(10년 이내 금고형의 집행유예 이상); 적극적 증재; {_UNLAWFUL}
    {_SMALL_BRIBE}; 소극 가담; 수재자의 적극적 요구에 따라 수동적으로 응한 경우
    2회 이상 금고형의 집행유예 이상 전과; 금융기관 임원에 대한 증재; 대규모 이익과 관련한 증재; {_EVIDENCE}; 사회적 유대관계 결여; 장기간의 증재
    금고형의 집행유예 이상 전과 없음; {_HEALTH}
""")
BROKERAGE = _lists(f"""
    가담정도 및 실제 이득액이 극히 경미한 경우; 요구·약속에 그친 경우
    적극적 요구; {_INCITING}; {_METHOD}
    {_DISABLED}; 수사개시 전 금품 기타 이익 반환; {_SURRENDER}
    동종 누범
    가담정도 또는 실제 이득액이 경미한 경우
    2년 이상 장기간의 금품 기타 이익 수수; 알선행위를 한 경우
    형사처벌 전력 없음; 진지한 반성
    이종 누범, 누범에 해당하지 않는 동종 전과
    적극적 요구; {_UNLAWFUL}; {_METHOD}
    {_SMALL_BRIBE}
    동종 전과; 2년 이상 장기간의 금품 기타 이익의 수수; 알선행위를 한 경우; {_EVIDENCE}
    수사개시 전 금품 기타 이익의 반환; 금고형의 집행유예 이상 전과 없음; 공범으로서 소극 가담; {_HEALTH}
""")
_UNRELATED = [("금융업무와 무관한 경우", "special mitigating act", "major positive")]
_ANY_RETURN = dict.fromkeys(
    ["수사개시 전 금품 기타 이익 반환", "수사개시 전 금품 기타 이익의 반환"], "금품 기타 이익 반환"
)
_COOPERATION = {_SURRENDER: "자수, 내부비리 고발 또는 수사·재판절차에서의 적극적 협조"}

_SETTLED, _REPAID = "처벌불원 또는 실질적 피해 회복", "상당한 피해 회복"
_HARASSING = "합의 시도 중 피해 야기(강요죄 등 다른 범죄가 성립하는 경우는 제외)"
_NOT_REALISED = "손해발생의 위험이 크게 현실화되지 아니한 경우"
_MASS = "대량 피해자(근로자, 주주, 채권자 등을 포함)를 발생시킨 경우"
_SERIOUS = "피해자에게 심각한 피해를 야기한 경우"
_LIVING, _PAID = "기본적 생계·치료비 등의 목적이 있는 경우", "범행으로 인한 대가를 약속·수수한 경우"
_CONTROL = "지배권 강화나 기업 내 지위보전의 목적이 있는 경우"
_STAKE = "피해기업에 대한 소유지분 비율이 높은 경우"
_NO_PRISON = "금고형의 집행유예 이상의 전과가 없음"
_AGAINST = f"{_RECORD}; 사회적 유대관계 결여; 진지한 반성 없음; 공범으로서 주도적 역할; {_PAID}; {_EVIDENCE}; 피해 회복 노력 없음; {_HARASSING}"
_FOR = f"{_LIVING}; 사회적 유대관계 분명; 진지한 반성; {_NO_PRISON}; 참작 동기; 공범으로서 소극 가담; {_NOT_KEPT}; {_NOT_REALISED}; {_HEALTH}; {_REPAID}"
_DEPOSITS = {name: f"{name}(공탁 포함)" for name in (_SETTLED, _REPAID)}

EMBEZZLEMENT = _lists(f"""
    {_PRESSURE}; {_NOT_REALISED}; 실질적 1인 회사나 가족회사; 오로지 회사 이익을 목적으로 한 경우; 임무위반 정도가 경미한 경우
    {_MASS} 또는 {_SERIOUS}; {_HIDING}; {_METHOD}; {_INCITING}
    {_DISABLED}; {_SURRENDER}; {_SETTLED}
    동종 누범
    {_LIVING}; {_NOT_KEPT}; 소극 가담; 업무상 횡령·배임이 아닌 경우; {_STAKE}
    {_PAID}; {_CONTROL}; 횡령 범행인 경우
    심신미약(본인 책임 있음); 진지한 반성; 형사처벌 전력 없음; {_REPAID}
    {_EVIDENCE}; 이종 누범, 누범에 해당하지 않는 동종 및 사기범죄 실형전과(집행 종료 후 10년 미만); {_HARASSING}
    {_FIVE_YEARS}; {_HIDING}; {_METHOD}; 미합의; 실질적 손해의 규모가 상당히 큰 경우; {_SERIOUS}
    {_PRESSURE}; 임무위반 정도가 경미한 경우; {_SURRENDER}; 실질적 1인 회사나 가족회사; 실질적 손해의 규모가 상당히 작은 경우; {_SETTLED}
    {_AGAINST}; 반복적 범행; 비난 동기; {_MASS}; {_CONTROL}
    {_FOR}; 오로지 회사 이익을 목적으로 한 경우; {_STAKE}
""")
EMBEZZLEMENT_2009 = _revised(
    EMBEZZLEMENT,
    dict.fromkeys([_SETTLED, _REPAID, _HARASSING])
    | {
        _FIVE_YEARS: "동종 전과(5년 이내의, 집행유예 이상 또는 3회 이상 벌금)",
        _RECORD: "동종 전과가 있거나 2회 이상 집행유예 이상 전과",
        _NO_PRISON: "집행유예 이상의 전과가 없음",
    },
    [
        ("처벌불원 또는 상당부분 피해 회복된 경우", "special mitigating actor"),
        (_REPAID, "general mitigating actor"),
        ("처벌불원", "major positive"),
        ("상당부분 피해 회복된 경우", "major positive"),
        ("피고인이 고령", "general positive"),
        ("상당 금액 공탁, 일부 피해 회복, 진지한 피해 회복 노력", "general positive"),
    ],
)

_MANY = "불특정 또는 다수의 피해자를 대상으로 하거나 상당한 기간에 걸쳐 반복적으로 범행한 경우"
_WEAK, _INTENT = "기망행위의 정도가 약한 경우", "미필적 고의로 기망행위를 저지른 경우"
_LEADING = "사기범행을 주도적으로 계획하거나 그 실행을 지휘한 경우"
_FRAUD = _lists(f"""
    {_NOT_REALISED}; {_PRESSURE}; 피해자에게도 범행의 발생 또는 피해의 확대에 상당한 책임이 있는 경우
    {_MANY}; {_SERIOUS}; {_HIDING}; {_INCITING}
    {_DISABLED}; {_SETTLED}
    상습범인 경우; 동종 누범
    {_LIVING}; {_NOT_KEPT}; 소극 가담
    비난할 만한 범행동기; 범행에 취약한 피해자; 인적 신뢰관계 이용
    심신미약(본인 책임 있음); 진지한 반성; 형사처벌 전력 없음; {_REPAID}
    {_EVIDENCE}; 이종 누범, 누범에 해당하지 않는 동종 및 횡령·배임범죄 실형전과(집행 종료 후 10년 미만); {_HARASSING}
    {_FIVE_YEARS}; {_HIDING}; 미합의; 실질적 손해의 규모가 상당히 크거나, {_SERIOUS}
    {_PRESSURE}; 자수 또는 내부고발; 실질적 손해의 규모가 상당히 작은 경우; 형사처벌 전력 없음; {_SETTLED}
    {_AGAINST}; 비난할 만한 범행동기; {_MANY}
    {_FOR}
""")
_GENERAL = _revised(
    _FRAUD,
    added=[
        (f"{_INTENT} 또는 {_WEAK}", "special mitigating act"),
        (
            "범행수법이 매우 불량하거나 재판절차에서 법원을 기망하여 소송사기 범죄를 저지른 경우",
            "special aggravating act",
        ),
        ("자수 또는 내부고발", "special mitigating actor"),
        (f"{_METHOD}(일반사기 유형)", "major negative"),
    ],
)
_ORGANISED = _revised(
    _FRAUD,
    added=[
        (_WEAK, "special mitigating act"),
        ("단순 가담", "special mitigating act"),
        (_LEADING, "special aggravating act"),
        (
            "자수, 내부고발 또는 사기범행의 전모에 관한 완전하고 자발적인 개시",
            "special mitigating actor",
        ),
        ("일반적 수사협조", "general mitigating actor"),
        ("단순 가담(조직적 사기 유형)", "major positive"),
        ("일반적 수사 협조(조직적 사기 유형)", "general positive"),
    ],
)


def _fraud_editions(table, lists, grounds_from_2025):
    older = _revised(lists, added=[(f"{_INTENT} 또는 {_WEAK}", "major positive")])
    first = _revised(
        older,
        {
            _SETTLED: "처벌불원 또는 상당 부분 피해회복된 경우",
            _NO_PRISON: "집행유예 이상의 전과가 없음",
            _REPAID: None,
            _HARASSING: None,
        },
        [
            (_REPAID, "general mitigating actor"),
            ("일부 피해 회복, 진지한 피해 회복 노력", "general positive"),
        ],
    )
    return {
        (table, "2011"): first,
        **{(table, year): _revised(older, _DEPOSITS) for year in ("2022", "2023")},
        **{(table, year): _revised(lists, added=grounds_from_2025) for year in ("2025", "2026")},
    }


PRINTED = {
    ("market_fairness", "2023"): FAIRNESS,
    ("market_fairness", "2026"): _revised(FAIRNESS, _COOPERATION),
    ("market_transparency", "2023"): TRANSPARENCY,
    ("market_transparency", "2026"): TRANSPARENCY,
    ("bribe_taking", "2023"): TAKING,
    ("bribe_taking", "2026"): _revised(TAKING, added=_UNRELATED),
    ("bribe_giving", "2023"): GIVING,
    ("bribe_giving", "2026"): _revised(GIVING, added=_UNRELATED),
    ("brokerage", "2023"): BROKERAGE,
    ("brokerage", "2026"): _revised(BROKERAGE, _ANY_RETURN, _UNRELATED),
    ("embezzlement", "2009"): EMBEZZLEMENT_2009,
    ("embezzlement", "2022"): _revised(EMBEZZLEMENT, _DEPOSITS),
    ("embezzlement", "2023"): _revised(EMBEZZLEMENT, _DEPOSITS),
    ("embezzlement", "2026"): EMBEZZLEMENT,
    **_fraud_editions(
        "fraud_general", _GENERAL, [(f"{_INTENT}(일반사기 유형) 또는 {_WEAK}", "major positive")]
    ),
    **_fraud_editions(
        "fraud_organised",
        _ORGANISED,
        [(_WEAK, "major positive"), (f"{_LEADING}(조직적 사기 유형)", "major negative")],
    ),
}
