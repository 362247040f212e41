"""Every cell of the guidelines that come with financial charges, reached by the charge's name."""

import pytest

from engine import assess
from engine.basics import parse_range
from engine.law import ZONES, law

# A charge, the year of indictment, the type or the least amount, and the three cells.
CELLS = """
사문서위조 | 2024 | 1 | - 1년 | 6월 - 2년 | 1년 - 3년
허위진단서작성 | 2024 | 1 | - 8월 | 4월 - 10월 | 8월 - 1년6월
허위진단서작성 | 2024 | 2 | 6월 - 1년6월 | 8월 - 2년 | 1년6월 - 2년6월
공문서위조 | 2024 | 1 | 4월 - 1년 | 8월 - 2년 | 1년6월 - 3년
공문서위조 | 2024 | 2 | 1년 - 2년6월 | 1년6월 - 3년 | 2년6월 - 5년
허위공문서작성 | 2024 | 1 | - 8월 | 4월 - 10월 | 8월 - 1년6월
허위공문서작성 | 2024 | 2 | 6월 - 1년6월 | 8월 - 2년 | 1년6월 - 2년6월
공문서부정행사 | 2024 | 1 | - 6월 | 4월 - 10월 | 6월 - 1년6월
access_media | 2024 | 1 | - 6월 | 4월 - 10월 | 6월 - 1년2월
access_media | 2024 | 2 | - 8월 | 6월 - 1년6월 | 10월 - 2년6월
access_media | 2026 | 1 | - 8월 | 4월 - 1년 | 8월 - 2년
access_media | 2026 | 2 | - 10월 | 6월 - 1년6월 | 1년 - 4년
뇌물수수 | 2024 | 1원 | - 6월 | 4월 - 1년 | 8월 - 2년
뇌물수수 | 2024 | 1000만 | 8월 - 2년 | 1년 - 3년 | 2년 - 4년
특정범죄가중처벌등에관한법률위반(뇌물) | 2024 | 3000만 | 2년6월 - 4년 | 3년 - 5년 | 4년 - 6년
뇌물수수 | 2024 | 5000만 | 3년6월 - 6년 | 5년 - 7년 | 6년 - 8년
뇌물수수 | 2024 | 1억 | 5년 - 8년 | 7년 - 10년 | 9년 - 12년
뇌물수수 | 2024 | 5억 | 7년 - 10년 | 9년 - 12년 | 11년 이상, 무기
뇌물공여 | 2024 | 1원 | - 6월 | 4월 - 10월 | 6월 - 1년6월
뇌물공여 | 2024 | 3000만 | 6월 - 1년 | 10월 - 1년6월 | 1년 - 3년
뇌물공여 | 2024 | 5000만 | 1년 - 2년 | 1년6월 - 2년6월 | 2년 - 4년
뇌물공여 | 2024 | 1억 | 2년 - 3년 | 2년6월 - 3년6월 | 3년 - 5년
배임수재 | 2024 | 1원 | - 6월 | 4월 - 10월 | 6월 - 1년6월
배임수재 | 2024 | 3000만 | 6월 - 1년 | 8월 - 1년6월 | 1년 - 2년6월
배임수재 | 2024 | 5000만 | 10월 - 2년 | 1년 - 2년6월 | 2년 - 3년6월
배임수재 | 2024 | 1억 | 1년6월 - 3년 | 2년 - 4년 | 3년 - 5년
배임증재 | 2024 | 1원 | - 6월 | 4월 - 10월 | 6월 - 1년
배임증재 | 2024 | 5000만 | 4월 - 10월 | 6월 - 1년 | 10월 - 1년6월
배임증재 | 2024 | 1억 | 6월 - 1년 | 10월 - 1년6월 | 1년 - 2년
유사수신행위의규제에관한법률위반 | 2024 | 1 | - 8월 | 4월 - 1년 | 8월 - 2년
유사수신행위의규제에관한법률위반 | 2024 | 2 | - 10월 | 6월 - 1년6월 | 1년 - 4년
tax_evasion | 2024 | 1원 | - 8월 | 6월 - 10월 | 8월 - 1년2월
tax_evasion | 2024 | 3억 | 6월 - 1년 | 8월 - 1년2월 | 1년 - 2년
tax_evasion | 2024 | 5억 | 8월 - 1년6월 | 1년 - 2년 | 1년6월 - 2년6월
특정범죄가중처벌등에관한법률위반(조세) | 2024 | 5억 | 1년6월 - 2년6월 | 2년 - 4년 | 3년 - 5년
특정범죄가중처벌등에관한법률위반(조세) | 2024 | 10억 | 2년6월 - 5년 | 4년 - 6년 | 5년 - 8년
특정범죄가중처벌등에관한법률위반(조세) | 2024 | 200억 | 4년 - 7년 | 5년 - 9년 | 8년 - 12년
false_tax_invoices | 2024 | 1원 | - 10월 | 6월 - 1년 | 10월 - 1년2월
false_tax_invoices | 2024 | 30억 | 6월 - 1년 | 8월 - 1년2월 | 1년 - 2년
false_tax_invoices | 2024 | 50억 | 8월 - 1년6월 | 1년 - 2년 | 1년6월 - 2년6월
특정범죄가중처벌등에관한법률위반(허위세금계산서교부등) | 2024 | 30억 | 6월 - 1년6월 | 1년 - 2년 | 1년6월 - 3년
특정범죄가중처벌등에관한법률위반(허위세금계산서교부등) | 2024 | 50억 | 1년6월 - 2년6월 | 2년 - 4년 | 3년 - 5년
특정범죄가중처벌등에관한법률위반(허위세금계산서교부등) | 2024 | 300억 | 2년 - 4년 | 3년 - 6년 | 5년 - 7년
범죄수익은닉의규제및처벌등에관한법률위반 | 2026 | 1 | - 6월 | 4월 - 1년 | 8월 - 2년
범죄수익은닉의규제및처벌등에관한법률위반 | 2026 | 2 | - 8월 | 6월 - 1년6월 | 10월 - 3년
외국환거래법위반 | 2026 | 1 | - 6월 | 4월 - 8월 | 6월 - 1년
외국환거래법위반 | 2026 | 2 | - 6월 | 4월 - 1년 | 8월 - 2년
특정경제범죄가중처벌등에관한법률위반(재산국외도피) | 2026 | 1원 | 6월 - 1년4월 | 10월 - 2년 | 1년6월 - 4년
특정경제범죄가중처벌등에관한법률위반(재산국외도피) | 2026 | 5억 | 2년6월 - 5년 | 3년 - 7년 | 6년 - 10년
특정경제범죄가중처벌등에관한법률위반(재산국외도피) | 2026 | 50억 | 5년 - 8년 | 6년 - 10년 | 9년 - 13년
"""


def entry_of(count, year):
    return assess({"indicted_on": f"{year}-09-02", "counts": [count]}).entries[0]


@pytest.mark.parametrize("row", CELLS.strip().splitlines())
def test_each_zone_gives_its_cell(row):
    charge, year, which, *cells = row.split(" | ")
    count = {"offence": charge, **({"type": int(which)} if which.isdigit() else {"amount": which})}
    special = entry_of(count, year).group.table.special_factors
    for zone, cell in zip(ZONES, cells, strict=True):
        side = {"mitigated": "mitigating", "aggravated": "aggravating"}.get(zone)
        plain = [f for f, role in special.items() if role.side == side and not law().facts[f].rare]
        entries = (entry_of(count | {"factors": plain[at : at + 1]}, year) for at in range(3))
        entry = next(each for each in entries if each.zone == zone and not each.adjusted)
        assert entry.range == parse_range(cell)
