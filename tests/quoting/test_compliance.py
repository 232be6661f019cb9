"""Who may say "complies", and what an extra costs."""

from decimal import Decimal

import pytest
from asking import READY, line
from printed import listed_points
from support import EXAMPLES, fields

import configurator
from configurator.documents.quotation.review import review_rows
from configurator.model.requirement import Requirement

PRICES = configurator.read_prices(EXAMPLES / "prices.yaml")  # READY is 5,500.00
DN80 = READY.replace("code=TAP-50-600-204-NG", "family=terval-ap size=DN80 connection=ANSI600 pilot=204")
SRV = "family=srv461s size=DN15 connection=NPT spring=2-5 medium=steam inlet=8 outlet=3 flow=100 tag=S quantity=2"
STANDARD = b"""answers:
  - {when: [EN 10204, "3.1"], answer: complies, note: {en: For the body., fr: Pour le corps.}}
  - {when: [test], answer: complies}
  - {when: [witnessed, test], answer: extra, price: 450 EUR}
  - {when: [tag plate], answer: extra, price: 12.5, per: regulator, item: Tag plate}
  - {when: [PED declaration], answer: complies}
  - {topic: standards, answer: deviation, note: Not declared.}
"""


def offer(*texts, build=READY, standard=STANDARD, topic="documents", prices=PRICES, **header):
    asked = line(build, requirements=tuple(Requirement(text, topic) for text in texts))
    return configurator.quote([asked], answers=configurator.read_answers(standard), prices=prices, header=header)


def answer_to(text, **how):
    [(answer, said)] = [(answer, said) for _, answer, said in listed_points(offer(text, **how)) if f"“{text}”" in said]
    return answer, said.removeprefix(f"“{text}”").strip()


def reopened(quotation):
    return configurator.quote(configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml"))


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("Regulators shall comply with EN 334.", "Complies"),
        ("2.1 Regulators shall comply with BS EN 334 and be CE marked.", "Complies"),
        ("Matériel conforme à la DESP 2014/68/UE", "Complies"),
        ("Leakage class: VI", "Complies"),
        ("Bubble tight", "Complies"),
        ("Body material: ASTM A352 LCC", "Complies"),
        ("Body material: ASTM A216 WCB", "Deviation"),
        ("Body: forged steel", "Deviation"),
        ("Body: stainless steel", "Deviation"),
        ("Leakage class VI to FCI 70-2", "Deviation"),
        ("Type tested to EN 334", "Not included"),
        ("EN 334 and EN 14382", "Not included"),
        ("EN 334:2019 class 2", "Not included"),
        ("No steel bodies", "Not included"),
        ("Body and trim in steel", "Not included"),
        ("Trim: A352 LCC", "Not included"),
        ("Leakage test", "Not included"),
    ],
)
def test_a_brochure_answers_only_what_it_speaks_to_in_full(text, answer):
    given, remark = answer_to(text, standard=b"answers: []")
    assert (given, "TB0013FRA" in remark) == (answer, answer != "Not included")


def test_the_brochure_speaks_of_this_very_build():
    assert answer_to("PED", build=DN80)[0] == "Deviation"
    assert answer_to("EN 334", build=SRV)[0] == "Not included"
    assert answer_to("Body in 316L", build=SRV)[0] == "Complies"


def test_a_standard_answer_yields_to_a_brochure_that_denies_it_and_the_sellers_own_does_not():
    assert [answer_to("PED declaration", build=build)[0] for build in (READY, DN80)] == ["Complies", "Deviation"]
    assert "Deviation" in [answer for _, answer, _ in listed_points(reopened(offer("PED declaration", build=DN80)))]
    own = [{"text": "PED declaration", "answer": "complies"}]
    assert answer_to("PED declaration", build=DN80, requirements=own)[0] == "Complies"


def test_a_topics_answer_comes_last():
    assert answer_to("EN 334", topic="standards")[0] == "Complies"
    assert answer_to("IGEM/TD/13", topic="standards") == ("Deviation", "Not declared.")


