import pytest
from support import EACH_FAMILY, fields, pdf_pages

import configurator


@pytest.mark.parametrize("header", [{"language": "fr"}, {"language": "es", "paper": "letter"}])
def test_a_printed_html_sheet_takes_at_most_two_pages(page, header):
    quotation = configurator.quote(map(fields, EACH_FAMILY), header=header)
    page.set_content(configurator.render(quotation, "html").decode())
    title = quotation.locale().translate("Specification sheet")
    pages = "".join("S" if title in text else "-" for text in pdf_pages(page.pdf(prefer_css_page_size=True)))
    assert (pages.count("S"), "S--" in pages) == (len(EACH_FAMILY), False)
