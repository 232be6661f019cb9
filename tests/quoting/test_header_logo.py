import io

import pytest
from PIL import Image

from configurator import api
from configurator.quoting.header import logo_bytes


def test_a_cmyk_logo_becomes_rgb_and_goes_into_a_pdf(tmp_path):
    Image.new("CMYK", (60, 20), (0, 255, 255, 0)).save(tmp_path / "red.jpg")
    quotation = api.quote(["SRV461S-15-NPT-2T5-XC"], header={"logo": "red.jpg"}, logo_folder=tmp_path)
    logo = Image.open(io.BytesIO(logo_bytes(quotation.header.logo)))
    assert (logo.mode, logo.size) == ("RGB", (60, 20))
    assert logo.getpixel((30, 10)) == pytest.approx((255, 0, 0), abs=3)
    assert api.render(quotation, "pdf").startswith(b"%PDF")