@pytest.mark.parametrize(
    ("text", "answer", "remark"),
    [
        ("Material certificates, EN 10204 3.1", "Complies", "For the body."),
        ("4.2 Supply EN 10204 3.1", "Complies", "For the body."),
        ("3.2 Certificates to EN 10204 3.1", "Not included", ""),
        ("EN 10204 3.1 and GA drawings", "Complies in part", "For the body. Not included: “GA drawings”."),
        ("EN 10204 3.1 and a witnessed test", "At extra cost", "For the body. 450.00 EUR, in the total as item 2."),
        ("A tag plate and a witnessed test", "At extra cost", "Price on request, not in the total."),
    ],
)
def test_what_standard_answers_say_together(text, answer, remark):
    assert answer_to(text) == (answer, remark)


def test_a_note_is_in_the_offers_language():
    assert listed_points(offer("EN 10204 3.1", language="fr"))[0][2].endswith("Pour le corps.")


def test_an_extra_is_charged_once_or_for_each_regulator_and_is_saved():
    texts = ("Witnessed test", "The test is to be witnessed.", "With tag plate")
    quotation = offer(*texts, build=f"{READY} quantity=3")
    again = reopened(quotation)
    assert [each.totals.total for each in (quotation, again)] == [Decimal("16987.50")] * 2  # 16,500 + 450 + 37.50
    assert configurator.render(again, "md") == configurator.render(quotation, "md")
    assert b",Tag plate,3,EA,12.50," in configurator.render(again, "csv")


def test_a_price_in_another_currency_is_not_converted():
    quotation = offer("Witnessed test", build=f"{READY} manual_price=100", prices=None, currency="USD")
    assert (quotation.totals.total, listed_points(quotation)[0][2].endswith("not in the total.")) == (100, True)


def test_the_headers_words_may_be_part_of_a_requirement_or_of_none():
    own = [{"text": "RAL 1021", "answer": "extra", "price": "80"}, {"text": "Spec 12", "answer": "complies"}]
    quotation = offer("Paint to RAL 1021 please", requirements=own)
    for each in (quotation, reopened(quotation)):
        assert [answer for _, answer, _ in listed_points(each)[:3]] == ["At extra cost", "Complies", "By others"]
        assert each.totals.total == 5580
    with pytest.raises(configurator.InputError, match=r"price: .*15\.000"):
        offer(requirements=[{"text": "Paint", "answer": "extra", "price": "15.000"}])


@pytest.mark.parametrize(("answer", "printed"), [("deviation", "Deviation"), ("ignore", "Not included")])
def test_a_hazard_can_be_answered_but_not_waved_away(answer, printed):
    answers = configurator.read_answers(b"answers: [{when: [NACE MR0175], answer: %b}]" % answer.encode())
    quotation = configurator.quote([fields(READY) | {"notes": "Materials to NACE MR0175"}], answers=answers)
    for each in (quotation, reopened(quotation)):
        assert ([kind for _, kind, text in listed_points(each) if "NACE" in text], each.is_ready) == ([printed], False)


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{topic: tests, answer: complies}", "when: Give one or more phrases"),
        ("{topic: test, answer: ignore}", "topic: “test” is not one of"),
        ("{when: [a], answer: complies, price: 5}", "price: Only an extra"),
        ("{when: [a], answer: extra, price: -5}", "cannot be negative"),
        ("{when: [a], answer: extra, note: {nl: Ja}}", "note: "),
    ],
)
def test_a_faulty_standard_answer_is_refused(entry, cause):
    with pytest.raises(configurator.InputError, match=cause):
        configurator.read_answers(f"answers: [{entry}]".encode())


def test_loose_items_become_extras_once():
    quotation = configurator.quote(
        [fields(SRV), fields(READY)], prices=PRICES, loose_items=["spares_kit", "sensing_line"]
    )
    assert quotation.totals.total == Decimal("6698.90")  # 2 × (444.45 + 95 + 60) + 5,500
    assert quotation.extras[0].text.startswith("Diaphragm and O-ring set, for S, Direct-acting")
    saved = configurator.read_file(configurator.render(quotation, "yaml"), name="offer.yaml")
    assert configurator.quote(saved, prices=PRICES, loose_items=["spares_kit"]).totals == quotation.totals
    with pytest.raises(configurator.InputError, match="has the item “spares_kit”"):
        configurator.quote([fields(READY)], loose_items=["spares_kit"])


