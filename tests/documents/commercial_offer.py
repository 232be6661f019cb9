"""One offer with every commercial feature. Worked by hand, in EUR:

3 × 444.45 = 1333.35, less 7.5 % = 1233.35. 2 × 2000 = 4000. Freight: 2.5 × 100.10 = 250.25. Subtotal 5483.60.
Less 3 % (164.51) = 5319.09. Tax at 20 % = 1063.82. Total 6382.91. The alternative, 2 × 2600, is in none of these.
"""

from support import fields

import configurator

SRV = fields("family=srv461s size=DN15 connection=NPT spring=2-5 medium=steam inlet=8 outlet=3 flow=100")
DIXI = fields("family=dixi-ap connection=ANSI300 inlet=10..14 outlet=4 flow=300")
LINES = [
    {**SRV, "tag": "PCV-1", "quantity": 3, "discount": 7.5, "manual_price": 444.45, "lead_time": "6 weeks"},
    {**DIXI, "tag": "PCV-2", "quantity": 2, "manual_price": 2000},
    {**DIXI, "tag": "PCV-2", "quantity": 2, "manual_price": 2600, "monitor": "inline", "alternative": "yes"},
]
HEADER = {
    "seller": "Example Valves",
    "customer": "Example Gas",
    "reference": "Q-7",
    "revision": "B",
    "enquiry_reference": "RFQ 12",
    "contact": "Sales desk",
    "delivery_terms": "DAP Lyon",
    "payment_terms": "30 days net",
    "date": "2026-12-20",
    "valid_days": 30,
    "currency": "EUR",
    "discount": 3,
    "tax": 20,
    "extras": [{"text": "Freight", "quantity": 2.5, "unit_price": 100.10}],
}


def offer(lines=LINES, draft=False, **header):
    return configurator.quote(lines, header=HEADER | header, draft=draft)