def test_an_optional_extra_has_its_price_outside_the_total():
    standard = b"answers: [{when: [training], answer: extra, price: 900, optional: yes}]"
    assert answer_to("Training", standard=standard) == (
        "At extra cost",
        "Training: 900.00 EUR. Optional, and not in the total.",
    )
    assert reopened(offer("Training", standard=standard)).totals.total == 5500


def test_some_words_answer_a_whole_requirement_and_the_seller_is_told_where_they_do_not():
    own = [{"text": "Bid validity", "answer": "complies"}, {"text": "EN 10204 3.1", "answer": "complies"}]
    quotation = offer("Bid validity 90 days.", "EN 10204 3.1 and 3.2", requirements=own)
    assert [answer for _, answer, _ in listed_points(quotation)[:2]] == ["Complies", "Not included"]
    _, (_, unused) = review_rows(quotation, configurator.locale())
    assert [row.text for row in unused] == ["“EN 10204 3.1”"]


def test_a_grade_is_listed_although_the_subject_has_named_the_material():
    mail = (
        "Subject: Stainless steel valves\n\nTag A: steam, inlet 9 bar, outlet 2.5 bar, flow 200 kg/h\n\nBody in 904L.\n"
    )
    quotation = configurator.quote(configurator.read_file(mail.encode(), name="mail.txt"), complete=True)
    assert [answer for _, answer, text in listed_points(quotation) if "904L" in text] == ["Deviation"]


def test_a_sensing_line_is_by_others_until_it_is_quoted_and_only_on_steam():
    lines = [fields(SRV), fields(SRV.replace("steam", "nitrogen").replace("tag=S", "tag=N"))]
    without, quoted = (configurator.quote(lines, prices=PRICES, loose_items=each) for each in ([], ["sensing_line"]))
    assert ("S", "By others", "Downstream sensing line, by others.") in listed_points(without)
    assert (len(quoted.extras), "sensing" in str(listed_points(quoted))) == (1, False)


@pytest.mark.parametrize("parts", ["all pressure-containing parts", "wetted parts", "body and trim", "the bolting"])
def test_a_standard_answer_does_not_cover_parts_that_it_does_not_name(parts):
    assert answer_to(f"EN 10204 3.1 for {parts}")[0] == "Not included"


def test_what_only_says_who_asks_is_noted():
    said = answer_to("This is for our Eastfield upgrade", topic="background")
    assert said == ("Noted", "Only what this offer lists is included.")
    assert answer_to("Wetted parts must be 316L", topic="background")[0] == "Not included"


def requirements_in(text, name="enquiry.csv"):
    return configurator.read_file(text.encode(), name=name).lines[0]


def test_a_running_number_in_its_own_cell_is_no_part_of_a_requirement():
    asked = ["Regulators shall comply with EN 334.", "The paint shall be RAL 1021."]
    read = requirements_in(f"tag;inlet;outlet;flow\nA;25;4;3000\n\nRequirements\n1;{asked[0]}\n2;{asked[1]}")
    assert [each.text for each in read.requirements] == asked
    assert not any(finding.query for finding in read.findings)


def test_the_tubings_material_is_not_the_bodys():
    read = requirements_in("tag;inlet;outlet;flow;notes\nA;25;4;3000;Stainless steel tubing and fittings")
    assert "body" not in read.choices
    assert [each.text for each in read.requirements] == ["Stainless steel tubing and fittings"]


def test_a_letter_of_items_with_commas_is_no_table():
    item = "Pos. {0} - PCV-0{0}: 2 pezzi, pressione di monte 24-64 bar, pressione di valle 4,5 bar, Q 800 m3/h\n"
    letter = f"Buongiorno,\n\n{item.format(1)}{item.format(2)}\nCordiali saluti\nUfficio Acquisti, Reti Gas S.p.A."
    read = configurator.read_file(letter.encode(), name="mail.txt")
    assert [(each.tag, each.duty["outlet"]) for each in read.lines] == [("PCV-01", 4.5), ("PCV-02", 4.5)]


@pytest.mark.parametrize(
    ("text", "topic"),
    [("We need the goods by 15 March 2027.", "delivery"), ("Please send your offer by 15 March 2027.", "reply")],
)
def test_a_date_for_the_goods_is_not_the_offers(text, topic):
    read = requirements_in(f"tag;inlet;outlet;flow;notes\nA;25;4;3000;{text}")
    assert [each.topic for each in read.requirements] == [topic]
